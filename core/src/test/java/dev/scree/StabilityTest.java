package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scree.geometry.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Regular packings under load reach the bound from which the substep is chosen, where a heap of gravel stays well below it. */
class StabilityTest {
    private final PhysicsWorld world = Worlds.realtime();

    @ParameterizedTest
    @CsvSource({
        "0.2, 0.2, 1e3, 1",
        "0.2, 0.2, 1e4, 1",
        "0.6, 0.1, 3e3, 1",
        "0.15, 0.25, 2e3, 1",
        "0.3, 0.2, 2e3, 3",
        "0.6, 0.04, 3e3, 6"
    })
    void blockRestsOnStacksOfBoxes(double width, double height, double ratio, int layers) {
        Worlds.floor(world, Material.DEFAULT);
        for (int layer = 0; layer < layers; layer++) {
            for (int i = -2; i <= 2; i++) {
                world.add(BodyDef.dynamic().at(0.8 * i, (layer + 0.5) * height).shape(Shape.box(width, height)));
            }
        }
        assertComesToRest(0, layers * height, 4, ratio * width * height);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 3e2", "0.5, 5e3", "0, 2e3"})
    void blockRestsOnAHexagonalLatticeOfDiscs(double friction, double ratio) {
        Worlds.box(world, 4, 6);
        double pitch = 0.25 * Math.sqrt(3);
        for (int row = 0; row < 5; row++) {
            for (int i = 0; i < 8 - row % 2; i++) {
                world.add(BodyDef.dynamic()
                        .at(0.25 + 0.5 * i + 0.25 * (row % 2), 0.25 + row * pitch)
                        .shape(Shape.disc(0.25))
                        .material(Material.of(1, friction, 0.1)));
            }
        }
        assertComesToRest(2, 0.5 + 4 * pitch, 3.9, ratio * Math.PI / 16);
    }

    @ParameterizedTest
    @CsvSource({"true, 250", "false, 120", "false, 250", "false, 600", "false, 2000"})
    void blockRestsOnSquareLatticesOfDiscsOrBricks(boolean discs, double mass) {
        Worlds.box(world, 4, 8);
        for (int row = 0; row < 8; row++) {
            for (int i = 0; i < 8; i++) {
                world.add(BodyDef.dynamic()
                        .at(0.25 + 0.5 * i, 0.25 + 0.5 * row)
                        .shape(discs ? Shape.disc(0.25) : Shape.box(0.5, 0.5)));
            }
        }
        assertComesToRest(2, 4, 3.9, mass);
    }

    private void assertComesToRest(double x, double top, double width, double mass) {
        world.setSleep(false);
        Body block = world.add(BodyDef.dynamic()
                .at(x + 0.01, top + 0.25)
                .shape(Shape.box(width, 0.5))
                .material(Material.DEFAULT.withDensity(2 * mass / width)));
        double energy = Worlds.energy(world);
        // A square lattice of discs may buckle at any time in the first seconds.
        for (int frame = 0; frame < 900; frame++) {
            world.step();
            assertThat(Worlds.energy(world)).isLessThanOrEqualTo(energy * (1 + 1e-9));
        }
        assertThat(Worlds.speedRms(world)).isLessThan(0.005);
        assertThat(block.y() - 0.25).isGreaterThan(0.85 * top);
    }
}
