package dev.scree.internal.collision.narrowphase;

import dev.scree.internal.body.Hull;

/**
 * Finds the closest features of two convex hulls by a walk through Voronoi regions (Lin and Canny; Schinner), from
 * where the last query on the same pair ended. While the pair moves little the walk takes a step or none, whatever
 * the number of corners.
 *
 * <p>The walk stands on an edge of one hull and the corner of the other that lies lowest over it. In order of their
 * normals, these pairs form a ring: the edges of the hulls' Minkowski difference. If the corner is past an end of the
 * edge, it has left the edge's region and the walk moves that way round the ring. Below the edge the regions are also
 * bounded by the bisectors, so there the walk moves to a neighbour that is less deep.
 *
 * <p>An overlap that is shallower than both neighbours, and than {@link Hull#collapseDepth}, is the shallowest of
 * all: moving every edge inwards by that much leaves a convex polygon with the corner on its boundary. Only a deeper
 * overlap needs a look at the whole ring.
 */
public final class ClosestFeatures {
    /** Depths that differ by less than this share of the edge's length count as equal. */
    private static final double TIE = 1e-12;

    /** A position is one int, which limits the corners of a shape. */
    private static final int CORNER_BITS = 15;

    public final Hull a = new Hull();
    public final Hull b = new Hull();

    /** The distance between the hulls' corners and edges, radii aside; minus the depth if they overlap. */
    double gap;

    /** The unit vector from the edge's hull towards the corner's. */
    double normalX;

    double normalY;

    /** Whether the closest features are two corners; {@link #edge} then ends in one of them. */
    boolean cornerToCorner;

    public boolean edgeOnB;
    public int edge;
    public int corner;

    /** The edge's normal, and the corner's place over the edge: height above it, and distance from its start. */
    public double edgeNormalX;

    public double edgeNormalY;
    public double height;
    double along;

    /** Runs the query on {@link #a} and {@link #b}. {@code start} is 0 or the result of an earlier call. */
    public int track(int start) {
        return track(start, false);
    }

    /** With {@code keepSide}, an overlap stays with the features that the walk leads to, even if others are shallower. */
    public int track(int start, boolean keepSide) {
        if (a.corners == 1 && b.corners == 1) {
            betweenDiscs();
            return 0;
        }
        standOn(start);
        if (edgeSide().corners == 1) {
            edgeOnB = !edgeOnB;
        }
        Hull side = edgeSide();
        corner = cornerSide().lowestCorner(corner, side.normalX(edge), side.normalY(edge));
        measure();
        walk();
        if (!keepSide && gap < 0 && (-gap >= a.collapseDepth || -gap >= b.collapseDepth)) {
            visitShallowest();
            if (height > 0) {
                walk();
            } else {
                restOnEdge();
            }
        }
        return position();
    }

    /** The distance between the two surfaces, or minus the least shift that would part them. */
    public double separation() {
        return gap - a.radius - b.radius;
    }

    /** The unit vector from A towards B. */
    public double normalFromAx() {
        return edgeOnB ? -normalX : normalX;
    }

    public double normalFromAy() {
        return edgeOnB ? -normalY : normalY;
    }

    /** Stands on a given edge, closest or not. */
    void aimAt(boolean onB, int wanted) {
        edgeOnB = onB;
        edge = wanted;
        corner = cornerSide()
                .lowestCorner(0, edgeSide().normalX(edge), edgeSide().normalY(edge));
        measure();
        restOnEdge();
    }

    public Hull edgeSide() {
        return edgeOnB ? b : a;
    }

    public Hull cornerSide() {
        return edgeOnB ? a : b;
    }

    private void walk() {
        int heading = 0;
        // Convexity ends the walk within one lap; the count guards against rounding.
        for (int left = a.corners + b.corners + 2; left > 0; left--) {
            double length = edgeSide().length(edge);
            int exit = along > length ? 1 : along < 0 ? -1 : 0;
            if (exit == 0) {
                heading = height < 0 ? moveToShallowerNeighbour(TIE * length) : 0;
                if (heading == 0) {
                    break;
                }
            } else if (exit == -heading) {
                restOnCorner(exit);
                return;
            } else {
                heading = exit;
                move(heading);
            }
        }
        restOnEdge();
    }

