package dev.scree.internal.step;

import static dev.scree.internal.step.StageClock.BROAD_PHASE;
import static dev.scree.internal.step.StageClock.CORRECT;
import static dev.scree.internal.step.StageClock.FORCES;
import static dev.scree.internal.step.StageClock.NARROW_PHASE;
import static dev.scree.internal.step.StageClock.PREDICT;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.collision.broadphase.BoxFitter;
import dev.scree.internal.contact.ContactPhysics;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.partition.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * The stages that both steps are made of. Each runs a job on every active block, which it names by its place among those. The jobs are
 * made once, so that a frame allocates nothing.
 */
public final class BlockStages<N extends NarrowPhase> {
    final StageClock clock = new StageClock();

    private final IntConsumer beginFrame = this::beginFrame;
    private final IntConsumer predict = this::predict;
    private final IntConsumer fit = this::fit;
    private final IntConsumer endRun = this::endRun;
    private final IntConsumer refresh = this::refresh;
    private final IntConsumer sumInbox = this::sumInbox;
    private final IntConsumer findNeeds = this::findNeeds;
    private final IntConsumer sizeDashpots = this::sizeDashpots;
    private final IntConsumer chooseReported = this::chooseReported;
    private final IntConsumer openInbox = this::openInbox;
    private final IntConsumer computeForces = this::computeForces;
    private final IntConsumer collect = this::collect;
    private final IntConsumer correctWithJoints = place -> correct(place, true);
    private final IntConsumer collectAndCorrect = collect.andThen(place -> correct(place, false));
    private final IntConsumer correctAndPredict = collectAndCorrect.andThen(predict);
    private final IntConsumer timeStillness = this::timeStillness;
    private final IntConsumer settle = this::settle;

    private final WorldState state;
    private final Bodies bodies;
    private final ActiveBlocks active;
    private final ContactPhysics physics;
    private final Scheduler scheduler;
    private final Clusters clusters;
    private final BoxFitter fitter;
    private final Supplier<N> newNarrowPhase;
    private final int fewestForThreads;
    /** By the index of the block. */
    private final Array<BlockWork<N>> works = new Array<>();

    /** The time ahead for which the present search prepares the geometry; 0 in a frame's first search, where each block has its own. */
    private double lookahead;
    /** The time since the last search that the blocks' schedules have not counted. */
    private double sinceSearch;

    private volatile boolean overflowed;

    BlockStages(
            WorldState state,
            Scheduler scheduler,
            Clusters clusters,
            Supplier<N> newNarrowPhase,
            int fewestForThreads) {
        this.state = state;
        this.scheduler = scheduler;
        this.clusters = clusters;
        this.newNarrowPhase = newNarrowPhase;
        this.fewestForThreads = fewestForThreads;
        bodies = state.bodies;
        active = state.blocks.active;
        physics = state.physics;
        fitter = new BoxFitter(bodies, state.broadPhase.boxes, physics.law.range());
    }

    /** Runs a job on every active block, and counts its time towards a stage of the {@link StageClock}. */
    public void run(int stage, IntConsumer job) {
        if (active.count() < fewestForThreads) {
            for (int place = 0; place < active.count(); place++) {
                job.accept(place);
            }
        } else {
            state.workers.run(active.count(), job);
        }
        checkFinite();
        clock.lap(stage);
    }

    public N narrowPhase(Block block) {
        return work(block).narrowPhase;
    }

    /** A new list of those of all blocks. */
    public List<N> narrowPhases() {
        List<N> all = new ArrayList<>();
        works.forEach(work -> all.add(work.narrowPhase));
        return all;
    }

    /** Steers the kinematic bodies through the substep that begins at this time, and predicts all. */
    public void predictAt(double time) {
        state.motions.steer(active, time, scheduler.step);
        run(PREDICT, predict);
    }

    /** Brings the poses and the boxes up to date, within a substep. */
    public void fitBoxes() {
        fitBoxes(fit);
    }

