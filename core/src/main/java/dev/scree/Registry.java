package dev.scree;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.Checks;
import dev.scree.internal.Interner;
import dev.scree.internal.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lists of what is in a world, kept in step with the solver. */
final class Registry {
    final List<Body> bodies = new ArrayList<>();
    final List<Joint> joints = new ArrayList<>();
    final List<Emitter> emitters = new ArrayList<>();
    final List<Sink> sinks = new ArrayList<>();
    final Map<String, Group> groups = new LinkedHashMap<>();

    /** In order of id. */
    final Array<Body> withSensors = new Array<>();

    int nextId;
    int dynamicBodies;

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
        BodyInstaller.install(body);
        body.place(def.x(), def.y(), def.angle());
        body.move(def.velocityX(), def.velocityY(), def.angularVelocity());
        body.startMotion(world.time());
        world.solver.edits.admit(body.record);
        list(body);
        return body;
    }

    private void list(Body body) {
        body.index = bodies.size();
        bodies.add(body);
        count(body, 1);
        String group = body.def.group();
        if (group != null) {
            group(group).add(body);
        }
        if (body.name() != null) {
            named.computeIfAbsent(body.name(), name -> new Array<>(true, 1)).add(body);
        }
    }

    /** Lists the bodies of a snapshot again, each at the given place in its group. */
    void resume(Body[] restored, int[] placesInGroups, int firstFreeId) {
        nextId = firstFreeId;
        for (Body body : restored) {
            list(body);
        }
        for (Group group : groups.values()) {
            List<Body> members = new ArrayList<>(group.members);
            members.sort(Comparator.comparingInt(body -> placesInGroups[body.index]));
            group.members.clear();
            members.forEach(group::add);
        }
    }

    void remove(Body body) {
        while (!body.joints().isEmpty()) {
            remove(body.joints().get(0));
        }
        world.solver.edits.remove(body.record);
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
        joint.uninstall(world.solver);
        joints.remove(joint);
    }

    /** Counts a body, with its present parts, in ({@code sign} 1) or out (-1). */
    void count(Body body, int sign) {
        dynamicBodies += body.massData.mass > 0 ? sign : 0;
        boolean hasSensors = BodyInstaller.sensors(body.parts) > 0;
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

    /** Cuts every handle off from the solver, which is about to be replaced. The groups stay, empty. */
    void abandon() {
        bodies.forEach(Body::abandon);
        joints.forEach(joint -> joint.constraint = null);
        bodies.clear();
        joints.clear();
        emitters.clear();
        sinks.clear();
        withSensors.clear();
        named.clear();
        groups.values().forEach(group -> group.members.clear());
        dynamicBodies = 0;
    }
}
