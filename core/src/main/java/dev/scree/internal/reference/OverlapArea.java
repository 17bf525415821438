package dev.scree.internal.reference;

import dev.scree.internal.body.Hull;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import java.util.Arrays;

/**
 * The region that two convex hulls share, each a polygon or a disc: its area, its centroid, and the chord between the
 * points where the outlines cross. All come from one walk round its boundary (Green's theorem).
 */
public final class OverlapArea {
    /** A chord whose square is below this share of the squared radius has no direction to speak of. */
    private static final double TOO_SHORT = 1e-24;

    public double area;
    public double centroidX;
    public double centroidY;

    /** The chord's length, and its unit normal from A to B. Both are 0 if one hull holds the other. */
    public double chord;

    public double normalX;
    public double normalY;

    /** How far the chord's middle lies from the centroid, to the right as one looks along the normal. */
    public double chordMiddle;

    /** Over A's stretches of the boundary, the growth of x², x y and y². They give the chord's middle. */
    private double growthXx;

    private double growthXy;
    private double growthYy;

    /** The sums are taken about a point near the overlap, so that a tiny area is not lost in rounding. */
    private double originX;

    private double originY;
    private Ring ring = new Ring();
    private Ring clipped = new Ring();

    /** Measures two hulls that meet near (x, y). */
    public void measure(Hull a, Hull b, double x, double y) {
        begin(x, y);
        if (a.corners == 1 && b.corners == 1) {
            betweenDiscs(a, b);
        } else if (a.corners == 1 || b.corners == 1) {
            boolean discIsA = a.corners == 1;
            load(discIsA ? b : a, !discIsA);
            withinDisc(discIsA ? a : b, discIsA);
        } else {
            load(a, true);
            for (int edge = 0; edge < b.corners && ring.count > 0; edge++) {
                clip(b.cornerX(edge) - x, b.cornerY(edge) - y, b.normalX(edge), b.normalY(edge));
            }
            addRing();
        }
        finish();
    }

    /** As the other {@code measure}, for hulls whose closest features are known. Of two polygons it visits only the corners near the overlap. */
    public void measure(ClosestFeatures features, double x, double y) {
        if (features.a.corners == 1 || features.b.corners == 1) {
            measure(features.a, features.b, x, y);
            return;
        }
        begin(x, y);
        loadSunken(features);
        // The other edges that could cut it are those that begin no deeper under the closest edge than it reaches.
        Hull hull = features.edgeSide();
        double floor = features.edgeNormalX * hull.cornerX(features.edge)
                + features.edgeNormalY * hull.cornerY(features.edge)
                + features.height;
        int left = hull.corners - 1;
        for (int edge = hull.next(features.edge);
                left > 0 && clipIfAbove(features, edge, edge, floor);
                edge = hull.next(edge)) {
            left--;
        }
        for (int edge = hull.previous(features.edge);
                left > 0 && clipIfAbove(features, edge, hull.next(edge), floor);
                edge = hull.previous(edge)) {
            left--;
        }
        addRing();
        finish();
        if (!features.edgeOnB) {
            normalX = -normalX;
            normalY = -normalY;
            chordMiddle = -chordMiddle;
        }
    }

    /** Loads the part of the corner's hull that lies under the closest edge, as if that hull were A. */
    private void loadSunken(ClosestFeatures features) {
        Hull hull = features.cornerSide();
        double upX = features.edgeNormalX;
        double upY = features.edgeNormalY;
        double edgeX = features.edgeSide().cornerX(features.edge) - originX;
        double edgeY = features.edgeSide().cornerY(features.edge) - originY;
        int corner = features.corner;
        int left = hull.corners;
        double x;
        double y;
        double height;
        do {
            corner = hull.previous(corner);
            x = hull.cornerX(corner) - originX;
            y = hull.cornerY(corner) - originY;
            height = (x - edgeX) * upX + (y - edgeY) * upY;
        } while (height <= 0 && --left > 0);
        if (left == 0) {
            load(hull, true);
            return;
        }
        do {
            corner = hull.next(corner);
            double nextX = hull.cornerX(corner) - originX;
            double nextY = hull.cornerY(corner) - originY;
            double nextHeight = (nextX - edgeX) * upX + (nextY - edgeY) * upY;
            if ((height > 0) != (nextHeight > 0)) {
                double share = height / (height - nextHeight);
                ring.add(x + share * (nextX - x), y + share * (nextY - y), height > 0);
            }
            if (nextHeight <= 0) {
                ring.add(nextX, nextY, true);
            }
            x = nextX;
            y = nextY;
            height = nextHeight;
        } while (height <= 0);
    }