    /** Likewise, after the last substep of a run. */
    public void endRun() {
        fitBoxes(endRun);
    }

    /** The broad phase and the narrow phase, for so long ahead. Then it finds what the contacts need of the substep. */
    public void search(double ahead, double uncounted) {
        lookahead = ahead;
        sinceSearch = uncounted;
        state.broadPhase.update(state.workers);
        state.blocks.deal(state.broadPhase.changes);
        active.update();
        clock.lap(BROAD_PHASE);
        run(NARROW_PHASE, refresh);
        state.blocks.publishPartners();
        run(NARROW_PHASE, sumInbox);
        run(FORCES, findNeeds);
    }

    /** A job that sizes a block's dashpots for the planned substep. */
    public IntConsumer dashpotJob() {
        return sizeDashpots;
    }

    /** To be called when points have come or gone outside a search. */
    public void relistPoints(int stage) {
        run(stage, chooseReported);
        run(stage, openInbox);
    }

    public void computeForces() {
        run(FORCES, computeForces);
    }

    /**
     * Ends a substep: sums the forces, solves the joints and corrects. If another substep follows with nothing to do in between, each block
     * goes on to that prediction while it is in the cache. Returns whether it has.
     */
    public boolean correct(boolean anotherFollows) {
        if (state.joints.isEmpty()) {
            boolean predicts = anotherFollows && state.motions.isEmpty();
            run(CORRECT, predicts ? correctAndPredict : collectAndCorrect);
            return predicts;
        }
        run(FORCES, collect);
        state.joints.solve(scheduler.step);
        clock.lap(FORCES);
        run(CORRECT, correctWithJoints);
        return false;
    }

    /** Provides for the present bodies and blocks. */
    void reserve() {
        int count = state.blocks.count();
        physics.reserve();
        clusters.reserve(count);
        works.truncate(2 * count + 16);
        while (works.size < count) {
            works.add(new BlockWork<>(newNarrowPhase.get(), bodies));
        }
    }

    BlockWork<N> work(Block block) {
        return works.get(block.index);
    }

    void beginFrame() {
        run(BROAD_PHASE, beginFrame);
    }

    void putStillBodiesToSleep() {
        run(CORRECT, timeStillness);
        state.joints.shareStillness();
        run(CORRECT, settle);
    }

    private void fitBoxes(IntConsumer job) {
        run(BROAD_PHASE, job);
        for (int place = 0; place < active.count(); place++) {
            state.broadPhase.moved(active.get(place).movedBoxes);
        }
    }

    /** Throws if a job has met a state that is not finite. It is caught before it can spread to the neighbours. */
    private void checkFinite() {
        if (!overflowed) {
            return;
        }
        BodyRecord oldest = null;
        for (int i = 0; i < 3 * bodies.count(); i++) {
            BodyRecord body = bodies.record(i / 3);
            boolean sound =
                    Float.isFinite(bodies.motion(i / 3, i % 3)) && Double.isFinite(bodies.velocity(i / 3, i % 3));
            if (!sound && !body.removed && (oldest == null || comesFirst(body, oldest))) {
                oldest = body;
            }
        }
        throw new NotFiniteException(Objects.requireNonNull(oldest));
    }

    /** A wall only shares the fate of the body that hit it. */
    private static boolean comesFirst(BodyRecord body, BodyRecord other) {
        return body.isDynamic() == other.isDynamic() ? body.id < other.id : body.isDynamic();
    }

    private void beginFrame(int place) {
        Block block = active.get(place);
        assert block.pairs.isSound() : "a pair and its points disagree";
        assert bodies.isSound(block.from(), block.to()) : "a sleeper moves, or a slot is lost";
        block.recountPartners();
        bodies.beginFrame(block.from(), block.to(), state.frames * Tuning.FRAME);
    }

    private void predict(int place) {
        if (!bodies.predict(
                state.gear, active.get(place).from(), active.get(place).to())) {
            overflowed = true;
        }
    }

