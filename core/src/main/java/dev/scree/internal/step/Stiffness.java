package dev.scree.internal.step;

import dev.scree.internal.contact.Blocks;
import dev.scree.internal.state.Bodies;

/**
 * Derives the contacts' angular frequency from the scene. Overlap goes as load over frequency squared, and cost as the
 * frequency, so it is the lowest that meets three demands: the {@link Load}, the fastest pair, and the overlap actually
 * measured. Each is a ratio of the scene's own quantities, so units do not matter, and wall-clock time never enters.
 *
 * <p>The frequency moves in levels: level n is what n real-time substeps a frame can carry. It rises at once, and falls
 * slowly, so that a resting pile is left in peace.
 */
final class Stiffness {
    static final int LOWEST_LEVEL = 8;
    static final int HIGHEST_LEVEL = 1024;
    static final double FREQUENCY_PER_LEVEL = Method.REALTIME_PHASE / Solver.FRAME;

    /** The 99th-percentile overlap in a pile of polygons, over pressure / frequency^2. Measured. */
    private static final double OVERLAP_PER_LOAD = 10.5;

    /** Limits of the relaxation time, in radians of a contact's oscillation. */
    private static final double SHORTEST_RELAXATION = 50;

    private static final double LONGEST_RELAXATION = 200;

    /** The load and the overlap are measured once in this many runs. */
    private static final int SURVEY_RUNS = 16;

    /** Surveys in a row that must find too much overlap. The pressure wave of a collapse passes in fewer. */
    private static final int PATIENCE = 8;

    /** Runs for which the demand must stay low before the level falls. */
    private static final int HOLD_RUNS = 20;

    /** Whether the scene asks for more than the highest level. */
    boolean capped;

    int level = LOWEST_LEVEL;
    final Load load = new Load();

    private final Method method;
    private final Bodies bodies;
    private final Blocks blocks;

    /** The frequency that the measured overlap asks for. */
    private double measuredDemand;

    private double leastExcess = Double.POSITIVE_INFINITY;
    private int surveysInExcess;
    private int runsToSurvey;
    private int runsOfLowDemand;
    private boolean falling;

    Stiffness(Method method, Bodies bodies, Blocks blocks) {
        this.method = method;
        this.bodies = bodies;
        this.blocks = blocks;
    }

    double frequency() {
        return level * FREQUENCY_PER_LEVEL;
    }

    /** Near the period of the deepest pile's slowest mode over 2 pi, and long beside an impact. */
    double relaxationTime() {
        return Math.max(SHORTEST_RELAXATION, Math.min(load.layers, LONGEST_RELAXATION)) / frequency();
    }

    /** Called once a run, after the narrow phase. */
    void update(double gravityX, double gravityY) {
        boolean survey = --runsToSurvey < 0;
        if (survey || load.isInDoubt()) {
            load.measure(bodies, gravityX, gravityY);
        }
        if (survey) {
            runsToSurvey = SURVEY_RUNS - 1;
            weighOverlap(blocks.overlaps().percentile99() / method.overlapBudget);
        }
        double loadDemand = Math.sqrt(OVERLAP_PER_LOAD * load.pressure / method.overlapBudget);
        double demand = Math.max(Math.max(loadDemand, measuredDemand), blocks.fastest() / method.impactBudget);
        double wanted = Math.ceil(demand / FREQUENCY_PER_LEVEL);
        capped = wanted > HIGHEST_LEVEL;
        follow((int) Math.max(LOWEST_LEVEL, Math.min(HIGHEST_LEVEL, wanted)));
    }

    /** {@code excess} is the overlap over its budget. */
    private void weighOverlap(double excess) {
        if (excess > 1.08) {
            leastExcess = Math.min(leastExcess, excess);
            if (++surveysInExcess < PATIENCE && excess < 4) {
                return;
            }
            measuredDemand = frequency() * Math.sqrt(Math.min(2, surveysInExcess < PATIENCE ? excess : leastExcess));
        } else if (excess < 0.5) {
            measuredDemand *= 0.85;
        }
        surveysInExcess = 0;
        leastExcess = Double.POSITIVE_INFINITY;
    }

    private void follow(int wanted) {
        if (wanted >= level) {
            level = wanted;
            falling = false;
            runsOfLowDemand = 0;
        } else if (falling) {
            level = Math.max(wanted, level - 1 - level / 16);
        } else {
            runsOfLowDemand = wanted < 0.88 * level ? runsOfLowDemand + 1 : 0;
            falling = runsOfLowDemand > HOLD_RUNS;
        }
    }
}
