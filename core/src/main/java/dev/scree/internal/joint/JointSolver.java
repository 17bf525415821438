package dev.scree.internal.joint;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.parallel.Workers;
import dev.scree.internal.partition.ActiveBlocks;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * All joints. A spring sized for a link's own mass would stretch under any real load, so joints are constraints: once
 * the contact forces are known, they find the forces that keep the next substep's motion on course. Each {@link Machine} is solved by itself.
 *
 * <p>Joined bodies sleep and wake together.
 */
public final class JointSolver {
    /** Takes two slots. */
    public interface Link {
        void join(int slot, int other);
    }

    /** Fewer joints than this are not worth a job of their own. */
    private static final int JOINTS_PER_JOB = 24;

    /** The joints that broke in this frame. The caller removes them. */
    public final Array<JointConstraint> broken = new Array<>();

    private final Bodies bodies;
    private final ActiveBlocks active;
    private final Workers workers;
    private final double speedShare;

    private final Array<JointConstraint> all = new Array<>();
    private final Array<Machine> machines = new Array<>();
    private boolean formed;
    private final Array<JointBody> ends = new Array<>();
    private final IdentityHashMap<BodyRecord, JointBody> endOf = new IdentityHashMap<>();
    /** Those of the cluster that is being stepped. */
    private final Array<JointConstraint> selected = new Array<>();

    private final Array<Machine> selectedMachines = new Array<>();
    /** Their ends that are not dynamic, perhaps many times. */
    private final Array<JointBody> fixedEnds = new Array<>();

    private final IntConsumer solveShare = this::solveShare;
    private int jobs;
    private double step;
    private final JointBody ground = new JointBody(null);
    private boolean woken;

    /** {@code speedShare} is the part of an error in speed that the integrator can make up in one substep. */
    public JointSolver(Bodies bodies, ActiveBlocks active, Workers workers, double speedShare) {
        this.workers = workers;
        this.bodies = bodies;
        this.active = active;
        this.speedShare = speedShare;
    }

    /** In the whole world. */
    public int count() {
        return all.size;
    }

    /** Whether the selected cluster has no joint. */
    public boolean isEmpty() {
        return selected.isEmpty();
    }

    /** In the selected cluster. */
    public int selectedCount() {
        return selected.size;
    }

    /** Whether a selected joint ends at a body in some slots. */
    public boolean holdsAny(int from, int to) {
        for (int i = 0; i < selectedMachines.size; i++) {
            Array<JointBody> own = selectedMachines.get(i).ends;
            for (int k = 0; k < own.size; k++) {
                if (own.get(k).isIn(from, to)) {
                    return true;
                }
            }
        }
        for (int i = 0; i < fixedEnds.size; i++) {
            if (fixedEnds.get(i).isIn(from, to)) {
                return true;
            }
        }
        return false;
    }

    /** Chooses the joints of the active blocks, for the methods that follow. */
    public void select() {
        for (int i = 0; i < ends.size; i++) {
            formed &= !ends.get(i).hasChanged();
        }
        if (!formed) {
            Machine.form(all, ends, machines);
            formed = true;
        }
        selected.clear();
        selectedMachines.clear();
        fixedEnds.clear();
        for (int i = 0; i < machines.size; i++) {
            Machine machine = machines.get(i);
            boolean any = false;
            for (int k = 0; k < machine.joints.size && !any; k++) {
                any = isActive(machine.joints.get(k).a) || isActive(machine.joints.get(k).b);
            }
            if (any) {
                selectedMachines.add(machine);
                selected.addAll(machine.joints);
            }
        }
        for (int i = 0; i < 2 * selected.size; i++) {
            JointBody end = i % 2 == 0 ? selected.get(i / 2).a : selected.get(i / 2).b;
            if (!end.dynamic && end.body != null) {
                fixedEnds.add(end);
            }
        }
    }

    /** Hands over the slots of each two bodies that a joint holds together, unless one is static. */
    public void forEachLink(Link link) {
        for (int i = 0; i < all.size; i++) {
            BodyRecord a = all.get(i).a.body;
            BodyRecord b = all.get(i).b.body;
            if (a != null && b != null && !a.isStatic && !b.isStatic) {
                link.join(a.slot, b.slot);
            }
        }
    }

    private boolean isActive(JointBody end) {
        return end.body != null && !end.body.isStatic && active.holds(end.body.slot);
    }

    /** A null {@code a} is the ground. */
    public JointConstraint add(
            @Nullable BodyRecord a,
            BodyRecord b,
            JointSettings settings,
            Function<JointConstraint.Setup, JointConstraint> kind) {
        bodies.provideJointAccelerations();
        formed = false;
        all.add(kind.apply(new JointConstraint.Setup(bodies, take(a), take(b), settings)));
        return all.peek();
    }

