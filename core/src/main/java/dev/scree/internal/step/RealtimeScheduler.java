package dev.scree.internal.step;

import dev.scree.internal.Tuning;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.partition.BlockSchedule;

/** Plans a cluster's runs and substeps from what its last search has found, as far as its budget goes. */
final class RealtimeScheduler extends Scheduler {
    final Budget budget = new Budget();

    /** The sums of what the {@link RealtimeNarrowPhase narrow phases} have found. */
    final RateHistogram speeds = new RateHistogram();

    int tooFast;
    double crushing;
    double meanSpeed;
    int awakeBodies;

    /** Whether there are more fast impacts than the budget can resolve, so that springs must take them. */
    boolean springsOnly;

    /** Whether there are more fast bodies than it can follow. */
    boolean tooManyShots;

    /** Whether the springs ask for more substeps than it allows. */
    boolean starved;

    /** Whether the last search has counted on a plan that is far from this one. */
    boolean outdated;

    RealtimeScheduler(ActiveBlocks blocks) {
        super(blocks);
    }

    @Override
    public void beginFrame(double duration) {
        super.beginFrame(duration);
        springsOnly = false;
        for (int place = 0; place < blocks.count(); place++) {
            springsOnly |= blocks.get(place).schedule.springsOnly;
        }
        budget.begin(blocks.bodies(), duration);
    }

    void plan(boolean joints) {
        double travel = meanSpeed * Tuning.FRAME;
        double forGeometry =
                Math.max(travel / Tuning.MEAN_TRAVEL, Math.min(travel / Tuning.FINE_TRAVEL, budget.freeSearches()));
        double searches = Math.max(
                Math.max(forGeometry, crushing * Tuning.FRAME), speeds.cheapest(budget.searchCost, Tuning.PATH_COST));
        double interval = Math.max(Tuning.FRAME / Math.max(1, searches), budget.shortestRun(left()));

        int wanted = Math.max(
                needs.servingAllBut(Tuning.SCALED_SHARE * awakeBodies),
                Math.min(needs.sufficient(), budget.freeSubsteps()));
        int most = Math.max(Tuning.FEWEST_SUBSTEPS, budget.mostSubsteps(interval, left()));
        int taken = Math.min(most, Math.max(Math.max(wanted, count(Tuning.FRAME / interval)), gradualSubsteps(joints)));
        starved = wanted > most;

        double affordable = budget.forImpacts(interval, left(), Tuning.FRAME / taken) / Tuning.PATH_COST;

        int shots = speeds.unserved(Tuning.FRAME / interval + 1);
        boolean wasSpringsOnly = springsOnly;
        tooManyShots = shots * Math.max(1, left() / interval) > affordable;
        springsOnly = tooManyShots
                || (tooFast > 0 && shots + (wasSpringsOnly ? Tuning.PATHS_PER_IMPACT : 1) * tooFast > affordable);
        outdated = (springsOnly && !wasSpringsOnly)
                || taken > Tuning.OUTDATED * substeps
                || (Tuning.OUTDATED * interval < lookahead && speeds.sufficient() > 1);

        substeps = taken;
        setSubstep(taken);
        setRunLength(Math.max(1, (int)
                (Math.max(Math.min(lookahead, interval), budget.shortestRun(left())) / step + 1e-6)));
        lookahead = interval;
        for (int place = 0; place < blocks.count(); place++) {
            BlockSchedule schedule = blocks.get(place).schedule;
            schedule.substeps = substeps;
            schedule.springsOnly = springsOnly;
        }
    }

    /** To be called when a run has had more impacts than the budget could resolve. */
    void leaveToSprings() {
        springsOnly = true;
        for (int place = 0; place < blocks.count(); place++) {
            blocks.get(place).schedule.springsOnly = true;
        }
    }

    @Override
    public void advance(int done) {
        super.advance(done);
        budget.count(done * budget.substepCost);
        for (int place = 0; place < blocks.count(); place++) {
            blocks.get(place).schedule.elapsed += done * step;
        }
    }
}
