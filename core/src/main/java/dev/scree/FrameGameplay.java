package dev.scree;

import dev.scree.internal.gameplay.ContactTracker;
import dev.scree.internal.gameplay.FluidForce;
import dev.scree.internal.gameplay.SensorSweep;
import dev.scree.internal.gameplay.Touch;
import dev.scree.internal.simulation.Gameplay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** What the things in a world do around each frame, and the events that come of it. */
final class FrameGameplay implements Gameplay {
    final ContactTracker tracker = new ContactTracker(Event.listener(this::report, this::noteImpact));

    private final PhysicsWorld world;
    private final Registry registry;
    private final SensorSweep sensorSweep = new SensorSweep();
    private final List<FluidForce> fluids = new ArrayList<>();
    private final double[] fluidSums = new double[3];
    /** The frame's impacts that are hard enough to shatter a body. */
    private final List<Touch> shattering = new ArrayList<>();
    /** Replaced, not cleared, so that a game may go on reading an old list. */
    private List<Event> events = Collections.emptyList();

    FrameGameplay(PhysicsWorld world) {
        this.world = world;
        registry = world.registry;
    }

    List<Event> events() {
        return events.isEmpty() ? events : Collections.unmodifiableList(events);
    }

    void clearEvents() {
        events = Collections.emptyList();
    }

    @Override
    public void drainSinks() {
        for (int i = 0; i < registry.sinks.size(); i++) {
            registry.sinks.get(i).drain(world);
        }
    }

    @Override
    public void runEmitters() {
        for (int i = 0; i < registry.emitters.size(); i++) {
            registry.emitters.get(i).emit(world);
        }
    }

    @Override
    public void driveMovers() {
        for (int i = 0; i < registry.movers.size(); i++) {
            registry.movers.get(i).beforeFrame();
        }
    }

    @Override
    public void applyFields() {
        if (!registry.fields.isEmpty()) {
            fluids.clear();
            for (int i = 0; i < registry.fields.size(); i++) {
                fluids.add(registry.fields.get(i).force);
            }
            FluidForce.apply(world.state, world.simulation.edits, fluids, fluidSums);
        }
    }

    @Override
    public void observeSlice() {
        world.runner.observe();
    }

    @Override
    public void reportTouches() {
        world.forgetLoads();
        tracker.collect(world.state, world.simulation.step);
        if (registry.withSensors.notEmpty()) {
            sensorSweep.findFast(world.state);
        }
        for (int i = 0; i < registry.withSensors.size; i++) {
            registry.withSensors.get(i).sense(sensorSweep);
        }
        tracker.finish();
    }

    @Override
    public void removeBrokenJoints() {
        while (world.state.joints.broken.notEmpty()) {
            Joint joint = (Joint) Objects.requireNonNull(world.state.joints.broken.removeIndex(0).handle);
            Body a = joint.bodyA();
            report(new Event(Event.Type.JOINT_BROKEN, a == null ? joint.bodyB() : a, joint.bodyB(), -1, joint));
            world.remove(joint);
        }
    }

    @Override
    public void shatterStruckBodies() {
        for (int i = 0; i < 2 * shattering.size(); i++) {
            Touch touch = shattering.get(i / 2);
            Body body = Body.of(i % 2 == 0 ? touch.a : touch.b);
            if (Shatterer.breaks(body, touch)) {
                report(Event.ofShattering(body, touch, Shatterer.shatter(body, body.def.shards())));
            }
        }
        shattering.clear();
    }

    @Override
    public void findGroundOfMovers() {
        for (int i = 0; i < registry.movers.size(); i++) {
            registry.movers.get(i).afterFrame();
        }
    }

    private void noteImpact(Touch touch) {
        if (Shatterer.breaks(Body.of(touch.a), touch) || Shatterer.breaks(Body.of(touch.b), touch)) {
            shattering.add(touch);
        }
    }

    private void report(Event event) {
        if (events.isEmpty()) {
            events = new ArrayList<>();
        }
        events.add(event);
    }
}
