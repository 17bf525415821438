package dev.scree.internal.solve;

import dev.scree.internal.Tuning;

/** The parts of the force law that most worlds do without: conveyors, cohesion and rolling resistance. */
final class SurfaceEffects {

    private SurfaceEffects() {}

    static void addSurfaceSpeed(Springs springs, float step, float[] slip) {
        float[] belt = springs.belt;
        for (int i = 0, count = springs.moving; i < count; i++) {
            slip[i] += step * belt[i];
        }
    }

    /** A liquid bridge: a constant pull while the bodies touch. Friction sees only the push that balances it. */
    static void addCohesion(Springs springs, float[] normal) {
        for (int i = 0; i < springs.moving; i++) {
            normal[i] -= cohesion(springs, i);
        }
    }

    static float cohesion(Springs springs, int i) {
        float gap = ForceLaw.positive(-springs.overlap[i]) * springs.perSize[i];
        return springs.adhesion[i] * ForceLaw.positive(1 - gap / Tuning.BRIDGE);
    }

    /** A torsion spring and dashpot that slip at the coefficient times the normal force times half the size. */
    static void addRollingResistance(Springs springs, float[] normal, float[] motion, float[] force, float[] reaction) {
        for (int i = 0; i < springs.moving; i++) {
            if (springs.rolling[i] > 0) {
                float torque = rollingTorque(
                        springs, i, normal[i], motion[springs.bodyA[i] + 2] - motion[springs.bodyB[i] + 2]);
                force[springs.bodyA[i] + 2] -= torque;
                reaction[springs.reaction[i] + 2] += torque;
            }
        }
    }

    /** Winds the spring up by A's turn against B, and returns the torque on B. */
    private static float rollingTorque(Springs springs, int i, float normal, float turn) {
        float lever = Tuning.ROLLING_LEVER / springs.perSize[i];
        float rolled = lever * lever * turn;
        float wound = springs.rollingTorque[i] + 0.5f * springs.stiffness[i] * rolled;
        springs.rollingTorque[i] = ForceLaw.limitFriction(wound, springs.rolling[i], normal);
        return ForceLaw.limitFriction(
                springs.rollingTorque[i] + springs.tangentDashpot[i] * rolled, springs.rolling[i], normal);
    }
}
