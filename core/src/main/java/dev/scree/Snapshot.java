package dev.scree;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.StateStream;
import dev.scree.internal.feature.Touch;
import dev.scree.internal.store.BodyRecord;
import dev.scree.internal.store.Fixture;
import dev.scree.internal.store.MassData;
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
    private final Part[][] parts;
    private final MassData[] masses;
    private final Joint[] joints;
    private final JointDef[] jointDefs;
    private final List<Emitter> emitters;
    private final List<Sink> sinks;
    private final List<Touch> ongoing;
    private final double time;
    private final byte[] bytes;

    /** Takes the world's handles, and the given state for them or else their own. */
    Snapshot(PhysicsWorld world, byte @Nullable [] state) {
        this.world = world;
        Registry registry = world.registry;
        bodies = registry.bodies.toArray(new Body[0]);
        bodyDefs = new BodyDef[bodies.length];
        Arrays.setAll(bodyDefs, i -> bodies[i].def);
        parts = new Part[bodies.length][];
        Arrays.setAll(parts, i -> bodies[i].parts);
        masses = new MassData[bodies.length];
        Arrays.setAll(masses, i -> bodies[i].massData);
        joints = registry.joints.toArray(new Joint[0]);
        jointDefs = new JointDef[joints.length];
        Arrays.setAll(jointDefs, i -> joints[i].def);
        emitters = new ArrayList<>(registry.emitters);
        sinks = new ArrayList<>(registry.sinks);
        ongoing = world.tracker.ongoing();
        time = world.time();
        bytes = state == null ? write() : state;
    }

    /** The simulated time at which it was taken. */
    public double time() {
        return time;
    }

    /** The engine's state, without the definitions, for {@link PhysicsWorld#restore(byte[])}. */
    public byte[] toBytes() {
        return StateStream.seal(bytes);
    }

    /** Checks that the world is the one that the bytes were taken from, as far as can be seen. */
    void check() {
        header(new StateStream(bytes), true);
    }

    void restore(PhysicsWorld target, boolean ownState) {
        if (target != world) {
            throw new IllegalArgumentException("the snapshot belongs to another world");
        }
        StateStream stream = new StateStream(bytes);
        header(stream, false);
        world.registry.abandon();
        world.replaceSolver();
        for (int i = 0; i < bodies.length; i++) {
            bodies[i].def = bodyDefs[i];
            bodies[i].parts = parts[i];
            bodies[i].massData = masses[i];
        }
        readLayout(stream);
        for (int i = 0; i < joints.length; i++) {
            joints[i].def = jointDefs[i];
            joints[i].install(world.solver);
            world.registry.joints.add(joints[i]);
        }
        world.registry.emitters.addAll(emitters);
        world.registry.sinks.addAll(sinks);
        List<Touch> read = transferState(stream);
        // Only the handles know of meetings with bodies that had just been removed.
        world.tracker.resume(ownState ? ongoing : read);
    }

    private byte[] write() {
        StateStream stream = new StateStream((int) Math.min(1 << 30, 1024 + BYTES_PER_BODY * bodies.length));
        header(stream, true);
        stream.value(world.solver.bodies.count);
        stream.value(world.solver.fixtures.count());
        for (Body body : bodies) {
            stream.value(body.id());
            stream.value(body.record.slot);
            stream.value(body.indexInGroup);
            stream.value(body.motionStart);
            stream.value(body.record.fixtures.length);
            for (Fixture fixture : body.record.fixtures) {
                stream.value(fixture.id);
            }
        }
        transferState(stream);
        return stream.bytes();
    }

    /** With {@code compare}, the bodies must stand as they did. */
    private void header(StateStream stream, boolean compare) {
        stream.expect("the layout of the engine's state", LAYOUT);
        stream.expect("the Gear order", world.solver.bodies.derivatives.length - 1);
        stream.expect("the preset (0 realtime, 1 accurate)", world.preset() == Preset.ACCURATE ? 1 : 0);
        stream.expect("the contact model (0 spring, 1 area, 2 shells)", contactModel());
        stream.expect("the number of bodies", bodies.length);
        stream.expect("the number of joints", joints.length);
        stream.expect("the number of emitters", emitters.size());
        stream.expect("the number of sinks", sinks.size());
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
            double scale = compare ? Math.abs(now[0]) + Math.abs(now[1]) + body.massData.perimeter : 0;
            for (double value : now) {
                if (Math.abs(stream.value(value) - value) > 1e-9 * (scale + Math.abs(value)) && compare) {
                    throw new IllegalArgumentException(body + " has been changed since the snapshot");
                }
            }
        }
    }

    private int contactModel() {
        return Arrays.asList("spring", "area", "shell")
                .indexOf(world.settings.contactModel().law.key());
    }

    /** Gives each body the slot, and each fixture the id, that it had: they decide the order of every sum. */
    private void readLayout(StateStream stream) {
        @Nullable Body[] bySlot = new Body[stream.count(0)];
        IntArray[] idsBySlot = new IntArray[bySlot.length];
        int idCount = stream.count(0);
        int[] groupPlaces = new int[bodies.length];
        for (int i = 0; i < bodies.length; i++) {
            bodies[i].record.id = stream.value(0);
            int slot = stream.value(0);
            groupPlaces[i] = stream.value(0);
            bodies[i].motionStart = stream.value(0.0);
            bySlot[slot] = bodies[i];
            idsBySlot[slot] = new IntArray(true, 1);
            stream.list(idsBySlot[slot]);
        }
        for (int slot = 0; slot < bySlot.length; slot++) {
            Body body = bySlot[slot];
            if (body == null) {
                BodyRecord gap = new BodyRecord(-1, null);
                world.solver.edits.add(gap);
                world.solver.edits.remove(gap);
                continue;
            }
            world.solver.fixtures.prescribe(idsBySlot[slot], idCount);
            BodyInstaller.install(body);
            body.startMotion(body.motionStart);
            if (body.record.fixtures.length != idsBySlot[slot].size) {
                throw new IllegalArgumentException("the shapes of " + body + " have been changed since the snapshot");
            }
        }
        world.solver.fixtures.prescribe(new IntArray(), idCount);
        for (Body body : bodies) {
            world.registry.list(body);
        }
        for (Group group : world.registry.groups.values()) {
            List<Body> members = new ArrayList<>(group.members);
            members.sort(Comparator.comparingInt(body -> groupPlaces[body.index]));
            group.members.clear();
            members.forEach(group::add);
        }
    }

    private List<Touch> transferState(StateStream stream) {
        world.registry.nextId = stream.value(world.registry.nextId);
        world.solver.transfer(stream);
        for (Joint joint : joints) {
            joint.transfer(stream);
        }
        emitters.forEach(emitter -> emitter.transfer(stream));
        sinks.forEach(sink -> sink.transfer(stream));
        IntArray meetings = new IntArray();
        for (Touch touch : ongoing) {
            if (!touch.a.removed && !touch.b.removed) {
                meetings.add(Body.of(touch.a).index, Body.of(touch.b).index, touch.sensor);
            }
        }
        stream.list(meetings);
        List<Touch> read = new ArrayList<>();
        for (int i = 0; i < meetings.size; i += 3) {
            int sensor = meetings.get(i + 2);
            read.add(new Touch(bodies[meetings.get(i)].record, bodies[meetings.get(i + 1)].record, sensor));
        }
        return read;
    }
}
