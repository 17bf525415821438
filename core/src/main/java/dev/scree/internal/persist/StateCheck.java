package dev.scree.internal.persist;

import dev.scree.internal.body.BodyRecord;
import org.jspecify.annotations.Nullable;

/** Checks, as far as can be seen, that a world is the one that a saved state was taken from. Each method throws an {@link IllegalArgumentException} if it is not. */
public final class StateCheck {
    /** A level's definitions may hold poses that are rounded by this share of the perimeter, or of a radian. The state has the true ones. */
    private static final double ROUNDING = 1e-6;

    public final PhysicalState physical;
    private @Nullable BodyRecord firstChanged;

    public StateCheck(PhysicalState physical) {
        this.physical = physical;
    }

    /** Takes the body of a row, with the coordinates of its centre of mass and their velocities. */
    public void compare(BodyRecord body, int row, double[] position, double[] velocity, double perimeter) {
        PhysicalState.BodyTable table = physical.bodies;

        if (row >= table.count || firstChanged != null) {
            return;
        }

        double scale = Math.abs(position[0]) + Math.abs(position[1]) + perimeter;
        boolean same = isClose(body.mass, table.mass[row], scale);
        for (int axis = 0; axis < 3; axis++) {
            double saved = table.position[axis][row];
            same &= (isClose(position[axis], saved, scale)
                            || Math.abs(position[axis] - saved) < ROUNDING * (axis < 2 ? perimeter : 1))
                    && isClose(velocity[axis], table.velocity[axis][row], scale);
        }
        firstChanged = same ? null : body;
    }

    /** To be called once every body has been compared. */
    public void finish() {
        if (firstChanged != null) {
            throw new IllegalArgumentException(firstChanged + " has been changed since the snapshot");
        }
    }

    public static void expect(String name, Object expected, Object found) {
        if (!expected.equals(found)) {
            throw new IllegalArgumentException(name + " is " + expected + ", but the snapshot has " + found);
        }
    }

    private static boolean isClose(double value, double saved, double scale) {
        return Math.abs(saved - value) <= 1e-9 * (scale + Math.abs(value));
    }
}
