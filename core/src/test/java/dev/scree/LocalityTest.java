package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A body changes, and costs, only what it touches. */
class LocalityTest {
    private static final Material ELASTIC = Material.of(8, 0, 1);

    private static PhysicsWorld restingPile() {
        PhysicsWorld world = Worlds.realtime();
        world.setSleep(false);
        Worlds.box(world, 12, 20);
        world.fill(new Rectangle(0, 0, 12, 9), Grains.gravel(0.4, 0.6).withSeed(4));
        Worlds.run(world, 12);
        return world;
    }

    /** A fast pellet, a heavy block on a pebble, a sticky grain and fine dust. */
    private static void addDemandingBodies(PhysicsWorld world) {
        world.add(BodyDef.fixed().at(-200, 0).material(ELASTIC).shape(Shape.loop(-2, -2, 2, -2, 2, 2, -2, 2)));
        world.add(BodyDef.dynamic()
                .at(-200, 0)
                .material(ELASTIC)
                .shape(Shape.disc(0.01))
                .velocity(150, 40));
        world.add(BodyDef.fixed().at(200, -1).shape(Shape.box(40, 2)));
        world.add(BodyDef.dynamic().at(200, 0.15).shape(Shape.box(0.9, 0.3)));
        world.add(BodyDef.dynamic().at(200, 0.8).shape(Shape.box(1, 1)).material(Material.DEFAULT.withDensity(5000)));
        world.add(BodyDef.dynamic().at(205, 0.04).shape(Shape.disc(0.04)).material(Material.DEFAULT.withCohesion(800)));
        world.fill(new Rectangle(210, 0, 0.2f, 0.1f), Grains.gravel(0.02, 0.03));
    }

    @Test
    void restingPileIgnoresDistantBodies() {
        PhysicsWorld alone = restingPile();
        PhysicsWorld joined = restingPile();
        addDemandingBodies(joined);
        Worlds.run(alone, 2);
        Worlds.run(joined, 2);
        for (Body body : alone.bodies()) {
            Body twin = joined.bodies().get(body.id());
            assertThat(Math.hypot(body.x() - twin.x(), body.y() - twin.y())).isLessThan(1e-5);
        }
    }

    @Test
    void bulletGetsImpulsesAndItsPileKeepsItsSubstep() {
        PhysicsWorld world = restingPile();
        int before = world.statistics().substeps();
        Body bullet = world.add(BodyDef.dynamic()
                .at(10, 12)
                .shape(Shape.disc(0.02))
                .material(Material.STEEL)
                .velocity(0, -300));
        int impacts = 0;
        for (int frame = 0; frame < 10; frame++) {
            world.step();
            impacts += world.statistics().impacts();
            assertThat(world.bodies().get(1).substeps()).isLessThanOrEqualTo(2 * before);
            assertThat(world.statistics().isStiffnessCapped()).isFalse();
        }
        assertThat(impacts).isPositive();
        assertThat(bullet.y()).isGreaterThan(4);
    }

    @Test
    void demandThatIsGoneCostsNothing() {
        PhysicsWorld world = Worlds.realtime();
        world.setSleep(false);
        Worlds.floor(world, Material.DEFAULT.withCohesion(5000));
        Body crate = world.add(BodyDef.dynamic().at(0, 0.5).shape(Shape.box(1, 1)));
        Worlds.run(world, 1);
        int before = crate.substeps();
        Body sticky = world.add(
                BodyDef.dynamic().at(3, 0.02).shape(Shape.disc(0.02)).material(Material.DEFAULT.withCohesion(5000)));
        Worlds.run(world, 1);
        assertThat(sticky.substeps()).isGreaterThan(10 * before);
        world.remove(sticky);
        Worlds.run(world, 0.05);
        assertThat(world.statistics().substeps()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"1e4, 0, 1", "1e6, 0, 1", "1e6, 1, 1", "1e6, 0.5, 0.2"})
    void hugeMassComesToRestOnALightBoxAndNeverGainsEnergy(double ratio, double drop, double size) {
        PhysicsWorld world = Worlds.realtime();
        Worlds.floor(world, Material.DEFAULT);
        world.add(BodyDef.dynamic().shape(Shape.box(size, size)).at(0, size / 2));
        Body block = world.add(BodyDef.dynamic()
                .shape(Shape.box(size, size))
                .material(Material.DEFAULT.withDensity(ratio))
                .at(0, size * (1.5 + drop)));
        double energy = Worlds.energy(world);
        for (int frame = 0; frame < 300; frame++) {
            world.step();
            assertThat(Worlds.energy(world)).isLessThanOrEqualTo(energy * (1 + 1e-9));
        }
        assertThat(Worlds.speed(block)).isLessThan(0.005);
        assertThat(block.y() / size).isCloseTo(1.5, within(0.08));
    }

