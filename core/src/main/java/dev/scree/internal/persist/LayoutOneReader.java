package dev.scree.internal.persist;

import dev.scree.internal.Checks;
import dev.scree.internal.StateStream;
import dev.scree.internal.body.ContactRows;
import java.nio.Buffer;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Reads the physical state out of layout 1, which was the first release's arrays as they lay in memory. The layout is frozen,
 * and so is this class: it must use nothing of the present engine.
 */
final class LayoutOneReader {
    private static final String[] LAWS = {"spring", "area", "shell"};
    private static final int AREA = 1, SHELL = 2, WAITING = -3, JOINT_ROWS = 8;

    /** Columns of a list of points. Two more follow for the area law, and then five if the list has extras. */
    private static final int NORMAL_X = 0,
            NORMAL_Y = 1,
            NORMAL_LEVER = 2,
            TANGENT_LEVER = 4,
            STIFFNESS = 15,
            OVERLAP = 18,
            SLACK = 19,
            SHEAR = 20,
            COLUMNS = 22;

    private final ByteBuffer in;
    private final PhysicalState state = new PhysicalState();
    private int law;
    private int[] slotOfBody = {};

    /** -1 for the slot of a removed body. */
    private int[] bodyInSlot = {};

    /** {@code in} stands after the number of the layout. */
    LayoutOneReader(ByteBuffer in) {
        this.in = in;
    }

    PhysicalState read() {
        state.gearOrder = Checks.between("the Gear order", in.getInt(), 2, 5);
        state.accurate = flag();
        law = in.getInt();
        state.law = LAWS[law];
        state.bodies = new PhysicalState.BodyTable(count(56));
        int joints = count(4);
        int emitters = count(4);
        int sinks = count(4);
        readPoses();
        int fixtures = readIdentities();
        state.nextId = in.getInt();
        state.frames = in.getLong();
        state.sleepAllowed = flag();
        skip(4);
        readBodyArrays();
        skipFixturesAndBoxes(fixtures);
        for (int blocks = count(4); blocks > 0; blocks--) {
            readBlock();
        }
        // The active blocks, the arrangement, the load, the stiffness, the pace, the strongest dashpot, and two lists
        // of heaps.
        skip(8 + 16 + 68 + 52 + 24 + 8);
        skip(4L * count(4));
        skip(4L * count(4));
        readAppliedForces();
        for (int i = 0; i < joints; i++) {
            state.joints.add(readJoint());
        }
        for (int i = 0; i < emitters; i++) {
            state.emitters.add(readEmitter());
        }
        for (int i = 0; i < sinks; i++) {
            state.sinks.add(readSink());
        }
        state.touches.addAll(ints(count(4)));
        Checks.between("the number of bytes left over", in.remaining(), 0, 0);
        return state;
    }

    private void readPoses() {
        for (int body = 0; body < state.bodies.count; body++) {
            for (int i = 0; i < 6; i++) {
                (i < 3 ? state.bodies.position : state.bodies.velocity)[i % 3][body] = in.getDouble();
            }
            state.bodies.mass[body] = in.getDouble();
        }
    }

    /** Returns the number of fixture ids. */
    private int readIdentities() {
        slotOfBody = new int[state.bodies.count];
        bodyInSlot = new int[count(4)];
        Arrays.fill(bodyInSlot, -1);
        int fixtures = count(4);
        for (int body = 0; body < state.bodies.count; body++) {
            state.bodies.id[body] = in.getInt();
            slotOfBody[body] = in.getInt();
            bodyInSlot[slotOfBody[body]] = body;
            state.bodies.indexInGroup[body] = in.getInt();
            state.bodies.motionStart[body] = in.getDouble();
            skip(4L * count(4));
        }
        return fixtures;
    }

    private void readBodyArrays() {
        state.gravityX = in.getDouble();
        state.gravityY = in.getDouble();
        int optional = (flag() ? 1 : 0) + (flag() ? 1 : 0);
        int slots = bodyInSlot.length;
        long column = 24L * slots;
        skip((4 + optional) * column);
        int deposit = skip(2 * column);
        int sleep = skip((3 + state.gearOrder) * column + (24L + 64) * slots);
        int grain = skip(4L * slots);
        for (int body = 0; body < state.bodies.count; body++) {
            int slot = slotOfBody[body];
            state.bodies.depositTime[body] = in.getDouble(deposit + 24 * slot + 16);
            state.bodies.flags[body] = (in.getDouble(sleep + 24 * slot) > 0 ? PhysicalState.ASLEEP : 0)
                    | (in.getInt(grain + 4 * slot) == WAITING ? PhysicalState.WAITING : 0);
        }
    }

