package dev.scree.internal.joint;

import dev.scree.internal.Tuning;

/** How hard joints correct themselves in a substep. */
final class Gains {
    /** The share of an error in position that is made up in a substep, at full {@link #speed}. */
    private static final double CORRECTION = 0.3;

    /** The acceleration per error in speed, and per error in position. */
    double speed;

    double position;

    /** Scales the largest error that counts, so that a short substep closes a gap no faster than a long one. */
    double errorShare;

    /** Springs are applied as plain forces, so their frequency is capped by the step. */
    double highestFrequency;

    double step;

    /** The share of the centripetal acceleration that the error in speed does not show. */
    double curve;

    /** Whether the present pass also undoes errors in position. */
    boolean undoDrift;

    /** {@code share} is the part of an error in speed that the integrator can make up in one substep. */
    void set(double share, double step) {
        this.step = step;
        curve = 1 - share / 2;
        speed = share / step;
        position = CORRECTION * speed * speed;
        highestFrequency = speed / 2;
        errorShare = Math.min(1, Tuning.FEWEST_SUBSTEPS / (Tuning.FRAME * speed));
    }
}
