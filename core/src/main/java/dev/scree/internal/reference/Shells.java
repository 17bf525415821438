package dev.scree.internal.reference;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.body.Hull;

/**
 * The places where two outlines, convex or not, come close. Each edge of one is measured against each edge of the other that
 * may be in reach. In the plane, edges that do not cross are closest at an end of one, so each place is a corner over an
 * edge, or two corners that face each other. That tells which results are one and the same place.
 */
public final class Shells {
    /** The closest so many are kept. */
    public static final int MOST = 8;

    /** A point within this share of an edge's length from its end is at the corner. */
    private static final double END = 1e-6;

    public final EdgePairs edgePairs = new EdgePairs();
    public int count;

    /** For each place, the closest first: the point midway, the unit normal from A to B, and the gap. */
    public final double[] x = new double[MOST + 1];

    public final double[] y = new double[MOST + 1];
    public final double[] normalX = new double[MOST + 1];
    public final double[] normalY = new double[MOST + 1];
    public final double[] gap = new double[MOST + 1];
    private final boolean newton;
    private final Edges ofA = new Edges();
    private final Edges ofB = new Edges();

    /** The edge of A and that of B, for each pair. */
    private final IntArray listed = new IntArray();

    /** The features of A and B that have been looked at: 2i for corner i, and 2i + 1 for edge i. */
    private final LongArray seen = new LongArray();

    private Hull a = new Hull();
    private Hull b = new Hull();
    private double reach;

    public Shells(boolean newton) {
        this.newton = newton;
    }

    /** Finds the places with a gap below {@code reach}. */
    public void find(Hull a, Hull b, double reach) {
        this.a = a;
        this.b = b;
        this.reach = reach;
        double cores = reach + a.radius + b.radius;
        count = 0;
        seen.clear();
        list(cores);
        if (newton) {
            edgePairs.hybrid();
        } else {
            edgePairs.bruteForce();
        }
        boolean crossed = false;
        for (int pair = 0; pair < edgePairs.count; pair++) {
            double squared = edgePairs.squared(pair);
            if (squared < cores * cores) {
                crossed |= squared < END * reach * reach;
                consider(
                        feature(a, listed.items[2 * pair], edgePairs.s[pair]),
                        feature(b, listed.items[2 * pair + 1], edgePairs.t[pair]));
            }
        }
        if (crossed) {
            considerSunken(true);
            considerSunken(false);
        }
    }

    private void list(double within) {
        ofA.set(a);
        ofB.set(b);
        ofB.keepNear(ofA, within);
        ofA.keepNear(ofB, within);
        edgePairs.count = 0;
        listed.clear();
        for (int i = 0; i < ofA.near.size; i++) {
            int p = ofA.near.items[i];
            double ux = ofA.x[p + 1] - ofA.x[p];
            double uy = ofA.y[p + 1] - ofA.y[p];
            double left = ofA.x[ux < 0 ? p + 1 : p] - within;
            double bottom = ofA.y[uy < 0 ? p + 1 : p] - within;
            double right = left + Math.abs(ux) + 2 * within;
            double top = bottom + Math.abs(uy) + 2 * within;
            for (int j = 0; j < ofB.near.size; j++) {
                int q = ofB.near.items[j];
                if (ofB.meets(q, left, bottom, right, top)) {
                    listed.add(p, q);
                    edgePairs.add(
                            ofA.x[p] - ofB.x[q],
                            ofA.y[p] - ofB.y[q],
                            ux,
                            uy,
                            ofB.x[q + 1] - ofB.x[q],
                            ofB.y[q + 1] - ofB.y[q]);
                }
            }
        }
    }

    private static int feature(Hull hull, int edge, double share) {
        if (hull.corners == 1 || share < END) {
            return 2 * edge;
        }
        return share > 1 - END ? 2 * hull.next(edge) : 2 * edge + 1;
    }

    private void consider(int featureA, int featureB) {
        if (!isNew(featureA, featureB)) {
            return;
        }
        if (featureA % 2 == 0 && featureB % 2 == 0) {
            betweenCorners(featureA / 2, featureB / 2);
        } else if (featureA % 2 == 0) {
            overEdge(true, featureA / 2, featureB / 2, false);
        } else if (featureB % 2 == 0) {
            overEdge(false, featureB / 2, featureA / 2, false);
        }
    }

    private boolean isNew(int featureA, int featureB) {
        long key = ((long) featureA << 32) | featureB;
        if (seen.contains(key)) {
            return false;
        }
        seen.add(key);
        return true;
    }

    /** The outlines cross, as those of bodies that were made in each other do. A corner that is inside leaves by the nearest edge. */
    private void considerSunken(boolean cornerOfA) {
        Edges own = cornerOfA ? ofA : ofB;
        Edges other = cornerOfA ? ofB : ofA;
        for (int corner = 0; corner < own.count; corner++) {
            if (other.holds(own.x[corner], own.y[corner])) {
                overEdge(cornerOfA, corner, other.nearestEdge(own.x[corner], own.y[corner]), true);
            }
        }
    }

    private void overEdge(boolean cornerOfA, int corner, int edge, boolean sunken) {
        Edges own = cornerOfA ? ofA : ofB;
        Edges other = cornerOfA ? ofB : ofA;
        double upX = (cornerOfA ? b : a).normalX(edge);
        double upY = (cornerOfA ? b : a).normalY(edge);
        double height = (own.x[corner] - other.x[edge]) * upX + (own.y[corner] - other.y[edge]) * upY;
        if (sunken == (height < -END * reach)) {
            double sign = cornerOfA ? -1 : 1;
            double toA = cornerOfA ? 0 : height;
            add(own.x[corner] - toA * upX, own.y[corner] - toA * upY, sign * upX, sign * upY, height);
        }
    }

    private void betweenCorners(int cornerA, int cornerB) {
        double dx = ofB.x[cornerB] - ofA.x[cornerA];
        double dy = ofB.y[cornerB] - ofA.y[cornerA];
        double distance = Math.sqrt(dx * dx + dy * dy);
        boolean together = distance < END * reach;
        if (together) {
            dx = b.originX() - a.originX();
            dy = b.originY() - a.originY();
        }
        double length = Math.sqrt(dx * dx + dy * dy) + Double.MIN_NORMAL;
        double slack = END * (a.length(cornerA) + b.length(cornerB) + distance) / length;
        dx /= length;
        dy /= length;
        if (together || (ofA.pointsTowards(cornerA, dx, dy, slack) && ofB.pointsTowards(cornerB, -dx, -dy, slack))) {
            add(ofA.x[cornerA], ofA.y[cornerA], dx, dy, distance);
        }
    }

    /** Takes a point of A's core, and the distance to B's core along the normal. */
    private void add(double fromX, double fromY, double towardsX, double towardsY, double distance) {
        double apart = distance - a.radius - b.radius;
        int place = count;
        for (; place > 0 && gap[place - 1] > apart; place--) {
            x[place] = x[place - 1];
            y[place] = y[place - 1];
            normalX[place] = normalX[place - 1];
            normalY[place] = normalY[place - 1];
            gap[place] = gap[place - 1];
        }
        x[place] = fromX + (a.radius + apart / 2) * towardsX;
        y[place] = fromY + (a.radius + apart / 2) * towardsY;
        normalX[place] = towardsX;
        normalY[place] = towardsY;
        gap[place] = apart;
        count = Math.min(MOST, count + 1);
    }
}
