package dev.scree.internal.joint;

/** A hinge. */
public final class RevoluteJoint extends JointConstraint {
    public RevoluteJoint(Setup setup) {
        super(setup);
    }

    @Override
    void addRows() {
        lockPoint();
        free(turning(), angle());
    }
}
