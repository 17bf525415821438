package dev.scree.internal.contact;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Capacity;
import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.solve.Columns;
import dev.scree.internal.solve.Springs;
import java.util.Arrays;

/** A list of contact points, with an array for each quantity: the springs that the force law works on, and what sizes them. */
public final class ContactPoints {

    /** As a meeting speed: the point was touching when it was last followed. */
    private static final float MET = Float.POSITIVE_INFINITY;

    final Springs springs;

    /** The pair times its number of places, plus the point's place in it. */
    int[] owner = {};
    /** One of {@link Phase}. */
    byte[] phase = {};
    /** In an impact: how long it will still last once it has begun. */
    float[] timeLeft = {};
    /** The substeps a second that the point's impact needs; 0 once the contact is lasting. */
    float[] impactRate = {};
    /** The part of the overlap that the spring does not see: what hardening, or a jump, has left over. */
    float[] dent = {};

    /** What the modulus softens to when its load is gone. */
    float[] baseStiffness = {};

    /** The dashpot that the materials call for, as c / (m omega). */
    float[] damping = {};
    /** The mass that the spring and the dashpots are sized for. */
    float[] mass = {};
    /** The mass of the heaviest body nearby, less a share for each contact on the way to it. It bounds the force. */
    float[] borneMass = {};
    /** How much each body accelerates at the point for a unit of modulus times overlap. */
    float[] mobilityA = {}, mobilityB = {};
    /** Their sum, over that along the normal alone. The normal dashpot may be so much stronger, while the springs leave it room. */
    float[] dashpotRoom = {};

    /** If the springs have widths: the stiffness over the modulus, and the like factor of the dashpot. */
    float[] width = {}, dashpotWidth = {};

    /** If the springs have extras: 1 if either body reports its contacts. */
    float[] reports = {};
    /** For such a point that is still apart: its closing speed. Minus that, if it is to be kept until the bodies meet. */
    private float[] meetingSpeed = {};

    private final Columns columns = new Columns();

    ContactPoints(boolean border, boolean hasWidth) {
        springs = new Springs(border, hasWidth);
    }

    public int count() {
        return springs.count;
    }

    public int slotA(int point) {
        return springs.bodyA[point] / 3;
    }

    public int slotB(int point) {
        return springs.bodyB[point] / 3;
    }

    /** The normal n runs from A to B, and the tangent t is n turned to the left. */
    public float normalX(int point) {
        return springs.normalX[point];
    }

    public float normalY(int point) {
        return springs.normalY[point];
    }

    /** r x n, with r from the body's centre of mass to the point. */
    public float normalLeverA(int point) {
        return springs.normalLeverA[point];
    }

    public float normalLeverB(int point) {
        return springs.normalLeverB[point];
    }

    /** r x t. */
    public float tangentLeverA(int point) {
        return springs.tangentLeverA[point];
    }

    public float tangentLeverB(int point) {
        return springs.tangentLeverB[point];
    }

    /** Negative for a gap. */
    public float overlap(int point) {
        return springs.overlap[point] + dent[point];
    }

    /** One over the pair's size. */
    public float perSize(int point) {
        return springs.perSize[point];
    }

    /** The coefficient of friction. */
    public float friction(int point) {
        return springs.friction[point];
    }

    /** The x of the vector from A's centre of mass to the point. */
    public float armX(int point) {
        return tangentLeverA(point) * normalX(point) + normalLeverA(point) * normalY(point);
    }

    public float armY(int point) {
        return tangentLeverA(point) * normalY(point) - normalLeverA(point) * normalX(point);
    }

    /** The force in the normal spring. */
    public float force(int point) {
        return springs.stiffness[point] * springs.squeeze(point);
    }

    /** The pull of cohesion, while the point touches. */
    public float adhesion(int point) {
        return springs.hasExtras ? springs.adhesion[point] : 0;
    }

    /** How fast a conveyor slips A against B along the tangent. */
    public float surfaceSpeed(int point) {
        return springs.hasExtras ? springs.belt[point] : 0;
    }

    public boolean isInImpact(int point) {
        return phase[point] < 0;
    }

    /** Whether the materials state the stiffness. */
    public boolean isStated(int point) {
        return phase[point] == Phase.STATED;
    }

    /** Whether either body reports its contacts. */
    public boolean reports(int point) {
        return springs.hasExtras && reports[point] != 0;
    }

    /** Whether the point touches, between two bodies that are both still there. */
    public boolean touches(int point, Bodies bodies) {
        return overlap(point) > 0 && !bodies.isRemoved(slotA(point)) && !bodies.isRemoved(slotB(point));
    }

