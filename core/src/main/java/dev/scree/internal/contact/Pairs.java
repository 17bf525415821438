package dev.scree.internal.contact;

import dev.scree.internal.Capacity;
import dev.scree.internal.StateStream;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.collision.PairState;
import java.util.Arrays;

/**
 * The pairs of overlapping boxes whose leading fixture is in one block, with their contact points. A pair keeps its
 * closest features and its points' history for as long as the boxes overlap. The pairs that one fixture leads are
 * chained, so finding one takes a few steps and no hashing.
 */
public final class Pairs {
    /** Fields of {@link #links}. */
    private static final int FIXTURE_A = 0, FIXTURE_B = 1, NEXT = 2, STATE = 3, LINKS = 4;

    /** Fields of {@link #motionCache}: A's pose in B's frame at the last refresh, and how far it may move from there. */
    static final int OFFSET_X = 0, OFFSET_Y = 1, COS = 2, SIN = 3, ALLOWANCE = 4;

    /** One more of them: what a unit of the pair's speed counts for in the mean, which is about one over the size, or 0 if it is distant. */
    static final int PER_SIZE = 5, CACHE = 6;

    /** The points whose B is in the same block, and the others. */
    public final ContactPoints inner, border;

    /** How many places for points a pair has: a power of two. */
    public final int places;

    private int count;
    private int[] links = {};

    /** The point in each place of each pair; -1 while it is empty. */
    private int[] pointAt = {};

    /** The slots of A and B. */
    private int[] slots = {};

    float[] motionCache = {};

    /** Where the walk to the closest features last ended. */
    int[] features = {};

    /** In a run: how many of the last inner points lie between sleepers, and the forces that those add up to for each body. */
    int resting;

    float[] restingForces = {};

    /** The block's slots. */
    private int from;

    private int to;

    public final Fixtures fixtures;

    Pairs(Fixtures fixtures, int places, boolean hasWidth) {
        this.places = places;
        inner = new ContactPoints(false, hasWidth);
        border = new ContactPoints(true, hasWidth);
        this.fixtures = fixtures;
    }

    public int count() {
        return count;
    }

    /** The block's first slot. */
    public int from() {
        return from;
    }

    /** The slot after its last. */
    public int to() {
        return to;
    }

    public void setSlots(int first, int end) {
        from = first;
        to = end;
    }

    /** Gives the points their arrays for surface effects, once any fixture needs them. */
    public void provideExtras() {
        if (fixtures.anyBelt || fixtures.anyCohesion || fixtures.anyRolling || fixtures.anyReports) {
            inner.provideExtras();
            border.provideExtras();
        }
    }

    /** Empties the list, and makes room for as much as another holds. */
    public void clearFor(Pairs other) {
        count = 0;
        if (features.length < other.count) {
            grow(Capacity.around(other.count));
        }
        inner.clear(other.inner.count());
        border.clear(other.border.count());
    }

    /** The index of a pair, or -1. */
    public int find(int a, int b) {
        int pair = fixtures.firstPair[a];
        while (pair >= 0 && links[LINKS * pair + FIXTURE_B] != b) {
            pair = links[LINKS * pair + NEXT];
        }
        return pair;
    }

    /** Adds a pair with no points, due for a refresh. */
    public void add(int a, int b) {
        int pair = append(a, b, fixtures.slot[a], fixtures.slot[b]);
        Arrays.fill(motionCache, CACHE * pair, CACHE * count, 0);
        expire(pair);
        setState(pair, PairState.NEW);
        features[pair] = 0;
        chain(pair);
    }

    /** Adds a pair of another list, with all its history, for bodies that are now in the given slots. */
    public void adopt(Pairs source, int old, int slotA, int slotB) {
        int pair = append(source.links[LINKS * old + FIXTURE_A], source.links[LINKS * old + FIXTURE_B], slotA, slotB);
        chain(pair);
        copy(pair, source, old);
    }

    /** Gives a pair the points and the history of one in another list. */
    private void copy(int pair, Pairs source, int old) {
        System.arraycopy(source.motionCache, CACHE * old, motionCache, CACHE * pair, CACHE);
        features[pair] = source.features[old];
        setState(pair, source.state(old));
        for (int place = 0; place < places; place++) {
            int from = source.point(old, place);
            if (from < 0) {
                removePoint(pair, place);
            } else {
                pointsOf(pair)
                        .copy(
                                point(pair, place) < 0 ? addPoint(pair, place) : point(pair, place),
                                source.pointsOf(old),
                                from);
            }
        }
    }

    /** Gives back the room that a busier time has left unused. */
    public void trim() {
        if (features.length > Capacity.around(Capacity.around(count))) {
            grow(count);
        }
        inner.trim();
        border.trim();
    }

