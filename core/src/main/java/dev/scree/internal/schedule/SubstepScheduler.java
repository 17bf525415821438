package dev.scree.internal.schedule;

import dev.scree.internal.StateStream;
import dev.scree.internal.collision.Demands;

/**
 * Divides a frame into runs of equal substeps, and says how often the contacts are looked for. The stiffness may change
 * between runs. Boxes are swept over one run, so a fast pair is known before the run in which it meets.
 */
public final class SubstepScheduler {
    /** A run lasts at most this many radians of a contact's oscillation. */
    private static final double RUN_PHASE = 16;

    /** Between two searches, the fastest pair and the mean pair move by at most these shares of their size. */
    private static final double FASTEST_TRAVEL = 0.5;

    private static final double MEAN_TRAVEL = 0.04;

    /** The substep, and the number of them in this run. */
    public double step = SolverSettings.FRAME / Stiffness.LOWEST_LEVEL;

    public int steps;

    /** The longest that a run can be at the present stiffness. */
    public double span = SolverSettings.FRAME;

    /** The time for which the next search prepares the geometry. */
    public double lookahead = SolverSettings.FRAME;

    private final boolean searchAlways;

    /** The time for which the last search's geometry is good. */
    private double validity;

    public SubstepScheduler(boolean searchAlways) {
        this.searchAlways = searchAlways;
    }

    /** Plans the next run, and returns what will then be left of the frame. */
    public double plan(double left, double frequency, double phase) {
        int stepsLeft = count(left * frequency / phase);
        int runs = count(left * frequency / RUN_PHASE);
        step = left / stepsLeft;
        steps = count((double) stepsLeft / runs);
        span = SolverSettings.FRAME / count(SolverSettings.FRAME * frequency / RUN_PHASE);
        return step * (stepsLeft - steps);
    }

    /** Takes in the speeds that a search has just found. */
    public void observe(Demands demands, int pairs) {
        double meanSpeed = demands.summedSpeed / Math.max(1, pairs);
        double wanted = Math.min(span, Math.min(FASTEST_TRAVEL / demands.fastest, MEAN_TRAVEL / meanSpeed));
        validity = Math.min(lookahead, wanted);
        lookahead = searchAlways ? step : Math.max(step, wanted);
    }

    /** The substeps until the next search, evened out over the {@code left} ones of this run. */
    public int stepsToSearch(int left) {
        if (searchAlways) {
            return 1;
        }
        int longest = Math.max(1, (int) (validity / step + 1e-6));
        return count((double) left / count((double) left / longest));
    }

    public void transfer(StateStream stream) {
        step = stream.value(step);
        span = stream.value(span);
        lookahead = stream.value(lookahead);
    }

    /** Rounds up, forgiving a rounding error. */
    private static int count(double value) {
        return Math.max(1, (int) Math.ceil(value - 1e-6));
    }
}
