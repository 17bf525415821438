package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.scree.geometry.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FrictionTest {
    private static final double G = Worlds.G;
    private static final double MU = 0.3;
    private static final Material ROUGH = Material.of(1, MU, 0.1);

    /** A level floor under tilted gravity is a slope that falls to the right. */
    private static PhysicsWorld slope(Preset preset, double angle) {
        PhysicsWorld world = Worlds.of(preset, G * Math.sin(angle), -G * Math.cos(angle));
        Worlds.floor(world, ROUGH);
        return world;
    }

    private static double acceleration(PhysicsWorld world, Body body) {
        Worlds.run(world, 0.5);
        double speed = body.velocityX();
        Worlds.run(world, 1);
        return body.velocityX() - speed;
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void slidingDiscRollsOnAtTwoThirdsOfItsSpeed(Preset preset) {
        PhysicsWorld world = slope(preset, 0);
        double launch = 9;
        Body disc = world.add(BodyDef.dynamic()
                .shape(Shape.disc(0.5))
                .material(ROUGH)
                .at(0, 0.5)
                .velocity(launch, 0));
        while (disc.velocityX() + 0.5 * disc.angularVelocity() > 0.01 * launch && world.time() < 3) {
            world.step();
        }
        assertThat(world.time()).isCloseTo(launch / (3 * MU * G), within(0.025));
        Worlds.run(world, 1);
        assertThat(disc.velocityX()).isCloseTo(2 * launch / 3, withinPercentage(0.3));
        assertThat(-0.5 * disc.angularVelocity()).isCloseTo(2 * launch / 3, withinPercentage(0.3));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void discRollsDownASlopeAtTwoThirdsOfTheSlidingAcceleration(Preset preset) {
        for (double angle : new double[] {0.1, Math.atan(0.95 * 3 * MU)}) {
            PhysicsWorld world = slope(preset, angle);
            Body disc = world.add(
                    BodyDef.dynamic().shape(Shape.disc(0.5)).material(ROUGH).at(0, 0.5));
            assertThat(acceleration(world, disc)).isCloseTo(2 * G * Math.sin(angle) / 3, withinPercentage(0.3));
        }
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void blockDoesNotCreepBelowTheAngleOfFriction(Preset preset) {
        PhysicsWorld world = slope(preset, Math.atan(0.97 * MU));
        Body block = world.add(
                BodyDef.dynamic().shape(Shape.box(2, 1)).material(ROUGH).at(0, 0.5));
        Worlds.run(world, 5);
        double settled = block.x();
        Worlds.run(world, 10);
        assertThat(settled).isLessThan(0.01);
        assertThat(block.x()).isCloseTo(settled, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void blockSlidesAboveTheAngleOfFriction(Preset preset) {
        for (double angle : new double[] {Math.atan(1.05 * MU), 0.7}) {
            PhysicsWorld world = slope(preset, angle);
            Body block = world.add(
                    BodyDef.dynamic().shape(Shape.box(2, 1)).material(ROUGH).at(0, 0.5));
            assertThat(acceleration(world, block))
                    .isCloseTo(G * (Math.sin(angle) - MU * Math.cos(angle)), withinPercentage(0.5));
        }
    }

    @Test
    void frictionHistorySurvivesWhenBodiesAreRearranged() {
        PhysicsWorld world = slope(Preset.REALTIME, Math.atan(0.9 * MU));
        Body block = world.add(
                BodyDef.dynamic().shape(Shape.box(2, 1)).material(ROUGH).at(0, 0.5));
        Worlds.run(world, 5);
        double settled = block.x();
        for (int round = 0; round < 10; round++) {
            for (int i = 0; i < 500; i++) {
                world.remove(world.add(BodyDef.fixed().shape(Shape.disc(1)).at(3 * i, 50)));
            }
            Worlds.run(world, 0.1);
        }
        assertThat(block.x()).isCloseTo(settled, within(1e-6));
    }

    @Test
    void kinematicFloorCarriesABlockAlong() {
        PhysicsWorld world = Worlds.realtime();
        Body floor = world.add(BodyDef.kinematic()
                .shape(Shape.box(40, 2))
                .material(ROUGH)
                .at(0, -1)
                .velocity(3, 0));
        Body block = world.add(
                BodyDef.dynamic().shape(Shape.box(2, 1)).material(ROUGH).at(0, 0.5));
        Worlds.run(world, 2);
        assertThat(floor.x()).isCloseTo(6, within(1e-9));
        assertThat(block.velocityX()).isCloseTo(3, within(1e-3));
        assertThat(floor.x() - block.x()).isCloseTo(3 * 3 / (2 * MU * G), withinPercentage(2));
    }
}