    /** Removes a pair by moving the last one into its place. */
    public void remove(int pair) {
        removePoints(pair);
        redirect(pair, links[LINKS * pair + NEXT]);
        int last = --count;
        if (pair == last) {
            return;
        }
        redirect(last, pair);
        System.arraycopy(links, LINKS * last, links, LINKS * pair, LINKS);
        System.arraycopy(motionCache, CACHE * last, motionCache, CACHE * pair, CACHE);
        System.arraycopy(pointAt, places * last, pointAt, places * pair, places);
        System.arraycopy(slots, 2 * last, slots, 2 * pair, 2);
        features[pair] = features[last];
        for (int place = 0; place < places; place++) {
            if (point(pair, place) >= 0) {
                pointsOf(pair).owner[point(pair, place)] = places * pair + place;
            }
        }
    }

    /**
     * Reads a value from each cache line that a refresh will need. The substeps have driven them out, and in order they come
     * several times as fast as on demand.
     */
    double prefetch(Bodies bodies) {
        double sum = inner.prefetch();
        for (int i = 0; i < LINKS * count; i += 16) {
            sum += links[i] + pointAt[i / 2] + features[i / LINKS];
        }
        // An arrangement lays the hulls out in order of their slots.
        int first = from;
        int last = to - 1;
        while (first < last && (bodies.grain(first) < 0 || bodies.grain(last) < 0)) {
            first += bodies.grain(first) < 0 ? 1 : 0;
            last -= bodies.grain(last) < 0 ? 1 : 0;
        }
        return first >= last
                ? sum
                : sum
                        + fixtures.hulls.prefetch(
                                fixtures.hullAt[bodies.grain(first)], fixtures.hullAt[bodies.grain(last)]);
    }

    public int fixtureA(int pair) {
        return links[LINKS * pair + FIXTURE_A];
    }

    public int fixtureB(int pair) {
        return links[LINKS * pair + FIXTURE_B];
    }

    public int slotA(int pair) {
        return slots[2 * pair];
    }

    public int slotB(int pair) {
        return slots[2 * pair + 1];
    }

    /** The length that the pair's overlaps and tolerances are measured against: the size of A, the smaller fixture. */
    public float size(int pair) {
        return fixtures.size[fixtureA(pair)];
    }

    /** Where the last walk to the pair's closest features ended. */
    public int features(int pair) {
        return features[pair];
    }

    /** How far the pair may move from its last refresh until the next is due. */
    public float allowance(int pair) {
        return motionCache[CACHE * pair + ALLOWANCE];
    }

    /** Makes a pair due for a refresh. */
    public void expire(int pair) {
        motionCache[CACHE * pair + ALLOWANCE] = -1;
    }

    /** The pair that a point of either list belongs to. */
    public int pairOf(ContactPoints points, int point) {
        return points.owner[point] >> Integer.numberOfTrailingZeros(places);
    }

    /** The next pair that the same fixture leads, or -1. */
    public int next(int pair) {
        return links[LINKS * pair + NEXT];
    }

    /** Gives each fixture the id {@code ids[its old id]}. */
    public void renumber(int[] ids) {
        for (int at = 0; at < LINKS * count; at += LINKS) {
            links[at + FIXTURE_A] = ids[links[at + FIXTURE_A]];
            links[at + FIXTURE_B] = ids[links[at + FIXTURE_B]];
        }
    }

    /** The list that holds a pair's points. */
    public ContactPoints pointsOf(int pair) {
        int slotB = slots[2 * pair + 1];
        return slotB >= from && slotB < to ? inner : border;
    }

    /** One of {@link PairState}. */
    public int state(int pair) {
        return links[LINKS * pair + STATE];
    }

    public void setState(int pair, int state) {
        links[LINKS * pair + STATE] = state;
    }

    public boolean touches(int pair) {
        boolean touches = false;
        for (int place = 0; place < places; place++) {
            touches |= point(pair, place) >= 0 && pointsOf(pair).overlap(point(pair, place)) > 0;
        }
        return touches;
    }

    public boolean hasPoints(int pair) {
        return (point(pair, 0) & point(pair, 1)) >= 0;
    }

    /** Whether either fixture has jumped or changed since the last search. */
    public boolean isStale(int pair) {
        return fixtures.isStale(fixtureA(pair), fixtureB(pair));
    }

    /** Makes the pairs of stale fixtures due for a refresh. */
    public void expireStale() {
        for (int pair = 0; fixtures.stale.notEmpty() && pair < count; pair++) {
            if (isStale(pair)) {
                expire(pair);
            }
        }
    }

    /** Adds a row for each of a pair's points that touches. */
    public void addRows(int pair, ContactRows rows) {
        for (int place = 0; place < places; place++) {
            int point = point(pair, place);
            if (point >= 0 && pointsOf(pair).overlap(point) > 0) {
                int row = rows.add(fixtures.get(fixtureA(pair)).body, fixtures.get(fixtureB(pair)).body);
                pointsOf(pair).writeRow(point, rows.values, row);
            }
        }
    }

