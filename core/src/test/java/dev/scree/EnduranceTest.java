package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scree.geometry.Shape;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The properties scree.scenes and scree.seconds make these run at length. */
class EnduranceTest {
    @Test
    void randomScenesNeitherExplodeNorLeak() {
        assertThat(faults(LongStream.range(0, Long.getLong("scree.scenes", 10))))
                .isEmpty();
    }

    /** The hardest found: they load a seam deep in a body, wedge a mote into a corner, jam masses of 1:1,000, or squeeze a body out. */
    @Test
    void crushingPressNeitherExplodesNorLeaks() {
        assertThat(faults(LongStream.of(215, 223, 292, 366, 1529))).isEmpty();
    }

    /** Motes between the links of a chain make its substep jump about. */
    @Test
    void chainAmongMotesDoesNotExplode() {
        assertThat(faults(LongStream.of(260, 830))).isEmpty();
    }

    /** Grains of a thousand times their mass pull the links harder than the budget's substeps can follow. */
    @Test
    void overloadedChainDoesNotExplode() {
        assertThat(faults(LongStream.of(50, 140, 224, 358))).isEmpty();
    }

    @Test
    void pouringAndDrainingGainsNoEnergyOrStateAndLeaksNothing() {
        PhysicsWorld world = Worlds.realtime();
        for (int side = -1; side <= 1; side += 2) {
            world.add(BodyDef.fixed()
                    .shape(Shape.polygon(
                            side * 2, 0, side * 2.3, 0, side * 8.3, 6, side * 8.3, 30, side * 8, 30, side * 8, 6)));
        }
        world.add(EmitterDef.of(Grains.gravel(0.3, 0.5), 250).at(0, 12).mouth(14, 1));
        Sink sink = world.add(SinkDef.of(Shape.box(9, 2).moved(0, -2)));
        Worlds.run(world, 20);
        int state = world.snapshot().toBytes().length;
        for (int second = 20; second < Integer.getInteger("scree.seconds", 30); second++) {
            Worlds.run(world, 1);
            for (Body grain : Worlds.dynamic(world)) {
                assertThat(Math.abs(grain.x())).isLessThan(grain.y() < 0 ? 4.5 : Math.min(8, 2 + grain.y()));
                assertThat(grain.y()).isBetween(-3.0, 14.0);
            }
            // No more than a grain has at the top of the mouth.
            double mass = world.bodies().stream().mapToDouble(Body::mass).sum();
            assertThat(Worlds.energy(world)).isLessThan(mass * Worlds.G * 12.5);
        }
        assertThat(sink.drained()).isGreaterThan((int) (50 * world.time()));
        assertThat(world.snapshot().toBytes().length).isLessThan((int) (1.3 * state));
    }

    @Test
    void thousandWorldsLeaveNoThread() {
        long before = workers();
        for (int i = 0; i < 1000; i++) {
            PhysicsWorld world = new PhysicsWorld(new WorldDef().threads(3));
            world.state.workers.run(3, job -> {});
            world.step();
            assertThat(i > 0 || workers() == before + 2).isTrue();
            world.dispose();
        }
        assertThat(workers()).isEqualTo(before);
    }

    private static long workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("scree-worker"))
                .count();
    }

    private static List<String> faults(LongStream seeds) {
        return seeds.parallel()
                .mapToObj(EnduranceTest::fault)
                .filter(fault -> !fault.isEmpty())
                .toList();
    }

    private static String fault(long seed) {
        RandomScene scene = new RandomScene(seed);
        for (int frame = 0; frame < 180; frame++) {
            scene.world.step();
            String fault = scene.fault();
            if (!fault.isEmpty()) {
                return "seed " + seed + " " + scene + ", frame " + frame + ": " + fault;
            }
        }
        return "";
    }
}
