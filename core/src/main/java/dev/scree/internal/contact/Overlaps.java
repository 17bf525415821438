package dev.scree.internal.contact;

import java.util.Arrays;

/** A histogram of the overlaps at touching points, as shares of the leading fixture's size. */
public final class Overlaps {
    private static final int BINS = 1000;

    /** The first bin takes the points that do not touch. */
    private final int[] counts = new int[BINS + 1];

    void clear() {
        Arrays.fill(counts, 0);
    }

    /** Counts the overlaps or, if {@code perSqueeze} is not 0, the loaded parts of them times that. */
    void add(Points points, float perSqueeze) {
        for (int i = 0; i < points.count; i++) {
            float overlap = points.overlap[i];
            float counted = perSqueeze == 0 ? overlap : Math.min(overlap, perSqueeze * (overlap - points.slack[i]));
            counts[Math.min(BINS, (int) (ForceLaw.positive(counted * points.perSize[i]) * BINS + 0.9999999f))]++;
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
