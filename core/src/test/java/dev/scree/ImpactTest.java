package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.scree.geometry.Shape;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImpactTest {
    private static double tolerance(Preset preset) {
        return preset == Preset.ACCURATE ? 0.02 : 0.05;
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void headOnImpactHasTheRestitutionAskedFor(Preset preset) {
        Random random = new Random(1);
        for (Shape shape : List.of(Shape.disc(0.5), Shape.box(1, 1), Shape.polygon(0.5, 0, 0, 0.4, -0.5, 0, 0, -0.4))) {
            for (int tenths = 1; tenths <= 9; tenths++) {
                for (double speed : new double[] {0.5, 4, 40}) {
                    Material material = Material.of(1, 0, tenths / 10.0);
                    PhysicsWorld world = Worlds.of(preset, 0, 0);
                    double gap = speed * random.nextDouble(0.02, 0.04);
                    Body a = world.add(
                            BodyDef.dynamic().shape(shape).material(material).velocity(speed, 0));
                    Body b = world.add(BodyDef.dynamic()
                            .shape(Shape.box(1, 1.5))
                            .material(material)
                            .at(1 + gap, 0));
                    Worlds.run(world, 0.15);
                    assertThat((b.velocityX() - a.velocityX()) / speed)
                            .as("%d corners at %s m/s", shape.cornerCount(), speed)
                            .isCloseTo(tenths / 10.0, within(tolerance(preset)));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void everyGearOrderHasTheRestitutionAskedFor(int order) {
        for (double restitution : new double[] {0.1, 0.5, 0.9}) {
            PhysicsWorld world = new PhysicsWorld(new WorldDef()
                    .preset(Preset.ACCURATE)
                    .gearOrder(order)
                    .gravity(0, 0)
                    .threads(1));
            Worlds.floor(world, Material.of(1, 0, 0));
            Body ball = world.add(BodyDef.dynamic()
                    .shape(Shape.disc(0.5))
                    .material(Material.of(1, 0, restitution))
                    .at(0, 0.6)
                    .velocity(0, -2));
            Worlds.run(world, 0.2);
            assertThat(ball.velocityY() / 2).isCloseTo(restitution, within(0.02));
        }
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void obliqueImpactGainsNoEnergyAtAnyAngle(Preset preset) {
        for (double restitution : new double[] {0.1, 0.9}) {
            for (int degrees = 0; degrees <= 89; degrees++) {
                PhysicsWorld world = Worlds.of(preset, 0, 0);
                Material material = Material.of(1, 0.5, restitution);
                Worlds.floor(world, material);
                double down = 5 * Math.cos(Math.toRadians(degrees));
                Body ball = world.add(BodyDef.dynamic()
                        .shape(Shape.disc(0.5))
                        .material(material)
                        .at(0, 0.5 + down / 47)
                        .velocity(5 * Math.sin(Math.toRadians(degrees)), -down));
                double before = Worlds.energy(world);
                Worlds.run(world, 0.1);
                assertThat(ball.velocityY()).isPositive();
                assertThat(Worlds.energy(world)).as("at %d degrees", degrees).isLessThanOrEqualTo(before);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void impactThatSlidesThroughoutLosesFrictionTimesTheNormalImpulse(Preset preset) {
        PhysicsWorld world = Worlds.of(preset, 0, 0);
        Worlds.floor(world, Material.of(1, 0.1, 0.2));
        Body ball = world.add(BodyDef.dynamic()
                .shape(Shape.disc(0.5))
                .material(Material.of(1, 0.4, 0.6))
                .at(0, 0.55)
                .velocity(10, -2));
        Worlds.run(world, 0.2);
        double friction = Math.sqrt(0.1 * 0.4);
        assertThat(10 - ball.velocityX()).isCloseTo(friction * (1 + 0.6) * 2, within(friction * tolerance(preset) * 2));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void smoothDiscsPartAlongTheLineOfTheirCentres(Preset preset) {
        PhysicsWorld world = Worlds.of(preset, 0, 0);
        BodyDef ball = BodyDef.dynamic().shape(Shape.disc(0.5)).material(Material.of(1, 0, 0.9));
        Body struck = world.add(ball.at(0, 0.5));
        world.add(ball.at(-1.5, 0).velocity(3, 0));
        Worlds.run(world, 0.5);
        assertThat(Math.toDegrees(Math.atan2(struck.velocityY(), struck.velocityX())))
                .isCloseTo(30, within(1.5));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void freeCollisionsConserveMomentumAndGainNoEnergy(Preset preset) {
        double error = 0;
        for (int seed = 1; seed <= 6; seed++) {
            error += angularMomentumErrorOfFreeCollisions(preset, seed) / 6;
        }
        // In real time the levers are as of the last refresh, which is up to a few hundredths of a size away.
        assertThat(error).isLessThan(preset == Preset.ACCURATE ? 1e-5 : 0.005);
    }

    private static double angularMomentumErrorOfFreeCollisions(Preset preset, int seed) {
        PhysicsWorld world = Worlds.of(preset, 0, 0);
        world.fill(
                Shape.disc(4),
                Grains.gravel(0.6, 1.4).withMaterials(Material.of(1, 0.5, 0.7)).withSeed(seed));
        Random random = new Random(2);
        double linearScale = 0;
        for (Body body : world.bodies()) {
            body.setVelocity(0.5 - body.x() - 0.3 * body.y(), 0.3 * body.x() - body.y());
            body.setAngularVelocity(random.nextDouble(-4, 4));
            linearScale += body.mass() * Worlds.speed(body);
        }
        double[] before = momenta(world);
        double energy = Worlds.energy(world);
        Worlds.run(world, 1);
        double[] after = momenta(world);
        assertThat(Worlds.energy(world)).isLessThan(0.8 * energy);
        assertThat(after[0]).isCloseTo(before[0], within(1e-6 * linearScale));
        assertThat(after[1]).isCloseTo(before[1], within(1e-6 * linearScale));
        return Math.abs(after[2] / before[2] - 1);
    }

    @Test
    void bodiesMadeOverlappingEaseApart() {
        PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);
        Body a = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)));
        Body b = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(0.6, 0));
        Worlds.run(world, 2);
        assertThat(Jts.separation(a, b)).isGreaterThan(-0.01);
        assertThat(Worlds.speed(b)).isLessThan(1.5);
    }

    private static double[] momenta(PhysicsWorld world) {
        double[] sum = new double[3];
        for (Body body : world.bodies()) {
            sum[0] += body.mass() * body.velocityX();
            sum[1] += body.mass() * body.velocityY();
            sum[2] += body.mass() * (body.centerX() * body.velocityY() - body.centerY() * body.velocityX())
                    + body.inertia() * body.angularVelocity();
        }
        return sum;
    }
}
