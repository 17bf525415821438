package dev.scree.internal.body;

/**
 * A view of one of the {@link Hulls} where it stands in the world: a disc, which is one corner with a radius, or a
 * polygon, which is convex unless it is for the shell law. Edge i runs counter-clockwise from corner i, along (-normalY, normalX). Only the corners and edges
 * that are asked for get transformed.
 */
public final class Hull {
    private static final Hulls NONE = new Hulls();

    public int corners;

    /** The radius of a disc or a capsule; 0 for a polygon. */
    public double radius;

    /** How far every edge can move inwards before one of them shrinks to nothing. */
    public double collapseDepth;

    /** Not its array, which this view could then keep from the collector once it is outgrown. */
    private Hulls hulls = NONE;

    private int first;
    private double x;
    private double y;
    private double cos;
    private double sin;

    public void set(Hulls hulls, int start, double x, double y, double cos, double sin) {
        // Storing a reference costs a write barrier, and it is nearly always the same one.
        if (this.hulls != hulls) {
            this.hulls = hulls;
        }
        double[] data = hulls.data;
        corners = (int) data[start + Hulls.CORNERS];
        radius = data[start + Hulls.RADIUS];
        collapseDepth = data[start + Hulls.COLLAPSE_DEPTH];
        first = start + Hulls.HEADER;
        this.x = x;
        this.y = y;
        this.cos = cos;
        this.sin = sin;
    }

    /** Whether a point is inside, or at most about {@code margin} outside. */
    public boolean holds(double pointX, double pointY, double margin) {
        for (int i = 0; i < corners; i++) {
            double dx = pointX - cornerX(i);
            double dy = pointY - cornerY(i);
            if ((corners == 1 ? Math.sqrt(dx * dx + dy * dy) : facing(i, dx, dy)) > radius + margin) {
                return false;
            }
        }
        return true;
    }

    /** Whether the hull rises from a point along a unit vector, more steeply than {@code slope}, beyond {@code near}. */
    public boolean risesAbove(double pointX, double pointY, double upX, double upY, double slope, double near) {
        for (int i = 0; i < corners; i++) {
            double dx = cornerX(i) + radius * upX - pointX;
            double dy = cornerY(i) + radius * upY - pointY;
            double distance = Math.sqrt(dx * dx + dy * dy);
            if (distance > 2 * near && dx * upX + dy * upY > slope * distance) {
                return true;
            }
        }
        return false;
    }

    /** How far the hull reaches along a unit vector. */
    public double extent(double directionX, double directionY) {
        if (collapseDepth == Hulls.CONCAVE) {
            double farthest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < corners; i++) {
                farthest = Math.max(farthest, cornerX(i) * directionX + cornerY(i) * directionY);
            }
            return farthest;
        }
        int corner = lowestCorner(0, -directionX, -directionY);
        return cornerX(corner) * directionX + cornerY(corner) * directionY + radius;
    }

    /** Whether an overlap this deep goes past the middle of a polygon, or of its shortest edge. */
    public boolean isThinnerThan(double depth) {
        return depth > collapseDepth;
    }

    /** The x of the point that the hull is measured from. */
    public double originX() {
        return x;
    }

    public double originY() {
        return y;
    }

    /** The x of a corner before it is turned and moved. */
    public double localX(int corner) {
        return local(corner, Hulls.X);
    }

    public double localY(int corner) {
        return local(corner, Hulls.Y);
    }

    public double cornerX(int corner) {
        return x + cos * local(corner, Hulls.X) - sin * local(corner, Hulls.Y);
    }

    public double cornerY(int corner) {
        return y + sin * local(corner, Hulls.X) + cos * local(corner, Hulls.Y);
    }

    public double normalX(int edge) {
        return cos * local(edge, Hulls.NORMAL_X) - sin * local(edge, Hulls.NORMAL_Y);
    }

    public double normalY(int edge) {
        return sin * local(edge, Hulls.NORMAL_X) + cos * local(edge, Hulls.NORMAL_Y);
    }

    public double length(int edge) {
        return Hulls.length(hulls.data, first + Hulls.CORNER * edge, first + Hulls.CORNER * next(edge));
    }

    public int next(int index) {
        return index + 1 == corners ? 0 : index + 1;
    }

    public int previous(int index) {
        return (index == 0 ? corners : index) - 1;
    }

    /** The scalar product of an edge's normal and a vector. */
    public double facing(int edge, double directionX, double directionY) {
        return normalX(edge) * directionX + normalY(edge) * directionY;
    }

    /** The corner that lies farthest against a direction, found by walking downhill from {@code corner}. */
    public int lowestCorner(int corner, double directionX, double directionY) {
        if (corners == 1) {
            return 0;
        }
        double localX = cos * directionX + sin * directionY;
        double localY = cos * directionY - sin * directionX;
        int lowest = corner;
        while (slope(lowest, localX, localY) < 0) {
            lowest = next(lowest);
        }
        while (slope(previous(lowest), localX, localY) > 0) {
            lowest = previous(lowest);
        }
        return lowest;
    }

    private double slope(int edge, double localX, double localY) {
        return local(edge, Hulls.NORMAL_X) * localY - local(edge, Hulls.NORMAL_Y) * localX;
    }

    private double local(int corner, int field) {
        return hulls.data[first + Hulls.CORNER * corner + field];
    }
}
