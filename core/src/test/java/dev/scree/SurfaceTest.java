package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.geometry.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SurfaceTest {
    private final PhysicsWorld world = Worlds.realtime();

    private BodyDef ball(double x, double y) {
        return BodyDef.dynamic().shape(Shape.disc(0.5)).at(x, y);
    }

    @Test
    void filtersDecideByGroupAndThenByMaskAndCanChange() {
        world.add(BodyDef.fixed()
                .shape(Shape.box(40, 1))
                .at(0, -0.5)
                .filter(Filter.of(2, ~4).withGroup(7)));
        Body plain = world.add(ball(0, 0.5));
        Body masked = world.add(ball(2, 0.5).filter(Filter.of(4, -1)));
        Body blind = world.add(ball(4, 0.5).filter(Filter.of(1, ~2)));
        Body grouped = world.add(ball(6, 0.5).filter(Filter.of(4, 0).withGroup(7)));
        Worlds.run(world, 3);
        assertThat(world.bodies()).filteredOn(body -> body.y() < -1).containsExactly(masked, blind);
        plain.setPart(0, plain.part(0).withFilter(Filter.of(1, 0)));
        Worlds.run(world, 1);
        assertThat(plain.y()).isCloseTo(0.5 - 5, within(0.05));
        assertThat(grouped.y()).isCloseTo(0.5, within(0.01));
    }

    @Test
    void oneWayPlatformLetsABodyUpAndHoldsItThere() {
        world.add(BodyDef.fixed()
                .part(Part.of(Shape.box(10, 0.4)).withOneWay(true))
                .at(0, 3));
        Body high = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(-2, 0).velocity(0, 10));
        Body low = world.add(ball(2, 0).velocity(0, 8));
        Worlds.run(world, 3);
        assertThat(high.y()).isCloseTo(3.7, within(0.005));
        assertThat(low.y()).isCloseTo(8 * 3 - 5 * 9, within(1e-6));
    }

    @Test
    void boxSlidesAlongARowOfOneWayTiles() {
        for (int i = 0; i < 30; i++) {
            world.add(BodyDef.fixed()
                    .part(Part.of(Shape.box(1, 0.3)).withOneWay(true))
                    .material(Material.of(1, 0, 0))
                    .at(i, -0.15));
        }
        Body box = world.add(BodyDef.dynamic()
                .shape(Shape.box(0.8, 0.8))
                .at(0, 0.4)
                .velocity(5, 0)
                .fixedRotation(true));
        Worlds.run(world, 4);
        assertThat(box.velocityX()).isCloseTo(5, withinPercentage(0.1));
        assertThat(box.y()).isCloseTo(0.4, within(0.01));
    }

    @Test
    void conveyorDragsABoxUpToItsSpeedAndCanTurnRound() {
        Body belt = world.add(BodyDef.fixed()
                .part(Part.of(Shape.box(100, 1)).withSurfaceSpeed(4))
                .at(0, -0.5));
        Body box = world.add(BodyDef.dynamic().shape(Shape.box(2, 1)).at(0, 0.5));
        Worlds.run(world, 0.5);
        assertThat(box.velocityX()).isCloseTo(0.5 * Worlds.G * 0.5, withinPercentage(2));
        Worlds.run(world, 1);
        assertThat(box.velocityX()).isCloseTo(4, within(1e-3));
        belt.setPart(0, belt.part(0).withSurfaceSpeed(-1));
        Worlds.run(world, 2);
        assertThat(box.velocityX()).isCloseTo(-1, within(1e-3));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void rollingResistanceSlowsADiscAndHoldsItOnAGentleSlope(Preset preset) {
        PhysicsWorld rough = Worlds.of(preset, 0, -Worlds.G);
        Worlds.floor(rough, Material.DEFAULT);
        Body disc = rough.add(ball(0, 0.5)
                .material(Material.DEFAULT.withRollingResistance(0.1))
                .velocity(3, 0)
                .angularVelocity(-6));
        Worlds.run(rough, 3);
        assertThat(disc.velocityX()).isCloseTo(3 - 3 * (2 * 0.1 * Worlds.G / 3), withinPercentage(1));
        Worlds.run(rough, 2);
        rough.setGravity(0.05 * Worlds.G, -Worlds.G);
        double stopped = disc.x();
        Worlds.run(rough, 3);
        assertThat(disc.x()).isCloseTo(stopped, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"1.25, true", "0.8, false"})
    void cohesionHoldsAGrainUnderACeilingUpToItsStrength(double strength, boolean holds) {
        Material wet = Material.DEFAULT.withCohesion(strength * Worlds.G * Math.PI / 4);
        world.add(BodyDef.fixed().shape(Shape.box(10, 1)).material(wet).at(0, 1));
        Body grain = world.add(ball(0, 0).material(wet));
        Worlds.run(world, 2);
        assertThat(grain.y() > -0.01).isEqualTo(holds);
    }

    @Test
    void wetSandStandsWhereDrySandSlumps() {
        Worlds.floor(world, Material.of(1, 1, 0));
        Grains dry = Grains.gravel(0.2, 0.3).withGroup("dry");
        world.fill(new Rectangle(-20, 0, 3, 4), dry);
        world.fill(
                new Rectangle(20, 0, 3, 4),
                dry.withMaterials(Material.SAND.withCohesion(400)).withGroup("wet"));
        Worlds.run(world, 5);
        assertThat(spread("wet")).isLessThan(0.7 * spread("dry"));
    }

    private double spread(String group) {
        return world.group(group).bodies().stream()
                .mapToDouble(body -> Math.abs(Math.abs(body.x() - 1.5) - 20))
                .average()
                .orElseThrow();
    }
}
