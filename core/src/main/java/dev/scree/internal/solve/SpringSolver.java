package dev.scree.internal.solve;

import dev.scree.internal.body.Fixtures;
import dev.scree.internal.simd.KernelSelector;
import java.util.Arrays;

/** Takes springs through a substep by the {@link ForceLaw}: whole lists in a kernel, or one point alone. */
public final class SpringSolver {
    public static final KernelSelector<ForceKernel> KERNELS =
            new KernelSelector<>(ForceKernel.class, new ForceKernel());

    private final Fixtures fixtures;
    private final float shearShare;
    private final float lostShare;
    private float step;

    /**
     * @param shearShare the stiffness along the surface, over that along the normal
     * @param keptShare the share of its force that a spring keeps under a lasting overlap
     */
    public SpringSolver(Fixtures fixtures, float shearShare, float keptShare) {
        this.fixtures = fixtures;
        this.shearShare = shearShare;
        lostShare = 1 - keptShare;
    }

    public void setStep(float seconds) {
        step = seconds;
    }

    /** Advances springs by the bodies' motion, and adds their forces. Each A is in a slot from {@code from} up to {@code to}. */
    public void solve(Springs springs, float[] motion, float[] force, int from, int to) {
        if (springs.count == 0) {
            return;
        }
        if (springs.border) {
            Arrays.fill(springs.outbox, 0, 3 * springs.count, 0);
        }
        ForceKernel kernel = KERNELS.get();
        ForceScratch work = ForceScratch.on(springs);
        work.motion = motion;
        work.force = force;
        work.reaction = springs.border ? springs.outbox : force;
        work.from = 3 * from;
        work.to = 3 * to;
        work.shearShare = shearShare;
        work.step = step;
        work.lostShare = lostShare;
        work.run(kernel.gather);
        if (fixtures.anyBelt) {
            SurfaceEffects.addSurfaceSpeed(springs, step, work.slip);
        }
        work.run(kernel.law);
        if (fixtures.anyRolling) {
            SurfaceEffects.addRollingResistance(springs, work.normalForce, motion, force, work.reaction);
        }
        if (fixtures.anyCohesion) {
            SurfaceEffects.addCohesion(springs, work.normalForce);
        }
        work.run(kernel.scatter);
        work.release();
    }

    /**
     * Advances one point whose overlap is up to date, and adds its force to {@code sums} as {@link #addForce} does.
     *
     * @param motion how far A and then B have moved in the {@code elapsed} time since the last call
     * @param next the substep that the dashpots are sized for
     */
    public void solveAlone(Springs springs, int i, float[] motion, float elapsed, float next, double[] sums) {
        float toNext = next / elapsed;
        float rate = springs.relaxation[i] * Math.min(elapsed, next);
        float approach = toNext * springs.approach(i, motion, 0, 3);
        float slip = springs.slip(i, motion, 0, 3) + (springs.hasExtras ? elapsed * springs.belt[i] : 0);

        float overlap = springs.overlap[i];
        float squeeze = Math.min(springs.squeeze(i), springs.maxSqueeze[i]);
        float normal = ForceLaw.normalForce(
                springs.stiffness[i], squeeze, ForceLaw.dashpotForce(springs.normalDashpot[i], overlap, approach));
        float rest = ForceLaw.restOverlap(overlap, squeeze);
        springs.restOverlap[i] =
                rest + rate * ForceLaw.creep(overlap, rest, lostShare, springs.easingLimit[i] - squeeze);

        float excess = (springs.shear[i] - springs.shearRelaxed[i]) * rate;
        springs.shearRelaxed[i] += ForceLaw.shearRecovery(excess, 1 - lostShare);
        float shear = springs.shear[i] + shearShare * springs.modulus[i] * slip - lostShare * excess;
        springs.shear[i] = ForceLaw.limitFriction(shear, springs.friction[i], normal);
        float friction = ForceLaw.limitFriction(
                springs.shear[i] + springs.tangentDashpot[i] * toNext * slip, springs.friction[i], normal);

        float rolling = 0;
        if (springs.hasExtras) {
            rolling = SurfaceEffects.rollingTorque(springs, i, normal, motion[2] - motion[5], toNext);
            normal -= SurfaceEffects.cohesion(springs, i);
        }
        addForce(springs, i, normal, friction, rolling, sums);
    }

    /** As {@link #addForce}, for the springs and the cohesion as they stand. */
    public static void addSpringForce(Springs springs, int i, double[] sums) {
        float normal = springs.stiffness[i] * springs.squeeze(i)
                - (springs.hasExtras ? SurfaceEffects.cohesion(springs, i) : 0);
        addForce(springs, i, normal, springs.shear[i], springs.hasExtras ? springs.rollingTorque[i] : 0, sums);
    }

    /** Adds to four sums: the x and y of the force on B, minus the torque on A, and the torque on B. */
    public static void addForce(Springs springs, int i, double normal, double friction, double rolling, double[] sums) {
        sums[0] += normal * springs.normalX[i] - friction * springs.normalY[i];
        sums[1] += normal * springs.normalY[i] + friction * springs.normalX[i];
        sums[2] += normal * springs.normalLeverA[i] + friction * springs.tangentLeverA[i] + rolling;
        sums[3] += normal * springs.normalLeverB[i] + friction * springs.tangentLeverB[i] + rolling;
    }
}
