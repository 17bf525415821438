package dev.scree.internal.reference;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.Block;
import dev.scree.internal.step.RateHistogram;
import dev.scree.internal.step.StageClock;
import dev.scree.internal.step.Step;
import dev.scree.internal.step.WorldState;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The step of measurements, and of the laws that need fresh geometry. It searches for contacts after each prediction.
 * Only overlap areas in the accurate preset are carried over a few substeps, by their chords.
 */
public final class ReferenceStep extends Step<ReferenceNarrowPhase> {
    private final ReferenceScheduler scheduler;
    /** Null in the real-time preset, which takes no stated stiffness. */
    private final @Nullable StatedStep statedStep;

    private final boolean followsChords;
    private final IntConsumer beginTracking = this::beginTracking;

    private final IntConsumer track = this::track;
    private final IntConsumer follow = this::follow;

    /** For overlaps that follow their chords: each coordinate at the last prediction. */
    private double[] tracked = {};
    /** How far that prediction had moved it. */
    private float[] shift = {};

    private volatile boolean pointsChanged;

    private ReferenceStep(
            WorldState state, ReferenceScheduler scheduler, @Nullable StatedStep statedStep, boolean followsChords) {
        super(state, scheduler, () -> new ReferenceNarrowPhase(state.physics, followsChords), 0);
        this.scheduler = scheduler;
        this.statedStep = statedStep;
        this.followsChords = followsChords;
    }

    /** For the accurate preset. {@code setStep} is the substep that the user has set; 0 for none. */
    public static ReferenceStep accurate(WorldState state, double setStep) {
        boolean areas = state.physics.law instanceof AreaLaw;
        ReferenceScheduler scheduler =
                new ReferenceScheduler(state.blocks.active, areas ? Tuning.AREA_SEARCH_SUBSTEPS : 1, false);
        return new ReferenceStep(state, scheduler, new StatedStep(state.gear, areas, setStep), areas);
    }

    /** For a {@link ReferenceLaw} in the real-time preset. */
    public static ReferenceStep realtime(WorldState state) {
        return new ReferenceStep(state, new ReferenceScheduler(state.blocks.active, 1, true), null, false);
    }

    /**
     * {@inheritDoc}
     *
     * @throws StepException if no substep suits the stated stiffness
     */
    @Override
    public void beginFrame() {
        if (statedStep != null) {
            statedStep.update(state.bodies, state.fixtures);
        }
        super.beginFrame();
    }

    /** Of all batches of Newton iterations so far, the share that fell back to brute force. */
    public double fallbackShare() {
        double batches = 0;
        double fallbacks = 0;
        for (ReferenceNarrowPhase each : stages.narrowPhases()) {
            batches += each.shells == null ? 0 : each.shells.shells.edgePairs.batches;
            fallbacks += each.shells == null ? 0 : each.shells.shells.edgePairs.fallbacks;
        }
        return fallbacks / Math.max(1, batches);
    }

    @Override
    protected int stepCluster(double end) {
        int taken = 0;
        searches = 1;
        sumNeeds();
        while (scheduler.left() > 0) {
            scheduler.plan(!state.joints.isEmpty());
            for (int place = 0; scheduler.hasGrown && place < active.count(); place++) {
                state.bodies.dropHigherTerms(
                        state.gear, active.get(place).from(), active.get(place).to());
            }
            applySubstep();
            int done = takeSubsteps(end - scheduler.left());
            scheduler.advance(done);
            taken += done;
        }
        stages.endRun();
        return taken;
    }

    @Override
    protected void findNeeds(Block block, RateHistogram needs) {
        for (int list = 0; list < 2; list++) {
            ContactPoints points = list == 0 ? block.pairs.inner : block.pairs.border;

            for (int i = 0; i < points.count(); i++) {
                needs.add(state.physics.dashpots.rate(points, i));
            }
        }
    }

