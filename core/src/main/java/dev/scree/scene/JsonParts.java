package dev.scree.scene;

import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.EmitterDef;
import dev.scree.Grains;
import dev.scree.Material;
import dev.scree.geometry.Shape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the things in a scene from their JSON values. */
final class JsonParts {
    private final Map<String, Material> materials = new LinkedHashMap<>();

    JsonParts(Node root) {
        root.with("materials", all -> all.members().forEach(each -> materials.put(each.key(), newMaterial(each))));
    }

    BodyDef body(Node node) {
        node.withKeys("name", "type", "material", "position", "angle", "velocity", "angularVelocity", "shapes");
        Node type = node.find("type");
        BodyDef body = BodyDef.of(type == null ? BodyType.DYNAMIC : type.choice(BodyType.values()));
        node.with("name", value -> body.name(value.text()));
        node.with("material", value -> body.material(material(value)));
        node.with("position", value -> body.at(value.x(), value.y()));
        node.with("angle", value -> body.angle(value.number()));
        node.with("velocity", value -> body.velocity(value.x(), value.y()));
        node.with("angularVelocity", value -> body.angularVelocity(value.number()));
        Node shapes = node.get("shapes");
        if (shapes.items().isEmpty()) {
            throw shapes.error("a body needs at least one shape");
        }
        for (Node item : shapes.items()) {
            Shape shape = shape(item.withKeys("disc", "polygon", "box", "offset", "material"));
            Node material = item.find("material");
            if (material == null) {
                body.shape(shape);
            } else {
                body.shape(shape, material(material));
            }
        }
        return body;
    }

    Fill fill(Node node) {
        node.withKeys("region", "grains", "limit");
        Node limit = node.find("limit");
        int most = limit == null ? Integer.MAX_VALUE : limit.integer();
        return node.checked(() -> new Fill(region(node), grains(node.get("grains")), most));
    }

    EmitterDef emitter(Node node) {
        node.withKeys("grains", "rate", "position", "mouth", "velocity", "limit");
        Grains grains = grains(node.get("grains"));
        Node rate = node.get("rate");
        EmitterDef emitter = rate.checked(() -> EmitterDef.of(grains, rate.number()));
        node.with("position", value -> emitter.at(value.x(), value.y()));
        node.with("mouth", value -> emitter.mouth(value.x(), value.y()));
        node.with("velocity", value -> emitter.velocity(value.x(), value.y()));
        node.with("limit", value -> emitter.limit(value.integer()));
        return emitter;
    }

    static Shape sink(Node node) {
        return region(node.withKeys("region"));
    }

    private static Shape region(Node owner) {
        return shape(owner.get("region").withKeys("disc", "polygon", "box", "offset"));
    }

    private static Shape shape(Node node) {
        Node disc = node.find("disc");
        Node box = node.find("box");
        Node polygon = node.find("polygon");
        Shape shape;
        if (disc != null && box == null && polygon == null) {
            shape = disc.checked(() -> Shape.disc(disc.number()));
        } else if (box != null && disc == null && polygon == null) {
            shape = box.checked(() -> Shape.box(box.x(), box.y()));
        } else if (polygon != null && disc == null && box == null) {
            shape = polygon.checked(() -> Shape.polygon(outline(polygon.items())));
        } else {
            throw node.error("a shape needs exactly one of \"disc\", \"polygon\" and \"box\"");
        }
        Node offset = node.find("offset");
        return offset == null ? shape : offset.checked(() -> shape.moved(offset.x(), offset.y()));
    }

    private static double[] outline(List<Node> corners) {
        double[] outline = new double[2 * corners.size()];
        for (int i = 0; i < corners.size(); i++) {
            outline[2 * i] = corners.get(i).x();
            outline[2 * i + 1] = corners.get(i).y();
        }
        return outline;
    }

    private enum Kind {
        GRAVEL,
        DISCS
    }

    private Grains grains(Node node) {
        node.withKeys("kind", "diameter", "corners", "minAspect", "material", "seed");
        Node kind = node.find("kind");
        boolean discs = kind != null && kind.choice(Kind.values()) == Kind.DISCS;
        Node size = node.get("diameter");
        Grains grains =
                size.checked(() -> discs ? Grains.discs(size.x(), size.y()) : Grains.gravel(size.x(), size.y()));
        for (Node member : node.members()) {
            Grains before = grains;
            if (discs && (member.key().equals("corners") || member.key().equals("minAspect"))) {
                throw member.error("discs have no " + member.key());
            }
            grains = member.checked(() -> refine(before, member));
        }
        return grains;
    }

    private Grains refine(Grains grains, Node value) {
        return switch (value.key()) {
            case "corners" ->
                grains.withCorners(
                        value.tuple(2).get(0).integer(), value.tuple(2).get(1).integer());
            case "minAspect" -> grains.withMinAspect(value.number());
            case "seed" -> grains.withSeed(value.whole());
            case "material" ->
                value.isText()
                        ? grains.withMaterials(material(value))
                        : grains.withMaterials(
                                value.items().stream().map(this::material).toArray(Material[]::new));
            default -> grains;
        };
    }

    private Material material(Node name) {
        Material material = materials.get(name.text());
        if (material == null) {
            String known = materials.isEmpty() ? "none" : String.join(", ", materials.keySet());
            throw name.error("no material is named \"" + name.text() + "\"; the scene defines " + known);
        }
        return material;
    }

    private static Material newMaterial(Node node) {
        node.withKeys("density", "friction", "restitution", "color");
        Material material = node.checked(() -> Material.of(
                node.number("density", Material.DEFAULT.density()),
                node.number("friction", Material.DEFAULT.friction()),
                node.number("restitution", Material.DEFAULT.restitution())));
        Node color = node.find("color");
        if (color == null) {
            return material;
        }
        if (!color.text().matches("#[0-9a-fA-F]{6}")) {
            throw color.error("expected a colour like \"#e0b878\", but found \"" + color.text() + "\"");
        }
        return material.withColor(Integer.parseInt(color.text().substring(1), 16));
    }
}