    /** Clips by an edge of the closest edge's hull, unless its {@code nearEnd} lies below {@code floor}. Returns whether it does not. */
    private boolean clipIfAbove(ClosestFeatures features, int edge, int nearEnd, double floor) {
        Hull hull = features.edgeSide();
        double x = hull.cornerX(nearEnd);
        double y = hull.cornerY(nearEnd);
        if (x * features.edgeNormalX + y * features.edgeNormalY < floor) {
            return false;
        }
        double outX = hull.normalX(edge);
        double outY = hull.normalY(edge);
        boolean cuts = false;
        for (int i = 0; i < ring.count; i++) {
            cuts |= (ring.x[i] - (x - originX)) * outX + (ring.y[i] - (y - originY)) * outY > 0;
        }
        if (cuts) {
            clip(x - originX, y - originY, outX, outY);
        }
        return true;
    }

    /** Measures A against a B that fills the half-plane beyond (x, y) along a unit vector. */
    public void measureBeyond(Hull a, double x, double y, double intoX, double intoY) {
        begin(x, y);
        if (a.corners == 1) {
            double far = 4 * a.radius + Math.abs(a.cornerX(0) - x) + Math.abs(a.cornerY(0) - y);
            ring.add(-far * intoY, far * intoX, false);
            ring.add(far * intoY, -far * intoX, false);
            ring.add(far * (intoY + intoX), far * (intoY - intoX), false);
            ring.add(far * (intoX - intoY), far * (intoY + intoX), false);
            withinDisc(a, true);
        } else {
            load(a, true);
            clip(0, 0, -intoX, -intoY);
            addRing();
        }
        finish();
    }

    private void begin(double x, double y) {
        originX = x;
        originY = y;
        area = 0;
        centroidX = 0;
        centroidY = 0;
        normalX = 0;
        normalY = 0;
        ring.count = 0;
        growthXx = 0;
        growthXy = 0;
        growthYy = 0;
    }

    private void finish() {
        double perArea = area > 0 ? 1 / area : 0;
        double x = centroidX * perArea;
        double y = centroidY * perArea;
        centroidX = originX + x;
        centroidY = originY + y;
        chord = Math.sqrt(normalX * normalX + normalY * normalY);
        double perChord = chord > 0 ? 1 / chord : 0;
        normalX *= perChord;
        normalY *= perChord;
        double growth = normalY * normalY * growthXx - 2 * normalX * normalY * growthXy + normalX * normalX * growthYy;
        chordMiddle = -growth * perChord / 2 - (normalY * x - normalX * y);
    }

    private void load(Hull polygon, boolean isA) {
        for (int i = 0; i < polygon.corners; i++) {
            ring.add(polygon.cornerX(i) - originX, polygon.cornerY(i) - originY, isA);
        }
    }

    /** Keeps what lies behind an edge of B (Sutherland and Hodgman). */
    private void clip(double x, double y, double outX, double outY) {
        clipped.count = 0;
        for (int i = 0; i < ring.count; i++) {
            int next = ring.next(i);
            double from = (ring.x[i] - x) * outX + (ring.y[i] - y) * outY;
            double to = (ring.x[next] - x) * outX + (ring.y[next] - y) * outY;
            if (from <= 0) {
                clipped.add(ring.x[i], ring.y[i], ring.ofA[i]);
            }
            if ((from <= 0) != (to <= 0)) {
                double share = from / (from - to);
                clipped.add(ring.x(i, share), ring.y(i, share), from > 0 && ring.ofA[i]);
            }
        }
        Ring old = ring;
        ring = clipped;
        clipped = old;
    }

    private void addRing() {
        for (int i = 0; i < ring.count; i++) {
            addEdge(ring.x[i], ring.y[i], ring.x[ring.next(i)], ring.y[ring.next(i)], ring.ofA[i]);
        }
    }

