package dev.scree.scene.internal.tiled;

import dev.scree.BodyType;
import dev.scree.Grains;
import dev.scree.Material;
import dev.scree.Part;
import dev.scree.geometry.Shape;
import dev.scree.internal.MaterialProperty;
import dev.scree.scene.internal.ImportReport;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The custom properties that have a physical meaning. A game may use the same names for things of its own, so a value
 * that does not fit is reported and the default holds.
 */
final class TiledPhysics {
    static final List<String> PART_KEYS =
            Arrays.asList("density", "friction", "restitution", "sensor", "oneWay", "surfaceSpeed");

    static final List<String> GROUND_KEYS = Arrays.asList(
            "density",
            "friction",
            "restitution",
            "rollingResistance",
            "cohesion",
            "strength",
            "color",
            "texture",
            "textureSize",
            "grainSize",
            "group");

    /** How far the diameters of a ground's grains stray from their mean, as a share of it. */
    private static final double SPREAD = 0.2;

    private static final int WALL_COLOR = 0x4a5972;

    final Map<String, String> properties;
    private final TiledElement owner;
    private final TiledReport report;

    TiledPhysics(TiledElement owner, Map<String, String> properties, TiledReport report) {
        this.owner = owner;
        this.properties = properties;
        this.report = report;
    }

    BodyType type() {
        String type = word("body", "static");
        if (type.matches("static|kinematic|dynamic")) {
            return BodyType.valueOf(type.toUpperCase(Locale.ROOT));
        }
        refuse("body", "static, kinematic, dynamic or ground");
        return BodyType.STATIC;
    }

    boolean isGround() {
        return word("body", "").equals("ground");
    }

    boolean flag(String name) {
        String value = word(name, "false");
        if (!value.matches("true|false|1|0")) {
            refuse(name, "true or false");
        }
        return value.matches("true|1");
    }

    double number(String name, double otherwise) {
        String value = properties.get(name);
        if (value != null && !TiledElement.isNumber(value)) {
            refuse(name, "a number");
            return otherwise;
        }
        return value == null ? otherwise : Double.parseDouble(value);
    }

    Part part(Shape shape, BodyType type) {
        Material material = Material.DEFAULT.withColor(type == BodyType.DYNAMIC ? Material.WOOD.color() : WALL_COLOR);
        for (MaterialProperty property : MaterialProperty.values()) {
            // Box2D's users give walls a density of 0, which means nothing for a body that does not fall.
            boolean weightless =
                    property == MaterialProperty.DENSITY && type != BodyType.DYNAMIC && number("density", 1) == 0;
            if (property.usage == MaterialProperty.Usage.BASIC && !weightless) {
                material = with(material, property);
            }
        }
        return Part.of(shape)
                .withMaterial(material)
                .withSensor(flag("sensor"))
                .withOneWay(flag("oneWay"))
                .withSurfaceSpeed(number("surfaceSpeed", 0));
    }

    /** What ground breaks into. Lengths are in the map's pixels, and by default a tile is four grains wide. */
    Grains grains(double tileWidth, double scale) {
        Material material = Material.DEFAULT.withColor(color());
        for (MaterialProperty property : MaterialProperty.values()) {
            material = GROUND_KEYS.contains(property.key) ? with(material, property) : material;
        }
        String texture = properties.getOrDefault("texture", "");
        if (!texture.isEmpty()) {
            material = material.withTexture(texture, scale * positive("textureSize", tileWidth));
        }
        double size = scale * positive("grainSize", tileWidth / 4);
        return Grains.gravel((1 - SPREAD) * size, (1 + SPREAD) * size)
                .withMaterials(material)
                .withGroup(properties.getOrDefault("group", Grains.DEFAULT_GROUP));
    }

    /** Tiled writes a colour as {@code #aarrggbb}, and one that is not set as nothing. */
    private int color() {
        String color = word("color", "");
        if (color.matches("#([0-9a-f]{2})?[0-9a-f]{6}")) {
            return Integer.parseInt(color.substring(color.length() - 6), 16);
        }
        if (!color.isEmpty()) {
            refuse("color", "a colour");
        }
        return Material.DEFAULT.color();
    }

    private double positive(String name, double otherwise) {
        double value = number(name, otherwise);
        if (value <= 0) {
            refuse(name, "greater than 0");
        }
        return value > 0 ? value : otherwise;
    }

    private Material with(Material material, MaterialProperty property) {
        try {
            return material.with(property.key, number(property.key, material.get(property.key)));
        } catch (IllegalArgumentException e) {
            report.add(owner, e.getMessage() + ", so the default is used");
            return material;
        }
    }

    private String word(String name, String otherwise) {
        return properties.getOrDefault(name, otherwise).trim().toLowerCase(Locale.ROOT);
    }

    private void refuse(String name, String expected) {
        report.add(
                owner,
                "the property \"" + name + "\" has no effect, because it is "
                        + ImportReport.quote(properties.getOrDefault(name, "")) + " and not " + expected);
    }
}
