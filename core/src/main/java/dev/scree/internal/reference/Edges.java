package dev.scree.internal.reference;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Hull;

/** The corners of an outline, convex or not, where it stands. Edge i runs from corner i to i + 1. A disc has one, of no length. */
final class Edges {
    int count;

    /** The first corner is repeated after the last. */
    double[] x = {};

    double[] y = {};

    /** The box around the edges in {@link #near}. */
    private double minX;

    private double minY;
    private double maxX;
    private double maxY;
    final IntArray near = new IntArray();

    /** Takes a hull, with all its edges counted as near. */
    void set(Hull hull) {
        count = hull.corners;
        if (x.length <= count) {
            x = new double[2 * count];
            y = new double[2 * count];
        }
        for (int i = 0; i <= count; i++) {
            x[i] = hull.cornerX(i == count ? 0 : i);
            y[i] = hull.cornerY(i == count ? 0 : i);
        }
        double all = Double.POSITIVE_INFINITY;
        keep(-all, -all, all, all);
    }

    /** Counts as near only the edges that reach into a widened box around the other's near ones. */
    void keepNear(Edges other, double reach) {
        keep(other.minX - reach, other.minY - reach, other.maxX + reach, other.maxY + reach);
    }

    /** Whether an edge's box meets the given one. */
    boolean meets(int edge, double left, double bottom, double right, double top) {
        return (x[edge] >= left || x[edge + 1] >= left)
                && (x[edge] <= right || x[edge + 1] <= right)
                && (y[edge] >= bottom || y[edge + 1] >= bottom)
                && (y[edge] <= top || y[edge + 1] <= top);
    }

    /** Whether both edges at a corner fall away from a direction, give or take {@code slack} of their length. */
    boolean pointsTowards(int corner, double directionX, double directionY, double slack) {
        return !rises(corner, corner + 1, directionX, directionY, slack)
                && !rises(corner, (corner == 0 ? count : corner) - 1, directionX, directionY, slack);
    }

    /** By the even-odd rule. */
    boolean holds(double pointX, double pointY) {
        boolean inside = false;
        for (int i = 0; i < count; i++) {
            if ((y[i] > pointY) != (y[i + 1] > pointY)) {
                inside ^= pointX < x[i] + (pointY - y[i]) / (y[i + 1] - y[i]) * (x[i + 1] - x[i]);
            }
        }
        return inside;
    }

    int nearestEdge(double pointX, double pointY) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double dx = x[i + 1] - x[i];
            double dy = y[i + 1] - y[i];
            double share =
                    Math.max(0, Math.min(1, ((pointX - x[i]) * dx + (pointY - y[i]) * dy) / (dx * dx + dy * dy)));
            double offX = x[i] + share * dx - pointX;
            double offY = y[i] + share * dy - pointY;
            if (offX * offX + offY * offY < least) {
                least = offX * offX + offY * offY;
                nearest = i;
            }
        }
        return nearest;
    }

    private boolean rises(int from, int to, double directionX, double directionY, double slack) {
        double dx = x[to] - x[from];
        double dy = y[to] - y[from];
        return dx * directionX + dy * directionY > slack * (Math.abs(dx) + Math.abs(dy));
    }

    private void keep(double left, double bottom, double right, double top) {
        near.clear();
        minX = Double.POSITIVE_INFINITY;
        minY = Double.POSITIVE_INFINITY;
        maxX = Double.NEGATIVE_INFINITY;
        maxY = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            if (meets(i, left, bottom, right, top)) {
                near.add(i);
                for (int end = i; end <= i + 1; end++) {
                    minX = x[end] < minX ? x[end] : minX;
                    minY = y[end] < minY ? y[end] : minY;
                    maxX = x[end] > maxX ? x[end] : maxX;
                    maxY = y[end] > maxY ? y[end] : maxY;
                }
            }
        }
    }
}
