package dev.scree.internal.contact;

import dev.scree.internal.Capacity;
import dev.scree.internal.Tape;
import dev.scree.internal.parallel.Choice;
import java.util.Arrays;

/**
 * A list of contact points, an array for each quantity. They hold only differences and forces, so single precision is
 * enough. The normal n runs from A to B, and the tangent t is n turned to the left.
 */
final class Points {
    private static final int MOST_COLUMNS = 32;

    int count;

    /** Three times the slots. */
    int[] bodyA = {};

    int[] bodyB = {};

    /** Where the force on B is added: at B itself, or at the point's place in {@link #outbox}. */
    int[] reaction = {};

    /** The pair times its number of places, plus the point's place in it. */
    int[] owner = {};

    float[] normalX = {};
    float[] normalY = {};

    /** r x n and r x t, with r from the body's centre of mass to the point. */
    float[] normalLeverA = {};

    float[] normalLeverB = {};
    float[] tangentLeverA = {};
    float[] tangentLeverB = {};

    /** From the fixtures: the coefficient of friction, the dashpot as c / (m omega), and one over the size. */
    float[] friction = {};

    float[] damping = {};
    float[] perSize = {};

    /** The mass that the spring and the dashpots are sized for. */
    float[] mass = {};

    /** A body's inverse mass at the point, summed over the pair's points. */
    float[] normalMobilityA = {};

    float[] normalMobilityB = {};
    float[] tangentMobilityA = {};
    float[] tangentMobilityB = {};

    /** One over the number of points in the pair. */
    float[] share = {};

    /** The spring, and the two dashpots as force per distance moved in one substep. */
    float[] stiffness = {};

    float[] normalDashpot = {};
    float[] tangentDashpot = {};

    /** The overlap (negative for a gap), and the part of it that does not load the spring. */
    float[] overlap = {};

    float[] slack = {};

    /** The force in the friction spring, and the force at which it would stop relaxing. */
    float[] shear = {};

    float[] shearRelaxed = {};

    /** For {@link Extras}: the slip of the surfaces per second, the pull, the rolling lever, and the rolling torque. */
    float[] belt = {};

    float[] adhesion = {};
    float[] rolling = {};
    float[] twist = {};

    /** 1 if either body reports its contacts. */
    float[] reports = {};

    /** For the overlap-area law alone: its Y, and the chord over the length l. */
    float[] modulus = {};

    float[] width = {};

    float[] outbox = {};

    /** Whether B is in another block. */
    private final boolean border;

    final boolean byArea;

    /** Whether the quantities from {@link #belt} to {@link #reports} exist. */
    boolean hasExtras;

    /** The quantities that move with a point. */
    private final float[][] columns = new float[MOST_COLUMNS][];

    private int filledColumns;

    Points(boolean border, boolean byArea) {
        this.byArea = byArea;
        this.border = border;
    }

    /** Adds a point whose quantities are yet to be set. */
    int add(int slotA, int slotB, int pairPlace) {
        if (count == owner.length) {
            grow(Capacity.around(count));
        }
        link(count, 3 * slotA, 3 * slotB, pairPlace);
        return count++;
    }

    void clearFor(Points other) {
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
    void forget(int point) {
        stiffness[point] = 0;
        overlap[point] = 0;
        slack[point] = 0;
        shear[point] = 0;
        shearRelaxed[point] = 0;
        if (hasExtras) {
            twist[point] = 0;
        }
    }

    /** The x of the vector from A's centre of mass to the point. */
    float armX(int point) {
        return tangentLeverA[point] * normalX[point] + normalLeverA[point] * normalY[point];
    }

    float armY(int point) {
        return tangentLeverA[point] * normalY[point] - normalLeverA[point] * normalX[point];
    }

    /** How much a substep's motion adds to the overlap. */
    float approach(int point, float[] motion) {
        int a = bodyA[point];
        int b = bodyB[point];
        return (normalX[point] * (motion[a] - motion[b]) + normalY[point] * (motion[a + 1] - motion[b + 1]))
                + (motion[a + 2] * normalLeverA[point] - motion[b + 2] * normalLeverB[point]);
    }

    /** What the friction springs are a share of. */
    float[] moduli() {
        return byArea ? modulus : stiffness;
    }

    float springForce(int point) {
        return stiffness[point] * ForceLaw.positive(overlap[point] - slack[point]);
    }

    void transfer(Tape tape) {
        hasExtras = tape.value(hasExtras);
        count = tape.count(count);
        if (tape.reading) {
            grow(count + 1);
        }
        for (int[] links : new int[][] {bodyA, bodyB, reaction, owner}) {
            tape.values(links, count);
        }
        for (int i = 0; count > 0 && i < filledColumns; i++) {
            tape.values(columns[i], count);
        }
        tape.values(outbox, border ? 3 * count : 0);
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
    void copy(int point, Points source, int from) {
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

    private void link(int point, int a, int b, int pairPlace) {
        bodyA[point] = a;
        bodyB[point] = b;
        reaction[point] = border ? 3 * point : b;
        owner[point] = pairPlace;
    }

    private void grow(int least) {
        int capacity = (least + Choice.MOST_LANES - 1) / Choice.MOST_LANES * Choice.MOST_LANES;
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
        slack = column(slack, capacity);
        shear = column(shear, capacity);
        shearRelaxed = column(shearRelaxed, capacity);
        if (byArea) {
            modulus = column(modulus, capacity);
            width = column(width, capacity);
        }
        if (hasExtras) {
            belt = column(belt, capacity);
            adhesion = column(adhesion, capacity);
            rolling = column(rolling, capacity);
            twist = column(twist, capacity);
            reports = column(reports, capacity);
        }
    }

    private float[] column(float[] old, int capacity) {
        float[] grown = Arrays.copyOf(old, capacity);
        columns[filledColumns++] = grown;
        return grown;
    }
}
