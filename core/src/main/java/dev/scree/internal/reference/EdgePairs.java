package dev.scree.internal.reference;

import dev.scree.internal.simd.KernelSelector;
import java.util.Arrays;

/**
 * Finds the closest points of many pairs of edges, p + s u and q + t v with s and t from 0 to 1. The pairs lie in flat
 * arrays, and are worked in batches (after "Fast DEM collision checks on multicore nodes").
 */
public final class EdgePairs {
    public static final int BATCH = 8;
    private static final int ITERATIONS = 4;

    /** A batch has converged if no s or t could still move by more than this. */
    private static final double CONVERGED = 1e-7;

    /** Apart, so that only worlds that iterate pay for the warm-up. */
    public static final class Kernels {
        public static final KernelSelector<NewtonKernel> NEWTON =
                new KernelSelector<>(NewtonKernel.class, new NewtonKernel());

        private Kernels() {}
    }

    public int count;
    public double[] s = {};
    public double[] t = {};

    /** How many batches {@link #hybrid} has worked, and how many of them fell back to brute force. */
    public long batches;

    public long fallbacks;

    /** The scalar products of u, v and w = p - q, which are all that the distance depends on. */
    double[] uu = {};

    double[] uv = {};
    double[] vv = {};
    double[] uw = {};
    double[] vw = {};
    private double[] ww = {};

    /** Either edge may be a point. */
    public void add(double wx, double wy, double ux, double uy, double vx, double vy) {
        if (count == s.length) {
            grow(2 * count + 8 * BATCH);
        }
        uu[count] = ux * ux + uy * uy + Double.MIN_NORMAL;
        uv[count] = ux * vx + uy * vy;
        vv[count] = vx * vx + vy * vy + Double.MIN_NORMAL;
        uw[count] = ux * wx + uy * wy;
        vw[count] = vx * wx + vy * wy;
        ww[count++] = wx * wx + wy * wy;
    }

    public void bruteForce() {
        bruteForce(0, count);
    }

    /** A few Newton iterations, then brute force for each batch in which a pair has not converged. */
    public void hybrid() {
        Arrays.fill(s, 0, count, 0.5);
        Arrays.fill(t, 0, count, 0.5);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Kernels.NEWTON.get().iterate(this);
        }
        for (int from = 0; from < count; from += BATCH) {
            int to = Math.min(count, from + BATCH);
            batches++;
            if (!(finish(from, to) <= CONVERGED)) {
                fallbacks++;
                bruteForce(from, to);
            }
        }
    }

    /** The square of the distance at a pair's s and t. */
    public double squared(int pair) {
        return squared(pair, s[pair], t[pair]);
    }

    /** Puts s and t on their edges, and returns how far any could still move downhill. */
    private double finish(int from, int to) {
        double worst = 0;
        for (int i = from; i < to; i++) {
            s[i] = clamp(s[i]);
            t[i] = clamp(t[i]);
            worst = Math.max(worst, Math.abs(s[i] - clamp(s[i] - slopeS(i) / uu[i])));
            worst = Math.max(worst, Math.abs(t[i] - clamp(t[i] - slopeT(i) / vv[i])));
        }
        return worst;
    }

    /** Tries each end against the other edge, and the point where the lines cross. */
    private void bruteForce(int from, int to) {
        for (int i = from; i < to; i++) {
            s[i] = 0;
            t[i] = clamp(vw[i] / vv[i]);
            double least = squared(i);
            least = consider(i, 1, clamp((vw[i] + uv[i]) / vv[i]), least);
            least = consider(i, clamp(-uw[i] / uu[i]), 0, least);
            least = consider(i, clamp((uv[i] - uw[i]) / uu[i]), 1, least);
            double inverse = 1 / (uu[i] * vv[i] - uv[i] * uv[i]);
            double crossS = inverse * (uv[i] * vw[i] - vv[i] * uw[i]);
            double crossT = inverse * (uu[i] * vw[i] - uv[i] * uw[i]);
            if (crossS > 0 && crossS < 1 && crossT > 0 && crossT < 1) {
                consider(i, crossS, crossT, least);
            }
        }
    }

    private double consider(int i, double atS, double atT, double least) {
        double squared = squared(i, atS, atT);
        if (squared >= least) {
            return least;
        }
        s[i] = atS;
        t[i] = atT;
        return squared;
    }

    private double squared(int i, double atS, double atT) {
        return ww[i] + atS * (2 * uw[i] + atS * uu[i] - 2 * atT * uv[i]) + atT * (atT * vv[i] - 2 * vw[i]);
    }

    double slopeS(int i) {
        return uw[i] + s[i] * uu[i] - t[i] * uv[i];
    }

    double slopeT(int i) {
        return t[i] * vv[i] - s[i] * uv[i] - vw[i];
    }

    static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }

    private void grow(int capacity) {
        s = new double[capacity];
        t = new double[capacity];
        uu = Arrays.copyOf(uu, capacity);
        uv = Arrays.copyOf(uv, capacity);
        vv = Arrays.copyOf(vv, capacity);
        uw = Arrays.copyOf(uw, capacity);
        vw = Arrays.copyOf(vw, capacity);
        ww = Arrays.copyOf(ww, capacity);
    }
}
