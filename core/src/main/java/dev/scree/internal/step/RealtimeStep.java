package dev.scree.internal.step;

import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.ContactRecorder;
import dev.scree.internal.contact.Pairs;
import java.util.function.IntConsumer;

/** The step of games. A cluster searches for contacts once a run, and the few pairs that its substep does not serve are subcycled. */
public final class RealtimeStep extends Step<RealtimeNarrowPhase> {
    private final RealtimeScheduler scheduler;
    private final Subcycler subcycler;
    private final IntConsumer prepareRun;

    public RealtimeStep(WorldState state) {
        this(state, new RealtimeScheduler(state.blocks.active));
    }

    private RealtimeStep(WorldState state, RealtimeScheduler scheduler) {
        super(state, scheduler, () -> new RealtimeNarrowPhase(state.physics), Clusters.SMALL);
        this.scheduler = scheduler;
        subcycler = new Subcycler(state);
        prepareRun = stages.dashpotJob().andThen(this::listStiffPairs);
    }

    @Override
    protected int stepCluster(double end) {
        int taken = 0;
        while (true) {
            planRun();
            beginSubcycles();
            int done = takeSubsteps(end - scheduler.left());
            boolean subcycled = endSubcycles();
            scheduler.advance(done);
            taken += done;
            stages.endRun();
            if (scheduler.left() == 0) {
                if (subcycled) {
                    stages.relistPoints(StageClock.FORCES);
                }
                return taken;
            }
            stages.search(scheduler.lookahead, 0);
        }
    }

    /** Returns how many were taken. The run ends early where a body has woken, for the neighbouring blocks must then join in. */
    private int takeSubsteps(double start) {
        int done = 0;
        boolean predicted = false;
        for (boolean more = true; more; ) {
            if (!predicted) {
                stages.predictAt(start + done * scheduler.step);
            }
            subcycler.step();
            stages.computeForces();
            done++;
            more = !hasSpread() && done < scheduler.steps;
            predicted = stages.correct(more);
        }
        active.takeInWoken();
        return done;
    }

    private void planRun() {
        sumNeeds(false);
        double summedSpeed = 0;
        int nearPairs = 0;
        for (int place = 0; place < active.count(); place++) {
            summedSpeed += stages.narrowPhase(active.get(place)).summedSpeed;
            nearPairs += stages.narrowPhase(active.get(place)).nearPairs;
        }
        scheduler.plan(summedSpeed / Math.max(1, nearPairs), !state.joints.isEmpty());
        applySubstep();
        stages.run(StageClock.FORCES, prepareRun);
    }

    /** Lists the pairs of a block for which the substep is too long. */
    private void listStiffPairs(int place) {
        Pairs pairs = active.get(place).pairs;
        for (int list = 0; list < 2; list++) {
            ContactPoints points = list == 0 ? pairs.inner : pairs.border;
            for (int i = 0, count = points.count(); i < count; i++) {
                if (points.rate(i) > scheduler.bulkRate) {
                    stages.narrowPhase(active.get(place)).subcycled.add(pairs.pairOf(points, i));
                }
            }
        }
    }

    private void beginSubcycles() {
        subcycler.begin(scheduler.step, scheduler.steps);
        for (int place = 0; place < active.count(); place++) {
            subcycler.addAll(active.get(place).pairs, stages.narrowPhase(active.get(place)).subcycled);
        }
    }

    /** Returns whether the run had any. */
    private boolean endSubcycles() {
        boolean any = !subcycler.isEmpty();
        subcycler.finish(scheduler.bulkRate, state.frames);
        stages.clock.lap(StageClock.FORCES);
        return any;
    }

    private boolean hasSpread() {
        boolean woken = active.takeInWoken();
        woken |= state.joints.hasWoken();
        woken |= subcycler.hasSpread();
        return woken;
    }

    @Override
    public void beginFrame() {
        super.beginFrame();
        subcycler.held.dropChanged(state.bodies, state.fixtures, state.broadPhase.boxes);
    }

    @Override
    protected int formClusters() {
        for (int place = 0; place < active.count(); place++) {
            BlockWork<RealtimeNarrowPhase> work = stages.work(active.get(place));
            double meanSpeed = work.narrowPhase.summedSpeed / Math.max(1, work.narrowPhase.nearPairs);
            clusters.prefer(active.get(place), Math.max(Tuning.FEWEST_SUBSTEPS, work.needs.cheapest()), (int)
                    Math.ceil(Tuning.FRAME / RealtimeScheduler.searchInterval(meanSpeed)));
        }
        return super.formClusters();
    }

    /** Which pairs are too stiff for the usual substep shows only in the first frame. */
    @Override
    protected int substepsOnResuming() {
        return state.joints.count() > 0 ? 1 : Tuning.MOST_SUBSTEPS;
    }

    @Override
    protected void renumber(int[] ids) {
        super.renumber(ids);
        subcycler.held.renumber(ids);
    }

    @Override
    public void reportContacts(ContactRecorder.Listener listener) {
        subcycler.recorder.reportMeetings(listener);
        super.reportContacts(listener);
    }

    @Override
    public void transfer(StateStream stream) {
        super.transfer(stream);
        subcycler.held.transfer(stream);
    }
}
