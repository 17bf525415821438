package dev.scree.internal.collision.broadphase;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.Capacity;
import dev.scree.internal.body.Boxes;

/**
 * The incremental sort-and-sweep of the boxes that reach into one tile.
 *
 * <p>The boxes are kept in order along x. After they have moved, insertion sort mends that order, and a sweep along it finds the pairs
 * that overlap now or did before. It sweeps the box around both places of each.
 */
final class Tile {
    /** With more arrivals than this, the boxes are sorted from scratch. */
    private static final int BULK = 16;

    /** If no more than one box in so many has moved, each is tested against all in place of a sweep. */
    private static final int FEW = 12;

    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    /** The members' bounds in their order, and the pairs of places whose bounds overlap. */
    private static final class Scratch {
        int[] bounds = {};
        int[] cores = {};
        int[] hits = {};
    }

    /** Each as its least x << 32 | its id, in order. */
    final LongArray members = new LongArray();

    final IntArray arriving = new IntArray();

    /** The members whose boxes have changed, arrivals included. */
    final IntArray moved = new IntArray();

    /** The pairs whose overlap began or finished in the last update, until they are collected. */
    final LongArray changes = new LongArray();

    /** The least x and y that belong to the tile, and the greatest. */
    final int[] edges = {Integer.MIN_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};

    private final Boxes now;
    private final Boxes before;

    Tile(Boxes now, Boxes before) {
        this.now = now;
        this.before = before;
    }

    /** Whether a box lies in this tile alone. */
    boolean holds(int id) {
        return now.bound(id, Boxes.MIN_X) >= edges[0]
                && now.bound(id, Boxes.MIN_Y) >= edges[1]
                && now.bound(id, Boxes.MAX_X) <= edges[2]
                && now.bound(id, Boxes.MAX_Y) <= edges[3]
                && !now.isEmpty(id);
    }

    void update() {
        sort();
        if (moved.size * FEW <= members.size) {
            for (int i = 0; i < moved.size; i++) {
                for (int k = 0; k < members.size; k++) {
                    compare(moved.items[i], (int) members.items[k]);
                }
            }
        } else {
            sweep();
        }
        int kept = 0;
        for (int i = 0; i < members.size; i++) {
            int id = (int) members.items[i];
            members.items[kept] = members.items[i];
            kept += now.overlap(id, edges[0], edges[1], edges[2], edges[3]) && !now.isEmpty(id) ? 1 : 0;
        }
        members.size = kept;
        moved.clear();
    }

    /** Replaces the members with the arrivals, whose overlaps are known already. */
    void restart() {
        members.clear();
        sort();
    }

    /** Adds the boxes that overlapped the given one at the last update. */
    void collect(int left, int bottom, int right, int top, IntArray found) {
        long[] order = members.items;
        for (int i = 0; i < members.size && order[i] >> 32 <= right; i++) {
            if (before.overlap((int) order[i], left, bottom, right, top)) {
                found.add((int) order[i]);
            }
        }
    }

    private void sort() {
        for (int i = 0; i < arriving.size; i++) {
            members.add(arriving.items[i]);
        }
        long[] order = members.items;
        for (int i = 0; i < members.size; i++) {
            int id = (int) order[i];
            long key = (long) least(id, Boxes.MIN_X) << 32 | id;
            int place = i;
            for (; arriving.size <= BULK && place > 0 && order[place - 1] > key; place--) {
                order[place] = order[place - 1];
            }
            order[place] = key;
        }
        if (arriving.size > BULK) {
            members.sort();
        }
        Capacity.clear(arriving, BULK);
    }

    private void sweep() {
        int count = members.size;
        Scratch scratch = SCRATCH.get();
        if (scratch.bounds.length < 4 * count + 4) {
            scratch.bounds = new int[8 * count + 8];
            scratch.cores = new int[8 * count + 8];
            scratch.hits = new int[8 * count + 8];
        }
        int[] bounds = scratch.bounds;
        int[] cores = scratch.cores;
        long[] order = members.items;
        for (int i = 0; i < count; i++) {
            // Halved, so that their differences fit.
            int id = (int) order[i];
            bounds[4 * i] = (int) (order[i] >> 33);
            bounds[4 * i + 1] = least(id, Boxes.MIN_Y) >> 1;
            bounds[4 * i + 2] = greatest(id, Boxes.MAX_X) >> 1;
            bounds[4 * i + 3] = greatest(id, Boxes.MAX_Y) >> 1;
            cores[4 * i] = (greatest(id, Boxes.MIN_X) >> 1) | 1;
            cores[4 * i + 1] = (greatest(id, Boxes.MIN_Y) >> 1) | 1;
            cores[4 * i + 2] = (least(id, Boxes.MAX_X) >> 1) & ~1;
            cores[4 * i + 3] = (least(id, Boxes.MAX_Y) >> 1) & ~1;
        }
        bounds[4 * count] = Integer.MAX_VALUE;
        int[] hits = scratch.hits;
        for (int i = 0; i < count; i++) {
            int bottom = bounds[4 * i + 1];
            int right = bounds[4 * i + 2];
            int top = bounds[4 * i + 3];
            int found = 0;
            // Each is written down and only a hit is counted, because a branch here would be a coin toss.
            for (int at = 4 * i + 4; bounds[at] <= right; at += 4) {
                hits[found] = at;
                found += ~((top - bounds[at + 1]) | (bounds[at + 3] - bottom)) >>> 31;
            }
            for (int k = 0; k < found; k++) {
                int at = hits[k];
                // Most pairs overlap in the part that both places of each box share, and so have not changed.
                int apart = (cores[at + 2] - cores[4 * i])
                        | (cores[at + 3] - cores[4 * i + 1])
                        | (cores[4 * i + 2] - cores[at])
                        | (cores[4 * i + 3] - cores[at + 1]);
                if (apart < 0) {
                    compare((int) order[i], (int) order[at >> 2]);
                }
            }
        }
    }

    private void compare(int one, int other) {
        if (now.overlap(one, other) != before.overlap(one, other) && one != other) {
            changes.add(PairSearch.pair(one, other));
        }
    }

    private int least(int id, int side) {
        return Math.min(now.bound(id, side), before.bound(id, side));
    }

    private int greatest(int id, int side) {
        return Math.max(now.bound(id, side), before.bound(id, side));
    }
}
