package dev.scree;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.state.Fixture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Asks a world what is where. Every query goes through the broad phase and is exact; none finds sensors, and none changes
 * what later frames compute. A list that is passed in is cleared, filled and returned. A predicate must not change the
 * world or query it.
 */
public final class Queries {
    private static final Predicate<Body> ANY = body -> true;

    /** A long cast is halved until each stretch lies in at most this many tiles of the broad phase. */
    private static final int TILES_AT_ONCE = 4;

    private static final int MOST_HALVINGS = 12;

    private final PhysicsWorld world;
    private final Probe probe;
    private final IntArray found = new IntArray();
    private final Array<Body> scratch = new Array<>();

    Queries(PhysicsWorld world) {
        this.world = world;
        probe = new Probe(world);
    }

    /** The bodies that hold a point. */
    public Array<Body> point(double x, double y, Array<Body> out) {
        return circle(x, y, 0, out);
    }

    /** The bodies that reach into a circle. */
    public Array<Body> circle(double x, double y, double radius, Array<Body> out) {
        probe.set(x, y, Checks.notNegative("radius", radius));
        return overlapping(null, Filter.DEFAULT, out);
    }

    /** The bodies that reach into a rectangle. */
    public Array<Body> box(Rectangle box, Array<Body> out) {
        return shape(Shape.box(box.width, box.height), box.x + box.width / 2.0, box.y + box.height / 2.0, 0, out);
    }

    /** The bodies that reach into a shape whose origin is at (x, y). */
    public Array<Body> shape(Shape shape, double x, double y, double angle, Array<Body> out) {
        probe.set(shape, x, y, angle);
        return overlapping(null, Filter.DEFAULT, out);
    }

    /** The first body on the way between two points, or null. A convex piece that the ray starts in is passed over. */
    public @Nullable Hit ray(Vector2 from, Vector2 to) {
        return ray(from.x, from.y, to.x, to.y, ANY);
    }

    /** As {@link #ray(Vector2, Vector2)}, among the bodies that a predicate accepts. */
    public @Nullable Hit ray(double fromX, double fromY, double toX, double toY, Predicate<Body> among) {
        probe.set(fromX, fromY, 0);
        return cast(toX - fromX, toY - fromY, among);
    }

    /**
     * The first body that a shape meets as it moves by (dx, dy) without turning, or null. A convex piece that it overlaps
     * at the start is passed over.
     */
    public @Nullable Hit cast(
            Shape shape, double x, double y, double angle, double dx, double dy, Predicate<Body> among) {
        probe.set(shape, x, y, angle);
        return cast(dx, dy, among);
    }

    /** The nearest body to a point that is closer than {@code range}, which must be finite; or null. */
    public @Nullable Hit nearest(double x, double y, double range, Predicate<Body> among) {
        Checks.positive("range", range);
        probe.set(x, y, 0);
        double reach = range;
        for (int i = 0; i < 4 * MOST_HALVINGS && tilesUnder(-reach, -reach, reach, reach) > 1; i++) {
            reach /= 2;
        }
        Hit best = null;
        for (; best == null && reach <= range; reach *= 2) {
            find(-reach, -reach, reach, reach);
            for (int i = 0; i < found.size; i++) {
                Hit hit = among.test(bodyAt(i))
                        ? probe.nearest(fixtureAt(i), best == null ? reach : best.distance())
                        : null;
                best = hit == null ? best : hit;
            }
        }
        return best;
    }

    /** The nearest point of {@code to}, seen from {@code from}; null if either has nothing but sensors. */
    public @Nullable Hit distance(Body from, Body to) {
        world.checkOwn(from).slot();
        world.checkOwn(to).slot();
        Hit best = null;
        for (int part = 0; part < from.partCount(); part++) {
            probe.set(from.shape(part), from.x(), from.y(), from.angle());
            for (int i = 0; !from.part(part).isSensor() && i < to.record.fixtures.length; i++) {
                Hit hit =
                        probe.nearest(to.record.fixtures[i], best == null ? Double.POSITIVE_INFINITY : best.distance());
                best = hit == null ? best : hit;
            }
        }
        return best;
    }

