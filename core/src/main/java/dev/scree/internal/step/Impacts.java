package dev.scree.internal.step;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.collision.broadphase.BoxFitter;
import dev.scree.internal.collision.narrowphase.Manifold;
import dev.scree.internal.contact.ContactRecorder;
import dev.scree.internal.contact.ImpactLaw;
import dev.scree.internal.contact.MaterialMixing;

/**
 * Finds and resolves, after a run, the impacts that no spring has seen: those of pairs that were too fast for one, of shots, and of bodies
 * that were knocked off their course.
 *
 * <p>It follows those bodies' {@link Path paths} through the run again, and takes their impacts in order of time. Each one changes two paths, which
 * are then followed on from there. If the budget runs out first, the remaining bodies are only kept out of walls.
 */
final class Impacts {
    final ContactRecorder recorder;

    /** In the last run: the impacts that were resolved, the paths that were given up, and the bodies of those that were slowed. */
    int resolved;

    int givenUp;
    int slowed;

    private final WorldState state;
    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Paths paths;
    private final ImpactQueue queue = new ImpactQueue();
    private final TimeOfImpact timeOfImpact;
    private final BoxFitter fitter;
    private final Path bystander;
    private final IntArray found = new IntArray();
    private final IntArray walls = new IntArray();
    private final double[] box = new double[4];
    private final double[] velocity = new double[6];
    private final double[] change = new double[6];

    private double duration;
    private long work;

    Impacts(WorldState state) {
        this.state = state;
        bodies = state.bodies;
        fixtures = state.fixtures;
        paths = new Paths(bodies);
        recorder = new ContactRecorder(bodies);
        timeOfImpact = new TimeOfImpact(state);
        fitter = new BoxFitter(bodies, state.broadPhase.boxes, 0);
        bystander = new Path(bodies, -1);
    }

    /** Begins after a run of so many seconds. */
    void begin(double seconds) {
        duration = seconds;
        resolved = 0;
        givenUp = 0;
        slowed = 0;
        work = 0;
    }

    /** Has the dynamic bodies in these slots followed. */
    void add(IntArray slots) {
        for (int i = 0; i < slots.size; i++) {
            if (wake(slots.items[i])) {
                paths.obtain(slots.items[i], duration);
            }
        }
    }

    /** Resolves the impacts for about so much work at most, and returns the work that it took. */
    double resolve(double allowedWork, double lookahead) {
        // Keeping the bodies out of walls is paid for first.
        double allowed = allowedWork - paths.count() * Tuning.FEATURES_COST;
        paths.sort(duration);
        // If not all can be followed, only the fastest are.
        boolean all = paths.count() * (double) Tuning.PATH_COST <= allowed;
        for (int i = 0, count = paths.count(); i < count; i++) {
            Path path = paths.get(i);
            path.key = 0;
            if (work < allowed && (all || lastStretch(path) > 0)) {
                look(path);
            }
        }
        while (!queue.isEmpty() && work < allowed) {
            long key = queue.poll();
            if (paths.get((int) key).key == key) {
                meet(paths.get((int) key));
            }
        }
        findWalls();
        for (int i = 0; i < paths.count(); i++) {
            finish(paths.get(i), lookahead);
        }
        return (double) (work + Tuning.FEATURES_COST * takeSteps());
    }

    /** Whether a body is not where the run had taken it. */
    boolean hasDisplaced(int slot) {
        Path path = paths.of(slot);
        return path != null && path.changes > 0;
    }

    void end() {
        queue.clear();
        paths.clear();
    }

    /** Finds the first thing that a path meets after the time until which it is clear. */
    private void look(Path path) {
        double earliest = duration - path.clearUntil;
        path.clearUntil = duration;
        path.key = -1;
        findBoxes(path, earliest, 0);
        for (int i = 0; i < found.size; i++) {
            int other = found.items[i];
            int slot = fixtures.slot[other];
            boolean elsewhere = bodies.inverseMass(slot) > 0 && state.blocks.active.isForeign(slot);
            if (!elsewhere
                    && paths.of(slot) == null
                    && paths.areNear(path, bystander.follow(slot, duration), earliest)) {
                test(path, other, bystander, earliest);
            }
        }
        work += paths.findNear(path, earliest, found);
        for (int i = 0; i < found.size; i++) {
            for (Fixture other : bodies.record(paths.get(found.items[i]).slot).fixtures) {
                test(path, other.id, paths.get(found.items[i]), earliest);
            }
        }
        work += Tuning.FEATURES_COST * takeSteps();
        if (path.clearUntil < duration) {
            path.key = ImpactQueue.key(path.clearUntil, path.number);
            queue.add(path.key);
        }
    }

