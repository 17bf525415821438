package dev.scree.internal.collision.query;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Trig;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Hulls;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import dev.scree.internal.collision.narrowphase.Manifold;
import org.jspecify.annotations.Nullable;

/** A shape placed in the world, measured against fixtures by the narrow phase. */
public final class ShapeProbe {
    /** A cast has arrived when the gap is below this share of the lengths involved. */
    private static final double ARRIVED = 1e-9;
    /** A probe that starts no deeper in a fixture than this share of its size rests on it. */
    private static final double RESTING = 0.1;
    /** It moves into that fixture if the cosine to the normal is above this. */
    private static final double INTO = 0.02;
    /** As shares of a fixture's size: how far before a hit the probe is tested against the neighbours, and the rounding that is forgiven. */
    private static final double BEFORE = 1e-6, ROUNDING = 1e-8;

    private static final double[] ORIGIN = new double[2];

    /** The box around the probe. */
    double minX;

    double minY;
    double maxX;
    double maxY;

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Hulls hulls = new Hulls();
    private final IntArray pieces = new IntArray();
    private final ClosestFeatures features = new ClosestFeatures();
    private final Manifold manifold = new Manifold();

    /** The convex pieces of the fixture that is being measured, if it is not convex. */
    private final Hulls targetHulls = new Hulls();

    private final IntArray targets = new IntArray();

    /** 4 area / perimeter; 0 for a point. */
    private double size;
    /** The points at which the last cast met a fixture: the x and y of each. */
    private final double[] met = new double[4];

    private int metCount;
    private double x;
    private double y;
    private double cos;
    private double sin;

    ShapeProbe(Bodies bodies, Fixtures fixtures) {
        this.bodies = bodies;
        this.fixtures = fixtures;
    }

    /** A point with a radius, which may be 0. */
    public ShapeProbe set(double x, double y, double radius) {
        hulls.clear();
        pieces.clear();
        pieces.add(hulls.add(ORIGIN, radius, 0, 0));
        size = 2 * radius;
        return place(x, y, 0);
    }

    public ShapeProbe set(Shape shape, double x, double y, double angle) {
        hulls.clear();
        pieces.clear();
        for (Shape piece : shape.convexParts()) {
            pieces.add(hulls.add(piece, 0, 0));
        }
        size = 4 * shape.area() / shape.perimeter();
        return place(x, y, angle);
    }

    /** Writes the box around the probe to {@code out}, and returns that. */
    public Rectangle bounds(Rectangle out) {
        return out.set((float) minX, (float) minY, (float) (maxX - minX), (float) (maxY - minY));
    }

    /** The distance to a fixture, negative if they overlap. */
    double gapTo(Fixture fixture) {
        double least = Double.POSITIVE_INFINITY;
        for (int pair = 0, pairs = pairUp(fixture); pair < pairs; pair++) {
            least = Math.min(least, measure(pair, fixture, 0, 0));
        }
        return least;
    }

    /** The fixture's nearest point, if it is nearer than {@code limit}. */
    @Nullable
    public FixtureHit nearest(Fixture fixture, double limit) {
        FixtureHit best = null;
        for (int pair = 0, pairs = pairUp(fixture); pair < pairs; pair++) {
            double gap = measure(pair, fixture, 0, 0);
            if (gap < (best == null ? limit : best.distance)) {
                best = hit(fixture, gap);
            }
        }
        return best;
    }

    /**
     * Where the probe first meets a fixture on its way along a unit vector, if that is before {@code limit}. Each step goes
     * as far as the plane between the closest features allows, which for convex shapes never overshoots.
     */
    @Nullable
    FixtureHit cast(Fixture fixture, double directionX, double directionY, double limit) {
        FixtureHit best = null;
        for (int pair = 0, pairs = pairUp(fixture); pair < pairs; pair++) {
            double travelled = 0;
            double gap = measure(pair, fixture, 0, 0);
            double arrived = ARRIVED * gap;
            if (gap <= 0
                    && -gap < RESTING * size
                    && features.normalFromAx() * directionX + features.normalFromAy() * directionY > INTO) {
                best = meet(fixture, 0);
            }
            for (int left = 64; gap > 0 && left > 0; left--) {
                double closing = features.normalFromAx() * directionX + features.normalFromAy() * directionY;
                // Stopping just short keeps the normal that of the gap.
                travelled += closing > 0 ? (gap - arrived / 2) / closing : Double.POSITIVE_INFINITY;
                if (travelled > (best == null ? limit : best.distance)) {
                    break;
                }
                gap = measure(pair, fixture, travelled * directionX, travelled * directionY);
                if (gap <= arrived) {
                    best = meet(fixture, travelled);
                    break;
                }
            }
        }
        return best;
    }

