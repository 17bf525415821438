package dev.scree;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.collision.query.FixtureHit;
import dev.scree.internal.collision.query.ShapeProbe;
import dev.scree.internal.collision.query.SpatialQueries;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Asks a world what is where. Every query goes through the broad phase and is exact; none finds sensors, and none changes
 * what later frames compute. A list that is passed in is cleared, filled and returned. A predicate must not change the
 * world or query it.
 */
public final class Queries {
    private static final Predicate<Body> ANY = body -> true;

    private final PhysicsWorld world;

    Queries(PhysicsWorld world) {
        this.world = world;
    }

    /** The bodies that hold a point. */
    public Array<Body> point(double x, double y, Array<Body> out) {
        return circle(x, y, 0, out);
    }

    /** The bodies that reach into a circle. */
    public Array<Body> circle(double x, double y, double radius, Array<Body> out) {
        probe().set(x, y, Checks.notNegative("radius", radius));
        return overlapping(out);
    }

    /** The bodies that reach into a rectangle. */
    public Array<Body> box(Rectangle box, Array<Body> out) {
        return shape(Shape.box(box.width, box.height), box.x + box.width / 2.0, box.y + box.height / 2.0, 0, out);
    }

    /** The bodies that reach into a shape whose origin is at (x, y). */
    public Array<Body> shape(Shape shape, double x, double y, double angle, Array<Body> out) {
        probe().set(shape, x, y, angle);
        return overlapping(out);
    }

    /** The first body on the way between two points, or null. A convex piece that the ray starts in is passed over. */
    public @Nullable Hit ray(Vector2 from, Vector2 to) {
        return ray(from.x, from.y, to.x, to.y, ANY);
    }

    /** As {@link #ray(Vector2, Vector2)}, among the bodies that a predicate accepts. */
    public @Nullable Hit ray(double fromX, double fromY, double toX, double toY, Predicate<Body> among) {
        probe().set(fromX, fromY, 0);
        return cast(toX - fromX, toY - fromY, among);
    }

    /** Lists every place at which the way between two points enters an accepted body, the nearest first. Hidden seams between parts do not count. Returns {@code out}. */
    public Array<Hit> rayAll(
            double fromX, double fromY, double toX, double toY, Predicate<Body> among, Array<Hit> out) {
        probe().set(fromX, fromY, 0);
        out.clear();
        world.state
                .queries
                .castAll(toX - fromX, toY - fromY, fixture -> among.test(Body.of(fixture.body)))
                .forEach(hit -> out.add(new Hit(hit)));
        return out;
    }

    /**
     * The first body that a shape meets as it moves by (dx, dy) without turning, or null. What it rests on is met at a distance of 0, if it
     * moves into that. A convex piece that it starts deeper in than a tenth of its own size is passed over, and so are hidden seams.
     */
    public @Nullable Hit cast(
            Shape shape, double x, double y, double angle, double dx, double dy, Predicate<Body> among) {
        probe().set(shape, x, y, angle);
        return cast(dx, dy, among);
    }

    /** Lists the indices of a body's solid parts that may reach into a box, in ascending order. It is the way to find a tile among thousands. Returns {@code out}. */
    public IntArray parts(Body body, double minX, double minY, double maxX, double maxY, IntArray out) {
        world.checkOwn(body).check();
        Checks.finite("the box", minX + minY + maxX + maxY);
        world.state.queries.boxes(minX, minY, maxX, maxY, out);
        int count = 0;
        for (int i = 0; i < out.size; i++) {
            Fixture fixture = world.state.fixtures.get(out.get(i));
            if (fixture.body == body.record) {
                out.items[count++] = fixture.part;
            }
        }
        Arrays.sort(out.items, 0, count);
        out.clear();
        for (int i = 0; i < count; i++) {
            if (out.isEmpty() || out.peek() != out.items[i]) {
                out.add(out.items[i]);
            }
        }
        if (body.record.page != null && body.record.page.reaches(body.record.slot, minX, minY, maxX, maxY)) {
            out.add(0);
        }
        return out;
    }

    /** The nearest body to a point that is closer than {@code range}, which must be finite; or null. */
    public @Nullable Hit nearest(double x, double y, double range, Predicate<Body> among) {
        Checks.positive("range", range);
        probe().set(x, y, 0);
        return hit(world.state.queries.nearest(range, fixture -> among.test(Body.of(fixture.body))));
    }

    /** The nearest point of {@code to}, seen from {@code from}; null if either has nothing but sensors. */
    public @Nullable Hit distance(Body from, Body to) {
        world.checkOwn(from).check();
        world.checkOwn(to).check();
        FixtureHit best = null;
        Fixture[] fixtures = SpatialQueries.fixturesOf(to.record);
        for (int part = 0; part < from.partCount(); part++) {
            probe().set(from.shape(part), from.x(), from.y(), from.angle());
            for (int i = 0; !from.part(part).isSensor() && i < fixtures.length; i++) {
                FixtureHit hit = probe().nearest(fixtures[i], best == null ? Double.POSITIVE_INFINITY : best.distance);
                best = hit == null ? best : hit;
            }
        }
        return hit(best);
    }

    /** Whether a circle is clear of all that a part with this filter would collide with. */
    boolean isClear(double x, double y, double radius, Filter filter) {
        return world.state.queries.isClear(x, y, radius, filter.category(), filter.mask(), filter.group());
    }

    private Array<Body> overlapping(Array<Body> out) {
        return Body.handles(world.state.queries.overlapping(fixture -> true), out);
    }

    private @Nullable Hit cast(double dx, double dy, Predicate<Body> among) {
        return hit(world.state.queries.cast(dx, dy, fixture -> among.test(Body.of(fixture.body))));
    }

    private ShapeProbe probe() {
        return world.state.queries.probe;
    }

    private static @Nullable Hit hit(@Nullable FixtureHit hit) {
        return hit == null ? null : new Hit(hit);
    }
}
