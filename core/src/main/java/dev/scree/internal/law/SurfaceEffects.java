package dev.scree.internal.law;

import static dev.scree.internal.law.ContactForces.clamp;
import static dev.scree.internal.law.ContactForces.positive;

import dev.scree.internal.store.ContactPoints;

/** The parts of the force law that most worlds do without: conveyors, cohesion and rolling resistance. */
final class SurfaceEffects {
    /** Cohesion fades to nothing over a gap of this share of the size. Points are kept at least that far apart. */
    private static final float BRIDGE = 0.02f;

    /** The rolling spring and dashpot are the sliding ones, at a lever of this share of the size. */
    private static final float ROLLING_LEVER = 0.25f;

    private SurfaceEffects() {}

    static void addSurfaceSpeed(ContactPoints points, float step, float[] slip) {
        float[] belt = points.belt;
        for (int i = 0, count = points.count; i < count; i++) {
            slip[i] += step * belt[i];
        }
    }

    /** A liquid bridge: a constant pull while the bodies touch. Friction sees only the push that balances it. */
    static void addCohesion(ContactPoints points, float[] normal) {
        for (int i = 0; i < points.count; i++) {
            float gap = positive(-points.overlap[i]) * points.perSize[i];
            normal[i] -= points.adhesion[i] * points.share[i] * positive(1 - gap / BRIDGE);
        }
    }

    /** A torsion spring and dashpot that slip at the coefficient times the normal force times half the size. */
    static void addRollingResistance(
            ContactPoints points, float[] normal, float[] motion, float[] force, float[] reaction) {
        for (int i = 0; i < points.count; i++) {
            if (points.rolling[i] > 0) {
                float lever = ROLLING_LEVER / points.perSize[i];
                float rolled = lever * lever * (motion[points.bodyA[i] + 2] - motion[points.bodyB[i] + 2]);
                float limit = points.rolling[i] * normal[i];
                points.rollingTorque[i] =
                        clamp(points.rollingTorque[i] + Springs.SHEAR_STIFFNESS * points.stiffness[i] * rolled, limit);
                float torque = clamp(points.rollingTorque[i] + points.tangentDashpot[i] * rolled, limit);
                force[points.bodyA[i] + 2] -= torque;
                reaction[points.reaction[i] + 2] += torque;
            }
        }
    }
}
