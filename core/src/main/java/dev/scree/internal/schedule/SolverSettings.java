package dev.scree.internal.schedule;

import dev.scree.internal.integrate.Gear;
import dev.scree.internal.law.ContactForces;
import dev.scree.internal.law.ContactLaw;
import dev.scree.internal.law.Restitution;
import dev.scree.internal.law.Springs;

/** The numbers behind a preset. A phase is a contact's angular frequency times the substep. */
public final class SolverSettings {
    /** The length of a frame, in seconds. */
    public static final double FRAME = 1 / 60.0;

    /** No frame has more than 100,000 substeps for a stated stiffness. */
    public static final double SHORTEST_STEP = FRAME / 100_000;

    /** The phase of the real-time method, at which an impact lasts about five substeps. */
    static final double REALTIME_PHASE = 0.6;

    private static final double ACCURATE_PHASE = 0.08;

    /** The accurate step is stable, with no dashpot capped, for a grain with this many neighbours. */
    private static final double NEIGHBOURS = 6;

    public final boolean accurate;
    public final Gear gear;
    public final Springs springs;
    public final ContactForces forces;

    /** The 99th-percentile overlap that the stiffness aims at, as a share of a grain's size. */
    final double overlapBudget;

    /** The deepest overlap that the fastest pair may reach in an impact, likewise. */
    final double impactBudget;

    /** The share of its force that a spring keeps under a lasting overlap. */
    public final double keptShare;

    public final ContactLaw law;
    public final int gearOrder;

    /** The substep that the user has set; 0 for none. */
    final double setStep;

    /** Whether the contacts are looked for, and all that touch refreshed, in every substep. */
    public final boolean searchAlways;

    /** The real-time preset takes neither the order nor the step. */
    public SolverSettings(boolean accurate, int order, ContactLaw law, double step) {
        this.accurate = accurate;
        this.law = law;
        forces = new ContactForces(law);
        gearOrder = accurate ? order : 2;
        setStep = accurate ? step : 0;
        searchAlways = accurate || !law.followsMotion();
        gear = new Gear(gearOrder);
        if (accurate) {
            springs = new Springs(
                    law, gear.springLimit() / 4, 1.2 * gear.dashpotLimit(), 0.5 * gear.dashpotLimit(), true);
            overlapBudget = 0.01;
            keptShare = 1;
            impactBudget = 0.05;
        } else {
            springs = new Springs(law, 1.9, 1.0, 0.25, false);
            overlapBudget = law.loadOverlap();
            keptShare = 0.7;
            impactBudget = law.impactOverlap();
        }
    }

    /** The phase beyond which a lone pair would need its caps, and at most Matuttis and Chen's 0.1 pi sqrt(m / Y). */
    double phaseLimit(double damping) {
        double stable = Math.min(Math.sqrt(gear.springLimit() / 4), gear.dashpotLimit() / damping);
        return Math.min(0.1 * Math.PI * Math.sqrt(2), stable);
    }

    /** The dashpot for a restitution, as c / (m omega). */
    public double damping(double restitution) {
        return accurate
                ? Restitution.damping(restitution, ACCURATE_PHASE / 8, 4)
                : Restitution.damping(restitution, REALTIME_PHASE, 0.95 / REALTIME_PHASE);
    }

    /** The largest phase for a world whose strongest dashpot is {@code damping}. */
    public double phase(double damping) {
        return accurate ? Math.min(ACCURATE_PHASE, gear.dashpotLimit() / (NEIGHBOURS * damping)) : REALTIME_PHASE;
    }
}
