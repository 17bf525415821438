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
                new Loop[] {
                    ForceKernel::gather, ForceKernel::projectShift, ForceKernel::addApproach, ForceKernel::addSlip
                },
                new Loop[] {
                    ForceKernel::dashpotForce,
                    ForceKernel::normalForce,
                    ForceKernel::relax,
                    ForceKernel::integrateShear,
                    ForceKernel::limitShear,
                    ForceKernel::frictionForce
                },
                new Loop[] {ForceKernel::torqueA, ForceKernel::torqueB, ForceKernel::composeForce, ForceKernel::scatter
                });
    }

    ForceKernel(Loop[] gather, Loop[] law, Loop[] scatter) {
        this.gather = gather;
        this.law = law;
        this.scatter = scatter;
    }

    /** How far A has moved against B at each point, and how far each has turned. Only this loop and the last one cannot be vectorised. */
    static void gather(ForceScratch work) {
        int[] bodyA = work.springs.bodyA;
        int[] bodyB = work.springs.bodyB;
        float[] motion = work.motion;
        float[] shiftX = work.shiftX;
        float[] shiftY = work.shiftY;
        float[] turnA = work.turnA;
        float[] turnB = work.turnB;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            int a = bodyA[i];
            int b = bodyB[i];
            float ownTurn = motion[a + 2];
            float otherTurn = motion[b + 2];
            float x = motion[a] - motion[b];
            float y = motion[a + 1] - motion[b + 1];
            shiftX[i] = x;
            shiftY[i] = y;
            turnA[i] = ownTurn;
            turnB[i] = otherTurn;
        }
    }

    private static void projectShift(ForceScratch work) {
        float[] normalX = work.springs.normalX;
        float[] normalY = work.springs.normalY;
        float[] shiftX = work.shiftX;
        float[] shiftY = work.shiftY;
        float[] approach = work.approach;
        float[] slip = work.slip;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            float nx = normalX[i];
            float ny = normalY[i];
            float x = shiftX[i];
            float y = shiftY[i];
            approach[i] = nx * x + ny * y;
            slip[i] = nx * y - ny * x;
        }
    }

    private static void addApproach(ForceScratch work) {
        float[] normalLeverA = work.springs.normalLeverA;
        float[] normalLeverB = work.springs.normalLeverB;
        float[] turnA = work.turnA;
        float[] turnB = work.turnB;
        float[] approach = work.approach;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            approach[i] += turnA[i] * normalLeverA[i] - turnB[i] * normalLeverB[i];
        }
    }

    private static void addSlip(ForceScratch work) {
        float[] tangentLeverA = work.springs.tangentLeverA;
        float[] tangentLeverB = work.springs.tangentLeverB;
        float[] turnA = work.turnA;
        float[] turnB = work.turnB;
        float[] slip = work.slip;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            slip[i] += turnA[i] * tangentLeverA[i] - turnB[i] * tangentLeverB[i];
        }
    }

    /** Also adds the approach to the overlap. */
    private static void dashpotForce(ForceScratch work) {
        float[] overlap = work.springs.overlap;
        float[] normalDashpot = work.springs.normalDashpot;
        float[] approach = work.approach;
        float[] dashpotForce = work.dashpotForce;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            float closing = approach[i];
            float now = overlap[i] + closing;
            overlap[i] = now;
            dashpotForce[i] = ForceLaw.dashpotForce(normalDashpot[i], now, closing);
        }
    }

    private static void normalForce(ForceScratch work) {
        float[] overlap = work.springs.overlap;
        float[] restOverlap = work.springs.restOverlap;
        float[] stiffness = work.springs.stiffness;
        float[] dashpotForce = work.dashpotForce;
        float[] normalForce = work.normalForce;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            normalForce[i] =
                    ForceLaw.normalForce(stiffness[i], ForceLaw.squeeze(overlap[i], restOverlap[i]), dashpotForce[i]);
        }
    }

    private static void relax(ForceScratch work) {
        float[] overlap = work.springs.overlap;
        float[] restOverlap = work.springs.restOverlap;
        float[] relaxation = work.springs.relaxation;
        float step = work.step;
        float lostShare = work.lostShare;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            float squeeze = ForceLaw.squeeze(overlap[i], restOverlap[i]);
            restOverlap[i] = ForceLaw.relax(overlap[i], squeeze, lostShare, relaxation[i] * step);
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
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            float excess = (shear[i] - shearRelaxed[i]) * relaxation[i];
            shearRelaxed[i] += ForceLaw.shearRecovery(excess, kept);
            shear[i] += ForceLaw.shearChange(shearShare * modulus[i], slip[i], excess, lost);
        }
    }

    private static void limitShear(ForceScratch work) {
        float[] shear = work.springs.shear;
        float[] friction = work.springs.friction;
        float[] normalForce = work.normalForce;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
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
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            frictionForce[i] =
                    ForceLaw.limitFriction(shear[i] + tangentDashpot[i] * slip[i], friction[i], normalForce[i]);
        }
    }

    private static void torqueA(ForceScratch work) {
        float[] normalLeverA = work.springs.normalLeverA;
        float[] tangentLeverA = work.springs.tangentLeverA;
        float[] normalForce = work.normalForce;
        float[] frictionForce = work.frictionForce;
        float[] torqueA = work.torqueA;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            torqueA[i] = normalForce[i] * normalLeverA[i] + frictionForce[i] * tangentLeverA[i];
        }
    }

    private static void torqueB(ForceScratch work) {
        float[] normalLeverB = work.springs.normalLeverB;
        float[] tangentLeverB = work.springs.tangentLeverB;
        float[] normalForce = work.normalForce;
        float[] frictionForce = work.frictionForce;
        float[] torqueB = work.torqueB;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            torqueB[i] = normalForce[i] * normalLeverB[i] + frictionForce[i] * tangentLeverB[i];
        }
    }

    private static void composeForce(ForceScratch work) {
        float[] normalX = work.springs.normalX;
        float[] normalY = work.springs.normalY;
        float[] normalForce = work.normalForce;
        float[] frictionForce = work.frictionForce;
        float[] forceX = work.forceX;
        float[] forceY = work.forceY;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            float nx = normalX[i];
            float ny = normalY[i];
            float normal = normalForce[i];
            float friction = frictionForce[i];
            forceX[i] = normal * nx - friction * ny;
            forceY[i] = normal * ny + friction * nx;
        }
    }

    static void scatter(ForceScratch work) {
        int[] bodyA = work.springs.bodyA;
        int[] bodyB = work.springs.reaction;
        float[] force = work.force;
        float[] reaction = work.reaction;
        float[] forceX = work.forceX;
        float[] forceY = work.forceY;
        float[] torqueA = work.torqueA;
        float[] torqueB = work.torqueB;
        for (int i = 0, count = work.springs.moving; i < count; i++) {
            int a = bodyA[i];
            int b = bodyB[i];
            float x = forceX[i];
            float y = forceY[i];
            float onA = torqueA[i];
            float onB = torqueB[i];
            force[a + 2] -= onA;
            force[a] -= x;
            force[a + 1] -= y;
            reaction[b + 2] += onB;
            reaction[b] += x;
            reaction[b + 1] += y;
        }
    }
}
