package dev.scree.internal.partition;

import com.badlogic.gdx.utils.FloatArray;
import dev.scree.internal.Tuning;
import java.util.Arrays;

/** Cuts the plane at the wide gaps between groups of bodies, so that no block holds two groups that have nothing to do with each other. */
final class Regions {
    static final int MOST = 16;

    /** The least x and y of each region, and the x and y that it stays below. */
    private final double[] bounds = new double[4 * MOST];

    private final FloatArray samples = new FloatArray();
    private final FloatArray sorted = new FloatArray();
    private double summedSize;
    private int count;

    void sample(double x, double y, double size) {
        samples.add((float) x, (float) y);
        summedSize += size;
    }

    /** Makes the regions, forgets the samples, and returns the number of regions. */
    int cut() {
        double wide = Tuning.REGION_GAP * summedSize / Math.max(1, samples.size / 2);
        count = 1;
        Arrays.fill(bounds, 0, 2, Double.NEGATIVE_INFINITY);
        Arrays.fill(bounds, 2, 4, Double.POSITIVE_INFINITY);
        for (int region = 0; region < count && count < MOST; ) {
            region += split(region, 0, wide) || split(region, 1, wide) ? 0 : 1;
        }
        samples.clear();
        summedSize = 0;
        return count;
    }

    int regionAt(double x, double y) {
        int region = count - 1;
        while (region > 0
                && !(x >= bounds[4 * region]
                        && y >= bounds[4 * region + 1]
                        && x < bounds[4 * region + 2]
                        && y < bounds[4 * region + 3])) {
            region--;
        }
        return region;
    }

    /** Cuts a region at the wide gap that divides its samples most evenly, and returns whether there is one. */
    private boolean split(int region, int axis, double wide) {
        sorted.clear();
        for (int i = 0; i < samples.size; i += 2) {
            if (regionAt(samples.items[i], samples.items[i + 1]) == region) {
                sorted.add(samples.items[i + axis]);
            }
        }
        sorted.sort();
        int best = 0;
        for (int i = 1; i < sorted.size; i++) {
            if (sorted.items[i] - sorted.items[i - 1] > wide
                    && Math.abs(2 * i - sorted.size) < Math.abs(2 * best - sorted.size)) {
                best = i;
            }
        }
        if (best > 0) {
            System.arraycopy(bounds, 4 * region, bounds, 4 * count, 4);
            bounds[4 * count + axis] = ((double) sorted.items[best] + sorted.items[best - 1]) / 2;
            bounds[4 * region + 2 + axis] = bounds[4 * count + axis];
            count++;
        }
        return best > 0;
    }
}
