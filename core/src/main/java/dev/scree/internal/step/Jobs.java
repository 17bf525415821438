package dev.scree.internal.step;

import dev.scree.internal.broadphase.Boxes;
import dev.scree.internal.contact.Activity;
import dev.scree.internal.contact.Block;
import dev.scree.internal.contact.Model;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.BodyRecord;
import dev.scree.internal.state.BoxFitter;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;

/** What each stage does to one block, given by its place among the active ones. The jobs are made once, so that a frame allocates nothing. */
final class Jobs {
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

    private final Method method;
    private final Pace pace;
    private final Sleep sleep;
    private final Bodies bodies;
    private final Activity blocks;
    private final Boxes boxes;
    private volatile boolean overflowed;

    Jobs(Method method, Pace pace, Sleep sleep, Bodies bodies, Activity blocks, Boxes boxes) {
        this.method = method;
        this.pace = pace;
        this.sleep = sleep;
        this.bodies = bodies;
        this.blocks = blocks;
        this.boxes = boxes;
        fitter = new BoxFitter(bodies, boxes, method.model.hasShells() ? Model.SHELLS : 0);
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
        return body.isDynamic() == other.isDynamic() ? body.id < other.id : body.isDynamic();
    }

    private void beginFrame(int place) {
        int from = 3 * blocks.get(place).from();
        int to = 3 * blocks.get(place).to();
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

    private void predict(int place) {
        int from = 3 * blocks.get(place).from();
        int to = 3 * blocks.get(place).to();
        // The mean velocity of the substep allows twice the dashpot that the predicted one does, and adds up to the
        // true overlap between refreshes. The predicted one keeps Gear's order.
        if (!method.gear.predict(bodies.terms, bodies.motion, !method.accurate, from, to)) {
            overflowed = true;
        }
    }

    private void fit(int place) {
        Block block = blocks.get(place);
        for (int slot = block.from(), to = block.to(); slot < to; slot++) {
            bodies.updatePose(slot);
            fitter.fit(slot, horizon, pace.span, block.movedBoxes);
        }
    }

    private void refresh(int place) {
        blocks.get(place).applyChanges(boxes);
        blocks.get(place).refresh(lookahead, pace.span + lookahead, ampleSize);
    }

    private void openInbox(int place) {
        blocks.get(place).openInbox();
    }

    private void tune(int place) {
        blocks.get(place).tune(method.springs);
    }

    private void computeForces(int place) {
        blocks.get(place).computeForces(method.law, pace.step);
    }

    private void collect(int place) {
        blocks.get(place).collectForces();
        sleep.watch(blocks.get(place));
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
        if (!joints && !bodies.anyDrag && method.gearOrder == 2) {
            method.gear.correct(bodies.terms, bodies.force, bodies.response, bodies.pull, from, to);
            return;
        }
        double[] error = bodies.scratch;
        double[] acceleration = bodies.terms[2];
        float[] force = bodies.force;
        double[] response = bodies.response;
        double[] pull = bodies.pull;
        for (int i = from; i < to; i++) {
            error[i] = force[i] * response[i] + pull[i] - acceleration[i];
        }
        for (int i = from; joints && i < to; i++) {
            error[i] += bodies.kick[i];
        }
        double strongestDrag = method.gear.dashpotLimit() / (4 * pace.step);
        for (int i = from; bodies.anyDrag && i < to; i++) {
            error[i] -= Math.min(bodies.drag[i], strongestDrag) * bodies.terms[1][i];
        }
        method.gear.correct(bodies.terms, error, from, to);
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
            if (!Double.isFinite(bodies.terms[1][i])) {
                overflowed = true;
            }
        }
        fit(place);
    }
}
