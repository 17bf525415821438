package dev.scree.internal.pipeline;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.collision.Demands;
import dev.scree.internal.collision.NarrowPhase;
import dev.scree.internal.collision.broadphase.BoxFitter;
import dev.scree.internal.law.PointWriter;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.partition.Block;
import dev.scree.internal.schedule.Sleep;
import dev.scree.internal.schedule.SolverSettings;
import dev.scree.internal.schedule.SubstepScheduler;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.BodyRecord;
import dev.scree.internal.store.Boxes;
import dev.scree.internal.store.Fixtures;
import dev.scree.internal.store.Pairs;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;

/** What each stage does to one block, given by its place among the active ones. The jobs are made once, so that a frame allocates nothing. */
final class BlockStages {
    final IntConsumer beginFrame = this::beginFrame;
    final IntConsumer predict = this::predict;
    final IntConsumer fit = this::fit;
    final IntConsumer refresh = this::refresh;
    final IntConsumer openInbox = this::openInbox;
    final IntConsumer tune = this::tune;
    final IntConsumer computeForces = this::computeForces;
    final IntConsumer collect = this::collect;
    final IntConsumer correct = this::correct;
    final IntConsumer collectAndCorrect = this::collectAndCorrect;
    final IntConsumer correctAndPredict = collectAndCorrect.andThen(predict);
    final IntConsumer timeStillness = this::timeStillness;
    final IntConsumer settle = this::settle;
    final IntConsumer endRun = this::endRun;

    final BoxFitter fitter;

    /** The simulated time at the start of the frame. */
    double time;

    /** The time ahead for which {@link #fit} fits the boxes. */
    double horizon;

    /** The time ahead for which {@link #refresh} prepares the geometry. */
    double lookahead;

    /** As {@link Stiffness#ampleSize}, for {@link #refresh}. */
    double ampleSize;

    private final SolverSettings settings;
    private final SubstepScheduler scheduler;
    private final Sleep sleep;
    private final Bodies bodies;
    private final ActiveBlocks blocks;
    private final Fixtures fixtures;
    private final Boxes boxes;
    private final Demands demands = new Demands();

    /** By the index of the block. */
    private final Array<NarrowPhase> narrowPhases = new Array<>();

    private final Array<PointWriter> writers = new Array<>();
    private final Array<ContactRecorder> recorders = new Array<>();

    private volatile boolean overflowed;

    BlockStages(
            SolverSettings settings,
            SubstepScheduler scheduler,
            Sleep sleep,
            Bodies bodies,
            Fixtures fixtures,
            ActiveBlocks blocks,
            Boxes boxes) {
        this.fixtures = fixtures;
        this.settings = settings;
        this.scheduler = scheduler;
        this.sleep = sleep;
        this.bodies = bodies;
        this.blocks = blocks;
        this.boxes = boxes;
        fitter = new BoxFitter(bodies, boxes, settings.law.range());
    }

    /** Provides for so many blocks. */
    void reserve(int count) {
        while (recorders.size < count) {
            writers.add(new PointWriter(bodies));
            narrowPhases.add(new NarrowPhase(
                    bodies, fixtures, boxes, settings.law.newGenerator(writers.peek()), settings.searchAlways));
            recorders.add(new ContactRecorder(bodies));
        }
    }

    ContactRecorder recorder(Block block) {
        return recorders.get(block.index);
    }

    /** What the active blocks' pairs asked for in the last narrow phase. Valid until the next call. */
    Demands demands() {
        demands.clear();
        for (int place = 0; place < blocks.count(); place++) {
            demands.add(narrowPhases.get(blocks.get(place).index).geometry.demands);
        }
        return demands;
    }

    double fallbackShare() {
        double batches = 0;
        double fallbacks = 0;
        for (int i = 0; i < narrowPhases.size; i++) {
            batches += narrowPhases.get(i).geometry.newtonBatches;
            fallbacks += narrowPhases.get(i).geometry.newtonFallbacks;
        }
        return fallbacks / Math.max(1, batches);
    }

