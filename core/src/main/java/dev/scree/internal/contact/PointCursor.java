package dev.scree.internal.contact;

import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.BodyRecord;

/** Steps through the points that touch, between frames. */
public final class PointCursor {
    private final Bodies bodies;
    private final Blocks blocks;

    /** Twice the block, plus one for its border points. */
    private int list;

    private int point;
    private Points points = new Points(false);

    public PointCursor(Bodies bodies, Blocks blocks) {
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
                if (overlap() > 0 && !bodyA().removed && !bodyB().removed) {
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

    public double x() {
        return bodies.terms[0][3 * bodyA().slot]
                + points.tangentLeverA[point] * normalX()
                + points.normalLeverA[point] * normalY();
    }

    public double y() {
        return bodies.terms[0][3 * bodyA().slot + 1]
                + points.tangentLeverA[point] * normalY()
                - points.normalLeverA[point] * normalX();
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
        return (double) points.stiffness[point] * Math.max(0, overlap() - points.slack[point]);
    }

    public double frictionForce() {
        return points.shear[point];
    }
}