    private void skipFixturesAndBoxes(int fixtures) {
        skip(4L * count(4));
        skip(4L * count(4));
        skip(12L * fixtures + 20 + 16L * fixtures);
        skip(8L * count(8));
    }

    private void readBlock() {
        skip(8);
        skip(4L * (13 + (law == SHELL ? 8 : 2)) * count(4));
        readPoints(false);
        readPoints(true);
        skip(24);
    }

    private void readPoints(boolean border) {
        boolean extras = flag();
        int count = count(4 * COLUMNS);
        int[] bodyA = ints(count);
        int[] bodyB = ints(count);
        skip(8L * count);
        float[][] columns = new float[COLUMNS + (law == AREA ? 2 : 0) + (extras ? 5 : 0)][count];
        for (float[] column : columns) {
            in.asFloatBuffer().get(column);
            skip(4L * count);
        }
        skip(border ? 12L * count : 0);
        for (int i = 0; i < count; i++) {
            int a = bodyInSlot[bodyA[i] / 3];
            int b = bodyInSlot[bodyB[i] / 3];
            if (columns[OVERLAP][i] > 0 && a >= 0 && b >= 0) {
                int row = state.contacts.add(a, b);
                float[][] to = state.contacts.values;
                float normalX = columns[NORMAL_X][i];
                float normalY = columns[NORMAL_Y][i];
                to[ContactRows.ARM_X][row] = columns[TANGENT_LEVER][i] * normalX + columns[NORMAL_LEVER][i] * normalY;
                to[ContactRows.ARM_Y][row] = columns[TANGENT_LEVER][i] * normalY - columns[NORMAL_LEVER][i] * normalX;
                to[ContactRows.NORMAL_X][row] = normalX;
                to[ContactRows.NORMAL_Y][row] = normalY;
                to[ContactRows.OVERLAP][row] = columns[OVERLAP][i];
                to[ContactRows.NORMAL_FORCE][row] =
                        columns[STIFFNESS][i] * Math.max(0, columns[OVERLAP][i] - columns[SLACK][i]);
                to[ContactRows.FRICTION_FORCE][row] = columns[SHEAR][i];
                to[ContactRows.ROLLING_TORQUE][row] = extras ? columns[columns.length - 2][i] : 0;
            }
        }
    }

    private void readAppliedForces() {
        for (int slot : ints(count(4))) {
            for (double[] axis : state.bodies.appliedForce) {
                axis[bodyInSlot[slot]] = in.getDouble();
            }
        }
    }

    private PhysicalState.JointState readJoint() {
        PhysicalState.JointState joint = new PhysicalState.JointState();
        for (int i = 0; i < joint.frame.length; i++) {
            joint.frame[i] = in.getDouble();
        }
        for (int row = 0; row < JOINT_ROWS; row++) {
            double force = in.getDouble();
            skip(8);
            double x = in.getDouble();
            double y = in.getDouble();
            double lever = in.getDouble();
            joint.load[0] += force * x;
            joint.load[1] += force * y;
            joint.load[2] += x == 0 && y == 0 ? force * lever : 0;
        }
        joint.strain = in.getDouble();
        joint.lower = in.getDouble();
        joint.upper = in.getDouble();
        joint.rest = in.getDouble();
        return joint;
    }

    /** Emitters and sinks were stored just as the physical part stores them. */
    private PhysicalState.EmitterState readEmitter() {
        PhysicalState.EmitterState emitter = new PhysicalState.EmitterState();
        emitter.transfer(next(80));
        return emitter;
    }

    private PhysicalState.SinkState readSink() {
        PhysicalState.SinkState sink = new PhysicalState.SinkState();
        sink.transfer(next(36));
        return sink;
    }

    private StateStream next(int length) {
        byte[] bytes = new byte[length];
        in.get(bytes);
        return new StateStream(bytes);
    }

    private boolean flag() {
        return in.getInt() != 0;
    }

    /** A number of things that follow, each of at least so many bytes. */
    private int count(int bytesEach) {
        return Checks.between("a count", in.getInt(), 0, in.remaining() / bytesEach);
    }

    private int[] ints(int count) {
        int[] values = new int[count];
        in.asIntBuffer().get(values);
        skip(4L * count);
        return values;
    }

    /** Returns where the skipped bytes begin. */
    private int skip(long bytes) {
        int start = in.position();
        if (bytes > in.remaining()) {
            throw new BufferUnderflowException();
        }
        // Through Buffer, since ByteBuffer's own position(int) is missing on Android.
        ((Buffer) in).position(start + (int) bytes);
        return start;
    }
}
