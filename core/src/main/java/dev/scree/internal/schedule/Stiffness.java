package dev.scree.internal.schedule;

import com.badlogic.gdx.utils.FloatArray;
import dev.scree.internal.Checks;
import dev.scree.internal.StateStream;
import dev.scree.internal.collision.Demands;
import dev.scree.internal.partition.Blocks;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.ContactPoints;

/**
 * Derives the contacts' angular frequency from the scene. Overlap goes as load over frequency squared, and cost as the
 * frequency, so it is the lowest that will do. Every demand is a ratio of the scene's own quantities, so units do not
 * matter, and wall-clock time never enters. The frequency moves in levels: level n is what n real-time substeps a frame
 * can carry.
 *
 * <p>The load sets the stiffness that springs relax to, and so the shape of a pile at rest. Speed may ask for a higher
 * one for the moment. A spring that stiffens keeps its force, so a passing bullet leaves a resting pile in peace.
 */
public final class Stiffness {
    static final int LOWEST_LEVEL = 7;
    static final int HIGHEST_LEVEL = 1024;
    static final double FREQUENCY_PER_LEVEL = SolverSettings.REALTIME_PHASE / SolverSettings.FRAME;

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

    public final LoadEstimate load = new LoadEstimate();

    /** Whether the scene asks for more than the highest level. */
    public boolean capped;

    /** The share of its usual length that the substep has been cut to. */
    public double stepShare = 1;

    private final SolverSettings settings;
    private final Bodies bodies;
    private final Blocks blocks;
    private final Yielding yielding;
    private final OverlapHistogram overlaps = new OverlapHistogram();
    private final Level lasting = new Level(20, 16);
    private final Level momentary = new Level(4, 4);

    /** The frequency that the measured overlap asks for. */
    private double measuredDemand;

    private double leastExcess = Double.POSITIVE_INFINITY;
    private int surveysInExcess;
    private int runsToSurvey;

    public Stiffness(SolverSettings settings, Bodies bodies, Blocks blocks) {
        this.settings = settings;
        this.bodies = bodies;
        this.blocks = blocks;
        yielding = new Yielding(bodies, blocks.active, settings.keptShare);
    }

    public double frequency() {
        return Math.max(lasting.level, momentary.level) * FREQUENCY_PER_LEVEL / stepShare;
    }

    /** The adaptive step of the shells. Returns whether it could be halved. Derived springs stiffen with it. */
    public boolean halveStep() {
        boolean possible = stepShare > LEAST_STEP_SHARE && frequency() < HIGHEST_LEVEL * FREQUENCY_PER_LEVEL;
        stepShare /= possible ? 2 : 1;
        return possible;
    }

    /** After a run in which nothing came too close. */
    public void growStep() {
        stepShare = Math.min(1, 1.1 * stepShare);
    }

    /** The share of its force that a spring keeps under a lasting overlap. */
    public double keptShare() {
        double ratio = settings.accurate ? 1 : lasting.level * FREQUENCY_PER_LEVEL / frequency();
        return settings.keptShare * ratio * ratio;
    }

    /** Near the period of the deepest pile's slowest mode over 2 pi, and long beside an impact. */
    public double relaxationTime() {
        double radians = Math.max(SHORTEST_RELAXATION, Math.min(load.layers, LONGEST_RELAXATION));
        return radians / (lasting.level * FREQUENCY_PER_LEVEL);
    }

    /**
     * As {@link #relaxationTime}, but shorter while speed has made the springs much stiffer. That bounds the energy that a
     * steady push stores in them.
     */
    public double hastenedTime() {
        return Math.min(relaxationTime(), LONGEST_RELAXATION / frequency());
    }

    /** The time by which a spring regains its force: as {@link #relaxationTime}, but no shorter than an ample spring's. */
    public double easingTime() {
        return relaxationTime() * Math.max(1, lasting.level * FREQUENCY_PER_LEVEL / ampleFrequency());
    }

    /** The size of grain for which the present frequency is just ample. The same pressure asks less of a larger one. */
    public double ampleSize() {
        return load.size() * ampleFrequency() / frequency();
    }

