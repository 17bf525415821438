package dev.scree.internal.body;

import java.util.Arrays;

/** Contacts as a saved state has them, with a row for each point that touches. The rows are never changed once they are complete. */
public final class ContactRows {
    /** Columns of {@link #values}. The arm runs from A's centre of mass to the point, and the forces are those on B. */
    public static final int ARM_X = 0,
            ARM_Y = 1,
            NORMAL_X = 2,
            NORMAL_Y = 3,
            OVERLAP = 4,
            NORMAL_FORCE = 5,
            FRICTION_FORCE = 6,
            ROLLING_TORQUE = 7,
            COLUMNS = 8;

    public int count;
    public BodyRecord[] bodyA;
    public BodyRecord[] bodyB;
    public final float[][] values;

    public ContactRows(int capacity) {
        bodyA = new BodyRecord[capacity];
        bodyB = new BodyRecord[capacity];
        values = new float[COLUMNS][capacity];
    }

    public static void copy(float[][] source, int from, float[][] target, int to) {
        for (int column = 0; column < COLUMNS; column++) {
            target[column][to] = source[column][from];
        }
    }

    /** The x (axis 0) or y (axis 1) of a row's force on B. */
    public static double force(float[][] values, int row, int axis) {
        double friction = values[FRICTION_FORCE][row];
        return (double) values[NORMAL_FORCE][row] * values[NORMAL_X + axis][row]
                + (axis == 0 ? -friction : friction) * values[NORMAL_Y - axis][row];
    }

    /** Adds a row whose values are yet to be set, and returns it. */
    public int add(BodyRecord a, BodyRecord b) {
        if (count == bodyA.length) {
            resize(2 * count + 16);
        }
        bodyA[count] = a;
        bodyB[count] = b;
        return count++;
    }

    void resize(int capacity) {
        if (capacity != bodyA.length) {
            bodyA = Arrays.copyOf(bodyA, capacity);
            bodyB = Arrays.copyOf(bodyB, capacity);
            Arrays.setAll(values, column -> Arrays.copyOf(values[column], capacity));
        }
    }
}
