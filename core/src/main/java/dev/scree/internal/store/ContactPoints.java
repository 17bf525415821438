package dev.scree.internal.store;

import dev.scree.internal.Capacity;
import dev.scree.internal.StateStream;
import dev.scree.internal.simd.KernelSelector;
import java.util.Arrays;

/**
 * A list of contact points, an array for each quantity. They hold only differences and forces, so single precision is
 * enough. The normal n runs from A to B, and the tangent t is n turned to the left.
 */
public final class ContactPoints {
    private static final int MOST_COLUMNS = 32;

    public int count;

    /** Three times the slots. */
    public int[] bodyA = {};

    public int[] bodyB = {};

    /** Where the force on B is added: at B itself, or at the point's place in {@link #outbox}. */
    public int[] reaction = {};

    /** The pair times its number of places, plus the point's place in it. */
    public int[] owner = {};

    public float[] normalX = {};
    public float[] normalY = {};

    /** r x n and r x t, with r from the body's centre of mass to the point. */
    public float[] normalLeverA = {};

    public float[] normalLeverB = {};
    public float[] tangentLeverA = {};
    public float[] tangentLeverB = {};

    /** From the fixtures: the coefficient of friction, the dashpot as c / (m omega), and one over the size. */
    public float[] friction = {};

    public float[] damping = {};
    public float[] perSize = {};

    /** The mass that the spring and the dashpots are sized for. */
    public float[] mass = {};

    /** A body's inverse mass at the point, summed over the pair's points. */
    public float[] normalMobilityA = {};

    public float[] normalMobilityB = {};
    public float[] tangentMobilityA = {};
    public float[] tangentMobilityB = {};

    /** One over the number of points in the pair. */
    public float[] share = {};

    /** The spring, and the two dashpots as force per distance moved in one substep. */
    public float[] stiffness = {};

    public float[] normalDashpot = {};
    public float[] tangentDashpot = {};

    /** The overlap (negative for a gap), and the part of it that does not load the spring. */
    public float[] overlap = {};

    public float[] restOverlap = {};

    /** The force in the friction spring, and the force at which it would stop relaxing. */
    public float[] shear = {};

    public float[] shearRelaxed = {};

    /** For surface effects: the slip of the surfaces per second, the pull, the rolling lever, and the rolling torque. */
    public float[] belt = {};

    public float[] adhesion = {};
    public float[] rolling = {};
    public float[] rollingTorque = {};

    /** 1 if either body reports its contacts. */
    public float[] reports = {};

    /** For the overlap-area law alone: its Y, and the chord over the length l. */
    public float[] modulus = {};

    public float[] width = {};

    public float[] outbox = {};

    /** Whether B is in another block. */
    private final boolean border;

    public final boolean hasWidth;

    /** Whether the quantities from {@link #belt} to {@link #reports} exist. */
    public boolean hasExtras;

    /** The quantities that move with a point. */
    private final float[][] columns = new float[MOST_COLUMNS][];

    private int filledColumns;

    public ContactPoints(boolean border, boolean hasWidth) {
        this.hasWidth = hasWidth;
        this.border = border;
    }

    /** Adds a point whose quantities are yet to be set. */
    public int add(int slotA, int slotB, int pairPlace) {
        if (count == owner.length) {
            grow(Capacity.around(count));
        }
        link(count, 3 * slotA, 3 * slotB, pairPlace);
        return count++;
    }

    void clearFor(ContactPoints other) {
        count = 0;
        if (owner.length < other.count) {
            grow(Capacity.around(other.count));
        }
    }

    void provideExtras() {
        if (!hasExtras) {
            hasExtras = true;
            grow(owner.length);
        }
    }

    /** Clears a point's history. */
    public void forget(int point) {
        stiffness[point] = 0;
        overlap[point] = 0;
        restOverlap[point] = 0;
        shear[point] = 0;
        shearRelaxed[point] = 0;
        if (hasExtras) {
            rollingTorque[point] = 0;
        }
    }

    /** The x of the vector from A's centre of mass to the point. */
    public float armX(int point) {
        return tangentLeverA[point] * normalX[point] + normalLeverA[point] * normalY[point];
    }

    public float armY(int point) {
        return tangentLeverA[point] * normalY[point] - normalLeverA[point] * normalX[point];
    }