    private void test(Path path, int other, Path otherPath, double earliest) {
        for (Fixture own : bodies.record(path.slot).fixtures) {
            work += Tuning.CANDIDATE_COST;
            double before = find(own.id, path, other, otherPath, earliest, duration - path.clearUntil);
            if (before >= 0) {
                path.clearUntil = duration - before;
                path.own = timeOfImpact.manifold.count > 0 ? own.id : -1;
                path.other = other;
                path.otherChanges = otherPath.changes;
            }
        }
    }

    private double find(int one, Path path, int other, Path otherPath, double earliest, double latest) {
        return fixtures.leader(one, other) == one
                ? timeOfImpact.find(one, path, other, otherPath, earliest, latest)
                : timeOfImpact.find(other, otherPath, one, path, earliest, latest);
    }

    /** Resolves the impact that a path has found, unless the other body has been turned aside before it. */
    private void meet(Path path) {
        int slot = fixtures.slot[path.other];
        Path known = paths.of(slot);
        Path other = known == null ? bystander.follow(slot, duration) : known;
        double latest = duration - path.clearUntil;
        double before = path.own < 0 || other.changes != path.otherChanges
                ? -1
                : find(path.own, path, path.other, other, latest, 0);
        if (before == latest && timeOfImpact.manifold.count > 0) {
            boolean yields = wake(slot);
            other = yields ? paths.obtain(slot, duration) : other;
            if (fixtures.leader(path.own, path.other) == path.own) {
                collide(path.own, path, path.other, other, before);
            } else {
                collide(path.other, other, path.own, path, before);
            }
            if (yields) {
                other.clearUntil = path.clearUntil;
                look(other);
            }
        }
        look(path);
    }

    /** Returns whether the body is awake now. */
    private boolean wake(int slot) {
        if (bodies.isAsleep(slot) && !bodies.isBesidePage(slot)) {
            bodies.wake(slot);
            state.blocks.holding(slot).mobile = true;
            state.blocks.active.disturb(slot);
        }
        return bodies.isAwake(slot);
    }

    private void collide(int a, Path pathA, int b, Path pathB, double before) {
        ImpactLaw law = timeOfImpact.law;
        for (int i = 0; i < 6; i++) {
            int slot = (i < 3 ? pathA : pathB).slot;
            law.inverseMass[i] = bodies.awakeInverseMass(slot, i % 3);
            velocity[i] = bodies.velocity(slot, i % 3) - gainedInFlight(slot, i % 3, before);
            change[i] = -velocity[i];
        }
        report(a, pathA, b, before, law.closing(velocity));
        law.collide(
                velocity,
                MaterialMixing.restitution(fixtures, a, b),
                MaterialMixing.friction(fixtures, a, b),
                MaterialMixing.surfaceSpeed(fixtures, a, b));
        // The springs may have changed the velocities since, so the paths could still close.
        double[] turned = timeOfImpact.velocity;
        for (int i = 0; i < 6; i++) {
            change[i] += velocity[i];
            turned[i] += change[i];
        }
        law.stop(turned);
        turn(pathA, 0, turned, before);
        turn(pathB, 3, turned, before);
        resolved++;
    }

    private void turn(Path path, int from, double[] turned, double before) {
        if (bodies.isAwake(path.slot)) {
            for (int axis = 0; axis < 3; axis++) {
                bodies.amend(
                        path.slot, axis, (turned[from + axis] - path.velocity[axis]) * before, change[from + axis]);
                path.velocity[axis] = turned[from + axis];
            }
            paths.noteChange(path, before);
        }
    }

    /** The speed that gravity and the game's forces have added within that last time to a body that touches nothing. */
    private double gainedInFlight(int slot, int axis, double before) {
        return bodies.force(slot, axis) == 0 ? bodies.externalAcceleration(slot, axis) * before : 0;
    }

    private void report(int a, Path pathA, int b, double before, double speed) {
        if (speed > 0 && fixtures.anyReports && (fixtures.get(a).surface.reports || fixtures.get(b).surface.reports)) {
            Manifold manifold = timeOfImpact.manifold;
            recorder.meet(
                    pathA.slot,
                    fixtures.slot[b],
                    pathA.at(0, before) + manifold.x[0],
                    pathA.at(1, before) + manifold.y[0],
                    (float) manifold.normalX,
                    (float) manifold.normalY,
                    (float) speed);
        }
    }