    /** Writes a point to a row of the columns of {@link ContactRows}. */
    public void writeRow(int point, float[][] values, int row) {
        values[ContactRows.ARM_X][row] = armX(point);
        values[ContactRows.ARM_Y][row] = armY(point);
        values[ContactRows.NORMAL_X][row] = normalX(point);
        values[ContactRows.NORMAL_Y][row] = normalY(point);
        values[ContactRows.OVERLAP][row] = overlap(point);
        values[ContactRows.NORMAL_FORCE][row] = force(point);
        values[ContactRows.FRICTION_FORCE][row] = springs.shear[point];
        values[ContactRows.ROLLING_TORQUE][row] = springs.hasExtras ? springs.rollingTorque[point] : 0;
    }

    /** How much the present substep adds to the overlap. */
    public float approach(int point, Bodies bodies) {
        int a = slotA(point);
        int b = slotB(point);
        return (normalX(point) * (bodies.motion(a, 0) - bodies.motion(b, 0))
                        + normalY(point) * (bodies.motion(a, 1) - bodies.motion(b, 1)))
                + (bodies.motion(a, 2) * normalLeverA(point) - bodies.motion(b, 2) * normalLeverB(point));
    }

    /** How fast the overlap grows. */
    float closingSpeed(int point, Bodies bodies) {
        int a = slotA(point);
        int b = slotB(point);
        return (float) (normalX(point) * (bodies.velocity(a, 0) - bodies.velocity(b, 0))
                + normalY(point) * (bodies.velocity(a, 1) - bodies.velocity(b, 1))
                + bodies.velocity(a, 2) * normalLeverA(point)
                - bodies.velocity(b, 2) * normalLeverB(point));
    }

    /** How much a motion adds to the overlap. The x, y and turn of A and of B begin at the given places. */
    public float approach(int point, float[] motion, int a, int b) {
        return springs.approach(point, motion, a, b);
    }

    /** For a step that follows the overlap by itself. */
    public void setOverlap(int point, float overlap) {
        springs.overlap[point] = overlap - dent[point];
    }

    /** Moves the point against the tangent, which lengthens both normal levers by so much. */
    public void lengthenLevers(int point, float distance) {
        springs.normalLeverA[point] += distance;
        springs.normalLeverB[point] += distance;
    }

    /**
     * Follows a reporting point that has just closed by {@code approach} in so much time. Returns the speed at which its bodies have met, or
     * -1 if they have not just done so. That is the speed of a substep earlier, because the dashpot acts a substep ahead.
     */
    float followMeeting(int point, float approach, float time) {
        float before = meetingSpeed[point];
        if (overlap(point) <= 0) {
            meetingSpeed[point] = before < 0 && approach > 0 ? before : Math.max(0, approach / time);
            return -1;
        }
        meetingSpeed[point] = MET;
        boolean meets = before != MET && (before != 0 || springs.overlap[point] <= approach);
        return meets ? Math.max(Math.abs(before), approach / time) : -1;
    }

    /** Has a point that is still apart report this speed when its bodies meet. */
    public void keepMeetingSpeed(int point, float speed) {
        if (springs.hasExtras && overlap(point) <= 0) {
            meetingSpeed[point] = Math.min(meetingSpeed[point], -speed);
        }
    }

    /** The stiffness over the modulus. */
    float width(int point) {
        return springs.hasWidth ? width[point] : 1;
    }

    void setModulus(int point, float modulus) {
        springs.modulus[point] = modulus;
        springs.stiffness[point] = modulus * width(point);
    }

    /** Adds a point whose quantities are yet to be set. */
    int add(int slotA, int slotB, int pairPlace) {
        if (count() == owner.length) {
            resize(Capacity.grown(count()));
        }
        springs.link(count(), slotA, slotB);
        owner[count()] = pairPlace;
        return springs.count++;
    }

    /** Clears a point's history. */
    void forget(int point) {
        phase[point] = Phase.NEW;
        borneMass[point] = 0;
        dent[point] = 0;
        springs.modulus[point] = 0;
        springs.overlap[point] = 0;
        springs.restOverlap[point] = 0;
        springs.shear[point] = 0;
        springs.shearRelaxed[point] = 0;
        if (springs.hasExtras) {
            springs.rollingTorque[point] = 0;
            meetingSpeed[point] = 0;
        }
    }

