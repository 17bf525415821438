package dev.scree.internal.reference.search;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Boxes;
import java.util.Arrays;

/** Keeps an eye on the number and the size of the boxes, from which an index derives its lengths. */
final class BoxCensus {
    private static final int SAMPLES = 255;

    int count;

    /** The median of the boxes' longer sides, as of the last time that {@link #hasChanged} was true. */
    double medianSize;

    private final double[] sizes = new double[SAMPLES];
    private int countAtChange;
    private int movesToReview;

    /** To be called once for each update. Returns whether the size or the number has changed by a factor of two, so that the index should be built anew. */
    boolean hasChanged(IntArray moved, Boxes before, Boxes now) {
        for (int i = 0; i < moved.size; i++) {
            count += (now.isEmpty(moved.items[i]) ? 0 : 1) - (before.isEmpty(moved.items[i]) ? 0 : 1);
        }
        movesToReview -= moved.size;
        if (count == 0 || (movesToReview > 0 && count <= 2 * countAtChange)) {
            return false;
        }
        movesToReview = 8 * count;
        double size = sampleMedian(now);
        if (size < 2 * medianSize && size > medianSize / 2 && count <= 2 * countAtChange) {
            return false;
        }
        medianSize = size;
        countAtChange = count;
        return true;
    }

    private double sampleMedian(Boxes boxes) {
        int taken = 0;
        int seen = 0;
        for (int id = 0; id < boxes.capacity() && taken < SAMPLES; id++) {
            if (!boxes.isEmpty(id) && seen++ % (1 + count / SAMPLES) == 0) {
                sizes[taken++] = Math.max(boxes.length(id, 0), boxes.length(id, 1));
            }
        }
        Arrays.sort(sizes, 0, taken);
        return sizes[taken / 2];
    }
}
