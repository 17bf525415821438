package dev.scree.internal.integrate;

import java.util.Arrays;

/**
 * Gear's predictor-corrector for second-order equations, of order 2 to 5. Order 2 is velocity Verlet.
 *
 * <p>{@code derivatives[k][i]} is the k-th time derivative of coordinate i. The terms are not scaled by the step, so the
 * step may change at any time.
 */
public final class Gear {
    /** Gear's coefficients for forces that depend on velocity, by order. */
    private static final double[][] CORRECTOR = {
        {0, 1, 1},
        {1 / 6.0, 5 / 6.0, 1, 1 / 3.0},
        {19 / 90.0, 3 / 4.0, 1, 1 / 2.0, 1 / 12.0},
        {3 / 16.0, 251 / 360.0, 1, 11 / 18.0, 1 / 6.0, 1 / 60.0}
    };

    /** By order, the largest k h^2 / m of a spring alone, and c h / m of a dashpot alone, that are stable. */
    private static final double[] SPRING_LIMIT = {4, 2.4, 1.05, 0.55};

    private static final double[] DASHPOT_LIMIT = {1, 0.52, 0.29, 0.16};

    public final int order;

    private final boolean meanMotion;
    private final double[] taylor;
    private final double[] gain;

    /**
     * With {@code meanMotion}, which is for order 2 alone, a body's motion in a substep is how far it moves. That allows twice the dashpot, and
     * adds up to the true overlap between refreshes. Otherwise it is the velocity times the substep, which keeps the order.
     */
    public Gear(int order, boolean meanMotion) {
        this.meanMotion = meanMotion;
        this.order = order;
        taylor = new double[order + 1];
        gain = new double[order + 1];
    }

    public double springLimit() {
        return SPRING_LIMIT[order - 2];
    }

    /** The substep, in seconds. */
    public double step() {
        return taylor[1];
    }

    public double dashpotLimit() {
        return DASHPOT_LIMIT[order - 2];
    }

    /** The highest rate of damping, per second, that is safe at the present step. */
    public double strongestDamping() {
        return dashpotLimit() / (4 * taylor[1]);
    }

    /** The share of an error in speed that a joint can make up in one substep. */
    public double speedShare() {
        return meanMotion ? 1 : dashpotLimit() / 2;
    }

    public void setStep(double step) {
        taylor[0] = 1;
        for (int k = 1; k <= order; k++) {
            taylor[k] = taylor[k - 1] * step / k;
        }
        for (int k = 0; k <= order; k++) {
            gain[k] = CORRECTOR[order - 2][k] * taylor[2] / taylor[k];
        }
    }

    /** To be called when the step grows. The higher terms were fitted to the short step, and the long one would magnify them. */
    public void dropHigherTerms(double[][] derivatives, int from, int to) {
        for (int k = 3; k <= order; k++) {
            Arrays.fill(derivatives[k], from, to, 0);
        }
    }

    /** Predicts, and writes each coordinate's motion. Returns whether all of that is finite. */
    public boolean predict(double[][] derivatives, float[] motion, int from, int to) {
        double half = meanMotion ? taylor[2] : 0;
        double[] acceleration = derivatives[2];
        double[] velocity = derivatives[1];
        boolean finite = true;
        for (int i = from; i < to; i++) {
            motion[i] = (float) (taylor[1] * velocity[i] + half * acceleration[i]);
            finite &= Float.isFinite(motion[i]);
        }
        predict(derivatives, from, to);
        return finite;
    }

    /** Moves every term one step along its Taylor series. */
    public void predict(double[][] derivatives, int from, int to) {
        for (int k = 0; k < order; k++) {
            for (int higher = k + 1; higher <= order; higher++) {
                addScaled(derivatives[k], derivatives[higher], taylor[higher - k], from, to);
            }
        }
    }

    /** Corrects every term by its share of the {@code error}: the true acceleration less the predicted one. */
    public void correct(double[][] derivatives, double[] error, int from, int to) {
        for (int k = order == 2 ? 1 : 0; k <= order; k++) {
            addScaled(derivatives[k], error, gain[k], from, to);
        }
    }

    private static void addScaled(double[] sum, double[] term, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += factor * term[i];
        }
    }
}
