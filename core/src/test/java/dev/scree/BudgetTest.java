package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a game does, a frame's counted work is bounded, and only quality gives way. */
class BudgetTest {
    private static final Grains GRAVEL = Grains.gravel(0.2, 0.3);
    private static final Material ELASTIC = Material.of(1, 0, 1);

    /** A closed box of 6 m by 8 m with walls of 5 cm, and a bed that has fallen to its floor. */
    private static PhysicsWorld bed(Grains grains, double width, double depth, int threads) {
        PhysicsWorld world = new PhysicsWorld(new WorldDef().threads(threads));
        world.add(BodyDef.fixed()
                .shape(Shape.box(6.1, 0.05).moved(0, -0.025))
                .shape(Shape.box(6.1, 0.05).moved(0, 8.025))
                .shape(Shape.box(0.05, 8).moved(-3.025, 4))
                .shape(Shape.box(0.05, 8).moved(3.025, 4)));
        world.fill(Shape.box(width, depth).moved(0, depth / 2), grains);
        Worlds.run(world, 1.5);
        return world;
    }

    private static PhysicsWorld bed(int seed) {
        return bed(GRAVEL.withSeed(seed), 6, 2.5, 1);
    }

    private static void assertInside(PhysicsWorld world) {
        assertThat(Worlds.dynamic(world))
                .allMatch(body -> Math.abs(body.centerX()) < 3.05 && Math.abs(body.centerY() - 4) < 4.05);
    }

    private static void assertFallsAsleep(PhysicsWorld world, double seconds) {
        for (double end = world.time() + seconds; world.time() < end && !isAsleep(world); ) {
            Worlds.run(world, 0.5);
        }
        assertThat(isAsleep(world)).as("asleep").isTrue();
        assertThat(world.statistics().overlap()).isLessThan(0.05);
        assertThat(world.statistics().isStiffnessCapped()).isFalse();
    }

    private static boolean isAsleep(PhysicsWorld world) {
        return world.statistics().sleepingBodies() == world.statistics().dynamicBodies()
                && world.statistics().substeps() == 0;
    }

    /** Does one violent thing, and returns whether that is a kinematic body, which does work and may crush. */
    private static boolean act(PhysicsWorld world, Random random, int kind) {
        double x = random.nextDouble(-2, 2);
        double strength = StrictMath.pow(1000, random.nextDouble());
        switch (kind) {
            case 0 -> world.explode(x, random.nextDouble(2), 4, 3 * strength);
            case 1 ->
                world.add(BodyDef.dynamic()
                        .at(x / 2, 6)
                        .shape(Shape.box(2, 2))
                        .material(Material.STEEL.withDensity(8 * strength))
                        .velocity(0, -20));
            case 2 ->
                world.fill(
                        Shape.box(1, 0.5).moved(x, 6),
                        Grains.discs(0.04, 0.05).withMaterials(Material.STEEL).withGroup("shot"),
                        60);
            case 3 ->
                world.fill(Shape.box(5, 3).moved(0, 5.5), Grains.discs(0.2, 0.3).withMaterials(ELASTIC), 150);
            case 4 -> Worlds.dynamic(world).get(random.nextInt(100)).setVelocity(strength * 1e4, strength * -3e3);
            case 5 ->
                world.add(BodyDef.kinematic()
                        .at(x / 2, 2.5)
                        .shape(Shape.box(3, 0.2))
                        .angularVelocity(strength));
            default ->
                world.add(BodyDef.kinematic()
                        .at(-3.5, 4)
                        .shape(Shape.box(1, 8))
                        .motion(Motion.path(4 + strength / 10, 5.5, 0)));
        }
        world.group("shot").bodies().forEach(pellet -> pellet.setVelocity(30 * random.nextGaussian(), -300));
        return kind >= 5;
    }

