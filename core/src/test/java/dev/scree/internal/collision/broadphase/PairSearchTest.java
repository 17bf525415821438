package dev.scree.internal.collision.broadphase;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.parallel.Workers;
import dev.scree.internal.reference.search.LinkedCells;
import dev.scree.internal.reference.search.Quadtree;
import dev.scree.internal.reference.search.VerletLists;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(classes = {SortAndSweep.class, Quadtree.class, LinkedCells.class, VerletLists.class})
class PairSearchTest {
    private final Workers workers = new Workers(3);
    private final PairSearch search;
    private final double[][] boxes = new double[900][];
    private final Set<Long> pairs = new HashSet<>();

    PairSearchTest(Class<? extends PairSearch> method) throws ReflectiveOperationException {
        search = method.getConstructor().newInstance();
    }

    @AfterEach
    void close() {
        workers.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void pairsAgreeWithBruteForceThroughMotionInsertionAndRemoval(long seed) {
        Random random = new Random(seed);
        for (int round = 0; round < 60; round++) {
            double churn = round % 20 == 3 ? 0.8 : 0.02;
            for (int id = 0; id < boxes.length; id++) {
                double[] box = boxes[id];
                // Whole coordinates make many endpoints tie.
                if (box == null && random.nextDouble() < churn) {
                    int side = random.nextInt(50) == 0 ? 60 : 4;
                    put(
                            id,
                            random.nextInt(-40, 40),
                            random.nextInt(-40, 40),
                            random.nextInt(side),
                            random.nextInt(side));
                } else if (box != null && random.nextDouble() < churn / 2) {
                    remove(id);
                } else if (box != null && random.nextBoolean()) {
                    int reach = random.nextInt(30) == 0 ? 30 : 1;
                    put(
                            id,
                            box[0] + random.nextInt(-reach, reach + 1),
                            Math.max(-40, box[1] + random.nextInt(-2 * reach, reach + 1)),
                            box[2] - box[0],
                            box[3] - box[1]);
                }
            }
            check();
        }
        assertThat(pairs).hasSizeGreaterThan(500);
    }

    @Test
    void reversedOrderKeepsThePairsRight() {
        for (int direction : new int[] {1, -1, 1}) {
            for (int id = 0; id < 600; id++) {
                put(id, direction * id, direction * id, 1, 1);
            }
            check();
            assertThat(pairs).hasSize(599);
        }
    }

    @Test
    void boxesOnOneSpotAllPairUpAndAllGo() {
        for (int id = 0; id < 400; id++) {
            put(id, 0, 0, 1, 1);
        }
        check();
        assertThat(pairs).hasSize(400 * 399 / 2);
        for (int id = 0; id < 400; id++) {
            remove(id);
        }
        check();
        assertThat(pairs).isEmpty();
    }

    @Test
    void sizesAndPlacesOfAnyMagnitudeAreFound() {
        Random random = new Random(4);
        for (int exponent : new int[] {0, -12, 6, 60, 0}) {
            double unit = Math.scalb(1.0, exponent);
            for (int id = 0; id < 300; id++) {
                put(id, unit * random.nextInt(-30, 30), unit * random.nextInt(-30, 30), 3 * unit, 2 * unit);
            }
            put(300, -1e35, 1e35, 1, 1);
            put(301, -1e30, 0, 2e30, 1e30);
            check();
            assertThat(pairs).hasSizeGreaterThan(300);
        }
    }

    @Test
    void motionThatChangesNoOverlapReportsNothing() {
        put(0, 0, 0, 2, 2);
        put(1, 1, 1, 2, 2);
        put(2, 0, 9, 2, 2);
        check();
        put(0, 1.5, 0.5, 2, 2);
        put(2, 7, 9, 2, 2);
        search.update(workers);
        assertThat(search.changes.size).isZero();
    }

    private void put(int id, double x, double y, double width, double height) {
        boxes[id] = new double[] {x, y, x + width, y + height};
        search.reserve(id + 1);
        search.boxes.set(id, x, y, x + width, y + height);
        search.moved(IntArray.with(id));
    }

    private void remove(int id) {
        boxes[id] = null;
        search.boxes.clear(id);
        search.moved(IntArray.with(id));
    }

    /** Keeps the set of pairs from the reported changes alone, as the engine does. */
    private void check() {
        search.update(workers);
        for (long pair : search.changes.toArray()) {
            if (search.boxes.overlap((int) (pair >> 32), (int) pair)) {
                pairs.add(pair);
            } else {
                pairs.remove(pair);
            }
        }
        search.changes.clear();
        Set<Long> expected = new HashSet<>();
        IntArray inWindow = new IntArray();
        for (int one = 0; one < boxes.length; one++) {
            for (int other = 0; other < one; other++) {
                if (overlap(boxes[one], boxes[other])) {
                    expected.add(PairSearch.pair(one, other));
                }
            }
            if (overlap(boxes[one], new double[] {-20, -35, 15, 10})) {
                inWindow.add(one);
            }
        }
        assertThat(pairs.equals(expected))
                .as("%d pairs, brute force %d", pairs.size(), expected.size())
                .isTrue();
        IntArray found = new IntArray();
        search.query(-20, -35, 15, 10, found);
        assertThat(found).isEqualTo(inWindow);
    }

    private static boolean overlap(double[] a, double[] b) {
        return a != null && b != null && a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
    }
}
