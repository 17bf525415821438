package dev.scree.internal.joint;

import dev.scree.internal.Trig;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import org.jspecify.annotations.Nullable;

/** A body as its joints see it in one substep; or the ground, which stands at the origin. All its joints share one. */
final class JointBody {
    final @Nullable BodyRecord body;

    /** The number of joints that end here. */
    int joints;

    /** What the body was when the machines were formed. */
    boolean dynamic;

    boolean enabled;
    /** Leads to the one body that stands for a connected set. */
    JointBody parent = this;

    double x;
    double y;
    double angle;
    double cos = 1;
    double sin;
    double awakeInverseMass;
    double awakeInverseInertia;

    /** The mean velocity of the substep that has just been predicted. */
    final double[] velocity = new double[3];

    final double[] acceleration = new double[3];

    JointBody(@Nullable BodyRecord body) {
        this.body = body;
    }

    /** Makes this a set of its own, and notes what the body is. */
    void isolate() {
        parent = this;
        dynamic = body != null && body.isDynamic();
        enabled = isEnabled();
    }

    JointBody root() {
        JointBody end = this;
        while (end.parent != end) {
            end.parent = end.parent.parent;
            end = end.parent;
        }
        return end;
    }

    boolean isEnabled() {
        return body == null || !body.disabled;
    }

    /** Whether it can move, and is in one of some slots. */
    boolean isIn(int from, int to) {
        return body != null && !body.isStatic && body.slot >= from && body.slot < to;
    }

    boolean hasChanged() {
        return body != null && (dynamic != body.isDynamic() || enabled != isEnabled());
    }

    double awakeInverse(int axis) {
        return axis < 2 ? awakeInverseMass : awakeInverseInertia;
    }

    /** Adds a force and a torque. Machines on several threads may share a body that does not yield, so that is not written to. */
    void push(double forceX, double forceY, double torque) {
        if (awakeInverseMass > 0) {
            acceleration[0] += awakeInverseMass * forceX;
            acceleration[1] += awakeInverseMass * forceY;
            acceleration[2] += awakeInverseInertia * torque;
        }
    }

    /** Infinite unless it is awake. */
    double size(Bodies bodies) {
        double size = body == null ? 0 : bodies.size(body.slot);
        return awakeInverseMass > 0 && size > 0 ? size : Double.POSITIVE_INFINITY;
    }

    /** Takes the body's present pose. x and y are the centre of mass. */
    void locate(Bodies bodies) {
        if (body != null) {
            x = bodies.x(body.slot);
            y = bodies.y(body.slot);
            angle = bodies.position(body.slot, 2);
            cos = Trig.cos(angle);
            sin = Trig.sin(angle);
        }
    }

    /** Takes the pose, the velocity, and the acceleration that the body would have with no joints. */
    void load(Bodies bodies, double step) {
        locate(bodies);
        if (body != null) {
            awakeInverseMass = bodies.awakeInverseMass(body.slot, 0);
            awakeInverseInertia = bodies.awakeInverseMass(body.slot, 2);
            for (int axis = 0; axis < 3; axis++) {
                velocity[axis] = bodies.velocity(body.slot, axis) - step / 2 * bodies.acceleration(body.slot, axis);
                acceleration[axis] = bodies.freeAcceleration(body.slot, axis);
            }
        }
    }

    /** Hands a share of what the joints have added to the acceleration over to the integrator. */
    void store(Bodies bodies, double share) {
        for (int axis = 0; body != null && axis < 3; axis++) {
            bodies.setJointAcceleration(
                    body.slot, axis, share * (acceleration[axis] - bodies.freeAcceleration(body.slot, axis)));
        }
    }

    void letGo(Bodies bodies) {
        for (int axis = 0; body != null && !body.removed && axis < 3; axis++) {
            bodies.setJointAcceleration(body.slot, axis, 0);
        }
    }

    boolean isMobile(Bodies bodies) {
        return body != null && bodies.isMobile(body.slot);
    }

    /** The x of the vector from the centre of mass to a point of the body's frame. */
    double armX(double localX, double localY) {
        return body == null ? localX : cos * (localX - body.centerX) - sin * (localY - body.centerY);
    }

    double armY(double localX, double localY) {
        return body == null ? localY : sin * (localX - body.centerX) + cos * (localY - body.centerY);
    }

    /** The distance from the centre of mass to a point of the body's frame, over the inertia; 0 unless awake. */
    double leverage(Bodies bodies, double localX, double localY) {
        if (body == null) {
            return 0;
        }
        double dx = localX - body.centerX;
        double dy = localY - body.centerY;
        return Math.sqrt(dx * dx + dy * dy) * bodies.awakeInverseMass(body.slot, 2);
    }

    double localX(double worldX, double worldY) {
        return body == null ? worldX : body.centerX + cos * (worldX - x) + sin * (worldY - y);
    }

    double localY(double worldX, double worldY) {
        return body == null ? worldY : body.centerY + cos * (worldY - y) - sin * (worldX - x);
    }
}