    /** The force on a press for each per cent by which it has squeezed a jammed lattice. */
    private static List<Double> pressForces(Consumer<PhysicsWorld> others) {
        PhysicsWorld world = Worlds.realtime();
        Worlds.box(world, 3, 6);
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 3; column++) {
                world.add(BodyDef.dynamic().shape(Shape.box(0.98, 1)).at(column + 0.5, row + 0.5));
            }
        }
        Body press = world.add(
                BodyDef.kinematic().shape(Shape.box(3, 1)).at(1.5, 4.5).velocity(0, -0.24));
        others.accept(world);
        List<Double> forces = new ArrayList<>();
        for (int percent = 1; percent <= 45; percent++) {
            Worlds.run(world, 1 / 6.0);
            forces.add((double) press.contactForce(new Vector2()).y);
            assertThat(world.bodies().subList(1, 13)).allMatch(body -> Worlds.speed(body) < 1);
        }
        assertThat(world.statistics().isStiffnessCapped()).isTrue();
        return forces;
    }

    @Test
    void pressMeetsARisingForceWhateverElseIsInTheWorldUntilTheGrainsGiveWay() {
        List<Double> alone = pressForces(world -> {});
        List<Double> joined = pressForces(LocalityTest::addDemandingBodies);
        assertThat(alone.subList(0, 25)).isSorted();
        assertThat(alone.get(24)).isGreaterThan(1000 * 3 * Worlds.G);
        // Each contact gives way at its own depth, so the force levels off gradually.
        assertThat(alone.get(44) - alone.get(40))
                .isLessThan(0.1 * (alone.get(24) - alone.get(20)))
                .isGreaterThan(-0.01 * alone.get(40));
        for (int i = 0; i < alone.size(); i++) {
            assertThat(joined.get(i)).isCloseTo(alone.get(i), within(0.1 * alone.get(i)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.05, 0.5})
    void nothingPassesAChainAtAThousandMetresASecond(double size) {
        Random random = new Random(2);
        for (int shot = 0; shot < 24; shot++) {
            PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);
            world.add(BodyDef.fixed().shape(Shape.loop(-9, -8, 0, -9, 9, -8, 8, 9, -9, 9)));
            double heading = random.nextDouble(2 * Math.PI);
            Body bullet = world.add(BodyDef.dynamic()
                    .shape(shot % 2 == 0 ? Shape.disc(size / 2) : Shape.box(2 * size, size))
                    .material(Material.of(8, 0.3, shot % 4 / 3.0))
                    .angle(shot)
                    .velocity(1000 * Math.cos(heading), 1000 * Math.sin(heading)));
            Worlds.run(world, 0.2);
            assertThat(Math.max(Math.abs(bullet.x()), Math.abs(bullet.y())))
                    .as("shot %d", shot)
                    .isLessThan(9.01);
            assertThat(Worlds.speed(bullet)).isLessThan(1020);
        }
    }

    @Test
    void touchingAndContactsAndEventsAgree() {
        PhysicsWorld world = Worlds.realtime();
        Worlds.box(world, 5, 20);
        world.fill(new Rectangle(0, 1, 5, 5), Grains.gravel(0.4, 0.7).withMaterials(Material.WOOD));
        world.bodies().forEach(body -> body.redefine(body.toDef().reportContacts(true)));
        Set<Set<Body>> byEvents = new HashSet<>();
        for (int frame = 0; frame < 300; frame++) {
            if (frame % 60 == 30) {
                world.add(BodyDef.dynamic()
                        .at(2, 9)
                        .shape(Shape.disc(0.03))
                        .velocity(9, -200)
                        .reportContacts(true));
            }
            world.step();
            for (Event event : world.events()) {
                Set<Body> pair = Set.of(event.bodyA(), event.bodyB());
                assertThat(event.type() != Event.Type.BEGIN || byEvents.add(pair))
                        .isTrue();
                assertThat(event.type() != Event.Type.END || byEvents.remove(pair))
                        .isTrue();
            }
            Set<Set<Body>> byContacts = new HashSet<>();
            world.forEachContact(contact -> byContacts.add(Set.of(contact.bodyA(), contact.bodyB())));
            Set<Set<Body>> byBodies = new HashSet<>();
            for (Body body : world.bodies()) {
                body.touching(new Array<>()).forEach(other -> byBodies.add(Set.of(body, other)));
            }
            assertThat(byBodies).isEqualTo(byContacts);
            assertThat(byEvents).isEqualTo(byContacts);
        }
    }
}
