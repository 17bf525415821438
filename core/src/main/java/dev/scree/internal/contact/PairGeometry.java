package dev.scree.internal.contact;

import dev.scree.internal.Trig;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Poses;
import dev.scree.internal.collision.ContactFilter;
import dev.scree.internal.collision.PairState;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import dev.scree.internal.collision.narrowphase.Manifold;

/** One pair's two hulls where they stand, measured from A's centre of mass so that precision does not depend on the place. */
public final class PairGeometry {
    public final ClosestFeatures features = new ClosestFeatures();
    public final Manifold manifold = new Manifold();
    public final ContactFilter filter;

    /** Whether either fixture needs the {@link #filter}, or has surface effects. */
    public boolean special;

    /** Whether a new point carries on the contact of a neighbouring fixture. */
    boolean takesOver;

    /** The velocity of A against B, and the spins. A disc's counts as 0, for it changes no overlap. */
    float velocityX, velocityY, spinA, spinB;

    /** How deep an impact of the two may go, in sizes. */
    float impactDepth;

    /** The time for which the points must be good. */
    double lookahead;

    /** A substep, as a share of that time. A point must be known so much earlier, because its dashpot acts a substep ahead. */
    double lead;

    /** The restitution where the two fixtures meet. */
    float restitution;

    /** The substeps a second that a new spring may count on. */
    public float substepRate = Float.POSITIVE_INFINITY;

    /** Whether impacts that are too fast for their springs will be left to them all the same. */
    public boolean springsOnly;

    /** Set by the law: whether the pair is about to meet faster than its springs can follow. */
    public boolean tooFast;

    /** Set by the law: whether the pair must be refreshed in every search. */
    boolean watchClosely;

    /** Set by the law: how fast a heavy body is pressing the pair into its barrier, in sizes a second. */
    public float crushing;

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Hardening hardening;
    private final boolean exact;

    /** With {@code exact}, a touching pair is due again at once. */
    PairGeometry(ContactPhysics physics, boolean exact) {
        bodies = physics.bodies;
        fixtures = physics.fixtures;
        hardening = physics.hardening;
        this.exact = exact;
        filter = new ContactFilter(bodies, fixtures, physics.boxes);
    }

    void place(Pairs pairs, int pair) {
        int fixtureA = pairs.fixtureA(pair);
        int fixtureB = pairs.fixtureB(pair);
        Poses poses = bodies.poses;
        int a = pairs.slotA(pair);
        int b = pairs.slotB(pair);
        double offsetX = poses.x(b) - poses.x(a);
        double offsetY = poses.y(b) - poses.y(a);
        if (offsetX == 0 && offsetY == 0) {
            // Bodies made on one spot would all part along one line.
            double size = fixtures.size[fixtureA];
            offsetX = 1e-9 * size * Trig.cos(2.4 * fixtureA + fixtureB);
            offsetY = 1e-9 * size * Trig.sin(2.4 * fixtureA + fixtureB);
        }
        features.a.set(fixtures.hulls, fixtures.hullAt[fixtureA], 0, 0, poses.cos(a), poses.sin(a));
        features.b.set(fixtures.hulls, fixtures.hullAt[fixtureB], offsetX, offsetY, poses.cos(b), poses.sin(b));
        tooFast = false;
        crushing = 0;
        watchClosely = false;

        special = fixtures.special[fixtureA] || fixtures.special[fixtureB];
        takesOver = pairs.state(pair) == PairState.ON_SEAM;
        restitution = MaterialMixing.restitution(fixtures, fixtureA, fixtureB);
        impactDepth = hardening.impactDepth(restitution);
    }

    /** For convex pieces: builds and filters the {@link #manifold}, and returns how far the pair may now move. */
    public double collideConvex(Pairs pairs, int pair, double travel) {
        double size = fixtures.size[pairs.fixtureA(pair)];
        // Past the middle of a thin wall the shortest way out is the far side, so a contact keeps to the side it began
        // on.
        boolean keepSide =
                fixtures.size[pairs.fixtureB(pair)] > 2 * size && pairs.hasPoints(pair) && !pairs.isStale(pair);
        pairs.features[pair] = features.track(pairs.features[pair], keepSide);
        if (isEngulfed(pairs, pair, keepSide)) {
            manifold.count = 0;
            pairs.setState(pair, PairState.ENGULFED);
            return size;
        }
        boolean dull = restitution <= Tuning.DULL;
        double tolerance = (dull ? Tuning.REFRESH_TRAVEL : Tuning.NEAR) * size;
        // Cohesion reaches across a gap, and a bounce must not begin unseen.
        double margin = (special || !dull ? Tuning.NEAR : Tuning.POINT_MARGIN) * size;
        manifold.build(
                features, travel + (margin > lead * travel ? margin : lead * travel), Tuning.POINT_SPACING * size);
        double gap = (manifold.count == 0 ? features.separation() : manifold.omittedGap) / (1 + lead);
        double allowance = manifold.count == 0 ? gap : exact ? -1 : gap < tolerance ? gap : tolerance;
        pairs.setState(pair, special ? filter(pairs, pair) : PairState.SOLID);
        return allowance;
    }

    /** A kinematic body lets go of one whose middle it has run over. Otherwise a closing door would press all grains onto one line. */
    private boolean isEngulfed(Pairs pairs, int pair, boolean keepSide) {
        return pairs.state(pair) == PairState.ENGULFED
                ? features.separation() < 0
                : keepSide
                        && features.separation() < -bodies.radius(pairs.slotA(pair))
                        && !fixtures.isStatic[pairs.fixtureB(pair)]
                        && bodies.inverseMass(pairs.slotB(pair)) == 0;
    }

    private int filter(Pairs pairs, int pair) {
        int point = Math.max(pairs.point(pair, 0), pairs.point(pair, 1));
        ContactPoints points = pairs.pointsOf(pair);
        return filter.apply(
                fixtures.get(pairs.fixtureA(pair)),
                fixtures.get(pairs.fixtureB(pair)),
                pairs.state(pair),
                point < 0 ? 0 : points.normalX(point),
                point < 0 ? 0 : points.normalY(point),
                features,
                manifold);
    }
}
