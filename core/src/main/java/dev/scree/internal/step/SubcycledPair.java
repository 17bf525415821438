package dev.scree.internal.step;

/** What the subcycler keeps of a pair, beside the copy of its points. */
final class SubcycledPair {
    SubcycledBody a;
    SubcycledBody b;

    /** The force that it exerts until its next tick: x and y on B, minus the torque on A, and the torque on B. */
    final double[] force = new double[4];

    /** The coordinates of A and B at its last tick. */
    final double[] position = new double[6];

    /** The times of its last and its next tick. */
    long last;

    long next;

    /** The substep that its dashpots are sized for, in units of the clock; 0 for none. */
    long step;

    /** How far it may move until its geometry must be refreshed. */
    double room;

    /** The widest gap along any direction, and that direction from A to B, if it has no points. */
    double gap;

    double normalX;
    double normalY;

    /** The gap at which it gets points. */
    double lead;

    /** Whether the law wants it refreshed in every tick. */
    boolean watched;

    SubcycledPair(SubcycledBody blank) {
        a = blank;
        b = blank;
    }
}
