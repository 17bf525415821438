package dev.scree.internal.contact;

import dev.scree.internal.collision.narrowphase.Manifold;

/**
 * An impact that takes no time, between two rigid bodies that meet at one or two points.
 *
 * <p>By Poisson's rule, the normal impulse is 1 + e times the one that would just stop the points. Friction then takes as much of the
 * slip as Coulomb's limit allows, and whatever that makes close again is stopped. None of these steps can add energy.
 */
public final class ImpactLaw {
    /** Each body's three values of these begin at 0 for A and at 3 for B. The caller sets them. */
    public final double[] inverseMass = new double[6];

    private int count;
    private double normalX;
    private double normalY;

    /** For each point, and then for the tangent at their middle: how much A and B move there as they turn. */
    private final double[] leverA = new double[3];

    private final double[] leverB = new double[3];

    private final double[] impulse = new double[2];

    /** Takes the points of a manifold that is measured from A's centre of mass, and where that of B is. */
    public void setPoints(Manifold manifold, double offsetX, double offsetY) {
        count = manifold.count;
        normalX = manifold.normalX;
        normalY = manifold.normalY;
        leverA[2] = 0;
        for (int i = 0; i < count; i++) {
            leverA[i] = manifold.x[i] * normalY - manifold.y[i] * normalX;
            leverB[i] = leverA[i] - (offsetX * normalY - offsetY * normalX);
            leverA[2] += (manifold.x[i] * normalX + manifold.y[i] * normalY) / count;
        }
        leverB[2] = leverA[2] - (offsetX * normalX + offsetY * normalY);
    }

    /** The highest speed at which a point closes. */
    public double closing(double[] velocity) {
        return Math.max(speed(0, velocity), speed(count - 1, velocity));
    }

    /** Changes the velocities by the impact. A conveyor slips A against B by {@code surfaceSpeed}. */
    public void collide(double[] velocity, double restitution, double friction, double surfaceSpeed) {
        stop(velocity);
        double limit = friction * (1 + restitution) * (impulse[0] + impulse[1]);
        for (int i = 0; i < count; i++) {
            apply(i, restitution * impulse[i], velocity);
        }
        apply(2, Math.max(-limit, Math.min(limit, (speed(2, velocity) + surfaceSpeed) / mobility(2, 2))), velocity);
        stop(velocity);
    }

    /** Applies the least impulses after which no point closes. */
    public void stop(double[] velocity) {
        int last = count - 1;
        double first = speed(0, velocity);
        double second = speed(last, velocity);
        double coupling = mobility(0, last);
        double determinant = mobility(0, 0) * mobility(last, last) - coupling * coupling;
        impulse[0] = (mobility(last, last) * first - coupling * second) / determinant;
        impulse[1] = (mobility(0, 0) * second - coupling * first) / determinant;
        // Unless both points push, the one that takes more energy alone stops the other too.
        if (!(determinant > 1e-9 * coupling * coupling && impulse[0] >= 0 && impulse[1] >= 0)) {
            impulse[0] = Math.max(0, first) / mobility(0, 0);
            impulse[1] = Math.max(0, second) / mobility(last, last);
            impulse[impulse[0] * first >= impulse[1] * second ? 1 : 0] = 0;
        }
        for (int i = 0; i < count; i++) {
            apply(i, impulse[i], velocity);
        }
    }

    private double speed(int row, double[] velocity) {
        return directionX(row) * (velocity[0] - velocity[3])
                + directionY(row) * (velocity[1] - velocity[4])
                + leverA[row] * velocity[2]
                - leverB[row] * velocity[5];
    }

    /** The change of speed in one row for a unit impulse in another of the same direction. */
    private double mobility(int row, int other) {
        return inverseMass[0]
                + inverseMass[3]
                + inverseMass[2] * leverA[row] * leverA[other]
                + inverseMass[5] * leverB[row] * leverB[other];
    }

    private void apply(int row, double amount, double[] velocity) {
        velocity[0] -= inverseMass[0] * amount * directionX(row);
        velocity[1] -= inverseMass[1] * amount * directionY(row);
        velocity[2] -= inverseMass[2] * amount * leverA[row];
        velocity[3] += inverseMass[3] * amount * directionX(row);
        velocity[4] += inverseMass[4] * amount * directionY(row);
        velocity[5] += inverseMass[5] * amount * leverB[row];
    }

    private double directionX(int row) {
        return row == 2 ? -normalY : normalX;
    }

    private double directionY(int row) {
        return row == 2 ? normalX : normalY;
    }
}
