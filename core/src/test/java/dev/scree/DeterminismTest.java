package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeterminismTest {
    /** A drum with enough grains for four blocks, and with grains that come and go. */
    private static double[] run(WorldDef def, double seconds, boolean query) {
        PhysicsWorld world = new PhysicsWorld(def);
        Worlds.drum(world, 14, 0.6);
        world.fill(Shape.disc(13.7), Grains.gravel(0.3, 0.6).withSeed(7), 1800);
        world.add(EmitterDef.of(Grains.discs(0.3, 0.5), 200)
                .at(0, 10)
                .mouth(10, 1)
                .velocity(0, -5));
        world.add(SinkDef.of(Shape.disc(2).moved(0, -11)));
        for (long frame = Math.round(60 * seconds); frame > 0; frame--) {
            world.step();
            if (query) {
                world.query().circle((double) (frame % 10), -5, 3, new Array<>());
                world.statistics().overlap();
            }
        }
        world.dispose();
        return Worlds.state(world);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBitsInRealTime() {
        double[] alone = run(new WorldDef().threads(1), 3, false);
        for (int threads : new int[] {2, 3, 7}) {
            assertThat(Arrays.mismatch(alone, run(new WorldDef().threads(threads), 3, false)))
                    .isNegative();
        }
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBitsInTheAccuratePreset() {
        double[] alone = jostle(1);
        for (int threads : new int[] {2, 3, 7}) {
            assertThat(Arrays.mismatch(alone, jostle(threads))).isNegative();
        }
    }

    /** A lattice of grains, enough for five blocks, that start a hair apart and so collide at once. */
    private static double[] jostle(int threads) {
        PhysicsWorld world = new PhysicsWorld(
                new WorldDef().preset(Preset.ACCURATE).gravity(0, 0).threads(threads));
        Random random = new Random(1);
        for (int row = 0; row < 45; row++) {
            for (int column = 0; column < 45; column++) {
                world.add(BodyDef.dynamic()
                        .shape((row + column) % 2 == 0 ? Shape.disc(0.5) : Shape.box(1, 1))
                        .material(Material.RUBBER)
                        .at(1.001 * column, 1.001 * row)
                        .velocity(random.nextDouble(-0.2, 0.2), random.nextDouble(-0.2, 0.2)));
            }
        }
        Set<Set<Body>> touched = new HashSet<>();
        for (int frame = 0; frame < 12; frame++) {
            world.step();
            world.forEachContact(contact -> touched.add(Set.of(contact.bodyA(), contact.bodyB())));
        }
        assertThat(touched.size())
                .as("pairs that touched: so many that every border has some")
                .isGreaterThan(world.bodies().size());
        world.dispose();
        return Worlds.state(world);
    }

    @Test
    void everyBroadPhaseGivesTheSameBits() {
        double[] bySweep = run(new WorldDef(), 1.5, false);
        for (BroadPhase method : List.of(BroadPhase.QUADTREE, BroadPhase.CELLS, BroadPhase.VERLET)) {
            assertThat(Arrays.mismatch(
                            bySweep, run(new WorldDef().broadPhase(method).threads(3), 1.5, true)))
                    .as(method.name())
                    .isNegative();
        }
    }

    @Test
    void lookingAtAWorldDoesNotChangeIt() {
        assertThat(Arrays.mismatch(run(new WorldDef(), 1.5, true), run(new WorldDef(), 1.5, false)))
                .isNegative();
    }

    /** Guards against arithmetic that differs between machines or JDKs. A change of method changes the hash. */
    @Test
    void everyMachineGivesTheSameBits() {
        assertThat(Arrays.hashCode(run(new WorldDef(), 1.5, false))).isEqualTo(-338135676);
    }
}
