package dev.scree.internal.solve;

/**
 * The loops of the {@link ForceLaw}, in plain Java. They are kept short so that the JIT compiler vectorises them; as one loop
 * they take nearly twice as long. They are listed, and not called by name, so that it compiles each once and alone.
 */
class ForceKernel {
    /** A pass over a list of points. */
    interface Loop {
        void run(ForceScratch work);
    }

    /** Finds the approach and the slip. */
    final Loop[] gather;

    /** Turns those into forces. */
    final Loop[] law;

    /** Adds the forces and their torques to the bodies. */
    final Loop[] scatter;

    ForceKernel() {
        this(
                new Loop[] {ForceKernel::gather},
                new Loop[] {
                    ForceKernel::dashpotForce,
                    ForceKernel::squeeze,
                    ForceKernel::normalForce,
                    ForceKernel::limitRestOverlap,
                    ForceKernel::relax,
                    ForceKernel::integrateShear,
                    ForceKernel::limitShear,
                    ForceKernel::frictionForce
                },
                new Loop[] {ForceKernel::scatter});
    }

    ForceKernel(Loop[] gather, Loop[] law, Loop[] scatter) {
        this.gather = gather;
        this.law = law;
        this.scatter = scatter;
    }

    /** How far A has moved against B at each point, along the normal and along the tangent. */
    private static void gather(ForceScratch work) {
        Springs springs = work.springs;
        float[] motion = work.motion;
        for (int i = 0, count = springs.count; i < count; i++) {
            int a = springs.bodyA[i];
            int b = springs.bodyB[i];
            float nx = springs.normalX[i];
            float ny = springs.normalY[i];
            float dx = motion[a] - motion[b];
            float dy = motion[a + 1] - motion[b + 1];
            float turnA = motion[a + 2];
            float turnB = motion[b + 2];
            work.approach[i] =
                    (nx * dx + ny * dy) + (turnA * springs.normalLeverA[i] - turnB * springs.normalLeverB[i]);
            work.slip[i] = (nx * dy - ny * dx) + (turnA * springs.tangentLeverA[i] - turnB * springs.tangentLeverB[i]);
        }
    }

    /** Also adds the approach to the overlap. */
    private static void dashpotForce(ForceScratch work) {
        float[] overlap = work.springs.overlap;
        float[] normalDashpot = work.springs.normalDashpot;
        float[] approach = work.approach;
        float[] dashpotForce = work.dashpotForce;
        for (int i = 0, count = work.springs.count; i < count; i++) {
            float closing = approach[i];
            float now = overlap[i] + closing;
            overlap[i] = now;
            dashpotForce[i] = ForceLaw.dashpotForce(normalDashpot[i], now, closing);
        }
    }

    private static void squeeze(ForceScratch work) {
        float[] overlap = work.springs.overlap;
        float[] restOverlap = work.springs.restOverlap;
        float[] maxSqueeze = work.springs.maxSqueeze;
        float[] squeeze = work.squeeze;
        for (int i = 0, count = work.springs.count; i < count; i++) {
            squeeze[i] = ForceLaw.squeeze(overlap[i], restOverlap[i], maxSqueeze[i]);
        }
    }

    private static void normalForce(ForceScratch work) {
        float[] stiffness = work.springs.stiffness;
        float[] squeeze = work.squeeze;
        float[] dashpotForce = work.dashpotForce;
        float[] normalForce = work.normalForce;
        for (int i = 0, count = work.springs.count; i < count; i++) {
            normalForce[i] = ForceLaw.normalForce(stiffness[i], squeeze[i], dashpotForce[i]);
        }
    }

    private static void limitRestOverlap(ForceScratch work) {
        float[] overlap = work.springs.overlap;
        float[] restOverlap = work.springs.restOverlap;
        float[] squeeze = work.squeeze;
        for (int i = 0, count = work.springs.count; i < count; i++) {
            restOverlap[i] = ForceLaw.restOverlap(overlap[i], squeeze[i]);
        }
    }

    private static void relax(ForceScratch work) {
        float[] overlap = work.springs.overlap;
        float[] restOverlap = work.springs.restOverlap;
        float[] easingLimit = work.springs.easingLimit;
        float[] relaxation = work.springs.relaxation;
        float[] squeeze = work.squeeze;
        float step = work.step;
        float lostShare = work.lostShare;
        for (int i = 0, count = work.springs.count; i < count; i++) {
            restOverlap[i] += (relaxation[i] * step)
                    * ForceLaw.creep(overlap[i], restOverlap[i], lostShare, easingLimit[i] - squeeze[i]);
        }
    }

    private static void integrateShear(ForceScratch work) {
        float[] shear = work.springs.shear;
        float[] shearRelaxed = work.springs.shearRelaxed;
        float[] modulus = work.springs.modulus;
        float[] relaxation = work.springs.relaxation;
        float[] slip = work.slip;
        float shearShare = work.shearShare;
        float lost = work.step * work.lostShare;
        float kept = work.step - lost;
        for (int i = 0, count = work.springs.count; i < count; i++) {
            float excess = (shear[i] - shearRelaxed[i]) * relaxation[i];
            shearRelaxed[i] += ForceLaw.shearRecovery(excess, kept);
            shear[i] += ForceLaw.shearChange(shearShare * modulus[i], slip[i], excess, lost);
        }
    }

    private static void limitShear(ForceScratch work) {
        float[] shear = work.springs.shear;
        float[] friction = work.springs.friction;
        float[] normalForce = work.normalForce;
        for (int i = 0, count = work.springs.count; i < count; i++) {
            shear[i] = ForceLaw.limitFriction(shear[i], friction[i], normalForce[i]);
        }
    }

    private static void frictionForce(ForceScratch work) {
        float[] shear = work.springs.shear;
        float[] tangentDashpot = work.springs.tangentDashpot;
        float[] friction = work.springs.friction;
        float[] normalForce = work.normalForce;
        float[] slip = work.slip;
        float[] frictionForce = work.frictionForce;
        for (int i = 0, count = work.springs.count; i < count; i++) {
            frictionForce[i] =
                    ForceLaw.limitFriction(shear[i] + tangentDashpot[i] * slip[i], friction[i], normalForce[i]);
        }
    }

    private static void scatter(ForceScratch work) {
        Springs springs = work.springs;
        float[] force = work.force;
        float[] reaction = work.reaction;
        for (int i = 0, count = springs.count; i < count; i++) {
            int a = springs.bodyA[i];
            int b = springs.reaction[i];
            float normalForce = work.normalForce[i];
            float friction = work.frictionForce[i];
            float fx = normalForce * springs.normalX[i] - friction * springs.normalY[i];
            float fy = normalForce * springs.normalY[i] + friction * springs.normalX[i];
            float torqueA = normalForce * springs.normalLeverA[i] + friction * springs.tangentLeverA[i];
            float torqueB = normalForce * springs.normalLeverB[i] + friction * springs.tangentLeverB[i];
            force[a] -= fx;
            force[a + 1] -= fy;
            force[a + 2] -= torqueA;
            reaction[b] += fx;
            reaction[b + 1] += fy;
            reaction[b + 2] += torqueB;
        }
    }
}
