package dev.scree.internal.contact;

import dev.scree.internal.Tuning;

/** What a preset decides about contacts. These are the real-time choices, and the accurate preset overrides them. */
public class ContactPreset {
    /** The share of its force that a spring keeps under a lasting overlap. */
    protected float keptShare() {
        return Tuning.KEPT_SHARE;
    }

    /** The overlap to which a lasting contact hardens, in sizes. */
    protected float loadOverlap() {
        return Tuning.LOAD_OVERLAP;
    }

    /** Whether a stiffness that the materials state counts. */
    protected boolean takesStatedStiffness() {
        return false;
    }

    /** How deep an impact may go, in sizes. */
    protected float impactDepth(float restitution) {
        float bouncy = Hardening.share(restitution, Tuning.DULL, Tuning.BOUNCY);
        return Tuning.DULL_IMPACT + bouncy * (Tuning.BOUNCY_IMPACT - Tuning.DULL_IMPACT);
    }

    /** The phase that an impact needs. Its dashpot is given as c / (m omega). */
    protected float impactPhase(float damping) {
        return Tuning.IMPACT_PHASE;
    }

    /** The phase that a swinging joint needs. */
    public float swingPhase() {
        return Tuning.IMPACT_PHASE;
    }

    /** The largest k h^2 W, summed over a body's points, with W the mobility. */
    protected float springLimit() {
        return Tuning.SPRING_LIMIT;
    }

    /** The largest c h W, summed likewise. */
    protected float dashpotLimit() {
        return Tuning.DASHPOT_LIMIT;
    }

    /** The largest dashpot along the surface, as a share of that along the normal. */
    protected float shearDashpotLimit() {
        return Tuning.SHEAR_DASHPOT_LIMIT;
    }

    /** Whether a substep is so long that the dashpots must allow for their lag, and for the springs beside them. */
    protected boolean hasLongSubsteps() {
        return true;
    }
}
