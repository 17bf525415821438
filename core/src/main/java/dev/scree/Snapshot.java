package dev.scree;

import com.badlogic.gdx.utils.ObjectIntMap;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.gameplay.Touch;
import dev.scree.internal.joint.JointConstraint;
import dev.scree.internal.persist.LevelOrder;
import dev.scree.internal.persist.LevelRepeater;
import dev.scree.internal.persist.PageSplitter;
import dev.scree.internal.persist.PagedState;
import dev.scree.internal.persist.PhysicalState;
import dev.scree.internal.persist.SavedState;
import dev.scree.internal.persist.StateCapture;
import dev.scree.internal.persist.StateCheck;
import dev.scree.internal.persist.StateResume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All of a world at one moment: poses, velocities, contact history, sleep, joints' forces and emitters' random state. A
 * world that is {@link PhysicsWorld#restore(Snapshot) restored} to it goes on bit for bit as the original did.
 * Immutable, so it can be restored many times. Snapshots share the grains that have long been asleep, so in a large
 * level one costs about what moves. For a file, see {@code Scene.of}.
 */
public final class Snapshot {
    private final PhysicsWorld world;
    private final List<Body> bodies;
    private final Map<Group, List<Body>> groups = new LinkedHashMap<>();
    /** Those of the state's resident bodies. */
    private final BodyDef[] bodyDefs;

    private final Part[][] parts;
    private final Joint[] joints;
    private final JointDef[] jointDefs;
    private final List<Emitter> emitters;
    private final List<Sink> sinks;
    private final List<Ground> grounds;
    private final List<Mover> movers;
    private final Map<Field, FieldDef> fields = new LinkedHashMap<>();
    /** Only the handles know of touches with bodies that had just been removed. */
    private final List<Touch> touches;

    private final PagedState state;

    /** Takes the world's handles, and the given state for them or else their own. A given one has been {@link StateCheck checked}. */
    Snapshot(PhysicsWorld world, @Nullable SavedState foreign) {
        this.world = world;
        Registry registry = world.registry;
        bodies = new ArrayList<>(registry.bodies);
        registry.groups.values().forEach(group -> groups.put(group, new ArrayList<>(group.members)));
        joints = registry.joints.toArray(new Joint[0]);
        jointDefs = new JointDef[joints.length];
        Arrays.setAll(jointDefs, i -> joints[i].def);
        emitters = new ArrayList<>(registry.emitters);
        sinks = new ArrayList<>(registry.sinks);
        grounds = new ArrayList<>(registry.grounds);
        movers = new ArrayList<>(registry.movers);
        registry.fields.forEach(field -> fields.put(field, field.def));
        touches = foreign == null ? world.gameplay.tracker.ongoing() : new ArrayList<>();
        state = foreign == null ? capture() : adopt(foreign);
        bodyDefs = new BodyDef[state.residents.length];
        parts = new Part[state.residents.length][];
        Arrays.setAll(bodyDefs, i -> Body.of(state.residents[i]).def);
        Arrays.setAll(parts, i -> Body.of(state.residents[i]).parts);
    }

    /** The simulated time at which it was taken, in seconds. */
    public double time() {
        return state.resident.physical.frames / 60.0;
    }

    /**
     * The world's state, without the definitions, for {@link PhysicsWorld#restore(byte[])}. This release goes on from it
     * bit for bit, and every later one with the same poses, velocities and forces.
     */
    public byte[] toBytes() {
        return whole().toBytes();
    }

    /**
     * As {@link #toBytes}, in a fraction of the room, for a level that starts from this state. The clock and the motions of
     * kinematic bodies start again at 0. The world goes on with the same poses, velocities and forces, but not bit for bit.
     *
     * @deprecated Use {@code Scene.settled}.
     */
    @Deprecated
    public byte[] toLevelBytes() {
        return whole().toLevelBytes();
    }

    /**
     * The level bytes of a world that has the bodies of another so many times over, each copy further right by {@code shift}.
     *
     * @deprecated Use {@code Scene.repeated}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // What it calls is no API.
    public static byte[] repeat(byte[] state, int times, double shift) {
        return LevelRepeater.repeat(state, times, shift);
    }

    /**
     * The level bytes in which the body of index {@code i} has the index and the id {@code places[i]}.
     *
     * @deprecated Use {@code Scene.restingAs}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // What it calls is no API.
    public static byte[] reorder(byte[] state, int[] places) {
        return LevelOrder.reorder(state, places);
    }

    /**
     * Whether the bytes are whole, and hold a world at time 0.
     *
     * @deprecated Use {@code Scene.isSettled}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // What it calls is no API.
    public static boolean isLevel(byte[] state) {
        return LevelOrder.isLevel(state);
    }

    void restore(PhysicsWorld target) {
        if (target != world) {
            throw new IllegalArgumentException("the snapshot belongs to another world");
        }
        PhysicalState physical = state.resident.physical;
        world.registry.abandon();
        world.pages.replace(state.pages, state.side);
        world.replaceSimulation();
        StateResume.apply(world.simulation, state.resident, state.residents, new StateResume.Installer() {
            @Override
            public void install(int i) {
                Body body = Body.of(state.residents[i]);
                body.reinstate(bodyDefs[i], parts[i]);
                BodyInstaller.install(body);
                body.startMotion(physical.bodies.motionStart[i]);
            }

            @Override
            public JointConstraint[] installJoints() {
                for (int i = 0; i < joints.length; i++) {
                    joints[i].def = Joint.resumed(jointDefs[i], physical.joints.get(i));
                    joints[i].install(world.state);
                }
                return constraints();
            }
        });
        world.registry.resume(bodies, groups, state.residents, physical.nextId);
        world.registry.joints.addAll(Arrays.asList(joints));
        world.registry.emitters.addAll(emitters);
        world.registry.sinks.addAll(sinks);
        world.registry.grounds.addAll(grounds);
        world.registry.movers.addAll(movers);
        world.registry.fields.addAll(fields.keySet());
        fields.forEach(Field::reinstate);
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).resume(physical.movers.get(i));
        }
        for (int i = 0; i < emitters.size(); i++) {
            emitters.get(i).resume(physical.emitters.get(i));
        }
        for (int i = 0; i < sinks.size(); i++) {
            sinks.get(i).resume(physical.sinks.get(i));
        }
        world.gameplay.tracker.resume(touches);
    }

    private PagedState capture() {
        BodyRecord[] records = world.registry.residents();
        PhysicalState physical = StateCapture.physical(world.simulation, records, constraints());
        physical.accurate = world.preset() == Preset.ACCURATE;
        physical.gearOrder = world.state.gear.order;
        physical.law = world.settings.contactModel().law.key();
        physical.nextId = world.registry.nextId;
        for (int i = 0; i < records.length; i++) {
            physical.bodies.motionStart[i] = records[i].isDynamic() ? 0 : Body.of(records[i]).motionStart;
        }
        for (int i = 0; i < joints.length; i++) {
            joints[i].save(physical.joints.get(i));
        }
        emitters.forEach(emitter -> physical.emitters.add(emitter.save()));
        sinks.forEach(sink -> physical.sinks.add(sink.save()));
        movers.forEach(mover -> physical.movers.add(mover.save()));
        SavedState resident = new SavedState(physical, StateCapture.exact(world.simulation, records, constraints()));
        return new PagedState(resident, records, world.pages.toArray(), world.pages.side);
    }

    private PagedState adopt(SavedState foreign) {
        PhysicalState physical = foreign.physical;
        BodyRecord[] records = new BodyRecord[bodies.size()];
        Arrays.setAll(records, i -> bodies.get(i).record);
        for (int i = 0; i < physical.touches.size; i += 3) {
            touches.add(new Touch(
                    records[physical.touches.get(i)],
                    records[physical.touches.get(i + 1)],
                    physical.touches.get(i + 2)));
        }
        groups.values()
                .forEach(members ->
                        members.sort(Comparator.comparingInt(body -> physical.bodies.indexInGroup[body.index])));
        return PageSplitter.split(foreign, records, world.pages.host, world.simulation.pager.residentSleepers);
    }

    private SavedState whole() {
        ObjectIntMap<BodyRecord> indices = new ObjectIntMap<>(bodies.size(), 0.6f);
        bodies.forEach(body -> indices.put(body.record, indices.size));
        SavedState whole = state.merge(indices);
        for (List<Body> members : groups.values()) {
            for (int i = 0; i < members.size(); i++) {
                whole.physical.bodies.indexInGroup[indices.get(members.get(i).record, -1)] = i;
            }
        }
        for (Touch touch : touches) {
            if (indices.containsKey(touch.a) && indices.containsKey(touch.b)) {
                whole.physical.touches.add(indices.get(touch.a, -1), indices.get(touch.b, -1), touch.sensor);
            }
        }
        return whole;
    }

    private JointConstraint[] constraints() {
        JointConstraint[] constraints = new JointConstraint[joints.length];
        Arrays.setAll(constraints, i -> joints[i].live());
        return constraints;
    }
}
