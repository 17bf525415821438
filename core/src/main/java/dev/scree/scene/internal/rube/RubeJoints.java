package dev.scree.scene.internal.rube;

import static dev.scree.scene.internal.rube.RubeValues.number;
import static dev.scree.scene.internal.rube.RubeValues.vector;

import dev.scree.BodyDef;
import dev.scree.JointDef;
import dev.scree.JointType;
import dev.scree.internal.Checks;
import dev.scree.internal.joint.MotorJoint;
import dev.scree.scene.Link;
import dev.scree.scene.Scene;
import dev.scree.scene.internal.ImportReport;
import dev.scree.scene.internal.Node;
import dev.scree.scene.internal.Transform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Makes joints from R.U.B.E.'s. Box2D counts angles and translations from a joint's reference pose, and Scree from the pose
 * in which the joint is added, so limits and springs are shifted by the difference.
 */
final class RubeJoints {
    private static final String KEYS =
            "type name path bodyA bodyB anchorA anchorB collideConnected customProperties refAngle"
                    + " enableLimit lowerLimit upperLimit enableMotor motorSpeed maxMotorTorque maxMotorForce jointSpeed localAxisA localAxis1"
                    + " length maxLength frequency dampingRatio springFrequency springDampingRatio target maxForce maxTorque"
                    + " linearOffset correctionFactor groundAnchorA groundAnchorB lengthA lengthB ratio joint1 joint2";

    /** In radians. */
    private static final double NEGLIGIBLE_ANGLE = 1e-3;

    /** One joint of the file, as its bodies stand. */
    private final class Pose {
        final Node node;
        final BodyDef a;
        final BodyDef b;
        final double[] anchorA;
        final double[] anchorB;

        /** How far B has turned against A since the reference pose. */
        final double angle;

        Pose(Node node) {
            this.node = node;
            a = body("bodyA");
            b = body("bodyB");
            anchorA = RubeValues.frame(a).apply(vector(node, "anchorA"));
            anchorB = RubeValues.frame(b).apply(vector(node, "anchorB"));
            angle = b.angle() - a.angle() - number(node, "refAngle");
        }

        private BodyDef body(String key) {
            return bodies.get(Checks.between(key, index(node, key), 0, bodies.size() - 1));
        }

        JointDef anchored(JointType type) {
            return JointDef.of(type).anchors(anchorA[0], anchorA[1], anchorB[0], anchorB[1]);
        }
    }

    private final List<BodyDef> bodies;
    private final Scene scene;
    private final ImportReport report;

    /** The joints that have been made, by their index in the file. */
    private final Map<Integer, Link> made = new HashMap<>();

    RubeJoints(List<BodyDef> bodies, Scene scene, ImportReport report) {
        this.bodies = bodies;
        this.scene = scene;
        this.report = report;
    }

