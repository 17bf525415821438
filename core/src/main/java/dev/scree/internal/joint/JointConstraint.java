package dev.scree.internal.joint;

import dev.scree.internal.StateStream;
import dev.scree.internal.body.Bodies;
import org.jspecify.annotations.Nullable;

/**
 * One joint. Every kind is made of the same rows: up to three locks, and a spring, a motor and two limits on what is
 * left free.
 */
public abstract class JointConstraint {
    /** What every kind of joint is made from. */
    public static final class Setup {
        final Bodies bodies;
        final JointBody a;
        final JointBody b;
        final JointSettings settings;

        Setup(Bodies bodies, JointBody a, JointBody b, JointSettings settings) {
            this.bodies = bodies;
            this.a = a;
            this.b = b;
            this.settings = settings;
        }
    }

    /** Places in {@link #frame}: the anchors in the bodies' frames, the axis in A's, and B's angle from A's at rest. */
    static final int A_X = 0, A_Y = 1, B_X = 2, B_Y = 3, AXIS_X = 4, AXIS_Y = 5, ANGLE = 6;

    /** A new joint's first substep also stops the fall that was predicted, so the load is smoothed over a few. */
    private static final double SMOOTHING = 0.3;

    /** Values of {@link #rank}: never in a tree, in one if no firmer joint will do, and in one first. */
    static final int LOOSE = 0, SLACK = 1, FIRM = 2;

    public JointSettings settings;
    public boolean broken;

    /** The object that stands for this joint in the API. */
    public @Nullable Object handle;

    final JointBody a;
    final JointBody b;
    final ConstraintRows rows;

    /** The load as a share of the one that breaks the joint. */
    public double strain;

    private final Bodies bodies;
    public final double[] frame = new double[ANGLE + 1];

    /** Of the last {@link #measure}: the arms from the centres of mass, and the vector from anchor A to anchor B. */
    private double armAx;

    private double armAy;
    private double armBx;
    private double armBy;
    double gapX;
    double gapY;

    JointConstraint(Setup setup) {
        bodies = setup.bodies;
        a = setup.a;
        b = setup.b;
        settings = setup.settings;
        rows = new ConstraintRows(a, b);
    }

    /** Fixes the anchors and the unit axis, given in the world, to the bodies as they stand. */
    public void attach(double ax, double ay, double bx, double by, double axisX, double axisY) {
        locate();
        moveAnchorA(ax, ay);
        frame[B_X] = b.localX(bx, by);
        frame[B_Y] = b.localY(bx, by);
        frame[AXIS_X] = a.cos * axisX + a.sin * axisY;
        frame[AXIS_Y] = a.cos * axisY - a.sin * axisX;
        frame[ANGLE] = b.angle - a.angle;
    }

    public void moveAnchorA(double x, double y) {
        frame[A_X] = a.localX(x, y);
        frame[A_Y] = a.localY(x, y);
    }

    /** Measures the joint as it stands between frames, for the methods below. */
    public JointConstraint locate() {
        a.locate(bodies);
        b.locate(bodies);
        measure();
        return this;
    }

    public double anchorAx() {
        return a.x + armAx;
    }

    public double anchorAy() {
        return a.y + armAy;
    }

    public double anchorBx() {
        return b.x + armBx;
    }

    public double anchorBy() {
        return b.y + armBy;
    }

    public double axisX() {
        return a.cos * frame[AXIS_X] - a.sin * frame[AXIS_Y];
    }

    public double axisY() {
        return a.sin * frame[AXIS_X] + a.cos * frame[AXIS_Y];
    }

    public double angle() {
        return b.angle - a.angle - frame[ANGLE];
    }

    /** The slide along the axis if the joint has one, and otherwise the distance between the anchors. */
    public double translation() {
        return Math.sqrt(gapX * gapX + gapY * gapY);
    }

    public double force() {
        return rows.force();
    }

    public double torque() {
        return rows.torque();
    }

    /** Writes the force's x and y on B, and the torque about its anchor. */
    public void load(double[] out) {
        out[0] = rows.forceX();
        out[1] = rows.forceY();
        out[2] = rows.torque();
    }

    public void transfer(StateStream stream) {
        rows.transfer(stream);
    }

    /** The squared frequency at which the joint's force swings a body about its centre, like the tension in a string. */
    double swing() {
        return force()
                * Math.max(a.leverage(bodies, frame[A_X], frame[A_Y]), b.leverage(bodies, frame[B_X], frame[B_Y]));
    }

    /** Takes in a substep's load. */
    void breakIfOverloaded() {
        if (!broken && Math.min(settings.breakForce, settings.breakTorque) < Double.POSITIVE_INFINITY) {
            strain += SMOOTHING
                    * (Math.max(force() / settings.breakForce, Math.abs(torque()) / settings.breakTorque) - strain);
            broken = strain > 1;
        }
    }

    int rank() {
        return FIRM;
    }

    /** The bodies that it acts on. */
    JointBody[] ends() {
        return new JointBody[] {a, b};
    }

    @Nullable
    JointBody firstDynamic() {
        return a.dynamic ? a : b.dynamic ? b : null;
    }

    /** A joint does nothing while one of its bodies is switched off. */
    boolean isEnabled() {
        return a.isEnabled() && b.isEnabled();
    }

    /** That of the smaller body which is awake. */
    double size() {
        return Math.min(a.size(bodies), b.size(bodies));
    }

    /** Sets up the rows for the ends as they were just loaded. */
    void prepare(Gains gains, double size) {
        measure();
        rows.begin(gains, size);
        if (!broken) {
            addRows();
        }
        rows.warmStart();
    }

    /** Adds the locks, the spring, the motor and the limits of this kind of joint to {@link #rows}. */
    abstract void addRows();

    /** Holds the two anchors together. */
    void lockPoint() {
        rows.lock(along(1, 0, false), gapX);
        rows.lock(along(0, 1, false), gapY);
    }

    /** Holds B's anchor on the axis, and leaves the slide free. */
    void lockToAxis() {
        rows.lock(along(-axisY(), axisX(), true), gapY * axisX() - gapX * axisY());
        free(along(axisX(), axisY(), true), slide());
    }

    double slide() {
        return gapX * axisX() + gapY * axisY();
    }

    /** Gives a coordinate that no lock holds its spring, limits and motor. */
    void free(ConstraintRow row, double coordinate) {
        rows.spring(0, row, coordinate - settings.rest, settings);
        rows.limits(row, coordinate - settings.lower, settings.upper - coordinate);
        rows.motor(row, settings.motorSpeed, settings.motorForce);
    }

    /** If the direction turns with A, the force on A acts at B's anchor. */
    ConstraintRow along(double x, double y, boolean turnsWithA) {
        double leverA = armAx * y - armAy * x + (turnsWithA ? gapX * y - gapY * x : 0);
        rows.scratch.set(x, y, leverA, armBx * y - armBy * x);
        rows.scratch.armA = turnsWithA ? 0 : armAx * x + armAy * y;
        rows.scratch.armB = turnsWithA ? 0 : armBx * x + armBy * y;
        return rows.scratch;
    }

    ConstraintRow turning() {
        rows.scratch.set(0, 0, 1, 1);
        return rows.scratch;
    }

    void measure() {
        armAx = a.armX(frame[A_X], frame[A_Y]);
        armAy = a.armY(frame[A_X], frame[A_Y]);
        armBx = b.armX(frame[B_X], frame[B_Y]);
        armBy = b.armY(frame[B_X], frame[B_Y]);
        gapX = (b.x - a.x) + (armBx - armAx);
        gapY = (b.y - a.y) + (armBy - armAy);
    }
}
