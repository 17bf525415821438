package dev.scree.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.scree.BodyDef;
import dev.scree.geometry.Shape;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComparisonTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?");

    /** A time may be anything here. So these tests hold each ratio to the times that it is made of, and check what is not timed. */
    private static String run(String arguments) {
        StringWriter out = new StringWriter();
        assertThat(Main.commandLine().setOut(new PrintWriter(out)).execute(arguments.split(" ", -1)))
                .isZero();
        return out.toString();
    }

    /** The numbers that follow some words on their line. */
    private static double[] after(String words, String report) {
        assertThat(report).contains(words);
        String line = report.substring(report.indexOf(words) + words.length())
                .lines()
                .findFirst()
                .orElseThrow();
        return NUMBER.matcher(line)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group()))
                .toArray();
    }

    /** The two times are rounded to {@code unit}, and the ratio to {@code ratioUnit}. */
    private static void assertRatio(double ratio, double ratioUnit, double top, double bottom, double unit) {
        assertThat(ratio).isPositive().isCloseTo(top / bottom, within(ratioUnit + unit * (1 + ratio) / bottom));
    }

    @Test
    void bothEnginesKeepEverySceneInItsWallsAndSpeedIsTheRatioOfTheirTimes() {
        String report = run("--grains 200 --seconds 4");
        for (String scene : List.of("pile", "discs", "mixed", "drum", "tumbler", "pyramid")) {
            double[] box2d = after("| " + scene + " | gdx-box2d |", report);
            double[] scree = after("| " + scene + " | Scree, 2 threads |", report);
            assertRatio(scree[1], 0.1, box2d[0], scree[0], 0.01);
            assertThat(scree[2]).as("overlap in %s", scene).isBetween(0.01, 10.0);
            // Box2D's skin keeps the polygons of a shallow heap apart.
            assertThat(box2d[2]).as("Box2D's overlap in %s", scene).isBetween(0.0, 20.0);
            assertThat(List.of(box2d[4], scree[4])).as("escaped from %s", scene).containsOnly(0.0);
        }
    }

    @Test
    void localityComparesWithTheBedAloneWhichDistantBodiesDoNotShift() {
        String report = run("locality --grains 300 --settle 6 --seconds 0.5");
        double bed = after("| Nothing |", report)[0];
        for (String added : List.of("120 m/s, far away |", "pebbles, far away |", "280 m/s |")) {
            assertRatio(after(added, report)[1], 0.01, after(added, report)[0], bed, 0.01);
        }
        assertThat(after("by at most", report)[0]).isLessThan(0.01);
    }

    @Test
    void spikesAreComparedWithTheCalmFrameAndNothingEscapes() {
        String report = run("spikes --grains 150 --frames 20 --repeats 1");
        double calm = after("grains takes", report)[0];
        for (String scene :
                List.of("in gravel |", "fine sand |", "15 m/s |", "and gravel |", "300 m/s |", "40 m/s |")) {
            double[] row = after(scene, report);
            assertRatio(row[1] / 100, 0.001, row[0] / 100, calm, 0.001);
            assertThat(row[3]).as("escaped from %s", scene).isZero();
        }
    }

    @Test
    void longLevelIsComparedWithTheShortOneAndMostlySleeps() {
        String report = run("level --grains 1000 --times 3 --seconds 0.5");
        double[] large = after("| 3000 |", report);
        assertRatio(after("frame takes", report)[0], 0.01, large[0], after("| 1000 |", report)[0], 0.01);
        assertThat(large[2]).as("grains awake").isBetween(1.0, 1500.0);
    }

    @Test
    void firstSecondAndEditsAreComparedWithWhatWasTimed() {
        String startup = run("startup --grains 100 --warm-up 0.2 --frames 1");
        assertThat(after("worst frame takes", startup)[0] + 0.5)
                .isGreaterThanOrEqualTo(after("second takes", startup)[0]);
        String digs = run("dig --length 120 --edits 5");
        for (String edit : List.of("Carve a disc of 1 m |", "Crumble a disc of 1 m |", "again |", "of 6 m |")) {
            double[] row = after(edit, digs);
            assertRatio(row[2], 0.01, row[1], row[0], 0.001);
        }
    }

    @Test
    void restingPileSleepsWholeUntilAStoneWakesSomeOfIt() {
        String report = run("rest --grains 300");
        assertThat(after("| Asleep |", report)[2]).as("grains asleep").isEqualTo(300);
        double[] hit = after("| Hit by a stone |", report);
        assertRatio(hit[1] / 100, 1e-4, hit[0], after("| Awake |", report)[0], 0.001);
        assertThat(hit[2]).as("grains awake").isGreaterThan(1);
    }

    @ParameterizedTest
    @EnumSource(Workload.class)
    void sceneHasTheGrainsAskedForAndNoOverlap(Workload workload) {
        List<BodyDef> scene = workload.bodies(777, 3);
        assertThat(scene).hasSize(778);
        assertThat(atRest(scene)).isEqualTo(new Quality(0, 0, 0));
    }

    @Test
    void overlapIsTheDepthOverTheSmallerDiameter() {
        BodyDef floor = BodyDef.fixed()
                .shape(Shape.box(20, 2).moved(0, -1))
                .shape(Shape.box(1, 20).moved(-10, 10));
        BodyDef ball = BodyDef.dynamic().shape(Shape.disc(1)).at(0, 5);
        assertThat(atRest(List.of(
                                floor, BodyDef.dynamic().shape(Shape.box(1, 1)).at(0, 0.4)))
                        .overlapP99())
                .isCloseTo(100 * 0.1 / (2 / Math.sqrt(Math.PI)), within(1e-9));
        assertThat(atRest(List.of(
                                floor,
                                ball,
                                BodyDef.dynamic().shape(Shape.disc(0.5)).at(1.4, 5)))
                        .overlapP99())
                .isCloseTo(10, within(1e-9));
        assertThat(atRest(List.of(
                                floor,
                                ball,
                                BodyDef.dynamic().shape(Shape.box(2, 2)).at(1.6, 6.6)))
                        .overlapP99())
                .isCloseTo(100 * (1 - 0.6 * Math.sqrt(2)) / 2, within(1e-9));
        assertThat(atRest(List.of(floor, ball.at(0, -9))).escaped()).isEqualTo(1);
    }

    private static Quality atRest(List<BodyDef> scene) {
        return Quality.of(
                scene,
                i -> new EngineAdapter.State(
                        scene.get(i).x(), scene.get(i).y(), scene.get(i).angle(), 0));
    }
}
