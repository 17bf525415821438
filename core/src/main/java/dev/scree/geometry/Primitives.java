package dev.scree.geometry;

import dev.scree.internal.Trig;
import java.util.ArrayList;
import java.util.List;

/** The outlines and measures of the shapes that are made from a few numbers. */
final class Primitives {
    private static final int ELLIPSE_CORNERS = 64;
    private static final int HALF_CIRCLE_SIDES = 16;

    /** A link of a chain is twice this share of its length thick. */
    private static final double LINK = 1e-6;

    private static final double[] NO_CORNERS = {};

    private Primitives() {}

    static double[] outline(Shape.Kind kind, double width, double height) {
        double x = width / 2;
        double y = height / 2;
        return switch (kind) {
            case BOX -> new double[] {-x, -y, x, -y, x, y, -x, y};
            case ELLIPSE -> ellipse(x, y);
            case CAPSULE -> capsule(x, y);
            default -> NO_CORNERS;
        };
    }

    static double area(Shape.Kind kind, double width, double height) {
        double across = Math.min(width, height);
        return switch (kind) {
            case BOX -> width * height;
            case CAPSULE -> Math.PI / 4 * across * across + across * Math.abs(width - height);
            default -> Math.PI / 4 * width * height;
        };
    }

    /** A box and two half discs; {@code length} is that of the straight sides. */
    static double capsuleMoment(double radius, double length) {
        double box = 2 * radius * length * (4 * radius * radius + length * length) / 12;
        double ends = Math.PI * radius * radius * (radius * radius / 2 + length * length / 4);
        return box + ends + 4 * radius * radius * radius * length / 3;
    }

    static List<double[]> links(double[] points, boolean closed) {
        List<double[]> links = new ArrayList<>();
        for (int i = 0; i < points.length - (closed ? 0 : 2); i += 2) {
            double x0 = points[i];
            double y0 = points[i + 1];
            double x1 = points[(i + 2) % points.length];
            double y1 = points[(i + 3) % points.length];
            double leftX = LINK * (y0 - y1);
            double leftY = LINK * (x1 - x0);
            links.add(new double[] {
                x0 - leftX, y0 - leftY, x1 - leftX, y1 - leftY, x1 + leftX, y1 + leftY, x0 + leftX, y0 + leftY
            });
        }
        return links;
    }

    private static double[] ellipse(double halfWidth, double halfHeight) {
        double step = 2 * Math.PI / ELLIPSE_CORNERS;
        double sameArea = Math.sqrt(step / Trig.sin(step));
        double[] corners = new double[2 * ELLIPSE_CORNERS];
        for (int i = 0; i < ELLIPSE_CORNERS; i++) {
            corners[2 * i] = sameArea * halfWidth * Trig.cos((i + 0.5) * step);
            corners[2 * i + 1] = sameArea * halfHeight * Trig.sin((i + 0.5) * step);
        }
        return corners;
    }

    private static double[] capsule(double halfWidth, double halfHeight) {
        double radius = Math.min(halfWidth, halfHeight);
        double start = halfWidth > halfHeight ? -Math.PI / 2 : 0;
        int half = 2 * (HALF_CIRCLE_SIDES + 1);
        double[] corners = new double[2 * half];
        for (int i = 0; i <= HALF_CIRCLE_SIDES; i++) {
            double turn = start + Math.PI * i / HALF_CIRCLE_SIDES;
            corners[2 * i] = halfWidth - radius + radius * Trig.cos(turn);
            corners[2 * i + 1] = halfHeight - radius + radius * Trig.sin(turn);
            corners[half + 2 * i] = -corners[2 * i];
            corners[half + 2 * i + 1] = -corners[2 * i + 1];
        }
        return corners;
    }
}