    /** Takes the load off a pair's springs, and leaves their overlap. */
    public void unload(int pair) {
        for (int place = 0; place < places; place++) {
            int point = point(pair, place);
            if (point >= 0) {
                pointsOf(pair).springs.restOverlap[point] = Math.max(0, pointsOf(pair).springs.overlap[point]);
            }
        }
    }

    /** For assertions between frames: whether each pair is led from this block, and it and its points know of each other. */
    public boolean isSound() {
        int points = 0;
        boolean sound = true;
        for (int pair = 0; pair < count; pair++) {
            sound &= slotA(pair) >= from && slotA(pair) < to;
            for (int place = 0; place < places; place++) {
                int point = point(pair, place);
                if (point >= 0) {
                    points++;
                    sound &= pointsOf(pair).isSound(point, places * pair + place, slotA(pair), slotB(pair));
                }
            }
        }
        return sound && points == inner.count() + border.count();
    }

    public void transfer(StateStream stream) {
        from = stream.value(from);
        to = stream.value(to);
        count = stream.count(count);
        if (stream.reading) {
            grow(count);
        }
        for (int field : new int[] {FIXTURE_A, FIXTURE_B, STATE}) {
            for (int i = field; i < LINKS * count; i += LINKS) {
                links[i] = stream.value(links[i]);
            }
        }
        for (int field = 0; field < CACHE; field++) {
            for (int i = field; i < CACHE * count; i += CACHE) {
                motionCache[i] = Float.intBitsToFloat(stream.value(Float.floatToRawIntBits(motionCache[i])));
            }
        }
        stream.values(slots, 2 * count, i -> fixtures.slot[links[LINKS * (i / 2) + i % 2]]);
        stream.values(features, count);
        for (int pair = 0; stream.reading && pair < count; pair++) {
            // A chain that went round in a ring would hang the step, so they are made anew.
            chain(pair);
        }
        if (stream.reading) {
            Arrays.fill(pointAt, -1);
        }
        for (ContactPoints points : new ContactPoints[] {inner, border}) {
            points.transfer(stream);
            for (int point = 0; stream.reading && point < points.count(); point++) {
                int pair = points.owner[point] / places;
                points.springs.link(point, slotA(pair), slotB(pair));
                pointAt[points.owner[point]] = point;
            }
        }
    }

    public int point(int pair, int place) {
        return pointAt[places * pair + place];
    }

    int addPoint(int pair, int place) {
        int point = pointsOf(pair).add(slots[2 * pair], slots[2 * pair + 1], places * pair + place);
        pointAt[places * pair + place] = point;
        return point;
    }

    void swapInner(int one, int other) {
        inner.swap(one, other);
        pointAt[inner.owner[one]] = one;
        pointAt[inner.owner[other]] = other;
    }

    public void removePoint(int pair, int place) {
        int point = point(pair, place);
        if (point >= 0) {
            int shifted = pointsOf(pair).remove(point);
            pointAt[shifted] = point;
            pointAt[places * pair + place] = -1;
        }
    }

    public void removePoints(int pair) {
        for (int place = 0; place < places; place++) {
            removePoint(pair, place);
        }
    }

    private void chain(int pair) {
        links[LINKS * pair + NEXT] = fixtures.firstPair[fixtureA(pair)];
        fixtures.firstPair[fixtureA(pair)] = pair;
    }

    private int append(int fixtureA, int fixtureB, int slotA, int slotB) {
        if (count == features.length) {
            grow(Capacity.grown(count));
        }
        int pair = count++;
        links[LINKS * pair + FIXTURE_A] = fixtureA;
        links[LINKS * pair + FIXTURE_B] = fixtureB;
        Arrays.fill(pointAt, places * pair, places * count, -1);

        slots[2 * pair] = slotA;
        slots[2 * pair + 1] = slotB;
        return pair;
    }

    /** Makes the link of the chain that leads to {@code pair} lead to {@code target} instead. */
    private void redirect(int pair, int target) {
        int leader = links[LINKS * pair + FIXTURE_A];
        int before = fixtures.firstPair[leader];
        if (before == pair) {
            fixtures.firstPair[leader] = target;
            return;
        }
        while (links[LINKS * before + NEXT] != pair) {
            before = links[LINKS * before + NEXT];
        }
        links[LINKS * before + NEXT] = target;
    }

    private void grow(int capacity) {
        links = Arrays.copyOf(links, LINKS * capacity);
        pointAt = Arrays.copyOf(pointAt, places * capacity);
        slots = Arrays.copyOf(slots, 2 * capacity);
        motionCache = Arrays.copyOf(motionCache, CACHE * capacity);
        features = Arrays.copyOf(features, capacity);
    }
}
