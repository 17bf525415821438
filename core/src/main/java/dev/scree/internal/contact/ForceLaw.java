package dev.scree.internal.contact;

import dev.scree.internal.state.Fixtures;

/**
 * The force at a contact point: a spring and a dashpot that never pull, and Coulomb friction with memory (Cundall and
 * Strack).
 *
 * <p>Both springs may relax as standard linear solids: the slack r follows r' = (share x overlap - r) / tau. Dashpots
 * barely touch the slowest mode of a pile, which would wobble like jelly; relaxation damps it, and conserves momentum.
 * A point that is born overlapping starts with all of it as slack, so such bodies ease apart.
 */
public final class ForceLaw {
    /** The stiffness and the dashpot along the surface, relative to those along the normal. */
    static final float SHEAR_STIFFNESS = 0.5f;

    private static final float SHEAR_DASHPOT = 0.2f;
    private static final float AREA_SHEAR_STIFFNESS = 2 / 7f;

    /** A stated stiffness is the law, so it is capped only at the very edge of stability: this many times the usual limit. */
    private static final float STATED_MARGIN = 4;

    /** As the stiffness of a new point: its overlap loads the spring at once. */
    static final float LOADED = -1;

    /** The slack shrinks by at most this share of the size in a relaxation time, however deep a point was born. */
    private static final float EASING = 0.12f;

    /** Keeps a decaying force above the subnormal numbers, which some processors handle slowly. */
    private static final float NOT_SUBNORMAL = 1e-30f;

    private final boolean takesStated;
    private final float springLimit;
    private final float normalDashpotLimit;
    private final float tangentDashpotLimit;

    private float frequencySquared;
    private float frequencyPerStep;
    private float perStepSquared;
    private float relaxation;
    private float relaxedShare;
    private float step;

    /**
     * The limits keep the step stable. Each bounds k h^2 W or c h W, where W sums over the two bodies the mobility at
     * the point times the number of pairs that push the body.
     */
    public ForceLaw(double springLimit, double normalDashpotLimit, double tangentDashpotLimit, boolean takesStated) {
        this.takesStated = takesStated;
        this.springLimit = (float) springLimit;
        this.normalDashpotLimit = (float) normalDashpotLimit;
        this.tangentDashpotLimit = (float) tangentDashpotLimit;
    }

    /**
     * Sets the angular frequency of a lone contact, the substep, the relaxation time, and the share of its force that a
     * spring keeps under a lasting overlap.
     */
    public void set(double frequency, double step, double relaxationTime, double keptShare) {
        this.step = (float) step;
        relaxedShare = (float) (1 - keptShare);
        frequencySquared = (float) (frequency * frequency);
        frequencyPerStep = (float) (frequency / step);
        perStepSquared = (float) (1 / (step * step));
        relaxation = (float) (step / relaxationTime);
    }

    /** Sizes the springs and dashpots. */
    void tune(Pairs pairs, Points points, float[] crowd) {
        float[] normal = points.normalScratch;
        float[] tangent = points.tangentScratch;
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

    private static float shearShare(Points points) {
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
            points.slack[i] = old == LOADED ? 0 : positive(overlap - squeeze * old / wanted);
        }
    }

    /**
     * Advances the points by the bodies' motion, and adds their forces: those on A to {@code force}, those on B to
     * {@code reaction}. The loops between the first and the last are kept short so that the JIT compiler vectorises
     * them; as one loop the kernel takes nearly twice as long.
     */
    void apply(Points points, Fixtures fixtures, float[] motion, float[] force, float[] reaction) {
        int count = points.count;
        float[] normal = points.normalScratch;
        float[] tangent = points.tangentScratch;
        gather(points, motion, normal, tangent);
        if (fixtures.anyBelt) {
            Extras.convey(points, step, tangent);
        }
        damp(count, points.overlap, points.normalDashpot, normal);
        push(count, points.overlap, points.slack, points.stiffness, normal);
        tighten(count, points.overlap, points.slack);
        relax(count, points.overlap, points.slack, points.perSize);
        float[] springs = points.byArea ? points.modulus : points.stiffness;
        stretch(count, points.shear, points.shearRelaxed, shearShare(points), springs, tangent);
        slide(count, points.shear, points.friction, normal);
        rub(count, points.shear, points.tangentDashpot, points.friction, normal, tangent);
        if (fixtures.anyRolling) {
            Extras.resistRolling(points, normal, motion, force, reaction);
        }
        if (fixtures.anyCohesion) {
            Extras.cohere(points, normal);
        }
        scatter(points, normal, tangent, force, reaction);
    }

