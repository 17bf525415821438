package dev.scree.internal.reference;

import static dev.scree.internal.reference.OverlapAreaTest.hull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.scree.Jts;
import dev.scree.Worlds;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.LineSegment;

class ShellsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void distancesOfEdgesAgreeWithJts(boolean newton) {
        Random random = new Random(1);
        EdgePairs pairs = new EdgePairs();
        List<Double> expected = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            double[] e = random.doubles(6, -1, 1).toArray();
            // Some are parallel, nearly so, or a point.
            if (i % 50 < 3) {
                e[4] = i % 50 == 0 ? 0 : -0.5 * e[2];
                e[5] = i % 50 == 0 ? 0 : -0.5 * e[3] + (i % 50 - 1) * 1e-6;
            }
            pairs.add(e[0], e[1], e[2], e[3], e[4], e[5]);
            expected.add(
                    new LineSegment(e[0], e[1], e[0] + e[2], e[1] + e[3]).distance(new LineSegment(0, 0, e[4], e[5])));
        }
        if (newton) {
            pairs.hybrid();
            assertThat(pairs.fallbacks).isBetween(1L, pairs.batches - 1);
        } else {
            pairs.bruteForce();
        }
        for (int i = 0; i < pairs.count; i++) {
            assertThat(Math.sqrt(Math.abs(pairs.squared(i)))).isCloseTo(expected.get(i), within(1e-6));
        }
    }

    @Test
    void concaveOutlinesHaveTheGapThatJtsFindsByEitherMethod() {
        Random random = new Random(2);
        Shells brute = new Shells(false);
        Shells newton = new Shells(true);
        int near = 0;
        for (int trial = 0; trial < 2000; trial++) {
            Shape a = Worlds.star(random, 1, 20);
            Shape b = Worlds.star(random, 1, 20)
                    .moved(random.nextDouble(1.6, 2.2), 0)
                    .turned(random.nextDouble(7));
            double distance = Jts.of(a).distance(Jts.of(b));
            brute.find(hull(a), hull(b), 0.2);
            newton.find(hull(a), hull(b), 0.2);
            if (distance > 0.2) {
                assertThat(brute.count).isZero();
            } else if (distance > 0) {
                near++;
                assertThat(brute.gap[0]).isCloseTo(distance, within(1e-9));
                assertThat(Arrays.copyOf(newton.gap, newton.count))
                        .containsExactly(Arrays.copyOf(brute.gap, brute.count), within(1e-9));
                Shape nearer = b.moved(-distance / 2 * brute.normalX[0], -distance / 2 * brute.normalY[0]);
                assertThat(Jts.of(a).distance(Jts.of(nearer))).isCloseTo(distance / 2, within(1e-9));
            }
        }
        assertThat(near).isGreaterThan(500);
    }

    @Test
    void boxOverAFloorMeetsItAtBothCorners() {
        Shells shells = new Shells(false);
        shells.find(hull(Shape.box(1, 1).moved(0, 0.55)), hull(Shape.box(10, 2).moved(0, -1)), 0.1);
        assertThat(Arrays.copyOf(shells.x, shells.count)).containsExactlyInAnyOrder(-0.5, 0.5);
    }
}
