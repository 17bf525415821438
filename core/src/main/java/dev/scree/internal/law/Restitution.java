package dev.scree.internal.law;

/**
 * Finds the dashpot that gives a restitution, by trying impacts under the normal law of {@link ContactForces}. The usual
 * formula misses twice: a contact that never pulls bounces higher, and so does one that lasts only a few substeps.
 */
public final class Restitution {
    /** Impacts are averaged over this many moments within a substep at which they begin. */
    private static final int ONSETS = 8;

    private Restitution() {}

    /**
     * Returns the dashpot as c / (m omega).
     *
     * @param phase omega times the substep
     * @param most the strongest dashpot to return
     */
    public static double damping(double restitution, double phase, double most) {
        if (restitution == 1) {
            return 0;
        }
        double weak = 0;
        double strong = most;
        for (int i = 0; i < 20; i++) {
            double middle = (weak + strong) / 2;
            if (rebound(phase * phase, middle * phase) > restitution) {
                weak = middle;
            } else {
                strong = middle;
            }
        }
        return strong;
    }

    /** The mean speed at which a unit mass leaves a wall that it meets at unit speed, with a substep of 1. */
    private static double rebound(double spring, double dashpot) {
        double sum = 0;
        for (int onset = 0; onset < ONSETS; onset++) {
            double overlap = -1 - (onset + 0.5) / ONSETS;
            double speed = 1;
            double force = 0;
            while (speed > 1e-9 || force > 0) {
                overlap += speed;
                double closing = Math.max(overlap + speed, 0) - Math.max(overlap, 0);
                force = Math.max(spring * Math.max(overlap, 0) + dashpot * closing, 0);
                speed -= force;
            }
            sum -= speed;
        }
        return sum / ONSETS;
    }
}
