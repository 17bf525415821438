package dev.scree.scene;

import dev.scree.BodyDef;
import dev.scree.JointDef;
import dev.scree.internal.Checks;
import dev.scree.scene.internal.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Adds joints to a scene from their trees. A joint names its bodies, or gives their indices. */
final class JointReader {
    private enum Type {
        REVOLUTE,
        PRISMATIC,
        DISTANCE,
        ROPE,
        WELD,
        WHEEL,
        MOUSE,
        PULLEY,
        GEAR,
        MOTOR,
        FRICTION
    }

    private final Scene scene;
    private final List<BodyDef> bodies;
    private final Map<String, List<BodyDef>> named = new HashMap<>();

    /** {@code placed} are the bodies of the scene's instances. */
    JointReader(Scene scene, List<BodyDef> placed) {
        this.scene = scene;
        bodies = scene.allBodies();
        Stream.concat(bodies.stream(), placed.stream())
                .filter(body -> body.name() != null)
                .forEach(body -> named.computeIfAbsent(body.name(), name -> new ArrayList<>(1))
                        .add(body));
    }

    void add(Node node) {
        node.withKeys(
                "type",
                "name",
                "a",
                "b",
                "anchor",
                "anchorB",
                "axis",
                "limits",
                "motor",
                "spring",
                "rest",
                "breakForce",
                "breakTorque",
                "collideConnected",
                "sheaves",
                "ratio",
                "maxTorque");
        JointDef joint = node.checked(() -> start(node));
        node.with("ratio", value -> joint.ratio(value.number()));
        node.with("maxTorque", value -> joint.maxTorque(value.number()));
        node.with("name", value -> joint.name(value.text()));
        node.with("axis", value -> joint.axis(value.x(), value.y()));
        node.with(
                "limits",
                value -> joint.limits(
                        bound(value.tuple(2).get(0), -1), bound(value.tuple(2).get(1), 1)));
        node.with(
                "motor",
                value -> joint.motor(
                        value.withKeys("speed", "maxForce").number("speed", 0),
                        value.get("maxForce").number()));
        node.with(
                "spring",
                value -> joint.spring(
                        value.withKeys("hertz", "dampingRatio").get("hertz").number(),
                        value.number("dampingRatio", 0)));
        node.with("rest", value -> joint.rest(value.number()));
        node.with("breakForce", value -> joint.breakAt(value.number(), joint.breakTorque()));
        node.with("breakTorque", value -> joint.breakAt(joint.breakForce(), value.number()));
        node.with("collideConnected", value -> joint.collideConnected(value.flag()));
        Node a = node.find("a");
        scene.joints().add(node.checked(() -> new Link(joint, a == null ? null : body(a), body(node.get("b")))));
    }

    private static JointDef start(Node node) {
        Type type = node.get("type").choice(Type.values());
        Node a = type == Type.GEAR ? node.refine(Node.numbers(0, 0), "anchor", value -> value) : node.get("anchor");
        Node b = node.refine(a, "anchorB", value -> value);
        JointDef joint =
                switch (type) {
                    case PULLEY -> {
                        List<Node> sheaves = node.get("sheaves").tuple(2);
                        yield JointDef.pulley(
                                a.x(),
                                a.y(),
                                b.x(),
                                b.y(),
                                sheaves.get(0).x(),
                                sheaves.get(0).y(),
                                sheaves.get(1).x(),
                                sheaves.get(1).y());
                    }
                    case GEAR -> JointDef.gear(1);
                    case MOTOR -> JointDef.motor(0, 0, 0, 0);
                    case FRICTION -> JointDef.friction(0, 0, 0, 0);
                    case REVOLUTE -> JointDef.revolute(0, 0);
                    case PRISMATIC ->
                        JointDef.prismatic(
                                0, 0, node.get("axis").x(), node.get("axis").y());
                    case DISTANCE -> JointDef.distance(a.x(), a.y(), b.x(), b.y());
                    case ROPE -> JointDef.rope(a.x(), a.y(), b.x(), b.y());
                    case WELD -> JointDef.weld(0, 0);
                    case WHEEL -> JointDef.wheel(0, 0, 0, 1);
                    case MOUSE ->
                        JointDef.mouse(0, 0, node.get("motor").get("maxForce").number());
                };
        return joint.anchors(a.x(), a.y(), b.x(), b.y());
    }

    private static double bound(Node node, int side) {
        return node.isNull() ? side * Double.POSITIVE_INFINITY : node.number();
    }

    private BodyDef body(Node node) {
        if (!node.isText()) {
            return bodies.get(
                    node.checked(() -> Checks.between("a body's index", node.integer(), 0, bodies.size() - 1)));
        }
        List<BodyDef> found = named.getOrDefault(node.text(), Collections.emptyList());
        if (found.size() != 1) {
            throw node.error(
                    (found.isEmpty() ? "no body is" : found.size() + " bodies are") + " named \"" + node.text() + "\"");
        }
        return found.get(0);
    }
}
