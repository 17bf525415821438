package dev.scree.internal.step;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tape;
import dev.scree.internal.broadphase.PairSearch;
import dev.scree.internal.contact.Activity;
import dev.scree.internal.contact.Arrangement;
import dev.scree.internal.contact.Blocks;
import dev.scree.internal.joint.Constraints;
import dev.scree.internal.parallel.Workers;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.Fixtures;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Owns the engine's state, and takes it through frames. */
public final class Solver {
    /** The length of a frame, in seconds. */
    public static final double FRAME = 1 / 60.0;

    /** No frame has more than 100,000 substeps for a stated stiffness. */
    public static final double SHORTEST_STEP = FRAME / 100_000;

    /** With fewer blocks, the short stages of the default method cost more to share out than sharing saves. */
    private static final int PARALLEL_BLOCKS = 4;

    /** Indices into {@link #stageNanos}. */
    public static final int PREDICT = 0, BROAD_PHASE = 1, NARROW_PHASE = 2, FORCES = 3, CORRECT = 4;

    public final Workers workers;
    public final Bodies bodies;
    public final Fixtures fixtures = new Fixtures();
    public final PairSearch broadPhase;
    public final Blocks blocks;
    public final Constraints constraints;
    public final Drives drives;
    public final Population population;

    /** The wall-clock time of each stage in the last frame, and its number of substeps. */
    public final long[] stageNanos = new long[CORRECT + 1];

    public int substeps;
    public long frames;
    public boolean sleeping;

    final Method method;
    final Arrangement arrangement;
    final Stiffness stiffness;
    final Pace pace;
    final Sleep sleep;
    final Jobs jobs;

    private final StatedStep statedStep;
    private final Activity activity;
    private long lapStart;

    public Solver(Method method, PairSearch broadPhase, Workers workers) {
        this.broadPhase = broadPhase;
        this.workers = workers;
        VectorPath.start();
        this.method = method;
        statedStep = new StatedStep(method);
        bodies = new Bodies(method.gearOrder);
        blocks = new Blocks(bodies, fixtures, broadPhase.boxes, method.model, method.searchAlways);
        activity = blocks.activity;
        constraints = new Constraints(bodies, activity, method.accurate ? method.gear.dashpotLimit() / 2 : 1);
        drives = new Drives(bodies);
        arrangement = new Arrangement(bodies, fixtures, blocks);
        stiffness = new Stiffness(method, bodies, blocks);
        pace = new Pace(method.searchAlways);
        sleep = new Sleep(bodies);
        jobs = new Jobs(method, pace, sleep, bodies, activity, broadPhase.boxes);
        population = new Population(this);
    }

    /**
     * Advances by one frame.
     *
     * @throws NotFiniteException if a body's state is no longer finite
     * @throws StepException if no substep suits the stated stiffness
     */
    public void frame() {
        statedStep.update(bodies, method.accurate && fixtures.anyStiffness, population.strongestDamping);
        beginFrame();
        for (double left = FRAME; left > 0; ) {
            double time = (frames + 1) * FRAME - left;
            // This search comes before a prediction and not after one, so it must look one substep further.
            findContacts(pace.lookahead + pace.step);
            if (activity.count() == 0) {
                break;
            }
            stiffness.update(constraints.swingFrequency());
            left = pace.plan(left, stiffness.frequency(), phase());
            method.gear.setStep(pace.step);
            method.springs.set(stiffness.frequency(), pace.step);
            stage(FORCES, jobs.tune);
            // An overloaded spring that regained its force would drive a wedged body out like a piston.
            double easingTime = stiffness.letYield() ? Double.POSITIVE_INFINITY : stiffness.easingTime();
            method.law.set(pace.step, stiffness.hastenedTime(), easingTime, stiffness.keptShare());
            left += (pace.steps - run(time, pace.steps)) * pace.step;
        }
        endFrame();
    }

