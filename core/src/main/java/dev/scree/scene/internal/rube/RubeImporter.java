package dev.scree.scene.internal.rube;

import static dev.scree.scene.internal.rube.RubeValues.number;
import static dev.scree.scene.internal.rube.RubeValues.points;
import static dev.scree.scene.internal.rube.RubeValues.vector;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.Filter;
import dev.scree.Material;
import dev.scree.Part;
import dev.scree.SpriteDef;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.scene.Marker;
import dev.scree.scene.Scene;
import dev.scree.scene.internal.ImportReport;
import dev.scree.scene.internal.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Makes a scene from the JSON that R.U.B.E. exports. Box2D's solver settings have no counterpart, and need none. */
public final class RubeImporter {
    private static final String WORLD_KEYS =
            "gravity allowSleep autoClearForces positionIterations velocityIterations stepsPerSecond"
                    + " warmStarting continuousPhysics subStepping collisionbitplanes customProperties body joint image";
    private static final String BODY_KEYS =
            "name path type position angle linearVelocity angularVelocity linearDamping angularDamping"
                    + " gravityScale fixedRotation allowSleep awake active bullet massData-mass massData-center massData-I fixture customProperties";
    private static final String FIXTURE_KEYS =
            "name path density friction restitution sensor filter-categoryBits filter-maskBits"
                    + " filter-groupIndex circle polygon chain loop edge customProperties";
    private static final BodyType[] TYPES = {BodyType.STATIC, BodyType.KINEMATIC, BodyType.DYNAMIC};

    /** Stands for a density of 0, which Box2D allows. */
    private static final double SLIGHT_DENSITY = 1e-4;

    /** Lets a joint hold a body that has no fixtures. It touches nothing. */
    private static final Part PLACEHOLDER = Part.of(Shape.disc(0.05)).withFilter(Filter.of(0, 0));

    private final Scene scene;
    private final ImportReport report;

    /** By their index in the file, with those that have no shape. */
    private final List<BodyDef> bodies = new ArrayList<>();

    private RubeImporter(Consumer<String> skipped) {
        scene = new Scene();
        report = new ImportReport(skipped);
    }

    public static Scene read(FileHandle file, Consumer<String> skipped) {
        Node world = RubeValues.readTree(file);
        if (world.find("metaworld") != null) {
            throw world.error("this is R.U.B.E.'s own project file; export the scene as JSON, and import that");
        }
        if (world.find("body") == null && world.find("stepsPerSecond") == null) {
            throw world.error("not an export of R.U.B.E.: it has no \"body\"");
        }
        RubeImporter importer = new RubeImporter(skipped);
        importer.readWorld(world);
        return importer.scene;
    }

    private void readWorld(Node world) {
        report.addUnknown(world, WORLD_KEYS);
        double[] gravity = vector(world, "gravity");
        scene.settings().gravity(gravity[0], gravity[1]).sleep(world.flag("allowSleep"));
        scene.properties().putAll(RubeValues.properties(world));
        Set<Integer> joined = new HashSet<>();
        world.withEach("joint", joint -> {
            joined.add(joint.refine(0, "bodyA", Node::integer));
            joined.add(joint.refine(0, "bodyB", Node::integer));
        });
        world.withEach("body", node -> bodies.add(node.checked(() -> body(node, joined.contains(bodies.size())))));
        new RubeJoints(bodies, scene, report).addAll(world);
        world.withEach("image", image -> report.attempt(image, () -> addSprite(image)));
    }

    private BodyDef body(Node node, boolean joined) {
        report.addUnknown(node, BODY_KEYS);
        double[] position = vector(node, "position");
        BodyDef body = BodyDef.of(TYPES[Checks.between("type", node.refine(0, "type", Node::integer), 0, 2)])
                .name(RubeValues.name(node))
                .at(position[0], position[1])
                .angle(number(node, "angle"))
                .linearDamping(number(node, "linearDamping"))
                .angularDamping(number(node, "angularDamping"))
                .gravityScale(node.refine(1.0, "gravityScale", RubeValues::number))
                .fixedRotation(node.flag("fixedRotation"))
                .canSleep(node.refine(true, "allowSleep", Node::flag))
                .enabled(node.refine(true, "active", Node::flag));
        if (body.type() != BodyType.STATIC) {
            double[] velocity = vector(node, "linearVelocity");
            body.velocity(velocity[0], velocity[1]).angularVelocity(number(node, "angularVelocity"));
        }

        RubeValues.properties(node).forEach(body::property);
        node.withEach("fixture", fixture -> report.attempt(fixture, () -> addPart(body, fixture)));
        if (body.parts().isEmpty() && !joined) {
            String name = Objects.toString(body.name(), "");
            scene.markers().add(new Marker(name, Marker.Kind.POINT, position, body.properties()));
            return body;
        }
        if (body.parts().isEmpty()) {
            body.part(PLACEHOLDER).fixedRotation(body.fixedRotation() || number(node, "massData-I") == 0);
        }
        if (body.type() == BodyType.DYNAMIC) {
            matchMass(body, node);
        }
        scene.bodies().add(body.check());
        return body;
    }

