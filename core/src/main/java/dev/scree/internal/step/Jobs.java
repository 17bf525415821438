package dev.scree.internal.step;

import dev.scree.internal.broadphase.Boxes;
import dev.scree.internal.contact.Block;
import dev.scree.internal.contact.Blocks;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.BodyRecord;
import dev.scree.internal.state.BoxFitter;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;

/** What each stage does to one block. The jobs are made once, so that a frame allocates nothing. */
final class Jobs {
    final IntConsumer beginFrame = this::beginFrame;
    final IntConsumer predict = this::predict;
    final IntConsumer place = this::place;
    final IntConsumer refresh = this::refresh;
    final IntConsumer openInbox = this::openInbox;
    final IntConsumer tune = this::tune;
    final IntConsumer computeForces = this::computeForces;
    final IntConsumer correct = this::correct;
    final IntConsumer endRun = this::endRun;

    final BoxFitter fitter;

    /** The simulated time at the start of the frame. */
    double time;

    /** The time ahead for which {@link #place} fits the boxes. */
    double horizon;

    /** The time ahead for which {@link #refresh} prepares the geometry. */
    double lookahead;

    private final Method method;
    private final Pace pace;
    private final Bodies bodies;
    private final Blocks blocks;
    private final Boxes boxes;
    private volatile boolean overflowed;

    Jobs(Method method, Pace pace, Bodies bodies, Blocks blocks, Boxes boxes) {
        this.method = method;
        this.pace = pace;
        this.bodies = bodies;
        this.blocks = blocks;
        this.boxes = boxes;
        fitter = new BoxFitter(bodies, boxes);
    }

    /** Throws if a job has met a state that is not finite. It is caught before it can spread to the neighbours. */
    void checkFinite() {
        if (!overflowed) {
            return;
        }
        BodyRecord oldest = null;
        for (int i = 0; i < 3 * bodies.count; i++) {
            BodyRecord body = bodies.records[i / 3];
            boolean sound = Float.isFinite(bodies.motion[i]) && Double.isFinite(bodies.terms[1][i]);
            if (!sound && (oldest == null || comesFirst(body, oldest))) {
                oldest = body;
            }
        }
        throw new NotFiniteException(Objects.requireNonNull(oldest));
    }

    /** A wall only shares the fate of the body that hit it. */
    private static boolean comesFirst(BodyRecord body, BodyRecord other) {
        return body.dynamic == other.dynamic ? body.id < other.id : body.dynamic;
    }

    private void beginFrame(int index) {
        int from = 3 * blocks.get(index).from();
        int to = 3 * blocks.get(index).to();
        double[] position = bodies.terms[0];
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

    private void predict(int index) {
        int from = 3 * blocks.get(index).from();
        int to = 3 * blocks.get(index).to();
        float[] motion = bodies.motion;
        // The mean velocity of the substep allows twice the dashpot that the predicted one does, and adds up to the
        // true overlap between refreshes. The predicted one keeps Gear's order.
        if (method.accurate) {
            method.gear.stride(bodies.terms, motion, from, to);
        } else {
            method.gear.displacement(bodies.terms, motion, from, to);
        }
        method.gear.predict(bodies.terms, from, to);
        for (int i = from; i < to; i++) {
            if (!Float.isFinite(motion[i])) {
                overflowed = true;
            }
        }
    }

    private void place(int index) {
        Block block = blocks.get(index);
        for (int slot = block.from(), to = block.to(); slot < to; slot++) {
            bodies.updatePose(slot);
            fitter.fit(slot, horizon, pace.span, block.movedBoxes);
        }
    }

    private void refresh(int index) {
        blocks.get(index).applyChanges(boxes);
        blocks.get(index).refresh(lookahead);
    }

    private void openInbox(int index) {
        blocks.get(index).openInbox();
    }

    private void tune(int index) {
        blocks.get(index).tune(method.law);
    }

    private void computeForces(int index) {
        blocks.get(index).computeForces(method.law);
    }

    private void correct(int index) {
        Block block = blocks.get(index);
        block.collectForces();
        method.gear.correct(
                bodies.terms,
                bodies.force,
                bodies.inverseMass,
                bodies.pull,
                bodies.scratch,
                3 * block.from(),
                3 * block.to());
    }

    /** The next search comes before any prediction, so there is no motion for it to discount. */
    private void endRun(int index) {
        int from = 3 * blocks.get(index).from();
        int to = 3 * blocks.get(index).to();
        Arrays.fill(bodies.motion, from, to, 0);
        for (int i = from; i < to; i++) {
            if (!Double.isFinite(bodies.terms[1][i])) {
                overflowed = true;
            }
        }
        place(index);
    }
}
