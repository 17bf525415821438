package dev.scree.internal.state;

import dev.scree.internal.Trig;
import java.util.Arrays;

/**
 * The moving state of all bodies, by slot. Arrays of coordinates hold x, y and the angle of slot s at 3s, 3s + 1 and
 * 3s + 2. Positions are those of the centre of mass. A removed body keeps its slot, inert, until the next {@link
 * #rearrange}.
 */
public final class Bodies {
    /** Fields of {@link #pose}. RIM and RIM_SPEED are the angle and the spin, times the body's reach. */
    public static final int X = 0, Y = 1, RIM = 2, VX = 3, VY = 4, RIM_SPEED = 5, COS = 6, SIN = 7, POSE = 8;

    /** Values of {@link #grain} for a body that is no plain grain, and for a removed one. */
    public static final int COMPLEX = -1, REMOVED = -2;

    /** Fields of {@link #extent}: the largest reach of a fixture, a sole disc's radius, and the smallest size. */
    public static final int REACH = 0, RADIUS = 1, SIZE = 2;

    public int count;
    public BodyRecord[] records = {};

    /** The time derivatives of the coordinates, from position upwards. */
    public final double[][] terms;

    public double[] inverseMass = {};

    /** The acceleration by gravity. */
    public double[] pull = {};

    public double[] scratch = {};

    /** How far each coordinate moves in the present substep. A difference, so single precision is enough. */
    public float[] motion = {};

    /** The sum of the contact forces and torques. */
    public float[] force = {};

    /** At 3s: the number of pairs in which the body has contact points. */
    public float[] crowd = {};

    /** What the narrow phase reads, as of the last {@link #updatePose}. */
    public double[] pose = {};

    /** The coordinates when the last frame began. */
    public double[] previous = {};

    /** x and y of where the body last got a whole size away from where it had been, and the time of that. */
    public double[] deposit = {};

    public double[] extent = {};

    /** One for each slot: the fixture of a plain grain, which is dynamic, convex and about as wide as it is long. */
    public int[] grain = {};

    private BodyRecord[] spareRecords = {};
    private int[] spareGrain = {};

    public Bodies(int gearOrder) {
        terms = new double[gearOrder + 1][0];
    }

    /** Gives a body the next slot, at rest at the origin. */
    public void add(BodyRecord body) {
        if (count == records.length) {
            grow(count + count / 2 + 16);
        }
        body.slot = count++;
        records[body.slot] = body;
        freeze(body.slot);
        measure(body);
        if (body.dynamic) {
            inverseMass[3 * body.slot] = 1 / body.mass;
            inverseMass[3 * body.slot + 1] = 1 / body.mass;
            inverseMass[3 * body.slot + 2] = 1 / body.inertia;
        }
    }

    public void remove(BodyRecord body) {
        body.removed = true;
        grain[body.slot] = REMOVED;
        freeze(body.slot);
    }

    private void measure(BodyRecord body) {
        double reach = 0;
        double size = Double.POSITIVE_INFINITY;
        for (Fixture fixture : body.fixtures) {
            reach = Math.max(reach, fixture.reach);
            size = Math.min(size, fixture.size);
        }
        double radius = body.fixtures[0].radius;
        extent[3 * body.slot + REACH] = reach;
        extent[3 * body.slot + RADIUS] = radius;
        extent[3 * body.slot + SIZE] = size;
        boolean plain = body.dynamic && body.fixtures.length == 1 && reach + radius < size;
        grain[body.slot] = plain ? body.fixtures[0].id : COMPLEX;
    }

    /** Makes a slot stand still and ignore all forces. */
    private void freeze(int slot) {
        for (int i = 3 * slot; i < 3 * slot + 3; i++) {
            for (double[] term : terms) {
                term[i] = 0;
            }
            inverseMass[i] = 0;
            pull[i] = 0;
            motion[i] = 0;
            force[i] = 0;
        }
    }

    public void setPull(int slot, double x, double y) {
        int i = 3 * slot;
        terms[2][i] += x - pull[i];
        terms[2][i + 1] += y - pull[i + 1];
        pull[i] = x;
        pull[i + 1] = y;
    }

    public void updatePose(int slot) {
        double[] position = terms[0];
        double[] velocity = terms[1];
        double reach = extent[3 * slot + REACH];
        double angle = position[3 * slot + 2];
        int at = POSE * slot;
        pose[at + X] = position[3 * slot];
        pose[at + Y] = position[3 * slot + 1];
        pose[at + RIM] = Trig.wrap(angle) * reach;
        pose[at + VX] = velocity[3 * slot];
        pose[at + VY] = velocity[3 * slot + 1];
        pose[at + RIM_SPEED] = Math.abs(velocity[3 * slot + 2]) * reach;
        pose[at + COS] = Trig.cos(angle);
        pose[at + SIN] = Trig.sin(angle);
    }

    /** Moves the body in slot {@code from[s]} to slot s, for each s below {@code kept}. This is for the start of a frame: poses, forces and previous coordinates are left behind. */
    public void rearrange(int[] from, int kept) {
        for (int slot = 0; slot < kept; slot++) {
            spareRecords[slot] = records[from[slot]];
            spareRecords[slot].slot = slot;
            spareGrain[slot] = grain[from[slot]];
        }
        System.arraycopy(spareGrain, 0, grain, 0, kept);
        BodyRecord[] old = records;
        records = spareRecords;
        spareRecords = old;
        Arrays.fill(spareRecords, 0, count, null);
        count = kept;
        for (int k = 0; k < terms.length; k++) {
            terms[k] = gather(terms[k], from);
        }
        inverseMass = gather(inverseMass, from);
        pull = gather(pull, from);
        deposit = gather(deposit, from);
        extent = gather(extent, from);
    }

    private double[] gather(double[] source, int[] from) {
        double[] target = scratch;
        for (int slot = 0; slot < count; slot++) {
            for (int axis = 0; axis < 3; axis++) {
                target[3 * slot + axis] = source[3 * from[slot] + axis];
            }
        }
        scratch = source;
        return target;
    }

    private void grow(int capacity) {
        records = Arrays.copyOf(records, capacity);
        spareRecords = new BodyRecord[capacity];
        for (int k = 0; k < terms.length; k++) {
            terms[k] = Arrays.copyOf(terms[k], 3 * capacity);
        }
        inverseMass = Arrays.copyOf(inverseMass, 3 * capacity);
        pull = Arrays.copyOf(pull, 3 * capacity);
        previous = Arrays.copyOf(previous, 3 * capacity);
        deposit = Arrays.copyOf(deposit, 3 * capacity);
        extent = Arrays.copyOf(extent, 3 * capacity);
        grain = Arrays.copyOf(grain, capacity);
        spareGrain = new int[capacity];
        scratch = new double[3 * capacity];
        motion = Arrays.copyOf(motion, 3 * capacity);
        force = Arrays.copyOf(force, 3 * capacity);
        crowd = new float[3 * capacity];
        pose = Arrays.copyOf(pose, POSE * capacity);
    }
}
