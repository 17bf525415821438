package dev.scree.internal.joint;

/** Glue, which bends if it has a spring. */
public final class WeldJoint extends JointConstraint {
    public WeldJoint(Setup setup) {
        super(setup);
    }

    @Override
    void addRows() {
        lockPoint();
        if (settings.frequency == 0) {
            rows.lock(turning(), angle());
        } else {
            free(turning(), angle());
        }
    }
}
