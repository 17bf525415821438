package dev.scree.internal.step;

import dev.scree.internal.contact.ForceLaw;
import dev.scree.internal.contact.Restitution;
import dev.scree.internal.integrate.Gear;

/** The numbers behind a preset. A phase is a contact's angular frequency times the substep. */
final class Method {
    /** The phase of the real-time method, at which an impact lasts about six substeps. */
    static final double REALTIME_PHASE = 0.5;

    private static final double ACCURATE_PHASE = 0.08;

    /** The accurate step is stable, with no dashpot capped, for a grain with this many neighbours. */
    private static final double NEIGHBOURS = 6;

    final boolean accurate;
    final Gear gear;
    final ForceLaw law;

    /** The 99th-percentile overlap that the stiffness aims at, as a share of a grain's size. */
    final double overlapBudget;

    /** The deepest overlap that the fastest pair may reach in an impact, likewise. */
    final double impactBudget;

    /** The share of its force that a spring keeps under a lasting overlap. */
    final double keptShare;

    Method(boolean accurate, int gearOrder) {
        this.accurate = accurate;
        gear = new Gear(gearOrder);
        if (accurate) {
            law = new ForceLaw(gear.springLimit() / 4, 1.2 * gear.dashpotLimit(), 0.5 * gear.dashpotLimit());
            overlapBudget = 0.01;
            keptShare = 1;
            impactBudget = 0.05;
        } else {
            law = new ForceLaw(1.6, 1.1, 0.25);
            overlapBudget = 0.035;
            keptShare = 0.7;
            impactBudget = 0.4;
        }
    }

    /** The dashpot for a restitution, as c / (m omega). */
    double damping(double restitution) {
        return accurate
                ? Restitution.damping(restitution, ACCURATE_PHASE / 8, 4)
                : Restitution.damping(restitution, REALTIME_PHASE, 0.95 / REALTIME_PHASE);
    }

    /** The largest phase for a world whose strongest dashpot is {@code damping}. */
    double phase(double damping) {
        return accurate ? Math.min(ACCURATE_PHASE, gear.dashpotLimit() / (NEIGHBOURS * damping)) : REALTIME_PHASE;
    }
}