    /** No later stage fits the boxes of a body that was asleep. */
    private void finish(Path path, double lookahead) {
        if (path.key >= 0) {
            giveUp(path);
        }
        if (!state.blocks.active.holds(path.slot)) {
            bodies.updatePose(path.slot);
            found.clear();
            fitter.fit(path.slot, lookahead, lookahead, found);
            state.broadPhase.moved(found);
        }
    }

    /** A path that cannot be followed goes on for a short way, or bounces off the first wall and waits there. Its body is slowed. */
    private void giveUp(Path path) {
        int slot = path.slot;
        double earliest = duration - path.clearUntil;
        double latest = lastStretch(path);
        path.clearUntil = duration - latest;
        path.own = -1;
        if (walls.size > Tuning.QUERY_COST) {
            findBoxes(path, earliest, latest);
        } else {
            found.clear();
            found.addAll(walls);
        }
        setBox(path, earliest, latest);
        work += found.size;
        for (int i = 0; i < found.size; i++) {
            int other = found.items[i];
            if (state.broadPhase.boxes.overlap(
                            other,
                            Boxes.encode(box[0]),
                            Boxes.encode(box[1]),
                            Boxes.encode(box[2]),
                            Boxes.encode(box[3]))
                    && bodies.inverseMass(fixtures.slot[other]) == 0) {
                test(path, other, bystander.follow(fixtures.slot[other], duration), earliest);
            }
        }
        double before = duration - path.clearUntil;
        if (path.own >= 0) {
            bystander.follow(fixtures.slot[path.other], duration);
            if (find(path.own, path, path.other, bystander, before, 0) == before && timeOfImpact.manifold.count > 0) {
                collide(path.own, path, path.other, bystander, before);
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            bodies.amend(slot, axis, -path.velocity[axis] * before, -gainedInFlight(slot, axis, before));
        }
        path.changes += before > 0 ? 1 : 0;
        slowed += bodies.limitSpeed(slot, Tuning.SPEED_LIMIT / Tuning.FRAME) || before > 0 ? 1 : 0;
        givenUp++;
    }

    /** How long before the end of the run a path that is given up has gone as far as it may. */
    private double lastStretch(Path path) {
        double speed = Math.abs(path.velocity[0]) + Math.abs(path.velocity[1]);
        return Math.max(0, duration - path.clearUntil - 2 * Tuning.SPEED_LIMIT * bodies.span(path.slot) / speed);
    }

    /** Lists what is not dynamic near the paths that are given up. Where that is little, they need no queries of their own. */
    private void findWalls() {
        walls.clear();
        double left = Double.POSITIVE_INFINITY;
        double bottom = left;
        double right = Double.NEGATIVE_INFINITY;
        double top = right;
        for (int i = 0; i < paths.count(); i++) {
            if (paths.get(i).key >= 0) {
                setBox(paths.get(i), duration - paths.get(i).clearUntil, lastStretch(paths.get(i)));
                left = Math.min(left, box[0]);
                bottom = Math.min(bottom, box[1]);
                right = Math.max(right, box[2]);
                top = Math.max(top, box[3]);
            }
        }
        if (left <= right) {
            state.queries.boxes(left, bottom, right, top, found);
            work += Tuning.QUERY_COST + Tuning.CANDIDATE_COST * found.size;
            for (int i = 0; i < found.size; i++) {
                if (bodies.inverseMass(fixtures.slot[found.items[i]]) == 0) {
                    walls.add(found.items[i]);
                }
            }
        }
    }

    private void findBoxes(Path path, double earliest, double latest) {
        setBox(path, earliest, latest);
        state.queries.boxes(box[0], box[1], box[2], box[3], found);
        work += Tuning.QUERY_COST + Tuning.CANDIDATE_COST * found.size;
    }

    /** The box around a body on a part of its path. */
    private void setBox(Path path, double earliest, double latest) {
        for (int axis = 0; axis < 2; axis++) {
            box[axis] = Math.min(path.at(axis, earliest), path.at(axis, latest)) - bodies.radius(path.slot);
            box[2 + axis] = Math.max(path.at(axis, earliest), path.at(axis, latest)) + bodies.radius(path.slot);
        }
    }

    private long takeSteps() {
        int steps = timeOfImpact.steps;
        timeOfImpact.steps = 0;
        return steps;
    }
}
