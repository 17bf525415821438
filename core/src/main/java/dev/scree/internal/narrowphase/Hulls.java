package dev.scree.internal.narrowphase;

import dev.scree.geometry.Shape;
import java.util.Arrays;

/**
 * Many hulls in one array, each known by where it starts. As objects they would lie all over the heap, and fetching
 * them would cost more than the query. {@link Hull} reads them.
 */
public final class Hulls {
    /** Fields at the start of a hull. */
    static final int CORNERS = 0, RADIUS = 1, COLLAPSE_DEPTH = 2, HEADER = 3;

    /** Fields of each corner, with the edge that starts there. */
    static final int X = 0, Y = 1, NORMAL_X = 2, NORMAL_Y = 3, LENGTH = 4, CORNER = 5;

    double[] data = {};
    private int used;

    /** Adds a convex shape, measured from the given point of its frame, and returns where it starts. */
    public int add(Shape shape, double originX, double originY) {
        int corners = Math.max(1, shape.cornerCount());
        int start = allocate(corners);
        data[start + CORNERS] = corners;
        data[start + RADIUS] = shape.radius();
        data[start + COLLAPSE_DEPTH] = Double.POSITIVE_INFINITY;
        int first = start + HEADER;
        if (shape.isDisc()) {
            data[first + X] = shape.centroidX() - originX;
            data[first + Y] = shape.centroidY() - originY;
            return start;
        }
        for (int i = 0; i < corners; i++) {
            double dx = shape.cornerX((i + 1) % corners) - shape.cornerX(i);
            double dy = shape.cornerY((i + 1) % corners) - shape.cornerY(i);
            int at = first + CORNER * i;
            data[at + X] = shape.cornerX(i) - originX;
            data[at + Y] = shape.cornerY(i) - originY;
            data[at + LENGTH] = Math.sqrt(dx * dx + dy * dy);
            data[at + NORMAL_X] = dy / data[at + LENGTH];
            data[at + NORMAL_Y] = -dx / data[at + LENGTH];
        }
        for (int i = 0; i < corners; i++) {
            int at = first + CORNER * i;
            double shrinking = halfTurnTangent(first + CORNER * ((i + corners - 1) % corners), at)
                    + halfTurnTangent(at, first + CORNER * ((i + 1) % corners));
            data[start + COLLAPSE_DEPTH] = Math.min(data[start + COLLAPSE_DEPTH], data[at + LENGTH] / shrinking);
        }
        return start;
    }

    /** Adds a copy of another list's hull, and returns where it starts. */
    public int add(Hulls source, int from) {
        int start = allocate((int) source.data[from + CORNERS]);
        System.arraycopy(source.data, from, data, start, used - start);
        return start;
    }

    public void clear() {
        used = 0;
    }

    private int allocate(int corners) {
        int start = used;
        used += HEADER + CORNER * corners;
        if (used > data.length) {
            data = Arrays.copyOf(data, used + used / 2);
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
