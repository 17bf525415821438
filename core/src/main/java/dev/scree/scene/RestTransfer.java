package dev.scree.scene;

import com.badlogic.gdx.utils.IntIntMap;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.Ground;
import dev.scree.GroundDef;
import dev.scree.PhysicsWorld;
import dev.scree.Snapshot;
import dev.scree.WorldDef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives a scene the state of a settled one from which it was edited. It makes the settled world, removes and adds what differs, and lets the
 * engine wake what that disturbs.
 */
@SuppressWarnings("deprecation") // Snapshot's methods for levels are there for this package.
final class RestTransfer {
    /** Added to a coordinate before it is rounded, so that round numbers do not lie where the rounding changes. */
    private static final double ODD_SHIFT = 0.318309886;

    private final Scene scene;
    private final Scene settled;
    private final PhysicsWorld world;

    /** The bodies of the world for the scene's definitions, and for the settled scene's. */
    private final IdentityHashMap<BodyDef, Body> bodies = new IdentityHashMap<>();

    private final IdentityHashMap<BodyDef, Body> oldBodies = new IdentityHashMap<>();

    private RestTransfer(Scene scene, Scene settled, PhysicsWorld world) {
        this.scene = scene;
        this.settled = settled;
        this.world = world;
    }

    /** {@code scene} has no instances. Null if nothing can be shared. */
    static byte @Nullable [] state(Scene scene, Scene settled) {
        WorldDef now = scene.settings();
        WorldDef then = settled.settings();
        if (now.gravityX() != then.gravityX()
                || now.gravityY() != then.gravityY()
                || now.preset() != then.preset()
                || now.contactModel() != then.contactModel()
                || now.gearOrder() != then.gearOrder()) {
            return null;
        }
        Scene old = settled.expanded().withoutFills();
        PhysicsWorld world = old.build();
        try {
            return new RestTransfer(scene, old, world).run();
        } catch (IllegalArgumentException e) {
            throw new SceneException(scene.source.place() + e.getMessage(), e);
        } finally {
            world.dispose();
        }
    }

    private byte[] run() {
        Set<Body> unwanted = new LinkedHashSet<>();
        matchGrounds(unwanted);
        matchBodies(unwanted);
        boolean sameJoints = Likeness.all(scene.joints(), settled.joints(), this::isSame);
        while (!sameJoints && !world.joints().isEmpty()) {
            world.remove(world.joints().get(world.joints().size() - 1));
        }
        unwanted.forEach(world::remove);
        scene.bodies().forEach(def -> bodies.computeIfAbsent(def, world::add));
        scene.grounds()
                .forEach(def -> bodies.computeIfAbsent(
                        def.body(), same -> world.add(def).body()));
        scene.movers()
                .forEach(def -> bodies.computeIfAbsent(
                        def.body(), same -> world.add(def).body()));
        for (int i = 0; !sameJoints && i < scene.joints().size(); i++) {
            Population.join(world, scene.joints().get(i), bodies, i);
        }
        replaceRegions();
        return Snapshot.reorder(world.snapshot().toLevelBytes(), places());
    }

    private void matchGrounds(Set<Body> unwanted) {
        List<Ground> old = new ArrayList<>(world.grounds());
        for (int i = 0; i < old.size(); i++) {
            oldBodies.put(settled.grounds().get(i).body(), old.get(i).body());
        }
        PhysicsWorld scratch = new PhysicsWorld(new WorldDef().threads(1));
        for (GroundDef def : scene.grounds()) {
            BodyDef wanted = scratch.add(def).body().toDef();
            old.stream()
                    .filter(ground -> Likeness.of(wanted, ground.body().toDef()))
                    .findFirst()
                    .ifPresent(ground -> {
                        bodies.put(def.body(), ground.body());
                        old.remove(ground);
                    });
        }
        scratch.dispose();
        old.forEach(ground -> unwanted.add(ground.body()));
    }

    /** The movers' states are kept in order, so they are shared all together or not at all. */
    private void matchBodies(Set<Body> unwanted) {
        Set<Body> special = new HashSet<>(oldBodies.values());
        boolean sameMovers =
                Likeness.all(scene.movers(), settled.movers(), (one, other) -> Likeness.of(one.body(), other.body()));
        for (int i = 0; i < settled.movers().size(); i++) {
            Body body = world.movers().get(i).body();
            special.add(body);
            oldBodies.put(settled.movers().get(i).body(), body);
            if (sameMovers) {
                bodies.put(scene.movers().get(i).body(), body);
            } else {
                unwanted.add(body);
            }
        }
        Map<Long, List<BodyDef>> waiting = new HashMap<>();
        scene.bodies()
                .forEach(def -> waiting.computeIfAbsent(key(def), same -> new ArrayList<>(1))
                        .add(def));
        Iterator<BodyDef> defs = settled.bodies().iterator();
        for (Body body : world.bodies()) {
            if (!special.contains(body)) {
                BodyDef old = defs.next();
                if (!body.joints().isEmpty()) {
                    oldBodies.put(old, body);
                }
                if (!claim(waiting.getOrDefault(key(old), Collections.emptyList()), old, body)) {
                    unwanted.add(body);
                }
            }
        }
    }

    private boolean claim(List<BodyDef> candidates, BodyDef old, Body body) {
        for (int i = 0; i < candidates.size(); i++) {
            if (candidates.get(i) == old || Likeness.of(candidates.get(i), old)) {
                bodies.put(candidates.remove(i), body);
                return true;
            }
        }
        return false;
    }

    private boolean isSame(Link link, Link old) {
        return Likeness.of(link.joint(), old.joint())
                && (link.bodyA() == null) == (old.bodyA() == null)
                && bodies.get(link.bodyA()) == oldBodies.get(old.bodyA())
                && bodies.get(link.bodyB()) == oldBodies.get(old.bodyB());
    }

    private void replaceRegions() {
        new ArrayList<>(world.emitters()).forEach(world::remove);
        new ArrayList<>(world.sinks()).forEach(world::remove);
        scene.emitters().forEach(world::add);
        scene.sinks().forEach(world::add);
        if (!Likeness.all(scene.fields(), settled.fields(), Likeness::of)) {
            new ArrayList<>(world.fields()).forEach(world::remove);
            scene.fields().forEach(world::add);
        }
    }

    /** For each body of the world, its index in the scene. */
    private int[] places() {
        List<BodyDef> wanted = scene.allBodies();
        IntIntMap byId = new IntIntMap(wanted.size());
        for (int i = 0; i < wanted.size(); i++) {
            byId.put(Objects.requireNonNull(bodies.get(wanted.get(i))).id(), i);
        }
        if (byId.size < wanted.size()) {
            throw new IllegalArgumentException("one definition of a body is in the scene twice");
        }
        return world.bodies().stream().mapToInt(body -> byId.get(body.id(), -1)).toArray();
    }

    private static long key(BodyDef body) {
        return Float.floatToIntBits((float) (body.x() + ODD_SHIFT)) * 0x9e3779b97f4a7c15L
                + Float.floatToIntBits((float) (body.y() + ODD_SHIFT));
    }
}
