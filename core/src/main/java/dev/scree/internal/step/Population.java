package dev.scree.internal.step;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Tape;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.BodyRecord;
import dev.scree.internal.state.Fixture;
import dev.scree.internal.state.Fixtures;
import dev.scree.internal.state.Surface;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Everything that the game does to bodies between frames: adding, changing, pushing and removing them. */
public final class Population {
    /** The strongest dashpot that any fixture has had. */
    double strongestDamping;

    private final Solver solver;
    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Heaps heaps;
    private final Map<Double, Double> dampings = new HashMap<>();
    private final IntArray movedBoxes = new IntArray();
    private final Array<BodyRecord> pushed = new Array<>();

    private final Array<double[]> sparePushes = new Array<>();

    Population(Solver solver) {
        this.solver = solver;
        bodies = solver.bodies;
        fixtures = solver.fixtures;
        heaps = new Heaps(solver);
    }

    /** Makes a fixture from a convex piece of a part of the given size, for a body that is about to be added. */
    public Fixture newFixture(BodyRecord body, int part, Shape piece, double size, Surface surface) {
        Fixture fixture = fixtures.add(body, part, piece, size, surface);
        takeSurface(fixture);
        return fixture;
    }

    /** Gives a fixture another surface. Its contacts keep their history. */
    public void setSurface(Fixture fixture, Surface surface) {
        fixture.surface = surface;
        takeSurface(fixture);
        reconsider(fixture);
    }

    /** Keeps a body from colliding with another, or undoes one such call. */
    public void setJoined(BodyRecord body, BodyRecord other, boolean joined) {
        Array<BodyRecord> partners = body.joined == null ? new Array<>(false, 2) : body.joined;
        if (joined) {
            partners.add(other);
        } else {
            partners.removeValue(other, true);
        }
        body.joined = partners.isEmpty() ? null : partners;
        for (Fixture fixture : body.fixtures) {
            reconsider(fixture);
        }
    }

    /** Has a fixture's pairs refreshed. No block counts a static body among its partners, so for one of those all must look. */
    private void reconsider(Fixture fixture) {
        fixtures.markStale(fixture.id);
        if (fixture.body.isStatic) {
            solver.blocks.activity.disturbAll();
        } else {
            solver.blocks.activity.disturb(fixture.body.slot);
        }
    }

    /** Adds a body with its fixtures. The caller sets its coordinates, then calls {@link #admit} or {@link #moved}. */
    public void add(BodyRecord body) {
        bodies.add(body);
        solver.blocks.takeNewSlots();
        for (Fixture fixture : body.fixtures) {
            fixtures.slot[fixture.id] = body.slot;
        }
        solver.broadPhase.reserve(fixtures.count());
        solver.stiffness.load.count(body, bodies.extent[3 * body.slot + Bodies.SIZE], 1);
        solver.arrangement.countAdded();
    }

    /** Lets a new body join in, unless it must wait for room. */
    public void admit(BodyRecord body) {
        if (heaps.holdBack(body)) {
            bodies.updatePose(body.slot);
        } else {
            moved(body);
        }
    }

    /** Takes note of coordinates, velocities or settings that were changed, and wakes the body. */
    public void moved(BodyRecord body) {
        if (bodies.grain[body.slot] == Bodies.WAITING) {
            bodies.measure(body);
        }
        bodies.configure(body);
        bodies.updateAcceleration(body.slot);
        bodies.updatePose(body.slot);
        solver.jobs.fitter.fit(body.slot, solver.pace.span, solver.pace.span, movedBoxes);
        solver.broadPhase.moved(movedBoxes);
        solver.blocks.activity.disturb(body.slot);
    }

    /** As {@link #moved}, after a jump. The contacts must hear of one however small, for they follow only motion. */
    public void jumped(BodyRecord body) {
        moved(body);
        for (Fixture fixture : body.fixtures) {
            reconsider(fixture);
        }
    }

    /** Adds a force and a torque for the coming frame. */
    public void push(BodyRecord body, double x, double y, double torque) {
        if (body.push == null) {
            body.push = sparePushes.isEmpty() ? new double[3] : sparePushes.pop();
            pushed.add(body);
        }
        body.push[0] += x;
        body.push[1] += y;
        body.push[2] += torque;
        moved(body);
    }

    public void remove(BodyRecord body) {
        solver.stiffness.load.count(body, bodies.extent[3 * body.slot + Bodies.SIZE], -1);
        if (!body.isDynamic() && !body.isStatic) {
            solver.drives.remove(body);
        }
        bodies.remove(body);
        for (Fixture fixture : body.fixtures) {
            fixtures.retire(fixture);
            solver.broadPhase.boxes.clear(fixture.id);
            movedBoxes.add(fixture.id);
        }
        solver.broadPhase.moved(movedBoxes);
        solver.arrangement.countRemoved();
    }

    public void setGravity(double x, double y) {
        if (x != bodies.gravityX || y != bodies.gravityY) {
            bodies.gravityX = x;
            bodies.gravityY = y;
            wakeAll();
            solver.stiffness.load.doubt();
        }
    }

    public void wakeAll() {
        for (int slot = 0; slot < bodies.count; slot++) {
            if (bodies.grain[slot] != Bodies.REMOVED) {
                bodies.wake(slot);
                bodies.updateAcceleration(slot);
            }
        }
        solver.blocks.activity.disturbAll();
    }

    void beginFrame() {
        heaps.release();
    }

    /** The game's forces last for one frame. */
    void endFrame() {
        for (int i = 0; i < pushed.size; i++) {
            BodyRecord body = pushed.get(i);
            if (body.push != null) {
                Arrays.fill(body.push, 0);
                sparePushes.add(body.push);
                body.push = null;
            }
            if (!body.removed) {
                bodies.updatePull(body.slot);
                bodies.updateAcceleration(body.slot);
            }
        }
        pushed.clear();
    }

    void transfer(Tape tape) {
        strongestDamping = Checks.within("the strongest dashpot", tape.value(strongestDamping), 0, 4);
        heaps.transfer(tape);
        IntArray slots = new IntArray();
        for (int i = 0; i < pushed.size; i++) {
            if (!pushed.get(i).removed) {
                slots.add(pushed.get(i).slot);
            }
        }
        tape.list(slots);
        pushed.clear();
        for (int i = 0; i < slots.size; i++) {
            BodyRecord body = bodies.records[slots.get(i)];
            body.push = body.push == null ? new double[3] : body.push;
            tape.values(body.push, 3);
            pushed.add(body);
        }
    }

    private void takeSurface(Fixture fixture) {
        double damping = dampings.computeIfAbsent(fixture.surface.restitution, solver.method::damping);
        strongestDamping = Math.max(strongestDamping, damping);
        fixtures.takeSurface(fixture, damping);
        if (fixture.body.isDynamic()) {
            Load load = solver.stiffness.load;
            load.stickiness = Math.max(load.stickiness, fixture.surface.cohesion / fixture.body.mass);
        }
    }
}