    /** The property scree.violence makes this run at length. */
    @Test
    void randomViolenceStaysWithinTwiceItsBudgetAndItsWallsAndGainsNoEnergy() {
        for (int seed = 0; seed < Integer.getInteger("scree.violence", 14); seed++) {
            Random random = new Random(seed);
            PhysicsWorld world =
                    seed % 2 == 0 ? bed(seed) : bed(Grains.gravel(0.06, 0.3).withSeed(seed), 6, 1.5, 1);
            boolean driven = act(world, random, seed % 7);
            double energy = Worlds.energy(world);
            for (int frame = 0; frame < 60; frame++) {
                world.step();
                assertThat(world.statistics().work())
                        .as("work, seed %d", seed)
                        .isLessThan(2.0 * world.bodies().size());
                if (!driven) {
                    assertThat(Worlds.energy(world)).as("energy, seed %d", seed).isLessThan(energy * 1.001);
                    assertInside(world);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void blastInFineSandIsSlowedSaysSoAndSleepsAfterwards(int seed) {
        PhysicsWorld world = bed(Grains.gravel(0.05, 0.08).withSeed(seed), 2, 0.7, 1);
        world.explode(0, 0.2, 4, 30);
        world.step();
        assertThat(world.statistics().isStiffnessCapped()).isTrue();
        assertThat(world.statistics().slowedBodies())
                .isGreaterThan(world.bodies().size() / 2);
        assertThat(world.statistics().searches()).isGreaterThan(1);
        assertThat(Worlds.speedRms(world)).isBetween(60 * 0.05, 3 * 60 * 0.08);
        assertFallsAsleep(world, 30);
        assertInside(world);
    }

    @ParameterizedTest
    @CsvSource({"8, 1", "200, 2", "2000, 3"})
    void boulderIsBorneByGravelAndSleeps(double density, int seed) {
        PhysicsWorld world = bed(seed);
        Body boulder = world.add(
                BodyDef.dynamic().at(0, 4).shape(Shape.box(5.5, 2)).material(Material.STEEL.withDensity(density)));
        assertFallsAsleep(world, 50);
        double solid = Worlds.dynamic(world).stream()
                        .mapToDouble(body -> body.shape(0).area())
                        .sum()
                - 11;
        assertThat(boulder.y() - 1).as("no lower than the grains with no pores").isGreaterThan(0.9 * solid / 6);
        assertInside(world);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void thinPlanksUnderGravelComeOutOfTheGrainsThatHavePiercedThem(int seed) {
        PhysicsWorld world = bed(GRAVEL.withSeed(seed), 6, 1, 1);
        for (int i = 0; i < 5; i++) {
            world.add(BodyDef.dynamic().at(i - 2, 1.2).shape(Shape.box(0.9, 0.002)));
        }
        world.fill(Shape.box(6, 2).moved(0, 3.5), GRAVEL.withSeed(seed));
        assertFallsAsleep(world, 50);
    }

    @Test
    void pouredGrainsOfOneCentimetreExceedTheBudgetAndStillSettle() {
        PhysicsWorld world = Worlds.realtime();
        Worlds.box(world, 0.12, 0.6);
        world.fill(new Rectangle(0, 0, 0.12f, 0.3f), Grains.gravel(0.008, 0.012));
        boolean capped = false;
        for (int frame = 0; frame < 30; frame++) {
            world.step();
            capped |= world.statistics().isStiffnessCapped();
        }
        assertThat(capped).isTrue();
        assertFallsAsleep(world, 30);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void doorThatClosesFullyRunsOverTheGrainsAndLeavesThemWhenItOpens(int seed) {
        PhysicsWorld world = bed(seed);
        Body door = world.add(BodyDef.kinematic().at(-6, 4).shape(Shape.box(6, 8)));
        for (int frame = 0; frame < 60; frame++) {
            door.setVelocity(frame < 30 ? 12 : -12, 0);
            world.step();
            assertThat(world.statistics().work())
                    .isLessThan(2.0 * world.bodies().size());
        }
        world.remove(door);
        assertFallsAsleep(world, 40);
    }

    @Test
    void scaledInertiaAddsNoWeight() {
        PhysicsWorld world = bed(GRAVEL, 6, 0.1, 1);
        world.setSleep(false);
        world.fill(Shape.box(5, 0.03).moved(0, 0.02), Grains.gravel(0.01, 0.02), 12);
        world.fill(Shape.box(6, 3).moved(0, 1.6), GRAVEL);
        Worlds.run(world, 8);
        assertThat(world.statistics().scaledBodies()).isPositive();
        double weight =
                Worlds.G * world.bodies().stream().mapToDouble(Body::mass).sum();
        assertThat((double) -world.bodies().get(0).contactForce(new Vector2()).y)
                .isCloseTo(weight, withinPercentage(0.5));
    }

    @Test
    void violenceGivesTheSameBitsOnAnyNumberOfThreads() {
        List<double[]> states = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            PhysicsWorld world = bed(Grains.gravel(0.08, 0.12), 6, 2.6, threads);
            for (int kind : new int[] {0, 1, 2, 5}) {
                act(world, new Random(kind), kind);
                Worlds.run(world, 0.1);
            }
            world.dispose();
            states.add(Worlds.state(world));
        }
        assertThat(Arrays.mismatch(states.get(0), states.get(1))).isNegative();
    }

    @Test
    void blastChangesNoBitOfADistantPelletOrAnvil() {
        List<double[]> states = new ArrayList<>();
        for (double power : new double[] {0, 500}) {
            PhysicsWorld world = bed(1);
            int first = world.bodies().size();
            world.add(BodyDef.fixed().at(-100, 0).material(ELASTIC).shape(Shape.loop(-2, -2, 2, -2, 2, 2, -2, 2)));
            Body pellet = world.add(BodyDef.dynamic()
                    .at(-100, 0)
                    .material(ELASTIC)
                    .shape(Shape.disc(0.02))
                    .velocity(150, 40));
            world.add(BodyDef.fixed().at(100, -1).shape(Shape.box(10, 2)));
            world.add(BodyDef.dynamic().at(100, 0.5).shape(Shape.box(1, 1)));
            world.add(BodyDef.dynamic().at(100, 2).shape(Shape.box(1, 1)).material(Material.DEFAULT.withDensity(1e4)));
            world.explode(0, 1, 4, power);
            Worlds.run(world, 2);
            assertThat(Worlds.speed(pellet)).isCloseTo(Math.hypot(150, 40), withinPercentage(0.2));
            double[] state = Worlds.state(world);
            states.add(Arrays.copyOfRange(state, 7 * first, state.length));
        }
        assertThat(states.get(1)).isEqualTo(states.get(0));
    }

    @Test
    void volleyThatMeetsNothingKeepsItsSpeed() {
        PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);
        for (int i = 0; i < 2000; i++) {
            world.add(BodyDef.dynamic()
                    .at(i % 20 * 0.3, i * 0.05)
                    .shape(Shape.disc(0.01))
                    .velocity(300, 0));
        }
        Worlds.run(world, 0.2);
        assertThat(world.bodies()).allMatch(bullet -> bullet.velocityX() == 300);
    }

    @Test
    void twoShotsMeetInTheAirAndExchangeTheirVelocities() {
        PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);
        BodyDef shot = BodyDef.dynamic().shape(Shape.disc(0.01)).material(ELASTIC);
        Body left = world.add(shot.at(-7, 0).velocity(500, 0));
        world.add(shot.at(3, 0).velocity(-300, 0));
        world.step();
        assertThat(left.velocityX()).isCloseTo(-300, within(1e-6));
        double met = (10 - 0.02) / 800;
        assertThat(left.x()).isCloseTo(-7 + 500 * met - 300 * (1 / 60.0 - met), within(1e-4));
    }

    @Test
    void impulsePassesThroughARowOfBallsAsInNewtonsCradle() {
        PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);
        BodyDef ball = BodyDef.dynamic().shape(Shape.disc(0.05)).material(ELASTIC);
        for (int i = 0; i < 5; i++) {
            world.add(ball.at(0.1001 * i, 0));
        }
        world.add(ball.at(-0.5, 0).velocity(7, 0));
        Worlds.run(world, 0.5);
        assertThat(world.bodies().stream().mapToDouble(Body::velocityX).toArray())
                .containsExactly(new double[] {0, 0, 0, 0, 7, 0}, within(0.05));
    }

    @Test
    void areaLawKeepsToItsSubstepsInRealTime() {
        PhysicsWorld world =
                new PhysicsWorld(new WorldDef().contactModel(ContactModel.AREA).threads(1));
        Worlds.box(world, 3, 1000);
        world.fill(new Rectangle(0, 0, 3, 1.5f), GRAVEL);
        Worlds.run(world, 1);
        world.explode(1.5, 0.3, 3, 500);
        double energy = Worlds.energy(world);
        world.step();
        assertThat(world.statistics().isStiffnessCapped()).isTrue();
        assertThat(world.statistics().substeps()).isLessThanOrEqualTo(210);
        assertThat(Worlds.energy(world)).isLessThan(energy);
    }
}