    /** Throws if a job has met a state that is not finite. It is caught before it can spread to the neighbours. */
    void checkFinite() {
        if (!overflowed) {
            return;
        }
        BodyRecord oldest = null;
        for (int i = 0; i < 3 * bodies.count; i++) {
            BodyRecord body = bodies.records[i / 3];
            boolean sound = Float.isFinite(bodies.motion[i]) && Double.isFinite(bodies.derivatives[1][i]);
            if (!sound && (oldest == null || comesFirst(body, oldest))) {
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
        int from = 3 * blocks.get(place).from();
        int to = 3 * blocks.get(place).to();
        double[] position = bodies.derivatives[0];
        double[] deposit = bodies.deposit;
        System.arraycopy(position, from, bodies.previous, from, to - from);
        for (int i = from; i < to; i += 3) {
            double moved = Math.abs(position[i] - deposit[i]) + Math.abs(position[i + 1] - deposit[i + 1]);
            if (moved > bodies.extent[i + Bodies.SIZE]) {
                deposit[i] = position[i];
                deposit[i + 1] = position[i + 1];
                deposit[i + 2] = time;
            }
        }
    }

    private void predict(int place) {
        int from = 3 * blocks.get(place).from();
        int to = 3 * blocks.get(place).to();
        // The mean velocity of the substep allows twice the dashpot that the predicted one does, and adds up to the
        // true overlap between refreshes. The predicted one keeps Gear's order.
        if (!settings.gear.predict(bodies.derivatives, bodies.motion, !settings.accurate, from, to)) {
            overflowed = true;
        }
    }

    private void fit(int place) {
        Block block = blocks.get(place);
        for (int slot = block.from(), to = block.to(); slot < to; slot++) {
            bodies.updatePose(slot);
            fitter.fit(slot, horizon, scheduler.span, block.movedBoxes);
        }
    }

    private void refresh(int place) {
        Block block = blocks.get(place);
        block.applyChanges(boxes);
        block.pairs.expireStale();
        block.pairs.provideExtras();
        writers.get(block.index).ampleSize = (float) ampleSize;
        narrowPhases.get(block.index).pass(block.pairs, lookahead, scheduler.span + lookahead);
        recorder(block).choose(block.pairs, fixtures.anyReports);
        block.countContacts();
    }

    private void openInbox(int place) {
        blocks.get(place).openInbox();
    }

    private void tune(int place) {
        Pairs pairs = blocks.get(place).pairs;
        settings.springs.tune(pairs, pairs.inner, bodies.contactCount);
        settings.springs.tune(pairs, pairs.border, bodies.contactCount);
    }

    private void computeForces(int place) {
        Block block = blocks.get(place);
        block.clearForces();
        settings.forces.apply(block.pairs, bodies.motion, bodies.force);
        recorder(block).observe(block.pairs, scheduler.step);
    }

    private void collect(int place) {
        blocks.get(place).collectForces();
        sleep.wakeOnForceChange(blocks.get(place));
    }

    private void correct(int place) {
        correct(3 * blocks.get(place).from(), 3 * blocks.get(place).to(), true);
    }

    /** With no joints to solve in between, one pass will do. */
    private void collectAndCorrect(int place) {
        collect(place);
        correct(3 * blocks.get(place).from(), 3 * blocks.get(place).to(), false);
    }

    private void correct(int from, int to, boolean joints) {
        if (!joints && !bodies.anyDamping && settings.gearOrder == 2) {
            settings.gear.correct(
                    bodies.derivatives, bodies.force, bodies.awakeInverseMass, bodies.externalAcceleration, from, to);
            return;
        }
        double[] error = bodies.scratch;
        double[] acceleration = bodies.derivatives[2];
        float[] force = bodies.force;
        double[] awakeInverseMass = bodies.awakeInverseMass;
        double[] externalAcceleration = bodies.externalAcceleration;
        for (int i = from; i < to; i++) {
            error[i] = force[i] * awakeInverseMass[i] + externalAcceleration[i] - acceleration[i];
        }
        for (int i = from; joints && i < to; i++) {
            error[i] += bodies.jointAcceleration[i];
        }
        double strongestDamping = settings.gear.dashpotLimit() / (4 * scheduler.step);
        for (int i = from; bodies.anyDamping && i < to; i++) {
            error[i] -= Math.min(bodies.damping[i], strongestDamping) * bodies.derivatives[1][i];
        }
        settings.gear.correct(bodies.derivatives, error, from, to);
    }

    private void timeStillness(int place) {
        sleep.time(blocks.get(place));
    }

    private void settle(int place) {
        sleep.settle(blocks.get(place));
    }

    /** The next search comes before any prediction, so there is no motion for it to discount. */
    private void endRun(int place) {
        int from = 3 * blocks.get(place).from();
        int to = 3 * blocks.get(place).to();
        Arrays.fill(bodies.motion, from, to, 0);
        for (int i = from; i < to; i++) {
            if (!Double.isFinite(bodies.derivatives[1][i])) {
                overflowed = true;
            }
        }
        fit(place);
    }
}
