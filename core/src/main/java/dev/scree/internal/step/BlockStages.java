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
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.partition.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * The stages that both steps are made of. Each runs a job on every active block, which it names by its place among those. The jobs are
 * made once, so that a frame allocates nothing.
 */
public final class BlockStages<N extends NarrowPhase> {
    final StageClock clock = new StageClock();

    private final IntConsumer beginFrame = this::beginFrame;
    private final IntConsumer predict = this::predict;
    private final IntConsumer beginLeaps = this::beginLeaps;
    private final IntConsumer endLeaps = this::endLeaps;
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

    private final Step<N> step;
    private final WorldState state;
    private final Bodies bodies;
    private final ActiveBlocks active;
    private final ContactPhysics physics;
    private final Scheduler scheduler;
    private final Clusters clusters;
    private final BoxFitter fitter;
    private final IntPredicate touched;
    private final Supplier<N> newNarrowPhase;
    private final int fewestForThreads;
    /** By the index of the block. */
    private final Array<BlockWork<N>> works = new Array<>();

    /** The time ahead for which the present search prepares the geometry; 0 in a frame's first search, where each block has its own. */
    private double lookahead;
    /** The time since the last search that the blocks' schedules have not counted. */
    private double sinceSearch;

    /** The number of substeps in the run that is ending. */
    private int leaps;

    private volatile boolean overflowed;

    BlockStages(
            Step<N> step,
            WorldState state,
            Scheduler scheduler,
            Clusters clusters,
            Supplier<N> newNarrowPhase,
            int fewestForThreads) {
        this.step = step;
        this.state = state;
        this.scheduler = scheduler;
        this.clusters = clusters;
        this.newNarrowPhase = newNarrowPhase;
        this.fewestForThreads = fewestForThreads;
        bodies = state.bodies;
        active = state.blocks.active;
        physics = state.physics;
        touched = physics.sums::hasPoints;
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

    /** As {@link #predictAt}, for the first substep of a real-time run. A block takes {@link Leapfrog} if nothing reads its bodies in between. */
    void beginLeapsAt(double time) {
        state.motions.steer(active, time, scheduler.step);
        run(PREDICT, beginLeaps);
    }

    /** After the last of so many substeps. */
    void endLeapsAfter(int substeps) {
        leaps = substeps;
        run(CORRECT, endLeaps);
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

    /** For the planned substep. */
    public void sizeDashpots() {
        run(FORCES, sizeDashpots);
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
        if (state.frames % Tuning.CHECK_FRAMES == 0) {
            block.recountPartners();
        }
        bodies.beginFrame(block.from(), block.to(), state.frames * Tuning.FRAME);
    }

    private void predict(int place) {
        Block block = active.get(place);
        if (work(block).leaps) {
            bodies.leap(block.from(), block.to());
        } else if (!bodies.predict(state.gear, block.from(), block.to())) {
            overflowed = true;
        }
    }

    private void beginLeaps(int place) {
        Block block = active.get(place);
        work(block).leaps = !block.hasDamping
                && !state.joints.holdsAny(block.from(), block.to())
                && !state.motions.steersAny(block.from(), block.to());
        if (!work(block).leaps) {
            predict(place);
        } else if (!bodies.beginLeaps(scheduler.step, block.from(), block.to())) {
            overflowed = true;
        }
    }

    private void endLeaps(int place) {
        Block block = active.get(place);
        if (work(block).leaps) {
            bodies.endLeaps(block.from(), block.to(), touched, leaps);
        }
        for (int slot = block.from(), to = block.to(); slot < to; slot++) {
            bodies.noteTurn(slot);
        }
    }

    private void fit(int place) {
        Block block = active.get(place);
        for (int slot = block.from(), to = block.to(); slot < to; slot++) {
            if (bodies.isAsleep(slot)) {
                continue;
            }
            bodies.updatePose(slot);
            // The boxes of a static body are fitted when it changes. It may have many.
            if (bodies.grain(slot) >= 0 || !bodies.record(slot).isStatic) {
                fitter.fit(slot, scheduler.lookahead, scheduler.boxLife(state.frames), block.movedBoxes);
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
        step.beginPass(block, work.narrowPhase);
        float substepRate = work.narrowPhase.geometry.substepRate;
        work.overloaded = physics.hardening.adapt(pairs.inner, elapsed, anyAsleep, substepRate);
        work.overloaded |= physics.hardening.adapt(pairs.border, elapsed, anyAsleep, substepRate);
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
        Block block = active.get(place);
        block.inbox.addTo(physics.sums);
        physics.sums.end(block.from(), block.to());
    }

    private void findNeeds(int place) {
        Block block = active.get(place);
        work(block).needs.clear();
        step.findNeeds(block, work(block).needs);
    }

    private void sizeDashpots(int place) {
        Pairs pairs = active.get(place).pairs;
        physics.dashpots.size(pairs.inner, 0, pairs.inner.count(), (float) scheduler.step);
        physics.dashpots.size(pairs.border, 0, pairs.border.count(), (float) scheduler.step);
    }

    private void computeForces(int place) {
        Block block = active.get(place);
        if (work(block).hasWoken) {
            work(block).hasWoken = false;
            physics.forces.takeInWoken(block.pairs);
        }
        physics.forces.compute(block.pairs);
        work(block).recorder.observe(block.pairs, scheduler.step);
    }

    private void collect(int place) {
        active.get(place).inbox.collectForces(bodies);
        work(active.get(place)).hasWoken |= state.sleep.wakeOnForceChange(active.get(place));
    }

    private void correct(int place, boolean joints) {
        Block block = active.get(place);
        if (!work(block).leaps) {
            bodies.correct(state.gear, block.from(), block.to(), joints, block.hasDamping);
        }
    }

    private void timeStillness(int place) {
        state.sleep.time(active.get(place));
    }

    private void settle(int place) {
        state.sleep.settle(active.get(place));
    }
}
