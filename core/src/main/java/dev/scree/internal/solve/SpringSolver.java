package dev.scree.internal.solve;

import dev.scree.internal.body.Fixtures;
import dev.scree.internal.simd.KernelSelector;
import java.util.Arrays;

/** Takes lists of springs through a substep by the {@link ForceLaw}. */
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
        if (springs.moving == 0) {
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
        springs.yielding.apply(springs, work.approach);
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

    /** Adds the force of the springs and the cohesion as they stand to four sums: its x and y on B, minus the torque on A, and the torque on B. */
    public static void addSpringForce(Springs springs, int i, double[] sums) {
        double normal = springForce(springs, i);
        double friction = springs.shear[i];
        double rolling = springs.hasExtras ? springs.rollingTorque[i] : 0;
        sums[0] += normal * springs.normalX[i] - friction * springs.normalY[i];
        sums[1] += normal * springs.normalY[i] + friction * springs.normalX[i];
        sums[2] += normal * springs.normalLeverA[i] + friction * springs.tangentLeverA[i] + rolling;
        sums[3] += normal * springs.normalLeverB[i] + friction * springs.tangentLeverB[i] + rolling;
    }

    /** Adds that force, times a sign, to both bodies. The array begins with the place {@code from} of the bodies' forces. */
    public static void addSpringForce(Springs springs, int i, float sign, float[] force, int from) {
        float normal = sign * springForce(springs, i);
        float friction = sign * springs.shear[i];
        float rolling = springs.hasExtras ? sign * springs.rollingTorque[i] : 0;
        float x = normal * springs.normalX[i] - friction * springs.normalY[i];
        float y = normal * springs.normalY[i] + friction * springs.normalX[i];
        int a = springs.bodyA[i] - from;
        int b = springs.bodyB[i] - from;
        force[a] -= x;
        force[a + 1] -= y;
        force[a + 2] -= normal * springs.normalLeverA[i] + friction * springs.tangentLeverA[i] + rolling;
        force[b] += x;
        force[b + 1] += y;
        force[b + 2] += normal * springs.normalLeverB[i] + friction * springs.tangentLeverB[i] + rolling;
    }

    private static float springForce(Springs springs, int i) {
        return springs.stiffness[i] * springs.squeeze(i)
                - (springs.hasExtras ? SurfaceEffects.cohesion(springs, i) : 0);
    }
}
