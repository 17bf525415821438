package dev.scree;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Interner;
import dev.scree.internal.Limits;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Page;
import dev.scree.internal.body.Pages;
import dev.scree.internal.body.Surface;
import dev.scree.internal.persist.StateCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The lists of what is in a world, kept in step with the engine. */
final class Registry {
    final List<Body> bodies = new ArrayList<>();
    final List<Joint> joints = new ArrayList<>();
    final List<Emitter> emitters = new ArrayList<>();
    final List<Sink> sinks = new ArrayList<>();
    final List<Ground> grounds = new ArrayList<>();
    final List<Mover> movers = new ArrayList<>();
    final List<Field> fields = new ArrayList<>();
    /** Every draw layer that has been used, in ascending order. */
    final IntArray layers = IntArray.with(0);

    final Map<String, Group> groups = new LinkedHashMap<>();

    /** In order of id. */
    final Array<Body> withSensors = new Array<>();

    int nextId;
    int dynamicBodies;
    /** Set while a world is being built for a saved state. Nothing is installed until that is restored. */
    @Nullable
    StateCheck resuming;

    @SuppressWarnings("deprecation") // It is deprecated for games alone.
    final Interner<BodyDef> settings = new Interner<>(BodyDef::hasSettingsOf);

    private final PhysicsWorld world;
    private final Map<String, Array<Body>> named = new HashMap<>();

    Registry(PhysicsWorld world) {
        this.world = world;
    }

    Body add(BodyDef def) {
        Checks.atMost("bodies", bodies.size() + 1L, Limits.BODIES);
        Body body = new Body(world, nextId, def);
        nextId++;
        if (resuming != null) {
            body.record.removed = true;
            list(body);
            ForeignState.compare(resuming, body, def);
            return body;
        }
        if (!body.record.isStatic && body.parts.length > 0) {
            world.state.blocks.expectBody(def.x(), def.y(), body.shape(0).perimeter() / (2 * Math.PI));
        }
        BodyInstaller.install(body);
        body.place(def.x(), def.y(), def.angle());
        body.move(def.velocityX(), def.velocityY(), def.angularVelocity());
        body.startMotion(world.time());
        world.simulation.edits.admit(body.record);
        if (!body.record.isDynamic()) {
            body.loadSurroundings();
        }
        list(body);
        return body;
    }

    private void list(Body body) {
        body.index = bodies.size();
        bodies.add(body);
        register(body);
        String group = body.def.group();
        if (group != null) {
            group(group).add(body);
        }
    }

    private void register(Body body) {
        count(body, 1);
        if (body.name() != null) {
            named.computeIfAbsent(body.name(), name -> new Array<>(true, 1)).add(body);
        }
    }

    /** The bodies that are in no page, in the order of the list. */
    BodyRecord[] residents() {
        Bodies store = world.state.bodies;
        IntArray indices = new IntArray(store.count());
        for (int slot = 0; slot < store.count(); slot++) {
            if (!store.isRemoved(slot)) {
                indices.add(Body.of(store.record(slot)).index);
            }
        }
        indices.sort();
        BodyRecord[] records = new BodyRecord[indices.size];
        Arrays.setAll(records, i -> bodies.get(indices.get(i)).record);
        return records;
    }

    /** Lists the bodies of a snapshot again. Only those that are resident, or have changed their places, are touched. */
    void resume(List<Body> restored, Map<Group, List<Body>> members, BodyRecord[] residents, int firstFreeId) {
        nextId = firstFreeId;
        reorder(bodies, restored, (body, index) -> body.index = index);
        for (Group group : groups.values()) {
            reorder(
                    group.members,
                    members.getOrDefault(group, Collections.emptyList()),
                    (body, index) -> body.indexInGroup = index);
        }
        dynamicBodies = world.pages.grains();
        for (BodyRecord resident : residents) {
            register(Body.of(resident));
        }
    }

    private static void reorder(List<Body> list, List<Body> wanted, ObjIntConsumer<Body> place) {
        list.subList(Math.min(list.size(), wanted.size()), list.size()).clear();
        for (int i = 0; i < wanted.size(); i++) {
            if (i == list.size()) {
                list.add(wanted.get(i));
                place.accept(wanted.get(i), i);
            } else if (list.get(i) != wanted.get(i)) {
                list.set(i, wanted.get(i));
                place.accept(wanted.get(i), i);
            }
        }
    }

