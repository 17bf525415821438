package dev.scree.internal.collision;

import static dev.scree.internal.store.Bodies.COS;
import static dev.scree.internal.store.Bodies.POSE;
import static dev.scree.internal.store.Bodies.SIN;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import dev.scree.internal.collision.narrowphase.Manifold;
import dev.scree.internal.collision.narrowphase.Shells;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.BodyRecord;
import dev.scree.internal.store.Boxes;
import dev.scree.internal.store.ContactPoints;
import dev.scree.internal.store.Fixture;
import dev.scree.internal.store.Fixtures;
import dev.scree.internal.store.Pairs;

/** Decides which contact points count, for pairs with a fixture that is not plain: filters, one-way sides, seams. */
public final class ContactFilter {

    /** A one-way fixture holds what meets it within 45 degrees of its up. */
    private static final double UPRIGHT = 0.7;

    /** A body made no deeper than this share of its size in a one-way fixture stands on it. */
    private static final double STANDING = 0.1;

    private final Bodies bodies;
    private final InternalEdges internalEdges;

    ContactFilter(Bodies bodies, Fixtures fixtures, Boxes boxes) {
        this.bodies = bodies;
        internalEdges = new InternalEdges(bodies, fixtures, boxes);
    }

    static boolean collide(Fixture a, Fixture b) {
        Array<BodyRecord> joined = a.body.joined;
        return a.surface.collides(b.surface) && (joined == null || !joined.contains(b.body, true));
    }

    /** Takes the points that do not count out of a fresh manifold, and returns the pair's new state. */
    int apply(Pairs pairs, int pair, ClosestFeatures features, Manifold manifold) {
        Fixture a = pairs.fixtures.get(pairs.fixtureA(pair));
        Fixture b = pairs.fixtures.get(pairs.fixtureB(pair));
        if (!collide(a, b)) {
            manifold.count = 0;
            return Pairs.FILTERED;
        }
        if ((a.surface.oneWay || b.surface.oneWay) && isPassing(a, b, pairs.state(pair), features)) {
            manifold.count = 0;
            return Pairs.PASSING;
        }
        int point = Math.max(pairs.point(pair, 0), pairs.point(pair, 1));
        ContactPoints points = pairs.pointsOf(pair);
        internalEdges.remember(point < 0 ? 0 : points.normalX[point], point < 0 ? 0 : points.normalY[point]);
        return internalEdges.removeInternalEdges(a, b, features, manifold) ? Pairs.ON_SEAM : Pairs.SOLID;
    }

    /** As {@link #apply}, for shells of a given thickness. They have no seams. */
    public int apply(Pairs pairs, int pair, Shells shells, double thickness) {
        Fixture a = pairs.fixtures.get(pairs.fixtureA(pair));
        Fixture b = pairs.fixtures.get(pairs.fixtureB(pair));
        if (!collide(a, b)) {
            return Pairs.FILTERED;
        }
        if (shells.count == 0) {
            return Pairs.SOLID;
        }
        int state = pairs.state(pair);
        if (shells.gap[0] < thickness && state != Pairs.NEW && state != Pairs.FILTERED) {
            return state;
        }
        boolean held =
                holds(a, shells.normalX[0], shells.normalY[0]) && holds(b, -shells.normalX[0], -shells.normalY[0]);
        return held ? Pairs.SOLID : Pairs.PASSING;
    }

    /** The side is chosen while the two are apart, and holds for as long as they overlap. */
    private boolean isPassing(Fixture a, Fixture b, int state, ClosestFeatures features) {
        double separation = features.separation();
        if (separation < 0 && state != Pairs.NEW && state != Pairs.FILTERED) {
            return state == Pairs.PASSING;
        }
        double fromAx = features.normalFromAx();
        double fromAy = features.normalFromAy();
        boolean held = holds(a, fromAx, fromAy) && holds(b, -fromAx, -fromAy);
        if (held || b.neighbours == null || !b.surface.oneWay) {
            return !held || -separation > STANDING * a.size;
        }
        // What walks along a row of one-way tiles meets the next one's side, a little below its top.
        int at = POSE * b.body.slot;
        double upX = -bodies.pose[at + SIN];
        double upY = bodies.pose[at + COS];
        return features.b.extent(upX, upY) + features.a.extent(-upX, -upY) > STANDING * a.size;
    }

    private boolean holds(Fixture fixture, double outX, double outY) {
        int at = POSE * fixture.body.slot;
        return !fixture.surface.oneWay || bodies.pose[at + COS] * outY - bodies.pose[at + SIN] * outX > UPRIGHT;
    }
}
