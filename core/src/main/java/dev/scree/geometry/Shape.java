package dev.scree.geometry;

import dev.scree.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A disc or a simple polygon in a body's frame. Immutable, so bodies may share one. Lengths are in world units. */
public final class Shape {
    private static final double[] NO_CORNERS = {};

    /** x and y of each corner, counter-clockwise. */
    private final double[] corners;

    private final double radius;
    private final double centroidX;
    private final double centroidY;
    private final double area;

    /** Null if the shape is convex itself. */
    private final @Nullable List<Shape> parts;

    private Shape(double radius, double x, double y) {
        corners = NO_CORNERS;
        this.radius = Checks.positive("radius", radius);
        centroidX = Checks.finite("x", x);
        centroidY = Checks.finite("y", y);
        area = Checks.positive("area", Math.PI * radius * radius);
        parts = null;
    }

    private Shape(double[] corners, boolean convex) {
        this.corners = corners;
        radius = 0;
        area = Checks.positive("area", Outlines.signedArea(corners));
        double momentX = 0;
        double momentY = 0;
        for (int i = 1; i + 1 < cornerCount(); i++) {
            double triangle = Outlines.turn(corners, 0, i, i + 1) / 2;
            momentX += triangle * (cornerX(i) + cornerX(i + 1) - 2 * cornerX(0)) / 3;
            momentY += triangle * (cornerY(i) + cornerY(i + 1) - 2 * cornerY(0)) / 3;
        }
        centroidX = cornerX(0) + momentX / area;
        centroidY = cornerY(0) + momentY / area;
        parts = convex ? null : split(corners);
    }

    /** A disc centred on the origin. */
    public static Shape disc(double radius) {
        return new Shape(radius, 0, 0);
    }

    /** A rectangle centred on the origin. */
    public static Shape box(double width, double height) {
        double x = Checks.positive("width", width) / 2;
        double y = Checks.positive("height", height) / 2;
        return new Shape(new double[] {-x, -y, x, -y, x, y, -x, y}, true);
    }

    /**
     * A polygon from x and y of each corner, in either winding, convex or not. Repeated and collinear corners are
     * dropped.
     *
     * @throws IllegalArgumentException if the outline crosses itself or has no area
     */
    public static Shape polygon(double... outline) {
        double[] corners = Outlines.clean(outline);
        return new Shape(corners, Outlines.isConvex(corners));
    }

    /** As {@link #polygon(double...)}, from vertices as LibGDX keeps them. */
    public static Shape polygon(float[] outline) {
        double[] wide = new double[outline.length];
        Arrays.setAll(wide, i -> outline[i]);
        return polygon(wide);
    }

    /** A copy, shifted by (x, y). */
    public Shape moved(double x, double y) {
        Checks.finite("x", x);
        Checks.finite("y", y);
        if (isDisc()) {
            return new Shape(radius, centroidX + x, centroidY + y);
        }
        double[] shifted = new double[corners.length];
        Arrays.setAll(shifted, i -> corners[i] + (i % 2 == 0 ? x : y));
        return new Shape(shifted, isConvex());
    }

    public boolean isDisc() {
        return corners.length == 0;
    }

    public boolean isConvex() {
        return parts == null;
    }

    /** The radius of a disc; 0 for a polygon. */
    public double radius() {
        return radius;
    }

    /** The number of corners, which run counter-clockwise; 0 for a disc. */
    public int cornerCount() {
        return corners.length / 2;
    }

    public double cornerX(int corner) {
        return corners[2 * corner];
    }

    public double cornerY(int corner) {
        return corners[2 * corner + 1];
    }

    public double area() {
        return area;
    }

    public double centroidX() {
        return centroidX;
    }

    public double centroidY() {
        return centroidY;
    }

    public double perimeter() {
        double sum = 2 * Math.PI * radius;
        for (int i = 0, before = cornerCount() - 1; i < cornerCount(); before = i++) {
            double dx = cornerX(i) - cornerX(before);
            double dy = cornerY(i) - cornerY(before);
            sum += Math.sqrt(dx * dx + dy * dy);
        }
        return sum;
    }

    /** The moment of inertia about the centroid at a density of 1, in length^4. */
    public double polarMoment() {
        double sum = area * radius * radius / 2;
        for (int i = 0, before = cornerCount() - 1; i < cornerCount(); before = i++) {
            double ax = cornerX(before) - centroidX;
            double ay = cornerY(before) - centroidY;
            double bx = cornerX(i) - centroidX;
            double by = cornerY(i) - centroidY;
            sum += (ax * by - ay * bx) * (ax * ax + ax * bx + bx * bx + ay * ay + ay * by + by * by) / 12;
        }
        return sum;
    }

    /** The distance from a point to the outline, negative inside the shape. */
    public double distanceTo(double x, double y) {
        if (isDisc()) {
            return Math.sqrt((x - centroidX) * (x - centroidX) + (y - centroidY) * (y - centroidY)) - radius;
        }
        return Outlines.signedDistance(corners, x, y);
    }

    /** Convex shapes that together cover this one exactly: just itself, if it is convex. */
    public List<Shape> convexParts() {
        return parts == null ? Collections.singletonList(this) : parts;
    }

    private static List<Shape> split(double[] corners) {
        List<Shape> parts = new ArrayList<>();
        for (double[] part : ConvexParts.of(corners)) {
            parts.add(new Shape(part, true));
        }
        return Collections.unmodifiableList(parts);
    }
}
