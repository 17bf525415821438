package dev.scree.render.internal;

import dev.scree.geometry.Shape;
import java.util.List;

/** Turns shapes into triangles, lit from the upper left. */
final class Figures {
    private static final float LIGHT_X = -0.08f;
    private static final float LIGHT_Y = 0.17f;

    /** An outline fades over its last pixel, so figures are drawn larger by this many, lest small ones look dim. */
    private static final float FEATHER = 0.35f;

    /** A polygon with more corners than this is drawn as a solid: its fan would not fit into one batch. */
    private static final int MOST_PEBBLE_CORNERS = 1024;

    /** The size of a pixel in world units. */
    float pixel;

    private final Triangles triangles;
    private float originX;
    private float originY;
    private float cos;
    private float sin;

    Figures(Triangles triangles) {
        this.triangles = triangles;
    }

    static boolean isPebble(Shape shape) {
        return shape.isConvex() && shape.cornerCount() <= MOST_PEBBLE_CORNERS;
    }

    /** Sets the frame of the shapes that follow. */
    void place(float x, float y, float cos, float sin) {
        originX = x;
        originY = y;
        this.cos = cos;
        this.sin = sin;
    }

    /** A convex shape, shaded like a rounded stone. */
    void pebble(Shape shape, int rgb) {
        float x = x(shape.centroidX(), shape.centroidY());
        float y = y(shape.centroidX(), shape.centroidY());
        if (shape.isDisc()) {
            disc(x, y, (float) shape.radius() + FEATHER * pixel, rgb, 1);
            return;
        }
        int corners = shape.cornerCount();
        float radius = (float) Math.sqrt(shape.area() / Math.PI);
        float pixels = radius / pixel + FEATHER;
        float grown = pixels * pixel / radius;
        int middle = triangles.begin(corners + 1);
        triangles.vertex(x, y, Palette.shade(rgb, 1.06f), 0, 0, pixels);
        for (int i = 0; i < corners; i++) {
            float dx = x(shape.cornerX(i), shape.cornerY(i)) - x;
            float dy = y(shape.cornerX(i), shape.cornerY(i)) - y;
            float lit = (LIGHT_X * dx + LIGHT_Y * dy) / radius;
            triangles.vertex(
                    x + grown * dx, y + grown * dy, Palette.shade(rgb, 0.94f + Math.max(-0.3f, lit)), 1, 0, pixels);
            triangles.triangle(middle, middle + 1 + i, i + 1 == corners ? middle + 1 : middle + 2 + i);
        }
    }

    /** A line along the outline, {@code width} pixels wide. A disc is filled as well. */
    void outline(Shape shape, float width, int rgb) {
        if (shape.isDisc()) {
            float x = x(shape.centroidX(), shape.centroidY());
            disc(
                    x,
                    y(shape.centroidX(), shape.centroidY()),
                    (float) shape.radius() + (width / 2 + FEATHER) * pixel,
                    rgb,
                    0);
        }
        for (int i = 0, before = shape.cornerCount() - 1; i < shape.cornerCount(); before = i++) {
            triangles.line(
                    x(shape.cornerX(before), shape.cornerY(before)),
                    y(shape.cornerX(before), shape.cornerY(before)),
                    x(shape.cornerX(i), shape.cornerY(i)),
                    y(shape.cornerX(i), shape.cornerY(i)),
                    width,
                    pixel,
                    rgb);
        }
    }

    /** The inside of a polygon, in one flat colour. */
    void solid(Shape shape, int rgb) {
        if (!shape.isConvex()) {
            List<Shape> parts = shape.convexParts();
            for (int i = 0; i < parts.size(); i++) {
                solid(parts.get(i), rgb);
            }
        } else {
            for (int i = 2; i < shape.cornerCount(); i++) {
                int first = triangles.begin(3);
                flatCorner(shape, 0, rgb);
                flatCorner(shape, i - 1, rgb);
                flatCorner(shape, i, rgb);
                triangles.triangle(first, first + 1, first + 2);
            }
        }
    }

    private void flatCorner(Shape shape, int i, int rgb) {
        triangles.vertex(x(shape.cornerX(i), shape.cornerY(i)), y(shape.cornerX(i), shape.cornerY(i)), rgb, 0, 0, 1);
    }

    private void disc(float x, float y, float radius, int rgb, float relief) {
        int first = triangles.begin(4);
        for (int corner = 0; corner < 4; corner++) {
            float u = corner == 1 || corner == 2 ? 1 : -1;
            float v = corner < 2 ? -1 : 1;
            int lit = Palette.shade(rgb, 1 + relief * (LIGHT_X * u + LIGHT_Y * v));
            triangles.vertex(x + u * radius, y + v * radius, lit, u, v, radius / pixel);
        }
        triangles.quad(first);
    }

    private float x(double localX, double localY) {
        return originX + cos * (float) localX - sin * (float) localY;
    }

    private float y(double localX, double localY) {
        return originY + sin * (float) localX + cos * (float) localY;
    }
}
