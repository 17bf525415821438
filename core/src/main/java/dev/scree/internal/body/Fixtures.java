package dev.scree.internal.body;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntSet;
import dev.scree.geometry.Shape;
import dev.scree.internal.Capacity;
import dev.scree.internal.Interner;
import dev.scree.internal.MaterialProperty;
import dev.scree.internal.Positive;
import dev.scree.internal.SpareBuffer;
import dev.scree.internal.StateStream;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** What the step reads of each fixture, by id. */
public final class Fixtures {
    private static final AtomicInteger STAMPS = new AtomicInteger();

    /** The slot of the body; -1 once a removed body's slot has been given up. */
    public int[] slot = {};

    /** The {@link Fixture#size}; infinite unless the body is dynamic, so the smaller of two always is. */
    public float[] size = {};

    /** The square root of the friction coefficient: two of them multiply to the geometric mean. */
    public float[] rootFriction = {};

    /** The dashpot that gives the material's restitution, as c / (m omega). */
    public float[] damping = {};

    public float[] restitution = {};

    /** The first of the pairs that the fixture leads, as an index into its block's pairs; or -1. */
    public int[] firstPair = {};

    /** Where the fixture's hull starts in {@link #hulls}, measured from the centre of mass. */
    public int[] hullAt = {};

    /** Changes whenever the fixture's body does, and differs between worlds. It has no bearing on the step. */
    public int[] stamp = {};

    public boolean[] isStatic = {};

    /** Whether the body has a sprite or a sensor, which may show far from the fixture. */
    public boolean[] decorated = {};

    /** Whether the narrow phase must look at the {@link Fixture} itself: for its surface, its joints or its seams. */
    public boolean[] special = {};

    /** The fixtures whose pairs the next search must refresh. */
    public final IntSet stale = new IntSet();

    /** Whether any fixture has had these. */
    public boolean anyBelt;

    public boolean anyCohesion;
    public boolean anyRolling;
    public boolean anyStiffness;
    public boolean anyReports;
    /** Whether two bodies may collide, as the game sees it; null for always. One thread at a time may ask. */
    public @Nullable BiPredicate<BodyRecord, BodyRecord> pairFilter;

    public final Hulls hulls = new Hulls();

    private final Hulls old = new Hulls();
    private final SpareBuffer<double[]> spareHulls = new SpareBuffer<>();
    private final Interner<Surface> surfaces = new Interner<>(Surface::isLike);
    private Fixture[] all = {};
    private int count;
    private final IntArray free = new IntArray();
    private final IntArray retired = new IntArray();

    public Fixture get(int id) {
        return all[id];
    }

    /** One more than the highest id. */
    public int count() {
        return count;
    }

    public int capacity() {
        return all.length;
    }

    public Fixture add(BodyRecord body, int part, Shape piece, double shapeSize, Surface surface) {
        int id = free.isEmpty() ? count++ : free.pop();
        reserve();
        all[id] = new Fixture(id, body, part, piece, shapeSize, surface);
        size[id] = body.isDynamic() ? (float) shapeSize : Float.POSITIVE_INFINITY;
        isStatic[id] = body.isStatic;
        special[id] = body.joined != null || pairFilter != null;
        firstPair[id] = -1;

        hullAt[id] = hulls.add(piece, body.centerX, body.centerY);
        return all[id];
    }

    /** Notes that a body is new or has been redefined. */
    public void restamp(BodyRecord body, boolean isDecorated) {
        for (Fixture fixture : body.fixtures) {
            decorated[fixture.id] = isDecorated;
            stamp[fixture.id] = newStamp();
        }
    }

    /** A stamp that nothing has had. */
    public static int newStamp() {
        return STAMPS.incrementAndGet();
    }

    /** Copies what the step reads of a fixture's surface. */
    public void takeSurface(Fixture fixture, double dashpot) {
        Surface surface = surfaces.share(fixture.surface);
        fixture.surface = surface;
        rootFriction[fixture.id] = (float) Math.sqrt(surface.get(MaterialProperty.FRICTION));
        damping[fixture.id] = (float) dashpot;
        restitution[fixture.id] = (float) surface.get(MaterialProperty.RESTITUTION);
        special[fixture.id] |= !surface.isPlain();
        anyBelt |= surface.speed != 0;
        anyCohesion |= surface.get(MaterialProperty.COHESION) > 0;
        anyStiffness |= surface.get(MaterialProperty.STIFFNESS) > 0;
        anyRolling |= surface.get(MaterialProperty.ROLLING_RESISTANCE) > 0;
        anyReports |= surface.reports;
    }

