package dev.scree.internal.law;

import dev.scree.internal.simd.KernelSelector;
import dev.scree.internal.store.ContactPoints;
import dev.scree.internal.store.Pairs;

/**
 * The force at a contact point: a spring and a dashpot that never pull, and Coulomb friction with memory (Cundall and
 * Strack).
 *
 * <p>Both springs may relax as standard linear solids: the rest overlap r follows r' = (share x overlap - r) / tau. Dashpots
 * barely touch the slowest mode of a pile, which would wobble like jelly; relaxation damps it, and conserves momentum.
 * A point that is born overlapping starts with all of it as rest overlap, so such bodies ease apart.
 */
public final class ContactForces {
    public static final KernelSelector<ForceKernel> KERNELS =
            new KernelSelector<>(ForceKernel.class, new ForceKernel());

    /** The rest overlap shrinks by at most this share of the size in an easing time, however deep a point was born. */
    private static final float EASING = 0.1f;

    /** Keeps a decaying force above the subnormal numbers, which some processors handle slowly. */
    static final float NOT_SUBNORMAL = 1e-30f;

    private float relaxation;
    private float relaxedShare;
    private float easing;
    private float step;
    private final float shearShare;

    public ContactForces(ContactLaw law) {
        shearShare = law.shearStiffness();
    }

    /** {@code keptShare} is the share of its force that a spring keeps under a lasting overlap. */
    public void set(double step, double relaxationTime, double easingTime, double keptShare) {
        easing = (float) (EASING * relaxationTime / easingTime);
        this.step = (float) step;
        relaxedShare = (float) (1 - keptShare);
        relaxation = (float) (step / relaxationTime);
    }

    /** Advances a block's points by the bodies' motion, and adds their forces: to {@code force}, or else to the outbox. */
    public void apply(Pairs pairs, float[] motion, float[] force) {
        apply(KERNELS.get(), pairs, pairs.inner, motion, force, force);
        apply(KERNELS.get(), pairs, pairs.border, motion, force, pairs.border.outbox);
    }

    private void apply(
            ForceKernel kernel, Pairs pairs, ContactPoints points, float[] motion, float[] force, float[] reaction) {
        if (points.count == 0) {
            return;
        }
        ForceScratch work = ForceScratch.on(points);
        work.points = points;
        work.motion = motion;
        work.force = force;
        work.reaction = reaction;
        work.from = 3 * pairs.from;
        work.to = 3 * pairs.to;
        work.moduli = points.moduli();
        work.shearShare = shearShare;
        work.easing = easing;
        work.relaxation = relaxation;
        work.relaxedShare = relaxedShare;
        run(kernel.gather, work);
        if (pairs.fixtures.anyBelt) {
            SurfaceEffects.addSurfaceSpeed(points, step, work.tangent);
        }
        run(kernel.law, work);
        if (pairs.fixtures.anyRolling) {
            SurfaceEffects.addRollingResistance(points, work.normal, motion, force, reaction);
        }
        if (pairs.fixtures.anyCohesion) {
            SurfaceEffects.addCohesion(points, work.normal);
        }
        run(kernel.scatter, work);
        work.release();
    }

    static void run(ForceKernel.Loop[] loops, ForceScratch work) {
        for (ForceKernel.Loop loop : loops) {
            loop.run(work);
        }
    }

    /** The larger of a value and 0, with no branch. {@link Math#max} is slower, for the sake of NaN and -0. */
    public static float positive(float value) {
        return 0.5f * (value + Math.abs(value));
    }

    static float clamp(float value, float limit) {
        return 0.5f * (Math.abs(value + limit) - Math.abs(value - limit));
    }
}
