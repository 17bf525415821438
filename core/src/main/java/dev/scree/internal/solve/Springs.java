package dev.scree.internal.solve;

import dev.scree.internal.simd.KernelSelector;
import java.util.Arrays;

/**
 * What the {@link ForceLaw} reads and writes of a list of contact points, with an array for each quantity. They hold only
 * differences and forces, so single precision is enough. The normal n runs from A to B, and the tangent t is n turned to the left.
 *
 * <p>The list that owns these arrays never hands them out, so only the {@code contact} package can reach them.
 */
public final class Springs {

    /** Whether B is in another block. */
    public final boolean border;
    /** Whether a spring's stiffness is a modulus times a width. */
    public final boolean hasWidth;
    /** The quantities that move with a point. The dashpots do not, since each search sizes them anew. */
    public final Columns columns = new Columns();

    public final Yielding yielding = new Yielding();

    public int count;

    /** The points before this one are solved. The others lie between sleepers, and keep their forces. */
    public int moving;
    /** Three times the slots. */
    public int[] bodyA = {}, bodyB = {};
    /** Where the force on B is added: at B itself, or at the point's place in {@link #outbox}. */
    public int[] reaction = {};
    /** For border points: the x and y of the force on B, and the torque. */
    public float[] outbox = {};

    public float[] normalX = {}, normalY = {};
    /** r x n, with r from the body's centre of mass to the point. */
    public float[] normalLeverA = {}, normalLeverB = {};
    /** r x t. */
    public float[] tangentLeverA = {}, tangentLeverB = {};
    /** The overlap less any dent. It is negative for a gap. */
    public float[] overlap = {};
    /** The part of the overlap that does not load the spring. */
    public float[] restOverlap = {};

    public float[] stiffness = {};
    /** What hardens, and what the friction spring is a share of. Without widths, it is the same array as the stiffness. */
    public float[] modulus = stiffness;
    /** The dashpots, as force per distance moved in one substep. */
    public float[] normalDashpot = {}, tangentDashpot = {};
    /** One over the time in which the springs relax; 0 while they must not. */
    public float[] relaxation = {};

    /** The coefficient of friction. */
    public float[] friction = {};
    /** The force in the friction spring. */
    public float[] shear = {};
    /** The force at which the friction spring would stop relaxing. */
    public float[] shearRelaxed = {};

    /** One over the pair's size. */
    public float[] perSize = {};

    /** Whether the quantities below exist. */
    public boolean hasExtras;
    /** The slip of a conveyor's surface, per second. */
    public float[] belt = {};
    /** The point's share of the pull of cohesion. */
    public float[] adhesion = {};
    /** The most rolling torque for a unit of normal force. */
    public float[] rolling = {};

    public float[] rollingTorque = {};

    public Springs(boolean border, boolean hasWidth) {
        this.border = border;
        this.hasWidth = hasWidth;
    }

    public void link(int point, int slotA, int slotB) {
        bodyA[point] = 3 * slotA;
        bodyB[point] = 3 * slotB;
        reaction[point] = 3 * (border ? point : slotB);
    }

    /** How much a motion adds to the overlap. Those of A and B begin at the given places. */
    public float approach(int point, float[] motion, int a, int b) {
        return (normalX[point] * (motion[a] - motion[b]) + normalY[point] * (motion[a + 1] - motion[b + 1]))
                + (motion[a + 2] * normalLeverA[point] - motion[b + 2] * normalLeverB[point]);
    }

    /** The part of the overlap that loads the spring. */
    public float squeeze(int point) {
        float squeeze = overlap[point] - restOverlap[point];
        return squeeze > 0 ? squeeze : 0;
    }

    /** Puts the last point in the place of another, with its dashpots and its force. */
    public void remove(int point) {
        int last = --count;
        columns.copy(point, columns, last);
        normalDashpot[point] = normalDashpot[last];
        tangentDashpot[point] = tangentDashpot[last];
        if (border) {
            System.arraycopy(outbox, 3 * last, outbox, 3 * point, 3);
        }
        link(point, bodyA[last] / 3, bodyB[last] / 3);
    }

    /** Exchanges two points of an inner list, with their dashpots. */
    public void swap(int one, int other) {
        columns.swap(one, other);
        Columns.swap(normalDashpot, one, other);
        Columns.swap(tangentDashpot, one, other);
        int a = bodyA[one] / 3;
        int b = bodyB[one] / 3;
        link(one, bodyA[other] / 3, bodyB[other] / 3);
        link(other, a, b);
    }

    /** Gives the arrays room for so many points, in whole vectors, and returns their length. */
    public int resize(int least) {
        int length = (least + KernelSelector.MOST_LANES - 1) / KernelSelector.MOST_LANES * KernelSelector.MOST_LANES;
        bodyA = Arrays.copyOf(bodyA, length);
        bodyB = Arrays.copyOf(bodyB, length);
        reaction = border ? Arrays.copyOf(reaction, length) : bodyB;
        outbox = Arrays.copyOf(outbox, border ? 3 * length : 0);
        normalDashpot = Arrays.copyOf(normalDashpot, length);
        tangentDashpot = Arrays.copyOf(tangentDashpot, length);
        columns.clear();
        normalX = columns.resize(normalX, length);
        normalY = columns.resize(normalY, length);
        normalLeverA = columns.resize(normalLeverA, length);
        normalLeverB = columns.resize(normalLeverB, length);
        tangentLeverA = columns.resize(tangentLeverA, length);
        tangentLeverB = columns.resize(tangentLeverB, length);
        overlap = columns.resize(overlap, length);
        restOverlap = columns.resize(restOverlap, length);
        stiffness = columns.resize(stiffness, length);
        relaxation = columns.resize(relaxation, length);
        friction = columns.resize(friction, length);
        shear = columns.resize(shear, length);
        shearRelaxed = columns.resize(shearRelaxed, length);
        perSize = columns.resize(perSize, length);
        modulus = hasWidth ? columns.resize(modulus, length) : stiffness;
        if (hasExtras) {
            belt = columns.resize(belt, length);
            adhesion = columns.resize(adhesion, length);
            rolling = columns.resize(rolling, length);
            rollingTorque = columns.resize(rollingTorque, length);
        }
        return length;
    }
}