    /** Takes over the geometry and the history of another point. */
    void copy(int point, ContactPoints source, int from) {
        springs.columns.copy(point, source.springs.columns, from);
        columns.copy(point, source.columns, from);
        phase[point] = source.phase[from];
    }

    /** Removes a point by moving the last one into its place, and returns the owner of that one. */
    int remove(int point) {
        springs.remove(point);
        int last = count();
        columns.copy(point, columns, last);
        phase[point] = phase[last];

        owner[point] = owner[last];
        return owner[point];
    }

    /** Exchanges two points. The caller tells their pairs. */
    void swap(int one, int other) {
        springs.swap(one, other);
        columns.swap(one, other);
        byte ownPhase = phase[one];
        phase[one] = phase[other];
        phase[other] = ownPhase;
        int ownOwner = owner[one];
        owner[one] = owner[other];
        owner[other] = ownOwner;
    }

    /**
     * After a run, while the poses are still those of its start: turns each normal with its body B, so that a pair which has only turned
     * as a whole needs no refresh. Lists each A that is so deep in a static body that it might be pressed through.
     */
    public void endRun(Bodies bodies, IntArray sunk) {
        float[] normalX = springs.normalX;
        float[] normalY = springs.normalY;
        for (int i = 0, count = springs.moving; i < count; i++) {
            // Cayley's form of the turn keeps the length.
            float turn = bodies.turn(slotB(i));
            float tangent = turn * (0.5f + turn * turn * (1 / 24f));
            float sine = 2 * tangent / (1 + tangent * tangent);
            float x = normalX[i];
            float y = normalY[i];
            normalX[i] = x - sine * (y + tangent * x);
            normalY[i] = y + sine * (x - tangent * y);
            if (overlap(i) * perSize(i) > Tuning.WALL_DEPTH
                    && bodies.record(slotB(i)).isStatic
                    && bodies.isAwake(slotA(i))) {
                sunk.add(slotA(i));
            }
        }
    }

    /** Empties the list, and makes room for so many points. */
    void clear(int room) {
        springs.count = 0;
        if (owner.length < room) {
            resize(Capacity.around(room));
        }
    }

    void trim() {
        if (owner.length > Capacity.around(Capacity.around(count()))) {
            resize(count());
        }
    }

    void provideExtras() {
        if (!springs.hasExtras) {
            springs.hasExtras = true;
            resize(owner.length);
        }
    }

    /** Whether a point has this owner and these bodies, a unit normal and a spring. */
    boolean isSound(int point, int pairPlace, int slotA, int slotB) {
        float squared = normalX(point) * normalX(point) + normalY(point) * normalY(point);
        return owner[point] == pairPlace
                && slotA(point) == slotA
                && slotB(point) == slotB
                && Math.abs(squared - 1) < 1e-3f
                && springs.modulus[point] > 0
                && dent[point] >= 0;
    }

    /** Reads a value from each cache line. */
    int prefetch() {
        return springs.columns.prefetch(count()) ^ columns.prefetch(count());
    }

    /** When reading, the caller then links each point to its bodies. */
    void transfer(StateStream stream) {
        springs.hasExtras = stream.value(springs.hasExtras);
        springs.count = stream.count(count());
        if (stream.reading) {
            resize(count() + 1);
        }
        stream.values(owner, count());
        for (int point = 0; point < count(); point++) {
            phase[point] = (byte) stream.value(phase[point]);
        }
        springs.columns.transfer(stream, count());
        columns.transfer(stream, count());
        stream.values(springs.outbox, springs.border ? 3 * count() : 0);
    }

    private void resize(int least) {
        int length = springs.resize(least);
        owner = Arrays.copyOf(owner, length);
        phase = Arrays.copyOf(phase, length);

        columns.clear();
        timeLeft = columns.resize(timeLeft, length);
        dent = columns.resize(dent, length);
        impactRate = columns.resize(impactRate, length);
        baseStiffness = columns.resize(baseStiffness, length);
        damping = columns.resize(damping, length);
        mass = columns.resize(mass, length);
        borneMass = columns.resize(borneMass, length);
        mobilityA = columns.resize(mobilityA, length);
        mobilityB = columns.resize(mobilityB, length);
        dashpotRoom = columns.resize(dashpotRoom, length);
        if (springs.hasWidth) {
            width = columns.resize(width, length);
            dashpotWidth = columns.resize(dashpotWidth, length);
        }
        if (springs.hasExtras) {
            reports = columns.resize(reports, length);
            meetingSpeed = columns.resize(meetingSpeed, length);
        }
    }
}
