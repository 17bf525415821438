package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import dev.scree.scene.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SleepTest {
    private static final PhysicsWorld WORLD = Worlds.realtime();
    private static final Body BOX = Worlds.box(WORLD, 80, 40);
    private static Snapshot settled;
    private static int grains;

    @BeforeAll
    static void settle() {
        grains = WORLD.fill(new Rectangle(0, 0, 80, 14), Grains.gravel(0.4, 0.6));
        Worlds.run(WORLD, 10);
        settled = WORLD.snapshot();
    }

    @BeforeEach
    void restore() {
        WORLD.restore(settled);
    }

    private static int awake() {
        return WORLD.statistics().dynamicBodies() - WORLD.statistics().sleepingBodies();
    }

    @Test
    void restingPileSleepsWholeAndTakesNoSubstep() {
        assertThat(awake()).isZero();
        assertThat(WORLD.statistics().substeps()).isZero();
        double weight =
                Worlds.G * WORLD.bodies().stream().mapToDouble(Body::mass).sum();
        assertThat((double) -BOX.contactForce(new Vector2()).y).isCloseTo(weight, withinPercentage(0.5));
    }

    @Test
    void pokeWakesTheNeighbourhoodAndThePileSleepsAgain() {
        assertThat(Worlds.median(5, place -> reachOfAPoke(14 + 3 * place))).isLessThan(30);
    }

    /** Drops a stone, and returns how far from it a grain wakes. */
    private static double reachOfAPoke(double x) {
        WORLD.restore(settled);
        Body stone = WORLD.add(BodyDef.dynamic()
                .shape(Shape.disc(0.5))
                .material(Material.STONE)
                .at(x, 12)
                .velocity(0, -5));
        Set<Body> woken = new HashSet<>();
        while (awake() > 0 && WORLD.time() < settled.time() + 15) {
            WORLD.step();
            Worlds.dynamic(WORLD).stream().filter(body -> !body.isAsleep()).forEach(woken::add);
        }
        assertThat(awake()).isZero();
        assertThat(woken).hasSizeGreaterThan(10);
        assertThat(stone.y()).isBetween(5.0, 10.0);
        return woken.stream().mapToDouble(body -> Math.abs(body.x() - x)).max().orElseThrow();
    }

    @Test
    void pileThatIsWokenStaysPutByItsFrictionHistory() {
        double[] before = Worlds.state(WORLD);
        WORLD.setSleep(false);
        Worlds.run(WORLD, 1);
        assertThat(awake()).isEqualTo(grains);
        assertThat(Worlds.speedRms(WORLD)).isLessThan(0.002);
        assertThat(Worlds.dynamic(WORLD))
                .allMatch(body ->
                        Math.hypot(body.x() - before[7 * body.id() + 1], body.y() - before[7 * body.id() + 2]) < 0.01);
    }

    @Test
    void pileFallsFreelyWhenItsSupportIsTakenAway() {
        WORLD.remove(BOX);
        Worlds.run(WORLD, 1);
        assertThat(awake()).isEqualTo(grains);
        double momentum = WORLD.bodies().stream()
                .mapToDouble(body -> body.mass() * body.velocityY())
                .sum();
        assertThat(momentum / WORLD.bodies().stream().mapToDouble(Body::mass).sum())
                .isCloseTo(-Worlds.G, withinPercentage(2));
    }

    @Test
    void tunnelCavesIn() {
        WORLD.dig(Shape.disc(2.5).moved(40, 2.5));
        Worlds.run(WORLD, 4);
        assertThat(WORLD.query().circle(40, 2, 1.5, new Array<>())).hasSizeGreaterThan(30);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 20})
    void thrownBallComesDownThoughACrushingLoadMakesOthersSleepSoon(double radius) {
        PhysicsWorld world = Worlds.realtime();
        Worlds.floor(world, Material.DEFAULT);
        world.add(BodyDef.dynamic().shape(Shape.box(0.2, 0.2)).at(0, 0.1));
        world.add(BodyDef.dynamic()
                .shape(Shape.box(1, 1), Material.DEFAULT.withDensity(1000))
                .at(0, 0.7)
                .fixedRotation(true)
                .canSleep(false));
        Body ball =
                world.add(BodyDef.dynamic().shape(Shape.disc(radius)).at(50, 50).velocity(0, Worlds.G));
        Worlds.run(world, 2);
        assertThat(ball.velocityY()).isCloseTo(-Worlds.G, withinPercentage(0.01));
    }

    @Test
    void sleepingBallIsRolledByTheLightestTouch() {
        PhysicsWorld world = Worlds.realtime();
        Worlds.floor(world, Material.of(1, 0, 0));
        Body ball = world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(0, 0.5));
        Worlds.run(world, 3);
        assertThat(ball.isAsleep()).isTrue();
        Body light = world.add(BodyDef.dynamic()
                .shape(Shape.disc(0.5))
                .material(Material.of(0.1, 0, 0.5))
                .at(-1.05, 0.5)
                .velocity(0.1, 0));
        Worlds.run(world, 1);
        assertThat(ball.mass() * ball.velocityX() + light.mass() * light.velocityX())
                .isCloseTo(light.mass() * 0.1, withinPercentage(3));
    }

    /** The same deed in a bed that sleeps and in one that does not. */
    private static List<PhysicsWorld> withAndWithoutSleep(Consumer<PhysicsWorld> deed, double seconds) {
        List<PhysicsWorld> worlds = new ArrayList<>();
        for (boolean sleep : new boolean[] {true, false}) {
            PhysicsWorld world = Scene.of(WORLD).build();
            world.setSleep(sleep);
            deed.accept(world);
            Worlds.run(world, seconds);
            world.dispose();
            worlds.add(world);
        }
        return worlds;
    }

    private static double count(PhysicsWorld world, Predicate<Body> which) {
        return (double) Worlds.dynamic(world).stream().filter(which).count();
    }

    @Test
    void blastLeavesTheSameCraterAsWithSleepOffAndLetsMostOfTheBedSleep() {
        Predicate<Body> inCrater = body -> Math.hypot(body.x() - 20, body.y() - 9) < 3;
        double before = count(WORLD, inCrater);
        List<PhysicsWorld> worlds = withAndWithoutSleep(world -> world.explode(20, 7.5, 2.5, 25), 4);
        double thrown = before - count(worlds.get(1), inCrater);
        assertThat(thrown).isGreaterThan(20);
        assertThat(before - count(worlds.get(0), inCrater)).isCloseTo(thrown, withinPercentage(25));
        assertThat(worlds.get(0).statistics().sleepingBodies()).isGreaterThan(grains / 3);
    }

    @Test
    void banksSlideAsFarAsWithSleepOff() {
        double[] slid = new double[2];
        for (double middle : new double[] {36, 38, 40, 42, 44}) {
            List<PhysicsWorld> worlds =
                    withAndWithoutSleep(world -> world.dig(Shape.box(50, 40).moved(middle, 20)), 6);
            Arrays.setAll(slid, i -> slid[i] + count(worlds.get(i), body -> Math.abs(body.x() - middle) < 25));
        }
        assertThat(slid[1]).isGreaterThan(10 * 50);
        assertThat(slid[0]).isCloseTo(slid[1], withinPercentage(12));
    }

    @Test
    void nothingHangsInTheAirWhenItsNeighboursAreDugAway() {
        Body deep = Worlds.dynamic(WORLD).stream()
                .max(Comparator.comparingDouble(body -> body.y() > 2 ? body.pressure() : 0))
                .orElseThrow();
        double height = deep.y();
        WORLD.dig(Shape.disc(1.5).moved(deep.x(), deep.y()), body -> body != deep);
        Worlds.run(WORLD, 0.2);
        assertThat(height - deep.y()).isGreaterThan(Worlds.G * 0.18 * 0.18 / 2);
        Worlds.run(WORLD, 6);
        assertThat(Worlds.dynamic(WORLD))
                .allMatch(
                        body -> !body.isAsleep() || body.touching(new Array<>()).notEmpty());
    }

    @Test
    void visibleGrainsAreThoseInTheViewAlsoAfterOneIsMovedThere() {
        Rectangle view = new Rectangle(60, 2, 5, 4);
        for (int round = 0; round < 2; round++) {
            Set<Body> seen = new HashSet<>();
            WORLD.forEachVisible(view, each -> seen.add(each.body()));
            assertThat(seen)
                    .containsAll(Worlds.dynamic(WORLD).stream()
                            .filter(body -> view.contains(body.position(new Vector2())))
                            .toList())
                    .contains(BOX)
                    .hasSizeLessThan(grains / 10);
            WORLD.bodies().get(1).setTransform(62, 5, 0);
        }
    }
}