    /** How far A has moved against B at each point, along the normal and along the tangent. */
    private static void gather(Points points, float[] motion, float[] approach, float[] slip) {
        for (int i = 0, count = points.count; i < count; i++) {
            int a = points.bodyA[i];
            int b = points.bodyB[i];
            float nx = points.normalX[i];
            float ny = points.normalY[i];
            float dx = motion[a] - motion[b];
            float dy = motion[a + 1] - motion[b + 1];
            float turnA = motion[a + 2];
            float turnB = motion[b + 2];
            approach[i] = (nx * dx + ny * dy) + (turnA * points.normalLeverA[i] - turnB * points.normalLeverB[i]);
            slip[i] = (nx * dy - ny * dx) + (turnA * points.tangentLeverA[i] - turnB * points.tangentLeverB[i]);
        }
    }

    /**
     * Turns the approach into the dashpot's force. The dashpot sees the overlap that the same approach will add in the
     * next substep, so an impact loses the same energy wherever in a substep it begins.
     */
    private static void damp(int count, float[] overlap, float[] dashpot, float[] normal) {
        for (int i = 0; i < count; i++) {
            float approach = normal[i];
            float now = overlap[i] + approach;
            overlap[i] = now;
            normal[i] = dashpot[i] * (positive(now + approach) - positive(now));
        }
    }

    private static void push(int count, float[] overlap, float[] slack, float[] stiffness, float[] normal) {
        for (int i = 0; i < count; i++) {
            normal[i] = positive(stiffness[i] * positive(overlap[i] - slack[i]) + normal[i]);
        }
    }

    /** Cuts the slack down to the overlap, so that it is exactly 0 while the bodies are apart. */
    private static void tighten(int count, float[] overlap, float[] slack) {
        for (int i = 0; i < count; i++) {
            slack[i] = positive(overlap[i]) - positive(overlap[i] - slack[i]);
        }
    }

    private void relax(int count, float[] overlap, float[] slack, float[] perSize) {
        float rate = relaxation;
        float share = relaxedShare;
        for (int i = 0; i < count; i++) {
            slack[i] += rate * Math.max(share * positive(overlap[i]) - slack[i], -EASING / perSize[i]);
        }
    }

    private void stretch(int count, float[] shear, float[] relaxed, float share, float[] stiffness, float[] slip) {
        float gained = relaxation * relaxedShare;
        float recovered = relaxation - gained;
        for (int i = 0; i < count; i++) {
            float excess = shear[i] - relaxed[i];
            relaxed[i] += recovered * excess + NOT_SUBNORMAL;
            shear[i] += share * stiffness[i] * slip[i] - gained * excess;
        }
    }

    /** Coulomb's limit on the friction spring. */
    private static void slide(int count, float[] shear, float[] friction, float[] normal) {
        for (int i = 0; i < count; i++) {
            shear[i] = clamp(shear[i], friction[i] * normal[i]);
        }
    }

    /** Turns the slip into the friction force: spring and dashpot, within the same limit. */
    private static void rub(
            int count, float[] shear, float[] dashpot, float[] friction, float[] normal, float[] tangent) {
        for (int i = 0; i < count; i++) {
            tangent[i] = clamp(shear[i] + dashpot[i] * tangent[i], friction[i] * normal[i]);
        }
    }

    private static void scatter(Points points, float[] normal, float[] tangent, float[] force, float[] reaction) {
        for (int i = 0, count = points.count; i < count; i++) {
            int a = points.bodyA[i];
            int b = points.reaction[i];
            float fx = normal[i] * points.normalX[i] - tangent[i] * points.normalY[i];
            float fy = normal[i] * points.normalY[i] + tangent[i] * points.normalX[i];
            float torqueA = normal[i] * points.normalLeverA[i] + tangent[i] * points.tangentLeverA[i];
            float torqueB = normal[i] * points.normalLeverB[i] + tangent[i] * points.tangentLeverB[i];
            force[a] -= fx;
            force[a + 1] -= fy;
            force[a + 2] -= torqueA;
            reaction[b] += fx;
            reaction[b + 1] += fy;
            reaction[b + 2] += torqueB;
        }
    }

    /** The larger of a value and 0, with no branch. {@link Math#max} is slower, for the sake of NaN and -0. */
    static float positive(float value) {
        return 0.5f * (value + Math.abs(value));
    }

    static float clamp(float value, float limit) {
        return 0.5f * (Math.abs(value + limit) - Math.abs(value - limit));
    }
}
