package dev.scree.internal.collision.narrowphase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.scree.Jts;
import dev.scree.geometry.Shape;
import dev.scree.internal.body.Hulls;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class ClosestFeaturesTest {
    private static final double EXACT = 1e-9;

    private final ClosestFeatures features = new ClosestFeatures();
    private final Manifold manifold = new Manifold();
    private int tracked;

    @Test
    void trackedPairsAgreeWithJtsThroughTouchingAndOverlap() {
        Random random = new Random(1);
        int overlapping = 0;
        for (int pair = 0; pair < 300; pair++) {
            Shape a = randomShape(random);
            Shape b = randomShape(random);
            double heading = random.nextDouble(2 * Math.PI);
            double miss = random.nextDouble(-1.5, 1.5);
            double spinA = random.nextDouble(-1, 1);
            double spinB = random.nextDouble(-3, 3);
            tracked = 0;
            for (double t = -3; t < 3; t += 0.1) {
                double x = t * Math.cos(heading) - miss * Math.sin(heading);
                double y = t * Math.sin(heading) + miss * Math.cos(heading);
                overlapping += check(a, spinA * t, b, x, y, spinB * t) < 0 ? 1 : 0;
            }
        }
        assertThat(overlapping).isBetween(3000, 15_000);
    }

    @Test
    void anyStartFindsTheSameFeatures() {
        Random random = new Random(2);
        for (int pair = 0; pair < 200; pair++) {
            Shape a = randomShape(random);
            Shape b = randomShape(random);
            tracked = 0;
            for (int jump = 0; jump < 20; jump++) {
                check(
                        a,
                        random.nextDouble(7),
                        b,
                        random.nextDouble(-2.5, 2.5),
                        random.nextDouble(-2.5, 2.5),
                        random.nextDouble(7));
            }
        }
    }

    /** On a grid the edges are parallel, corners meet corners, and the small box comes to lie inside the large one. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-13, 1e-7, 0.3, Math.PI / 4, Math.PI / 2})
    void alignedShapesAgreeWithJts(double turn) {
        for (Shape b : List.of(
                Shape.box(2, 2), Shape.box(0.5, 0.5), Shape.polygon(1, 0, 0, 1, -1, 0, 0, -1), Shape.disc(0.5))) {
            for (boolean together : new boolean[] {true, false}) {
                tracked = 0;
                double frame = together ? turn : 0;
                for (double u = -2.5; u <= 2.5; u += 0.25) {
                    for (double v = -2.5; v <= 2.5; v += 0.25) {
                        double x = u * Math.cos(frame) - v * Math.sin(frame);
                        check(Shape.box(2, 2), frame, b, x, u * Math.sin(frame) + v * Math.cos(frame), turn);
                    }
                }
            }
        }
    }

    @Test
    void boxOnABoxTouchesAtBothEndsOfTheSharedEdge() {
        check(Shape.box(2, 2), 0, Shape.box(2, 2), 0.5, 1.9, 0);
        assertThat(manifold.count).isEqualTo(2);
        assertThat(Arrays.stream(manifold.x).sorted().toArray()).containsExactly(new double[] {-0.5, 1}, within(EXACT));
        assertThat(manifold.overlap).containsExactly(new double[] {0.1, 0.1}, within(EXACT));
        assertThat(manifold.normalY).isEqualTo(1);
    }

    /** Checks the distance, the normal and the contact points, and returns the distance. */
    private double check(Shape a, double angleA, Shape b, double x, double y, double angleB) {
        Hulls hulls = new Hulls();
        int first = hulls.add(a, 0, 0);
        int second = hulls.add(b, 0, 0);
        features.a.set(hulls, first, 0, 0, Math.cos(angleA), Math.sin(angleA));
        features.b.set(hulls, second, x, y, Math.cos(angleB), Math.sin(angleB));
        tracked = features.track(tracked);
        Geometry placedA = Jts.of(a, 0, 0, angleA);
        Geometry placedB = Jts.of(b, x, y, angleB);
        double expected = Jts.separation(placedA, placedB);
        assertThat(features.gap).as("B at (%s, %s)", x, y).isCloseTo(expected, within(EXACT));

        // Along the right normal, and no other, the two shadows are just that far apart.
        double nx = features.edgeOnB ? -features.normalX : features.normalX;
        double ny = features.edgeOnB ? -features.normalY : features.normalY;
        if (Math.abs(expected) > 1e-6) {
            assertThat(-extent(placedB, -nx, -ny) - extent(placedA, nx, ny)).isCloseTo(expected, within(1e-7));
        }

        manifold.build(features, 0.2, 0.01);
        assertThat(manifold.count > 0).isEqualTo(features.separation() <= 0.2);
        for (int i = 0; i < manifold.count; i++) {
            double reachA = manifold.overlap[i] - a.radius();
            assertOnOutline(
                    placedB,
                    manifold.x[i] + b.radius() * manifold.normalX,
                    manifold.y[i] + b.radius() * manifold.normalY);
            assertOnOutline(
                    placedA, manifold.x[i] + reachA * manifold.normalX, manifold.y[i] + reachA * manifold.normalY);
        }
        return features.separation();
    }

    private static void assertOnOutline(Geometry geometry, double x, double y) {
        Geometry outline = geometry.getDimension() == 0 ? geometry : geometry.getBoundary();
        assertThat(outline.distance(Jts.FACTORY.createPoint(new Coordinate(x, y))))
                .isLessThan(1e-7);
    }

    private static double extent(Geometry geometry, double x, double y) {
        return Arrays.stream(geometry.getCoordinates())
                .mapToDouble(point -> point.x * x + point.y * y)
                .max()
                .orElseThrow();
    }

    /** A disc, or a polygon on an ellipse: from a sliver of a triangle to 40 uneven corners, small or large. */
    private static Shape randomShape(Random random) {
        double size = random.nextDouble(0.2, 1.5);
        if (random.nextInt(6) == 0) {
            return Shape.disc(size / 2).moved(0.1, 0);
        }
        double aspect = random.nextDouble(0.05, 1);
        double[] turns = random.doubles(random.nextInt(3, random.nextBoolean() ? 9 : 40), 0, 2 * Math.PI)
                .sorted()
                .toArray();
        double[] outline = new double[2 * turns.length];
        Arrays.setAll(outline, i -> size * (i % 2 == 0 ? Math.cos(turns[i / 2]) : aspect * Math.sin(turns[i / 2])));
        return Shape.polygon(outline);
    }
}