    /** The step itself. The contacts at the start have been found already. Returns the number of substeps taken. */
    private int run(double time, int steps) {
        int nextSearch = method.searchAlways ? 0 : pace.stepsToSearch(steps);
        int substep = 0;
        boolean halved = false;
        boolean predicted = false;
        for (; substep < steps && !halved; substep++) {
            if (!predicted) {
                drives.steer(time + substep * pace.step, pace.step);
                stage(PREDICT, jobs.predict);
            }
            // Where a body has woken, the neighbouring blocks must join in before it is seen to move.
            if (activity.takeInWoken() || constraints.hasWoken() || substep == nextSearch) {
                fitBoxes((steps - substep) * pace.step, jobs.fit);
                findContacts(pace.lookahead);
                stage(FORCES, jobs.tune);
                nextSearch = substep + pace.stepsToSearch(steps - substep);
                halved = blocks.demands().tooClose && stiffness.halveStep();
            }
            stage(FORCES, jobs.computeForces);
            // With nothing to do in between, each block goes on to the next prediction while it is in the cache.
            predicted = constraints.isEmpty() && drives.isEmpty() && substep + 1 < steps && !halved;
            if (constraints.isEmpty()) {
                stage(CORRECT, predicted ? jobs.correctAndPredict : jobs.collectAndCorrect);
            } else {
                stage(FORCES, jobs.collect);
                constraints.solve(pace.step);
                lap(FORCES);
                stage(CORRECT, jobs.correct);
            }
        }
        activity.takeInWoken();
        fitBoxes(pace.span, jobs.endRun);
        if (!halved) {
            stiffness.growStep();
        }
        substeps += substep;
        return substep;
    }

    /** The derived frequency times the substep. */
    private double phase() {
        double stated = stiffness.frequency() * stiffness.stepShare * statedStep.longest;
        boolean derives = statedStep.anyDerived || !constraints.isEmpty();
        return derives ? Math.min(stated, method.phase(population.strongestDamping)) : stated;
    }

    /** The broad phase, then the narrow phase. */
    private void findContacts(double lookahead) {
        jobs.lookahead = lookahead;
        jobs.ampleSize = stiffness.ampleSize();
        broadPhase.update(workers);
        blocks.deal(broadPhase.changes);
        activity.update();
        lap(BROAD_PHASE);
        stage(NARROW_PHASE, jobs.refresh);
        stage(NARROW_PHASE, jobs.openInbox);
        fixtures.endSearch();
        pace.observe(blocks);
    }

    private void beginFrame() {
        Arrays.fill(stageNanos, 0);
        substeps = 0;
        lapStart = System.nanoTime();
        population.beginFrame();
        if (arrangement.isDue()) {
            arrangement.arrange(workers);
        }
        sleep.allowed = sleeping;
        if (!sleeping) {
            activity.disturbAll();
        }
        drives.disturb(activity);
        constraints.spreadWaking();
        activity.update();
        jobs.time = frames * FRAME;
        stage(BROAD_PHASE, jobs.beginFrame);
    }

    private void endFrame() {
        population.endFrame();
        if (sleeping) {
            sleep.setRelaxationTime(stiffness.relaxationTime());
            stage(CORRECT, jobs.timeStillness);
            constraints.shareStillness();
            stage(CORRECT, jobs.settle);
            activity.calm();
        }
        frames++;
    }

    private void fitBoxes(double horizon, IntConsumer job) {
        jobs.horizon = horizon;
        stage(BROAD_PHASE, job);
        for (int place = 0; place < activity.count(); place++) {
            broadPhase.moved(activity.get(place).movedBoxes);
        }
    }

    private void stage(int stage, IntConsumer job) {
        if (activity.count() < PARALLEL_BLOCKS && !method.searchAlways) {
            for (int place = 0; place < activity.count(); place++) {
                job.accept(place);
            }
        } else {
            workers.run(activity.count(), job);
        }
        jobs.checkFinite();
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

    /** Lists the fixtures whose boxes overlap the given one. A query never changes what later frames compute. */
    public void query(double minX, double minY, double maxX, double maxY, IntArray found) {
        broadPhase.update(workers);
        broadPhase.query(minX, minY, maxX, maxY, found);
    }

    /** When reading, the same bodies and fixtures must have been added under the same slots and ids already. */
    public void transfer(Tape tape) {
        frames = tape.value(frames);
        sleeping = tape.value(sleeping);
        substeps = tape.value(substeps);
        bodies.transfer(tape);
        fixtures.transfer(tape);
        broadPhase.reserve(fixtures.count());
        broadPhase.transfer(tape, fixtures.count(), workers, fixtures::meet);
        if (tape.reading) {
            fixtures.check(bodies, broadPhase.boxes);
        }
        blocks.transfer(tape);
        arrangement.transfer(tape);
        stiffness.transfer(tape);
        pace.transfer(tape);
        population.transfer(tape);
    }
}
