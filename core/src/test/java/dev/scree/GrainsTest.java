package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.geometry.Shape;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class GrainsTest {
    private final PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);

    private void assertNothingOverlaps() {
        for (Body a : world.bodies()) {
            for (Body b : world.bodies().subList(a.id() + 1, world.bodies().size())) {
                if (Math.hypot(a.x() - b.x(), a.y() - b.y()) < 3) {
                    assertThat(Jts.separation(a, b)).isGreaterThan(-1e-9);
                }
            }
        }
    }

    @Test
    void fillStaysInItsOutlineAndOverlapsNothing() {
        Shape region = Shape.polygon(0, 0, 12, 0, 12, 10, 6, 4, 0, 10);
        world.add(BodyDef.fixed().shape(Shape.box(2, 2)).at(6, 2));
        int placed = world.fill(region, Grains.gravel(0.2, 1));
        assertThat(Worlds.dynamic(world)).hasSize(placed);
        Geometry outline = Jts.of(region);
        assertThat(Worlds.dynamic(world))
                .allMatch(body -> outline.covers(Jts.of(body.shape(0), body.x(), body.y(), body.angle())));
        assertThat(Worlds.dynamic(world).stream()
                        .mapToDouble(body -> body.shape(0).area())
                        .sum())
                .isGreaterThan(0.35 * region.area());
        assertNothingOverlaps();
    }

    @Test
    void fillKeepsTheDistributionOfSizes() {
        assertThat(world.fill(new Rectangle(0, 0, 60, 200), Grains.discs(0.2, 2), 2000))
                .isEqualTo(2000);
        double standardError = 0.9 / Math.sqrt(12 * 2000);
        assertThat(world.bodies().stream()
                        .mapToDouble(body -> body.shape(0).radius())
                        .average()
                        .orElseThrow())
                .isCloseTo(0.55, within(4 * standardError));
    }

    @Test
    void emitterKeepsItsRateUpToItsLimit() {
        Emitter emitter = world.add(EmitterDef.of(Grains.gravel(0.2, 0.3), 90)
                .mouth(8, 1)
                .velocity(0, -10)
                .limit(150));
        Worlds.run(world, 1);
        assertThat(emitter.emitted()).isEqualTo(90);
        Worlds.run(world, 1);
        assertThat(world.bodies()).hasSize(150);
        assertNothingOverlaps();
    }

    @Test
    void blockedEmitterWaitsAndThenDoesNotBurst() {
        Body lid = world.add(BodyDef.fixed().shape(Shape.box(20, 2)));
        Emitter emitter =
                world.add(EmitterDef.of(Grains.discs(0.2, 0.2), 60).mouth(10, 0).velocity(0, -20));
        Worlds.run(world, 1);
        assertThat(emitter.emitted()).isZero();
        world.remove(lid);
        Worlds.run(world, 0.5);
        assertThat(emitter.emitted()).isBetween(30, 31);
    }

    @Test
    void sinkTakesTheDynamicBodiesWhoseCentreIsInside() {
        Body wall = world.add(BodyDef.fixed().shape(Shape.disc(0.2)).at(-1, 0));
        Body grazing = world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(0, 2.2));
        world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(5, 0).velocity(-4, 0));
        Sink sink = world.add(SinkDef.of(Shape.disc(2)));
        Worlds.run(world, 1);
        assertThat(world.bodies()).containsExactlyInAnyOrder(wall, grazing);
        assertThat(sink.drained()).isEqualTo(1);
    }
}
