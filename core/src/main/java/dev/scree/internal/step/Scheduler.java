package dev.scree.internal.step;

import dev.scree.internal.Tuning;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.partition.BlockSchedule;

/** Divides one cluster's frame into runs of equal substeps. Each step has its own way to plan a run. */
public abstract class Scheduler {
    /** The shortest substep that a cluster takes, in seconds. */
    public static final double SHORTEST_STEP = Tuning.FRAME / Tuning.MOST_SUBSTEPS;

    /** What the cluster needs, as of its last search. */
    public final RateHistogram needs = new RateHistogram();

    /** The substep, in seconds. */
    public double step = Tuning.FRAME / Tuning.FEWEST_SUBSTEPS;
    /** The number of substeps in this run. */
    public int steps;
    /** The time for which the next search prepares the geometry. */
    public double lookahead;

    protected final ActiveBlocks blocks;
    /** The substeps a frame. */
    protected int substeps;

    private int stepsLeft;
    private double left;

    protected Scheduler(ActiveBlocks blocks) {
        this.blocks = blocks;
    }

    /** Begins the frame of the cluster that the active blocks make, or a slice of it that lasts so long. */
    public void beginFrame(double duration) {
        left = duration;
        substeps = 1;
        lookahead = Tuning.FRAME;
        for (int place = 0; place < blocks.count(); place++) {
            BlockSchedule schedule = blocks.get(place).schedule;
            substeps = Math.max(substeps, schedule.substeps);
            lookahead = Math.min(lookahead, schedule.lookahead);
            schedule.taken = 0;
        }
    }

    /** The time that is left of the frame. */
    public double left() {
        return left;
    }

    /** Takes note that so many substeps of the run were taken. */
    public void advance(int done) {
        assert done > 0 && done <= steps && steps <= stepsLeft : "a run must end within its frame";
        left = step * (stepsLeft - done);
        for (int place = 0; place < blocks.count(); place++) {
            BlockSchedule schedule = blocks.get(place).schedule;
            schedule.substeps = substeps;
            schedule.lookahead = Math.min(Tuning.FRAME, lookahead);
            schedule.taken += done;
        }
    }

    /** The time for which a new box should hold its body. */
    double boxLife(long frame) {
        if (lookahead >= Tuning.FRAME) {
            // All boxes run out in the same frame, so that the frames in between need no sweep.
            return Tuning.FRAME * (Tuning.BOX_LIFE - frame % Tuning.BOX_LIFE);
        }
        return Math.min(Tuning.FRAME, Math.max(Tuning.BOX_LIFE * lookahead, 16 * step));
    }

    /**
     * The fewest substeps a frame that may follow the last ones. With joints the substep grows gradually, because a joint's force holds a
     * correction that is sized for the last substep, and a longer one would make a chain ring.
     */
    protected int gradualSubsteps(boolean joints) {
        double growth = Math.min(2, 1 + substeps * lookahead / (Tuning.FRAME * Tuning.JOINT_SETTLING));
        return joints ? (int) (substeps / growth) : 0;
    }

    /** Divides the rest of the frame at so many substeps a frame. */
    protected void setSubstep(int perFrame) {
        stepsLeft = count(left * perFrame / Tuning.FRAME);
        step = left / stepsLeft;
    }

    /** Divides those substeps into runs of about equal length, and of at most the given one. */
    protected void setRunLength(int longest) {
        steps = count((double) stepsLeft / count((double) stepsLeft / longest));
    }

    /** Rounds up, forgiving a rounding error. */
    protected static int count(double value) {
        return Math.max(1, (int) Math.ceil(value - 1e-6));
    }
}
