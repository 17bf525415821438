package dev.scree.internal.pipeline;

import dev.scree.internal.StateStream;
import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.collision.query.SpatialQueries;
import dev.scree.internal.integrate.KinematicMotions;
import dev.scree.internal.joint.JointSolver;
import dev.scree.internal.parallel.Workers;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.partition.Blocks;
import dev.scree.internal.partition.DomainDecomposition;
import dev.scree.internal.schedule.OverlapHistogram;
import dev.scree.internal.schedule.Sleep;
import dev.scree.internal.schedule.SolverSettings;
import dev.scree.internal.schedule.StatedStep;
import dev.scree.internal.schedule.Stiffness;
import dev.scree.internal.schedule.SubstepScheduler;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.Fixtures;
import dev.scree.internal.store.Pairs;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Owns the engine's state, and takes it through frames. */
public final class Solver {

    /** With fewer blocks, the short stages of the default method cost more to share out than sharing saves. */
    private static final int PARALLEL_BLOCKS = 4;

    /** Indices into {@link #stageNanos}. */
    public static final int PREDICT = 0, BROAD_PHASE = 1, NARROW_PHASE = 2, FORCES = 3, CORRECT = 4;

    public final Workers workers;
    public final Bodies bodies;
    public final Fixtures fixtures = new Fixtures();
    public final PairSearch broadPhase;
    public final Blocks blocks;
    public final JointSolver joints;
    public final KinematicMotions motions;
    public final BodyEdits edits;
    public final SpatialQueries queries;

    /** The wall-clock time of each stage in the last frame, and its number of substeps. */
    public final long[] stageNanos = new long[CORRECT + 1];

    public int substeps;
    public long frames;
    public boolean sleeping;

    public final SolverSettings settings;
    final DomainDecomposition decomposition;
    final Stiffness stiffness;
    public final SubstepScheduler scheduler;
    public final Sleep sleep;
    final BlockStages stages;

    private final StatedStep statedStep;
    private final ActiveBlocks active;
    private final OverlapHistogram overlaps = new OverlapHistogram();
    private long lapStart;

    public Solver(SolverSettings settings, PairSearch broadPhase, Workers workers) {
        this.broadPhase = broadPhase;
        this.workers = workers;
        VectorPath.start();
        this.settings = settings;
        statedStep = new StatedStep(settings);
        bodies = new Bodies(settings.gearOrder);
        blocks = new Blocks(
                bodies,
                fixtures,
                broadPhase.boxes,
                () -> new Pairs(fixtures, settings.law.pointsPerPair(), settings.law.hasWidth()));
        active = blocks.active;
        joints = new JointSolver(bodies, active, settings.accurate ? settings.gear.dashpotLimit() / 2 : 1);
        motions = new KinematicMotions(bodies);
        decomposition = new DomainDecomposition(bodies, fixtures, blocks);
        stiffness = new Stiffness(settings, bodies, blocks);
        scheduler = new SubstepScheduler(settings.searchAlways);
        sleep = new Sleep(bodies);
        stages = new BlockStages(settings, scheduler, sleep, bodies, fixtures, active, broadPhase.boxes);
        edits = new BodyEdits(this);
        queries = new SpatialQueries(bodies, fixtures, broadPhase, workers);
    }

    /**
     * Advances by one frame.
     *
     * @throws NotFiniteException if a body's state is no longer finite
     * @throws StepException if no substep suits the stated stiffness
     */
    public void frame() {
        statedStep.update(bodies, settings.accurate && fixtures.anyStiffness, edits.strongestDamping);
        beginFrame();
        for (double left = SolverSettings.FRAME; left > 0; ) {
            double time = (frames + 1) * SolverSettings.FRAME - left;
            // This search comes before a prediction and not after one, so it must look one substep further.
            findContacts(scheduler.lookahead + scheduler.step);
            if (active.count() == 0) {
                break;
            }
            stiffness.update(stages.demands(), joints.swingFrequency());
            left = scheduler.plan(left, stiffness.frequency(), phase());
            settings.gear.setStep(scheduler.step);
            settings.springs.set(stiffness.frequency(), scheduler.step);
            stage(FORCES, stages.tune);
            // An overloaded spring that regained its force would drive a wedged body out like a piston.
            double easingTime = stiffness.letYield() ? Double.POSITIVE_INFINITY : stiffness.easingTime();
            settings.forces.set(scheduler.step, stiffness.hastenedTime(), easingTime, stiffness.keptShare());
            left += (scheduler.steps - run(time, scheduler.steps)) * scheduler.step;
        }
        endFrame();
    }

    /** For a solver that has just been given all its bodies: finds their contacts, which bear no force yet. */
    public void findContactsAfresh() {
        decomposition.arrange(workers);
        stages.reserve(blocks.count());
        findContacts(0);
    }

    /** Once those contacts have been loaded: sums their forces on each body. */
    public void adoptContacts() {
        stiffness.adopt();
        new ContactCursor(bodies, blocks).sumForces(bodies.force);
        for (int i = 0; i < blocks.count(); i++) {
            blocks.get(i).sumLoads(bodies.scratch);
        }
    }

