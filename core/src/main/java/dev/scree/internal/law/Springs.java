package dev.scree.internal.law;

import static dev.scree.internal.law.ContactForces.positive;

import dev.scree.internal.store.ContactPoints;
import dev.scree.internal.store.Pairs;

/** Sizes the springs and dashpots of the points, for the present frequency and substep. */
public final class Springs {
    /** The stiffness and the dashpot along the surface, relative to those along the normal. */
    static final float SHEAR_STIFFNESS = 0.5f;

    private static final float SHEAR_DASHPOT = 0.2f;

    /** A stated stiffness is the law, so it is capped only at the very edge of stability: this many times the usual limit. */
    private static final float STATED_MARGIN = 4;

    /** As the stiffness of a new point: its overlap, less its rest overlap, loads the spring at once. */
    static final float LOADED = -1;

    private final boolean takesStated;
    private final float shearShare;
    private final float springLimit;
    private final float normalDashpotLimit;
    private final float tangentDashpotLimit;
    private float frequencySquared;
    private float frequencyPerStep;
    private float perStepSquared;
    private float step;

    /**
     * The limits keep the step stable. Each bounds k h^2 W or c h W, where W sums over the two bodies the mobility at
     * the point times the number of pairs that push the body.
     */
    public Springs(
            ContactLaw law,
            double springLimit,
            double normalDashpotLimit,
            double tangentDashpotLimit,
            boolean takesStated) {
        this.takesStated = takesStated;
        shearShare = law.shearStiffness();
        this.springLimit = (float) springLimit;
        this.normalDashpotLimit = (float) normalDashpotLimit;
        this.tangentDashpotLimit = (float) tangentDashpotLimit;
    }

    /** Sets the angular frequency of a lone contact, and the substep. */
    public void set(double frequency, double step) {
        this.step = (float) step;
        frequencySquared = (float) (frequency * frequency);
        frequencyPerStep = (float) (frequency / step);
        perStepSquared = (float) (1 / (step * step));
    }

    /** Makes a touching point bear these forces more, as if it had long been at rest with the share {@code kept} of its force. */
    public void addLoad(
            ContactPoints points, int i, float normalForce, float frictionForce, float rollingTorque, float kept) {
        float squeeze = kept * points.overlap[i];
        points.stiffness[i] = (points.springForce(i) + normalForce) / squeeze;
        points.restOverlap[i] = points.overlap[i] - squeeze;
        points.shear[i] += frictionForce;
        points.shearRelaxed[i] = points.shear[i];
        if (points.hasWidth) {
            points.modulus[i] = points.stiffness[i] / points.width[i];
        }
        if (points.hasExtras) {
            points.rollingTorque[i] += rollingTorque;
        }
    }

    /** Sizes the springs and dashpots. */
    public void tune(Pairs pairs, ContactPoints points, float[] contactCount) {
        ForceScratch work = ForceScratch.on(points);
        float[] normal = work.normal;
        float[] tangent = work.tangent;
        for (int i = 0; i < points.count; i++) {
            float contactsOfA = contactCount[points.bodyA[i]];
            float contactsOfB = contactCount[points.bodyB[i]];
            normal[i] = contactsOfA * points.normalMobilityA[i] + contactsOfB * points.normalMobilityB[i];
            tangent[i] = contactsOfA * points.tangentMobilityA[i] + contactsOfB * points.tangentMobilityB[i];
        }
        if (points.hasWidth || (takesStated && pairs.fixtures.anyStiffness)) {
            for (int i = 0; i < points.count; i++) {
                tuneByModulus(
                        points,
                        i,
                        takesStated ? MaterialMixing.statedStiffness(pairs, points.owner[i] / pairs.places) : 0,
                        normal[i],
                        tangent[i]);
            }
            return;
        }
        sizeDashpots(points, points.normalDashpot, frequencyPerStep, normalDashpotLimit * perStepSquared, normal);
        sizeDashpots(
                points,
                points.tangentDashpot,
                SHEAR_DASHPOT * frequencyPerStep,
                tangentDashpotLimit * perStepSquared,
                tangent);
        sizeSprings(points, normal, tangent);
        restiffen(points, normal);
    }

    /** The general case: a stiffness Y that may be stated, times a width that the overlap-area law varies. */
    private void tuneByModulus(ContactPoints points, int i, float stated, float normalMobility, float tangentMobility) {
        float limit = (stated > 0 ? STATED_MARGIN : 1) * springLimit * perStepSquared;
        float width = points.hasWidth ? points.width[i] : 1;
        float modulus = stated > 0 ? stated : frequencySquared * points.mass[i];
        float rate = points.damping[i] * (float) Math.sqrt((double) points.mass[i] * modulus) / step;
        points.normalDashpot[i] = Math.min(rate * width, normalDashpotLimit * perStepSquared / normalMobility);
        points.tangentDashpot[i] =
                Math.min(SHEAR_DASHPOT * rate, tangentDashpotLimit * perStepSquared / tangentMobility);
        modulus = Math.min(modulus, limit / Math.max(width * normalMobility, shearShare * tangentMobility));
        if (points.hasWidth) {
            restiffen(points, i, points.stiffness[i] > 0 ? points.modulus[i] : points.stiffness[i], modulus);
            points.modulus[i] = modulus;
        } else {
            restiffen(points, i, points.stiffness[i], modulus);
        }
        points.stiffness[i] = modulus * width;
    }

    private static void sizeDashpots(ContactPoints points, float[] dashpot, float rate, float limit, float[] mobility) {
        float[] mass = points.mass;
        float[] damping = points.damping;
        for (int i = 0, count = points.count; i < count; i++) {
            dashpot[i] = Math.min(rate * mass[i] * damping[i], limit / mobility[i]);
        }
    }

    /** Turns the normal mobilities into stiffnesses. */
    private void sizeSprings(ContactPoints points, float[] normal, float[] tangent) {
        float[] mass = points.mass;
        float squared = frequencySquared;
        float limit = springLimit * perStepSquared;
        for (int i = 0, count = points.count; i < count; i++) {
            normal[i] = Math.min(squared * mass[i], limit / Math.max(normal[i], shearShare * tangent[i]));
        }
    }

    private static void restiffen(ContactPoints points, float[] wanted) {
        for (int i = 0; i < points.count; i++) {
            restiffen(points, i, points.stiffness[i], wanted[i]);
            points.stiffness[i] = wanted[i];
        }
    }

    /** A spring whose stiffness changes keeps its force, and relaxes from there. A new one starts with none. */
    private static void restiffen(ContactPoints points, int i, float old, float wanted) {
        if (wanted != old) {
            float overlap = positive(points.overlap[i]);
            float squeeze = positive(overlap - points.restOverlap[i]);
            points.restOverlap[i] = old == LOADED ? points.restOverlap[i] : positive(overlap - squeeze * old / wanted);
        }
    }
}
