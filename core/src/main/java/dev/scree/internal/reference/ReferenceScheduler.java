package dev.scree.internal.reference;

import dev.scree.internal.Tuning;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.step.Scheduler;

/** A cluster takes the substep that its stiffest contact needs. A run lasts until a search within it finds that this no longer suits. */
final class ReferenceScheduler extends Scheduler {
    /** Whether the substep is much longer than that of the last run. */
    boolean hasGrown;

    private final int longestStride;
    /** The share of its usual length that the substep has been cut to, because outlines came too close. */
    private double stepShare;

    private boolean halved;

    /** The most substeps a frame that the cluster may take. */
    int most = Tuning.MOST_SUBSTEPS;

    private final boolean budgeted;

    /** At most {@code longestStride} substeps share one search. */
    ReferenceScheduler(ActiveBlocks blocks, int longestStride, boolean budgeted) {
        super(blocks);
        this.budgeted = budgeted;
        this.longestStride = longestStride;
    }

    @Override
    public void beginFrame(double duration) {
        super.beginFrame(duration);
        halved = false;
        stepShare = 1;
        most = budgeted
                ? Tuning.MOST_SEARCHED_SUBSTEPS * Math.max(1, Tuning.FEWEST_BODIES / Math.max(1, blocks.bodies()))
                : Tuning.MOST_SUBSTEPS;
        for (int place = 0; place < blocks.count(); place++) {
            stepShare = Math.min(stepShare, blocks.get(place).schedule.stepShare);
        }
    }

    /** Plans the next run. The substep at most doubles. */
    void plan(boolean joints) {
        int fewest = Math.max(
                Math.max(count(Tuning.FRAME / lookahead), gradualSubsteps(joints)),
                2 * wanted() < substeps ? substeps / 2 : 0);
        int taken = Math.min(most, Math.max(wanted(), fewest));
        hasGrown = 3 * taken < 2 * substeps;
        substeps = taken;
        setSubstep(taken);
        setRunLength(Integer.MAX_VALUE);
        lookahead = (3 + longestStride) * step;
    }

    /** The substeps until the next search, if the fastest pair moves so many sizes a second. */
    int stride(double fastest) {
        return (int) Math.max(1, Math.min(longestStride, Tuning.AREA_SEARCH_TRAVEL / (fastest * step)));
    }

    /** After a search within a run: whether the substep no longer suits. */
    boolean isOutdated(boolean tooClose) {
        if (tooClose && stepShare > Tuning.LEAST_STEP_SHARE) {
            stepShare /= 2;
            halved = true;
        }
        return wanted() > substeps || 2 * wanted() < substeps;
    }

    @Override
    public void advance(int done) {
        super.advance(done);
        double share = left() > 0 || halved ? stepShare : Math.min(1, 1.1 * stepShare);
        for (int place = 0; place < blocks.count(); place++) {
            blocks.get(place).schedule.stepShare = share;
        }
    }

    /** Whether the contacts ask for more substeps than the budget allows. */
    boolean isStarved() {
        return budgeted && needs.sufficient() > most;
    }

    private int wanted() {
        return Math.min(most, count(needs.sufficient() / stepShare));
    }
}