    /** Returns the direction of the move, or 0 if neither neighbour is shallower. */
    private int moveToShallowerNeighbour(double tie) {
        for (int direction = 1; direction >= -1; direction -= 2) {
            int neighbour = neighbour(direction);
            if (heightAt(neighbour) > height + tie) {
                standOn(neighbour);
                measure();
                return direction;
            }
        }
        return 0;
    }

    private void visitShallowest() {
        int best = position();
        double bestHeight = height;
        for (int left = a.corners + b.corners; left > 0; left--) {
            move(1);
            if (height > bestHeight) {
                best = position();
                bestHeight = height;
            }
        }
        standOn(best);
        measure();
    }

    private void move(int direction) {
        standOn(neighbour(direction));
        measure();
    }

    /** The next position round the ring: that of the two candidate edges whose normal comes first. */
    private int neighbour(int direction) {
        Hull own = edgeSide();
        Hull other = cornerSide();
        int ownEdge = direction > 0 ? own.next(edge) : own.previous(edge);
        int otherEdge = direction > 0 ? corner : other.previous(corner);
        double turn = own.normalY(ownEdge) * other.normalX(otherEdge) - own.normalX(ownEdge) * other.normalY(otherEdge);
        if (other.corners == 1 || direction * turn > 0) {
            return position(edgeOnB, ownEdge, corner);
        }
        return position(!edgeOnB, otherEdge, direction > 0 ? ownEdge : edge);
    }

    private double heightAt(int position) {
        Hull own = position < 0 ? b : a;
        Hull other = position < 0 ? a : b;
        int at = edgeOf(position);
        int over = cornerOf(position);
        return own.facing(at, other.cornerX(over) - own.cornerX(at), other.cornerY(over) - own.cornerY(at));
    }

    private void measure() {
        Hull own = edgeSide();
        Hull other = cornerSide();
        double dx = other.cornerX(corner) - own.cornerX(edge);
        double dy = other.cornerY(corner) - own.cornerY(edge);
        edgeNormalX = own.normalX(edge);
        edgeNormalY = own.normalY(edge);
        height = edgeNormalX * dx + edgeNormalY * dy;
        along = edgeNormalX * dy - edgeNormalY * dx;
    }

    private void restOnEdge() {
        cornerToCorner = false;
        gap = height;
        normalX = edgeNormalX;
        normalY = edgeNormalY;
    }

    /** The walk would turn back, so the corner lies between the regions of two edges. Rests on the higher one. */
    private void restOnCorner(int exit) {
        int end = exit;
        if (heightAt(neighbour(exit)) > height) {
            move(exit);
            end = -exit;
        }
        restOnEdge();
        double beyond = end > 0 ? along - edgeSide().length(edge) : along;
        double distance = Math.sqrt(height * height + beyond * beyond);
        // With parallel edges, rounding can also bring an overlapping corner here.
        if (height > 0 && distance > 0) {
            cornerToCorner = true;
            gap = distance;
            normalX = (height * edgeNormalX - beyond * edgeNormalY) / distance;
            normalY = (height * edgeNormalY + beyond * edgeNormalX) / distance;
        }
    }

    private void betweenDiscs() {
        standOn(0);
        double dx = b.cornerX(0) - a.cornerX(0);
        double dy = b.cornerY(0) - a.cornerY(0);
        cornerToCorner = true;
        gap = Math.sqrt(dx * dx + dy * dy);
        normalX = gap > 0 ? dx / gap : 0;
        normalY = gap > 0 ? dy / gap : 1;
    }

    private void standOn(int position) {
        edgeOnB = position < 0;
        edge = edgeOf(position);
        corner = cornerOf(position);
    }

    private int position() {
        return position(edgeOnB, edge, corner);
    }

    private static int position(boolean edgeOnB, int edge, int corner) {
        return (edgeOnB ? Integer.MIN_VALUE : 0) | edge << CORNER_BITS | corner;
    }

    private static int cornerOf(int position) {
        return position & ((1 << CORNER_BITS) - 1);
    }

    private static int edgeOf(int position) {
        return (position & Integer.MAX_VALUE) >> CORNER_BITS;
    }
}
