package dev.scree.internal.step;

import dev.scree.internal.Tuning;
import dev.scree.internal.contact.ContactRecorder;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.Block;
import java.util.function.IntConsumer;

/** The step of games. A cluster searches for contacts once a run, and does no more in a frame than its {@link Budget} allows. */
public final class RealtimeStep extends Step<RealtimeNarrowPhase> {
    private final RealtimeScheduler scheduler;
    private final Impacts impacts;
    private final IntConsumer beginRun = this::beginRun;

    private final IntConsumer endRun = this::endRun;

    private final IntConsumer expireDisplaced = this::expireDisplaced;

    /** Whether a block has left its refreshes to a second search, and whether that is under way. */
    private boolean postponed;

    private boolean repeating;

    /** The length of the run that has just been taken, in seconds. */
    private double runTime;

    public RealtimeStep(WorldState state) {
        this(state, new RealtimeScheduler(state.blocks.active));
    }

    private RealtimeStep(WorldState state, RealtimeScheduler scheduler) {
        super(
                state,
                scheduler,
                () -> new RealtimeNarrowPhase(state.physics, state.bodies),
                Tuning.FEWEST_SHARED_BLOCKS);
        this.scheduler = scheduler;
        impacts = new Impacts(state);
    }

    @Override
    protected int stepCluster(double end) {
        int taken = 0;
        searches = 0;
        while (true) {
            planRun();
            prepareSprings();
            int done = takeSubsteps(end - scheduler.left());
            resolveImpacts(done);
            scheduler.advance(done);
            taken += done;
            stages.endRun();
            if (scheduler.left() == 0) {
                break;
            }
            stages.search(scheduler.lookahead, 0);
        }

        counts.work += scheduler.budget.spent();
        return taken;
    }

    /** If the plan is far from the one that the search has counted on, the search is repeated. */
    private void planRun() {
        planAfterSearch();
        boolean slowed = scheduler.tooManyShots && limitSpeeds();
        if (slowed || scheduler.outdated || postponed) {
            stages.endRun();
            repeating = true;
            stages.search(scheduler.lookahead, 0);
            repeating = false;
            planAfterSearch();
        }
        counts.overloaded |= scheduler.springsOnly || scheduler.starved;
        applySubstep();
    }

    private void planAfterSearch() {
        searches++;
        sumNeeds(false);
        postponed = false;
        scheduler.speeds.clear();
        scheduler.tooFast = 0;
        scheduler.crushing = 0;
        scheduler.awakeBodies = 0;
        double summedSpeed = 0;
        int nearPairs = 0;
        double substepCost = Tuning.JOINT_COST * state.joints.selectedCount();
        double searchCost = 0;
        double putOff = 0;
        for (int place = 0; place < active.count(); place++) {
            Block block = active.get(place);
            RealtimeNarrowPhase found = stages.narrowPhase(block);
            scheduler.speeds.add(found.speeds);
            postponed |= found.postponed;
            scheduler.tooFast += found.tooFast;
            scheduler.crushing = Math.max(scheduler.crushing, found.crushing);
            scheduler.awakeBodies += stages.work(block).awakeBodies;
            summedSpeed += found.summedSpeed;
            nearPairs += found.nearPairs;
            int items = block.to() - block.from() + block.pairs.inner.count() + block.pairs.border.count();
            substepCost += Tuning.BLOCK_COST + items;
            searchCost += Tuning.SCAN_COST * (items + block.pairs.count())
                    + Tuning.BOX_COST * (Tuning.BLOCK_COST + stages.work(block).awakeBodies)
                    + Tuning.REFRESH_COST * found.refreshed;
            putOff += found.postponed ? Tuning.REFRESH_COST * block.pairs.count() / 2.0 : 0;
        }
        scheduler.meanSpeed = Math.max(0, summedSpeed) / Math.max(1, nearPairs);
        scheduler.budget.countSearch(searchCost, searchCost + putOff, substepCost);
        scheduler.plan(!state.joints.isEmpty());
    }

