package dev.scree.internal.schedule;

import dev.scree.internal.law.ContactForces;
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
        return tally(blocks, 0);
    }

    /**
     * Measures the overlap that each spring's force will lead to, so none that a point was born with, and returns this.
     *
     * @param kept the share of its force that a spring keeps under a lasting overlap
     */
    OverlapHistogram ofLoads(Blocks blocks, double kept) {
        return tally(blocks, (float) (1 / kept));
    }

    private OverlapHistogram tally(Blocks blocks, float perSqueeze) {
        Arrays.fill(counts, 0);
        for (int i = 0; i < blocks.count(); i++) {
            add(blocks.get(i).pairs.inner, perSqueeze);
            add(blocks.get(i).pairs.border, perSqueeze);
        }
        return this;
    }

    /** Counts the overlaps or, if {@code perSqueeze} is not 0, the loaded parts of them times that. */
    private void add(ContactPoints points, float perSqueeze) {
        for (int i = 0; i < points.count; i++) {
            float overlap = points.overlap[i];
            float counted =
                    perSqueeze == 0 ? overlap : Math.min(overlap, perSqueeze * (overlap - points.restOverlap[i]));
            counts[Math.min(BINS, (int) (ContactForces.positive(counted * points.perSize[i]) * BINS + 0.9999999f))]++;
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
