package dev.scree.internal.pipeline;

import dev.scree.internal.partition.Blocks;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.BodyRecord;
import dev.scree.internal.store.ContactPoints;
import dev.scree.internal.store.Pairs;
import java.util.Arrays;

/** Steps through the points that touch, between frames. */
public final class ContactCursor {
    private final Bodies bodies;
    private final Blocks blocks;

    /** Twice the block, plus one for its border points. */
    private int list;

    private int point;
    private ContactPoints points = new ContactPoints(false, false);

    public ContactCursor(Bodies bodies, Blocks blocks) {
        this.bodies = bodies;
        this.blocks = blocks;
    }

    public void rewind() {
        list = 0;
        point = -1;
    }

    /** Moves on to the next point, and returns whether there is one. */
    public boolean next() {
        for (; list < 2 * blocks.count(); list++, point = -1) {
            Pairs pairs = blocks.get(list / 2).pairs;
            points = list % 2 == 0 ? pairs.inner : pairs.border;
            while (++point < points.count) {
                if (overlap() > 0 && isPresent(points.bodyA[point]) && isPresent(points.bodyB[point])) {
                    return true;
                }
            }
        }
        return false;
    }

    public BodyRecord bodyA() {
        return bodies.records[points.bodyA[point] / 3];
    }

    public BodyRecord bodyB() {
        return bodies.records[points.bodyB[point] / 3];
    }

    public int slotA() {
        return points.bodyA[point] / 3;
    }

    public int slotB() {
        return points.bodyB[point] / 3;
    }

    /** The x of the vector from A's centre of mass to the point. */
    public float armX() {
        return points.armX(point);
    }

    public float armY() {
        return points.armY(point);
    }

    /** On B. */
    public float rollingTorque() {
        return points.hasExtras ? points.rollingTorque[point] : 0;
    }

    /** Writes the force and the torque that the springs and the cohesion put on each slot. */
    void sumForces(float[] sums) {
        Arrays.fill(sums, 0);
        for (rewind(); next(); ) {
            double normal = netNormalForce();
            int a = points.bodyA[point];
            int b = points.bodyB[point];
            sums[a] -= (float) forceX();
            sums[a + 1] -= (float) forceY();
            sums[a + 2] -= (float) (normal * points.normalLeverA[point]
                    + frictionForce() * points.tangentLeverA[point]
                    + rollingTorque());
            sums[b] += (float) forceX();
            sums[b + 1] += (float) forceY();
            sums[b + 2] += (float) (normal * points.normalLeverB[point]
                    + frictionForce() * points.tangentLeverB[point]
                    + rollingTorque());
        }
    }

    public double x() {
        return bodies.derivatives[0][points.bodyA[point]] + points.armX(point);
    }

    public double y() {
        return bodies.derivatives[0][points.bodyA[point] + 1] + points.armY(point);
    }

    public double normalX() {
        return points.normalX[point];
    }

    public double normalY() {
        return points.normalY[point];
    }

    public double overlap() {
        return points.overlap[point];
    }

    public double normalForce() {
        return points.springForce(point);
    }

    /** Writes three sums for each slot: x and y of the springs' and the cohesion's forces on it, and the normal forces. */
    public void sumLoads(double[] sums) {
        Arrays.fill(sums, 0, 3 * bodies.count, 0);
        for (rewind(); next(); ) {
            for (int side = -1; side <= 1; side += 2) {
                int at = side < 0 ? points.bodyA[point] : points.bodyB[point];
                sums[at] += side * forceX();
                sums[at + 1] += side * forceY();
                sums[at + 2] += normalForce();
            }
        }
    }

    public double frictionForce() {
        return points.shear[point];
    }

    public double forceX() {
        return netNormalForce() * normalX() - frictionForce() * normalY();
    }

    public double forceY() {
        return netNormalForce() * normalY() + frictionForce() * normalX();
    }

    private double netNormalForce() {
        return normalForce() - (points.hasExtras ? points.adhesion[point] * points.share[point] : 0);
    }

    private boolean isPresent(int body) {
        return bodies.grain[body / 3] != Bodies.REMOVED;
    }
}
