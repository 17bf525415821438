package dev.scree.internal.contact;

import dev.scree.internal.Positive;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.solve.Springs;
import java.util.Arrays;

/**
 * What the springs need of the substep, and the dashpots that go with them.
 *
 * <p>By Gershgorin's theorem no mode near a point is faster than the root of K, the sum of stiffness times mobility over the points of
 * both bodies. The dashpots of a body share what stability leaves them in proportion to their springs. The loops are short, so that they are vectorised.
 */
public final class Dashpots {
    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    /** A value for each point, handed from loop to loop. */
    private static final class Scratch {

        /** The sum of modulus times mobility over the points of both bodies. */
        float[] localStiffness = {};

        /** The normal dashpot that gives the restitution. */
        float[] wanted = {};
        /** The c h W that the dashpots near the point may have together. */
        float[] budget = {};
        /** The point's share of that, as a dashpot. */
        float[] allowed = {};

        static Scratch of(int points) {
            Scratch scratch = SCRATCH.get();
            if (scratch.wanted.length < points) {
                scratch.localStiffness = new float[2 * points];
                scratch.wanted = new float[2 * points];
                scratch.budget = scratch.allowed = new float[2 * points];
            }
            return scratch;
        }
    }

    private final Bodies bodies;
    private final ContactSums sums;
    private final float springLimit;
    private final float dashpotLimit;
    private final float shearLimit;
    private final boolean longSubsteps;

    Dashpots(Bodies bodies, ContactSums sums, ContactPreset preset) {
        this.bodies = bodies;
        this.sums = sums;
        springLimit = preset.springLimit();
        dashpotLimit = preset.dashpotLimit();
        shearLimit = preset.shearDashpotLimit();
        longSubsteps = preset.hasLongSubsteps();
    }

    /** The substeps a second that a point needs, if no mass is scaled. The {@link ContactSums} must be complete. */
    public float rate(ContactPoints points, int i) {
        int a = points.springs.bodyA[i];
        int b = points.springs.bodyB[i];
        // A soft spring beside a stiff one need only be stable among its like.
        float crowding = sums.points(a) * points.mobilityA[i] + sums.points(b) * points.mobilityB[i];
        float alike = Math.min(sums.stiffness(a) + sums.stiffness(b), points.springs.modulus[i] * crowding);
        return Math.max(points.impactRate[i], (float) Math.sqrt(alike / springLimit));
    }

    /** Sizes some points' dashpots for a substep. The {@link ContactSums} must be complete. */
    public void size(ContactPoints points, int from, int to, float step) {
        Scratch scratch = Scratch.of(to);
        gatherSums(points, from, to, scratch.localStiffness);
        findWanted(points, from, to, step, scratch.wanted);
        if (longSubsteps) {
            findBudgets(points, from, to, step, scratch);
        } else {
            Arrays.fill(scratch.budget, from, to, dashpotLimit);
        }
        if (points.springs.hasWidth) {
            capWithWidths(points, from, to, step, scratch);
        } else {
            cap(points, from, to, step, scratch);
        }
    }

    private void gatherSums(ContactPoints points, int from, int to, float[] localStiffness) {
        Springs springs = points.springs;
        for (int i = from; i < to; i++) {
            int a = springs.bodyA[i];
            int b = springs.bodyB[i];
            localStiffness[i] = sums.stiffness(a) + sums.stiffness(b) + Float.MIN_NORMAL;
            points.borneMass[i] = Positive.max(sums.borneMass(a), sums.borneMass(b));
        }
    }

    private void findWanted(ContactPoints points, int from, int to, float step, float[] wanted) {
        float[] modulus = points.springs.modulus;
        float[] mass = points.mass;
        float[] damping = points.damping;
        float lag = longSubsteps ? Tuning.DASHPOT_LAG * step * step : 0;
        for (int i = from; i < to; i++) {
            float ratio = damping[i] * (float) Math.sqrt(modulus[i] / mass[i]);
            wanted[i] = mass[i] * ratio / (step + lag * ratio);
        }
    }

    private void findBudgets(ContactPoints points, int from, int to, float step, Scratch scratch) {
        float[] budget = scratch.budget;
        float[] all = scratch.localStiffness;
        float[] impactRate = points.impactRate;
        float[] phase = budget;
        for (int i = from; i < to; i++) {
            phase[i] = step
                    * Math.max(
                            Math.min(impactRate[i], 1 / step), (float) Math.sqrt(all[i] * (1 / Tuning.DAMPED_LIMIT)));
        }
        float squared = step * step;
        float limit = dashpotLimit;
        float[] room = points.dashpotRoom;
        for (int i = from; i < to; i++) {
            budget[i] = budget(limit * room[i], phase[i], all[i] * squared);
        }
    }

    /** {@code phase} is the substep times the point's frequency, and {@code springs} is the K h^2 of the springs near it. */
    private static float budget(float limit, float phase, float springs) {
        // In series with the same lag as the dashpot, the budget too gives one restitution for any substep.
        float lagged = limit * phase / ((1 - Tuning.DASHPOT_LAG) + Tuning.DASHPOT_LAG * phase);
        return Math.min(lagged, 0.5f * (Tuning.STABLE - Math.min(springs, Tuning.SPRING_LIMIT)));
    }

    private void cap(ContactPoints points, int from, int to, float step, Scratch scratch) {
        float[] modulus = points.springs.modulus;
        float[] all = scratch.localStiffness;
        float[] budget = scratch.budget;
        float[] allowed = scratch.allowed;
        float squared = step * step;
        for (int i = from; i < to; i++) {
            allowed[i] = budget[i] * modulus[i] / (all[i] * squared);
        }
        float[] wanted = scratch.wanted;
        float[] normal = points.springs.normalDashpot;
        float[] tangent = points.springs.tangentDashpot;
        float shearShare = shearLimit;
        for (int i = from; i < to; i++) {
            normal[i] = Math.min(wanted[i], allowed[i]);
            tangent[i] = Math.min(Tuning.SHEAR_DASHPOT * wanted[i], shearShare * allowed[i]);
        }
    }

    /** As {@link #cap}, where each dashpot has a width of its own. Its cap is then in proportion to its spring's mobility. */
    private void capWithWidths(ContactPoints points, int from, int to, float step, Scratch scratch) {
        Springs springs = points.springs;
        for (int i = from; i < to; i++) {
            int a = points.slotA(i);
            int b = points.slotB(i);
            float alongNormal = (float) (bodies.inverseMass(a)
                    + bodies.inverseInertia(a) * springs.normalLeverA[i] * springs.normalLeverA[i]
                    + bodies.inverseMass(b)
                    + bodies.inverseInertia(b) * springs.normalLeverB[i] * springs.normalLeverB[i]);
            float wanted = scratch.wanted[i];
            // A point that has come since the last search is not in the sums.
            float all = Math.max(
                    scratch.localStiffness[i], springs.modulus[i] * (points.mobilityA[i] + points.mobilityB[i]));
            float allowed = scratch.budget[i] * springs.modulus[i] / (all * step * step);
            springs.normalDashpot[i] = Math.min(
                    wanted * points.dashpotWidth[i],
                    allowed * (points.mobilityA[i] + points.mobilityB[i]) / alongNormal);
            springs.tangentDashpot[i] = Math.min(Tuning.SHEAR_DASHPOT * wanted, shearLimit * allowed);
        }
    }
}