    private void fit(int place) {
        Block block = active.get(place);
        for (int slot = block.from(), to = block.to(); slot < to; slot++) {
            bodies.updatePose(slot);
            // The boxes of a static body are fitted when it changes. It may have many.
            if (bodies.grain(slot) >= 0 || !bodies.record(slot).isStatic) {
                fitter.fit(slot, scheduler.lookahead, scheduler.boxLife(), block.movedBoxes);
            }
        }
    }

    /** The next search comes before any prediction, so there is no motion for it to discount. */
    private void endRun(int place) {
        if (!bodies.endMotion(active.get(place).from(), active.get(place).to())) {
            overflowed = true;
        }
        fit(place);
    }

    private void refresh(int place) {
        Block block = active.get(place);
        BlockWork<N> work = work(block);
        Pairs pairs = block.pairs;
        float elapsed = (float) (block.schedule.elapsed + sinceSearch);
        block.schedule.elapsed = 0;
        block.applyChanges(state.broadPhase.boxes);
        pairs.expireStale();
        pairs.provideExtras();
        boolean anyAsleep = state.sleep.allowed && block.hasSleepers;
        work.overloaded = physics.hardening.adapt(pairs.inner, elapsed, anyAsleep);
        work.overloaded |= physics.hardening.adapt(pairs.border, elapsed, anyAsleep);
        if (lookahead == 0) {
            work.narrowPhase.expireInTurn(pairs, state.frames);
            clusters.measure(block);
        }
        work.narrowPhase.pass(
                pairs, lookahead > 0 ? lookahead : block.schedule.lookahead, Tuning.FRAME / block.schedule.substeps);
        chooseReported(place);
        physics.sums.begin(pairs);
        block.hasDamping = bodies.hasDamping(block.from(), block.to());
    }

    private void chooseReported(int place) {
        Block block = active.get(place);
        work(block).recorder.choose(block.pairs, state.fixtures.anyReports);
    }

    private void openInbox(int place) {
        active.get(place).openInbox();
    }

    private void sumInbox(int place) {
        openInbox(place);
        active.get(place).inbox.addTo(physics.sums);
    }

    private void findNeeds(int place) {
        Block block = active.get(place);
        RateHistogram needs = work(block).needs;
        needs.clear(block.to() - block.from());
        findNeeds(block.pairs.inner, needs);
        findNeeds(block.pairs.border, needs);
    }

    private void findNeeds(ContactPoints points, RateHistogram needs) {
        physics.dashpots.require(points, 0, points.count());
        needs.add(points);
        // The joints do not see subcycled forces, so they could not press against a stiff contact.
        for (int i = 0; state.joints.count() > 0 && i < points.count(); i++) {
            if (!points.isInImpact(i) && (bodies.isJoined(points.slotA(i)) || bodies.isJoined(points.slotB(i)))) {
                needs.require(points.rate(i));
            }
        }
    }

    private void sizeDashpots(int place) {
        Pairs pairs = active.get(place).pairs;
        physics.dashpots.size(pairs.inner, 0, pairs.inner.count(), (float) scheduler.step);
        physics.dashpots.size(pairs.border, 0, pairs.border.count(), (float) scheduler.step);
    }

    private void computeForces(int place) {
        Block block = active.get(place);
        physics.forces.compute(block.pairs);
        work(block).recorder.observe(block.pairs, scheduler.step);
    }

    private void collect(int place) {
        active.get(place).inbox.collectForces(bodies);
        state.sleep.wakeOnForceChange(active.get(place));
    }

    private void correct(int place, boolean joints) {
        Block block = active.get(place);
        bodies.correct(state.gear, block.from(), block.to(), joints, block.hasDamping);
    }

    private void timeStillness(int place) {
        state.sleep.time(active.get(place));
    }

    private void settle(int place) {
        state.sleep.settle(active.get(place));
    }
}
