package dev.scree.internal.pipeline;

import dev.scree.internal.partition.Blocks;
import dev.scree.internal.store.ContactPoints;
import java.util.Arrays;

/** A histogram of the overlaps at touching points, as shares of the leading fixture's size. */
public final class OverlapHistogram {
    private static final int BINS = 1000;

    /** The first bin takes the points that do not touch. */
    private final int[] counts = new int[BINS + 1];

    /** Measures the present overlaps, and returns this. */
    public OverlapHistogram ofOverlaps(Blocks blocks) {

        Arrays.fill(counts, 0);
        for (int i = 0; i < blocks.count(); i++) {
            add(blocks.get(i).pairs.inner);
            add(blocks.get(i).pairs.border);
        }
        return this;
    }

    private void add(ContactPoints points) {
        for (int i = 0; i < points.count; i++) {
            counts[Math.min(BINS, (int) (Math.max(0, points.overlap[i] * points.perSize[i]) * BINS + 0.9999999f))]++;
        }
    }

    /** The number of points that touch. */
    public int touching() {
        int sum = 0;
        for (int bin = 1; bin <= BINS; bin++) {
            sum += counts[bin];
        }
        return sum;
    }

    /** The overlap that 99 in 100 touching points stay under, rounded up to a thousandth. */
    public double percentile99() {
        int deeper = touching() / 100;
        int bin = BINS;
        for (; bin > 0 && counts[bin] <= deeper; bin--) {
            deeper -= counts[bin];
        }
        return (double) bin / BINS;
    }
}