    /** Whether a circle is clear of all that a part with this filter would collide with. */
    boolean isClear(double x, double y, double radius, Filter filter) {
        probe.set(x, y, radius);
        find(0, 0, 0, 0);
        for (int i = 0; i < found.size; i++) {
            if (bodyAt(i).part(fixtureAt(i).part).filter().collidesWith(filter) && probe.gapTo(fixtureAt(i)) <= 0) {
                return false;
            }
        }
        return true;
    }

    void sensed(Body owner, Part sensor, Array<Body> out) {
        probe.set(sensor.shape(), owner.x(), owner.y(), owner.angle());
        overlapping(owner, sensor.filter(), out);
    }

    /** The dynamic bodies whose centre of mass is in a region that is shifted by (x, y). Valid until the next call. */
    Array<Body> centeredIn(Shape region, double x, double y) {
        probe.set(region, x, y, 0);
        find(0, 0, 0, 0);
        scratch.clear();
        for (int i = 0; i < found.size; i++) {
            Body body = bodyAt(i);
            if (body.record.isDynamic() && region.distanceTo(body.centerX() - x, body.centerY() - y) <= 0) {
                addOnce(body, scratch);
            }
        }
        return scratch;
    }

    /** A sensor's owner narrows the search to what the sensor can sense. */
    private Array<Body> overlapping(@Nullable Body owner, Filter filter, Array<Body> out) {
        out.clear();
        find(0, 0, 0, 0);
        for (int i = 0; i < found.size; i++) {
            Body body = bodyAt(i);
            boolean wanted = owner == null
                    || (body != owner
                            && !(body.record.isStatic && owner.record.isStatic)
                            && body.part(fixtureAt(i).part).filter().collidesWith(filter));
            if (wanted && probe.gapTo(fixtureAt(i)) <= 0) {
                addOnce(body, out);
            }
        }
        return out;
    }

    private @Nullable Hit cast(double dx, double dy, Predicate<Body> among) {
        double length = Checks.finite("the length of the way", Math.sqrt(dx * dx + dy * dy));
        return length == 0 ? null : cast(dx / length, dy / length, 0, length, among, MOST_HALVINGS);
    }

    /** Looks along one stretch of the way, the nearer half first. */
    private @Nullable Hit cast(double x, double y, double start, double end, Predicate<Body> among, int halvings) {
        double left = Math.min(x * start, x * end);
        double bottom = Math.min(y * start, y * end);
        double right = Math.max(x * start, x * end);
        double top = Math.max(y * start, y * end);
        if (halvings > 0
                && tilesUnder(left, bottom, right, top)
                        > TILES_AT_ONCE + tilesUnder(x * end, y * end, x * end, y * end) - 1) {
            Hit near = cast(x, y, start, (start + end) / 2, among, halvings - 1);
            return near != null ? near : cast(x, y, (start + end) / 2, end, among, halvings - 1);
        }
        find(left, bottom, right, top);
        Hit best = null;
        for (int i = 0; i < found.size; i++) {
            Hit hit = probe.cast(fixtureAt(i), x, y, best == null ? end : best.distance());
            best = hit == null || !among.test(hit.body()) ? best : hit;
        }
        return best;
    }

    /** Finds the fixtures near the probe's box, widened by these offsets. */
    private void find(double left, double bottom, double right, double top) {
        world.solver.query(probe.minX + left, probe.minY + bottom, probe.maxX + right, probe.maxY + top, found);
    }

    private int tilesUnder(double left, double bottom, double right, double top) {
        world.solver.broadPhase.update(world.solver.workers);
        return world.solver.broadPhase.tilesUnder(
                probe.minX + left, probe.minY + bottom, probe.maxX + right, probe.maxY + top);
    }

    private Fixture fixtureAt(int i) {
        return world.solver.fixtures.get(found.get(i));
    }

    private Body bodyAt(int i) {
        return Body.of(fixtureAt(i).body);
    }

    private static void addOnce(Body body, Array<Body> out) {
        if (body.record.fixtures.length == 1 || !out.contains(body, true)) {
            out.add(body);
        }
    }
}