    /** Shows a fixture where it stands, measured from (x, y). */
    public void place(Hull hull, int id, Bodies bodies, double x, double y) {
        Poses poses = bodies.poses;
        int at = slot[id];
        hull.set(hulls, hullAt[id], poses.x(at) - x, poses.y(at) - y, poses.cos(at), poses.sin(at));
    }

    /** Asks for a refresh of the fixture's pairs in the next search. */
    public void markStale(int id) {
        special[id] = true;
        stale.add(id);
    }

    /** Whether either fixture has jumped or changed since the last search. */
    public boolean isStale(int one, int other) {
        return stale.notEmpty() && (stale.contains(one) || stale.contains(other));
    }

    /** Whether two fixtures never push each other: they are of one body, or neither is dynamic. */
    public boolean isNoPair(int one, int other) {
        return (slot[one] == slot[other] && slot[one] >= 0)
                || Math.min(size[one], size[other]) == Float.POSITIVE_INFINITY;
    }

    /** Asks the {@link #pairFilter}. */
    public boolean accepts(BodyRecord one, BodyRecord other) {
        BiPredicate<BodyRecord, BodyRecord> filter = pairFilter;
        if (filter == null) {
            return true;
        }
        synchronized (this) {
            return filter.test(one, other);
        }
    }

    /** The restitution where two fixtures meet: the larger one. */
    public float restitution(int one, int other) {
        return Positive.max(restitution[one], restitution[other]);
    }

    /** Of two fixtures, the one that leads their pair: the smaller dynamic one. */
    public int leader(int one, int other) {
        return size[one] < size[other] || (size[one] == size[other] && one < other) ? one : other;
    }

    /** Notes whether the boxes of two fixtures that are no pair overlap. It matters if they cannot move apart. */
    public void setNeighbours(int one, int other, boolean overlap) {
        if (overlap && slot[one] != slot[other] && !(isStatic[one] && isStatic[other])) {
            return;
        }
        for (int side = 0; side < 2; side++) {
            Fixture fixture = all[side == 0 ? one : other];
            int neighbour = side == 0 ? other : one;
            if (fixture == null) {
                continue;
            }
            IntArray neighbours = fixture.neighbours == null ? new IntArray(false, 4) : fixture.neighbours;
            neighbours.removeValue(neighbour);
            if (overlap) {
                neighbours.add(neighbour);
                special[fixture.id] = true;
            }
            fixture.neighbours = neighbours.isEmpty() ? null : neighbours;
        }
    }

    /** Takes a pair of overlapping boxes, as the broad phase names it, while a snapshot is read. */
    public void meet(long pair) {
        if (isNoPair((int) (pair >> 32), (int) pair)) {
            setNeighbours((int) (pair >> 32), (int) pair, true);
        }
    }

    /** Makes the next fixtures take these ids, in order, for reading a snapshot. */
    public void prescribe(IntArray ids, int idCount) {
        count = idCount;
        reserve();
        for (int i = ids.size - 1; i >= 0; i--) {
            free.add(ids.get(i));
        }
    }

    public void transfer(StateStream stream) {
        if (stream.reading) {
            stale.clear();
            Arrays.fill(firstPair, -1);
        }
        stream.list(free);
        stream.list(retired);
        stream.values(slot, count);
        stream.values(size, count);
        for (int id = 0; id < count; id++) {
            int flags = stream.value((special[id] ? 1 : 0) | (isStatic[id] ? 2 : 0) | (stale.contains(id) ? 4 : 0));
            special[id] = (flags & 1) != 0;
            isStatic[id] = (flags & 2) != 0;
            if ((flags & 4) != 0) {
                stale.add(id);
            }
        }
        anyBelt = stream.value(anyBelt);
        anyCohesion = stream.value(anyCohesion);
        anyStiffness = stream.value(anyStiffness);
        anyRolling = stream.value(anyRolling);
        anyReports = stream.value(anyReports);
    }

