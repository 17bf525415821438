package dev.scree.internal.step;

import dev.scree.internal.body.Bodies;

/**
 * The straight way by which a body has come to where it stands at the end of a run. An impact changes both its velocity and that end, so
 * the body's state is always that at the end of the run.
 */
final class Path {
    /** Its place among the {@link Paths}; -1 for a body that is only looked at. */
    final int number;

    int slot;

    /** Along x and y, and the spin. */
    final double[] velocity = new double[3];

    /** How often an impact has changed it. */
    int changes;

    /** The time in the run up to which it is known to meet nothing. */
    double clearUntil;

    /** Its entry in the {@link ImpactQueue}; -1 for none. */
    long key;

    /** The two fixtures that meet at that time, and the changes that the other's path had when that was found. Without them, -1. */
    int own;

    int other;
    int otherChanges;

    /** Across the axis that the paths are sorted along: the least and the greatest coordinate of its body from the present time on, or from an earlier one. */
    double bottom;

    double top;

    private final Bodies bodies;

    Path(Bodies bodies, int number) {
        this.bodies = bodies;
        this.number = number;
    }

    /** Takes the way of a body in a run that has lasted so long. Its pose must still be that of the run's start. */
    Path follow(int body, double duration) {
        slot = body;
        for (int axis = 0; axis < 3; axis++) {
            velocity[axis] = (bodies.position(slot, axis) - bodies.poses.coordinate(slot, axis)) / duration;
        }
        changes = 0;
        clearUntil = 0;
        key = -1;
        return this;
    }

    void measure(int axis, double before) {
        bottom = low(axis, before);
        top = high(axis, before);
    }

    /** A coordinate, so long before the end of the run. */
    double at(int axis, double before) {
        return bodies.position(slot, axis) - velocity[axis] * before;
    }

    /** The least x or y of the body within that last time. */
    double low(int axis, double before) {
        return Math.min(at(axis, before), bodies.position(slot, axis)) - bodies.radius(slot);
    }

    double high(int axis, double before) {
        return Math.max(at(axis, before), bodies.position(slot, axis)) + bodies.radius(slot);
    }
}