    /** The stretches of the ring that are in a disc, joined by the disc's arcs. */
    private void withinDisc(Hull disc, boolean discIsA) {
        double x = disc.cornerX(0) - originX;
        double y = disc.cornerY(0) - originY;
        boolean holdsCenter = true;
        clipped.count = 0;
        for (int i = 0; i < ring.count; i++) {
            double dx = ring.x[ring.next(i)] - ring.x[i];
            double dy = ring.y[ring.next(i)] - ring.y[i];
            double squared = dx * dx + dy * dy;
            double foot = ((x - ring.x[i]) * dx + (y - ring.y[i]) * dy) / squared;
            double inside = (y - ring.y[i]) * dx - (x - ring.x[i]) * dy;
            double half = Math.sqrt(Math.max(0, disc.radius * disc.radius * squared - inside * inside)) / squared;
            double enter = Math.max(0, foot - half);
            double leave = Math.min(1, foot + half);
            holdsCenter &= inside >= 0;
            if (enter < leave) {
                clipped.add(ring.x(i, enter), ring.y(i, enter), !discIsA);
                if (leave < 1) {
                    clipped.add(ring.x(i, leave), ring.y(i, leave), discIsA);
                }
            }
        }
        if (clipped.count == 0 && holdsCenter) {
            addDisc(disc);
        }
        for (int i = 0; i < clipped.count; i++) {
            int next = clipped.next(i);
            addEdge(clipped.x[i], clipped.y[i], clipped.x[next], clipped.y[next], clipped.ofA[i]);
            if (clipped.ofA[i] == discIsA) {
                addSegment(disc, clipped.x[i], clipped.y[i], clipped.x[next], clipped.y[next]);
            }
        }
    }

    private void betweenDiscs(Hull a, Hull b) {
        double dx = b.cornerX(0) - a.cornerX(0);
        double dy = b.cornerY(0) - a.cornerY(0);
        double squared = dx * dx + dy * dy;
        if (squared <= (a.radius - b.radius) * (a.radius - b.radius)) {
            addDisc(a.radius < b.radius ? a : b);
            return;
        }
        double along = (1 + (a.radius * a.radius - b.radius * b.radius) / squared) / 2;
        double across = Math.sqrt(Math.max(0, a.radius * a.radius / squared - along * along));
        double x = a.cornerX(0) - originX + along * dx;
        double y = a.cornerY(0) - originY + along * dy;
        addChord(x + across * dy, y - across * dx, x - across * dy, y + across * dx);
        addSegment(a, x + across * dy, y - across * dx, x - across * dy, y + across * dx);
        addSegment(b, x - across * dy, y + across * dx, x + across * dy, y - across * dx);
    }

    /** A's stretches of the boundary add up to the chord. */
    private void addEdge(double fromX, double fromY, double toX, double toY, boolean ofA) {
        double twice = fromX * toY - fromY * toX;
        area += twice / 2;
        centroidX += twice * (fromX + toX) * (1 / 6.0);
        centroidY += twice * (fromY + toY) * (1 / 6.0);
        if (ofA) {
            addChord(fromX, fromY, toX, toY);
        }
    }

    private void addChord(double fromX, double fromY, double toX, double toY) {
        normalX += toY - fromY;
        normalY += fromX - toX;
        growthXx += toX * toX - fromX * fromX;
        growthXy += toX * toY - fromX * fromY;
        growthYy += toY * toY - fromY * fromY;
    }

    /** The part of a disc to the right of a chord s: its moment about the centre is s^3 / 12. */
    private void addSegment(Hull disc, double fromX, double fromY, double toX, double toY) {
        double x = disc.cornerX(0) - originX;
        double y = disc.cornerY(0) - originY;
        double outX = toY - fromY;
        double outY = fromX - toX;
        double squared = outX * outX + outY * outY;
        if (squared > TOO_SHORT * disc.radius * disc.radius) {
            double twiceTriangle = (fromX - x) * outX + (fromY - y) * outY;
            double segment =
                    disc.radius * disc.radius * StrictMath.atan2(squared / 2, twiceTriangle) - twiceTriangle / 2;
            area += segment;
            centroidX += segment * x + squared * outX / 12;
            centroidY += segment * y + squared * outY / 12;
        }
    }

    private void addDisc(Hull disc) {
        area = Math.PI * disc.radius * disc.radius;
        centroidX = area * (disc.cornerX(0) - originX);
        centroidY = area * (disc.cornerY(0) - originY);
    }

    /** A closed line, counter-clockwise. Each corner says whose outline the stretch after it belongs to. */
    private static final class Ring {
        double[] x = {};
        double[] y = {};
        boolean[] ofA = {};
        int count;

        void add(double cornerX, double cornerY, boolean isOfA) {
            if (count == x.length) {
                x = Arrays.copyOf(x, 2 * count + 16);
                y = Arrays.copyOf(y, x.length);
                ofA = Arrays.copyOf(ofA, x.length);
            }
            x[count] = cornerX;
            y[count] = cornerY;
            ofA[count++] = isOfA;
        }

        int next(int corner) {
            return corner + 1 == count ? 0 : corner + 1;
        }

        double x(int corner, double share) {
            return x[corner] + share * (x[next(corner)] - x[corner]);
        }

        double y(int corner, double share) {
            return y[corner] + share * (y[next(corner)] - y[corner]);
        }
    }
}