    /** Checks, of a snapshot that has been read, what queries and drawing rely on. */
    public void check(Bodies bodies, Boxes boxes) {
        boolean sound = true;
        for (int id = 0; id < count; id++) {
            sound &= all[id] == null ? boxes.isEmpty(id) : slot[id] == all[id].body.slot;
        }
        for (int i = 0; i < free.size + retired.size; i++) {
            sound &= all[i < free.size ? free.get(i) : retired.get(i - free.size)] == null;
        }
        for (int at = 0; at < bodies.count(); at++) {
            int grain = bodies.grain(at);
            sound &= (grain == Bodies.REMOVED) == bodies.record(at).removed;
            sound &= grain < 0 || grain == bodies.record(at).fixtures[0].id;
        }
        if (!sound) {
            throw new IllegalArgumentException("the snapshot is damaged: its shapes do not match its bodies");
        }
    }

    /** Marks a fixture as gone. Its id is held back until {@link #endSearch}, while pairs may still name it. */
    public void retire(Fixture fixture) {
        retired.add(fixture.id);
    }

    @SuppressWarnings("NullAway") // A free id is never looked up.
    public void endSearch() {
        stale.clear();
        while (retired.notEmpty()) {
            all[retired.peek()] = null;
            free.add(retired.pop());
        }
    }

    /** Follows the bodies to their new slots, and lays out the hulls in the same order, without the removed ones. */
    public void rearrange(Bodies bodies) {
        Arrays.fill(slot, -1);
        old.data = hulls.data;
        hulls.restart(spareHulls.swap(old.data));
        for (int at = 0; at < bodies.count(); at++) {
            if (bodies.grain(at) >= 0) {
                follow(bodies.grain(at), at);
            } else {
                for (Fixture fixture : bodies.record(at).fixtures) {
                    follow(fixture.id, at);
                }
            }
        }
        hulls.trim();
        old.data = Hulls.EMPTY;
    }

    /** Makes room for so many more fixtures. */
    public void reserve(int more) {
        if (count - free.size + more > all.length) {
            resize(Capacity.around(count + count / 4 + more));
        }
        hulls.reserve(more);
    }

    /** Whether most ids are free. */
    public boolean isSparse() {
        return free.size > count / 2 + 1024;
    }

    /** Gives the fixtures the lowest ids, in the same order, and returns the new id for each old one. To be called right after {@link #endSearch}. */
    public int[] renumber(Bodies bodies) {
        int[] ids = new int[count];
        count = 0;
        for (int old = 0; old < ids.length; old++) {
            ids[old] = all[old] == null ? -1 : count++;
            if (ids[old] >= 0) {
                move(old, ids[old]);
            }
        }
        Arrays.fill(all, count, ids.length, null);
        for (int id = 0; id < count; id++) {
            IntArray neighbours = all[id].neighbours;
            for (int i = 0; neighbours != null && i < neighbours.size; i++) {
                neighbours.items[i] = ids[neighbours.items[i]];
            }
        }
        bodies.renumber(ids);
        free.clear();
        free.shrink();
        retired.shrink();
        resize(Capacity.around(count));
        return ids;
    }

    private void move(int old, int id) {
        all[id] = all[old];
        all[id].id = id;
        isStatic[id] = isStatic[old];
        decorated[id] = decorated[old];
        special[id] = special[old];
        stamp[id] = stamp[old];
        slot[id] = slot[old];
        size[id] = size[old];
        rootFriction[id] = rootFriction[old];
        damping[id] = damping[old];
        restitution[id] = restitution[old];
        firstPair[id] = firstPair[old];
        hullAt[id] = hullAt[old];
    }

    private void follow(int id, int newSlot) {
        slot[id] = newSlot;
        hullAt[id] = hulls.add(old, hullAt[id]);
    }

    private void reserve() {
        if (count > all.length) {
            resize(Capacity.around(count));
        }
    }

    private void resize(int capacity) {
        isStatic = Arrays.copyOf(isStatic, capacity);
        decorated = Arrays.copyOf(decorated, capacity);
        special = Arrays.copyOf(special, capacity);
        all = Arrays.copyOf(all, capacity);
        stamp = Arrays.copyOf(stamp, capacity);
        slot = Arrays.copyOf(slot, capacity);
        size = Arrays.copyOf(size, capacity);
        rootFriction = Arrays.copyOf(rootFriction, capacity);
        damping = Arrays.copyOf(damping, capacity);
        restitution = Arrays.copyOf(restitution, capacity);
        firstPair = Arrays.copyOf(firstPair, capacity);
        hullAt = Arrays.copyOf(hullAt, capacity);
    }
}