    private void addPart(BodyDef body, Node fixture) {
        report.addUnknown(fixture, FIXTURE_KEYS);
        Shape shape = shape(fixture);
        if (shape.area() == 0 && body.type() == BodyType.DYNAMIC) {
            throw new IllegalArgumentException("a dynamic body cannot have a chain or an edge");
        }
        double density = number(fixture, "density");
        double restitution = number(fixture, "restitution");
        if (restitution > 1) {
            report.add(fixture, "a restitution above 1 is taken as 1");
        }
        Material material = Material.of(
                density == 0 ? SLIGHT_DENSITY : density, number(fixture, "friction"), Math.min(1, restitution));
        int mask = fixture.refine(0xffff, "filter-maskBits", Node::integer);
        Filter filter = Filter.of(fixture.refine(1, "filter-categoryBits", Node::integer), mask == 0xffff ? -1 : mask)
                .withGroup(fixture.refine(0, "filter-groupIndex", Node::integer));
        String prefix = "part." + body.parts().size() + ".";
        body.part(Part.of(shape).withMaterial(material).withFilter(filter).withSensor(fixture.flag("sensor")));
        RubeValues.properties(fixture).forEach((key, value) -> body.property(prefix + key, value));
        // The editor names every fixture "fixture" and a number, which tells a game nothing.
        String name = RubeValues.name(fixture);
        if (name != null && !name.matches("fixture\\d*")) {
            body.property(prefix + "name", name);
        }
    }

    private static Shape shape(Node fixture) {
        for (Node shape : fixture.members()) {
            switch (shape.key()) {
                case "circle" -> {
                    double[] centre = vector(shape, "center");
                    return Shape.disc(number(shape, "radius")).moved(centre[0], centre[1]);
                }
                case "edge" -> {
                    double[] from = vector(shape, "vertex1");
                    double[] to = vector(shape, "vertex2");
                    return Shape.chain(from[0], from[1], to[0], to[1]);
                }
                case "polygon", "chain", "loop" -> {
                    return outline(shape.key(), points(shape, "vertices"));
                }
                default -> {}
            }
        }
        throw new IllegalArgumentException("the fixture has no shape");
    }

    /** A polygon of two corners is an edge, and a chain that ends where it began is a loop. */
    private static Shape outline(String kind, double[] points) {
        int last = points.length - 2;
        if (kind.equals("polygon") && points.length != 4) {
            return Shape.polygon(points);
        }
        if (last >= 6 && points[0] == points[last] && points[1] == points[last + 1]) {
            return Shape.loop(Arrays.copyOf(points, last));
        }
        return kind.equals("loop") ? Shape.loop(points) : Shape.chain(points);
    }

    /** Scales the densities to the mass that the file states. Box2D gives a body with no mass a mass of 1. */
    private void matchMass(BodyDef body, Node node) {
        List<Part> parts = body.parts();
        List<Part> heavy = new ArrayList<>(parts);
        if (!parts.stream().allMatch(Part::isSensor)) {
            heavy.removeIf(Part::isSensor);
        }
        double mass = 0;
        double area = 0;
        double momentX = 0;
        double momentY = 0;
        double inertia = 0;
        for (Part part : heavy) {
            Shape shape = part.shape();
            double own = part.material().density() * shape.area();
            mass += own;
            area += shape.area();
            momentX += own * shape.centroidX();
            momentY += own * shape.centroidY();
            inertia += part.material().density() * shape.polarMoment()
                    + own * (shape.centroidX() * shape.centroidX() + shape.centroidY() * shape.centroidY());
        }
        double stated = number(node, "massData-mass");
        boolean weightless = heavy.stream()
                .allMatch(part -> part.material().density() == SLIGHT_DENSITY || part.shape() == PLACEHOLDER.shape());
        double factor = stated > 0 ? stated / mass : weightless ? 1 / mass : 1;
        if (Math.abs(factor - 1) > 1e-4) {
            parts.replaceAll(part -> part.withMaterial(
                    part.material().withDensity(factor * part.material().density())));
            body.parts(parts);
        }
        double[] centre = vector(node, "massData-center");
        boolean shifted =
                StrictMath.hypot(centre[0] - momentX / mass, centre[1] - momentY / mass) > 0.01 * Math.sqrt(area);
        boolean otherInertia =
                !body.fixedRotation() && Math.abs(number(node, "massData-I") / (factor * inertia) - 1) > 0.01;
        if (stated > 0 && (shifted || otherInertia)) {
            report.add(
                    node,
                    "the centre of mass and the inertia follow from the solid shapes, and differ from those in the file");
        }
    }

    private void addSprite(Node image) {
        int index = image.refine(-1, "body", Node::integer);
        if (index < 0 || index >= bodies.size() || bodies.get(index).parts().isEmpty()) {
            throw new IllegalArgumentException("only an image on a body with fixtures can be a sprite");
        }
        BodyDef body = bodies.get(index);
        if (body.sprite() != null) {
            throw new IllegalArgumentException("a body has only one sprite");
        }
        double[] corners = points(image, "corners");
        Checks.between("the number of an image's corners", corners.length / 2, 4, 4);
        double width = StrictMath.hypot(corners[2] - corners[0], corners[3] - corners[1]);
        double height = StrictMath.hypot(corners[4] - corners[2], corners[5] - corners[3]);
        double[] centre = vector(image, "center");
        body.sprite(
                SpriteDef.of(image.get("file").text().replace('\\', '/'), image.flag("flip") ? -width : width, height)
                        .withPlace(centre[0], centre[1], number(image, "angle")));
        boolean tinted = image.refine(
                false, "colorTint", tint -> tint.items().stream().anyMatch(channel -> channel.number() != 255));
        if (tinted || image.refine(1.0, "opacity", RubeValues::number) != 1 || image.find("customProperties") != null) {
            report.add(image, "an image's opacity, tint and custom properties are not imported");
        }
    }
}