    public void remove(JointConstraint constraint) {
        formed = false;
        all.removeValue(constraint, true);
        release(constraint.a);
        release(constraint.b);
    }

    /** Finds the joints' forces for a substep, and leaves them in the bodies' joint accelerations. */
    public void solve(double substep) {
        spreadWaking(selected);
        step = substep;
        for (int i = 0; i < fixedEnds.size; i++) {
            fixedEnds.get(i).load(bodies, step);
        }
        jobs = Math.max(
                1, Math.min(selectedMachines.size, Math.min(4 * workers.count(), selected.size / JOINTS_PER_JOB)));
        if (jobs == 1) {
            solveShare(0);
        } else {
            workers.run(jobs, solveShare);
        }
        for (int i = 0; i < selected.size; i++) {
            if (selected.get(i).broken && !broken.contains(selected.get(i), true)) {
                broken.add(selected.get(i));
            }
        }
    }

    private void solveShare(int job) {
        for (int i = selectedMachines.size * job / jobs; i < selectedMachines.size * (job + 1) / jobs; i++) {
            selectedMachines.get(i).solve(bodies, speedShare, step);
        }
    }

    /** Gives each joint, in the order in which they were made, a load as {@link JointConstraint#load} writes it. */
    public void adopt(double[][] loads, double substep) {
        Gains gains = new Gains();
        gains.set(speedShare, substep);
        for (int i = 0; i < ends.size; i++) {
            ends.get(i).load(bodies, 0);
        }
        for (int i = 0; i < all.size; i++) {
            if (all.get(i).isEnabled()) {
                all.get(i).prepare(gains, Double.POSITIVE_INFINITY);
                all.get(i).rows.adopt(loads[i][0], loads[i][1], loads[i][2]);
            }
        }
        for (int i = 0; i < ends.size; i++) {
            ends.get(i).store(bodies, 1);
        }
    }

    /** The highest angular frequency at which tension swings a link to and fro. The substep must resolve it. */
    public double swingFrequency() {
        double highest = 0;
        for (int i = 0; i < selected.size; i++) {
            highest = Math.max(highest, selected.get(i).swing());
        }
        // A link has a joint at each end, and in a zigzag its neighbours swing against it.
        return Math.sqrt(4 * highest);
    }

    /** Wakes every sleeper that is joined to a mobile body. */
    public void spreadWaking() {
        spreadWaking(all);
    }

    private void spreadWaking(Array<JointConstraint> among) {
        for (boolean again = true; again; ) {
            again = false;
            for (int i = 0; i < among.size; i++) {
                again |= wake(among.get(i).a, among.get(i).b) || wake(among.get(i).b, among.get(i).a);
            }
        }
    }

    /** Whether a joint has woken a body since the last call. */
    public boolean hasWoken() {
        boolean result = woken;
        woken = false;
        return result;
    }

    /** Gives joined bodies the least stillness that any of them has, so that they fall asleep together. */
    public void shareStillness() {
        for (boolean again = true; again; ) {
            again = false;
            for (int i = 0; i < all.size; i++) {
                again |= shorten(all.get(i).a, all.get(i).b) || shorten(all.get(i).b, all.get(i).a);
            }
        }
        woken = false;
    }

    private boolean wake(JointBody from, JointBody to) {
        if (to.body == null || !bodies.isAsleep(to.body.slot) || !from.isMobile(bodies)) {
            return false;
        }
        bodies.wake(to.body.slot);
        active.disturb(to.body.slot);
        woken = true;
        return true;
    }

    private boolean shorten(JointBody from, JointBody to) {
        if (from.body == null || to.body == null || !from.isMobile(bodies) || bodies.isAsleep(to.body.slot)) {
            return false;
        }
        double still = from.body.canSleep ? bodies.sleep.stillness(from.body.slot) : 0;
        double own = bodies.sleep.stillness(to.body.slot);
        bodies.sleep.setStillness(to.body.slot, Math.min(still, own));
        return still < own;
    }

    private JointBody take(@Nullable BodyRecord body) {
        JointBody end = body == null ? ground : endOf.computeIfAbsent(body, JointBody::new);
        if (end.joints++ == 0) {
            ends.add(end);
        }
        return end;
    }

    private void release(JointBody end) {
        if (--end.joints == 0) {
            end.letGo(bodies);
            ends.removeValue(end, true);
            endOf.remove(end.body);
        }
    }
}
