package dev.scree.scene.internal.tiled;

import dev.scree.geometry.Shape;
import dev.scree.scene.internal.Transform;
import java.util.Arrays;

/** Turns Tiled's objects into shapes. */
final class TiledShapes {
    private TiledShapes() {}

    /** Before Tiled had points, a rectangle of no size served as one. */
    static boolean isPoint(TiledElement object) {
        return object.find("point") != null
                || (!object.hasShapeElement() && object.number("width") == 0 && object.number("height") == 0);
    }

    /** A rectangle with its top left at the origin of {@code frame}, which must not be turned but by quarters. */
    static Shape box(double width, double height, Transform frame) {
        Transform middle = frame.shift(width / 2, height / 2);
        return Shape.box(
                        Math.abs(middle.xx * width + middle.yx * height),
                        Math.abs(middle.xy * width + middle.yy * height))
                .moved(middle.x, middle.y);
    }

    /**
     * The shape of an object.
     *
     * @param frame from the object's own pixels, before its rotation, to the body's frame
     * @throws IllegalArgumentException if the object has no shape that a body can have; the message says why
     */
    static Shape of(TiledElement object, Transform frame) {
        if (object.find("text") != null) {
            throw new IllegalArgumentException("text has no shape");
        }
        if (isPoint(object) || !object.string("gid").isEmpty()) {
            throw new IllegalArgumentException("a point or a tile cannot be a collision shape");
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
