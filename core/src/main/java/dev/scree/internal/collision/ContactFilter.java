package dev.scree.internal.collision;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Hull;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import dev.scree.internal.collision.narrowphase.Manifold;

/** Decides which contact points count, for pairs with a fixture that is not plain: filters, one-way sides, seams. */
public final class ContactFilter {

    /** A one-way fixture holds what meets it within 45 degrees of its up. */
    private static final double UPRIGHT = 0.7;

    /** A body made no deeper than this share of its size in a one-way fixture stands on it. */
    private static final double STANDING = 0.1;

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Hull hull = new Hull();
    private final InternalEdges internalEdges;

    public ContactFilter(Bodies bodies, Fixtures fixtures, Boxes boxes) {
        this.bodies = bodies;
        this.fixtures = fixtures;
        internalEdges = new InternalEdges(bodies, fixtures, boxes);
    }

    public static boolean collide(Fixture a, Fixture b) {
        Array<BodyRecord> joined = a.body.joined;
        return a.surface.collides(b.surface) && (joined == null || !joined.contains(b.body, true));
    }

    /**
     * Takes the points that do not count out of a fresh manifold, and returns the new {@link PairState}. The last normal from A to B is 0 if
     * the pair had no points.
     */
    public int apply(
            Fixture a,
            Fixture b,
            int state,
            float lastNormalX,
            float lastNormalY,
            ClosestFeatures features,
            Manifold manifold) {
        if (isFiltered(a, b, state)) {
            manifold.count = 0;
            return PairState.FILTERED;
        }
        if ((a.surface.oneWay || b.surface.oneWay) && isPassing(a, b, state, features)) {
            manifold.count = 0;
            return PairState.PASSING;
        }
        internalEdges.remember(lastNormalX, lastNormalY);
        return internalEdges.removeInternalEdges(a, b, features, manifold) ? PairState.ON_SEAM : PairState.SOLID;
    }

    /** As {@link #apply}, for fixtures that had no points and may have left their boxes. */
    public int applyAnywhere(Fixture a, Fixture b, int state, ClosestFeatures features, Manifold manifold) {
        internalEdges.inBoxes = false;
        int result = apply(a, b, state, 0, 0, features, manifold);
        internalEdges.inBoxes = true;
        return result;
    }

    /** The game's own filter is asked when the two come near, and not again while they collide. */
    public boolean isFiltered(Fixture a, Fixture b, int state) {
        boolean undecided = state == PairState.NEW || state == PairState.FILTERED || fixtures.isStale(a.id, b.id);
        return !collide(a, b) || (undecided && !fixtures.accepts(a.body, b.body));
    }

    /** Whether no one-way side lets two fixtures pass that meet along this normal from A to B. */
    public boolean isHeld(Fixture a, Fixture b, double x, double y) {
        return holds(a, x, y) && holds(b, -x, -y) && !reachesBelow(a, b, -x, -y) && !reachesBelow(b, a, x, y);
    }

    /** Whether another part of a visitor is below the surface that this one meets. The normal points out of the platform. */
    private boolean reachesBelow(Fixture visitor, Fixture platform, double outX, double outY) {
        Fixture[] all = visitor.body.fixtures;
        if (!platform.surface.oneWay || all.length == 1 || !visitor.body.isDynamic()) {
            return false;
        }
        fixtures.place(hull, platform.id, bodies, 0, 0);
        double top = hull.extent(outX, outY);
        // One tile of a row cannot tell where the row ends.
        double left = platform.neighbours == null ? hull.extent(-outY, outX) : Double.POSITIVE_INFINITY;
        double right = platform.neighbours == null ? hull.extent(outY, -outX) : Double.POSITIVE_INFINITY;
        for (Fixture other : all) {
            fixtures.place(hull, other.id, bodies, 0, 0);
            if (top + hull.extent(-outX, -outY) > STANDING * other.size
                    && left + hull.extent(outY, -outX) > 0
                    && right + hull.extent(-outY, outX) > 0
                    && other.surface.collides(platform.surface)) {
                return true;
            }
        }
        return false;
    }

    /** The side is chosen while the two are apart, and holds for as long as they overlap. */
    private boolean isPassing(Fixture a, Fixture b, int state, ClosestFeatures features) {
        if (isDropping(a, b)) {
            return true;
        }
        double separation = features.separation();
        if (separation < 0 && state != PairState.NEW && state != PairState.FILTERED) {
            return state == PairState.PASSING;
        }
        double fromAx = features.normalFromAx();
        double fromAy = features.normalFromAy();
        boolean held = holds(a, fromAx, fromAy) && holds(b, -fromAx, -fromAy);
        if (held && (reachesBelow(a, b, -fromAx, -fromAy) || reachesBelow(b, a, fromAx, fromAy))) {
            return true;
        }
        if (held || b.neighbours == null || !b.surface.oneWay) {
            return !held || -separation > STANDING * a.size;
        }
        // What walks along a row of one-way tiles meets the next one's side, a little below its top.
        double upX = -bodies.poses.sin(b.body.slot);
        double upY = bodies.poses.cos(b.body.slot);
        return features.b.extent(upX, upY) + features.a.extent(-upX, -upY) > STANDING * a.size
                || reachesBelow(a, b, upX, upY);
    }

    /** Whether one body falls through one-way parts for now, and the other is such a part. */
    public static boolean isDropping(Fixture a, Fixture b) {
        return (a.body.dropping && b.surface.oneWay) || (b.body.dropping && a.surface.oneWay);
    }

    private boolean holds(Fixture fixture, double outX, double outY) {
        int slot = fixture.body.slot;
        return !fixture.surface.oneWay || bodies.poses.cos(slot) * outY - bodies.poses.sin(slot) * outX > UPRIGHT;
    }
}
