package dev.scree.internal.reference;

import dev.scree.internal.Tuning;
import dev.scree.internal.contact.ContactPreset;
import dev.scree.internal.integrate.Gear;

/** Contacts for measurements: springs that never relax, every impact as shallow as a bouncy one, and short substeps. */
public final class AccuratePreset extends ContactPreset {
    private final Gear gear;

    public AccuratePreset(Gear gear) {
        this.gear = gear;
    }

    @Override
    protected float keptShare() {
        return 1;
    }

    @Override
    protected float loadOverlap() {
        return Tuning.ACCURATE_LOAD_OVERLAP;
    }

    @Override
    protected boolean takesStatedStiffness() {
        return true;
    }

    @Override
    protected float impactDepth(float restitution) {
        return super.impactDepth(1);
    }

    @Override
    protected float impactPhase(float damping) {
        return Math.min(
                Tuning.ACCURATE_PHASE,
                (float) gear.dashpotLimit() / (Tuning.ACCURATE_NEIGHBOURS * Math.min(damping, 4)));
    }

    @Override
    public float swingPhase() {
        return Tuning.ACCURATE_PHASE;
    }

    @Override
    protected float springLimit() {
        return (float) (gear.springLimit() / 2);
    }

    @Override
    protected float dashpotLimit() {
        return (float) (1.2 * gear.dashpotLimit());
    }

    @Override
    protected float shearDashpotLimit() {
        return 4 * Tuning.SHEAR_DASHPOT_LIMIT;
    }

    @Override
    protected boolean hasLongSubsteps() {
        return false;
    }
}
