package dev.scree.internal.partition;

import dev.scree.internal.Checks;
import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;

/** How a block was last stepped. A cluster's next schedule starts from those of its blocks. */
public final class BlockSchedule {
    /** The substeps a frame at which it was last stepped. */
    public int substeps = Tuning.FEWEST_SUBSTEPS;

    /** The number of substeps that it took in the last frame in which it was active. */
    public int taken;

    /** The time for which its next search prepares the geometry. */
    public double lookahead = Tuning.FRAME;

    /** The time by which it has been stepped since its last search. */
    public double elapsed;

    /** The share of its usual length that the substep has been cut to, because outlines came too close. */
    public double stepShare = 1;
    /** Whether its cluster had more fast impacts than it could resolve one by one. */
    public boolean springsOnly;

    /** The last frame in which one of its bodies moved, and whether its grains have been offered to the pages since. */
    public long lastMoved;

    public boolean paged;

    void reset() {
        substeps = Tuning.FEWEST_SUBSTEPS;
        taken = 0;
        lookahead = Tuning.FRAME;
        elapsed = 0;
        stepShare = 1;
        springsOnly = false;
        lastMoved = 0;
        paged = false;
    }

    /** Takes the more careful of each value. */
    void include(BlockSchedule other) {
        substeps = Math.max(substeps, other.substeps);
        taken = Math.max(taken, other.taken);
        lookahead = Math.min(lookahead, other.lookahead);
        elapsed = Math.max(elapsed, other.elapsed);
        stepShare = Math.min(stepShare, other.stepShare);
        springsOnly |= other.springsOnly;
        lastMoved = Math.max(lastMoved, other.lastMoved);
    }

    void transfer(StateStream stream) {
        lastMoved = stream.value(lastMoved);
        paged = stream.value(paged);
        springsOnly = stream.value(springsOnly);
        substeps = Checks.between("a block's substeps", stream.value(substeps), 1, Tuning.MOST_SUBSTEPS);
        taken = stream.value(taken);
        lookahead = Checks.within("a block's lookahead", stream.value(lookahead), 1e-9, Tuning.FRAME);
        elapsed = Checks.within("a block's elapsed time", stream.value(elapsed), 0, 1);
        stepShare = Checks.within("a block's share of the substep", stream.value(stepShare), 1e-3, 1);
    }
}
