package dev.scree.internal.step;

import dev.scree.internal.Tuning;
import java.util.Arrays;

/** How many things ask for how many substeps, or searches, in a frame. */
public final class RateHistogram {
    /** There are 16 bins to each doubling, from 1 a frame on. */
    private static final int SHIFT = 19;

    private static final int FIRST = Float.floatToRawIntBits(1) >> SHIFT;
    private static final int BINS = 16 * 21;

    private final int[] counts = new int[BINS];
    private int highest;

    /** What must be served, however few ask for it. */
    private double least;

    public void clear() {
        Arrays.fill(counts, 0, highest + 1, 0);
        highest = 0;
        least = 0;
    }

    /** Counts one thing that asks for so many a second. */
    public void add(float rate) {
        int bin = Math.max(
                0, Math.min(BINS - 1, (Float.floatToRawIntBits(rate * (float) Tuning.FRAME) >> SHIFT) - FIRST));
        counts[bin]++;
        highest = Math.max(highest, bin);
    }

    /** Asks for so many a second at least. */
    public void require(double rate) {
        least = Math.max(least, rate * Tuning.FRAME);
    }

    public void add(RateHistogram other) {
        for (int bin = 0; bin <= other.highest; bin++) {
            counts[bin] += other.counts[bin];
        }
        highest = Math.max(highest, other.highest);
        least = Math.max(least, other.least);
    }

    /** The number a frame that serves all. */
    public int sufficient() {
        return whole(highest);
    }

    /** How many ask for more than so many a frame. */
    int unserved(double perFrame) {
        int sum = 0;
        for (int bin = highest; bin > 0 && upperEdge(bin) > perFrame; bin--) {
            sum += counts[bin];
        }
        return sum;
    }

    /** The least number a frame that leaves no more unserved than itself times {@code slope}. */
    int servingAllBut(double slope) {
        int bin = highest;
        for (int unserved = counts[bin]; bin > 0 && unserved <= slope * upperEdge(bin - 1); unserved += counts[bin]) {
            bin--;
        }
        return whole(bin);
    }

    /** The number a frame that costs least, if each costs {@code each}, and {@code penalty} more for each thing that it leaves unserved. */
    int cheapest(double each, double penalty) {
        int best = sufficient();
        double leastCost = best * each;
        int unserved = 0;
        for (int bin = highest; bin > 0; bin--) {
            unserved += counts[bin];
            double cost = whole(bin - 1) * (each + penalty * unserved);
            if (cost < leastCost) {
                leastCost = cost;
                best = whole(bin - 1);
            }
        }
        return best;
    }

    /** The number a frame that serves a bin. */
    private int whole(int bin) {
        return (int) Math.min(Tuning.MOST_SUBSTEPS, Math.ceil(Math.max(least, bin == 0 ? 1 : upperEdge(bin)) - 1e-6));
    }

    private static double upperEdge(int bin) {
        return Float.intBitsToFloat((FIRST + bin + 1) << SHIFT);
    }
}
