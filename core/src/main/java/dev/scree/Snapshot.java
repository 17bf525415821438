package dev.scree;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tape;
import dev.scree.internal.contact.Model;
import dev.scree.internal.state.BodyRecord;
import dev.scree.internal.state.Fixture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of a world at one moment: Gear's terms, contact history, sleep, joints' forces and emitters' random state. A world
 * that is {@link PhysicsWorld#restore(Snapshot) restored} to it goes on bit for bit as the original did. Immutable, so it
 * can be restored many times. For a file, see {@code Scene.of}.
 */
public final class Snapshot {
    /** Changes whenever the engine's state is laid out differently. Every released layout must still be read. */
    private static final int LAYOUT = 1;

    /** Enough for a grain in a pile, so the tape seldom has to grow. */
    private static final long BYTES_PER_BODY = 1200;

    private final PhysicsWorld world;
    private final Body[] bodies;
    private final BodyDef[] bodyDefs;
    private final Structure[] structures;
    private final Joint[] joints;
    private final JointDef[] jointDefs;
    private final List<Emitter> emitters;
    private final List<Sink> sinks;
    private final List<Event> ongoing;
    private final double time;
    private final byte[] bytes;

    /** Takes the world's handles, and the given state for them or else their own. */
    Snapshot(PhysicsWorld world, byte @Nullable [] state) {
        this.world = world;
        Contents contents = world.contents;
        bodies = contents.bodies.toArray(new Body[0]);
        bodyDefs = new BodyDef[bodies.length];
        Arrays.setAll(bodyDefs, i -> bodies[i].def);
        structures = new Structure[bodies.length];
        Arrays.setAll(structures, i -> bodies[i].structure);
        joints = contents.joints.toArray(new Joint[0]);
        jointDefs = new JointDef[joints.length];
        Arrays.setAll(jointDefs, i -> joints[i].def);
        emitters = new ArrayList<>(contents.emitters);
        sinks = new ArrayList<>(contents.sinks);
        ongoing = world.events.ongoing();
        time = world.time();
        bytes = state == null ? write() : state;
    }

    /** The simulated time at which it was taken. */
    public double time() {
        return time;
    }

    /** The engine's state, without the definitions, for {@link PhysicsWorld#restore(byte[])}. */
    public byte[] toBytes() {
        return Tape.seal(bytes);
    }

    /** Checks that the world is the one that the bytes were taken from, as far as can be seen. */
    void check() {
        header(new Tape(bytes), true);
    }

    void restore(PhysicsWorld target, boolean ownState) {
        if (target != world) {
            throw new IllegalArgumentException("the snapshot belongs to another world");
        }
        Tape tape = new Tape(bytes);
        header(tape, false);
        world.contents.abandon();
        world.replaceSolver();
        for (int i = 0; i < bodies.length; i++) {
            bodies[i].def = bodyDefs[i];
            bodies[i].structure = structures[i];
        }
        readLayout(tape);
        for (int i = 0; i < joints.length; i++) {
            joints[i].def = jointDefs[i];
            joints[i].install(world.solver);
            world.contents.joints.add(joints[i]);
        }
        world.contents.emitters.addAll(emitters);
        world.contents.sinks.addAll(sinks);
        List<Event> read = transferState(tape);
        // Only the handles know of meetings with bodies that had just been removed.
        world.events.resume(ownState ? ongoing : read);
    }

    private byte[] write() {
        Tape tape = new Tape((int) Math.min(1 << 30, 1024 + BYTES_PER_BODY * bodies.length));
        header(tape, true);
        tape.value(world.solver.bodies.count);
        tape.value(world.solver.fixtures.count());
        for (Body body : bodies) {
            tape.value(body.id());
            tape.value(body.record.slot);
            tape.value(body.indexInGroup);
            tape.value(body.motionStart);
            tape.value(body.record.fixtures.length);
            for (Fixture fixture : body.record.fixtures) {
                tape.value(fixture.id);
            }
        }
        transferState(tape);
        return tape.bytes();
    }

    /** With {@code compare}, the bodies must stand as they did. */
    private void header(Tape tape, boolean compare) {
        tape.expect("the layout of the engine's state", LAYOUT);
        tape.expect("the Gear order", world.solver.bodies.terms.length - 1);
        tape.expect("the preset (0 realtime, 1 accurate)", world.preset() == Preset.ACCURATE ? 1 : 0);
        tape.expect("the contact model (0 spring, 1 area, 2 shells)", contactModel());
        tape.expect("the number of bodies", bodies.length);
        tape.expect("the number of joints", joints.length);
        tape.expect("the number of emitters", emitters.size());
        tape.expect("the number of sinks", sinks.size());
        for (Body body : bodies) {
            double[] now = compare
                    ? new double[] {
                        body.centerX(),
                        body.centerY(),
                        body.angle(),
                        body.velocityX(),
                        body.velocityY(),
                        body.angularVelocity(),
                        body.mass()
                    }
                    : new double[7];
            double scale = compare ? Math.abs(now[0]) + Math.abs(now[1]) + body.structure.perimeter : 0;
            for (double value : now) {
                if (Math.abs(tape.value(value) - value) > 1e-9 * (scale + Math.abs(value)) && compare) {
                    throw new IllegalArgumentException(body + " has been changed since the snapshot");
                }
            }
        }
    }

    private int contactModel() {
        Model model = world.settings.contactModel().model;
        return model.hasShells() ? 2 : model == Model.AREA ? 1 : 0;
    }

    /** Gives each body the slot, and each fixture the id, that it had: they decide the order of every sum. */
    private void readLayout(Tape tape) {
        @Nullable Body[] bySlot = new Body[tape.count(0)];
        IntArray[] idsBySlot = new IntArray[bySlot.length];
        int idCount = tape.count(0);
        int[] groupPlaces = new int[bodies.length];
        for (int i = 0; i < bodies.length; i++) {
            bodies[i].record.id = tape.value(0);
            int slot = tape.value(0);
            groupPlaces[i] = tape.value(0);
            bodies[i].motionStart = tape.value(0.0);
            bySlot[slot] = bodies[i];
            idsBySlot[slot] = new IntArray(true, 1);
            tape.list(idsBySlot[slot]);
        }
        for (int slot = 0; slot < bySlot.length; slot++) {
            Body body = bySlot[slot];
            if (body == null) {
                BodyRecord gap = new BodyRecord(-1, null);
                world.solver.population.add(gap);
                world.solver.population.remove(gap);
                continue;
            }
            world.solver.fixtures.prescribe(idsBySlot[slot], idCount);
            body.install();
            body.startMotion(body.motionStart);
            if (body.record.fixtures.length != idsBySlot[slot].size) {
                throw new IllegalArgumentException("the shapes of " + body + " have been changed since the snapshot");
            }
        }
        world.solver.fixtures.prescribe(new IntArray(), idCount);
        for (Body body : bodies) {
            world.contents.list(body);
        }
        for (Group group : world.contents.groups.values()) {
            List<Body> members = new ArrayList<>(group.members);
            members.sort(Comparator.comparingInt(body -> groupPlaces[body.index]));
            group.members.clear();
            members.forEach(group::add);
        }
    }

    private List<Event> transferState(Tape tape) {
        world.contents.nextId = tape.value(world.contents.nextId);
        world.solver.transfer(tape);
        for (Joint joint : joints) {
            joint.transfer(tape);
        }
        emitters.forEach(emitter -> emitter.transfer(tape));
        sinks.forEach(sink -> sink.transfer(tape));
        IntArray meetings = new IntArray();
        for (Event event : ongoing) {
            if (!event.bodyA().isRemoved() && !event.bodyB().isRemoved()) {
                meetings.add(event.bodyA().index, event.bodyB().index, event.sensor());
            }
        }
        tape.list(meetings);
        List<Event> read = new ArrayList<>();
        for (int i = 0; i < meetings.size; i += 3) {
            int sensor = meetings.get(i + 2);
            read.add(new Event(
                    sensor < 0 ? Event.Type.BEGIN : Event.Type.SENSOR_ENTER,
                    bodies[meetings.get(i)],
                    bodies[meetings.get(i + 1)],
                    sensor,
                    null));
        }
        return read;
    }
}
