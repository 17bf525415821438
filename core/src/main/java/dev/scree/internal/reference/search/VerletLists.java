package dev.scree.internal.reference.search;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.parallel.Workers;

/**
 * Each box has an envelope, larger by a skin, and a list of the boxes whose envelopes overlap its own. Only those can touch
 * it. A box that leaves its envelope gets a new one at once, so no contact is missed, and only its own pairs are rebuilt.
 */
public final class VerletLists extends PairSearch {
    /** As a share of a box's shorter side. */
    private static final double SKIN = 0.25;

    private final LinkedCells envelopes = new LinkedCells();
    private final Array<IntArray> lists = new Array<>();
    private final IntArray escaped = new IntArray();

    @Override
    public void reserve(int count) {
        super.reserve(count);
        envelopes.reserve(count);
        while (lists.size < count) {
            lists.add(new IntArray(false, 8));
        }
    }

    @Override
    protected void takeIn(Workers workers) {
        for (int i = 0; i < moved.size; i++) {
            enclose(moved.items[i]);
        }
        envelopes.moved(escaped);
        envelopes.update(workers);
        // Pairs that part stay listed until their overlap is seen to finish.
        relist(true);
        for (int i = 0; i < moved.size; i++) {
            int id = moved.items[i];
            IntArray list = lists.get(id);
            for (int k = 0; k < list.size; k++) {
                if (boxes.overlap(id, list.items[k]) != sorted.overlap(id, list.items[k])) {
                    changes.add(pair(id, list.items[k]));
                }
            }
        }
        relist(false);
        envelopes.changes.clear();
    }

    @Override
    protected void collect(int left, int bottom, int right, int top, IntArray found) {
        envelopes.collect(left, bottom, right, top, found);
        int kept = 0;
        for (int i = 0; i < found.size; i++) {
            if (sorted.overlap(found.items[i], left, bottom, right, top)) {
                found.items[kept++] = found.items[i];
            }
        }
        found.size = kept;
    }

    private void enclose(int id) {
        if (boxes.isEmpty(id)) {
            envelopes.boxes.clear(id);
            escaped.add(id);
            return;
        }
        double left = Boxes.decode(boxes.bound(id, Boxes.MIN_X));
        double bottom = Boxes.decode(boxes.bound(id, Boxes.MIN_Y));
        double right = Boxes.decode(boxes.bound(id, Boxes.MAX_X));
        double top = Boxes.decode(boxes.bound(id, Boxes.MAX_Y));
        double skin = SKIN * Math.min(boxes.length(id, 0), boxes.length(id, 1));
        // One that has become twice as loose as it began is renewed too.
        if (!envelopes.boxes.fits(id, left, bottom, right, top, 8 * skin)) {
            envelopes.boxes.set(id, left - skin, bottom - skin, right + skin, top + skin);
            escaped.add(id);
        }
    }

    private void relist(boolean adding) {
        for (int i = 0; i < envelopes.changes.size; i++) {
            int one = (int) (envelopes.changes.items[i] >> 32);
            int other = (int) envelopes.changes.items[i];
            if (envelopes.boxes.overlap(one, other) != adding) {
                continue;
            }
            IntArray shorter = lists.get(lists.get(one).size < lists.get(other).size ? one : other);
            boolean listed = shorter.contains(one) || shorter.contains(other);
            if (adding && !listed) {
                lists.get(one).add(other);
                lists.get(other).add(one);
            } else if (!adding && listed) {
                lists.get(one).removeValue(other);
                lists.get(other).removeValue(one);
            }
        }
    }
}