    /** A gear turns with the oldest hinge or slider of each of its bodies. So the joints that gears name come first, and the gears last. */
    void addAll(Node world) {
        List<Node> nodes = new ArrayList<>();
        world.withEach("joint", nodes::add);
        Set<Integer> geared = new HashSet<>();
        nodes.stream().filter(RubeJoints::isGear).forEach(gear -> {
            geared.add(index(gear, "joint1"));
            geared.add(index(gear, "joint2"));
        });
        IntStream.range(0, nodes.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> isGear(nodes.get(i)) ? 2 : geared.contains(i) ? 0 : 1))
                .forEachOrdered(i -> report.attempt(nodes.get(i), () -> made.put(i, add(nodes.get(i)))));
    }

    private static boolean isGear(Node node) {
        return node.get("type").text().equals("gear");
    }

    private static int index(Node node, String key) {
        return node.refine(0, key, Node::integer);
    }

    private Link add(Node node) {
        report.addUnknown(node, KEYS);
        node.with("customProperties", properties -> report.add(properties, "a joint has no custom properties"));
        Link link = isGear(node)
                ? new Link(JointDef.gear(number(node, "ratio")), geared(node, "joint1"), geared(node, "joint2"))
                : link(new Pose(node));
        link.joint().name(RubeValues.name(node)).collideConnected(node.flag("collideConnected"));
        scene.joints().add(link);
        return link;
    }

    private Link link(Pose pose) {
        JointDef joint = joint(pose);
        return new Link(joint, joint.type() == JointType.MOUSE ? null : pose.a, pose.b);
    }

    /** Box2D gears the second body of each joint that a gear names. */
    private BodyDef geared(Node gear, String key) {
        Link mount = made.get(index(gear, key));
        if (mount == null || !isMount(mount)) {
            throw new IllegalArgumentException(key + " is not a revolute or a prismatic joint of the scene");
        }
        BodyDef body = mount.bodyB();
        if (scene.joints().subList(0, scene.joints().indexOf(mount)).stream()
                .anyMatch(older -> isMount(older) && (older.bodyA() == body || older.bodyB() == body))) {
            throw new IllegalArgumentException(
                    "a gear follows the first revolute or prismatic joint of each body, but the body of " + key
                            + " has an earlier one");
        }
        return body;
    }

    private static boolean isMount(Link link) {
        return link.joint().type() == JointType.REVOLUTE || link.joint().type() == JointType.PRISMATIC;
    }

    private JointDef joint(Pose pose) {
        Node node = pose.node;
        String type = node.get("type").text();
        if (type.matches("weld|prismatic") && Math.abs(pose.angle) > NEGLIGIBLE_ANGLE) {
            report.add(node, "the joint keeps the angle at which its bodies stand, and not its reference angle");
        }
        return switch (type) {
            case "revolute" -> driven(pose.anchored(JointType.REVOLUTE), node, pose.angle, "maxMotorTorque");
            case "prismatic" ->
                sliding(pose, JointType.PRISMATIC, "maxMotorForce").rest(0);
            case "wheel" ->
                sliding(pose, JointType.WHEEL, "maxMotorTorque")
                        .spring(number(node, "springFrequency"), number(node, "springDampingRatio"));
            case "distance" -> sprung(pose.anchored(JointType.DISTANCE), node).rest(number(node, "length"));
            case "rope" ->
                pose.anchored(JointType.DISTANCE)
                        .rest(number(node, "maxLength"))
                        .limits(Double.NEGATIVE_INFINITY, number(node, "maxLength"));
            case "weld" -> sprung(pose.anchored(JointType.WELD), node);
            case "pulley" -> pulley(pose);
            case "motor" -> motor(pose);
            case "friction" -> limited(pose.anchored(JointType.FRICTION), node);
            case "mouse" -> {
                double[] target = vector(node, "target");
                double[] grip = vector(node, "anchorB");
                yield sprung(JointDef.mouse(0, 0, number(node, "maxForce")), node)
                        .anchors(target[0], target[1], grip[0], grip[1]);
            }
            default ->
                throw new IllegalArgumentException(
                        "a joint of the type " + ImportReport.quote(type) + " cannot be imported");
        };
    }

    private static JointDef sliding(Pose pose, JointType type, String forceKey) {
        double[] local = vector(pose.node, pose.node.find("localAxisA") == null ? "localAxis1" : "localAxisA");
        double length = Checks.positive("the axis's length", StrictMath.hypot(local[0], local[1]));
        double[] axis = Transform.IDENTITY
                .turn(Math.toDegrees(pose.a.angle()))
                .scale(1 / length, 1 / length)
                .apply(local);
        double[] a = pose.anchorA;
        double[] b = pose.anchorB;
        double translation = (b[0] - a[0]) * axis[0] + (b[1] - a[1]) * axis[1];
        JointDef joint = JointDef.of(type)
                .anchors(a[0] + translation * axis[0], a[1] + translation * axis[1], b[0], b[1])
                .axis(axis[0], axis[1])
                .rest(0 - translation);
        return driven(joint, pose.node, translation, forceKey);
    }

    private static JointDef driven(JointDef joint, Node node, double now, String forceKey) {
        if (node.flag("enableLimit")) {
            joint.limits(number(node, "lowerLimit") - now, number(node, "upperLimit") - now);
        }
        return joint.motor(number(node, "motorSpeed"), node.flag("enableMotor") ? number(node, forceKey) : 0);
    }

    private static JointDef sprung(JointDef joint, Node node) {
        return joint.spring(number(node, "frequency"), number(node, "dampingRatio"));
    }

    /** Box2D's pulley keeps its length in both directions, so it never goes slack. */
    private static JointDef pulley(Pose pose) {
        double[] a = vector(pose.node, "groundAnchorA");
        double[] b = vector(pose.node, "groundAnchorB");
        JointDef joint =
                pose.anchored(JointType.PULLEY).sheaves(a[0], a[1], b[0], b[1]).ratio(number(pose.node, "ratio"));
        double stated = number(pose.node, "lengthA") + joint.ratio() * number(pose.node, "lengthB");
        double length = stated > 0 ? stated : joint.taut().rest();
        return joint.limits(length, length).rest(length);
    }

    /** It drives B's origin to an offset in A's frame. Before version 1.7, the editor wrote that offset as A's anchor. */
    private JointDef motor(Pose pose) {
        Node node = pose.node;
        if (Math.abs(number(node, "correctionFactor") - MotorJoint.CORRECTION) > 1e-6) {
            report.add(node, "the correction factor is taken as " + MotorJoint.CORRECTION);
        }
        double[] target = node.find("linearOffset") == null
                ? pose.anchorA
                : RubeValues.frame(pose.a).apply(vector(node, "linearOffset"));
        return limited(JointDef.of(JointType.MOTOR), node)
                .anchors(target[0], target[1], pose.b.x(), pose.b.y())
                .rest(0 - pose.angle);
    }

    private static JointDef limited(JointDef joint, Node node) {
        return joint.motor(0, number(node, "maxForce")).maxTorque(number(node, "maxTorque"));
    }
}
