package dev.scree.internal.law;

import static dev.scree.internal.law.ContactForces.clamp;
import static dev.scree.internal.law.ContactForces.positive;

import dev.scree.internal.Tuning;
import dev.scree.internal.store.ContactPoints;

/**
 * The loops of the {@link ContactForces}, in plain Java. They are kept short so that the JIT compiler vectorises them; as one loop
 * they take nearly twice as long. They are listed, and not called by name, so that it compiles each once and alone.
 */
class ForceKernel {
    /** A pass over a list of points. */
    interface Loop {
        void run(ForceScratch work);
    }

    /** Leaves the approach in {@code normal}, and the slip in {@code tangent}. */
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
        ContactPoints points = work.points;
        float[] motion = work.motion;
        for (int i = 0, count = points.count; i < count; i++) {
            int a = points.bodyA[i];
            int b = points.bodyB[i];
            float nx = points.normalX[i];
            float ny = points.normalY[i];
            float dx = motion[a] - motion[b];
            float dy = motion[a + 1] - motion[b + 1];
            float turnA = motion[a + 2];
            float turnB = motion[b + 2];
            work.normal[i] = (nx * dx + ny * dy) + (turnA * points.normalLeverA[i] - turnB * points.normalLeverB[i]);
            work.tangent[i] = (nx * dy - ny * dx) + (turnA * points.tangentLeverA[i] - turnB * points.tangentLeverB[i]);
        }
    }

    /**
     * Turns the approach into the dashpot's force. The dashpot sees the overlap that the same approach will add in the
     * next substep, so an impact loses the same energy wherever in a substep it begins.
     */
    private static void dashpotForce(ForceScratch work) {
        float[] overlap = work.points.overlap;
        float[] dashpot = work.points.normalDashpot;
        float[] normal = work.normal;
        for (int i = 0, count = work.points.count; i < count; i++) {
            float approach = normal[i];
            float now = overlap[i] + approach;
            overlap[i] = now;
            normal[i] = dashpot[i] * (positive(now + approach) - positive(now));
        }
    }

    private static void normalForce(ForceScratch work) {
        float[] stiffness = work.points.stiffness;
        float[] squeeze = work.turnA;
        float[] normal = work.normal;
        for (int i = 0, count = work.points.count; i < count; i++) {
            normal[i] = positive(stiffness[i] * squeeze[i] + normal[i]);
        }
    }

    /** Cuts the rest overlap down to the overlap, so that it is exactly 0 while the bodies are apart, and lets the spring yield. */
    private static void limitRestOverlap(ForceScratch work) {
        float[] overlap = work.points.overlap;
        float[] restOverlap = work.points.restOverlap;
        float[] squeeze = work.turnA;
        for (int i = 0, count = work.points.count; i < count; i++) {
            restOverlap[i] = positive(overlap[i]) - squeeze[i];
        }
    }

    private static void squeeze(ForceScratch work) {
        float[] overlap = work.points.overlap;
        float[] restOverlap = work.points.restOverlap;
        float[] most = work.points.maxSqueeze;
        float[] squeeze = work.turnA;
        for (int i = 0, count = work.points.count; i < count; i++) {
            float elastic = positive(overlap[i] - restOverlap[i]);
            squeeze[i] = elastic - positive(elastic - most[i]);
        }
    }

    private static void relax(ForceScratch work) {
        float[] overlap = work.points.overlap;
        float[] restOverlap = work.points.restOverlap;
        float[] limit = work.points.easingLimit;
        float[] squeeze = work.turnA;
        float[] rate = work.points.relaxation;
        float step = work.step;
        float share = work.relaxedShare;
        for (int i = 0, count = work.points.count; i < count; i++) {
            restOverlap[i] += (rate[i] * step)
                    * Math.max(
                            share * positive(overlap[i]) - restOverlap[i],
                            -Tuning.EASING * positive(limit[i] - squeeze[i]));
        }
    }

    private static void integrateShear(ForceScratch work) {
        float[] shear = work.points.shear;
        float[] relaxed = work.points.shearRelaxed;
        float[] moduli = work.moduli;
        float[] slip = work.tangent;
        float share = work.shearShare;
        float[] rate = work.points.relaxation;
        float gained = work.step * work.relaxedShare;
        float recovered = work.step - gained;
        for (int i = 0, count = work.points.count; i < count; i++) {
            float excess = (shear[i] - relaxed[i]) * rate[i];
            relaxed[i] += recovered * excess + ContactForces.NOT_SUBNORMAL;
            shear[i] += share * moduli[i] * slip[i] - gained * excess;
        }
    }

    /** Coulomb's limit on the friction spring. */
    private static void limitShear(ForceScratch work) {
        float[] shear = work.points.shear;
        float[] friction = work.points.friction;
        float[] normal = work.normal;
        for (int i = 0, count = work.points.count; i < count; i++) {
            shear[i] = clamp(shear[i], friction[i] * normal[i]);
        }
    }

    /** Turns the slip into the friction force: spring and dashpot, within the same limit. */
    private static void frictionForce(ForceScratch work) {
        float[] shear = work.points.shear;
        float[] dashpot = work.points.tangentDashpot;
        float[] friction = work.points.friction;
        float[] normal = work.normal;
        float[] tangent = work.tangent;
        for (int i = 0, count = work.points.count; i < count; i++) {
            tangent[i] = clamp(shear[i] + dashpot[i] * tangent[i], friction[i] * normal[i]);
        }
    }

    private static void scatter(ForceScratch work) {
        ContactPoints points = work.points;
        float[] force = work.force;
        float[] reaction = work.reaction;
        for (int i = 0, count = points.count; i < count; i++) {
            int a = points.bodyA[i];
            int b = points.reaction[i];
            float normalForce = work.normal[i];
            float friction = work.tangent[i];
            float fx = normalForce * points.normalX[i] - friction * points.normalY[i];
            float fy = normalForce * points.normalY[i] + friction * points.normalX[i];
            float torqueA = normalForce * points.normalLeverA[i] + friction * points.tangentLeverA[i];
            float torqueB = normalForce * points.normalLeverB[i] + friction * points.tangentLeverB[i];
            force[a] -= fx;
            force[a + 1] -= fy;
            force[a + 2] -= torqueA;
            reaction[b] += fx;
            reaction[b + 1] += fy;
            reaction[b + 2] += torqueB;
        }
    }
}
