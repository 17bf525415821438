package dev.scree.internal.collision.query;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Trig;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Page;
import dev.scree.internal.body.Pages;
import dev.scree.internal.body.Surface;
import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.parallel.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds what is where, through the broad phase. No query changes what later frames compute. */
public final class SpatialQueries {
    /** A long cast is halved until each stretch lies in at most this many tiles of the broad phase. */
    private static final int TILES_AT_ONCE = 4;

    private static final int MOST_HALVINGS = 12;

    /** Set it before a query. */
    public final ShapeProbe probe;

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final PairSearch broadPhase;
    private final Workers workers;
    private final IntArray found = new IntArray();
    /** The grains in pages that {@link #find} has found. They count on from the fixtures. */
    private final Array<BodyRecord> paged = new Array<>();

    private final IntArray around = new IntArray();
    private final Array<Fixture> solid = new Array<>();
    /** Where a cast lists all its hits; null if it wants the first alone. */
    private @Nullable List<FixtureHit> collected;

    private final Array<BodyRecord> result = new Array<>();

    public SpatialQueries(Bodies bodies, Fixtures fixtures, PairSearch broadPhase, Workers workers) {
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.broadPhase = broadPhase;
        this.workers = workers;
        probe = new ShapeProbe(bodies, fixtures);
    }

    /** Lists the fixtures whose boxes overlap the given one. */
    public void boxes(double minX, double minY, double maxX, double maxY, IntArray ids) {
        broadPhase.update(workers);
        broadPhase.query(minX, minY, maxX, maxY, ids);
    }

    /** Lists the fixtures whose boxes overlap that of a given one, and perhaps some more that are very near. */
    public void around(int fixture, IntArray ids) {
        Boxes all = broadPhase.boxes;
        if (all.isEmpty(fixture)) {
            ids.clear();
        } else {
            boxes(
                    Boxes.finite(all.bound(fixture, Boxes.MIN_X)),
                    Boxes.finite(all.bound(fixture, Boxes.MIN_Y)),
                    Boxes.finite(all.bound(fixture, Boxes.MAX_X)),
                    Boxes.finite(all.bound(fixture, Boxes.MAX_Y)),
                    ids);
        }
    }

    /** As {@link #around}, without clearing the list. */
    public void addAround(int fixture, IntArray ids) {
        around(fixture, around);
        ids.addAll(around);
    }

    /** The fixtures of a body, to measure the probe against. */
    public static Fixture[] fixturesOf(BodyRecord body) {
        return body.page == null ? body.fixtures : new Fixture[] {body.page.fixture(body.slot)};
    }

    /** Lists the fixtures whose boxes come within {@code margin} of one whose body has the given x, y and angle. */
    public void near(Fixture fixture, double[] coordinates, double margin, IntArray ids) {
        double cos = Trig.cos(coordinates[2]);
        double sin = Trig.sin(coordinates[2]);
        double x = coordinates[0] + cos * fixture.middleX - sin * fixture.middleY;
        double y = coordinates[1] + sin * fixture.middleX + cos * fixture.middleY;
        double around = fixture.radius + margin + Tuning.NEAR * fixture.size;
        double halfX = Math.abs(cos) * fixture.halfWidth + Math.abs(sin) * fixture.halfHeight + around;
        double halfY = Math.abs(sin) * fixture.halfWidth + Math.abs(cos) * fixture.halfHeight + around;
        boxes(x - halfX, y - halfY, x + halfX, y + halfY, ids);
    }

    /** The bodies with an accepted fixture that reaches into the probe. Valid until the next query. */
    public Array<BodyRecord> overlapping(Predicate<Fixture> among) {
        result.clear();
        find(0, 0, 0, 0);
        for (int i = 0; i < found.size + paged.size; i++) {
            Fixture fixture = fixtureAt(i);
            if (among.test(fixture) && probe.gapTo(fixture) <= 0) {
                addOnce(fixture.body);
            }
        }
        return result;
    }

    /** Whether a circle is clear of all that a surface with this filter would collide with. */
    public boolean isClear(double x, double y, double radius, int category, int mask, int group) {
        probe.set(x, y, radius);
        find(0, 0, 0, 0);
        for (int i = 0; i < found.size + paged.size; i++) {
            Fixture fixture = fixtureAt(i);
            Surface surface = fixture.surface;
            if (Surface.collide(surface.category, surface.mask, surface.group, category, mask, group)
                    && probe.gapTo(fixture) <= 0) {
                return false;
            }
        }
        return true;
    }

