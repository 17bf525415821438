package dev.scree.scene;

import dev.scree.Filter;
import dev.scree.GrainShape;
import dev.scree.GrainSizes;
import dev.scree.Grains;
import dev.scree.Material;
import dev.scree.Part;
import dev.scree.SpriteDef;
import dev.scree.geometry.Shape;
import dev.scree.internal.MaterialProperty;
import dev.scree.scene.internal.Node;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Makes shapes, materials, parts and grains from their trees. */
final class PartsReader {
    private static final String[] MATERIAL_KEYS = Stream.concat(
                    Stream.of(MaterialProperty.values()).map(property -> property.key),
                    Stream.of("color", "texture", "textureSize", "name", "frictionAgainst", "restitutionAgainst"))
            .toArray(String[]::new);

    private enum GrainKind {
        GRAVEL,
        DISCS,
        SHAPES
    }

    private static final List<String> KINDS =
            Arrays.asList("disc", "polygon", "box", "capsule", "ellipse", "chain", "loop");

    private final Map<String, Material> materials;

    PartsReader(Map<String, Material> materials) {
        this.materials = materials;
    }

    /** A material that another one names in a pair gets its key as its name, unless it states a name itself. */
    void readMaterials(Node all) {
        Set<String> known = new LinkedHashSet<>();
        Map<String, Node> partners = new LinkedHashMap<>();
        for (Node each : all.members()) {
            known.add(each.key());
            each.with("name", name -> known.add(name.text()));
            for (String key : Arrays.asList("frictionAgainst", "restitutionAgainst")) {
                each.with(key, rules -> rules.members().forEach(rule -> partners.put(rule.key(), rule)));
            }
        }
        partners.forEach((name, rule) -> {
            if (!known.contains(name)) {
                throw unknownMaterial(rule, name, known);
            }
        });
        for (Node each : all.members()) {
            Material material = withPairs(newMaterial(each), each);
            String name = each.refine(partners.containsKey(each.key()) ? each.key() : "", "name", Node::text);
            materials.put(each.key(), name.isEmpty() ? material : material.withName(name));
        }
    }

    private static Material withPairs(Material plain, Node node) {
        Material material = plain;
        for (Node rule : node.refine(Collections.<Node>emptyList(), "frictionAgainst", Node::members)) {
            Material before = material;
            material = rule.checked(() -> before.withFrictionAgainst(rule.key(), rule.number()));
        }
        for (Node rule : node.refine(Collections.<Node>emptyList(), "restitutionAgainst", Node::members)) {
            Material before = material;
            material = rule.checked(() -> before.withRestitutionAgainst(rule.key(), rule.number()));
        }
        return material;
    }

    private static SceneException unknownMaterial(Node place, String name, Set<String> known) {
        return place.error("no material is named \"" + name + "\"; the scene defines "
                + (known.isEmpty() ? "none" : String.join(", ", known)));
    }

    Part part(Node node) {
        Part shaped = Part.of(shape(node.withKeys(
                "disc",
                "polygon",
                "box",
                "capsule",
                "ellipse",
                "chain",
                "loop",
                "angle",
                "offset",
                "material",
                "filter",
                "sensor",
                "oneWay",
                "surfaceSpeed")));
        Part made = node.refine(shaped, "material", value -> shaped.withMaterial(material(value)));
        Part filtered = node.refine(made, "filter", value -> made.withFilter(filter(value)));
        return node.checked(() -> filtered.withSensor(node.flag("sensor"))
                .withOneWay(node.flag("oneWay"))
                .withSurfaceSpeed(node.number("surfaceSpeed", 0)));
    }

    static Shape region(Node owner) {
        return shape(owner.get("region").withKeys("disc", "polygon", "box", "capsule", "ellipse", "angle", "offset"));
    }

    static Filter filter(Node node) {
        node.withKeys("category", "mask", "group");
        return Filter.of(node.refine(1, "category", Node::integer), node.refine(-1, "mask", Node::integer))
                .withGroup(node.refine(0, "group", Node::integer));
    }

    Grains grains(Node node) {
        node.withKeys(
                "kind",
                "shapes",
                "diameter",
                "logNormal",
                "largeShare",
                "sieve",
                "corners",
                "minAspect",
                "material",
                "filter",
                "group",
                "layer",
                "seed");
        GrainKind kind = node.refine(
                node.find("shapes") == null ? GrainKind.GRAVEL : GrainKind.SHAPES,
                "kind",
                value -> value.choice(GrainKind.values()));
        Grains grains =
                switch (kind) {
                    case GRAVEL -> Grains.gravel(1, 1).withSizes(sizes(node));
                    case DISCS -> Grains.discs(1, 1).withSizes(sizes(node));
                    case SHAPES -> mix(node);
                };
        for (Node member : node.members()) {
            Grains before = grains;
            boolean ofGravel = member.key().equals("corners") || member.key().equals("minAspect");
            if ((ofGravel && kind != GrainKind.GRAVEL) || (member.key().equals("shapes") && kind != GrainKind.SHAPES)) {
                throw member.error((kind == GrainKind.GRAVEL ? "gravel has" : Node.nameOf(kind) + " have") + " no "
                        + member.key());
            }
            grains = member.isNull() ? grains : member.checked(() -> refine(before, member));
        }
        return grains;
    }

