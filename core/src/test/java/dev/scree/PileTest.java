package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PileTest {
    /** A box of grains with every length and gravity multiplied. */
    private static PhysicsWorld pile(double length, double gravity) {
        return pile(length, gravity, 5);
    }

    private static PhysicsWorld pile(double length, double gravity, int seed) {
        PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, -gravity);
        Worlds.box(world, 10 * length, 30 * length);
        world.fill(
                Shape.box(10 * length, 16 * length).moved(5 * length, 8 * length),
                Grains.gravel(0.4 * length, 0.6 * length).withSeed(seed));
        return world;
    }

    private static double meanHeight(PhysicsWorld world) {
        return Worlds.dynamic(world).stream().mapToDouble(Body::y).average().orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void wallsCarryTheWeightOfAPileAtRest(Preset preset) {
        PhysicsWorld world = Worlds.of(preset, 0, -Worlds.G);
        Body box = Worlds.box(world, 4, 8);
        world.fill(new Rectangle(0, 0, 4, 3), Grains.gravel(0.5, 0.7).withMaterials(Material.of(2, 0.5, 0.3)));
        Worlds.run(world, 5);
        double weight =
                Worlds.G * world.bodies().stream().mapToDouble(Body::mass).sum();
        assertThat((double) -box.contactForce(new Vector2()).y).isCloseTo(weight, withinPercentage(0.5));
        double[] springs = {0};
        world.forEachContact(contact -> springs[0] -= contact.bodyB() != box
                ? 0
                : contact.normalForce() * contact.normalY() + contact.frictionForce() * contact.normalX());
        assertThat(springs[0]).isCloseTo(weight, withinPercentage(0.5));
    }

    @Test
    void pileComesToRestWithSmallOverlapsThatAreAllKnown() {
        PhysicsWorld world = pile(1, Worlds.G);
        Worlds.run(world, 8);
        assertThat(Worlds.speedRms(world)).isLessThan(0.005);
        Set<List<Integer>> known = new HashSet<>();
        world.forEachContact(contact -> {
            known.add(List.of(contact.bodyA().id(), contact.bodyB().id()));
            known.add(List.of(contact.bodyB().id(), contact.bodyA().id()));
            assertThat(contact.bodyA().distanceTo(contact.x(), contact.y())).isCloseTo(0, within(0.03));
        });
        List<Body> grains = Worlds.dynamic(world);
        List<Double> overlaps = new ArrayList<>();
        for (Body a : grains) {
            for (Body b : grains) {
                if (a.id() < b.id() && Math.hypot(a.x() - b.x(), a.y() - b.y()) < 0.6 && Jts.separation(a, b) < 0) {
                    overlaps.add(-Jts.separation(a, b)
                            / (2
                                    * Math.sqrt(Math.min(
                                                    a.shape(0).area(),
                                                    b.shape(0).area())
                                            / Math.PI)));
                    assertThat(known.contains(List.of(a.id(), b.id())) || Jts.separation(a, b) > -5e-4)
                            .isTrue();
                }
            }
        }
        overlaps.sort(null);
        assertThat(overlaps).hasSizeGreaterThan(grains.size());
        assertThat(overlaps.get(overlaps.size() * 99 / 100)).isLessThan(0.04);
    }

    @Test
    void sceneInPixelsGivesTheSameBitsAsInMetres() {
        // A power of four scales every sum, product and root exactly.
        PhysicsWorld metres = pile(1, Worlds.G);
        PhysicsWorld pixels = pile(64, 64 * Worlds.G);
        Worlds.run(metres, 2);
        Worlds.run(pixels, 2);
        assertThat(pixels.bodies().stream().map(body -> body.y() / 64).toList())
                .isEqualTo(metres.bodies().stream().map(Body::y).toList());
    }

    @ParameterizedTest
    @CsvSource({"100, 1000", "0.1, 10"})
    void pileSettlesAlikeAtAnyScale(double length, double gravity) {
        double time = Math.sqrt(length * Worlds.G / gravity);
        double[] speeds = new double[3];
        double heights = 0;
        for (int seed = 0; seed < speeds.length; seed++) {
            PhysicsWorld metres = pile(1, Worlds.G, seed);
            PhysicsWorld scaled = pile(length, gravity, seed);
            Worlds.run(metres, 8);
            Worlds.run(scaled, 8 * time);
            heights += meanHeight(scaled) / length / meanHeight(metres) / speeds.length;
            assertThat(scaled.statistics().overlap())
                    .isCloseTo(metres.statistics().overlap(), withinPercentage(35));
            speeds[seed] = Worlds.speedRms(scaled) * time / length;
        }
        assertThat(heights).isCloseTo(1, withinPercentage(2));
        assertThat(Worlds.median(3, seed -> speeds[seed - 1])).isLessThan(0.005);
    }

    @Test
    void drumGainsNoMoreEnergyThanItsWallsPutIn() {
        PhysicsWorld world = Worlds.realtime();
        Body drum = Worlds.drum(world, 8, 0.5);
        world.fill(Shape.disc(7.8), Grains.gravel(0.4, 0.6), 500);
        Worlds.run(world, 5);
        drum.setAngularVelocity(0);
        Worlds.run(world, 0.1);
        double stopped = Worlds.energy(world);
        double kinetic = Worlds.kineticEnergy(world);
        for (int i = 0; i < 16; i++) {
            Worlds.run(world, 0.5);
            assertThat(Worlds.energy(world)).isLessThan(stopped);
        }
        assertThat(Worlds.kineticEnergy(world)).isLessThan(1e-4 * kinetic);
        assertThat(Worlds.dynamic(world)).allMatch(body -> Math.hypot(body.x(), body.y()) < 8);
    }

    @Test
    void stackOfBoxesStands() {
        PhysicsWorld world = Worlds.realtime();
        Worlds.floor(world, Material.DEFAULT);
        for (int i = 0; i < 12; i++) {
            world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(0.01 * (i % 2), i + 0.5));
        }
        Worlds.run(world, 10);
        Body top = world.bodies().get(12);
        assertThat(top.x()).isCloseTo(0, within(0.1));
        assertThat(top.y()).isCloseTo(11.5, withinPercentage(1));
        assertThat(Worlds.speed(top)).isLessThan(0.01);
    }

    @Test
    void lightPlankBuriedInHeavyGrainsStaysStill() {
        PhysicsWorld world = Worlds.realtime();
        Worlds.box(world, 10, 20);
        Body plank = world.add(BodyDef.dynamic()
                .shape(Shape.box(8, 0.4))
                .material(Material.of(0.1, 0.5, 0.1))
                .at(5, 3));
        world.fill(new Rectangle(0, 0, 10, 8), Grains.gravel(0.4, 0.6));
        Worlds.run(world, 10);
        assertThat(Worlds.speed(plank)).isLessThan(0.005);
        assertThat(Worlds.speedRms(world)).isLessThan(0.005);
    }

    @Test
    void stiffnessGrowsWithLoadAndReportsItsCap() {
        PhysicsWorld world = pile(1, Worlds.G);
        world.setSleep(false);
        Worlds.run(world, 5);
        int substeps = world.statistics().substeps();
        world.setGravity(0, -16 * Worlds.G);
        Worlds.run(world, 3);
        // The same overlap under 16 times the weight takes 4 times the frequency.
        assertThat((double) world.statistics().substeps() / substeps).isBetween(2.5, 6.0);
        assertThat(world.statistics().overlap()).isLessThan(0.045);
        assertThat(world.statistics().isStiffnessCapped()).isFalse();

        PhysicsWorld pressed = Worlds.realtime();
        Worlds.floor(pressed, Material.DEFAULT);
        pressed.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(0, 0.5));
        pressed.add(BodyDef.kinematic().shape(Shape.box(3, 1)).at(0, 1.5).velocity(0, -0.7));
        Worlds.run(pressed, 1);
        assertThat(pressed.statistics().isStiffnessCapped()).isTrue();
    }
}
