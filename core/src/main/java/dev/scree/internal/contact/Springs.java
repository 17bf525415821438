package dev.scree.internal.contact;

import static dev.scree.internal.contact.ForceLaw.positive;

/** Sizes the springs and dashpots of the points, for the present frequency and substep. */
public final class Springs {
    /** The stiffness and the dashpot along the surface, relative to those along the normal. */
    static final float SHEAR_STIFFNESS = 0.5f;

    private static final float SHEAR_DASHPOT = 0.2f;
    private static final float AREA_SHEAR_STIFFNESS = 2 / 7f;

    /** A stated stiffness is the law, so it is capped only at the very edge of stability: this many times the usual limit. */
    private static final float STATED_MARGIN = 4;

    /** As the stiffness of a new point: its overlap, less its slack, loads the spring at once. */
    static final float LOADED = -1;

    private final boolean takesStated;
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
    public Springs(double springLimit, double normalDashpotLimit, double tangentDashpotLimit, boolean takesStated) {
        this.takesStated = takesStated;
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

    /** Sizes the springs and dashpots. */
    void tune(Pairs pairs, Points points, float[] crowd) {
        Work work = Work.on(points);
        float[] normal = work.normal;
        float[] tangent = work.tangent;
        for (int i = 0; i < points.count; i++) {
            float crowdA = crowd[points.bodyA[i]];
            float crowdB = crowd[points.bodyB[i]];
            normal[i] = crowdA * points.normalMobilityA[i] + crowdB * points.normalMobilityB[i];
            tangent[i] = crowdA * points.tangentMobilityA[i] + crowdB * points.tangentMobilityB[i];
        }
        if (points.byArea || (takesStated && pairs.fixtures.anyStiffness)) {
            for (int i = 0; i < points.count; i++) {
                tuneByModulus(
                        points, i, takesStated ? pairs.statedStiffness(points.owner[i]) : 0, normal[i], tangent[i]);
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
    private void tuneByModulus(Points points, int i, float stated, float normalMobility, float tangentMobility) {
        float limit = (stated > 0 ? STATED_MARGIN : 1) * springLimit * perStepSquared;
        float width = points.byArea ? points.width[i] : 1;
        float modulus = stated > 0 ? stated : frequencySquared * points.mass[i];
        float rate = points.damping[i] * (float) Math.sqrt((double) points.mass[i] * modulus) / step;
        points.normalDashpot[i] = Math.min(rate * width, normalDashpotLimit * perStepSquared / normalMobility);
        points.tangentDashpot[i] =
                Math.min(SHEAR_DASHPOT * rate, tangentDashpotLimit * perStepSquared / tangentMobility);
        modulus = Math.min(modulus, limit / Math.max(width * normalMobility, shearShare(points) * tangentMobility));
        if (points.byArea) {
            restiffen(points, i, points.stiffness[i] > 0 ? points.modulus[i] : points.stiffness[i], modulus);
            points.modulus[i] = modulus;
        } else {
            restiffen(points, i, points.stiffness[i], modulus);
        }
        points.stiffness[i] = modulus * width;
    }

    static float shearShare(Points points) {
        return points.byArea ? AREA_SHEAR_STIFFNESS : SHEAR_STIFFNESS;
    }

    private static void sizeDashpots(Points points, float[] dashpot, float rate, float limit, float[] mobility) {
        float[] mass = points.mass;
        float[] damping = points.damping;
        for (int i = 0, count = points.count; i < count; i++) {
            dashpot[i] = Math.min(rate * mass[i] * damping[i], limit / mobility[i]);
        }
    }

    /** Turns the normal mobilities into stiffnesses. */
    private void sizeSprings(Points points, float[] normal, float[] tangent) {
        float[] mass = points.mass;
        float squared = frequencySquared;
        float limit = springLimit * perStepSquared;
        for (int i = 0, count = points.count; i < count; i++) {
            normal[i] = Math.min(squared * mass[i], limit / Math.max(normal[i], SHEAR_STIFFNESS * tangent[i]));
        }
    }

    private static void restiffen(Points points, float[] wanted) {
        for (int i = 0; i < points.count; i++) {
            restiffen(points, i, points.stiffness[i], wanted[i]);
            points.stiffness[i] = wanted[i];
        }
    }

    /** A spring whose stiffness changes keeps its force, and relaxes from there. A new one starts with none. */
    private static void restiffen(Points points, int i, float old, float wanted) {
        if (wanted != old) {
            float overlap = positive(points.overlap[i]);
            float squeeze = positive(overlap - points.slack[i]);
            points.slack[i] = old == LOADED ? points.slack[i] : positive(overlap - squeeze * old / wanted);
        }
    }
}
