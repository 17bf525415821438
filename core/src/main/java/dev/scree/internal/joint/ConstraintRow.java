package dev.scree.internal.joint;

/**
 * One direction in which a joint pushes. With n the direction and the two levers, the bodies part along it at n . (vB -
 * vA) + leverB wB - leverA wA.
 */
final class ConstraintRow {
    double directionX;
    double directionY;
    double leverA;
    double leverB;

    /** The acceleration along the row that the joint aims at is minus this. */
    double bias;

    /** What is added to the bias to undo an error in position. */
    double drift;

    /** The arms' lengths along the direction. An anchor swings on a circle, which a turning body bends inwards by these. */
    double armA;

    double armB;

    /** The bounds of {@link #force}. A row whose bounds are equal is a known force, or is off. */
    double least;

    double most;
    double mass;

    /** On B. */
    double force;

    /** The force before the drift was undone. The next substep starts from it. */
    double kept;

    void set(double directionX, double directionY, double leverA, double leverB) {
        this.directionX = directionX;
        this.directionY = directionY;
        this.leverA = leverA;
        this.leverB = leverB;
        armA = 0;
        armB = 0;
    }

    void set(ConstraintRow other, double sign) {
        set(sign * other.directionX, sign * other.directionY, sign * other.leverA, sign * other.leverB);
        armA = sign * other.armA;
        armB = sign * other.armB;
    }

    void bound(double least, double most) {
        this.least = least;
        this.most = most;
        force = Math.max(least, Math.min(most, force));
    }

    /** Applies the row to velocities or accelerations, three for each body. */
    double of(double[] a, double[] b) {
        return directionX * (b[0] - a[0]) + directionY * (b[1] - a[1]) + leverB * b[2] - leverA * a[2];
    }

    /** How far the acceleration along the row is from its aim. The arms' term is that of SHAKE, and conserves energy. */
    double error(JointBody a, JointBody b, Gains gains) {
        double spinA = a.velocity[2] + gains.step * a.acceleration[2];
        double spinB = b.velocity[2] + gains.step * b.acceleration[2];
        double curve = gains.curve * (armA * spinA * spinA - armB * spinB * spinB);
        return of(a.acceleration, b.acceleration) + bias + curve + (gains.undoDrift ? drift : 0);
    }

    /** The acceleration along this row under a unit force along another. */
    double mobility(ConstraintRow other, JointBody a, JointBody b) {
        return (a.awakeInverseMass + b.awakeInverseMass)
                        * (directionX * other.directionX + directionY * other.directionY)
                + a.awakeInverseInertia * leverA * other.leverA
                + b.awakeInverseInertia * leverB * other.leverB;
    }

    void apply(double added, JointBody a, JointBody b) {
        a.acceleration[0] -= a.awakeInverseMass * added * directionX;
        a.acceleration[1] -= a.awakeInverseMass * added * directionY;
        a.acceleration[2] -= a.awakeInverseInertia * added * leverA;
        b.acceleration[0] += b.awakeInverseMass * added * directionX;
        b.acceleration[1] += b.awakeInverseMass * added * directionY;
        b.acceleration[2] += b.awakeInverseInertia * added * leverB;
    }
}
