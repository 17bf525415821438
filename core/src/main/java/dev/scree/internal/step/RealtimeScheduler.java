package dev.scree.internal.step;

import dev.scree.internal.Tuning;
import dev.scree.internal.partition.ActiveBlocks;

/** A run begins with a search for contacts, and its substep is the one that serves what that search has found at the least cost. */
final class RealtimeScheduler extends Scheduler {
    /** A pair that needs more substeps a second than this is subcycled. */
    float bulkRate;

    RealtimeScheduler(ActiveBlocks blocks) {
        super(blocks);
    }

    /** The time between searches for pairs of this mean speed, in sizes a second. */
    static double searchInterval(double meanSpeed) {
        return meanSpeed * Tuning.FRAME > Tuning.MEAN_TRAVEL ? Tuning.MEAN_TRAVEL / meanSpeed : Tuning.FRAME;
    }

    /** Plans the next run, for pairs whose mean speed is so many sizes a second. */
    void plan(double meanSpeed, boolean joints) {
        int wanted = needs.cheapest();
        int fewest = fewestSubsteps(joints);
        if (2 * wanted < substeps) {
            // A stiff pair must not pass to the subcycler within a long substep, for its force is not yet known
            // exactly.
            fewest = Math.max(fewest, joints ? substeps / 2 : Math.min(substeps, needs.sufficient()));
        }
        boolean handsOver = !joints && fewest > 2 * wanted;
        int taken = Math.min(Tuning.MOST_SUBSTEPS, Math.max(wanted, fewest));
        substeps = handsOver ? wanted : taken;
        setSubstep(taken);
        bulkRate = (float) (1.0001 * Math.max(substeps / Tuning.FRAME, handsOver ? 0 : 1 / step));

        double interval = searchInterval(meanSpeed);
        setRunLength(handsOver ? 1 : Math.max(1, (int) (Math.min(lookahead, interval) / step + 1e-6)));
        lookahead = Math.max(interval, Math.min(2 * Tuning.FRAME / substeps, Tuning.FRAME / Tuning.FEWEST_SUBSTEPS));
    }

    @Override
    public void advance(int done) {
        super.advance(done);
        for (int place = 0; place < blocks.count(); place++) {
            blocks.get(place).schedule.elapsed += done * step;
        }
    }
}