    /** Called once a run, after the springs are sized. Returns whether a press has overloaded them. */
    public boolean letYield() {
        return frequency() > ampleFrequency()
                && yielding.limit(ampleFrequency() * settings.overlapBudget * load.size(), ampleSize());
    }

    /** Called once a run, after the narrow phase, with the frequency that the joints ask for. */
    public void update(Demands demands, double forJoints) {
        boolean survey = --runsToSurvey < 0;
        if (survey || load.isInDoubt()) {
            load.measure(bodies);
        }
        if (survey) {
            runsToSurvey = SURVEY_RUNS - 1;
            weighOverlap(overlaps.ofLoads(blocks, keptShare()).percentile99() / settings.overlapBudget);
        }

        double forLoad = forLoad(demands.crushingLoad * load.gravity);
        measuredDemand = Math.min(measuredDemand, MOST_BOOST * Math.max(forLoad, LOWEST_LEVEL * FREQUENCY_PER_LEVEL));
        forLoad = Math.max(forLoad, measuredDemand);
        double forSpeed = Math.max(
                forJoints,
                settings.law.softness() * Math.max(demands.fastest, demands.crushingSpeed) / settings.impactBudget);
        capped = Math.max(forLoad, forSpeed) > HIGHEST_LEVEL * FREQUENCY_PER_LEVEL;
        // Springs that do not relax have only one stiffness.
        lasting.follow(settings.accurate ? Math.max(forLoad, forSpeed) : forLoad);
        momentary.follow(settings.accurate ? 0 : forSpeed);
    }

    /** Takes on the stiffness that the loaded springs have, so that a pile keeps its shape. Crowded ones are softer than the rest. */
    public void adopt() {
        FloatArray squares = new FloatArray();
        for (int list = 0; list < 2 * blocks.count(); list++) {
            ContactPoints points = list % 2 == 0 ? blocks.get(list / 2).pairs.inner : blocks.get(list / 2).pairs.border;
            for (int i = 0; i < points.count; i++) {
                if (points.stiffness[i] > 0) {
                    squares.add(points.moduli()[i] / points.mass[i]);
                }
            }
        }
        if (squares.notEmpty()) {
            squares.sort();
            measuredDemand = Math.sqrt(squares.get(squares.size * 4 / 5)) - FREQUENCY_PER_LEVEL / 2;
            lasting.follow(measuredDemand);
        }
        // A spring was sized for the mass that it met when it was first loaded, which is not saved.
        for (int list = 0; list < 2 * blocks.count(); list++) {
            ContactPoints points = list % 2 == 0 ? blocks.get(list / 2).pairs.inner : blocks.get(list / 2).pairs.border;
            for (int i = 0; i < points.count; i++) {
                if (points.stiffness[i] > 0 && !points.hasWidth && !settings.accurate) {
                    points.mass[i] = (float) (points.stiffness[i] / (frequency() * frequency()));
                }
            }
        }
    }

    public void transfer(StateStream stream) {
        load.transfer(stream);
        lasting.transfer(stream);
        momentary.transfer(stream);
        stepShare = Checks.within("the step's share", stream.value(stepShare), LEAST_STEP_SHARE / 2, 1);
        capped = stream.value(capped);
        measuredDemand = stream.value(measuredDemand);
        leastExcess = stream.value(leastExcess);
        surveysInExcess = stream.value(surveysInExcess);
        runsToSurvey = stream.value(runsToSurvey);
    }

    /** The frequency for the pile's pressure, for cohesion, and for a force over a mass and a size. */
    private double forLoad(double force) {
        double known = OVERLAP_PER_FORCE * Math.max(load.stickiness, force);
        return Math.sqrt(Math.max(OVERLAP_PER_LOAD * load.pressure, known) / settings.overlapBudget)
                * settings.law.softness();
    }

    /** Accurate springs follow their law, however stiff. */
    private double ampleFrequency() {
        return settings.accurate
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

        void transfer(StateStream stream) {
            level = Math.max(LOWEST_LEVEL, Math.min(HIGHEST_LEVEL, stream.value(level)));
            runsOfLowDemand = stream.value(runsOfLowDemand);
        }
    }
}