    void remove(Body body) {
        while (!body.joints().isEmpty()) {
            remove(body.joints().get(0));
        }
        if (body.def.isGround()) {
            grounds.removeIf(ground -> ground.body() == body);
        }
        for (int i = movers.size() - 1; i >= 0; i--) {
            if (movers.get(i).body() == body) {
                movers.remove(i);
            }
        }
        body.loadSurroundings();
        world.simulation.edits.remove(body.record);
        Body last = bodies.remove(bodies.size() - 1);
        if (last != body) {
            bodies.set(body.index, last);
            last.index = body.index;
        }
        count(body, -1);
        String group = body.def.group();
        if (group != null) {
            group(group).remove(body);
        }
        named.computeIfPresent(
                body.name(), (name, same) -> same.removeValue(body, true) && same.isEmpty() ? null : same);
    }

    void remove(Joint joint) {
        for (Joint gear : joint.gears()) {
            remove(gear);
        }
        joint.uninstall(world.state);
        joints.remove(joint);
    }

    /** Counts a body, with its present parts, in ({@code sign} 1) or out (-1). */
    void count(Body body, int sign) {
        dynamicBodies += body.record.isDynamic() ? sign : 0;
        boolean hasSensors = body.sensors > 0;
        if (hasSensors && sign < 0) {
            withSensors.removeValue(body, true);
        } else if (hasSensors) {
            int place = withSensors.size;
            while (place > 0 && withSensors.get(place - 1).id() > body.id()) {
                place--;
            }
            withSensors.insert(place, body);
        }
    }

    void useLayer(int layer) {
        int place = Arrays.binarySearch(layers.items, 0, layers.size, layer);
        if (place < 0) {
            layers.insert(-1 - place, layer);
        }
    }

    Group group(String name) {
        return groups.computeIfAbsent(name, Group::new);
    }

    /** The oldest body of that name. */
    @Nullable
    Body find(String name) {
        Body oldest = null;
        Array<Body> same = named.get(name);
        for (int i = 0; same != null && i < same.size; i++) {
            oldest = oldest == null || same.get(i).id() < oldest.id() ? same.get(i) : oldest;
        }
        return oldest;
    }

    /** Cuts every resident handle off from the engine, which is about to be replaced. {@link #resume} mends the lists of bodies. */
    void abandon() {
        Bodies store = world.state.bodies;
        for (int slot = 0; slot < store.count(); slot++) {
            if (store.record(slot).handle instanceof Body body) {
                body.abandon();
            }
        }
        store.driven.clear();
        for (Joint joint : joints) {
            joint.abandon();
        }
        joints.clear();
        grounds.clear();
        movers.clear();
        fields.clear();
        emitters.clear();
        sinks.clear();
        withSensors.clear();
        named.clear();
    }

    /** Tells the engine which grains may go into pages, and keeps their definitions for it. */
    static final class PageHost implements Pages.Host {
        @Override
        public float grainSize(BodyRecord record) {
            Body body = Body.of(record);
            if (!record.isDynamic()) {
                return 0;
            }
            Part part = body.parts[0];
            Shape shape = part.shape();
            boolean bare = record.name == null
                    && !body.def.isWatched()
                    && !body.def.fixedRotation()
                    && body.joints().isEmpty()
                    && body.sprite() == null;
            if (!bare
                    || body.parts.length > 1
                    || part.isSensor()
                    || part.surfaceSpeed() != 0
                    || part.material().cohesion() > 0
                    || !shape.isConvex()) {
                return 0;
            }
            double size = 4 * shape.area() / shape.perimeter();
            for (int i = 0; i < shape.cornerCount(); i++) {
                double x = shape.cornerX(i) - record.centerX;
                double y = shape.cornerY(i) - record.centerY;
                if (x * x + y * y > 0.9 * size * size) {
                    return 0;
                }
            }
            return (float) size;
        }

        @Override
        public Page.Definitions definitionsOf(BodyRecord[] grains) {
            BodyDef[] defs = new BodyDef[grains.length];
            Part[][] parts = new Part[grains.length][];
            Arrays.setAll(defs, row -> Body.of(grains[row]).def);
            Arrays.setAll(parts, row -> Body.of(grains[row]).parts);
            return new Page.Definitions() {
                @Override
                public Shape shape(int row) {
                    return parts[row][0].shape();
                }

                @Override
                public Surface surface(int row) {
                    return parts[row][0].surface(false);
                }

                @Override
                public double mass(int row) {
                    return parts[row][0].material().density() * shape(row).area();
                }

                @Override
                public void reinstate(int row) {
                    Body.of(grains[row]).reinstate(defs[row], parts[row]);
                }

                @Override
                public void install(int row) {
                    BodyInstaller.install(Body.of(grains[row]));
                }
            };
        }
    }
}
