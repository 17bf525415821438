package dev.scree.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Hull;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import dev.scree.internal.collision.narrowphase.Manifold;

/**
 * Corrects contact points that lie on the seam between two fixtures of one solid: parts of a body, or static tiles.
 *
 * <p>Bodies sink in a little, so one that slides over a seam meets the next tile's side, and a ball meets its corner.
 * Such a point is not on the solid's true surface: a neighbour that also holds the point rises above it along the
 * normal. The contact is then made against the nearest edge that is in the open, or dropped if there is none.
 */
final class InternalEdges {
    /** A neighbour this close to a point, as a share of the pair's size, holds it. That bridges small cracks. */
    private static final double CRACK = 0.01;

    /** The least slope that counts as a rise: a flat side may tilt a little, but a round one has no tilt to excuse. */
    private static final double FLAT_SLOPE = 0.05;

    private static final double ROUND_SLOPE = 1e-4;

    /** An edge is looked at this share of the size to either side of the point: in an inside corner, the point itself is covered. */
    private static final double BESIDE = 0.2;

    /** An edge that the visitor is deeper in than this share of the size is not the one that it touches. */
    private static final double DEEPEST = 0.6;

    private static final double DEEPEST_IF_SUNK = 3;

    private static final double SAME_WAY = 0.999;

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Boxes boxes;
    private final Hull neighbour = new Hull();
    /** Whether the visitor is in its box, so that only the neighbours which overlap that box matter. */
    boolean inBoxes = true;

    private double originX;
    private double originY;
    private double size;
    private double slope;

    /** The pair's last normal from A to B; 0 if it had no points. */
    private double lastX;

    private double lastY;

    InternalEdges(Bodies bodies, Fixtures fixtures, Boxes boxes) {
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.boxes = boxes;
    }

    void remember(double normalX, double normalY) {
        lastX = normalX;
        lastY = normalY;
    }

    /** Returns whether the manifold was changed. It is measured from A's centre of mass. */
    boolean removeInternalEdges(Fixture a, Fixture b, ClosestFeatures features, Manifold manifold) {
        originX = bodies.poses.x(fixtures.slot[a.id]);
        originY = bodies.poses.y(fixtures.slot[a.id]);
        size = fixtures.size[a.id];
        boolean onB = b.neighbours != null && removeInternalEdges(b, a, true, features, manifold);
        boolean onA = a.neighbours != null && removeInternalEdges(a, b, false, features, manifold);
        return onA || onB;
    }

    private boolean removeInternalEdges(
            Fixture part, Fixture other, boolean isB, ClosestFeatures features, Manifold manifold) {
        boolean changed = false;
        for (int i = manifold.count - 1; i >= 0; i--) {
            double x = manifold.x[i] + (isB ? 0 : manifold.overlap[i] * manifold.normalX);
            double y = manifold.y[i] + (isB ? 0 : manifold.overlap[i] * manifold.normalY);
            double sign = isB ? -1 : 1;
            slope = manifold.onCorner ? ROUND_SLOPE : FLAT_SLOPE;
            if (isBuried(part, other, x, y, sign * manifold.normalX, sign * manifold.normalY)) {
                int edge = openEdge(part, other, isB, features, x, y);
                if (edge >= 0) {
                    manifold.rebuildOn(features, isB, edge);
                    return true;
                }
                if (isSunk(features, isB)) {
                    return changed;
                }
                manifold.drop(i);
                changed = true;
            }
        }
        return changed;
    }

    /** Whether the visitor was pressed whole into the part. It must be pushed out, even if no edge near it is open. */
    private boolean isSunk(ClosestFeatures features, boolean isB) {
        Hull other = isB ? features.a : features.b;
        return features.separation() < -DEEPEST * size
                && (isB ? features.b : features.a).holds(other.originX(), other.originY(), 0);
    }

    /**
     * Of the edge that made the last contact, and those that pass through a point and are in the open beside it, the one
     * that the visitor is least deep in; or -1.
     */
    private int openEdge(Fixture part, Fixture other, boolean isB, ClosestFeatures features, double x, double y) {
        Hull hull = isB ? features.b : features.a;
        Hull neighbourOf = isB ? features.a : features.b;
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        slope = FLAT_SLOPE;
        boolean sunk = isSunk(features, isB);
        double deepest = (sunk ? DEEPEST_IF_SUNK : DEEPEST) * size;
        for (int edge = 0; hull.corners > 1 && edge < hull.corners; edge++) {
            double outX = hull.normalX(edge);
            double outY = hull.normalY(edge);
            double startX = hull.cornerX(edge) + hull.radius * outX;
            double startY = hull.cornerY(edge) + hull.radius * outY;
            // A shot that has sunk in whole is nearest to the seam itself, but must go back the way it came.
            boolean entered = (isB ? -1 : 1) * (lastX * outX + lastY * outY) > SAME_WAY;
            if (!entered && !sunk && Math.abs((x - startX) * outX + (y - startY) * outY) > CRACK * size) {
                continue;
            }
            double depth = startX * outX + startY * outY + neighbourOf.extent(-outX, -outY);
            for (int side = -1; side <= 1 && depth < least && (entered || depth < deepest); side += 2) {
                double along = (y - startY) * outX - (x - startX) * outY + side * BESIDE * size;
                along = Math.max(0, Math.min(hull.length(edge), along));
                if (entered || !isBuried(part, other, startX - along * outY, startY + along * outX, outX, outY)) {
                    best = edge;
                    least = depth;
                }
            }
        }
        return best;
    }

    private boolean isBuried(Fixture part, Fixture other, double x, double y, double outX, double outY) {
        IntArray neighbours = part.neighbours;
        for (int i = 0; neighbours != null && i < neighbours.size; i++) {
            int id = neighbours.items[i];
            Fixture neighbourOf = fixtures.get(id);
            if ((inBoxes && !boxes.overlap(id, other.id))
                    || !ContactFilter.collide(neighbourOf, other)
                    || (neighbourOf.surface.oneWay && !part.surface.oneWay)) {
                continue;
            }
            fixtures.place(neighbour, id, bodies, originX, originY);
            if (neighbour.holds(x, y, CRACK * size) && neighbour.risesAbove(x, y, outX, outY, slope, CRACK * size)) {
                return true;
            }
        }
        return false;
    }
}
