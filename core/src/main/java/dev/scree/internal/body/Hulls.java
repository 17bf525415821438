package dev.scree.internal.body;

import dev.scree.geometry.Shape;
import dev.scree.internal.Capacity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Many hulls in one array, each known by where it starts. As objects they would lie all over the heap, and fetching
 * them would cost more than the query. {@link Hull} reads them.
 */
public final class Hulls {
    /** Fields at the start of a hull. */
    static final int CORNERS = 0, RADIUS = 1, COLLAPSE_DEPTH = 2, HEADER = 3;

    /** Fields of each corner, with the edge that starts there. */
    static final int X = 0, Y = 1, NORMAL_X = 2, NORMAL_Y = 3, CORNER = 4;

    /** As the collapse depth: the outline is not convex. */
    static final double CONCAVE = -1;

    /** The thickness of a capsule's core, as a share of its radius. */
    private static final double SLIVER = 1e-6;

    private static final int USUAL_CORNERS = 7;

    static final double[] EMPTY = {};

    double[] data = EMPTY;
    private int used;

    /**
     * The x and y of the corners that a convex shape's radius is laid around: a disc's centre, a polygon's own corners,
     * or for a capsule a sliver along its middle. A bare segment would have no inside for the walk to tell.
     */
    public static double[] core(Shape shape) {
        if (shape.isDisc()) {
            return new double[] {shape.centroidX(), shape.centroidY()};
        }
        Shape polygon = shape;
        if (shape.kind() == Shape.Kind.CAPSULE) {
            double sliver = SLIVER * shape.radius();
            polygon = Shape.box(
                            shape.width() - 2 * shape.radius() + sliver, shape.height() - 2 * shape.radius() + sliver)
                    .turned(shape.angle())
                    .moved(shape.centroidX(), shape.centroidY());
        }
        double[] core = new double[2 * polygon.cornerCount()];
        for (int i = 0; i < polygon.cornerCount(); i++) {
            core[2 * i] = polygon.cornerX(i);
            core[2 * i + 1] = polygon.cornerY(i);
        }
        return core;
    }

    /** Adds a shape with an inside, measured from the given point of its frame, and returns where it starts. */
    public int add(Shape shape, double originX, double originY) {
        int start = add(core(shape), shape.radius(), originX, originY);
        if (!shape.isConvex()) {
            data[start + COLLAPSE_DEPTH] = CONCAVE;
        }
        return start;
    }

    /** Adds one corner, or those of a convex polygon counter-clockwise, with a radius around them. */
    public int add(double[] core, double radius, double originX, double originY) {
        int corners = core.length / 2;
        int start = allocate(corners);
        data[start + CORNERS] = corners;
        data[start + RADIUS] = radius;
        data[start + COLLAPSE_DEPTH] = Double.POSITIVE_INFINITY;
        int first = start + HEADER;
        for (int i = 0; i < corners; i++) {
            double dx = core[(2 * i + 2) % core.length] - core[2 * i];
            double dy = core[(2 * i + 3) % core.length] - core[2 * i + 1];
            int at = first + CORNER * i;
            data[at + X] = core[2 * i] - originX;
            data[at + Y] = core[2 * i + 1] - originY;
            double length = Math.sqrt(dx * dx + dy * dy);
            data[at + NORMAL_X] = corners == 1 ? 0 : dy / length;
            data[at + NORMAL_Y] = corners == 1 ? 0 : -dx / length;
        }
        for (int i = 0; corners > 1 && i < corners; i++) {
            int at = first + CORNER * i;
            double shrinking = halfTurnTangent(first + CORNER * ((i + corners - 1) % corners), at)
                    + halfTurnTangent(at, first + CORNER * ((i + 1) % corners));
            data[start + COLLAPSE_DEPTH] = Math.min(
                    data[start + COLLAPSE_DEPTH], length(data, at, first + CORNER * ((i + 1) % corners)) / shrinking);
        }
        return start;
    }

    /** Adds a copy of another list's hull, and returns where it starts. */
    public int add(Hulls source, int from) {
        int start = allocate((int) source.data[from + CORNERS]);
        System.arraycopy(source.data, from, data, start, used - start);
        return start;
    }

    /** Reads a value from each cache line between two hulls. */
    public long prefetch(int from, int to) {
        long bits = 0;
        for (int i = from; i < to; i += 8) {
            bits ^= Double.doubleToRawLongBits(data[i]);
        }
        return bits;
    }

    /** Empties the list, and goes on in another array: the given one, if it has room for all that the list held. */
    void restart(double @Nullable [] spare) {
        data = spare == null || spare.length < used ? new double[used] : spare;
        used = 0;
    }

    public void clear() {
        used = 0;
    }

    /** Gives back the room of a list that has shrunk by half. */
    void trim() {
        if (data.length > 2 * Capacity.around(used)) {
            data = Arrays.copyOf(data, Capacity.around(used));
        }
    }

    void reserve(int more) {
        int needed = used + more * (HEADER + USUAL_CORNERS * CORNER);
        if (needed > data.length) {
            data = Arrays.copyOf(data, needed + used / 4);
        }
    }

    /** Of the edge between two corners, given by where they start. */
    static double length(double[] data, int from, int to) {
        return data[from + NORMAL_X] * (data[to + Y] - data[from + Y])
                - data[from + NORMAL_Y] * (data[to + X] - data[from + X]);
    }

    private int allocate(int corners) {
        int start = used;
        used += HEADER + CORNER * corners;
        if (used > data.length) {
            data = Arrays.copyOf(data, Capacity.around(used));
        }
        return start;
    }

    private double halfTurnTangent(int edge, int following) {
        double x = data[edge + NORMAL_X];
        double y = data[edge + NORMAL_Y];
        double sine = x * data[following + NORMAL_Y] - y * data[following + NORMAL_X];
        double cosine = x * data[following + NORMAL_X] + y * data[following + NORMAL_Y];
        return Math.abs(sine) / Math.max(1 + cosine, Double.MIN_NORMAL);
    }
}
