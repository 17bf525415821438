package dev.scree.internal.body;

import dev.scree.internal.StateStream;
import dev.scree.internal.Trig;
import java.util.Arrays;

/** Where each body stands and how it moves, as collision detection sees it: as of the last {@link Bodies#updatePose}. */
public final class Poses {
    private static final int X = 0, Y = 1, ANGLE = 2, COS = 3, SIN = 4, FIELDS = 5;
    private static final int VX = 0,
            VY = 1,
            SPIN = 2,
            REACH = 3,
            SPEED_CHANGE = 4,
            ROUGH_COS = 5,
            ROUGH_SIN = 6,
            INVERSE_MASS = 7,
            INVERSE_INERTIA = 8,
            MOTIONS = 9;

    private double[] places = {};
    private float[] motions = {};

    public double x(int slot) {
        return places[FIELDS * slot + X];
    }

    public double y(int slot) {
        return places[FIELDS * slot + Y];
    }

    public double coordinate(int slot, int axis) {
        return places[FIELDS * slot + axis];
    }

    public double cos(int slot) {
        return places[FIELDS * slot + COS];
    }

    public double sin(int slot) {
        return places[FIELDS * slot + SIN];
    }

    public float roughCos(int slot) {
        return motions[MOTIONS * slot + ROUGH_COS];
    }

    public float roughSin(int slot) {
        return motions[MOTIONS * slot + ROUGH_SIN];
    }

    /** As {@link Bodies#inverseMass}. A refresh of a pair finds all that it needs of a body here. */
    public float inverseMass(int slot) {
        return motions[MOTIONS * slot + INVERSE_MASS];
    }

    public float inverseInertia(int slot) {
        return motions[MOTIONS * slot + INVERSE_INERTIA];
    }

    public float velocityX(int slot) {
        return motions[MOTIONS * slot + VX];
    }

    public float velocityY(int slot) {
        return motions[MOTIONS * slot + VY];
    }

    public float spin(int slot) {
        return motions[MOTIONS * slot + SPIN];
    }

    /** As {@link Bodies#reach}. It is 0 for a grain that is a disc, whose pose neither turns nor spins. */
    public float reach(int slot) {
        return motions[MOTIONS * slot + REACH];
    }

    /** The most by which the speed of any point of the body is expected to change before the next search. */
    public float speedChange(int slot) {
        return motions[MOTIONS * slot + SPEED_CHANGE];
    }

    /** Moves a pose alone. The next update brings it back to its body. */
    public void place(int slot, double x, double y, double angle) {
        int at = FIELDS * slot;
        places[at + X] = x;
        places[at + Y] = y;
        places[at + ANGLE] = angle;
        Trig.cosAndSin(reach(slot) == 0 ? 0 : angle, places, at + COS);
        motions[MOTIONS * slot + ROUGH_COS] = (float) places[at + COS];
        motions[MOTIONS * slot + ROUGH_SIN] = (float) places[at + SIN];
    }

    void setMotion(int slot, double velocityX, double velocityY, double spin, double reach, double speedChange) {
        int at = MOTIONS * slot;
        motions[at + VX] = (float) velocityX;
        motions[at + VY] = (float) velocityY;
        motions[at + SPIN] = (float) spin;
        motions[at + REACH] = (float) reach;
        motions[at + SPEED_CHANGE] = (float) speedChange;
    }

    void setMass(int slot, double inverseMass, double inverseInertia) {
        motions[MOTIONS * slot + INVERSE_MASS] = (float) inverseMass;
        motions[MOTIONS * slot + INVERSE_INERTIA] = (float) inverseInertia;
    }

    void grow(int capacity) {
        places = Arrays.copyOf(places, FIELDS * capacity);
        motions = Arrays.copyOf(motions, MOTIONS * capacity);
    }

    void transfer(StateStream stream, int count, Poses guess) {
        stream.values(places, FIELDS * count, i -> guess.places[i]);
        stream.values(motions, MOTIONS * count);
    }
}