    /** How much a substep's motion adds to the overlap. */
    public float approach(int point, float[] motion) {
        int a = bodyA[point];
        int b = bodyB[point];
        return (normalX[point] * (motion[a] - motion[b]) + normalY[point] * (motion[a + 1] - motion[b + 1]))
                + (motion[a + 2] * normalLeverA[point] - motion[b + 2] * normalLeverB[point]);
    }

    /** What the friction springs are a share of. */
    public float[] moduli() {
        return hasWidth ? modulus : stiffness;
    }

    public float springForce(int point) {
        return stiffness[point] * Math.max(0, overlap[point] - restOverlap[point]);
    }

    void transfer(StateStream stream) {
        hasExtras = stream.value(hasExtras);
        count = stream.count(count);
        if (stream.reading) {
            grow(count + 1);
        }
        stream.values(owner, count);
        for (int i = 0; count > 0 && i < filledColumns; i++) {
            // The dashpots are sized anew before each use.
            stream.values(columns[i], columns[i] == normalDashpot || columns[i] == tangentDashpot ? 0 : count);
        }
        stream.values(outbox, border ? 3 * count : 0);
    }

    /** Reads a value from each cache line of the quantities. */
    int prefetch() {
        int bits = 0;
        for (int column = 0; column < filledColumns; column++) {
            float[] values = columns[column];
            for (int i = 0; i < count; i += 16) {
                bits ^= Float.floatToRawIntBits(values[i]);
            }
        }
        return bits;
    }

    /** Takes over the geometry and the history of another point. */
    void copy(int point, ContactPoints source, int from) {
        for (int i = 0; i < filledColumns; i++) {
            columns[i][point] = i < source.filledColumns ? source.columns[i][from] : 0;
        }
    }

    /** Removes a point by moving the last one into its place, and returns the owner of that one. */
    int remove(int point) {
        int last = --count;
        copy(point, this, last);
        link(point, bodyA[last], bodyB[last], owner[last]);
        return owner[point];
    }

    void link(int point, int a, int b, int pairPlace) {
        bodyA[point] = a;
        bodyB[point] = b;
        reaction[point] = border ? 3 * point : b;
        owner[point] = pairPlace;
    }

    private void grow(int least) {
        int capacity = (least + KernelSelector.MOST_LANES - 1) / KernelSelector.MOST_LANES * KernelSelector.MOST_LANES;
        bodyA = Arrays.copyOf(bodyA, capacity);
        bodyB = Arrays.copyOf(bodyB, capacity);
        reaction = border ? Arrays.copyOf(reaction, capacity) : bodyB;
        owner = Arrays.copyOf(owner, capacity);
        outbox = Arrays.copyOf(outbox, border ? 3 * capacity : 0);
        filledColumns = 0;
        normalX = column(normalX, capacity);
        normalY = column(normalY, capacity);
        normalLeverA = column(normalLeverA, capacity);
        normalLeverB = column(normalLeverB, capacity);
        tangentLeverA = column(tangentLeverA, capacity);
        tangentLeverB = column(tangentLeverB, capacity);
        friction = column(friction, capacity);
        damping = column(damping, capacity);
        perSize = column(perSize, capacity);
        mass = column(mass, capacity);
        normalMobilityA = column(normalMobilityA, capacity);
        normalMobilityB = column(normalMobilityB, capacity);
        tangentMobilityA = column(tangentMobilityA, capacity);
        tangentMobilityB = column(tangentMobilityB, capacity);
        share = column(share, capacity);
        stiffness = column(stiffness, capacity);
        normalDashpot = column(normalDashpot, capacity);
        tangentDashpot = column(tangentDashpot, capacity);
        overlap = column(overlap, capacity);
        restOverlap = column(restOverlap, capacity);
        shear = column(shear, capacity);
        shearRelaxed = column(shearRelaxed, capacity);
        if (hasWidth) {
            modulus = column(modulus, capacity);
            width = column(width, capacity);
        }
        if (hasExtras) {
            belt = column(belt, capacity);
            adhesion = column(adhesion, capacity);
            rolling = column(rolling, capacity);
            rollingTorque = column(rollingTorque, capacity);
            reports = column(reports, capacity);
        }
    }

    private float[] column(float[] old, int capacity) {
        float[] grown = Arrays.copyOf(old, capacity);
        columns[filledColumns++] = grown;
        return grown;
    }
}
