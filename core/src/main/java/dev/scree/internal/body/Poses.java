package dev.scree.internal.body;

import dev.scree.internal.StateStream;
import dev.scree.internal.Trig;
import java.util.Arrays;

/** Where each body stands and how it moves, as collision detection sees it: as of the last {@link Bodies#updatePose}. */
public final class Poses {
    private static final int X = 0, Y = 1, RIM = 2, VX = 3, VY = 4, RIM_SPEED = 5, COS = 6, SIN = 7, FIELDS = 8;

    private double[] fields = {};

    public double x(int slot) {
        return fields[FIELDS * slot + X];
    }

    public double y(int slot) {
        return fields[FIELDS * slot + Y];
    }

    public double cos(int slot) {
        return fields[FIELDS * slot + COS];
    }

    public double sin(int slot) {
        return fields[FIELDS * slot + SIN];
    }

    /** The angle, times the body's reach. */
    public double rim(int slot) {
        return fields[FIELDS * slot + RIM];
    }

    public double velocityX(int slot) {
        return fields[FIELDS * slot + VX];
    }

    public double velocityY(int slot) {
        return fields[FIELDS * slot + VY];
    }

    /** The most by which the speed of any point of the body can differ from that velocity before the next search. */
    public double rimSpeed(int slot) {
        return fields[FIELDS * slot + RIM_SPEED];
    }

    /** Moves a pose alone. The next update brings it back to its body. */
    public void place(int slot, double x, double y, double angle) {
        fields[FIELDS * slot + X] = x;
        fields[FIELDS * slot + Y] = y;
        Trig.cosAndSin(angle, fields, FIELDS * slot + COS);
    }

    /** Reads each cache line of some slots. In order they come from memory several times as fast as on demand. */
    public double prefetch(int from, int to) {
        double sum = 0;
        for (int i = FIELDS * from; i < FIELDS * to; i += FIELDS) {
            sum += fields[i];
        }
        return sum;
    }

    void setMotion(int slot, double rim, double velocityX, double velocityY, double rimSpeed) {
        fields[FIELDS * slot + RIM] = rim;
        fields[FIELDS * slot + VX] = velocityX;
        fields[FIELDS * slot + VY] = velocityY;
        fields[FIELDS * slot + RIM_SPEED] = rimSpeed;
    }

    void grow(int capacity) {
        fields = Arrays.copyOf(fields, FIELDS * capacity);
    }

    void transfer(StateStream stream, int count, Poses guess) {
        stream.values(fields, FIELDS * count, i -> guess.fields[i]);
    }
}
