package dev.scree.internal.collision.broadphase;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.Capacity;
import dev.scree.internal.body.Boxes;
import java.util.Arrays;

/**
 * The incremental sort-and-sweep (Schinner) of the boxes that reach into one tile.
 *
 * <p>Each axis has a sorted list of endpoints. After the boxes move, insertion sort mends the lists. A lower end that
 * passes below an upper end may begin an overlap, and an upper end that passes below a lower end may finish one.
 */
final class Tile {
    /** An endpoint is bound << 32 | UPPER | id. On a tie the lower ends come first, so touching boxes overlap. */
    private static final long UPPER = 1L << 31;

    /** More arrivals than this are sorted in from scratch. */
    private static final int BULK = 16;

    final IntArray members = new IntArray(false, 16);
    final IntArray arriving = new IntArray();
    final IntArray leaving = new IntArray();

    /** The pairs whose overlap began or finished in the last update, until they are collected. */
    final LongArray changes = new LongArray();

    boolean dirty;

    private final Boxes now;
    private final Boxes before;
    private final LongArray[] axes = {new LongArray(), new LongArray()};

    Tile(Boxes now, Boxes before) {
        this.now = now;
        this.before = before;
    }

    void update() {
        // Leavers are sorted along with the rest first: that is what finishes their overlaps.
        for (int axis = 0; axis < 2; axis++) {
            resort(axes[axis], axis);
        }
        if (leaving.notEmpty()) {
            dropLeavers();
        }
        for (int i = 0; i < arriving.size; i++) {
            meet(arriving.items[i], members.size);
            members.add(arriving.items[i]);
        }
        sortInArrivals();
    }

    /** Whether a box overlaps the one around all members. */
    boolean reaches(int left, int bottom, int right, int top) {
        return spans(axes[0], left, right) && spans(axes[1], bottom, top);
    }

    private static boolean spans(LongArray ends, int low, int high) {
        return ends.notEmpty() && ends.first() >> 32 <= high && ends.peek() >> 32 >= low;
    }

    /** Replaces the members with the arrivals, whose overlaps are known already. */
    void restart() {
        members.clear();
        members.addAll(arriving);
        axes[0].clear();
        axes[1].clear();
        for (int axis = 0; axis < 2; axis++) {
            append(axis, before);
            axes[axis].sort();
        }
        arriving.clear();
    }

    private void resort(LongArray list, int axis) {
        long[] ends = list.items;
        long highest = Long.MIN_VALUE;
        for (int i = 0; i < list.size; i++) {
            long end = endpoint(now, (int) ends[i], axis);
            if (end >= highest) {
                ends[i] = end;
                highest = end;
            } else {
                sink(ends, i, end);
            }
        }
    }

    private void sink(long[] ends, int from, long end) {
        int id = (int) end & Integer.MAX_VALUE;
        Boxes overlapping = (end & UPPER) == 0 ? now : before;
        int minX = overlapping.bound(id, Boxes.MIN_X);
        int minY = overlapping.bound(id, Boxes.MIN_Y);
        int maxX = overlapping.bound(id, Boxes.MAX_X);
        int maxY = overlapping.bound(id, Boxes.MAX_Y);
        int place = from;
        do {
            long passed = ends[--place];
            ends[place + 1] = passed;
            int other = (int) passed & Integer.MAX_VALUE;
            if (overlapping.overlap(other, minX, minY, maxX, maxY) && ((passed ^ end) & UPPER) != 0 && other != id) {
                changes.add(PairSearch.pair(id, other));
            }
        } while (place > 0 && ends[place - 1] > end);
        ends[place] = end;
    }

    /** Reports the new overlaps of an arrival with the first {@code count} members. */
    private void meet(int id, int count) {
        int minX = now.bound(id, Boxes.MIN_X);
        int minY = now.bound(id, Boxes.MIN_Y);
        int maxX = now.bound(id, Boxes.MAX_X);
        int maxY = now.bound(id, Boxes.MAX_Y);
        int[] others = members.items;
        for (int i = 0; i < count; i++) {
            if (now.overlap(others[i], minX, minY, maxX, maxY) && !before.overlap(id, others[i])) {
                changes.add(PairSearch.pair(id, others[i]));
            }
        }
    }

    private void dropLeavers() {
        for (int i = 0; i < leaving.size; i++) {
            int id = leaving.items[i];
            members.removeValue(id);
            for (int axis = 0; axis < 2; axis++) {
                LongArray list = axes[axis];
                list.removeIndex(search(list, list.size, endpoint(now, id, axis)));
                list.removeIndex(search(list, list.size, endpoint(now, id | Integer.MIN_VALUE, axis)));
            }
        }
        leaving.clear();
    }

    private void sortInArrivals() {
        for (int axis = 0; axis < 2; axis++) {
            LongArray list = axes[axis];
            int sorted = list.size;
            append(axis, now);
            if (arriving.size > BULK) {
                list.sort();
                continue;
            }
            for (; sorted < list.size; sorted++) {
                long end = list.items[sorted];
                int place = -1 - search(list, sorted, end);
                System.arraycopy(list.items, place, list.items, place + 1, sorted - place);
                list.items[place] = end;
            }
        }
        arriving.clear();
    }

    private void append(int axis, Boxes boxes) {
        int needed = axes[axis].size + 2 * arriving.size + 2;
        if (axes[axis].items.length < needed) {
            axes[axis].items = Arrays.copyOf(axes[axis].items, Capacity.around(needed));
        }
        for (int i = 0; i < arriving.size; i++) {
            int id = arriving.items[i];
            axes[axis].add(endpoint(boxes, id, axis), endpoint(boxes, id | Integer.MIN_VALUE, axis));
        }
    }

    private static int search(LongArray list, int count, long end) {
        return Arrays.binarySearch(list.items, 0, count, end);
    }

    /** {@code tag} is an id, with the sign bit set for the upper end. */
    private static long endpoint(Boxes boxes, int tag, int axis) {
        return (long) boxes.bound(tag & Integer.MAX_VALUE, 2 * (tag >>> 31) + axis) << 32 | Integer.toUnsignedLong(tag);
    }
}
