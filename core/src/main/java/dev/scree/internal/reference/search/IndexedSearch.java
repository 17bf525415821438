package dev.scree.internal.reference.search;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.parallel.Workers;
import java.util.function.IntConsumer;

/**
 * A search by a spatial index. Each box that moved looks around its old place for the overlaps that have finished, and
 * around its new one for those that have begun. The looking is done in parallel, while the index stands still.
 */
abstract class IndexedSearch extends PairSearch {
    private static final int BOXES_PER_JOB = 256;

    private static final class Job {
        final IntArray near = new IntArray();
        final LongArray pairs = new LongArray();
    }

    /** The boxes that the index holds: the old ones or the new ones. */
    Boxes indexed = sorted;

    private final Array<Job> jobs = new Array<>();
    private final IntConsumer look = this::look;
    private final BoxCensus census = new BoxCensus();

    /** Empties the index, and suits it to so many boxes of about this size. */
    abstract void reset(double size, int boxCount);

    /** Both take the box's place from {@link #indexed}. */
    abstract void add(int id);

    abstract void remove(int id);

    @Override
    protected final void takeIn(Workers workers) {
        lookAround(workers);
        for (int i = 0; i < moved.size; i++) {
            int id = moved.items[i];
            if (!sorted.isEmpty(id)) {
                remove(id);
            }
        }
        indexed = boxes;
        if (!review()) {
            for (int i = 0; i < moved.size; i++) {
                addIfThere(moved.items[i]);
            }
        }
        lookAround(workers);
        indexed = sorted;
    }

    /** Builds the index anew, and says so, if the boxes have changed much in size or in number. */
    private boolean review() {
        if (!census.hasChanged(moved, sorted, boxes)) {
            return false;
        }
        reset(census.medianSize, census.count);
        for (int id = 0; id < boxes.capacity(); id++) {
            addIfThere(id);
        }
        return true;
    }

    private void addIfThere(int id) {
        if (!boxes.isEmpty(id)) {
            add(id);
        }
    }

    private void lookAround(Workers workers) {
        int needed = (moved.size + BOXES_PER_JOB - 1) / BOXES_PER_JOB;
        while (jobs.size < needed) {
            jobs.add(new Job());
        }
        workers.run(needed, look);
        for (int i = 0; i < needed; i++) {
            changes.addAll(jobs.get(i).pairs);
        }
    }

    /** Finds the pairs that overlap among the indexed boxes, but not among the others. */
    private void look(int index) {
        Job job = jobs.get(index);
        Boxes others = indexed.equals(sorted) ? boxes : sorted;
        job.pairs.clear();
        for (int i = index * BOXES_PER_JOB; i < Math.min(moved.size, (index + 1) * BOXES_PER_JOB); i++) {
            int id = moved.items[i];
            job.near.clear();
            if (!indexed.isEmpty(id)) {
                collect(
                        indexed.bound(id, Boxes.MIN_X),
                        indexed.bound(id, Boxes.MIN_Y),
                        indexed.bound(id, Boxes.MAX_X),
                        indexed.bound(id, Boxes.MAX_Y),
                        job.near);
            }
            for (int k = 0; k < job.near.size; k++) {
                int other = job.near.items[k];
                if (other != id && !others.overlap(id, other)) {
                    job.pairs.add(pair(id, other));
                }
            }
        }
    }
}
