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
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Makes the trees of shapes, materials, parts, sprites and grains. Materials that the scene does not name get a name. */
final class PartsWriter {
    private final Map<String, Material> materials;
    private final UnaryOperator<String> imagePath;

    /** Two names may stand for equal materials, so the very object is looked for first. */
    private final IdentityHashMap<Material, String> names = new IdentityHashMap<>();

    private final Map<Material, String> namesOfEqual = new HashMap<>();

    PartsWriter(Scene scene, UnaryOperator<String> imagePath) {
        this.imagePath = imagePath;
        materials = new LinkedHashMap<>(scene.materials());
        materials.forEach((name, material) -> {
            names.putIfAbsent(material, name);
            namesOfEqual.putIfAbsent(material, name);
        });
        SceneAssets.forEachMaterial(scene, this::name);
    }

    Node materials() {
        Set<String> partners = new TreeSet<>();
        Set<String> known = new HashSet<>(materials.keySet());
        for (Material material : materials.values()) {
            partners.addAll(material.frictionAgainst().keySet());
            partners.addAll(material.restitutionAgainst().keySet());
            known.add(Objects.toString(material.name(), ""));
        }
        Node all = Node.object();
        materials.forEach((key, material) -> all.put(
                key,
                material(material)
                        .put("name", Objects.toString(material.name(), ""), partners.contains(key) ? key : "")));
        // A reader refuses a pair with an unknown material, for that is usually a misspelling.
        partners.removeAll(known);
        partners.forEach(absent -> all.put(absent, Node.object()));
        return all;
    }

    String name(Material material) {
        String known = names.get(material);
        return known != null ? known : namesOfEqual.computeIfAbsent(material, this::assignName);
    }

    /** The body itself states the material and the filter of its {@code first} part. */
    Node part(Part part, Part first) {
        Node node = shape(part.shape()).put("material", name(part.material()), name(first.material()));
        if (!part.filter().equals(first.filter())) {
            node.put("filter", filter(part.filter()));
        }
        return node.put("sensor", part.isSensor(), false)
                .put("oneWay", part.isOneWay(), false)
                .put("surfaceSpeed", part.surfaceSpeed(), 0.0);
    }

    static Node shape(Shape shape) {
        String kind = Node.nameOf(shape.kind());
        if (shape.width() == 0) {
            Node corners = Node.list();
            for (int i = 0; i < shape.cornerCount(); i++) {
                corners.add(Node.numbers(shape.cornerX(i), shape.cornerY(i)));
            }
            return Node.object().put(kind, corners);
        }
        return Node.object()
                .put(kind, shape.isDisc() ? Node.scalar(shape.radius()) : Node.numbers(shape.width(), shape.height()))
                .put("angle", shape.angle() + 0.0, 0.0)
                .putPair("offset", shape.centroidX() + 0.0, shape.centroidY() + 0.0);
    }

    static Node filter(Filter filter) {
        return Node.object()
                .put("category", filter.category(), 1)
                .put("mask", filter.mask(), -1)
                .put("group", filter.group(), 0);
    }

    Node sprite(SpriteDef sprite) {
        Node node = Node.object()
                .put("image", imagePath.apply(sprite.image()), null)
                .put("size", Node.numbers(sprite.width(), sprite.height()))
                .putPair("offset", sprite.x(), sprite.y())
                .put("angle", sprite.angle(), 0.0);
        return sprite.regionWidth() == 0
                ? node
                : node.put(
                        "region",
                        Node.numbers(
                                sprite.regionLeft(), sprite.regionTop(), sprite.regionWidth(), sprite.regionHeight()));
    }

    Node grains(Grains grains) {
        Node shapes = Node.list();
        grains.shapes().forEach(shape -> shapes.add(grainShape(shape)));
        boolean discs = grains.maxCorners() == 0 && grains.shapes().isEmpty();
        Node node = putSizes(
                Node.object().put("kind", discs ? "discs" : null, null).putSome("shapes", shapes), grains.sizes());
        if (grains.maxCorners() > 0) {
            node.put("corners", Node.numbers(grains.minCorners(), grains.maxCorners()))
                    .put("minAspect", grains.minAspect(), null);
        }
        Node choices = Node.list();
        grains.materials().forEach(material -> choices.add(Node.scalar(name(material))));
        return node.put("material", choices)
                .putSome("filter", filter(grains.filter()))
                .put("group", grains.group(), Grains.DEFAULT_GROUP)
                .put("layer", grains.layer(), 0)
                .put("seed", grains.seed(), 0L);
    }

    private Node grainShape(GrainShape shape) {
        SpriteDef sprite = shape.sprite();
        Node node = shape(shape.outline()).put("weight", shape.weight(), 1.0);
        return sprite == null ? node : node.put("sprite", sprite(sprite));
    }

    private static Node putSizes(Node grains, GrainSizes sizes) {
        double[] given = sizes.parameters();
        Node limits = Node.numbers(sizes.minDiameter(), sizes.maxDiameter());
        return switch (sizes.kind()) {
            case UNIFORM -> grains.put("diameter", limits);
            case TWO_SIZES -> grains.put("diameter", limits).put("largeShare", given[0], null);
            case LOG_NORMAL ->
                grains.put("diameter", limits)
                        .put(
                                "logNormal",
                                Node.object().put("median", given[0], null).put("sigma", given[1], null));
            case SIEVE -> {
                Node curve = Node.list();
                for (int i = 0; i < given.length; i += 2) {
                    curve.add(Node.numbers(given[i], given[i + 1]));
                }
                yield grains.put("sieve", curve);
            }
        };
    }

    private Node material(Material material) {
        String texture = material.texture();
        Node node = Node.object();
        for (MaterialProperty property : MaterialProperty.values()) {
            boolean always = property.usage == MaterialProperty.Usage.BASIC;
            node.put(property.key, material.get(property.key), always ? null : property.defaultValue);
        }
        return node.put(
                        "color",
                        "#" + Integer.toHexString(0x1000000 | material.color()).substring(1),
                        null)
                .put("texture", texture == null ? null : imagePath.apply(texture), null)
                .put("textureSize", material.textureSize(), 0.0)
                .putSome("frictionAgainst", rules(material.frictionAgainst()))
                .putSome("restitutionAgainst", rules(material.restitutionAgainst()));
    }

    private static Node rules(Map<String, Double> byName) {
        Node node = Node.object();
        byName.forEach((name, value) -> node.put(name, value, null));
        return node;
    }

    private String assignName(Material material) {
        String own = material.name();
        if (own != null && materials.putIfAbsent(own, material) == null) {
            return own;
        }
        int number = materials.size() + 1;
        while (materials.putIfAbsent("material" + number, material) != null) {
            number++;
        }
        return "material" + number;
    }
}
