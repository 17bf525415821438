package dev.scree.internal.joint;

/** A slider. */
public final class PrismaticJoint extends JointConstraint {
    public PrismaticJoint(Setup setup) {
        super(setup);
    }

    @Override
    public double translation() {
        return slide();
    }

    @Override
    void addRows() {
        lockToAxis();
        rows.lock(turning(), angle());
    }
}
