package dev.scree.internal.step;

import dev.scree.internal.Tuning;
import dev.scree.internal.contact.ContactPoints;
import java.util.Arrays;

/** How many points need how many substeps a frame, and the number of substeps that serves them at the least cost. */
public final class RateHistogram {
    /** There are 16 bins to each doubling, from 1 substep a frame on. */
    private static final int SHIFT = 19;

    private static final int FIRST = Float.floatToRawIntBits(1) >> SHIFT;
    private static final int BINS = 16 * 21;

    private final int[] counts = new int[BINS];
    private int highest;
    private int points;
    private int bodies;

    /** The substeps a frame that are needed by what cannot be subcycled. */
    private double least;

    public void clear(int bodyCount) {
        Arrays.fill(counts, 0, highest + 1, 0);
        highest = 0;
        points = 0;
        bodies = bodyCount;
        least = 0;
    }

    /** Counts what the points of a list need. */
    void add(ContactPoints list) {
        int count = list.count();
        int top = highest;
        for (int i = 0; i < count; i++) {
            int bin = Math.max(
                    0,
                    Math.min(
                            BINS - 1, (Float.floatToRawIntBits(list.rate(i) * (float) Tuning.FRAME) >> SHIFT) - FIRST));
            counts[bin]++;
            top = Math.max(top, bin);
        }
        highest = top;
        points += count;
    }

    /** Asks for so many substeps a second at least. */
    public void require(double rate) {
        least = Math.max(least, rate * Tuning.FRAME);
    }

    public void add(RateHistogram other) {
        for (int bin = 0; bin <= other.highest; bin++) {
            counts[bin] += other.counts[bin];
        }
        highest = Math.max(highest, other.highest);
        points += other.points;
        bodies += other.bodies;
        least = Math.max(least, other.least);
    }

    /** The substeps a frame that leave nothing to be subcycled. */
    public int sufficient() {
        return whole(Math.max(least, points == 0 ? 0 : upperEdge(highest)));
    }

    /** The substeps a frame at which the bulk and the subcycled rest together cost least. */
    public int cheapest() {
        double perSubstep = points + Tuning.BODY_COST * bodies + Tuning.SUBSTEP_COST;
        int best = sufficient();
        double leastCost = best * perSubstep;
        double subcycled = 0;
        for (int bin = highest; bin > 0 && upperEdge(bin) > least; bin--) {
            // A subcycled substep is the cluster's, halved until it is short enough.
            subcycled += Tuning.SUBCYCLE_COST * 1.5 * upperEdge(bin) * counts[bin];
            int substeps = whole(Math.max(least, upperEdge(bin - 1)));
            if (substeps * perSubstep + subcycled < leastCost) {
                leastCost = substeps * perSubstep + subcycled;
                best = substeps;
            }
        }
        return best;
    }

    private static double upperEdge(int bin) {
        return Float.intBitsToFloat((FIRST + bin + 1) << SHIFT);
    }

    private static int whole(double substeps) {
        return (int) Math.max(1, Math.min(Tuning.MOST_SUBSTEPS, Math.ceil(substeps - 1e-6)));
    }
}
