package dev.scree.internal.step;

import dev.scree.internal.Tape;
import dev.scree.internal.contact.Blocks;
import dev.scree.internal.contact.Demands;

/**
 * Divides a frame into runs of equal substeps, and says how often the contacts are looked for. The stiffness may change
 * between runs. Boxes are swept over one run, so a fast pair is known before the run in which it meets.
 */
final class Pace {
    /** A run lasts at most this many radians of a contact's oscillation. */
    private static final double RUN_PHASE = 16;

    /** Between two searches, the fastest pair and the mean pair move by at most these shares of their size. */
    private static final double FASTEST_TRAVEL = 0.5;

    private static final double MEAN_TRAVEL = 0.04;

    /** The substep, and the number of them in this run. */
    double step = Solver.FRAME / Stiffness.LOWEST_LEVEL;

    int steps;

    /** The longest that a run can be at the present stiffness. */
    double span = Solver.FRAME;

    /** The time for which the next search prepares the geometry. */
    double lookahead = Solver.FRAME;

    private final boolean searchAlways;

    /** The time for which the last search's geometry is good. */
    private double validity;

    Pace(boolean searchAlways) {
        this.searchAlways = searchAlways;
    }

    /** Plans the next run, and returns what will then be left of the frame. */
    double plan(double left, double frequency, double phase) {
        int stepsLeft = count(left * frequency / phase);
        int runs = count(left * frequency / RUN_PHASE);
        step = left / stepsLeft;
        steps = count((double) stepsLeft / runs);
        span = Solver.FRAME / count(Solver.FRAME * frequency / RUN_PHASE);
        return step * (stepsLeft - steps);
    }

    /** Takes in the speeds that a search has just found. */
    void observe(Blocks blocks) {
        Demands demands = blocks.demands();
        double meanSpeed = demands.summedSpeed / Math.max(1, blocks.activePairCount());
        double wanted = Math.min(span, Math.min(FASTEST_TRAVEL / demands.fastest, MEAN_TRAVEL / meanSpeed));
        validity = Math.min(lookahead, wanted);
        lookahead = searchAlways ? step : Math.max(step, wanted);
    }

    /** The substeps until the next search, evened out over the {@code left} ones of this run. */
    int stepsToSearch(int left) {
        if (searchAlways) {
            return 1;
        }
        int longest = Math.max(1, (int) (validity / step + 1e-6));
        return count((double) left / count((double) left / longest));
    }

    void transfer(Tape tape) {
        step = tape.value(step);
        span = tape.value(span);
        lookahead = tape.value(lookahead);
    }

    /** Rounds up, forgiving a rounding error. */
    private static int count(double value) {
        return Math.max(1, (int) Math.ceil(value - 1e-6));
    }
}
