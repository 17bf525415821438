package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource({"REALTIME, 3", "ACCURATE, 0.034"})
    void anyNumberOfThreadsGivesTheSameBits(Preset preset, double seconds) {
        double[] alone = run(new WorldDef().preset(preset).threads(1), seconds, false);
        for (int threads : new int[] {2, 3, 7}) {
            assertThat(Arrays.mismatch(alone, run(new WorldDef().preset(preset).threads(threads), seconds, false)))
                    .isNegative();
        }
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
        assertThat(Arrays.hashCode(run(new WorldDef(), 1.5, false))).isEqualTo(1075235822);
    }
}
