package dev.scree.analysis;

import static dev.scree.Worlds.G;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Vector2;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.Material;
import dev.scree.PhysicsWorld;
import dev.scree.Preset;
import dev.scree.Worlds;
import dev.scree.geometry.Shape;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static final int SIDE = 24;

    /** Smooth unit discs in square order: every force is vertical, and is the weight of those above. */
    private static final PhysicsWorld LATTICE = lattice();

    private static final double WEIGHT = Math.PI / 4 * G;

    @Test
    void verticalStressIsTheWeightAboveAndItsAxisIsUpright() {
        StressField field = StressField.of(LATTICE);
        for (double y = 6; y < 18; y += 1.7) {
            Stress stress = field.at(12.3, y);
            assertThat(stress.yy()).isCloseTo(WEIGHT * (SIDE - y) / 1.01, withinPercentage(3));
            assertThat(stress.major()).isCloseTo(stress.yy(), within(1e-6));
            assertThat(stress.minor()).isCloseTo(0, within(1e-6));
        }
        assertThat(field.tiltAlong(10).value(4)).isCloseTo(0, within(1e-9));
        assertThat(field.tiltAlong(10).value(0)).isNaN();
        assertThat(field.at(-100, 0).pressure()).isZero();
    }

    @Test
    void principalAxesAreThoseOfATurnedTensor() {
        double tilt = 0.4;
        double x = -Math.sin(tilt);
        double y = Math.cos(tilt);
        Stress stress = new Stress(2 + 3 * x * x, 3 * x * y, 2 + 3 * y * y);
        assertThat(new double[] {stress.major(), stress.minor(), stress.tilt()})
                .containsExactly(new double[] {5, 2, tilt}, within(1e-12));
    }

    @Test
    void isobarLiesAtTheDepthOfItsWeight() {
        double[] ends = StressField.of(LATTICE).isobar(10 * WEIGHT);
        int inBulk = 0;
        for (int i = 0; i < ends.length; i += 2) {
            if (Math.abs(ends[i] - 12) < 8 && ends[i + 1] > 4) {
                inBulk++;
                assertThat(ends[i + 1]).isCloseTo(SIDE - 10, within(0.5));
            }
        }
        assertThat(inBulk).isGreaterThan(6);
    }

    @Test
    void floorBearsEachColumn() {
        Profile floor = WallPressure.along(LATTICE, new Vector2(0, 0), new Vector2(36 * 1.01f, 0), 3)
                .profile();
        assertThat(floor.value(0)).isCloseTo(SIDE * WEIGHT / 1.01, withinPercentage(0.5));
        assertThat(floor.value(2)).isZero();
        assertThat(WallPressure.of(LATTICE)).singleElement().satisfies(wall -> {
            assertThat(wall.force()).isCloseTo(SIDE * SIDE * WEIGHT, withinPercentage(0.5));
            assertThat(wall.pointAt(0, new Vector2()).x).isBetween(24f, 28f);
        });
    }

    @Test
    void networkHasALinkUnderEachDiscAndOnlyVerticalForces() {
        ForceNetwork network = ForceNetwork.of(LATTICE);
        assertThat(network.links()).hasSize(SIDE * SIDE);
        assertThat(network.coordinationNumber()).isCloseTo(2 - 1.0 / SIDE, within(1e-12));
        Profile directions = network.directions(4);
        assertThat(directions.position(1)).isCloseTo(Math.PI / 2, within(1e-12));
        assertThat(new double[] {directions.value(0), directions.value(1), directions.value(3)})
                .containsExactly(new double[] {0, 0.5, 0.5}, within(1e-9));
    }

    @Test
    void squareLatticeFillsAQuarterOfPi() {
        assertThat(Measures.packingFraction(LATTICE)).isCloseTo(Math.PI / 4 / 1.01, withinPercentage(1.5));
        assertThat(Measures.packingFraction(LATTICE, Shape.box(10.1, 10).moved(10.1, 10)))
                .isCloseTo(Math.PI / 4 / 1.01, within(1e-9));
    }

    @Test
    void energyOfAnElasticBounceIsConserved() {
        PhysicsWorld world = Worlds.of(Preset.ACCURATE, 0, -G);
        Material elastic = Material.of(1, 0, 1).withStiffness(500);
        Worlds.floor(world, elastic);
        world.add(BodyDef.dynamic()
                .shape(Shape.disc(1))
                .at(0, 1.2)
                .angularVelocity(2)
                .material(elastic));
        double mostElastic = 0;
        for (int frame = 0; frame < 60; frame++) {
            world.step();
            mostElastic = Math.max(mostElastic, Measures.elasticEnergy(world));
            assertThat(Measures.kineticEnergy(world) + Measures.potentialEnergy(world) + Measures.elasticEnergy(world))
                    .isCloseTo(Math.PI * (1.2 * G + 1), withinPercentage(0.1));
        }
        assertThat(mostElastic).isGreaterThan(10);
    }

    @Test
    void steppedPyramidHasTheSlopeOfItsSteps() {
        PhysicsWorld world = Worlds.realtime();
        Worlds.floor(world, Material.DEFAULT);
        for (int column = -30; column <= 30; column++) {
            for (int row = 0; row < 16 - Math.abs(column) / 2; row++) {
                world.add(BodyDef.dynamic().shape(Shape.box(0.99, 1)).at(column, row + 0.5));
            }
        }
        world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(20, 500));
        Worlds.run(world, 1);
        assertThat(Slope.of(world).stream().mapToDouble(Slope::angle).toArray())
                .containsExactly(new double[] {Math.atan(0.5), -Math.atan(0.5)}, within(0.02));
        assertThat(Measures.angleOfRepose(world)).isCloseTo(Math.atan(0.5), within(0.02));
    }

    @Test
    void sizesFallIntoTheirBins() {
        PhysicsWorld world = Worlds.realtime();
        for (double radius : new double[] {0.3, 0.35, 1}) {
            world.add(BodyDef.dynamic().shape(Shape.disc(radius)).at(100 * radius, 0));
        }
        Profile sizes = Measures.grainSizes(world, 4);
        assertThat(new double[] {sizes.value(0), sizes.value(1), sizes.value(2), sizes.value(3), sizes.position(1)})
                .containsExactly(0, 2, 0, 1, 0.75);
    }

    @Test
    void flowMeterCountsEachPassageOnceAndWithItsSign() {
        PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);
        Body gate = world.add(BodyDef.fixed().sensor(Shape.box(0.5, 40)).angle(Math.PI / 2));
        for (int i = 0; i < 5; i++) {
            world.add(BodyDef.dynamic().shape(Shape.box(1, 2)).at(2 * i, 3).velocity(0, -5 - 20 * i));
        }
        world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(-2, -3).velocity(0, 5));
        Body trembling = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(-5, 0.01));
        FlowMeter meter = new FlowMeter(world, gate);
        for (int frame = 0; frame < 120; frame++) {
            trembling.setVelocity(0, frame % 2 == 0 ? -2 : 2);
            world.step();
            meter.update();
        }
        assertThat(meter.count()).isEqualTo(4);
        assertThat(meter.massRate()).isCloseTo((5 * 2 - 1) / 2.0, within(1e-9));
        assertThatThrownBy(() -> new FlowMeter(world, trembling)).hasMessageContaining("no sensor");
    }

    @Test
    void emptyWorldHasNothingToMeasure() {
        PhysicsWorld world = Worlds.realtime();
        assertThat(Measures.packingFraction(world)).isNaN();
        assertThat(Measures.angleOfRepose(world)).isNaN();
        assertThat(StressField.of(world).isobar(1)).isEmpty();
        assertThat(WallPressure.of(world)).isEmpty();
        assertThat(ForceNetwork.of(world).directions(8).max()).isZero();
    }

    private static PhysicsWorld lattice() {
        PhysicsWorld world = Worlds.realtime();
        Material smooth = Material.of(1, 0, 0.1);
        Worlds.floor(world, smooth);
        for (int column = 0; column < SIDE; column++) {
            for (int row = 0; row < SIDE; row++) {
                world.add(BodyDef.dynamic()
                        .shape(Shape.disc(0.5))
                        .at(1.01 * (column + 0.5), row + 0.5)
                        .material(smooth));
            }
        }
        Worlds.run(world, 8);
        return world;
    }
}
