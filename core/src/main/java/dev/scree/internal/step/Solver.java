package dev.scree.internal.step;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.broadphase.SortAndSweep;
import dev.scree.internal.contact.Arrangement;
import dev.scree.internal.contact.Blocks;
import dev.scree.internal.parallel.Workers;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.BodyRecord;
import dev.scree.internal.state.Fixture;
import dev.scree.internal.state.Fixtures;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;

/** Owns the engine's state, and takes it through frames. */
public final class Solver {
    /** The length of a frame, in seconds. */
    public static final double FRAME = 1 / 60.0;

    /** Indices into {@link #stageNanos}. */
    public static final int PREDICT = 0, BROAD_PHASE = 1, NARROW_PHASE = 2, FORCES = 3, CORRECT = 4;

    public final Bodies bodies;
    public final Blocks blocks;
    public final Workers workers;

    /** The wall-clock time of each stage in the last frame, and its number of substeps. */
    public final long[] stageNanos = new long[CORRECT + 1];

    public int substeps;
    public long frames;

    private final Fixtures fixtures = new Fixtures();
    private final SortAndSweep broadPhase = new SortAndSweep();
    private final Method method;
    private final Arrangement arrangement;
    private final Stiffness stiffness;
    private final Pace pace;
    private final Jobs jobs;
    private final Map<Double, Double> dampings = new HashMap<>();
    private final IntArray movedBoxes = new IntArray();
    private double strongestDamping;
    private double gravityX;
    private double gravityY;
    private long lapStart;

    public Solver(boolean accurate, int gearOrder, int threads) {
        method = new Method(accurate, gearOrder);
        bodies = new Bodies(gearOrder);
        blocks = new Blocks(bodies, fixtures, accurate);
        workers = new Workers(threads);
        arrangement = new Arrangement(bodies, fixtures, blocks);
        stiffness = new Stiffness(method, bodies, blocks);
        pace = new Pace(accurate);
        jobs = new Jobs(method, pace, bodies, blocks, broadPhase.boxes);
    }

    /**
     * Advances by one frame.
     *
     * @throws NotFiniteException if a body's state is no longer finite
     */
    public void frame() {
        Arrays.fill(stageNanos, 0);
        substeps = 0;
        lapStart = System.nanoTime();
        if (arrangement.isDue()) {
            arrangement.arrange(workers);
        }
        jobs.time = frames * FRAME;
        stage(BROAD_PHASE, jobs.beginFrame);
        for (double left = FRAME; left > 0; ) {
            // This search comes before a prediction and not after one, so it must look one substep further.
            findContacts(pace.lookahead + pace.step);
            stiffness.update(gravityX, gravityY);
            left = pace.plan(left, stiffness.frequency(), method.phase(strongestDamping));
            method.gear.setStep(pace.step);
            method.law.set(stiffness.frequency(), pace.step, stiffness.relaxationTime());
            stage(FORCES, jobs.tune);
            run(pace.steps);
        }
        frames++;
    }

    /** The step itself. The contacts at the start have been found already. */
    private void run(int steps) {
        int nextSearch = method.accurate ? 0 : pace.stepsToSearch(steps);
        for (int substep = 0; substep < steps; substep++) {
            stage(PREDICT, jobs.predict);
            if (substep == nextSearch) {
                fitBoxes((steps - substep) * pace.step, jobs.place);
                findContacts(pace.lookahead);
                stage(FORCES, jobs.tune);
                nextSearch += pace.stepsToSearch(steps - substep);
            }
            stage(FORCES, jobs.computeForces);
            stage(CORRECT, jobs.correct);
        }
        fitBoxes(pace.span, jobs.endRun);
        substeps += steps;
    }

    /** The broad phase, then the narrow phase. */
    private void findContacts(double lookahead) {
        jobs.lookahead = lookahead;
        broadPhase.update(workers);
        blocks.deal(broadPhase.changes);
        lap(BROAD_PHASE);
        stage(NARROW_PHASE, jobs.refresh);
        stage(NARROW_PHASE, jobs.openInbox);
        fixtures.recycle();
        pace.observe(blocks);
    }

    private void fitBoxes(double horizon, IntConsumer job) {
        jobs.horizon = horizon;
        stage(BROAD_PHASE, job);
        for (int index = 0; index < blocks.count(); index++) {
            broadPhase.moved(blocks.get(index).movedBoxes);
        }
        lap(BROAD_PHASE);
    }

    private void stage(int stage, IntConsumer job) {
        workers.run(blocks.count(), job);
        jobs.checkFinite();
        lap(stage);
    }

    private void lap(int stage) {
        long now = System.nanoTime();
        stageNanos[stage] += now - lapStart;
        lapStart = now;
    }

    /** Makes a fixture from a convex part of a shape of the given size, for a body that is about to be added. */
    public Fixture newFixture(BodyRecord body, Shape part, double size, double friction, double restitution) {
        double damping = dampings.computeIfAbsent(restitution, method::damping);
        strongestDamping = Math.max(strongestDamping, damping);
        return fixtures.add(body, part, size, friction, damping);
    }

    /** Adds a body with its fixtures. The caller sets its coordinates, then calls {@link #changed}. */
    public void add(BodyRecord body) {
        bodies.add(body);
        blocks.takeNewSlots();
        for (Fixture fixture : body.fixtures) {
            fixtures.slot[fixture.id] = body.slot;
        }
        broadPhase.reserve(fixtures.count());
        if (body.dynamic) {
            bodies.setPull(body.slot, gravityX, gravityY);
            stiffness.load.count(body.mass, bodies.extent[3 * body.slot + Bodies.SIZE], 1);
        }
        arrangement.countTurnover();
    }

    /** Takes note of coordinates or velocities that were set between frames. */
    public void changed(BodyRecord body) {
        bodies.updatePose(body.slot);
        jobs.fitter.fit(body.slot, pace.span, pace.span, movedBoxes);
        broadPhase.moved(movedBoxes);
    }

    public void remove(BodyRecord body) {
        if (body.dynamic) {
            stiffness.load.count(body.mass, bodies.extent[3 * body.slot + Bodies.SIZE], -1);
        }
        bodies.remove(body);
        for (Fixture fixture : body.fixtures) {
            fixtures.retire(fixture);
            broadPhase.boxes.clear(fixture.id);
            movedBoxes.add(fixture.id);
        }
        broadPhase.moved(movedBoxes);
        arrangement.countTurnover();
    }

    public void setGravity(double x, double y) {
        gravityX = x;
        gravityY = y;
        for (int slot = 0; slot < bodies.count; slot++) {
            if (bodies.records[slot].dynamic && !bodies.records[slot].removed) {
                bodies.setPull(slot, x, y);
            }
        }
        stiffness.load.doubt();
    }

    public double gravityX() {
        return gravityX;
    }

    public double gravityY() {
        return gravityY;
    }

    /** Whether the scene asks for stiffer contacts than the most substeps can carry. */
    public boolean isCapped() {
        return stiffness.capped;
    }

    /** Lists the fixtures whose boxes overlap the given one. A query never changes what later frames compute. */
    public void query(double minX, double minY, double maxX, double maxY, IntArray found) {
        broadPhase.update(workers);
        broadPhase.query(minX, minY, maxX, maxY, found);
    }

    public Fixture fixture(int id) {
        return fixtures.get(id);
    }
}