    private void prepareSprings() {
        stages.run(StageClock.FORCES, beginRun);
        scaleMasses(scheduler.step);
        stages.sizeDashpots();
    }

    /** Returns how many were taken. The run ends early where a body has woken, for the neighbouring blocks must then join in. */
    private int takeSubsteps(double start) {
        int done = 0;
        stages.beginLeapsAt(start);
        boolean predicted = true;
        for (boolean more = true; more; ) {
            if (!predicted) {
                stages.predictAt(start + done * scheduler.step);
            }
            stages.computeForces();
            done++;
            more = !hasSpread() && done < scheduler.steps;
            predicted = stages.correct(more);
        }
        stages.endLeapsAfter(done);
        active.takeInWoken();
        return done;
    }

    private boolean hasSpread() {
        boolean woken = active.takeInWoken();
        woken |= state.joints.hasWoken();
        return woken;
    }

    private void resolveImpacts(int substeps) {
        runTime = substeps * scheduler.step;
        stages.run(StageClock.NARROW_PHASE, endRun);
        impacts.begin(runTime);
        for (int place = 0; place < active.count(); place++) {
            impacts.add(stages.narrowPhase(active.get(place)).followed);
        }
        Budget budget = scheduler.budget;
        budget.count(
                impacts.resolve(budget.forImpacts(runTime, scheduler.left(), scheduler.step), scheduler.lookahead));
        if (impacts.resolved + impacts.givenUp > 0) {
            stages.run(StageClock.NARROW_PHASE, expireDisplaced);
        }
        impacts.end();
        counts.impacts += impacts.resolved;
        counts.slowed += impacts.slowed;
        if (impacts.givenUp > 0) {
            counts.overloaded = true;
            scheduler.leaveToSprings();
        }
        stages.clock.lap(StageClock.NARROW_PHASE);
    }

    private void beginRun(int place) {
        Block block = active.get(place);
        state.physics.forces.setSleepersAside(block.pairs, state.sleep.allowed && block.hasSleepers);
        state.physics.hardening.beginRun(block.pairs, (float) (scheduler.steps * scheduler.step));
    }

    private void endRun(int place) {
        Pairs pairs = active.get(place).pairs;
        state.physics.hardening.endRun(pairs.inner);
        state.physics.hardening.endRun(pairs.border);
        stages.narrowPhase(active.get(place)).findStrays(pairs, runTime);
    }

    /** The points of a body that an impact has moved have not followed it. */
    private void expireDisplaced(int place) {
        Pairs pairs = active.get(place).pairs;
        for (int pair = 0, count = pairs.count(); pair < count; pair++) {
            if (impacts.hasDisplaced(pairs.slotA(pair)) || impacts.hasDisplaced(pairs.slotB(pair))) {
                pairs.expire(pair);
            }
        }
    }

    @Override
    protected void beginPass(Block block, RealtimeNarrowPhase narrowPhase) {
        narrowPhase.geometry.substepRate = (float) (block.schedule.substeps / Tuning.FRAME);
        narrowPhase.geometry.springsOnly = block.schedule.springsOnly;
        narrowPhase.mayPostpone = !repeating;
    }

    /** A joint cannot tell scaled inertia from a load, so a joined body must get the substeps that it asks for. */
    @Override
    protected void findNeeds(Block block, RateHistogram needs) {
        int awake = 0;
        for (int slot = block.from(), end = block.to(); slot < end; slot++) {
            if (state.bodies.isAwake(slot)) {
                awake++;
                needs.add(state.physics.sums.rate(slot));
                if (state.bodies.isJoined(slot)) {
                    needs.require(state.physics.sums.rate(slot));
                }
            }
        }
        stages.work(block).awakeBodies = awake;
    }

    @Override
    public void reportContacts(ContactRecorder.Listener listener) {
        impacts.recorder.reportMeetings(listener);
        super.reportContacts(listener);
    }
}
