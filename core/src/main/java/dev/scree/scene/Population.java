package dev.scree.scene;

import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.Ground;
import dev.scree.Joint;
import dev.scree.Mover;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Puts a scene's things into a world, and takes them out of one. */
final class Population {
    private Population() {}

    /** As {@link Scene#build}. */
    static PhysicsWorld build(Scene scene) {
        byte[] state = scene.state;
        WorldDef settings = scene.settings();
        PhysicsWorld world = null;
        try {
            if (state == null) {
                world = new PhysicsWorld(settings);
                add(scene.expanded(), world);
            } else {
                Scene flat = scene.expanded();
                world = PhysicsWorld.resume(settings, state, resumed -> addAllButFills(flat, resumed));
                addFills(flat, world);
                world.setGravity(settings.gravityX(), settings.gravityY());
                world.setSleep(settings.sleep());
            }
            return world;
        } catch (IllegalArgumentException e) {
            if (world != null) {
                world.dispose();
            }
            String advice =
                    state == null ? "" : "; without its \"state\" the scene starts afresh from where the bodies are";
            throw new SceneException(scene.source.place() + e.getMessage() + advice, e);
        }
    }

    static void add(Scene scene, PhysicsWorld world) {
        addAllButFills(scene, world);
        addFills(scene, world);
    }

    static void addFills(Scene scene, PhysicsWorld world) {
        for (int i = 0; i < scene.fills().size(); i++) {
            fill(world, scene.fills().get(i), i);
        }
    }

    /** Grounds and then movers follow the plain bodies, unless a snapshot has other places for them. */
    static void addAllButFills(Scene scene, PhysicsWorld world) {
        IdentityHashMap<BodyDef, Body> joined = new IdentityHashMap<>();
        JointBodies.indices(scene);
        scene.joints().forEach(link -> {
            joined.put(link.bodyA(), null);
            joined.put(link.bodyB(), null);
        });
        TreeMap<Integer, Runnable> placed = new TreeMap<>();
        List<Runnable> rest = new ArrayList<>();
        BiConsumer<BodyDef, Supplier<Body>> schedule = (def, make) -> {
            Runnable addition = () -> joined.replace(def, make.get());
            Integer place = scene.isSnapshot() ? scene.places.get(def) : null;
            if (place == null || placed.putIfAbsent(place, addition) != null) {
                rest.add(addition);
            }
        };
        scene.grounds()
                .forEach(def -> schedule.accept(def.body(), () -> world.add(def).body()));
        scene.movers()
                .forEach(def -> schedule.accept(def.body(), () -> world.add(def).body()));
        for (BodyDef def : scene.bodies()) {
            while (!placed.isEmpty() && placed.firstKey() <= world.bodies().size()) {
                placed.pollFirstEntry().getValue().run();
            }
            Body body = world.add(def);
            if (!joined.isEmpty()) {
                joined.replace(def, body);
            }
        }
        placed.values().forEach(Runnable::run);
        rest.forEach(Runnable::run);
        for (int i = 0; i < scene.joints().size(); i++) {
            join(world, scene.joints().get(i), joined, i);
        }
        scene.emitters().forEach(world::add);
        scene.sinks().forEach(world::add);
        scene.fields().forEach(world::add);
    }

    /** Fills an empty scene with the definitions of a world's things as they are now. */
    static void capture(PhysicsWorld world, Scene scene) {
        IdentityHashMap<Body, BodyDef> special = new IdentityHashMap<>();
        for (Ground ground : world.grounds()) {
            scene.grounds().add(ground.toDef());
            special.put(
                    ground.body(),
                    scene.grounds().get(scene.grounds().size() - 1).body());
        }
        for (Mover mover : world.movers()) {
            scene.movers().add(mover.toDef());
            special.put(
                    mover.body(), scene.movers().get(scene.movers().size() - 1).body());
        }
        IdentityHashMap<Body, BodyDef> joined = new IdentityHashMap<>(special);
        for (int index = 0; index < world.bodies().size(); index++) {
            Body body = world.bodies().get(index);
            BodyDef def = special.isEmpty() ? null : special.get(body);
            if (def != null) {
                scene.places.put(def, index);
                continue;
            }
            def = body.toDef();
            scene.bodies().add(def);
            if (!body.joints().isEmpty()) {
                joined.put(body, def);
            }
        }
        for (Joint joint : world.joints()) {
            scene.joints()
                    .add(new Link(
                            joint.toDef(),
                            joined.get(joint.bodyA()),
                            Objects.requireNonNull(joined.get(joint.bodyB()))));
        }
        world.emitters().forEach(emitter -> scene.emitters().add(emitter.toDef()));
        world.sinks().forEach(sink -> scene.sinks().add(sink.toDef()));
        world.fields().forEach(field -> scene.fields().add(field.toDef()));
    }

    static void join(PhysicsWorld world, Link link, Map<BodyDef, Body> joined, int index) {
        Body b = Objects.requireNonNull(joined.get(link.bodyB()));
        Body a = joined.get(link.bodyA());
        try {
            if (a == null) {
                world.add(link.joint(), b);
            } else {
                world.add(link.joint(), a, b);
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("joints[" + index + "]: " + e.getMessage(), e);
        }
    }

    private static void fill(PhysicsWorld world, Fill fill, int index) {
        try {
            world.fill(fill.region(), fill.grains(), fill.limit());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("fills[" + index + "]: " + e.getMessage(), e);
        }
    }
}
