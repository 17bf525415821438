package dev.scree;

import dev.scree.internal.persist.PhysicalState;
import dev.scree.internal.persist.SavedState;
import dev.scree.internal.persist.StateCheck;
import java.util.function.Consumer;

/** Brings a world to the saved state of another, once it has checked that the two hold the same things. */
final class ForeignState {
    private ForeignState() {}

    /** As {@link PhysicsWorld#restore(byte[])}. */
    static void restore(PhysicsWorld world, byte[] bytes) {
        SavedState saved = SavedState.fromBytes(bytes);
        StateCheck check = new StateCheck(saved.physical);
        world.bodies().forEach(body -> compare(check, body, body.toDef()));
        finish(check, world);
        Snapshot before = world.snapshot();
        try {
            adopt(world, saved);
        } catch (IllegalArgumentException e) {
            world.restore(before);
            throw e;
        }
    }

    /** As {@link PhysicsWorld#resume}. */
    static PhysicsWorld resume(WorldDef def, byte[] bytes, Consumer<PhysicsWorld> additions) {
        SavedState saved = SavedState.fromBytes(bytes);
        StateCheck check = new StateCheck(saved.physical);
        PhysicsWorld world = new PhysicsWorld(def);
        try {
            world.registry.resuming = check;
            additions.accept(world);
            world.registry.resuming = null;
            finish(check, world);
            adopt(world, saved);
            return world;
        } catch (RuntimeException e) {
            world.dispose();
            throw e;
        }
    }

    /** Holds a body, with the pose and the velocities of a definition, against a saved state. */
    static void compare(StateCheck check, Body body, BodyDef def) {
        double[] position = {def.x() + body.offsetX(def.angle()), def.y() + body.offsetY(def.angle()), def.angle()};
        double[] velocity =
                def.enabled() ? new double[] {def.velocityX(), def.velocityY(), def.angularVelocity()} : new double[3];
        check.compare(body.record, body.index, position, velocity, body.perimeter());
    }

    /** To be called once every body has been compared. */
    private static void finish(StateCheck check, PhysicsWorld world) {
        PhysicalState physical = check.physical;
        StateCheck.expect("the preset", world.preset(), physical.accurate ? Preset.ACCURATE : Preset.REALTIME);
        StateCheck.expect("the Gear order", world.state.gear.order, physical.gearOrder);
        StateCheck.expect("the contact model", world.settings.contactModel().law.key(), physical.law);
        StateCheck.expect("the number of bodies", world.bodies().size(), physical.bodies.count);
        StateCheck.expect("the number of joints", world.joints().size(), physical.joints.size());
        StateCheck.expect("the number of emitters", world.emitters().size(), physical.emitters.size());
        StateCheck.expect("the number of sinks", world.sinks().size(), physical.sinks.size());
        StateCheck.expect("the number of movers", world.movers().size(), physical.movers.size());
        check.finish();
    }

    private static void adopt(PhysicsWorld world, SavedState saved) {
        try {
            new Snapshot(world, saved).restore(world);
            world.runner.foreign = true;
        } catch (RuntimeException e) {
            throw e instanceof IllegalArgumentException
                    ? e
                    : new IllegalArgumentException("the snapshot is damaged", e);
        }
    }
}