    /** The step itself. The contacts at the start have been found already. Returns the number of substeps taken. */
    private int run(double time, int steps) {
        int nextSearch = settings.searchAlways ? 0 : scheduler.stepsToSearch(steps);
        int substep = 0;
        boolean halved = false;
        boolean predicted = false;
        for (; substep < steps && !halved; substep++) {
            if (!predicted) {
                motions.steer(time + substep * scheduler.step, scheduler.step);
                stage(PREDICT, stages.predict);
            }
            // Where a body has woken, the neighbouring blocks must join in before it is seen to move.
            if (active.takeInWoken() || joints.hasWoken() || substep == nextSearch) {
                fitBoxes((steps - substep) * scheduler.step, stages.fit);
                findContacts(scheduler.lookahead);
                stage(FORCES, stages.tune);
                nextSearch = substep + scheduler.stepsToSearch(steps - substep);
                halved = stages.demands().tooClose && stiffness.halveStep();
            }
            stage(FORCES, stages.computeForces);
            // With nothing to do in between, each block goes on to the next prediction while it is in the cache.
            predicted = joints.isEmpty() && motions.isEmpty() && substep + 1 < steps && !halved;
            if (joints.isEmpty()) {
                stage(CORRECT, predicted ? stages.correctAndPredict : stages.collectAndCorrect);
            } else {
                stage(FORCES, stages.collect);
                joints.solve(scheduler.step);
                lap(FORCES);
                stage(CORRECT, stages.correct);
            }
        }
        active.takeInWoken();
        fitBoxes(scheduler.span, stages.endRun);
        if (!halved) {
            stiffness.growStep();
        }
        substeps += substep;
        return substep;
    }

    /** The derived frequency times the substep. */
    private double phase() {
        double stated = stiffness.frequency() * stiffness.stepShare * statedStep.longest;
        boolean derives = statedStep.anyDerived || !joints.isEmpty();
        return derives ? Math.min(stated, settings.phase(edits.strongestDamping)) : stated;
    }

    /** The broad phase, then the narrow phase. */
    private void findContacts(double lookahead) {
        stages.lookahead = lookahead;
        stages.ampleSize = stiffness.ampleSize();
        broadPhase.update(workers);
        blocks.deal(broadPhase.changes);
        active.update();
        lap(BROAD_PHASE);
        stage(NARROW_PHASE, stages.refresh);
        stage(NARROW_PHASE, stages.openInbox);
        fixtures.endSearch();
        scheduler.observe(stages.demands(), blocks.activePairCount());
    }

    private void beginFrame() {
        Arrays.fill(stageNanos, 0);
        substeps = 0;
        lapStart = System.nanoTime();
        edits.beginFrame();
        if (decomposition.isDue()) {
            decomposition.arrange(workers);
        }
        stages.reserve(blocks.count());
        sleep.allowed = sleeping;
        if (!sleeping) {
            active.disturbAll();
        }
        motions.disturb(active);
        joints.spreadWaking();
        active.update();
        stages.time = frames * SolverSettings.FRAME;
        stage(BROAD_PHASE, stages.beginFrame);
    }

    private void endFrame() {
        edits.endFrame();
        if (sleeping) {
            sleep.setRelaxationTime(stiffness.relaxationTime());
            stage(CORRECT, stages.timeStillness);
            joints.shareStillness();
            stage(CORRECT, stages.settle);
            active.forgetDisturbances();
        }
        frames++;
    }

    private void fitBoxes(double horizon, IntConsumer job) {
        stages.horizon = horizon;
        stage(BROAD_PHASE, job);
        for (int place = 0; place < active.count(); place++) {
            broadPhase.moved(active.get(place).movedBoxes);
        }
    }

    private void stage(int stage, IntConsumer job) {
        if (active.count() < PARALLEL_BLOCKS && !settings.searchAlways) {
            for (int place = 0; place < active.count(); place++) {
                job.accept(place);
            }
        } else {
            workers.run(active.count(), job);
        }
        stages.checkFinite();
        lap(stage);
    }

    private void lap(int stage) {
        long now = System.nanoTime();
        stageNanos[stage] += now - lapStart;
        lapStart = now;
    }

    /** Whether the scene asks for stiffer contacts than the most substeps can carry. */
    public boolean isCapped() {
        return stiffness.capped && statedStep.anyDerived;
    }

    /** Measures the present overlaps. Valid until the next call. */
    public OverlapHistogram overlaps() {
        return overlaps.ofOverlaps(blocks);
    }

    /** Of all batches of Newton iterations so far, the share that fell back to brute force. */
    public double fallbackShare() {
        return stages.fallbackShare();
    }

    /** Reports the last frame's contacts of the bodies that ask for that. */
    public void reportContacts(ContactRecorder.Listener listener) {
        for (int i = 0; i < blocks.count(); i++) {
            stages.recorder(blocks.get(i)).report(blocks.get(i).pairs, listener);
        }
    }

    /** When reading, the same bodies and fixtures must have been added under the same slots and ids already. */
    public void transfer(StateStream stream) {

        substeps = stream.value(substeps);
        bodies.transfer(stream);
        fixtures.transfer(stream);
        broadPhase.reserve(fixtures.count());
        broadPhase.transfer(stream, fixtures.count(), workers, fixtures::meet);
        if (stream.reading) {
            fixtures.check(bodies, broadPhase.boxes);
        }
        blocks.transfer(stream);
        decomposition.transfer(stream);
        stiffness.transfer(stream);
        scheduler.transfer(stream);
        edits.transfer(stream);
        stages.reserve(blocks.count());
        for (int i = 0; i < blocks.count(); i++) {
            stages.recorder(blocks.get(i)).choose(blocks.get(i).pairs, fixtures.anyReports);
        }
    }
}