    /** Whether the probe overlaps a fixture anywhere on its way by (dx, dy). */
    public boolean meets(Fixture fixture, double dx, double dy) {
        double length = Math.sqrt(dx * dx + dy * dy);
        return gapTo(fixture) <= 0 || (length > 0 && cast(fixture, dx / length, dy / length, length) != null);
    }

    /**
     * Whether the last cast's hit is on a seam: each of its points lies in another fixture of the same solid, which rises above it and
     * which the probe was in already.
     */
    boolean isOnSeam(FixtureHit hit, Array<Fixture> solid, double directionX, double directionY) {
        double back = Math.max(0, hit.distance - BEFORE * hit.fixture.size);
        double rounding = ROUNDING * Math.max(size, hit.fixture.size);
        int hidden = 0;
        for (int i = 0; i < solid.size; i++) {
            for (int pair = 0, pairs = pairUp(solid.get(i)); pair < pairs; pair++) {
                boolean wasIn = measure(pair, solid.get(i), back * directionX, back * directionY) <= rounding;
                for (int point = 0; wasIn && point < metCount; point++) {
                    double pointX = met[2 * point];
                    double pointY = met[2 * point + 1];
                    if (features.b.holds(pointX, pointY, rounding / ROUNDING * BEFORE)
                            && features.b.extent(hit.normalX, hit.normalY)
                                    > pointX * hit.normalX + pointY * hit.normalY + rounding / ROUNDING * BEFORE) {
                        hidden |= 1 << point;
                    }
                }
            }
        }
        return hidden != 0 && hidden == (1 << metCount) - 1;
    }

    private FixtureHit meet(Fixture fixture, double distance) {
        manifold.build(features, Math.max(0, features.separation()) + BEFORE * fixture.size, 0);
        metCount = manifold.count;
        for (int point = 0; point < metCount; point++) {
            met[2 * point] = manifold.x[point];
            met[2 * point + 1] = manifold.y[point];
        }
        return hit(fixture, distance);
    }

    private ShapeProbe place(double x, double y, double angle) {
        this.x = Checks.finite("x", x);
        this.y = Checks.finite("y", y);
        cos = Trig.cos(Checks.finite("angle", angle));
        sin = Trig.sin(angle);
        minX = Double.POSITIVE_INFINITY;
        minY = Double.POSITIVE_INFINITY;
        maxX = Double.NEGATIVE_INFINITY;
        maxY = Double.NEGATIVE_INFINITY;
        for (int piece = 0; piece < pieces.size; piece++) {
            features.a.set(hulls, pieces.get(piece), x, y, cos, sin);
            minX = Math.min(minX, -features.a.extent(-1, 0));
            minY = Math.min(minY, -features.a.extent(0, -1));
            maxX = Math.max(maxX, features.a.extent(1, 0));
            maxY = Math.max(maxY, features.a.extent(0, 1));
        }
        return this;
    }

    /** Returns the number of pairs of a piece of the probe and a convex piece of the fixture. */
    private int pairUp(Fixture fixture) {
        targets.clear();
        if (fixture.concave != null) {
            targetHulls.clear();
            for (Shape piece : fixture.concave.convexParts()) {
                targets.add(targetHulls.add(piece, fixture.body.centerX, fixture.body.centerY));
            }
        }
        return pieces.size * Math.max(1, targets.size);
    }

    private double measure(int pair, Fixture fixture, double shiftX, double shiftY) {
        features.a.set(hulls, pieces.get(pair % pieces.size), shiftX, shiftY, cos, sin);
        if (targets.isEmpty()) {
            fixtures.place(features.b, fixture.id, bodies, x, y);
        } else {
            double angle = bodies.coordinate(fixture.body, 2);
            features.b.set(
                    targetHulls,
                    targets.get(pair / pieces.size),
                    bodies.coordinate(fixture.body, 0) - x,
                    bodies.coordinate(fixture.body, 1) - y,
                    Trig.cos(angle),
                    Trig.sin(angle));
        }
        features.track(0);
        return features.separation();
    }

    private FixtureHit hit(Fixture fixture, double distance) {
        manifold.buildNearest(features);
        return new FixtureHit(
                fixture, x + manifold.x[0], y + manifold.y[0], -manifold.normalX, -manifold.normalY, distance);
    }
}