    /** Returns how many were taken. The run ends early if its substep no longer suits. */
    private int takeSubsteps(double start) {
        int done = 0;
        int lastSearch = -1;
        int nextSearch = 0;
        boolean predicted = false;
        for (boolean more = true; more; ) {
            if (!predicted) {
                stages.predictAt(start + done * scheduler.step);
            }
            if (done < nextSearch) {
                followChords();
            } else {
                search((done - lastSearch) * scheduler.step);
                searches++;
                more = !scheduler.isOutdated(isTooClose());
                lastSearch = done;
                nextSearch = done + scheduler.stride(fastest());
            }
            stages.computeForces();
            active.takeInWoken();
            done++;
            more &= done < scheduler.steps;
            predicted = stages.correct(more);
        }
        active.takeInWoken();
        return done;
    }

    private void search(double sinceLast) {
        stages.fitBoxes();
        if (followsChords) {
            if (shift.length != 3 * state.bodies.capacity()) {
                tracked = new double[3 * state.bodies.capacity()];
                shift = new float[tracked.length];
            }
            stages.run(StageClock.BROAD_PHASE, beginTracking);
        }
        stages.search(scheduler.lookahead, sinceLast);
        sumNeeds();
        if (statedStep == null) {
            keepToBudget();
        }
        stages.sizeDashpots();
    }

    /** In real time, a cluster that cannot have its substeps gets slower and heavier bodies. */
    private void keepToBudget() {
        if (scheduler.isStarved()) {
            counts.overloaded = true;
            limitSpeeds();
        }
        scaleMasses(scheduler.isStarved() ? scheduler.step : 0);
    }

    private void sumNeeds() {
        sumNeeds(statedStep != null && !statedStep.anyDerived);
        scheduler.needs.require(statedStep == null ? 0 : 1 / statedStep.longest);
    }

    /** Whether two outlines are about to get through their shells. */
    private boolean isTooClose() {
        boolean any = false;
        for (int place = 0; place < active.count(); place++) {
            ShellLaw.Generator shells = stages.narrowPhase(active.get(place)).shells;
            any |= shells != null && shells.tooClose;
        }
        return any;
    }

    /** The highest speed of a pair that follows its chord, in sizes a second. */
    private double fastest() {
        double fastest = 0;
        for (int place = 0; place < active.count(); place++) {
            ChordFollower follower = stages.narrowPhase(active.get(place)).follower;
            fastest = follower == null ? 0 : Math.max(fastest, follower.fastest);
        }
        return fastest;
    }

    /** Takes the place of a search. */
    private void followChords() {
        stages.run(StageClock.PREDICT, track);
        pointsChanged = false;
        stages.run(StageClock.NARROW_PHASE, follow);
        if (pointsChanged) {
            stages.relistPoints(StageClock.NARROW_PHASE);
        }
    }

    private void beginTracking(int place) {
        for (int slot = active.get(place).from(), to = active.get(place).to(); slot < to; slot++) {
            for (int axis = 0; axis < 3; axis++) {
                tracked[3 * slot + axis] = state.bodies.position(slot, axis);
                shift[3 * slot + axis] = 0;
            }
        }
    }

    /** A body's {@link Bodies#motion} is a velocity times the substep, which is too coarse to be summed for an overlap. */
    private void track(int place) {
        Bodies bodies = state.bodies;
        for (int slot = active.get(place).from(), to = active.get(place).to(); slot < to; slot++) {
            for (int axis = 0; axis < 3; axis++) {
                shift[3 * slot + axis] = (float) (bodies.position(slot, axis) - tracked[3 * slot + axis]);
                tracked[3 * slot + axis] = bodies.position(slot, axis);
            }
            bodies.updatePose(slot);
        }
    }

    private void follow(int place) {
        Pairs pairs = active.get(place).pairs;
        ReferenceNarrowPhase narrowPhase = stages.narrowPhase(active.get(place));
        if (narrowPhase.follow(pairs, shift, state.bodies)) {
            pointsChanged = true;
        }
        IntArray refreshed = Objects.requireNonNull(narrowPhase.follower).due;
        for (int i = 0; i < refreshed.size; i++) {
            int point = pairs.point(refreshed.items[i], 0);
            if (point >= 0) {
                ContactPoints points = pairs.pointsOf(refreshed.items[i]);

                state.physics.dashpots.size(points, point, point + 1, (float) scheduler.step);
            }
        }
    }
}
