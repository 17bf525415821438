package dev.scree.internal.collision;

import static dev.scree.internal.store.Bodies.COS;
import static dev.scree.internal.store.Bodies.POSE;
import static dev.scree.internal.store.Bodies.SIN;
import static dev.scree.internal.store.Bodies.X;
import static dev.scree.internal.store.Bodies.Y;

import dev.scree.internal.Trig;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import dev.scree.internal.collision.narrowphase.Manifold;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.Boxes;
import dev.scree.internal.store.Fixtures;
import dev.scree.internal.store.Pairs;

/** One pair's two hulls where they stand, measured from A's centre of mass so that precision does not depend on the place. */
public final class PairGeometry {
    /** A touching pair is refreshed when it has moved by this share of its size. */
    public static final double TOLERANCE = 0.02;

    /** Points closer together than this share of the size count as one. */
    private static final double SPACING = 0.05;

    public final ClosestFeatures features = new ClosestFeatures();
    public final Manifold manifold = new Manifold();
    public final ContactFilter filter;
    public final Demands demands = new Demands();

    /** Whether either fixture needs the {@link #filter}, or has surface effects. */
    public boolean special;

    /** Whether a new point carries on the contact of a neighbouring fixture. */
    public boolean takesOver;

    /** Of all pairs so far: the batches of Newton iterations, and those that fell back to brute force. */
    public long newtonBatches;

    public long newtonFallbacks;

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final boolean always;

    /** With {@code always}, a touching pair is due again at once. */
    PairGeometry(Bodies bodies, Fixtures fixtures, Boxes boxes, boolean always) {
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.always = always;
        filter = new ContactFilter(bodies, fixtures, boxes);
    }

    void place(Pairs pairs, int pair) {
        int fixtureA = pairs.fixtureA(pair);
        int fixtureB = pairs.fixtureB(pair);
        double[] pose = bodies.pose;
        int a = POSE * pairs.slots[2 * pair];
        int b = POSE * pairs.slots[2 * pair + 1];
        double offsetX = pose[b + X] - pose[a + X];
        double offsetY = pose[b + Y] - pose[a + Y];
        if (offsetX == 0 && offsetY == 0) {
            // Bodies made on one spot would all part along one line.
            double size = fixtures.size[fixtureA];
            offsetX = 1e-9 * size * Trig.cos(2.4 * fixtureA + fixtureB);
            offsetY = 1e-9 * size * Trig.sin(2.4 * fixtureA + fixtureB);
        }
        features.a.set(fixtures.hulls, fixtures.hullAt[fixtureA], 0, 0, pose[a + COS], pose[a + SIN]);
        features.b.set(fixtures.hulls, fixtures.hullAt[fixtureB], offsetX, offsetY, pose[b + COS], pose[b + SIN]);
        special = fixtures.special[fixtureA] || fixtures.special[fixtureB];
        takesOver = pairs.state(pair) == Pairs.ON_SEAM;
    }

    /** For convex pieces: builds and filters the {@link #manifold}, and returns how far the pair may now move. */
    public double collideConvex(Pairs pairs, int pair, double travel) {
        double size = fixtures.size[pairs.fixtureA(pair)];
        // Past the middle of a thin wall the shortest way out is the far side, so a contact keeps to the side it began
        // on.
        boolean keepSide =
                fixtures.size[pairs.fixtureB(pair)] > 2 * size && pairs.hasPoints(pair) && !pairs.isStale(pair);
        pairs.features[pair] = features.track(pairs.features[pair], keepSide);
        double tolerance = TOLERANCE * size;
        manifold.build(features, tolerance + travel, SPACING * size);
        double allowance = manifold.count == 0 ? features.separation() : always ? -1 : tolerance;
        pairs.setState(pair, special ? filter.apply(pairs, pair, features, manifold) : Pairs.SOLID);
        return allowance;
    }
}
