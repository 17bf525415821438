package dev.scree.internal.collision.broadphase;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.StateStream;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.parallel.Workers;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** The broad phase: tells which pairs of boxes have begun or ceased to overlap. */
public abstract class PairSearch {
    /** The present boxes. After setting or clearing one, call {@link #moved}. */
    public final Boxes boxes = new Boxes();

    /**
     * Every pair whose overlap has changed since this list was last cleared. It may also hold a pair twice, or one that
     * has changed back: ask {@link #boxes} how the pair stands.
     */
    public final LongArray changes = new LongArray();

    /** The boxes as of the last update. */
    protected final Boxes sorted = new Boxes();

    protected final IntArray moved = new IntArray();

    /** Whether each box is in {@link #moved}. */
    private boolean[] listed = new boolean[0];

    protected PairSearch() {}

    /** A pair of ids, the lower in the upper half. */
    public static long pair(int one, int other) {
        return (long) Math.min(one, other) << 32 | Math.max(one, other);
    }

    /** Makes room for ids below {@code count}. */
    public void reserve(int count) {
        boxes.reserve(count);
        sorted.reserve(count);
        if (listed.length < boxes.capacity()) {
            listed = Arrays.copyOf(listed, boxes.capacity());
        }
    }

    /** Takes note of boxes that were set or cleared, and empties the list. */
    public void moved(IntArray ids) {
        for (int i = 0; i < ids.size; i++) {
            if (!listed[ids.items[i]]) {
                listed[ids.items[i]] = true;
                moved.add(ids.items[i]);
            }
        }
        ids.clear();
    }

    /** Sorts in the boxes that moved, and adds to {@link #changes}. */
    public void update(Workers workers) {
        if (moved.isEmpty()) {
            return;
        }
        takeIn(workers);
        for (int i = 0; i < moved.size; i++) {
            sorted.copy(moved.items[i], boxes, moved.items[i]);
            listed[moved.items[i]] = false;
        }
        moved.clear();
    }

    /** Moves each box to the id {@code ids[its old id]}, which is below {@code count}. No change may be waiting. */
    public void renumber(int[] ids, int count, Workers workers) {
        Boxes old = new Boxes();
        old.reserve(ids.length);
        IntArray changed = new IntArray();
        for (int pass = 0; pass < 2; pass++) {
            for (int id = 0; id < ids.length; id++) {
                if (ids[id] >= 0 && pass == 0) {
                    old.copy(id, boxes, id);
                    boxes.clear(id);
                    changed.add(id);
                } else if (ids[id] >= 0) {
                    boxes.copy(ids[id], old, id);
                    changed.add(ids[id]);
                }
            }
            moved(changed);
            update(workers);
        }
        changes.clear();
        changes.shrink();
        moved.shrink();
        boxes.trim(count);
        sorted.trim(count);
        listed = new boolean[boxes.capacity()];
    }

    /** Lists the boxes that overlap the given one, in ascending order, as of the last update. */
    public void query(double minX, double minY, double maxX, double maxY, IntArray found) {
        int left = Boxes.encode(minX);
        int bottom = Boxes.encode(minY);
        int right = Boxes.encode(maxX);
        int top = Boxes.encode(maxY);
        found.clear();
        collect(left, bottom, right, top, found);
        found.sort();
        int distinct = 0;
        for (int i = 0; i < found.size; i++) {
            if (distinct == 0 || found.items[i] != found.items[distinct - 1]) {
                found.items[distinct++] = found.items[i];
            }
        }
        found.size = distinct;
    }

    /** What a query of this box would cost, in tiles of about a hundred boxes. */
    public int tilesUnder(double minX, double minY, double maxX, double maxY) {
        IntArray found = new IntArray();
        collect(Boxes.encode(minX), Boxes.encode(minY), Boxes.encode(maxX), Boxes.encode(maxY), found);
        return 1 + found.size / 128;
    }

    /**
     * Only the boxes and the changes are kept: the structure of the search has no bearing on the pairs. When reading, every pair of
     * overlapping boxes goes to {@code overlapping}.
     */
    public void transfer(StateStream stream, int count, Workers workers, LongConsumer overlapping) {
        update(workers);
        boxes.transfer(stream, count);
        if (stream.reading) {
            IntArray all = new IntArray();
            for (int id = 0; id < count; id++) {
                all.add(id);
            }
            moved(all);
            update(workers);
            for (int i = 0; i < changes.size; i++) {
                overlapping.accept(changes.get(i));
            }
        }
        stream.list(changes);
    }

    /** Takes the boxes in {@link #moved} from their places in {@link #sorted} to those in {@link #boxes}. */
    protected abstract void takeIn(Workers workers);

    /** Adds the boxes that overlap the given one, in any order and perhaps more than once. */
    protected abstract void collect(int left, int bottom, int right, int top, IntArray found);
}
