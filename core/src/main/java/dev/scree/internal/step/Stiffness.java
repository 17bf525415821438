package dev.scree.internal.step;

import dev.scree.internal.Checks;
import dev.scree.internal.Tape;
import dev.scree.internal.contact.Blocks;
import dev.scree.internal.contact.Demands;
import dev.scree.internal.contact.Yielding;
import dev.scree.internal.state.Bodies;

/**
 * Derives the contacts' angular frequency from the scene. Overlap goes as load over frequency squared, and cost as the
 * frequency, so it is the lowest that will do. Every demand is a ratio of the scene's own quantities, so units do not
 * matter, and wall-clock time never enters. The frequency moves in levels: level n is what n real-time substeps a frame
 * can carry.
 *
 * <p>The load sets the stiffness that springs relax to, and so the shape of a pile at rest. Speed may ask for a higher
 * one for the moment. A spring that stiffens keeps its force, so a passing bullet leaves a resting pile in peace.
 */
final class Stiffness {
    static final int LOWEST_LEVEL = 7;
    static final int HIGHEST_LEVEL = 1024;
    static final double FREQUENCY_PER_LEVEL = Method.REALTIME_PHASE / Solver.FRAME;

    /** The 99th-percentile overlap in a pile of polygons, over pressure / frequency^2. Measured. */
    private static final double OVERLAP_PER_LOAD = 10.5;

    /** The same for a force that is known and not shared by chance: cohesion, or one heavy body's weight. */
    private static final double OVERLAP_PER_FORCE = 2;

    /** Limits of the relaxation time, in radians of a contact's oscillation. */
    private static final double SHORTEST_RELAXATION = 55;

    private static final double LONGEST_RELAXATION = 200;

    /** The load and the overlap are measured once in this many runs. */
    private static final int SURVEY_RUNS = 16;

    /** Surveys in a row that must find too much overlap. The pressure wave of a collapse passes in fewer. */
    private static final int PATIENCE = 8;

    /** Measured overlap raises the frequency this many times at most. No stiffness helps a box that is too full. */
    private static final double MOST_BOOST = 6;

    /** A frequency this many times what the grains' weight asks for is ample. Stiffer springs store energy out of all measure. */
    private static final double AMPLE = 2;

    private static final double LEAST_STEP_SHARE = 1 / 64.0;

    final Load load = new Load();

    /** Whether the scene asks for more than the highest level. */
    boolean capped;

    /** The share of its usual length that the substep has been cut to. */
    double stepShare = 1;

    private final Method method;
    private final Bodies bodies;
    private final Blocks blocks;
    private final Yielding yielding;
    private final Level lasting = new Level(20, 16);
    private final Level momentary = new Level(4, 4);

    /** The frequency that the measured overlap asks for. */
    private double measuredDemand;

    private double leastExcess = Double.POSITIVE_INFINITY;
    private int surveysInExcess;
    private int runsToSurvey;

    Stiffness(Method method, Bodies bodies, Blocks blocks) {
        this.method = method;
        this.bodies = bodies;
        this.blocks = blocks;
        yielding = new Yielding(bodies, blocks.activity, method.keptShare);
    }

    double frequency() {
        return Math.max(lasting.level, momentary.level) * FREQUENCY_PER_LEVEL / stepShare;
    }

    /** The adaptive step of the shells. Returns whether it could be halved. Derived springs stiffen with it. */
    boolean halveStep() {
        boolean possible = stepShare > LEAST_STEP_SHARE && frequency() < HIGHEST_LEVEL * FREQUENCY_PER_LEVEL;
        stepShare /= possible ? 2 : 1;
        return possible;
    }

    /** After a run in which nothing came too close. */
    void growStep() {
        stepShare = Math.min(1, 1.1 * stepShare);
    }

    /** The share of its force that a spring keeps under a lasting overlap. */
    double keptShare() {
        double ratio = method.accurate ? 1 : lasting.level * FREQUENCY_PER_LEVEL / frequency();
        return method.keptShare * ratio * ratio;
    }

    /** Near the period of the deepest pile's slowest mode over 2 pi, and long beside an impact. */
    double relaxationTime() {
        double radians = Math.max(SHORTEST_RELAXATION, Math.min(load.layers, LONGEST_RELAXATION));
        return radians / (lasting.level * FREQUENCY_PER_LEVEL);
    }

    /**
     * As {@link #relaxationTime}, but shorter while speed has made the springs much stiffer. That bounds the energy that a
     * steady push stores in them.
     */
    double hastenedTime() {
        return Math.min(relaxationTime(), LONGEST_RELAXATION / frequency());
    }

    /** The time by which a spring regains its force: as {@link #relaxationTime}, but no shorter than an ample spring's. */
    double easingTime() {
        return relaxationTime() * Math.max(1, lasting.level * FREQUENCY_PER_LEVEL / ampleFrequency());
    }

