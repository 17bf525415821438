package dev.scree.internal.reference;

import dev.scree.internal.MaterialPairs;
import dev.scree.internal.MaterialProperty;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.integrate.Gear;
import dev.scree.internal.step.Scheduler;
import java.util.Locale;

/** The substep that the materials' stated stiffness calls for, and the one that the user has set. */
final class StatedStep {
    /** A set step may ask this much less of the dashpots' limit than it has, so that one which was once accepted stays so. */
    private static final double DAMPING_SLACK = 0.97;

    /** Whether some dynamic body states no stiffness, so that the derived one still counts. */
    boolean anyDerived = true;

    /** Infinite if nothing is stated or set. */
    double longest = Double.POSITIVE_INFINITY;

    private final Gear gear;
    private final boolean hasAreas;
    private final double setStep;

    /** {@code setStep} is the substep that the user has set; 0 for none. */
    StatedStep(Gear gear, boolean hasAreas, double setStep) {
        this.gear = gear;
        this.hasAreas = hasAreas;
        this.setStep = setStep;
    }

    /**
     * Called before each frame.
     *
     * @throws StepException if the set step is too long, or the derived one too short
     */
    void update(Bodies bodies, Fixtures fixtures) {
        boolean anyStated = fixtures.anyStiffness;
        double damping = 0;
        double stiffest = 0;
        BodyRecord lightest = null;
        anyDerived = !anyStated;
        for (int slot = 0; anyStated && slot < bodies.count(); slot++) {
            BodyRecord body = bodies.record(slot);
            for (int i = 0; !bodies.isRemoved(slot) && i < body.fixtures.length; i++) {
                stiffest = Math.max(stiffest, body.fixtures[i].surface.get(MaterialProperty.STIFFNESS));
                damping = Math.max(damping, strongestDashpot(body.fixtures[i], fixtures));
                anyDerived |= body.isDynamic() && body.fixtures[i].surface.get(MaterialProperty.STIFFNESS) == 0;
                lightest = body.isDynamic() && (lightest == null || body.mass < lightest.mass) ? body : lightest;
            }
        }
        longest = setStep > 0 ? setStep : Double.POSITIVE_INFINITY;
        if (lightest == null || stiffest == 0) {
            anyDerived = true;
            return;
        }
        // Two of the lightest bodies, on the stiffest spring.
        double frequency = Math.sqrt(2 * stiffest / lightest.mass);
        // The phase beyond which a lone pair would be unstable, and at most Matuttis and Chen's 0.1 pi sqrt(m / Y).
        double stable = Math.min(Math.sqrt(gear.springLimit() / 4), gear.dashpotLimit() / (DAMPING_SLACK * damping));
        double limit = Math.min(0.1 * Math.PI * Math.sqrt(2), stable) / frequency;
        double phase = Math.min(Tuning.ACCURATE_PHASE, gear.dashpotLimit() / (Tuning.ACCURATE_NEIGHBOURS * damping));
        if (setStep > limit) {
            throw refusal("the substep of %.3g s is above the limit of %.3g s", setStep, limit, stiffest, lightest);
        }
        longest = setStep > 0 ? setStep : phase / frequency;
        if (longest < Scheduler.SHORTEST_STEP) {
            throw refusal(
                    "a substep of %.3g s, below the shortest of %.3g s, is needed",
                    longest, Scheduler.SHORTEST_STEP, stiffest, lightest);
        }
    }

    /** As c / (m omega), against any material. */
    private double strongestDashpot(Fixture fixture, Fixtures fixtures) {
        double gamma = hasAreas ? fixture.surface.get(MaterialProperty.AREA_DAMPING) : 0;
        double paired = MaterialPairs.largest(fixture.surface.material, MaterialPairs.DAMPING);
        return gamma > 0 ? gamma : Math.min(4, Math.max(paired, fixtures.damping[fixture.id]));
    }

    private static StepException refusal(String what, double step, double limit, double stiffness, BodyRecord body) {
        return new StepException(String.format(
                Locale.ROOT,
                what + " for a stiffness of %.3g and the mass %.3g of %s",
                step,
                limit,
                stiffness,
                body.mass,
                body));
    }
}
