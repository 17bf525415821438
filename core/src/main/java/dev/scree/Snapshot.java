package dev.scree;

import dev.scree.internal.feature.Touch;
import dev.scree.internal.joint.JointConstraint;
import dev.scree.internal.persist.PhysicalState;
import dev.scree.internal.persist.SavedState;
import dev.scree.internal.persist.StateCapture;
import dev.scree.internal.persist.StateResume;
import dev.scree.internal.store.BodyRecord;
import dev.scree.internal.store.MassData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of a world at one moment: Gear's terms, contact history, sleep, joints' forces and emitters' random state. A world
 * that is {@link PhysicsWorld#restore(Snapshot) restored} to it goes on bit for bit as the original did. Immutable, so it
 * can be restored many times. For a file, see {@code Scene.of}.
 */
public final class Snapshot {
    /** A level's definitions may hold poses that are rounded by this share of the perimeter, or of a radian. The state has the true ones. */
    private static final double ROUNDING = 1e-6;

    private final PhysicsWorld world;
    private final Body[] bodies;
    private final BodyDef[] bodyDefs;
    private final Part[][] parts;
    private final MassData[] masses;
    private final Joint[] joints;
    private final JointDef[] jointDefs;
    private final List<Emitter> emitters;
    private final List<Sink> sinks;

    /** Only the handles know of touches with bodies that had just been removed. */
    private final List<Touch> touches;

    private final double time;
    private final SavedState state;

    /**
     * Takes the world's handles, and the given state for them or else their own.
     *
     * @throws IllegalArgumentException if the world is not the one that the state was taken from, as far as can be seen
     */
    Snapshot(PhysicsWorld world, @Nullable SavedState foreign) {
        this.world = world;
        Registry registry = world.registry;
        bodies = registry.bodies.toArray(new Body[0]);
        bodyDefs = new BodyDef[bodies.length];
        parts = new Part[bodies.length][];
        masses = new MassData[bodies.length];
        for (int i = 0; i < bodies.length; i++) {
            bodyDefs[i] = bodies[i].def;
            parts[i] = bodies[i].parts;
            masses[i] = bodies[i].massData;
        }
        joints = registry.joints.toArray(new Joint[0]);
        jointDefs = new JointDef[joints.length];
        Arrays.setAll(jointDefs, i -> joints[i].def);
        emitters = new ArrayList<>(registry.emitters);
        sinks = new ArrayList<>(registry.sinks);
        time = world.time();
        touches = foreign == null ? world.tracker.ongoing() : new ArrayList<>();
        state = foreign == null ? capture() : adopt(foreign);
    }

    /** The simulated time at which it was taken. */
    public double time() {
        return time;
    }

    /**
     * The world's state, without the definitions, for {@link PhysicsWorld#restore(byte[])}. This release goes on from it bit for
     * bit, and every later one with the same poses, velocities and forces.
     */
    public byte[] toBytes() {
        return state.toBytes();
    }

    /**
     * As {@link #toBytes}, in a fraction of the room, for a level that starts from this state. The clock and the motions of kinematic bodies
     * start again at 0. The world goes on with the same poses, velocities and forces, but not bit for bit.
     */
    public byte[] toLevelBytes() {
        return state.toLevelBytes();
    }

    void restore(PhysicsWorld target) {
        if (target != world) {
            throw new IllegalArgumentException("the snapshot belongs to another world");
        }
        PhysicalState physical = state.physical;
        world.registry.abandon();
        world.replaceSolver();
        StateResume.apply(world.solver, state, records(), new StateResume.Installer() {
            @Override
            public void install(int i) {
                bodies[i].def = bodyDefs[i];
                bodies[i].parts = parts[i];
                bodies[i].massData = masses[i];
                BodyInstaller.install(bodies[i]);
                bodies[i].startMotion(physical.bodies.motionStart[i]);
            }

            @Override
            public JointConstraint[] installJoints() {
                for (int i = 0; i < joints.length; i++) {
                    joints[i].def = Joint.resumed(jointDefs[i], physical.joints.get(i));
                    joints[i].install(world.solver);
                }
                return constraints();
            }
        });
        world.registry.resume(bodies, physical.bodies.indexInGroup, physical.nextId);
        world.registry.joints.addAll(Arrays.asList(joints));
        world.registry.emitters.addAll(emitters);
        world.registry.sinks.addAll(sinks);
        for (int i = 0; i < emitters.size(); i++) {
            emitters.get(i).resume(physical.emitters.get(i));
        }
        for (int i = 0; i < sinks.size(); i++) {
            sinks.get(i).resume(physical.sinks.get(i));
        }
        world.tracker.resume(touches);
    }

    private SavedState capture() {
        BodyRecord[] records = records();
        PhysicalState physical = StateCapture.physical(world.solver, records, constraints());
        physical.accurate = world.preset() == Preset.ACCURATE;
        physical.gearOrder = world.solver.settings.gearOrder;
        physical.law = world.settings.contactModel().law.key();
        physical.nextId = world.registry.nextId;
        for (int i = 0; i < bodies.length; i++) {
            physical.bodies.indexInGroup[i] = bodies[i].indexInGroup;
            physical.bodies.motionStart[i] = bodies[i].motionStart;
        }
        for (int i = 0; i < joints.length; i++) {
            joints[i].save(physical.joints.get(i));
        }
        emitters.forEach(emitter -> physical.emitters.add(emitter.save()));
        sinks.forEach(sink -> physical.sinks.add(sink.save()));
        for (Touch touch : touches) {
            if (!touch.a.removed && !touch.b.removed) {
                physical.touches.add(Body.of(touch.a).index, Body.of(touch.b).index, touch.sensor);
            }
        }
        return new SavedState(physical, StateCapture.exact(world.solver, records, constraints()));
    }

    private SavedState adopt(SavedState foreign) {
        PhysicalState physical = foreign.physical;
        expect("the preset", world.preset(), physical.accurate ? Preset.ACCURATE : Preset.REALTIME);
        expect("the Gear order", world.solver.settings.gearOrder, physical.gearOrder);
        expect("the contact model", world.settings.contactModel().law.key(), physical.law);
        expect("the number of bodies", bodies.length, physical.bodies.count);
        expect("the number of joints", joints.length, physical.joints.size());
        expect("the number of emitters", emitters.size(), physical.emitters.size());
        expect("the number of sinks", sinks.size(), physical.sinks.size());
        for (int i = 0; i < bodies.length; i++) {
            Body body = bodies[i];
            double scale = Math.abs(body.centerX()) + Math.abs(body.centerY()) + body.massData.perimeter;
            boolean same = isClose(body.mass(), physical.bodies.mass[i], scale);
            for (int axis = 0; axis < 3; axis++) {
                same &= (isClose(body.term(0, axis), physical.bodies.position[axis][i], scale)
                                || Math.abs(body.term(0, axis) - physical.bodies.position[axis][i])
                                        < ROUNDING * (axis < 2 ? body.massData.perimeter : 1))
                        && isClose(body.term(1, axis), physical.bodies.velocity[axis][i], scale);
            }
            if (!same) {
                throw new IllegalArgumentException(body + " has been changed since the snapshot");
            }
        }
        for (int i = 0; i < physical.touches.size; i += 3) {
            touches.add(new Touch(
                    bodies[physical.touches.get(i)].record,
                    bodies[physical.touches.get(i + 1)].record,
                    physical.touches.get(i + 2)));
        }
        return foreign;
    }

    private static void expect(String name, Object expected, Object found) {
        if (!expected.equals(found)) {
            throw new IllegalArgumentException(name + " is " + expected + ", but the snapshot has " + found);
        }
    }

    private static boolean isClose(double value, double saved, double scale) {
        return Math.abs(saved - value) <= 1e-9 * (scale + Math.abs(value));
    }

    private BodyRecord[] records() {
        BodyRecord[] records = new BodyRecord[bodies.length];
        Arrays.setAll(records, i -> bodies[i].record);
        return records;
    }

    private JointConstraint[] constraints() {
        JointConstraint[] constraints = new JointConstraint[joints.length];
        Arrays.setAll(constraints, i -> joints[i].live());
        return constraints;
    }
}
