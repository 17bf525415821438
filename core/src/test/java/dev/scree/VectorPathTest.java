package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scree.geometry.Shape;
import dev.scree.internal.simulation.VectorPath;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorPathTest {
    @AfterEach
    void leaveTheOtherTestsOnTheVectorPath() throws InterruptedException {
        VectorPath.choose(true);
    }

    @ParameterizedTest
    @CsvSource({"REALTIME,SPRING,900,90", "ACCURATE,SPRING,20,10", "REALTIME,AREA,60,40", "REALTIME,SHELL_NEWTON,60,40"
    })
    void portablePathGivesTheSameBits(Preset preset, ContactModel model, int grains, int frames)
            throws InterruptedException {
        assertThat(VectorPath.choose(true)).isTrue();
        double[] byVectors = run(preset, model, grains, frames);
        assertThat(VectorPath.choose(false)).isFalse();
        assertThat(Arrays.mismatch(byVectors, run(preset, model, grains, frames)))
                .isNegative();
    }

    private static double[] run(Preset preset, ContactModel model, int grains, int frames) {
        PhysicsWorld world = new PhysicsWorld(
                new WorldDef().preset(preset).contactModel(model).threads(1));
        double radius = 0.5 * Math.sqrt(grains);
        Worlds.drum(world, radius, 0.6);
        Material wet = Material.SAND.withCohesion(2).withRollingResistance(0.1);
        world.fill(Shape.disc(0.98 * radius), Grains.gravel(0.3, 0.6).withMaterials(Material.SAND, wet), grains);
        Worlds.dynamic(world).forEach(grain -> grain.setVelocity(0, -3));
        Worlds.run(world, frames / 60.0);
        assertThat(world.statistics().contacts()).isGreaterThan(grains / 10);
        return Worlds.state(world);
    }
}
