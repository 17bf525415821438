package dev.scree.internal.edit;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.MaterialProperty;
import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Surface;
import dev.scree.internal.collision.broadphase.BoxFitter;
import dev.scree.internal.contact.Restitution;
import dev.scree.internal.step.WorldState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Everything that the game does to bodies between frames: adding, changing, pushing and removing them. */
public final class BodyEdits {

    /** The dashpots of so many restitutions are remembered. A game that draws them at random would fill the heap. */
    private static final int MOST_DAMPINGS = 256;

    private final WorldState state;
    private final Bodies bodies;
    private final Fixtures fixtures;
    private final SpawnQueue spawnQueue;
    private final BoxFitter fitter;
    private final Map<Double, Double> dampings = new HashMap<>();
    private double lastRestitution = -1;
    private double lastDamping;
    private boolean anyFluid;
    private final IntArray near = new IntArray();
    private final IntArray movedBoxes = new IntArray();
    private final Array<BodyRecord> forced = new Array<>();

    private final Array<double[]> spareForces = new Array<>();

    public BodyEdits(WorldState state) {
        this.state = state;
        bodies = state.bodies;
        fixtures = state.fixtures;
        spawnQueue = new SpawnQueue(state, this);
        fitter = new BoxFitter(bodies, state.broadPhase.boxes, state.physics.law.range());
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
        invalidatePairs(fixture);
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
            invalidatePairs(fixture);
        }
    }

    /** Has a fixture's pairs refreshed. No block counts a static body among its partners, so those near it are looked up. */
    private void invalidatePairs(Fixture fixture) {
        fixtures.markStale(fixture.id);
        state.blocks.active.disturb(fixture.body.slot);
        if (fixture.body.isStatic) {
            state.queries.around(fixture.id, near);
            for (int i = 0; i < near.size; i++) {
                if (!fixtures.isStatic[near.get(i)]) {
                    state.blocks.active.disturb(fixtures.slot[near.get(i)]);
                }
            }
        }
    }

    /** Adds a body with its fixtures. The caller sets its coordinates, then calls {@link #admit} or {@link #moved}. */
    public void add(BodyRecord body) {
        bodies.add(body);
        state.blocks.takeNewSlot();
        for (Fixture fixture : body.fixtures) {
            fixtures.slot[fixture.id] = body.slot;
        }
        state.broadPhase.reserve(fixtures.count());

        state.decomposition.countAdded(1);
    }

    /** Makes room for so many more grains. */
    public void reserve(int count) {
        bodies.reserve(count);
        fixtures.reserve(count);
        state.broadPhase.reserve(fixtures.capacity());
    }

    /** Lets a new body join in, unless it must wait for room. */
    public void admit(BodyRecord body) {
        if (spawnQueue.holdBack(body)) {
            bodies.updatePose(body.slot);
        } else {
            moved(body);
        }
    }

    /** As {@link #admit(BodyRecord)}, for a body of which that is known already. */
    public void admit(BodyRecord body, boolean waits) {
        if (waits && bodies.grain(body.slot) >= 0) {
            spawnQueue.enqueue(body);
            bodies.updatePose(body.slot);
        } else {
            moved(body);
        }
    }

    /** Takes note of coordinates, velocities or settings that were changed, and wakes the body. */
    public void moved(BodyRecord body) {
        if (bodies.grain(body.slot) == Bodies.WAITING) {
            bodies.measure(body);
        }
        bodies.configure(body);
        bodies.updateAcceleration(body.slot);
        bodies.updatePose(body.slot);
        fitter.fit(body.slot, Tuning.FRAME, Tuning.FRAME, movedBoxes);
        state.broadPhase.moved(movedBoxes);
        state.blocks.active.disturb(body.slot);
    }

    /** As {@link #moved}, after a jump. The contacts must hear of one however small, for they follow only motion. */
    public void teleported(BodyRecord body) {
        moved(body);
        for (Fixture fixture : body.fixtures) {
            invalidatePairs(fixture);
        }
    }

    /** As {@link #moved}, after the game has changed the velocity. */
    public void driven(BodyRecord body) {
        moved(body);
        bodies.driven.add(body);
    }

    /** Adds a force and a torque for the coming frame. */
    public void applyForce(BodyRecord body, double x, double y, double torque) {
        if (body.appliedForce == null) {
            body.appliedForce = spareForces.isEmpty() ? new double[3] : spareForces.pop();
            forced.add(body);
        }
        body.appliedForce[0] += x;
        body.appliedForce[1] += y;
        body.appliedForce[2] += torque;
        moved(body);
    }

    /** Sets the force and the torque of wind and water, or with null ends them. That does not wake the body. */
    public void setFluidForce(BodyRecord body, double @Nullable [] force) {
        if (force == null && body.fluidForce == null) {
            return;
        }
        anyFluid = true;
        if (force == null) {
            body.fluidForce = null;
        } else {
            body.fluidForce = body.fluidForce == null ? new double[3] : body.fluidForce;
            System.arraycopy(force, 0, body.fluidForce, 0, 3);
        }
        bodies.updateExternalAcceleration(body.slot);
        bodies.updateAcceleration(body.slot);
    }

    /** Has it decided anew what a body collides with. */
    public void refilter(BodyRecord body) {
        for (Fixture fixture : body.fixtures) {
            invalidatePairs(fixture);
        }
    }

    /** Sets what decides whether two bodies collide, and asks it of all that are resident; null for nothing. */
    public void setPairFilter(@Nullable BiPredicate<BodyRecord, BodyRecord> filter) {
        fixtures.pairFilter = filter;
        for (int slot = 0; slot < bodies.count(); slot++) {
            refilter(bodies.record(slot));
        }
    }

    public void remove(BodyRecord body) {
        if (!body.isDynamic() && !body.isStatic) {
            state.motions.remove(body);
        }
        state.blocks.holding(body.slot).bounds.forget();
        bodies.remove(body);
        for (Fixture fixture : body.fixtures) {
            fixtures.retire(fixture);
            state.broadPhase.boxes.clear(fixture.id);
            movedBoxes.add(fixture.id);
        }
        state.broadPhase.moved(movedBoxes);
        state.decomposition.countRemoved();
    }

    /** Wakes the bodies that are in no page. */
    public void wakeAll() {
        for (int slot = 0; slot < bodies.count(); slot++) {
            if (!bodies.isRemoved(slot)) {
                bodies.wake(slot);
                bodies.updateAcceleration(slot);
            }
        }
        state.blocks.active.disturbAll();
    }

    /** Called before each frame. */
    public void admitWaitingBodies() {
        spawnQueue.release();
    }

    /** The game's forces last for one frame. */
    public void endFrame() {
        for (int i = 0; i < forced.size; i++) {
            BodyRecord body = forced.get(i);
            if (body.appliedForce != null) {
                Arrays.fill(body.appliedForce, 0);
                spareForces.add(body.appliedForce);
                body.appliedForce = null;
            }
            if (!body.removed) {
                bodies.updateExternalAcceleration(body.slot);
                bodies.updateAcceleration(body.slot);
            }
        }
        forced.clear();
        bodies.driven.endFrame();
    }

    public void transfer(StateStream stream) {
        spawnQueue.transfer(stream);
        anyFluid = stream.value(anyFluid);
        for (int slot = 0; anyFluid && slot < bodies.count(); slot++) {
            BodyRecord body = bodies.record(slot);
            if (stream.value(body.fluidForce != null)) {
                body.fluidForce = body.fluidForce == null ? new double[3] : body.fluidForce;
                stream.values(body.fluidForce, 3);
            }
        }
        IntArray slots = new IntArray();
        for (int i = 0; i < forced.size; i++) {
            if (!forced.get(i).removed) {
                slots.add(forced.get(i).slot);
            }
        }
        stream.list(slots);
        forced.clear();
        for (int i = 0; i < slots.size; i++) {
            BodyRecord body = bodies.record(slots.get(i));
            body.appliedForce = body.appliedForce == null ? new double[3] : body.appliedForce;
            stream.values(body.appliedForce, 3);
            forced.add(body);
        }
    }

    private void takeSurface(Fixture fixture) {
        if (dampings.size() > MOST_DAMPINGS) {
            dampings.clear();
        }
        double restitution = fixture.surface.get(MaterialProperty.RESTITUTION);
        if (restitution != lastRestitution) {
            lastRestitution = restitution;
            lastDamping = dampings.computeIfAbsent(restitution, Restitution::damping);
        }
        fixtures.takeSurface(fixture, lastDamping);
    }
}
