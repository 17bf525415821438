package dev.scree.internal.persist;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.StateStream;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.body.Page;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a world is at one moment, in terms that no change to the engine alters: poses, velocities, forces and counters. Bodies
 * are named by their index in the world's list. docs/snapshot-format.md describes each value, in the order of
 * {@link #transfer}, which is released and must not change.
 */
public final class PhysicalState {
    /** Bits of {@link BodyTable#flags}. */
    static final int ASLEEP = 1, WAITING = 2;

    public static final int MOVER_VALUES = 10;

    public boolean accurate;
    public int gearOrder;
    public String law = "";
    public int nextId;
    public long frames;
    boolean sleepAllowed;
    double gravityX;
    double gravityY;

    public BodyTable bodies = new BodyTable(0);
    ContactTable contacts = new ContactTable(0);
    public final List<JointState> joints = new ArrayList<>();
    public final List<EmitterState> emitters = new ArrayList<>();
    public final List<SinkState> sinks = new ArrayList<>();
    /** For each mover, {@link #MOVER_VALUES} numbers. */
    public final List<double[]> movers = new ArrayList<>();

    /** Body A, body B and the sensor, or -1, of each touch that has begun and not yet ended. */
    public final IntArray touches = new IntArray();

    /** A row for each body. */
    public static final class BodyTable {
        public final int count;
        public final int[] id;
        public final int[] indexInGroup;
        final int[] flags;
        public final double[] mass;

        /** By axis: the x and y of the centre of mass, and the angle; their rates; and what the game has applied for the coming frame. */
        public final double[][] position;

        public final double[][] velocity;
        final double[][] appliedForce;
        final double[] depositTime;
        public final double[] motionStart;

        BodyTable(int count) {
            this.count = count;
            id = new int[count];
            indexInGroup = new int[count];
            flags = new int[count];
            mass = new double[count];
            position = new double[3][count];
            velocity = new double[3][count];
            appliedForce = new double[3][count];
            depositTime = new double[count];
            motionStart = new double[count];
        }

        void copy(int row, BodyTable source, int from) {
            id[row] = source.id[from];
            flags[row] = source.flags[from];
            mass[row] = source.mass[from];
            depositTime[row] = source.depositTime[from];
            motionStart[row] = source.motionStart[from];
            for (int axis = 0; axis < 3; axis++) {
                position[axis][row] = source.position[axis][from];
                velocity[axis][row] = source.velocity[axis][from];
                appliedForce[axis][row] = source.appliedForce[axis][from];
            }
        }

        void copy(int row, Page page, int from) {
            id[row] = page.ids[from];
            flags[row] = ASLEEP;
            mass[row] = page.definitions.mass(from);
            depositTime[row] = page.depositTime[from];
            for (int axis = 0; axis < 3; axis++) {
                position[axis][row] = page.pose[3 * from + axis];
            }
        }

        void transfer(StateStream stream) {
            for (int[] column : new int[][] {id, indexInGroup, flags}) {
                stream.values(column, count);
            }
            for (double[][] columns :
                    new double[][][] {{mass}, position, velocity, appliedForce, {depositTime, motionStart}}) {
                for (double[] column : columns) {
                    stream.values(column, count);
                }
            }
        }
    }

    /** A row for each point at which two bodies touch. */
    static final class ContactTable {
        int count;
        int[] bodyA;
        int[] bodyB;
        /** In the columns of {@link ContactRows}. */
        final float[][] values;

        ContactTable(int capacity) {
            bodyA = new int[capacity];
            bodyB = new int[capacity];
            values = new float[ContactRows.COLUMNS][capacity];
        }

        /** Adds a row whose values are yet to be set, and returns it. */
        int add(int a, int b) {
            if (count == bodyA.length) {
                int capacity = 2 * count + 16;
                bodyA = Arrays.copyOf(bodyA, capacity);
                bodyB = Arrays.copyOf(bodyB, capacity);
                Arrays.setAll(values, column -> Arrays.copyOf(values[column], capacity));
            }
            bodyA[count] = a;
            bodyB[count] = b;
            return count++;
        }

        /** For each of so many bodies: the x and y of the contact force, and the sum of the normal forces. */
        double[] sumLoads(int bodies) {
            double[] sums = new double[3 * bodies];
            for (int row = 0; row < count; row++) {
                for (int axis = 0; axis < 3; axis++) {
                    double force =
                            axis < 2 ? ContactRows.force(values, row, axis) : values[ContactRows.NORMAL_FORCE][row];
                    sums[3 * bodyA[row] + axis] += axis < 2 ? -force : force;
                    sums[3 * bodyB[row] + axis] += force;
                }
            }
            return sums;
        }
    }

    /** A joint's frame, its range, and its load. */
    public static final class JointState {
        /** The anchors in the bodies' frames, the axis in A's, and B's angle from A's at rest. */
        final double[] frame = new double[7];

        public double lower;
        public double upper;
        public double rest;

        /** The force's x and y on B, and the torque about its anchor. */
        final double[] load = new double[3];

        /** The smoothed load, as a share of the one that breaks the joint. */
        double strain;

        void transfer(StateStream stream) {
            stream.values(frame, frame.length);
            lower = stream.value(lower);
            upper = stream.value(upper);
            rest = stream.value(rest);
            stream.values(load, load.length);
            strain = stream.value(strain);
        }
    }

    /** All that changes of an emitter. */
    public static final class EmitterState {
        public long seed0;
        public long seed1;
        public double x;
        public double y;
        public double velocityX;
        public double velocityY;
        public double rate;
        public double owed;
        public double nextRadius;
        public int emitted;
        public int limit;

        void transfer(StateStream stream) {
            seed0 = stream.value(seed0);
            seed1 = stream.value(seed1);
            x = stream.value(x);
            y = stream.value(y);
            velocityX = stream.value(velocityX);
            velocityY = stream.value(velocityY);
            rate = stream.value(rate);
            owed = stream.value(owed);
            nextRadius = stream.value(nextRadius);
            emitted = stream.value(emitted);
            limit = stream.value(limit);
        }
    }

    /** All that changes of a sink. */
    public static final class SinkState {
        /** The centroid of the region as it was given, and the shift from there. */
        public double centroidX;

        public double centroidY;
        public double shiftX;
        public double shiftY;
        public int drained;

        void transfer(StateStream stream) {
            centroidX = stream.value(centroidX);
            centroidY = stream.value(centroidY);
            shiftX = stream.value(shiftX);
            shiftY = stream.value(shiftY);
            drained = stream.value(drained);
        }
    }

    void transfer(StateStream stream) {
        accurate = stream.value(accurate);
        gearOrder = stream.value(gearOrder);
        law = stream.value(law);
        frames = stream.value(frames);
        nextId = stream.value(nextId);
        sleepAllowed = stream.value(sleepAllowed);
        gravityX = stream.value(gravityX);
        gravityY = stream.value(gravityY);

        int rows = stream.count(bodies.count, 108);
        bodies = stream.reading ? new BodyTable(rows) : bodies;
        bodies.transfer(stream);

        rows = stream.count(contacts.count, 40);
        if (stream.reading) {
            contacts = new ContactTable(rows);
            contacts.count = rows;
        }
        stream.values(contacts.bodyA, rows);
        stream.values(contacts.bodyB, rows);
        for (float[] column : contacts.values) {
            stream.values(column, rows);
        }

        stream.rows(joints, JointState::new, JointState::transfer);
        stream.rows(emitters, EmitterState::new, EmitterState::transfer);
        stream.rows(sinks, SinkState::new, SinkState::transfer);
        stream.list(touches);
        stream.rows(movers, () -> new double[MOVER_VALUES], (values, same) -> same.values(values, MOVER_VALUES));
    }

    /** A copy with no touches, a blank table of so many bodies, and an empty one with room for so many contacts. */
    PhysicalState withTables(int bodyCount, int contactRoom) {
        PhysicalState copy = new PhysicalState();
        copy.accurate = accurate;
        copy.gearOrder = gearOrder;
        copy.law = law;
        copy.nextId = nextId;
        copy.frames = frames;
        copy.sleepAllowed = sleepAllowed;
        copy.gravityX = gravityX;
        copy.gravityY = gravityY;
        copy.bodies = new BodyTable(bodyCount);
        copy.contacts = new ContactTable(contactRoom);
        copy.joints.addAll(joints);
        copy.emitters.addAll(emitters);
        copy.sinks.addAll(sinks);
        copy.movers.addAll(movers);
        return copy;
    }

    /** Sets the clock back to 0, and rounds the contacts' values to what resuming needs, so that they pack well. */
    void makeLevel() {
        frames = 0;
        Arrays.fill(bodies.depositTime, 0);
        Arrays.fill(bodies.motionStart, 0);
        for (int column = 0; column < contacts.values.length; column++) {
            boolean isForce = column >= ContactRows.NORMAL_FORCE;
            // Only the forces must be near their values. The others tell one point from another.
            int dropped = isForce ? 8 : column == ContactRows.NORMAL_X || column == ContactRows.NORMAL_Y ? 16 : 20;
            float[] values = contacts.values[column];
            for (int row = 0; row < contacts.count; row++) {
                values[row] = Float.intBitsToFloat(
                        (Float.floatToRawIntBits(values[row]) + (1 << (dropped - 1))) >> dropped << dropped);
            }
        }
    }

    /** Refuses what no world could have written. */
    void check() {
        Checks.within("the number of frames", (double) frames, 0, 1e15);
        Checks.finite("gravity", gravityX + gravityY);
        int[] ids = bodies.id.clone();
        Arrays.sort(ids);
        for (int i = 0; i < bodies.count; i++) {
            if (Checks.between("a body's id", ids[i], 0, nextId - 1) == (i == 0 ? -1 : ids[i - 1])) {
                throw new IllegalArgumentException("two bodies have the id " + ids[i]);
            }
            Checks.finite("a body's times", bodies.depositTime[i] + bodies.motionStart[i]);
            for (int axis = 0; axis < 3; axis++) {
                Checks.finite(
                        "a body's state",
                        bodies.position[axis][i] + bodies.velocity[axis][i] + bodies.appliedForce[axis][i]);
            }
        }
        for (int i = 0; i < contacts.count; i++) {
            Checks.between("a contact's body", contacts.bodyA[i], 0, bodies.count - 1);
            Checks.between("a contact's body", contacts.bodyB[i], 0, bodies.count - 1);
            for (float[] column : contacts.values) {
                Checks.finite("a contact's value", column[i]);
            }
        }
        movers.forEach(
                values -> Checks.finite("a mover's state", Arrays.stream(values).sum()));
        for (JointState joint : joints) {
            Checks.finite(
                    "a joint's state",
                    Arrays.stream(joint.frame).sum() + Arrays.stream(joint.load).sum() + joint.strain);
        }
        Checks.between("the length of the list of touches, modulo 3,", touches.size % 3, 0, 0);
        for (int i = 0; i < touches.size; i++) {
            Checks.between(
                    "a value of a touch",
                    touches.get(i),
                    i % 3 == 2 ? -1 : 0,
                    i % 3 == 2 ? Limits.PARTS : bodies.count - 1);
        }
    }
}
