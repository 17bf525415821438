package dev.scree.scene;

import dev.scree.Material;
import dev.scree.Part;
import dev.scree.geometry.Shape;
import dev.scree.internal.MaterialProperty;
import java.util.Arrays;
import java.util.Map;

/** Turns Tiled's objects into parts. */
final class TiledShapes {
    private TiledShapes() {}

    /**
     * @param frame from the object's own pixels, before its rotation, to the body's frame
     * @throws IllegalArgumentException if the object has no shape that a body can have; the message says why
     */
    static Part part(TiledElement object, Transform frame, Map<String, String> properties) {
        Material material = Material.DEFAULT.withColor(
                properties.getOrDefault("body", "static").equals("dynamic") ? Material.WOOD.color() : 0x4a5972);
        for (MaterialProperty property : MaterialProperty.values()) {
            if (property.usage == MaterialProperty.Usage.BASIC) {
                material = material.with(property.key, number(object, properties, property.key, property.defaultValue));
            }
        }
        return Part.of(shape(object, frame))
                .withMaterial(material)
                .withSensor(Boolean.parseBoolean(properties.get("sensor")))
                .withOneWay(Boolean.parseBoolean(properties.get("oneWay")))
                .withSurfaceSpeed(number(object, properties, "surfaceSpeed", 0));
    }

    private static double number(TiledElement object, Map<String, String> properties, String name, double otherwise) {
        String value = properties.get(name);
        return value == null ? otherwise : object.parse(name, value);
    }

    private static Shape shape(TiledElement object, Transform frame) {
        if (object.find("point") != null || object.find("text") != null) {
            throw new IllegalArgumentException((object.find("text") == null ? "a point" : "text") + " has no shape");
        }
        TiledElement polygon = object.find("polygon");
        if (polygon != null) {
            return Shape.polygon(frame.apply(points(polygon)));
        }
        TiledElement polyline = object.find("polyline");
        if (polyline != null) {
            return Shape.chain(frame.apply(points(polyline)));
        }
        double width = object.number("width");
        double height = object.number("height");
        Transform middle = frame.shift(width / 2, height / 2);
        double alongX = Math.sqrt(middle.xx * middle.xx + middle.xy * middle.xy);
        double alongY = Math.sqrt(middle.yx * middle.yx + middle.yy * middle.yy);
        if (Math.abs(middle.xx * middle.yx + middle.xy * middle.yy) > 1e-9 * alongX * alongY) {
            // A turned shape in a stretched tile is sheared. The nudge keeps a circle from being a disc, which has no
            // corners.
            return Shape.polygon(middle.apply(corners(primitive(object, width * (1 + 1e-6), height))));
        }
        boolean upright = middle.xy == 0;
        boolean lying = middle.xx == 0;
        Shape shape = lying
                ? primitive(object, alongY * height, alongX * width)
                : primitive(object, alongX * width, alongY * height);
        return (upright || lying ? shape : shape.turned(StrictMath.atan2(middle.xy, middle.xx)))
                .moved(middle.x, middle.y);
    }

    private static Shape primitive(TiledElement object, double width, double height) {
        if (object.find("ellipse") != null) {
            return Shape.ellipse(width, height);
        }
        return object.find("capsule") != null ? Shape.capsule(width, height) : Shape.box(width, height);
    }

    private static double[] corners(Shape shape) {
        double[] corners = new double[2 * shape.cornerCount()];
        Arrays.setAll(corners, i -> i % 2 == 0 ? shape.cornerX(i / 2) : shape.cornerY(i / 2));
        return corners;
    }

    private static double[] points(TiledElement outline) {
        String text = outline.string("points").trim();
        double[] points = text.isEmpty()
                ? new double[0]
                : Arrays.stream(text.split("[,\\s]+", -1))
                        .mapToDouble(value -> outline.parse("each point", value))
                        .toArray();
        if (points.length % 2 != 0) {
            throw outline.error("each point needs an x and a y");
        }
        return points;
    }
}