    /** The size of grain for which the present frequency is just ample. The same pressure asks less of a larger one. */
    double ampleSize() {
        return load.size() * ampleFrequency() / frequency();
    }

    /** Called once a run, after the springs are sized. Returns whether a press has overloaded them. */
    boolean letYield() {
        return frequency() > ampleFrequency()
                && yielding.limit(ampleFrequency() * method.overlapBudget * load.size(), ampleSize());
    }

    /** Called once a run, after the narrow phase, with the frequency that the joints ask for. */
    void update(double forJoints) {
        boolean survey = --runsToSurvey < 0;
        if (survey || load.isInDoubt()) {
            load.measure(bodies);
        }
        if (survey) {
            runsToSurvey = SURVEY_RUNS - 1;
            weighOverlap(blocks.squeezes(keptShare()).percentile99() / method.overlapBudget);
        }
        Demands demands = blocks.demands();
        double forLoad = forLoad(demands.crushingLoad * load.gravity);
        measuredDemand = Math.min(measuredDemand, MOST_BOOST * Math.max(forLoad, LOWEST_LEVEL * FREQUENCY_PER_LEVEL));
        forLoad = Math.max(forLoad, measuredDemand);
        double forSpeed = Math.max(
                forJoints, method.softness() * Math.max(demands.fastest, demands.crushingSpeed) / method.impactBudget);
        capped = Math.max(forLoad, forSpeed) > HIGHEST_LEVEL * FREQUENCY_PER_LEVEL;
        // Springs that do not relax have only one stiffness.
        lasting.follow(method.accurate ? Math.max(forLoad, forSpeed) : forLoad);
        momentary.follow(method.accurate ? 0 : forSpeed);
    }

    void transfer(Tape tape) {
        load.transfer(tape);
        lasting.transfer(tape);
        momentary.transfer(tape);
        stepShare = Checks.within("the step's share", tape.value(stepShare), LEAST_STEP_SHARE / 2, 1);
        capped = tape.value(capped);
        measuredDemand = tape.value(measuredDemand);
        leastExcess = tape.value(leastExcess);
        surveysInExcess = tape.value(surveysInExcess);
        runsToSurvey = tape.value(runsToSurvey);
    }

    /** The frequency for the pile's pressure, for cohesion, and for a force over a mass and a size. */
    private double forLoad(double force) {
        double known = OVERLAP_PER_FORCE * Math.max(load.stickiness, force);
        return Math.sqrt(Math.max(OVERLAP_PER_LOAD * load.pressure, known) / method.overlapBudget) * method.softness();
    }

    /** Accurate springs follow their law, however stiff. */
    private double ampleFrequency() {
        return method.accurate
                ? Double.POSITIVE_INFINITY
                : AMPLE * Math.max(forLoad(0), LOWEST_LEVEL * FREQUENCY_PER_LEVEL);
    }

    /** {@code excess} is the overlap over its budget. */
    private void weighOverlap(double excess) {
        if (excess > 1.08) {
            leastExcess = Math.min(leastExcess, excess);
            if (++surveysInExcess < PATIENCE && leastExcess < 5) {
                return;
            }
            measuredDemand = lasting.level * FREQUENCY_PER_LEVEL * Math.sqrt(Math.min(2, leastExcess));
        } else if (excess < 0.5) {
            measuredDemand *= 0.85;
        }
        surveysInExcess = 0;
        leastExcess = Double.POSITIVE_INFINITY;
    }

    /** Rises at once, and falls by steps when the demand has stayed clearly lower for a while. */
    private static final class Level {
        int level = LOWEST_LEVEL;

        private final int holdRuns;
        private final int fallDivisor;
        private int runsOfLowDemand;

        Level(int holdRuns, int fallDivisor) {
            this.holdRuns = holdRuns;
            this.fallDivisor = fallDivisor;
        }

        void follow(double frequency) {
            int wanted =
                    (int) Math.max(LOWEST_LEVEL, Math.min(HIGHEST_LEVEL, Math.ceil(frequency / FREQUENCY_PER_LEVEL)));
            if (wanted >= level) {
                level = wanted;
                runsOfLowDemand = 0;
            } else if (runsOfLowDemand > holdRuns) {
                level = Math.max(wanted, level - 1 - level / fallDivisor);
            } else {
                runsOfLowDemand = wanted < 0.88 * level ? runsOfLowDemand + 1 : 0;
            }
        }

        void transfer(Tape tape) {
            level = Math.max(LOWEST_LEVEL, Math.min(HIGHEST_LEVEL, tape.value(level)));
            runsOfLowDemand = tape.value(runsOfLowDemand);
        }
    }
}
