package dev.scree.internal.store;

import dev.scree.internal.Capacity;
import dev.scree.internal.Positive;
import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;
import dev.scree.internal.simd.KernelSelector;
import java.util.Arrays;

/**
 * A list of contact points, an array for each quantity. They hold only differences and forces, so single precision is
 * enough. The normal n runs from A to B, and the tangent t is n turned to the left.
 */
public final class ContactPoints {
    /** As a base stiffness: the materials state the stiffness. */
    public static final float STATED = -1;

    private static final int MOST_COLUMNS = 40;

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

    /** How much each body accelerates at the point for a unit of force in the spring or, with a width, of modulus times overlap. */
    public float[] mobilityA = {};

    public float[] mobilityB = {};

    /** Their sum, over that along the normal alone. The normal dashpot may be so much stronger, while the springs leave it room. */
    public float[] dashpotRoom = {};

    /** The mass of the heaviest body nearby, less a share for each contact on the way to it. It bounds the force. */
    public float[] borneMass = {};

    /** What the spring, or its modulus, softens to when its load is gone; {@link #STATED} if it never changes. */
    public float[] baseStiffness = {};

    /** The substeps a second that the point's impact needs; 0 once the contact is lasting. */
    public float[] impactRate = {};

    /** How long the impact will last; minus the time that is left once a search has seen it begun; 0 after it. */
    public float[] impactTime = {};

    /** One over the time in which the springs relax; 0 during an impact that bounces. */
    public float[] relaxation = {};

    /** The squeeze past which the spring yields. */
    public float[] maxSqueeze = {};

    /** The squeeze at which the rest overlap is no longer pushed out. */
    public float[] easingLimit = {};

    /** The substeps a second that the point needs. Like the dashpots, it is found anew after each search. */
    public float[] rate = {};

    /** The sum of stiffness times mobility over the points of both bodies, found likewise. */
    public float[] localStiffness = {};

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

    /** For such a point that is still apart: its closing speed. Minus that, if it is to be kept until the bodies meet. */
    private float[] meetingSpeed = {};

    /** For the overlap-area law alone: its Y, and the chord over the length l. */
    public float[] modulus = {};

    public float[] width = {};

    public float[] outbox = {};

    /** Whether B is in another block. */
    private final boolean border;

    public final boolean hasWidth;

    /** Whether the quantities from {@link #belt} to {@link #meetingSpeed} exist. */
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

    void trim() {
        if (owner.length > Capacity.around(Capacity.around(count))) {
            grow(count);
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
        moduli()[point] = 0;
        borneMass[point] = 0;
        overlap[point] = 0;
        restOverlap[point] = 0;
        shear[point] = 0;
        shearRelaxed[point] = 0;
        if (hasExtras) {
            rollingTorque[point] = 0;
            meetingSpeed[point] = 0;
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
        return approach(point, motion, bodyA[point], bodyB[point]);
    }

    /** Likewise, with the motions of A and B at the given places. */
    public float approach(int point, float[] motion, int a, int b) {
        return (normalX[point] * (motion[a] - motion[b]) + normalY[point] * (motion[a + 1] - motion[b + 1]))
                + (motion[a + 2] * normalLeverA[point] - motion[b + 2] * normalLeverB[point]);
    }

    /**
     * Follows a reporting point that has just closed by {@code approach} in so much time. Returns the speed at which its bodies have met, or
     * -1 if they have not just done so. That is the speed of a substep earlier, because the dashpot acts a substep ahead.
     */
    public float followMeeting(int point, float approach, float time) {
        float before = meetingSpeed[point];
        if (overlap[point] <= 0) {
            meetingSpeed[point] = before < 0 && approach > 0 ? before : Math.max(0, approach / time);
            return -1;
        }
        meetingSpeed[point] = 0;
        return before != 0 || overlap[point] <= approach ? Math.max(Math.abs(before), approach / time) : -1;
    }

    /** Has a point that is still apart report this speed when its bodies meet. */
    public void keepMeetingSpeed(int point, float speed) {
        if (hasExtras && overlap[point] <= 0) {
            meetingSpeed[point] = Math.min(meetingSpeed[point], -speed);
        }
    }

    /** The part of the overlap that loads the spring. */
    public float squeeze(int point) {
        float squeeze = overlap[point] - restOverlap[point];
        return squeeze > 0 ? squeeze : 0;
    }

    /** Adds a point to the {@link Bodies#contactSums} of one of its bodies. One that is not dynamic passes no mass on. */
    public void addTo(float[] sums, int body, float mobility, int point) {
        sums[body + Bodies.STIFFNESS] += moduli()[point] * mobility;
        sums[body + Bodies.POINTS] += 1;
        float borne = Tuning.BORNE_SHARE * borneMass[point];
        if (mobility > 0) {
            sums[body + Bodies.BORNE_MASS] = Positive.max(sums[body + Bodies.BORNE_MASS], borne);
        }
    }

    /** What hardens, and what the friction springs are a share of. */
    public float[] moduli() {
        return hasWidth ? modulus : stiffness;
    }

    public float springForce(int point) {
        return stiffness[point] * squeeze(point);
    }

    void transfer(StateStream stream) {
        hasExtras = stream.value(hasExtras);
        count = stream.count(count);
        if (stream.reading) {
            grow(count + 1);
        }
        stream.values(owner, count);
        for (int i = 0; count > 0 && i < filledColumns; i++) {
            stream.values(columns[i], count);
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
        rate[point] = rate[last];
        localStiffness[point] = localStiffness[last];
        normalDashpot[point] = normalDashpot[last];
        tangentDashpot[point] = tangentDashpot[last];
        if (border) {
            System.arraycopy(outbox, 3 * last, outbox, 3 * point, 3);
        }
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
        normalDashpot = Arrays.copyOf(normalDashpot, capacity);
        tangentDashpot = Arrays.copyOf(tangentDashpot, capacity);
        rate = Arrays.copyOf(rate, capacity);
        localStiffness = Arrays.copyOf(localStiffness, capacity);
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
        mobilityA = column(mobilityA, capacity);
        mobilityB = column(mobilityB, capacity);
        dashpotRoom = column(dashpotRoom, capacity);
        borneMass = column(borneMass, capacity);
        baseStiffness = column(baseStiffness, capacity);
        impactRate = column(impactRate, capacity);
        impactTime = column(impactTime, capacity);
        relaxation = column(relaxation, capacity);
        maxSqueeze = column(maxSqueeze, capacity);
        easingLimit = column(easingLimit, capacity);
        share = column(share, capacity);
        stiffness = column(stiffness, capacity);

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
            meetingSpeed = column(meetingSpeed, capacity);
        }
    }

    private float[] column(float[] old, int capacity) {
        float[] grown = Arrays.copyOf(old, capacity);
        columns[filledColumns++] = grown;
        return grown;
    }
}
