package dev.scree.internal.collision.narrowphase;

import dev.scree.internal.body.Hull;

/** The one or two points at which two hulls touch or are about to, made from their closest features. */
public final class Manifold {
    /** Two corners count as edge on edge while the line between them is this close to the edge's normal. */
    private static final double FACING = 0.98;

    /** The same for rounded hulls, whose corners lie a radius apart when they touch. */
    private static final double FACING_ROUNDED = 0.9999;

    public int count;

    /** Whether the normal is that of no edge, but runs from a corner to a corner. */
    public boolean onCorner;

    /** The unit normal, from A to B. */
    public double normalX;

    public double normalY;

    /** For each point: where it lies on B's surface, and how deep that is inside A (negative for a gap). */
    public final double[] x = new double[2];

    public final double[] y = new double[2];
    public final double[] overlap = new double[2];

    /** The gap at a second point that was left out for being too far apart; otherwise infinite. */
    public double omittedGap;

    private double reach;
    private double spacing;

    /**
     * Makes the points, the deeper first.
     *
     * @param reach the widest gap at which a point is kept
     * @param spacing the least distance between two points; closer ones count as one
     */
    public void build(ClosestFeatures features, double reach, double spacing) {
        this.reach = reach;
        this.spacing = spacing;
        count = 0;
        onCorner = false;
        omittedGap = Double.POSITIVE_INFINITY;
        if (features.separation() > reach) {
            return;
        }
        if (features.cornerSide().corners == 1 || !clip(features)) {
            buildNearest(features);
        }
    }

    /** Makes the one point at which the hulls are closest. */
    public void buildNearest(ClosestFeatures features) {
        Hull incident = features.cornerSide();
        count = 0;
        onCorner = features.cornerToCorner;
        setNormal(features, features.normalX, features.normalY);
        double radius = incident.radius;
        add(
                features,
                incident.cornerX(features.corner) - radius * features.normalX,
                incident.cornerY(features.corner) - radius * features.normalY,
                features.separation());
    }

    /** Makes the points again, against a given edge. There are none if the other hull is past its ends. */
    public void rebuildOn(ClosestFeatures features, boolean onB, int edge) {
        features.aimAt(onB, edge);
        count = 0;
        onCorner = false;
        if (features.cornerSide().corners > 1) {
            clip(features);
        } else if (features.along >= 0 && features.along <= features.edgeSide().length(edge)) {
            buildNearest(features);
        }
    }

    /** Makes one point, from the middle of its overlap. */
    public void set(double middleX, double middleY, double fromAx, double fromAy, double depth) {
        count = 1;
        normalX = fromAx;
        normalY = fromAy;
        x[0] = middleX - depth / 2 * fromAx;
        y[0] = middleY - depth / 2 * fromAy;
        overlap[0] = depth;
    }

    public void drop(int point) {
        count--;
        x[point] = x[count];
        y[point] = y[count];
        overlap[point] = overlap[count];
    }

    /** Cuts the edge that faces the closest edge down to that edge's length. Returns whether anything is left. */
    private boolean clip(ClosestFeatures features) {
        double upX = features.edgeNormalX;
        double upY = features.edgeNormalY;
        double radii = features.a.radius + features.b.radius;
        if (features.cornerToCorner
                && upX * features.normalX + upY * features.normalY < (radii > 0 ? FACING_ROUNDED : FACING)) {
            return false;
        }
        Hull incident = features.cornerSide();
        int corner = features.corner;
        int before = incident.previous(corner);
        boolean ahead = incident.facing(corner, upX, upY) < incident.facing(before, upX, upY);
        int far = ahead ? incident.next(corner) : before;
        double startX = incident.cornerX(corner);
        double startY = incident.cornerY(corner);
        double dx = incident.cornerX(far) - startX;
        double dy = incident.cornerY(far) - startY;
        double run = upX * dy - upY * dx;
        double rise = upX * dx + upY * dy;
        if (run == 0) {
            return false;
        }
        double length = features.edgeSide().length(features.edge);
        double enter = ((run > 0 ? 0 : length) - features.along) / run;
        double leave = ((run > 0 ? length : 0) - features.along) / run;
        double first = enter > 0 ? enter : 0;
        double last = leave < 1 ? leave : 1;
        if (first > last) {
            return false;
        }
        setNormal(features, upX, upY);
        startX -= incident.radius * upX;
        startY -= incident.radius * upY;
        double gap = features.height - radii;
        add(features, startX + first * dx, startY + first * dy, gap + first * rise);
        if (gap + last * rise >= reach) {
            omittedGap = gap + last * rise;
        } else if ((last - first) * Math.abs(run) > spacing) {
            add(features, startX + last * dx, startY + last * dy, gap + last * rise);
        }
        return true;
    }

    private void setNormal(ClosestFeatures features, double fromEdgeX, double fromEdgeY) {
        normalX = features.edgeOnB ? -fromEdgeX : fromEdgeX;
        normalY = features.edgeOnB ? -fromEdgeY : fromEdgeY;
    }

    /** Takes a point on the surface of the corner's hull. */
    private void add(ClosestFeatures features, double pointX, double pointY, double gap) {
        double toB = features.edgeOnB ? gap : 0;
        x[count] = pointX + toB * normalX;
        y[count] = pointY + toB * normalY;
        overlap[count] = -gap;
        count++;
    }
}
