package dev.scree;

import static dev.scree.Worlds.G;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Vector2;
import dev.scree.geometry.Shape;
import dev.scree.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ContactModelTest {
    private static final Material STIFF = Material.of(1, 0.5, 0.5).withStiffness(2e4);

    @Test
    void boxSinksByItsWeightOverTheStatedStiffnessOfItsTwoPoints() {
        assertThat(sinking(ContactModel.SPRING, Shape.box(1, 1), 0.5)).isCloseTo(G / (2 * 2e4), withinPercentage(1));
    }

    @Test
    void areaLawCarriesABoxOnYAOverL() {
        // A = 2 x depth, and l = 2 r = 1.
        assertThat(sinking(ContactModel.AREA, Shape.box(2, 1), 0.5)).isCloseTo(2 * G / (2e4 * 2), withinPercentage(1));
    }

    @Test
    void areaLawCarriesADiscOnItsSegment() {
        double depth = sinking(ContactModel.AREA, Shape.disc(0.5), 0.5);
        double half = Math.acos(1 - depth / 0.5);
        double area = 0.25 * (half - Math.sin(half) * Math.cos(half));
        double arm = 2 * 0.5 * Math.pow(Math.sin(half), 3) * 0.25 / (3 * area);
        assertThat(2e4 * area / (2 * arm)).isCloseTo(Math.PI / 4 * G, withinPercentage(1));
    }

    @Test
    void boxRestsOnItsShell() {
        assertThat(sinking(ContactModel.SHELL, Shape.box(1, 1), 0.6)).isCloseTo(G / (2 * 2e4), withinPercentage(1));
    }

    @Test
    void twoStatedStiffnessesMeetWithTheirHarmonicMean() {
        PhysicsWorld world = world(ContactModel.SPRING, Preset.ACCURATE, 0);
        Worlds.floor(world, STIFF.withStiffness(6e4));
        Body disc =
                world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(0, 0.5).material(STIFF));
        Worlds.run(world, 2);
        assertThat(0.5 - disc.y()).isCloseTo(disc.mass() * G / 3e4, withinPercentage(1));
    }

    @Test
    void stepFollowsTheRootOfTheStatedStiffness() {
        int[] substeps = new int[2];
        for (int i = 0; i < 2; i++) {
            PhysicsWorld world = world(ContactModel.SPRING, Preset.ACCURATE, 0);
            world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).material(STIFF.withStiffness(i == 0 ? 1e6 : 1e8)));
            world.step();
            substeps[i] = world.statistics().substeps();
        }
        assertThat(PhysicsWorld.FRAME / substeps[0]).isLessThan(0.1 * Math.PI * Math.sqrt(1 / 1e6));
        assertThat((double) substeps[1] / substeps[0]).isCloseTo(10, within(0.1));
    }

    @Test
    void stepThatIsSetTooLongIsRefusedWithTheLimitAndNothingMoves() {
        PhysicsWorld world = new PhysicsWorld(new WorldDef()
                .preset(Preset.ACCURATE)
                .gearOrder(2)
                .substep(1e-3)
                .threads(1));
        Body heavy =
                world.add(BodyDef.dynamic().shape(Shape.box(10, 10)).at(20, 0).material(STIFF.withStiffness(1e6)));
        Body light =
                world.add(BodyDef.dynamic().name("light").shape(Shape.box(1, 1)).material(STIFF));
        assertThatThrownBy(world::step)
                .isInstanceOf(SimulationException.class)
                .hasMessageContainingAll("0.00100 s", "limit of 0.000314 s", "light");
        assertThat(heavy.y()).isZero();
        world.remove(light);
        world.step();
        assertThat(world.statistics().substeps()).isEqualTo(17);
    }

    @Test
    void stiffnessThatNoStepCanCarryIsRefused() {
        PhysicsWorld world = world(ContactModel.AREA, Preset.ACCURATE, 0);
        world.add(BodyDef.dynamic().shape(Shape.disc(0.001)).material(STIFF.withStiffness(1e12)));
        assertThatThrownBy(world::step)
                .isInstanceOf(SimulationException.class)
                .hasMessageContaining("below the shortest");
    }

    @ParameterizedTest
    @EnumSource(ContactModel.class)
    void blockSlidesDownASlopeAsCoulombSays(ContactModel model) {
        double slope = Math.toRadians(35);
        PhysicsWorld world = new PhysicsWorld(new WorldDef().contactModel(model).threads(1));
        Worlds.floor(world, Material.DEFAULT);
        Body block = world.add(BodyDef.dynamic().shape(Shape.box(2, 0.5)).at(0, 0.35));
        Worlds.run(world, 1);
        world.setGravity(G * Math.sin(slope), -G * Math.cos(slope));
        Worlds.run(world, 2);
        assertThat(block.velocityX()).isCloseTo(2 * G * (Math.sin(slope) - 0.5 * Math.cos(slope)), withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({
        "AREA,REALTIME,150",
        "AREA,ACCURATE,20",
        "SHELL,REALTIME,80",
        "SHELL,ACCURATE,12",
        "SHELL_NEWTON,REALTIME,40"
    })
    void pileOfConcaveAndRoundGrainsComesToRestOnItsWalls(ContactModel model, Preset preset, int grains) {
        PhysicsWorld world = pile(model, preset, grains);
        Worlds.run(world, 8);
        double weight = G * world.bodies().stream().mapToDouble(Body::mass).sum();
        assertThat(Worlds.speedRms(world)).isLessThan(0.01);
        assertThat((double) -world.bodies().get(0).contactForce(new Vector2()).y)
                .isCloseTo(weight, withinPercentage(0.5));
        List<Body> all = Worlds.dynamic(world);
        for (int i = 0; i < all.size() * all.size(); i++) {
            Body a = all.get(i / all.size());
            Body b = all.get(i % all.size());
            if (a != b && model != ContactModel.AREA) {
                assertThat(world.query().distance(a, b).distance()).isPositive();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AREA", "SHELL_NEWTON"})
    void snapshotGoesOnBitForBit(ContactModel model) {
        PhysicsWorld world = pile(model, Preset.REALTIME, 30);
        Worlds.run(world, 1);
        PhysicsWorld copy = Scene.fromJson(Scene.of(world).toJson()).build();
        Worlds.run(world, 0.5);
        Worlds.run(copy, 0.5);
        copy.dispose();
        assertThat(Worlds.state(copy)).isEqualTo(Worlds.state(world));
    }

    @ParameterizedTest
    @EnumSource(names = {"AREA", "SHELL"})
    void chainHoldsWhatFallsOnIt(ContactModel model) {
        PhysicsWorld world = world(model, Preset.REALTIME, 0);
        world.add(BodyDef.fixed().shape(Shape.chain(-9.0, 0, 0, 0, 9, 0)));
        int place = 0;
        for (Shape shape : List.of(Shape.disc(0.25), Shape.box(0.5, 0.5), Shape.capsule(1, 0.5))) {
            world.add(BodyDef.dynamic().shape(shape).at(2 * place++ - 2, 3));
        }
        Worlds.run(world, 3);
        assertThat(Worlds.dynamic(world))
                .allSatisfy(body -> assertThat(body.y()).isBetween(0.22, 0.33));
    }

    @Test
    void shellsPartBodiesThatWereMadeTouchingOrInEachOther() {
        PhysicsWorld world = world(ContactModel.SHELL, Preset.REALTIME, 0);
        Worlds.floor(world, Material.DEFAULT);
        Body touching = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(0, 0.5));
        Body stacked = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(0, 1.5));
        Body sunken = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(3, 0.4));
        Worlds.run(world, 4);
        assertThat(touching.y()).isCloseTo(0.6, within(0.01));
        assertThat(stacked.y()).isCloseTo(1.7, within(0.02));
        assertThat(sunken.y()).isCloseTo(0.6, within(0.01));
    }

    @Test
    void stepHalvesWhenOutlinesComeTooCloseAndGrowsBackByTenths() {
        PhysicsWorld world = world(ContactModel.SHELL, Preset.ACCURATE, 1 / 1200.0);
        world.setGravity(0, 0);
        Material soft = Material.of(4 / Math.PI, 0, 1).withStiffness(1e4);
        Worlds.floor(world, soft);
        // It stops v sqrt(m / k) = 0.09 deep in shells of 0.1.
        Body disc = world.add(BodyDef.dynamic()
                .shape(Shape.disc(0.5))
                .at(0, 1)
                .velocity(0, -9)
                .material(soft));
        List<Integer> substeps = new ArrayList<>();
        for (int frame = 0; frame < 60; frame++) {
            world.step();
            substeps.add(world.statistics().substeps());
        }
        assertThat(substeps).startsWith(20).endsWith(20);
        assertThat(substeps.get(4)).isGreaterThan(35);
        assertThat((double) substeps.get(5) / substeps.get(6)).isCloseTo(1.1, within(0.04));
        assertThat(disc.velocityY()).isCloseTo(9, withinPercentage(1));
    }

    private static double sinking(ContactModel model, Shape shape, double height) {
        PhysicsWorld world = world(model, Preset.ACCURATE, 0);
        Worlds.floor(world, STIFF);
        Body body = world.add(BodyDef.dynamic().shape(shape).at(0, height).material(STIFF));
        Worlds.run(world, 3);
        return height - body.y();
    }

    private static PhysicsWorld pile(ContactModel model, Preset preset, int grains) {
        PhysicsWorld world = world(model, preset, 0);
        int columns = (int) Math.sqrt(grains) + 1;
        Worlds.box(world, 0.6 * columns, 20);
        Random random = new Random(3);
        for (int i = 0; i < grains; i++) {
            int row = i / columns;
            Shape shape = i % 7 == 0 ? Shape.disc(0.2) : Worlds.star(random, 0.25, 8);
            world.add(BodyDef.dynamic()
                    .shape(shape)
                    .at(0.3 + 0.6 * (i % columns), 0.3 + 0.6 * row)
                    .material(Material.DEFAULT.withRollingResistance(0.05)));
        }
        return world;
    }

    private static PhysicsWorld world(ContactModel model, Preset preset, double substep) {
        return new PhysicsWorld(new WorldDef()
                .contactModel(model)
                .preset(preset)
                .substep(substep)
                .sleep(false)
                .threads(1));
    }
}