    private static Grains mix(Node node) {
        Node list = node.get("shapes");
        Grains mix = list.checked(() ->
                Grains.of(list.items().stream().map(PartsReader::grainShape).toArray(GrainShape[]::new)));
        boolean sized =
                Stream.of("diameter", "logNormal", "largeShare", "sieve").anyMatch(key -> node.find(key) != null);
        return sized ? mix.withSizes(sizes(node)) : mix;
    }

    private static GrainShape grainShape(Node node) {
        node.withKeys("disc", "polygon", "box", "capsule", "ellipse", "angle", "offset", "sprite", "weight");
        GrainShape plain = GrainShape.of(shape(node));
        GrainShape drawn = node.refine(plain, "sprite", value -> plain.withSprite(sprite(value)));
        return node.refine(drawn, "weight", value -> drawn.withWeight(value.number()));
    }

    private static GrainSizes sizes(Node grains) {
        Node sieve = grains.find("sieve");
        Node logNormal = grains.find("logNormal");
        Node largeShare = grains.find("largeShare");
        if (Stream.of(sieve, logNormal, largeShare).filter(Objects::nonNull).count() > 1) {
            throw grains.error("grains can have only one of sieve, logNormal and largeShare");
        }
        if (sieve != null) {
            if (grains.find("diameter") != null) {
                throw grains.get("diameter").error("a sieve curve gives the diameters, so leave this out");
            }
            return sieve.checked(() -> GrainSizes.sieve(sieve.points()));
        }
        Node limits = grains.get("diameter");
        GrainSizes even = limits.checked(() -> GrainSizes.uniform(limits.x(), limits.y()));
        if (logNormal != null) {
            logNormal.withKeys("median", "sigma");
            return logNormal.checked(() -> GrainSizes.logNormal(
                    limits.x(),
                    limits.y(),
                    logNormal.get("median").number(),
                    logNormal.get("sigma").number()));
        }
        return grains.refine(even, "largeShare", share -> GrainSizes.twoSizes(limits.x(), limits.y(), share.number()));
    }

    static SpriteDef sprite(Node node) {
        Node size = node.withKeys("image", "size", "offset", "angle", "region").get("size");
        Node offset = node.refine(Node.numbers(0, 0), "offset", value -> value);
        SpriteDef sprite = SpriteDef.of(node.get("image").text(), size.x(), size.y())
                .withPlace(offset.x(), offset.y(), node.number("angle", 0));
        return node.refine(sprite, "region", value -> {
            List<Node> region = value.tuple(4);
            return sprite.withRegion(
                    region.get(0).integer(),
                    region.get(1).integer(),
                    region.get(2).integer(),
                    region.get(3).integer());
        });
    }

    Material material(Node name) {
        Material material = materials.get(name.text());
        if (material == null) {
            throw unknownMaterial(name, name.text(), materials.keySet());
        }
        return material;
    }

    static Material newMaterial(Node node) {
        node.withKeys(MATERIAL_KEYS);
        Material plain = node.checked(() -> {
            Material material = Material.DEFAULT;
            for (MaterialProperty property : MaterialProperty.values()) {
                material = material.with(property.key, node.number(property.key, property.defaultValue));
            }
            return material;
        });
        Material colored = node.refine(plain, "color", value -> plain.withColor(color(value)));
        return node.refine(
                colored, "texture", value -> colored.withTexture(value.text(), node.number("textureSize", 1)));
    }

    private static int color(Node node) {
        if (!node.text().matches("#[0-9a-fA-F]{6}")) {
            throw node.error("expected a colour like \"#e0b878\", but found \"" + node.text() + "\"");
        }
        return Integer.parseInt(node.text().substring(1), 16);
    }

    private static Shape shape(Node node) {
        Node outline = null;
        int outlines = 0;
        for (Node member : node.members()) {
            if (KINDS.contains(member.key()) && !member.isNull()) {
                outline = member;
                outlines++;
            }
        }
        if (outline == null || outlines > 1) {
            throw node.error("a shape needs exactly one of " + String.join(", ", KINDS));
        }
        Shape plain = outline(outline);
        Shape turned = node.refine(plain, "angle", value -> plain.turned(value.number()));
        return node.refine(turned, "offset", value -> turned.moved(value.x(), value.y()));
    }

    private static Shape outline(Node node) {
        return node.checked(() -> switch (node.key()) {
            case "disc" -> Shape.disc(node.number());
            case "box" -> Shape.box(node.x(), node.y());
            case "capsule" -> Shape.capsule(node.x(), node.y());
            case "ellipse" -> Shape.ellipse(node.x(), node.y());
            case "chain" -> Shape.chain(node.points());
            case "loop" -> Shape.loop(node.points());
            default -> Shape.polygon(node.points());
        });
    }

    private Grains refine(Grains grains, Node value) {
        return switch (value.key()) {
            case "corners" ->
                grains.withCorners(
                        value.tuple(2).get(0).integer(), value.tuple(2).get(1).integer());
            case "minAspect" -> grains.withMinAspect(value.number());
            case "filter" -> grains.withFilter(filter(value));
            case "group" -> grains.withGroup(value.text());
            case "layer" -> grains.withLayer(value.integer());
            case "seed" -> grains.withSeed(value.whole());
            case "material" ->
                value.isText()
                        ? grains.withMaterials(material(value))
                        : grains.withMaterials(
                                value.items().stream().map(this::material).toArray(Material[]::new));
            default -> grains;
        };
    }
}
