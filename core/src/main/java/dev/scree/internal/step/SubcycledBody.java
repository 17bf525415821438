package dev.scree.internal.step;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Bodies;

/**
 * A body of a subcycled pair. Its state in {@link Bodies} is always that at the end of the cluster's substep, as predicted with
 * its present acceleration. So its state at any earlier moment follows from that, and a change at any moment is carried
 * forward to the end.
 */
final class SubcycledBody {
    int slot;

    /** The numbers of its subcycled pairs, if it is dynamic. */
    final IntArray pairs = new IntArray();

    /** The velocity that it is expected to have, with the spin, and how far it may stray from that. */
    final double[] expected = new double[3];

    double tolerance;

    /** The least that the tolerance is. */
    double baseTolerance;

    /** Whether it has left the path that the broad phase knows. If so, it stays within {@link #reach} of (x, y) in this substep. */
    boolean strayed;

    double x;
    double y;
    double reach;

    /** The most substeps a second that any of its pairs took. */
    double fastestRate;

    private final Bodies bodies;

    SubcycledBody(Bodies bodies) {
        this.bodies = bodies;
    }

    void reset(int newSlot) {
        slot = newSlot;
        pairs.clear();
        strayed = false;
        fastestRate = 0;
        baseTolerance = isDynamic() ? Double.POSITIVE_INFINITY : bodies.record(slot).speedChange;
        tolerance = baseTolerance;
        for (int axis = 0; axis < 3; axis++) {
            expected[axis] = bodies.velocity(slot, axis);
        }
    }

    boolean isDynamic() {
        return bodies.inverseMass(slot) > 0;
    }

    /** Writes the coordinates and the velocities as they are so long before the end of the substep. */
    void locate(double ahead, double[] position, double[] velocity, int to) {
        for (int axis = 0; axis < 3; axis++) {
            double speed = bodies.velocity(slot, axis);
            double change = bodies.acceleration(slot, axis) * ahead;
            position[to + axis] = bodies.position(slot, axis) - ahead * (speed - change / 2);
            velocity[to + axis] = speed - change;
        }
    }

    /** How far its velocity is from the expected one, at any of its points. */
    double deviation(double ahead) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double speed = bodies.velocity(slot, axis) - bodies.acceleration(slot, axis) * ahead;
            sum += Math.abs(speed - expected[axis]) * (axis == 2 ? cornerReach() : 1);
        }
        return sum;
    }

    /** The distance from the centre of mass to the farthest point that a turn can move into another body. */
    double cornerReach() {
        return bodies.reach(slot);
    }

    /**
     * Adds a force along an axis from so long before the end of the substep on, and an impulse of that force times {@code past}.
     */
    void kick(int axis, double force, double past, double ahead) {
        double acceleration = force * bodies.awakeInverseMass(slot, axis);
        bodies.amendPrediction(slot, axis, acceleration * ahead * (past + ahead / 2), acceleration * (past + ahead));
        bodies.accelerate(slot, axis, force);
    }

    /** Adds an impulse along an axis, so long before the end of the substep. */
    void addImpulse(int axis, double impulse, double ahead) {
        double change = impulse * bodies.awakeInverseMass(slot, axis);
        bodies.amendPrediction(slot, axis, change * ahead, change);
    }
}
