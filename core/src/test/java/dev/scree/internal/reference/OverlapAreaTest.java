package dev.scree.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.scree.Jts;
import dev.scree.geometry.Shape;
import dev.scree.internal.body.Hull;
import dev.scree.internal.body.Hulls;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class OverlapAreaTest {
    private final OverlapArea overlap = new OverlapArea();

    @ParameterizedTest
    @CsvSource({"false,false,1e-10", "true,false,2e-5", "false,true,2e-5", "true,true,2e-5"})
    void areaCentroidAndChordAgreeWithJts(boolean discA, boolean discB, double error) {
        Random random = new Random(1);
        int chords = 0;
        for (int trial = 0; trial < 300; trial++) {
            Shape a = shape(random, discA);
            Shape b = shape(random, discB).moved(random.nextDouble(-1.5, 1.5), random.nextDouble(-1.5, 1.5));
            Geometry shared = geometry(a).intersection(geometry(b));
            overlap.measure(hull(a), hull(b), random.nextDouble(), random.nextDouble());
            assertThat(overlap.area).isCloseTo(shared.getArea(), within(error));
            if (shared.getArea() < 0.01) {
                continue;
            }
            assertThat(overlap.centroidX).isCloseTo(shared.getCentroid().getX(), within(10 * error));
            assertThat(overlap.centroidY).isCloseTo(shared.getCentroid().getY(), within(10 * error));
            Coordinate[] ends = geometry(a)
                    .getBoundary()
                    .intersection(geometry(b).getBoundary())
                    .getCoordinates();
            if (ends.length == 2) {
                chords++;
                double along = overlap.normalX * (ends[1].x - ends[0].x) + overlap.normalY * (ends[1].y - ends[0].y);
                Shape parted = b.moved(1e-3 * overlap.normalX, 1e-3 * overlap.normalY);
                assertThat(overlap.chord).isCloseTo(ends[0].distance(ends[1]), within(100 * error));
                assertThat(along).isCloseTo(0, within(100 * error));
                assertThat(geometry(a).intersection(geometry(parted)).getArea()).isLessThan(shared.getArea());
            }
        }
        assertThat(chords).isGreaterThan(80);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void halfPlaneIsAHugeBox(boolean disc) {
        Random random = new Random(2);
        for (int trial = 0; trial < 50; trial++) {
            Shape a = shape(random, disc);
            double angle = random.nextDouble(7);
            double edge = random.nextDouble(-0.3, 0.3);
            Geometry shared = geometry(a)
                    .intersection(Jts.of(Shape.box(20, 20).moved(10 + edge, 0).turned(angle)));
            overlap.measureBeyond(
                    hull(a), edge * Math.cos(angle), edge * Math.sin(angle), Math.cos(angle), Math.sin(angle));
            assertThat(overlap.area).isCloseTo(shared.getArea(), within(2e-5));
            assertThat(overlap.normalX).isCloseTo(Math.cos(angle), within(1e-9));
            assertThat(overlap.normalY).isCloseTo(Math.sin(angle), within(1e-9));
        }
    }

    @Test
    void measuringFromTheClosestFeaturesAgreesWithJtsAtAnyDepth() {
        Random random = new Random(3);
        ClosestFeatures features = new ClosestFeatures();
        int chords = 0;
        for (int trial = 0; trial < 1500; trial++) {
            Shape a = shape(random, trial % 10 == 0);
            Shape b = (trial % 7 == 0 ? Shape.box(random.nextDouble(0.1, 4), 0.1) : shape(random, trial % 20 == 0))
                    .moved(random.nextDouble(-1.7, 1.7), random.nextDouble(-1.7, 1.7));
            Hulls hulls = new Hulls();
            int first = hulls.add(a, 0, 0);
            features.b.set(hulls, hulls.add(b, 0, 0), 0, 0, 1, 0);
            features.a.set(hulls, first, 0, 0, 1, 0);
            features.track(0);
            Geometry shared = geometry(a).intersection(geometry(b));
            if (shared.getArea() < 1e-3) {
                continue;
            }
            overlap.measure(features, random.nextDouble(), random.nextDouble());
            double error = a.isDisc() || b.isDisc() ? 2e-5 : 1e-10;
            Coordinate centroid = shared.getCentroid().getCoordinate();
            assertThat(overlap.area).isCloseTo(shared.getArea(), within(error));
            assertThat(centroid.distance(new Coordinate(overlap.centroidX, overlap.centroidY)))
                    .isLessThan(10 * error);
            Coordinate[] ends = geometry(a)
                    .getBoundary()
                    .intersection(geometry(b).getBoundary())
                    .getCoordinates();
            if (ends.length == 2) {
                chords++;
                double x = (ends[0].x + ends[1].x) / 2 - centroid.x;
                double y = (ends[0].y + ends[1].y) / 2 - centroid.y;
                assertThat(overlap.chord).isCloseTo(ends[0].distance(ends[1]), within(100 * error));
                assertThat(overlap.chordMiddle)
                        .isCloseTo(x * overlap.normalY - y * overlap.normalX, within(100 * error));
                assertThat(geometry(a)
                                .intersection(geometry(b.moved(1e-4 * overlap.normalX, 1e-4 * overlap.normalY)))
                                .getArea())
                        .isLessThan(shared.getArea());
            }
        }
        assertThat(chords).isGreaterThan(400);
    }

    @Test
    void cornerThatBarelyTouchesHasTheSquareOfItsDepth() {
        double depth = 1e-7;
        Shape diamond = Shape.box(1, 1).turned(Math.PI / 4).moved(0, Math.sqrt(0.5) - depth);
        overlap.measure(hull(diamond), hull(Shape.box(1000, 2).moved(0, -1)), 0, 0);
        assertThat(overlap.area).isCloseTo(depth * depth, withinPercentage(0.001));
        assertThat(overlap.centroidY).isCloseTo(-depth / 3, withinPercentage(0.001));
    }

    private static Shape shape(Random random, boolean disc) {
        double radius = random.nextDouble(0.5, 1.2);
        double[] outline = new double[2 * random.nextInt(4, 10)];
        for (int i = 0; i < outline.length; i += 2) {
            double turn = 2 * Math.PI * (i + random.nextDouble(0.5)) / outline.length;
            outline[i] = radius * Math.cos(turn);
            outline[i + 1] = radius * Math.sin(turn);
        }
        return disc ? Shape.disc(radius) : Shape.polygon(outline).turned(random.nextDouble(7));
    }

    private static Geometry geometry(Shape shape) {
        return shape.isDisc() ? Jts.of(shape).buffer(shape.radius(), 400) : Jts.of(shape);
    }

    static Hull hull(Shape shape) {
        Hulls hulls = new Hulls();
        Hull hull = new Hull();
        hull.set(hulls, hulls.add(shape, 0, 0), 0, 0, 1, 0);
        return hull;
    }
}
