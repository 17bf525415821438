package dev.scree.internal.narrowphase;

import java.util.Arrays;

/**
 * Finds the closest points of many pairs of edges, p + s u and q + t v with s and t from 0 to 1. The pairs lie in flat
 * arrays, and are worked in batches (after "Fast DEM collision checks on multicore nodes").
 */
public final class EdgePairs {
    public static final int BATCH = 8;
    private static final int ITERATIONS = 4;

    /** The penalty on leaving an edge, and what keeps the Hessian of parallel edges regular; both times |u|^2 + |v|^2. */
    private static final double PENALTY = 1e9;

    private static final double REGULARISER = 1e-10;

    /** A batch has converged if no s or t could still move by more than this. */
    private static final double CONVERGED = 1e-7;

    public int count;
    public double[] s = {};
    public double[] t = {};

    /** How many batches {@link #hybrid} has worked, and how many of them fell back to brute force. */
    public long batches;

    public long fallbacks;

    /** The scalar products of u, v and w = p - q, which are all that the distance depends on. */
    private double[] uu = {};

    private double[] uv = {};
    private double[] vv = {};
    private double[] uw = {};
    private double[] vw = {};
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
            iterate();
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

    /** One Newton step on |w + s u - t v|^2 / 2, plus the penalty on the square of how far s and t are out of bounds. */
    private void iterate() {
        for (int i = 0; i < count; i++) {
            double scale = uu[i] + vv[i];
            double outS = s[i] - clamp(s[i]);
            double outT = t[i] - clamp(t[i]);
            double slopeS = slopeS(i) + PENALTY * scale * outS;
            double slopeT = slopeT(i) + PENALTY * scale * outT;
            double curveS = uu[i] + scale * (outS == 0 ? REGULARISER : PENALTY);
            double curveT = vv[i] + scale * (outT == 0 ? REGULARISER : PENALTY);
            double inverse = 1 / (curveS * curveT - uv[i] * uv[i]);
            s[i] -= inverse * (curveT * slopeS + uv[i] * slopeT);
            t[i] -= inverse * (curveS * slopeT + uv[i] * slopeS);
        }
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

    private double slopeS(int i) {
        return uw[i] + s[i] * uu[i] - t[i] * uv[i];
    }

    private double slopeT(int i) {
        return t[i] * vv[i] - s[i] * uv[i] - vw[i];
    }

    private static double clamp(double share) {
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
