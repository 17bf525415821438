package dev.scree.internal.law;

import static dev.scree.internal.law.ContactForces.clamp;
import static dev.scree.internal.law.ContactForces.positive;

import dev.scree.internal.Tuning;
import dev.scree.internal.store.ContactPoints;

/** The parts of the force law that most worlds do without: conveyors, cohesion and rolling resistance. */
final class SurfaceEffects {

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
            normal[i] -= cohesion(points, i);
        }
    }

    static float cohesion(ContactPoints points, int i) {
        float gap = positive(-points.overlap[i]) * points.perSize[i];
        return points.adhesion[i] * points.share[i] * positive(1 - gap / Tuning.BRIDGE);
    }

    /** A torsion spring and dashpot that slip at the coefficient times the normal force times half the size. */
    static void addRollingResistance(
            ContactPoints points, float[] normal, float[] motion, float[] force, float[] reaction) {
        for (int i = 0; i < points.count; i++) {
            if (points.rolling[i] > 0) {
                float torque = rollingTorque(
                        points, i, normal[i], motion[points.bodyA[i] + 2] - motion[points.bodyB[i] + 2], 1);
                force[points.bodyA[i] + 2] -= torque;
                reaction[points.reaction[i] + 2] += torque;
            }
        }
    }

    /** Winds the spring up by A's turn against B, and returns the torque on B. The dashpot sees that turn times {@code toNext}. */
    static float rollingTorque(ContactPoints points, int i, float normal, float turn, float toNext) {
        float lever = Tuning.ROLLING_LEVER / points.perSize[i];
        float rolled = lever * lever * turn;
        float limit = points.rolling[i] * normal;
        points.rollingTorque[i] = clamp(points.rollingTorque[i] + 0.5f * points.stiffness[i] * rolled, limit);
        return clamp(points.rollingTorque[i] + points.tangentDashpot[i] * toNext * rolled, limit);
    }
}
