package dev.scree.render.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.BodyDef;
import dev.scree.Grains;
import dev.scree.PhysicsWorld;
import dev.scree.Worlds;
import dev.scree.geometry.Shape;
import dev.scree.render.Overlay;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PainterTest {
    private final PhysicsWorld world = Worlds.realtime();
    private double area;
    private int batches;
    private float pixel = 1e-5f;

    private void paint(Rectangle view, Overlay... overlays) {
        area = 0;
        Painter painter = new Painter(new Triangles(this::measure));
        painter.shown.addAll(Set.of(overlays));
        painter.paint(world, view, pixel);
    }

    private void measure(Triangles triangles) {
        batches++;
        float[] v = triangles.vertices;
        for (int i = 0; i < triangles.indexCount; i += 3) {
            int a = Triangles.VERTEX * triangles.indices[i];
            int b = Triangles.VERTEX * triangles.indices[i + 1];
            int c = Triangles.VERTEX * triangles.indices[i + 2];
            area += Math.abs((v[b] - v[a]) * (v[c + 1] - v[a + 1]) - (v[b + 1] - v[a + 1]) * (v[c] - v[a])) / 2;
        }
    }

    @Test
    void trianglesCoverEveryBodyInAFewBatches() {
        world.add(BodyDef.fixed().shape(Shape.polygon(0, 0, 50, -20, 100, 0, 50, -30)));
        world.fill(new Rectangle(0, 0, 100, 100), Grains.gravel(0.8, 1));
        paint(new Rectangle(-100, -100, 300, 300));
        assertThat(area)
                .isCloseTo(
                        world.bodies().stream()
                                .mapToDouble(body -> body.shape(0).area())
                                .sum(),
                        withinPercentage(0.1));
        assertThat(batches).isBetween(2, 4);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "FORCE_CHAINS",
                "STRESS",
                "STRESS_TILT",
                "ISOBARS",
                "WALL_PRESSURE",
                "FORCE_DIRECTIONS",
                "GRAIN_SIZES"
            })
    void measurementIsDrawnOverAPileAndSurvivesAnEmptyWorld(Overlay overlay) {
        Rectangle view = new Rectangle(-10, -5, 20, 15);
        pixel = 0.02f;
        paint(view, overlay);
        assertThat(area).isFinite();
        world.add(BodyDef.fixed().shape(Shape.box(20, 1).moved(0, -0.5)));
        world.fill(new Rectangle(-3, 0, 6, 4), Grains.gravel(0.3, 0.4));
        Worlds.run(world, 1);
        paint(view);
        double plain = area;
        paint(view, overlay);
        assertThat(area).isGreaterThan(plain + 0.05);
    }

    @Test
    void grainsOutOfViewAreLeftOutAndThoseOnItsEdgeAreNot() {
        world.add(BodyDef.dynamic().shape(Shape.box(2, 2)).at(-0.5, 5));
        world.add(BodyDef.dynamic().shape(Shape.box(2, 2)).at(-50, 5));
        paint(new Rectangle(0, 0, 10, 10));
        assertThat(area).isCloseTo(4, within(1e-3));
    }
}
