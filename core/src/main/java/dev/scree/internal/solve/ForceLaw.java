package dev.scree.internal.solve;

/**
 * The force at one contact point. With the overlap x, the rest overlap r, the approach dx and the slip ds of one substep h:
 *
 * <pre>
 * squeeze   s = max(x - r, 0)
 * normal    N = max(k s + c (max(x + dx, 0) - max(x, 0)), 0)
 * shear     S = clamp(S + k_t ds - (h / tau) b (S - S_r), mu N)
 * friction  T = clamp(S + c_t ds, mu N)
 * </pre>
 *
 * <p>That is a spring and a dashpot that never pull, and Coulomb friction with memory (Cundall and Strack). Both springs relax as standard
 * linear solids, and so lose a share b of their force: r' = (b x - r) / tau, and S_r' = (1 - b) (S - S_r) / tau. Dashpots barely touch the slowest
 * mode of a pile, which would wobble like jelly; relaxation damps it, and conserves momentum.
 */
public final class ForceLaw {
    /** Keeps a decaying force above the subnormal numbers, which some processors handle slowly. */
    static final float NOT_SUBNORMAL = 1e-30f;

    private ForceLaw() {}

    /** The dashpot sees the overlap that the same approach will add in the next substep, so an impact loses the same energy wherever in a substep it begins. */
    static float dashpotForce(float dashpot, float overlap, float approach) {
        return dashpot * (positive(overlap + approach) - positive(overlap));
    }

    static float squeeze(float overlap, float restOverlap) {
        return positive(overlap - restOverlap);
    }

    static float normalForce(float stiffness, float squeeze, float dashpotForce) {
        return positive(stiffness * squeeze + dashpotForce);
    }

    /** The rest overlap after a share of the relaxation time. It is exactly 0 while the bodies are apart. */
    static float relax(float overlap, float squeeze, float lostShare, float timeShare) {
        float rest = positive(overlap) - squeeze;
        return rest + timeShare * (lostShare * positive(overlap) - rest);
    }

    /** The change of S_r, as a share of S - S_r. */
    static float shearRecovery(float excess, float share) {
        return share * excess + NOT_SUBNORMAL;
    }

    /** The change of S, as it is stretched and loses a share of S - S_r. */
    static float shearChange(float stiffness, float slip, float excess, float share) {
        return stiffness * slip - share * excess;
    }

    /** Coulomb's limit. */
    public static float limitFriction(float force, float coefficient, float normalForce) {
        return clamp(force, coefficient * normalForce);
    }

    /** The larger of a value and 0, with no branch. {@link Math#max} is slower, for the sake of NaN and -0. */
    public static float positive(float value) {
        return 0.5f * (value + Math.abs(value));
    }

    private static float clamp(float value, float limit) {
        return 0.5f * (Math.abs(value + limit) - Math.abs(value - limit));
    }
}
