package dev.scree.internal.contact;

/** The dashpot that gives a restitution, for a spring and a dashpot that never pull. */
public final class Restitution {
    /** The strongest dashpot. Its restitution is 0.006. */
    private static final double MOST = 12;

    private Restitution() {}

    /** Returns the dashpot as c / (m omega), which is twice the damping ratio. */
    public static double damping(double restitution) {
        double weak = 0;
        double strong = restitution == 1 ? 0 : MOST;
        for (int i = 0; i < 30; i++) {
            double middle = (weak + strong) / 2;
            if (restitution(middle / 2) > restitution) {
                weak = middle;
            } else {
                strong = middle;
            }
        }
        return strong;
    }

    /** The bodies part when the force has fallen to 0, which gives e = exp(-2 z acos(z) / sqrt(1 - z^2)) for a damping ratio z. */
    private static double restitution(double ratio) {
        double root = Math.sqrt(Math.abs(1 - ratio * ratio));
        double angle = ratio < 1 ? StrictMath.acos(ratio) : StrictMath.log(ratio + root);
        return StrictMath.exp(-2 * ratio * (root > 0 ? angle / root : 1));
    }
}
