package dev.scree.internal.body;

import java.util.Arrays;

/** For each slot: how long an awake body has been still, or what a sleeper expects of its contacts. */
public final class SleepStates {
    private static final int WAKE_FORCE = 0;
    /** A body is either awake or asleep, so the values of the two states share their places. */
    private static final int STILLNESS = 1, STILL_TIME = 2, WEIGHT = 1, STRAIN_TIME = 2;

    double[] fields = {};
    /** While awake, the coordinates at which the body has been still. While asleep, the contact force that it expects. */
    double[] rest = {};

    /** The change of force that wakes a sleeper at once; 0 while the body is awake. */
    public double wakeForce(int slot) {
        return fields[3 * slot + WAKE_FORCE];
    }

    /** The share of its wait for which an awake body has been still. */
    public double stillness(int slot) {
        return fields[3 * slot + STILLNESS];
    }

    public void setStillness(int slot, double share) {
        fields[3 * slot + STILLNESS] = share;
    }

    /** The time for which an awake body has been still, in seconds. */
    public double stillTime(int slot) {
        return fields[3 * slot + STILL_TIME];
    }

    public void addStillTime(int slot, double seconds) {
        fields[3 * slot + STILL_TIME] += seconds;
    }

    /** The coordinate around which an awake body has been still. */
    public double stillAt(int slot, int axis) {
        return rest[3 * slot + axis];
    }

    /** A sleeper's weight. */
    public double weight(int slot) {
        return fields[3 * slot + WEIGHT];
    }

    /** The time for which a sleeper's force has differed from the expected one, in seconds. */
    public double strainTime(int slot) {
        return fields[3 * slot + STRAIN_TIME];
    }

    public void setStrainTime(int slot, double seconds) {
        fields[3 * slot + STRAIN_TIME] = seconds;
    }

    /** The contact force or torque that holds a sleeper in balance. */
    public double expectedForce(int slot, int axis) {
        return rest[3 * slot + axis];
    }

    /** Makes a sleeper expect so much more force or torque. It does nothing to a body that is awake. */
    public void expect(int slot, int axis, double force) {
        if (wakeForce(slot) > 0) {
            rest[3 * slot + axis] += force;
        }
    }

    void beginWaiting(int slot, double[] position) {
        System.arraycopy(position, 3 * slot, rest, 3 * slot, 3);
        fields[3 * slot + WAKE_FORCE] = 0;
        fields[3 * slot + STILLNESS] = 0;
        fields[3 * slot + STILL_TIME] = 0;
    }

    void beginSleeping(int slot, double wakeForce, double weight, float[] force) {
        fields[3 * slot + WAKE_FORCE] = wakeForce;
        fields[3 * slot + WEIGHT] = weight;
        fields[3 * slot + STRAIN_TIME] = 0;
        for (int i = 3 * slot; i < 3 * slot + 3; i++) {
            rest[i] = force[i];
        }
    }

    void grow(int capacity) {
        fields = Arrays.copyOf(fields, 3 * capacity);
        rest = Arrays.copyOf(rest, 3 * capacity);
    }
}