    /** The dynamic bodies whose centre of mass is in a region that is shifted by (x, y). Valid until the next query. */
    public Array<BodyRecord> centeredIn(Shape region, double x, double y) {
        probe.set(region, x, y, 0);
        find(0, 0, 0, 0);
        result.clear();

        for (int i = 0; i < found.size + paged.size; i++) {
            BodyRecord body = i < found.size ? fixtureAt(i).body : paged.get(i - found.size);
            if (body.isDynamic()
                    && region.distanceTo(bodies.coordinate(body, 0) - x, bodies.coordinate(body, 1) - y) <= 0) {
                addOnce(body);
            }
        }
        return result;
    }

    /** The accepted fixture that is nearest to the probe, if it is closer than {@code range}. */
    public @Nullable FixtureHit nearest(double range, Predicate<Fixture> among) {
        double reach = range;
        for (int i = 0; i < 4 * MOST_HALVINGS && tilesUnder(-reach, -reach, reach, reach) > 1; i++) {
            reach /= 2;
        }
        FixtureHit best = null;
        for (; best == null && reach <= range; reach *= 2) {
            find(-reach, -reach, reach, reach);
            for (int i = 0; i < found.size + paged.size; i++) {
                Fixture fixture = fixtureAt(i);
                FixtureHit hit =
                        among.test(fixture) ? probe.nearest(fixture, best == null ? reach : best.distance) : null;
                best = hit == null ? best : hit;
            }
        }
        return best;
    }

    /** The first accepted fixture that the probe meets as it moves by (dx, dy). */
    public @Nullable FixtureHit cast(double dx, double dy, Predicate<Fixture> among) {
        double length = Checks.finite("the length of the way", Math.sqrt(dx * dx + dy * dy));
        return length == 0 ? null : cast(dx / length, dy / length, 0, length, among, MOST_HALVINGS);
    }

    /** Whether the probe meets an accepted one of some fixtures as it moves by (dx, dy). For many rays among few walls, that is quicker than a {@link #cast}. */
    public boolean meetsAny(double dx, double dy, Array<Fixture> walls, Predicate<Fixture> among) {
        double length = Math.sqrt(dx * dx + dy * dy);
        for (int i = 0; length > 0 && i < walls.size; i++) {
            found.setSize(1)[0] = walls.get(i).id;
            FixtureHit hit = mayMeet(0, dx / length, dy / length, length) && among.test(walls.get(i))
                    ? probe.cast(walls.get(i), dx / length, dy / length, length)
                    : null;
            if (hit != null && !isOnSeam(hit, dx / length, dy / length, among)) {
                return true;
            }
        }
        return false;
    }

    /** Each place at which the probe enters an accepted solid as it moves by (dx, dy), the nearest first. */
    public List<FixtureHit> castAll(double dx, double dy, Predicate<Fixture> among) {
        List<FixtureHit> hits = new ArrayList<>();
        collected = hits;
        try {
            cast(dx, dy, among);
        } finally {
            collected = null;
        }
        hits.sort(Comparator.comparingDouble(hit -> hit.distance));
        // A fixture may lie in several stretches, and a ray through a corner meets all that share it.
        List<FixtureHit> distinct = new ArrayList<>();
        for (FixtureHit hit : hits) {
            boolean repeated = false;
            for (int i = distinct.size() - 1;
                    i >= 0 && hit.distance - distinct.get(i).distance <= 1e-8 * hit.distance;
                    i--) {
                repeated |= distinct.get(i).fixture.body == hit.fixture.body;
            }
            if (!repeated) {
                distinct.add(hit);
            }
        }
        return distinct;
    }

    /** A new list of the fixtures whose boxes reach into a rectangle, those in pages included. */
    public List<Fixture> fixturesIn(Rectangle box) {
        probe.set(box.x, box.y, 0);
        find(0, 0, box.width, box.height);
        List<Fixture> all = new ArrayList<>();
        for (int i = 0; i < found.size + paged.size; i++) {
            all.add(fixtureAt(i));
        }
        return all;
    }

    /** The parts of one body make a solid, and so do static bodies together. */
    private boolean isOnSeam(FixtureHit hit, double x, double y, Predicate<Fixture> among) {
        BodyRecord body = hit.fixture.body;
        if (!body.isStatic && body.fixtures.length <= 1) {
            return false;
        }
        double reach = probe.maxX - probe.minX + probe.maxY - probe.minY + 1e-5 * hit.fixture.size;
        boxes(hit.x - reach, hit.y - reach, hit.x + reach, hit.y + reach, around);
        solid.clear();
        for (int i = 0; i < around.size; i++) {
            Fixture other = fixtures.get(around.get(i));
            if (other != hit.fixture
                    && (other.body == body || (other.body.isStatic && body.isStatic))
                    && among.test(other)) {
                solid.add(other);
            }
        }
        return probe.isOnSeam(hit, solid, x, y);
    }

