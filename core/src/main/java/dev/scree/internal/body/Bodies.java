package dev.scree.internal.body;

import dev.scree.internal.Capacity;
import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;
import dev.scree.internal.integrate.Gear;
import dev.scree.internal.integrate.Leapfrog;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * The moving state of all bodies, by slot. An axis is 0 for x, 1 for y and 2 for the angle, and positions are those of the
 * centre of mass. A removed body keeps its slot, inert, until the next {@link #rearrange}.
 */
public final class Bodies {
    /** A loop that needs whole columns. Axis a of slot s is at 3s + a in both. */
    public interface ForceLoop<T> {
        /** Adds to {@code force}. The {@code motion} is how far each coordinate moves in the present substep. */
        void run(T subject, float[] motion, float[] force);
    }

    /** Values of {@link #grain}: no plain grain, a removed body, and one that waits for room and has no boxes. */
    public static final int COMPLEX = -1, REMOVED = -2, WAITING = -3;

    /** Fields of {@link #extent}: the largest reach and radius of a fixture, and the smallest size. */
    private static final int REACH = 0, RADIUS = 1, SIZE = 2;

    /** Stands in the slots of removed bodies. */
    private static final BodyRecord GAP = new BodyRecord(-1, null);

    static {
        GAP.removed = true;
    }

    public final Pages pages;
    public final DrivenBodies driven = new DrivenBodies();

    public final Poses poses = new Poses();
    public final SleepStates sleep = new SleepStates();

    private int count;
    private BodyRecord[] records = {};
    private double gravityX;
    private double gravityY;
    /** How far between the last two frames bodies are drawn. */
    private double blend = 1;

    /** The time derivatives of the coordinates, from position upwards. Like most columns, each has three values a slot. */
    private final double[][] derivatives;

    private double[] inverseMass = {};

    /** The inverse mass while the body is awake, and 0 otherwise. */
    private double[] awakeInverseMass = {};

    /** The acceleration by gravity and by the game's forces; 0 unless the body is awake. */
    private double[] externalAcceleration = {};

    /** The acceleration by joints; empty until there has been one. */
    private double[] jointAcceleration = {};

    private boolean anyJoint;

    /** The rate of damping; empty until a body has had one. */
    private double[] damping = {};

    private boolean anyDamping;

    /** The coordinates when the last frame began. */
    private double[] previous = {};

    /** x and y of where the body last got a whole size away from where it had been, and the time of that. */
    private double[] deposit = {};

    private double[] extent = {};
    /** Room for a column that is being rearranged, or for the corrector's error. */
    private double[] scratch = {};

    /** How far each coordinate moves in the present substep. A difference, so single precision is enough. */
    private float[] motion = {};

    /** The sum of the contact forces and torques. */
    private float[] force = {};

    /** One for each slot: the fixture of a plain grain, which is dynamic, convex and about as wide as it is long. */
    private int[] grain = {};

    /** The arrays whose values move with a body. */
    private double[][] columns = {};

    /** The inertia that the step moves a body with, over its own; in the first of its three places. */
    private double[] massScale = {};

    private final Leapfrog leapfrog = new Leapfrog();

    /** The substep of the present run. All blocks that leap at one time have the same. */
    private double leapStep;

    private BodyRecord[] spareRecords = {};
    private int[] spareGrain = {};

    public Bodies(int gearOrder, Pages pages) {
        this.pages = pages;
        derivatives = new double[gearOrder + 1][0];
    }

    /** The number of slots in use, those of removed bodies included. */
    public int count() {
        return count;
    }

    public int capacity() {
        return records.length;
    }

    public BodyRecord record(int slot) {
        return records[slot];
    }

    /** The fixture of a plain grain, or else {@link #COMPLEX}, {@link #REMOVED} or {@link #WAITING}. */
    public int grain(int slot) {
        return grain[slot];
    }

    public boolean isRemoved(int slot) {
        return grain[slot] == REMOVED;
    }

    public double gravityX() {
        return gravityX;
    }

    public double gravityY() {
        return gravityY;
    }

    /** A body feels the change from its next {@link #wake} on. */
    public void setGravity(double x, double y) {
        gravityX = x;
        gravityY = y;
    }

    public double x(int slot) {
        return derivatives[0][3 * slot];
    }

    public double y(int slot) {
        return derivatives[0][3 * slot + 1];
    }

    public double position(int slot, int axis) {
        return derivatives[0][3 * slot + axis];
    }

    public double velocity(int slot, int axis) {
        return derivatives[1][3 * slot + axis];
    }

    public void setVelocity(int slot, int axis, double velocity) {
        derivatives[1][3 * slot + axis] = velocity;
    }

    public double acceleration(int slot, int axis) {
        return derivatives[2][3 * slot + axis];
    }

    /** The part of the acceleration that comes from gravity and from the game's forces. */
    public double externalAcceleration(int slot, int axis) {
        return externalAcceleration[3 * slot + axis];
    }

    /** The acceleration that contacts and external forces give, without joints and damping. */
    public double freeAcceleration(int slot, int axis) {
        int at = 3 * slot + axis;
        return force[at] * awakeInverseMass[at] + externalAcceleration[at];
    }

    public void setJointAcceleration(int slot, int axis, double value) {
        jointAcceleration[3 * slot + axis] = value;
    }

    /** One over the mass; 0 unless the body is dynamic. */
    public double inverseMass(int slot) {
        return inverseMass[3 * slot];
    }

    public double inverseInertia(int slot) {
        return inverseMass[3 * slot + 2];
    }

    /** One over the mass or the inertia while the body is awake, and 0 otherwise. */
    public double awakeInverseMass(int slot, int axis) {
        return awakeInverseMass[3 * slot + axis];
    }

    /** The sum of the contact forces or torques. */
    public float force(int slot, int axis) {
        return force[3 * slot + axis];
    }

    /** How far a coordinate moves in the present substep. */
    public float motion(int slot, int axis) {
        return motion[3 * slot + axis];
    }

    /** A coordinate as it was when the last frame began. */
    public double previous(int slot, int axis) {
        return previous[3 * slot + axis];
    }

    /** The time at which the body arrived within its own size of where it is. */
    public double depositTime(int slot) {
        return deposit[3 * slot + 2];
    }

    /** The smallest {@link Fixture#size}; 0 for a static body. */
    public double size(int slot) {
        return extent[3 * slot + SIZE];
    }

    /** The largest {@link Fixture#reach}: the distance to the farthest point that a turn can move into another body. */
    public double reach(int slot) {
        return extent[3 * slot + REACH];
    }

    /** The largest {@link Fixture#radius}. */
    public double rounding(int slot) {
        return extent[3 * slot + RADIUS];
    }

    /** Gives a body the next slot, at rest at the origin. */
    public void add(BodyRecord body) {
        if (count == records.length) {
            grow(Capacity.around(count));
        }
        body.slot = count++;
        body.removed = false;
        records[body.slot] = body;
        clear(body.slot);
        measure(body);
        configure(body);
    }

    public void remove(BodyRecord body) {
        body.removed = true;
        records[body.slot] = GAP;
        grain[body.slot] = REMOVED;
        clear(body.slot);
    }

    /** Makes room for so many more bodies. */
    public void reserve(int more) {
        if (count + more > records.length) {
            grow(Capacity.around(count + count / 4 + more));
        }
    }

    /** Sets the centre of mass and the angle, with no way there to draw, and the time of the arrival. */
    public void place(int slot, double x, double y, double angle, double time) {
        int at = 3 * slot;
        derivatives[0][at] = previous[at] = deposit[at] = x;
        derivatives[0][at + 1] = previous[at + 1] = deposit[at + 1] = y;
        derivatives[0][at + 2] = previous[at + 2] = angle;
        deposit[at + 2] = time;
    }

    /** The x or y of the centre of mass, or the angle, of a body that may be in a page. */
    public double coordinate(BodyRecord body, int axis) {
        return (body.page == null ? derivatives[0] : body.page.pose)[3 * body.slot + axis];
    }

    /** The distance from the centre of mass within which the whole body lies. */
    public double radius(int slot) {
        return extent[3 * slot + REACH] + extent[3 * slot + RADIUS];
    }

    /** The index of the first page from {@code start} on that a body may touch, or -1. */
    public int nextPageNear(int slot, int start) {
        double x = derivatives[0][3 * slot];
        double y = derivatives[0][3 * slot + 1];
        return pages.next(start, x - radius(slot), y - radius(slot), x + radius(slot), y + radius(slot));
    }

    /** A sleeper beside a page may lack some of its supports, so forces must not wake it until that page is back. */
    public boolean isBesidePage(int slot) {
        return nextPageNear(slot, 0) >= 0;
    }

    /** Takes over the record's mass, damping and forces, and wakes the body. */
    public void configure(BodyRecord body) {
        int at = 3 * body.slot;
        inverseMass[at] = body.isDynamic() ? 1 / body.mass : 0;
        inverseMass[at + 1] = inverseMass[at];
        inverseMass[at + 2] = body.inertia > 0 ? 1 / body.inertia : 0;
        if (!anyDamping && body.isDynamic() && body.dynamics.linearDamping + body.dynamics.angularDamping > 0) {
            anyDamping = true;
            grow(records.length);
        }
        if (anyDamping) {
            damping[at] = body.isDynamic() ? body.dynamics.linearDamping : 0;
            damping[at + 1] = damping[at];
            damping[at + 2] = body.isDynamic() ? body.dynamics.angularDamping : 0;
        }
        wake(body.slot);
    }

    /** Lets a body respond to forces, and restarts the time for which it has been still. */
    public void wake(int slot) {
        if (grain[slot] == WAITING) {
            return;
        }
        restartStillness(slot);
        respond(slot);
    }

    /** The inertia that the step moves a body with, over its own. */
    public float massScale(int slot) {
        return (float) massScale[3 * slot];
    }

    /**
     * Gives a body more inertia and no more weight, or takes that back. It keeps its velocity as it loses inertia, and its momentum as it
     * gains much. Neither adds energy.
     */
    public void setMassScale(int slot, float scale) {
        double old = massScale[3 * slot];
        massScale[3 * slot] = scale;
        if (isAwake(slot)) {
            double kept = Math.min(1, Math.max(old, Tuning.SLIGHT_SCALE) / scale);
            for (int i = 3 * slot; i < 3 * slot + 3; i++) {
                derivatives[1][i] *= kept;
                derivatives[2][i] *= Math.min(1, old / scale);
            }
            respond(slot);
        }
    }

    private void respond(int slot) {
        for (int i = 3 * slot; i < 3 * slot + 3; i++) {
            awakeInverseMass[i] = inverseMass[i] / massScale[3 * slot];
        }
        updateExternalAcceleration(slot);
        for (int i = 3 * slot; i < 3 * slot + 3; i++) {
            leapfrog.respond(i, awakeInverseMass[i], externalAcceleration[i], leapStep);
        }
    }

    /** Makes an awake body begin its wait for sleep anew, from where it is. */
    public void restartStillness(int slot) {
        sleep.beginWaiting(slot, derivatives[0]);
    }

    /** Stops a body until its contact force has changed by {@code wakeForce}, which is positive. */
    public void putToSleep(int slot, double wakeForce, double weight) {
        assert !(wakeForce <= 0) && records[slot].isDynamic();
        sleep.beginSleeping(slot, wakeForce, weight, force);
        System.arraycopy(derivatives[0], 3 * slot, previous, 3 * slot, 3);
        freeze(slot);
        updatePose(slot);
    }

    /** Stops a grain, and takes it out of the simulation until it is {@link #measure measured} again. */
    public void holdBack(int slot) {
        freeze(slot);
        grain[slot] = WAITING;
    }

    /** Takes over a change of gravity, or of the record's forces. */
    public void updateExternalAcceleration(int slot) {
        BodyRecord body = records[slot];
        int at = 3 * slot;
        double scale = awakeInverseMass[at] > 0 ? body.dynamics.gravityScale / massScale[at] : 0;
        externalAcceleration[at] = scale * gravityX;
        externalAcceleration[at + 1] = scale * gravityY;
        externalAcceleration[at + 2] = 0;
        for (int axis = 0; body.appliedForce != null && axis < 3; axis++) {
            externalAcceleration[at + axis] += body.appliedForce[axis] * awakeInverseMass[at + axis];
        }
        for (int axis = 0; body.fluidForce != null && axis < 3; axis++) {
            externalAcceleration[at + axis] += body.fluidForce[axis] * awakeInverseMass[at + axis];
        }
    }

    /** Changes a body's momentum and angular momentum at once. */
    public void addImpulse(int slot, double x, double y, double moment) {
        derivatives[1][3 * slot] += x * inverseMass[3 * slot];
        derivatives[1][3 * slot + 1] += y * inverseMass[3 * slot];
        derivatives[1][3 * slot + 2] += moment * inverseMass[3 * slot + 2];
    }

    /** Adds to a body's contact force or torque, and so to its acceleration. */
    public void addForce(int slot, int axis, double more) {
        force[3 * slot + axis] += (float) more;
        derivatives[2][3 * slot + axis] += more * awakeInverseMass[3 * slot + axis];
    }

    /** Between runs: adds to a coordinate and to its velocity. */
    public void amend(int slot, int axis, double distance, double speed) {
        derivatives[0][3 * slot + axis] += distance;
        derivatives[1][3 * slot + axis] += speed;
    }

    /** The length that a body's speed is measured against: its size, or its radius if it is thin. */
    public double span(int slot) {
        return Math.max(size(slot), radius(slot));
    }

    /** Slows a dynamic body so that neither its centre nor its rim moves faster than so many spans a second. Returns whether it did. */
    public boolean limitSpeed(int slot, double spans) {
        double[] velocity = derivatives[1];
        int at = 3 * slot;
        double most = spans * span(slot);
        double speed = Math.sqrt(velocity[at] * velocity[at] + velocity[at + 1] * velocity[at + 1]);
        double rim = Math.abs(velocity[at + 2]) * reach(slot);
        if (speed > most) {
            velocity[at] *= most / speed;
            velocity[at + 1] *= most / speed;
        }
        if (rim > most) {
            velocity[at + 2] *= most / rim;
        }
        return speed > most || rim > most;
    }

    public void clearForces(int from, int to) {
        Arrays.fill(force, 3 * from, 3 * to, 0);
    }

    /** Takes three values for each of some slots, from the start of an array. */
    public void setForces(int from, int to, float[] values) {
        System.arraycopy(values, 0, force, 3 * from, 3 * (to - from));
    }

    /** Hands the columns of motion and force to a loop. */
    public <T> void addForces(ForceLoop<T> loop, T subject) {
        loop.run(subject, motion, force);
    }

    /** Notes where the bodies of some slots stand as a frame begins, at this simulated time. */
    public void beginFrame(int from, int to, double time) {
        double[] position = derivatives[0];
        System.arraycopy(position, 3 * from, previous, 3 * from, 3 * (to - from));
        for (int i = 3 * from; i < 3 * to; i += 3) {
            double moved = Math.abs(position[i] - deposit[i]) + Math.abs(position[i + 1] - deposit[i + 1]);
            if (moved > extent[i + SIZE]) {
                deposit[i] = position[i];
                deposit[i + 1] = position[i + 1];
                deposit[i + 2] = time;
            }
        }
    }

    /** Predicts the bodies of some slots, and returns whether their motion is finite. */
    public boolean predict(Gear gear, int from, int to) {
        return gear.predict(derivatives, motion, 3 * from, 3 * to);
    }

    /** Corrects the bodies of some slots by their forces, and on request by their joints and their damping. */
    public void correct(Gear gear, int from, int to, boolean joints, boolean damped) {
        double[] error = scratch;
        double[] acceleration = derivatives[2];
        for (int i = 3 * from; i < 3 * to; i++) {
            error[i] = force[i] * awakeInverseMass[i] + externalAcceleration[i] - acceleration[i];
        }
        for (int i = 3 * from; joints && i < 3 * to; i++) {
            error[i] += jointAcceleration[i];
        }
        double strongest = gear.strongestDamping();
        for (int i = 3 * from; damped && i < 3 * to; i++) {
            error[i] -= Math.min(damping[i], strongest) * derivatives[1][i];
        }
        gear.correct(derivatives, error, 3 * from, 3 * to);
    }

    /** Begins a run of some slots by {@link Leapfrog}, and returns whether their motion is finite. */
    public boolean beginLeaps(double step, int from, int to) {
        leapStep = step;
        return leapfrog.begin(derivatives, awakeInverseMass, externalAcceleration, motion, step, 3 * from, 3 * to);
    }

    public void leap(int from, int to) {
        leapfrog.leap(force, motion, 3 * from, 3 * to);
    }

    /** Ends that run after so many substeps. The bodies that {@code touched} accepts have had contact points. */
    public void endLeaps(int from, int to, IntPredicate touched, int substeps) {
        double step = leapStep;
        double perStep = 1 / step;
        for (int slot = from; slot < to; slot++) {
            boolean free = !touched.test(slot);
            for (int i = 3 * slot; i < 3 * slot + 3; i++) {
                double acceleration = force[i] * awakeInverseMass[i] + externalAcceleration[i];
                if (free) {
                    leapfrog.endFlight(derivatives, i, acceleration, step, substeps);
                } else {
                    leapfrog.end(derivatives, i, motion[i], acceleration, step, perStep);
                }
            }
        }
    }

    /** A coordinate within a run. */
    public double positionInRun(int slot, int axis) {
        return position(slot, axis) + leapfrog.travel(3 * slot + axis);
    }

    /** As {@link Gear#dropHigherTerms}. */
    public void dropHigherTerms(Gear gear, int from, int to) {
        gear.dropHigherTerms(derivatives, 3 * from, 3 * to);
    }

    /** Sets the {@link #motion} of some slots to 0, and returns whether their velocities are finite. */
    public boolean endMotion(int from, int to) {
        Arrays.fill(motion, 3 * from, 3 * to, 0);
        boolean finite = true;
        for (int i = 3 * from; i < 3 * to; i++) {
            finite &= Double.isFinite(derivatives[1][i]);
        }
        return finite;
    }

    /** Sets the acceleration from the last contact forces, so that the next prediction knows of a new external force. */
    public void updateAcceleration(int slot) {
        for (int i = 3 * slot; i < 3 * slot + 3; i++) {
            double more = (anyJoint ? jointAcceleration[i] : 0) - (anyDamping ? damping[i] * derivatives[1][i] : 0);
            derivatives[2][i] =
                    force[i] * awakeInverseMass[i] + externalAcceleration[i] + (awakeInverseMass[i] > 0 ? more : 0);
        }
    }

    /** To be called before a joint is added. */
    public void provideJointAccelerations() {
        if (!anyJoint) {
            anyJoint = true;
            grow(records.length);
        }
    }

    /** A coordinate as it is to be drawn. */
    public double blended(int slot, int axis) {
        return position(slot, axis) + (1 - blend) * (previous(slot, axis) - position(slot, axis));
    }

    /** Sets how far between the last two frames bodies are drawn, from 0 to 1. */
    public void setBlend(double share) {
        blend = share;
    }

    /** Whether any of some slots has damping. */
    public boolean hasDamping(int from, int to) {
        for (int i = 3 * from; anyDamping && i < 3 * to; i++) {
            if (damping[i] > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a joint pulls on the body. */
    public boolean isJoined(int slot) {
        return anyJoint && (jointAcceleration[3 * slot] != 0 || jointAcceleration[3 * slot + 1] != 0);
    }

    public boolean isAsleep(int slot) {
        return sleep.wakeForce(slot) > 0;
    }

    /** Whether the body is dynamic, and responds to forces. */
    public boolean isAwake(int slot) {
        return awakeInverseMass[3 * slot] > 0;
    }

    /** Whether the body is dynamic and awake, or has a velocity. */
    public boolean isMobile(int slot) {
        double[] velocity = derivatives[1];
        int at = 3 * slot;
        return awakeInverseMass[at] > 0 || velocity[at] != 0 || velocity[at + 1] != 0 || velocity[at + 2] != 0;
    }

    /** Finds the body's extent, and whether it is a plain grain. */
    public void measure(BodyRecord body) {
        double reach = 0;
        double radius = 0;
        double size = Double.POSITIVE_INFINITY;
        for (Fixture fixture : body.fixtures) {
            reach = Math.max(reach, fixture.reach);
            radius = Math.max(radius, fixture.radius);
            size = Math.min(size, fixture.size);
        }
        extent[3 * body.slot + REACH] = reach;
        extent[3 * body.slot + RADIUS] = radius;
        // A body of sensors alone has no size of its own, and a static one needs none.
        extent[3 * body.slot + SIZE] = body.fixtures.length == 0 || body.isStatic ? 0 : size;
        boolean plain = body.isDynamic() && body.fixtures.length == 1 && reach + radius < size;
        grain[body.slot] = plain ? body.fixtures[0].id : COMPLEX;
    }

    /** Adds a fixture to the extent of a body that is not dynamic, and has others. */
    public void include(Fixture fixture) {
        int at = 3 * fixture.body.slot;
        extent[at + REACH] = Math.max(extent[at + REACH], fixture.reach);
        extent[at + RADIUS] = Math.max(extent[at + RADIUS], fixture.radius);
        extent[at + SIZE] = Math.min(extent[at + SIZE], fixture.size);
    }

    /** Whether a body's extent could change without this fixture.  */
    public boolean isExtreme(Fixture fixture) {
        int at = 3 * fixture.body.slot;
        return fixture.reach == extent[at + REACH]
                || (fixture.radius > 0 && fixture.radius == extent[at + RADIUS])
                || (fixture.size == extent[at + SIZE] && !fixture.body.isStatic);
    }

    public void updatePose(int slot) {
        writePose(slot, poses);
    }

    /** After a run: notes how far a body's pose will turn with its next update. */
    public void noteTurn(int slot) {
        motion[3 * slot + 2] = poses.reach(slot) == 0 ? 0 : (float) (position(slot, 2) - poses.coordinate(slot, 2));
    }

    /** Until the poses are updated: as {@link #noteTurn} has found it. */
    public float turn(int slot) {
        return motion[3 * slot + 2];
    }

    private void writePose(int slot, Poses target) {
        double[] position = derivatives[0];
        double[] velocity = derivatives[1];
        double[] pull = externalAcceleration;
        int at = 3 * slot;
        double speedChange = grain[slot] == COMPLEX ? records[slot].speedChange : 0;
        // Its pairs must allow for the speed that it gains as it falls. A body that is so small that this is far could
        // tip over at any time.
        double gained = (Math.abs(pull[at]) + Math.abs(pull[at + 1])) * (Tuning.FRAME / 2);
        double[] acceleration = derivatives[2];
        if ((acceleration[at + 1] == pull[at + 1] && acceleration[at] == pull[at])
                || gained * Tuning.FRAME > Tuning.NEAR * size(slot)) {
            speedChange += gained;
        }
        // A lone disc is the same at any angle, so its pairs need not follow its spin. The reach of others is never 0
        // here.
        boolean disc = grain[slot] >= 0 && reach(slot) < 1e-9 * size(slot);
        target.setMotion(
                slot,
                velocity[at],
                velocity[at + 1],
                disc ? 0 : velocity[at + 2],
                disc ? 0 : reach(slot) + Float.MIN_NORMAL,
                speedChange);
        target.setMass(slot, inverseMass[at], inverseMass[at + 2]);
        target.place(slot, position[at], position[at + 1], position[at + 2]);
    }

    /** Moves the body in slot {@code from[s]} to slot s, for each s below {@code kept}. Poses and forces stay behind. */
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
        for (double[] column : columns) {
            for (int slot = 0; slot < count; slot++) {
                scratch[3 * slot] = column[3 * from[slot]];
                scratch[3 * slot + 1] = column[3 * from[slot] + 1];
                scratch[3 * slot + 2] = column[3 * from[slot] + 2];
            }
            System.arraycopy(scratch, 0, column, 0, 3 * count);
        }
        if (records.length > 2 * Capacity.around(count)) {
            grow(Capacity.around(count));
        }
    }

    /** Gives each grain's fixture the id {@code ids[its old id]}. */
    void renumber(int[] ids) {
        for (int slot = 0; slot < count; slot++) {
            grain[slot] = grain[slot] < 0 ? grain[slot] : ids[grain[slot]];
        }
    }

    /** For assertions: whether each of some slots holds the body that names it, and each sleeper among them stands still. */
    public boolean isSound(int from, int to) {
        boolean sound = true;
        for (int slot = from; slot < to; slot++) {
            sound &= (isRemoved(slot) || records[slot].slot == slot) && !(isAsleep(slot) && isMobile(slot));
        }
        return sound;
    }

    /** When reading, the same bodies must be in the same slots already, with their positions and velocities. */
    public void transfer(StateStream stream) {
        anyDamping = stream.value(anyDamping);
        anyJoint = stream.value(anyJoint);
        if (stream.reading) {
            grow(records.length);
        }
        int length = 3 * count;
        double[] position = derivatives[0];
        driven.transfer(stream, records);
        stream.values(grain, count);
        stream.values(force, length);
        stream.values(massScale, length, i -> i % 3 == 0 ? 1 : 0);

        stream.values(sleep.fields, length);
        stream.values(externalAcceleration, length);
        stream.values(jointAcceleration, anyJoint ? length : 0);
        stream.values(awakeInverseMass, length, i -> isAsleep(i / 3) ? 0 : inverseMass[i]);
        stream.values(previous, length, i -> position[i]);
        stream.values(deposit, length, i -> i % 3 < 2 ? position[i] : 0);
        stream.values(sleep.rest, length, i -> isAsleep(i / 3) ? force[i] : position[i]);
        stream.values(derivatives[2], length, i -> force[i] * awakeInverseMass[i] + externalAcceleration[i]);
        for (int k = 3; k < derivatives.length; k++) {
            stream.values(derivatives[k], length);
        }
        Poses guessed = new Poses();
        guessed.grow(count);
        for (int slot = 0; slot < count; slot++) {
            writePose(slot, guessed);
        }
        poses.transfer(stream, count, guessed);
    }

    /** Stops a body, and makes it ignore all forces until it is woken. */
    private void freeze(int slot) {
        for (int i = 3 * slot; i < 3 * slot + 3; i++) {
            for (int k = 1; k < derivatives.length; k++) {
                derivatives[k][i] = 0;
            }
            awakeInverseMass[i] = 0;
            externalAcceleration[i] = 0;
        }
    }

    private void clear(int slot) {
        for (double[] column : columns) {
            Arrays.fill(column, 3 * slot, 3 * slot + 3, 0);
        }
        Arrays.fill(force, 3 * slot, 3 * slot + 3, 0);
        massScale[3 * slot] = 1;
    }

    private void grow(int capacity) {
        int length = 3 * capacity;
        records = Arrays.copyOf(records, capacity);
        spareRecords = new BodyRecord[capacity];
        grain = Arrays.copyOf(grain, capacity);
        spareGrain = new int[capacity];
        scratch = new double[length];
        motion = Arrays.copyOf(motion, length);
        force = Arrays.copyOf(force, length);
        poses.grow(capacity);
        leapfrog.grow(length);
        inverseMass = Arrays.copyOf(inverseMass, length);
        awakeInverseMass = Arrays.copyOf(awakeInverseMass, length);
        externalAcceleration = Arrays.copyOf(externalAcceleration, length);
        jointAcceleration = Arrays.copyOf(jointAcceleration, anyJoint ? length : 0);
        damping = Arrays.copyOf(damping, anyDamping ? length : 0);
        previous = Arrays.copyOf(previous, length);
        deposit = Arrays.copyOf(deposit, length);
        extent = Arrays.copyOf(extent, length);
        massScale = Arrays.copyOf(massScale, length);
        sleep.grow(capacity);
        Arrays.setAll(derivatives, k -> Arrays.copyOf(derivatives[k], length));
        columns = Stream.concat(
                        Stream.of(
                                inverseMass,
                                awakeInverseMass,
                                externalAcceleration,
                                jointAcceleration,
                                damping,
                                previous,
                                deposit,
                                extent,
                                massScale,
                                sleep.fields,
                                sleep.rest),
                        Arrays.stream(derivatives))
                .filter(column -> column.length > 0)
                .toArray(double[][]::new);
    }
}
