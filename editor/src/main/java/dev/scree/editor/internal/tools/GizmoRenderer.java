package dev.scree.editor.internal.tools;

import dev.scree.editor.internal.document.Shapes;
import dev.scree.geometry.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Lines and marks on the canvas. Places are in the world, sizes in window pixels, and colours are 0xRRGGBB. */
public interface GizmoRenderer {
    int CHOSEN = 0xf0b860;
    int PLAIN = 0xdfe5f0;
    int WRONG = 0xff5a4d;

    void line(double x0, double y0, double x1, double y1, int color);

    void dot(double x, double y, float radius, int color);

    default void outline(double[] points, boolean closed, int color) {
        for (int i = 0; i + (closed ? 0 : 2) < points.length; i += 2) {
            line(points[i], points[i + 1], points[(i + 2) % points.length], points[(i + 3) % points.length], color);
        }
    }

    default void shape(Shape shape, int color) {
        outline(Shapes.corners(shape), shape.kind() != Shape.Kind.CHAIN, color);
    }

    default void box(Envelope box, int color) {
        outline(
                new double[] {
                    box.getMinX(),
                    box.getMinY(),
                    box.getMaxX(),
                    box.getMinY(),
                    box.getMaxX(),
                    box.getMaxY(),
                    box.getMinX(),
                    box.getMaxY()
                },
                true,
                color);
    }

    /** An outline that is being made. Where it crosses itself it is red, with a mark at the crossing. */
    default void state(double[] points, boolean closed) {
        Coordinate crossing = Shapes.crossing(points, closed);
        outline(points, closed, crossing == null ? CHOSEN : WRONG);
        if (crossing != null) {
            dot(crossing.x, crossing.y, 8, WRONG);
            dot(crossing.x, crossing.y, 3, PLAIN);
        }
    }
}