    /** Looks along one stretch of the way, the nearer half first. */
    private @Nullable FixtureHit cast(
            double x, double y, double start, double end, Predicate<Fixture> among, int halvings) {
        double left = Math.min(x * start, x * end);
        double bottom = Math.min(y * start, y * end);
        double right = Math.max(x * start, x * end);
        double top = Math.max(y * start, y * end);
        if (halvings > 0
                && tilesUnder(left, bottom, right, top)
                        > TILES_AT_ONCE + tilesUnder(x * end, y * end, x * end, y * end) - 1) {
            FixtureHit near = cast(x, y, start, (start + end) / 2, among, halvings - 1);
            return near != null ? near : cast(x, y, (start + end) / 2, end, among, halvings - 1);
        }
        find(left, bottom, right, top);
        FixtureHit best = null;
        for (int i = 0; i < found.size + paged.size; i++) {
            double limit = best == null ? end : best.distance;
            FixtureHit hit = mayMeet(i, x, y, limit) ? probe.cast(fixtureAt(i), x, y, limit) : null;
            if (hit != null && among.test(hit.fixture) && !isOnSeam(hit, x, y, among)) {
                if (collected == null) {
                    best = hit;
                } else {
                    collected.add(hit);
                }
            }
        }
        return best;
    }

    /** Whether the probe's box meets a fixture's, as it moves so far along a unit vector. */
    private boolean mayMeet(int i, double x, double y, double limit) {
        double left = bound(i, Boxes.MIN_X) - probe.maxX;
        double right = bound(i, Boxes.MAX_X) - probe.minX;
        double below = bound(i, Boxes.MIN_Y) - probe.maxY;
        double above = bound(i, Boxes.MAX_Y) - probe.minY;
        double aside = (left + right) * y - (below + above) * x;
        double nearest = (x > 0 ? left : right) * x + (y > 0 ? below : above) * y;
        return Math.abs(aside) <= (right - left) * Math.abs(y) + (above - below) * Math.abs(x) && nearest <= limit;
    }

    /** Finds the fixtures near the probe's box, widened by these offsets. */
    private void find(double left, double bottom, double right, double top) {
        double minX = probe.minX + left;
        double minY = probe.minY + bottom;
        double maxX = probe.maxX + right;
        double maxY = probe.maxY + top;
        boxes(minX, minY, maxX, maxY, found);
        paged.clear();
        Pages pages = bodies.pages;
        for (int index = pages.next(0, minX, minY, maxX, maxY);
                index >= 0;
                index = pages.next(index + 1, minX, minY, maxX, maxY)) {
            Page page = pages.get(index);
            for (int row = 0; row < page.bodies.length; row++) {
                if (page.reaches(row, minX, minY, maxX, maxY)) {
                    paged.add(page.bodies[row]);
                }
            }
        }
    }

    /** A side of the box around one of those. */
    private double bound(int i, int side) {
        if (i < found.size) {
            return Boxes.finite(broadPhase.boxes.bound(found.get(i), side));
        }
        BodyRecord grain = paged.get(i - found.size);
        return bodies.coordinate(grain, side % 2)
                + (side < 2 ? -1 : 1) * Objects.requireNonNull(grain.page).size[grain.slot];
    }

    /** What a search would cost. A page counts as a tile. */
    private int tilesUnder(double left, double bottom, double right, double top) {
        double minX = probe.minX + left;
        double minY = probe.minY + bottom;
        double maxX = probe.maxX + right;
        double maxY = probe.maxY + top;
        broadPhase.update(workers);
        int count = broadPhase.tilesUnder(minX, minY, maxX, maxY);
        for (int index = bodies.pages.next(0, minX, minY, maxX, maxY);
                index >= 0;
                index = bodies.pages.next(index + 1, minX, minY, maxX, maxY)) {
            count++;
        }
        return count;
    }

    private Fixture fixtureAt(int i) {
        return i < found.size ? fixtures.get(found.get(i)) : fixturesOf(paged.get(i - found.size))[0];
    }

    private void addOnce(BodyRecord body) {
        if (body.fixtures.length <= 1 || !result.contains(body, true)) {
            result.add(body);
        }
    }
}
