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
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class QueriesTest {
    private final PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);
    private final Random random = new Random(1);
    private final List<Geometry> outlines = new ArrayList<>();

    QueriesTest() {
        Grains polygons = Grains.gravel(0.3, 1).withCorners(3, 9).withMinAspect(0.3);
        for (int i = 0; i < 1600; i++) {
            int row = i / 40;
            Body body = world.add(polygons.next(random, polygons.nextRadius(random))
                    .at(3 * (i % 40) + random.nextDouble(), 3 * row + random.nextDouble()));
            outlines.add(Jts.of(body.shape(0), body.x(), body.y(), body.angle()));
        }
    }

    private double anywhere() {
        return random.nextDouble(-10, 130);
    }

    private static Geometry point(double x, double y) {
        return Jts.FACTORY.createPoint(new Coordinate(x, y));
    }

    @Test
    void shapeBoxAndPointQueriesAgreeWithJts() {
        Shape hook = Shape.polygon(0, 0, 12, 0, 12, 2, 2, 2, 2, 9, 0, 9);
        for (int i = 0; i < 30; i++) {
            float x = (float) anywhere();
            float y = (float) anywhere();
            Geometry placed = Jts.of(hook, x, y, i);
            Geometry box = Jts.of(Shape.box(8, 4), x + 4.0, y + 2.0, 0);
            assertThat(world.query().shape(hook, x, y, i, new Array<>()))
                    .containsExactlyInAnyOrderElementsOf(reaching(placed));
            assertThat(world.query().box(new Rectangle(x, y, 8, 4), new Array<>()))
                    .containsExactlyInAnyOrderElementsOf(reaching(box));
            Body body = world.bodies().get(50 * i);
            assertThat(world.query().point(body.x() + 0.2, body.y(), new Array<>()))
                    .containsExactlyElementsOf(reaching(point(body.x() + 0.2, body.y())));
        }
    }

    private List<Body> reaching(Geometry geometry) {
        return world.bodies().stream()
                .filter(body -> outlines.get(body.id()).intersects(geometry))
                .toList();
    }

    @Test
    void rayFindsTheFirstAcceptedBodyAsJtsDoes() {
        for (int i = 0; i < 100; i++) {
            Coordinate from = new Coordinate(anywhere(), anywhere());
            Coordinate to = new Coordinate(anywhere(), anywhere());
            Geometry start = point(from.x, from.y);
            Geometry line = Jts.FACTORY.createLineString(new Coordinate[] {from, to});
            double first = reaching(line).stream()
                    .filter(body ->
                            body.id() % 3 == 0 && !outlines.get(body.id()).contains(start))
                    .mapToDouble(
                            body -> outlines.get(body.id()).intersection(line).distance(start))
                    .min()
                    .orElse(-1);
            Hit hit = world.query().ray(from.x, from.y, to.x, to.y, body -> body.id() % 3 == 0);
            assertThat(hit == null ? -1 : hit.distance()).isCloseTo(first, within(1e-4));
            if (hit != null) {
                Vector2 normal = hit.normal(new Vector2());
                assertThat(hit.body().distanceTo(hit.x() + 0.1 * normal.x, hit.y() + 0.1 * normal.y))
                        .isCloseTo(0.1, within(1e-6));
            }
        }
    }

    @Test
    void castStopsWhereTheShapeFirstTouches() {
        Shape wedge = Shape.polygon(0, 0, 1, 0, 0, 0.5);
        for (int i = 0; i < 40; i++) {
            double y = random.nextDouble(10, 100);
            Hit hit = world.query().cast(wedge, -9, y, i, 120, 9, body -> true);
            double share = hit.distance() / Math.hypot(120, 9);
            Geometry stopped = Jts.of(wedge, -9 + 120 * share, y + 9 * share, i);
            Geometry almost = Jts.of(wedge, -9 + 119.99 * share, y + 9 * 119.99 / 120 * share, i);
            assertThat(stopped.distance(outlines.get(hit.body().id()))).isLessThan(1e-6);
            assertThat(reaching(almost.union(Jts.of(wedge, -9, y, i)).convexHull()))
                    .isEmpty();
        }
    }

    @Test
    void nearestAndDistanceAgreeWithJts() {
        for (int i = 0; i < 30; i++) {
            Geometry spot = point(anywhere(), anywhere());
            double least = outlines.stream().mapToDouble(spot::distance).min().orElseThrow();
            Hit hit = world.query().nearest(spot.getCoordinate().x, spot.getCoordinate().y, 1000, body -> true);
            assertThat(Math.max(0, hit.distance())).isCloseTo(least, within(1e-9));
            assertThat(world.query()
                            .distance(world.bodies().get(i), world.bodies().get(99 + i))
                            .distance())
                    .isCloseTo(outlines.get(i).distance(outlines.get(99 + i)), within(1e-9));
        }
    }

    @Test
    void queriesLookOnlyAtWhatIsNear() {
        Set<Body> asked = new HashSet<>();
        world.query().nearest(60, 60, 1e6, asked::add);
        assertThat(asked).hasSizeBetween(1, 300);
    }

    @Test
    void rayMeetsCapsulesAndChainsExactly() {
        world.add(BodyDef.fixed()
                .shape(Shape.capsule(4, 2))
                .shape(Shape.chain(-5, -5, 0, -4, 5, -5))
                .at(-50, 0));
        assertThat(world.query()
                        .ray(new Vector2(-48.5f, 9), new Vector2(-48.5f, -9))
                        .y())
                .isCloseTo(Math.sqrt(0.75), within(1e-5));
        Hit below = world.query().ray(new Vector2(-47.5f, -9), new Vector2(-47.5f, 9));
        assertThat(below.y()).isCloseTo(-4.5, within(1e-4));
        assertThat(below.part()).isEqualTo(1);
    }

    @Test
    void digRemovesTheGrainsInARegionAndNothingElse() {
        Body crate = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(30, 30));
        long inside = world.group(Grains.DEFAULT_GROUP).bodies().stream()
                .filter(body -> Math.hypot(body.centerX() - 30, body.centerY() - 30) < 20)
                .count();
        assertThat(world.dig(Shape.disc(20).moved(30, 30))).isEqualTo(inside);
        assertThat(world.query().circle(30, 30, 19, new Array<>())).containsExactly(crate);
    }
}
