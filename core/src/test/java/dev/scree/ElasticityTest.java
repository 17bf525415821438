package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.scree.geometry.Shape;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What has nothing to lose its energy to keeps it. */
class ElasticityTest {
    private static final Material ELASTIC = Material.of(1, 0, 1);

    private final PhysicsWorld space = Worlds.of(Preset.REALTIME, 0, 0);

    @ParameterizedTest
    @CsvSource({"0.25, 0.1", "0.25, 3", "0.02, 1"})
    void elasticBallKeepsItsHeight(double radius, double height) {
        assertThat(Worlds.median(9, drop -> shareOfHeightKept(radius, height * (1 + drop / 50.0))))
                .isCloseTo(1, within(0.01));
    }

    private static double shareOfHeightKept(double radius, double height) {
        PhysicsWorld world = Worlds.realtime();
        Worlds.floor(world, ELASTIC);
        Body ball = world.add(
                BodyDef.dynamic().shape(Shape.disc(radius)).material(ELASTIC).at(0, radius + height));
        Worlds.run(world, 40);
        while (ball.y() < radius + height / 2 && world.time() < 41) {
            world.step();
        }
        return (Worlds.energy(world) / (ball.mass() * Worlds.G) - radius) / height;
    }

    @Test
    void gasOfElasticPolygonsKeepsItsEnergy() {
        space.add(BodyDef.fixed().material(ELASTIC).shape(Shape.loop(-4, -4, 4, -4, 4, 4, -4, 4)));
        Random random = new Random(8);
        for (int row = -2; row <= 2; row++) {
            for (int column = -2; column <= 2; column++) {
                space.add(BodyDef.dynamic()
                        .at(1.5 * column, 1.5 * row)
                        .material(ELASTIC)
                        .shape(Shape.box(0.6, 0.4))
                        .velocity(5 * random.nextGaussian(), 5 * random.nextGaussian()));
            }
        }
        double energy = Worlds.energy(space);
        Worlds.run(space, 10);
        assertThat(Worlds.energy(space) / energy).isBetween(0.85, 1.03);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 5, 60, 400})
    void glancingImpactLeavesAlongTheLineOfTheCentres(double speed) {
        for (int degrees : new int[] {15, 45, 70}) {
            PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);
            BodyDef ball = BodyDef.dynamic().material(Material.of(1, 0, 0.8)).shape(Shape.disc(0.05));
            Body struck = world.add(ball);
            world.add(ball.at(-0.13 - speed / 50, -0.1 * Math.sin(Math.toRadians(degrees)))
                    .velocity(speed, 0));
            Worlds.run(world, 1);
            assertThat(Math.toDegrees(Math.atan2(struck.velocityY(), struck.velocityX())))
                    .isCloseTo(degrees, within(3.0));
        }
    }

    @Test
    void slowDriftAndSlowSpinNeverFreeze() {
        Body drifting = space.add(BodyDef.dynamic().shape(Shape.disc(25)).velocity(0, 0.002));
        Body spinning =
                space.add(BodyDef.dynamic().shape(Shape.box(10, 10)).at(100, 0).angularVelocity(1e-4));
        Worlds.run(space, 30);
        assertThat(drifting.y()).isCloseTo(0.06, withinPercentage(0.01));
        assertThat(spinning.angle()).isCloseTo(3e-3, withinPercentage(0.01));
    }
}
