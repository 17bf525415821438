package dev.scree.internal.schedule;

import dev.scree.internal.StateStream;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.BodyRecord;
import java.util.Arrays;

/**
 * Estimates how hard gravity can press a typical grain, from the mass that stands in each column along gravity. That
 * mass is the same before and after a pile collapses, so the stiffness is right from the first frame.
 */
public final class LoadEstimate {
    /** A column is this many typical grains wide. */
    private static final double COLUMN = 4;

    /** The weight per width of the heaviest column, over a typical grain's mass: a squared frequency. */
    double pressure;

    /** The height of that column, in typical grains. */
    double layers;

    double gravity;

    /** The highest cohesion over mass that any body has had: a squared frequency. */
    public double stickiness;

    private double[] columns = new double[16];
    private int count;
    private double totalMass;
    private double addedMass;

    /** Summed logarithms: a typical grain has the geometric means, which a few boulders or motes barely shift. */
    private double logMass;

    private double logSize;

    /** Counts a body in ({@code sign} 1) or out (-1). */
    public void count(BodyRecord body, double size, int sign) {
        double mass = body.mass;
        if (mass == 0 || size == 0) {
            return;
        }
        count += sign;
        totalMass += sign * mass;
        addedMass += sign > 0 ? mass : 0;
        logMass += sign * StrictMath.log(mass);
        logSize += sign * StrictMath.log(size);
    }

    void transfer(StateStream stream) {
        count = stream.value(count);
        pressure = stream.value(pressure);
        layers = stream.value(layers);
        gravity = stream.value(gravity);
        stickiness = stream.value(stickiness);
        totalMass = stream.value(totalMass);
        addedMass = stream.value(addedMass);
        logMass = stream.value(logMass);
        logSize = stream.value(logSize);
    }

    /** The size of a typical grain. */
    double size() {
        return StrictMath.exp(logSize / Math.max(1, count));
    }

    public void doubt() {
        addedMass = Double.POSITIVE_INFINITY;
    }

    /** Whether the scene has changed too much to wait for the next regular measurement. */
    boolean isInDoubt() {
        return addedMass > 0.1 * totalMass;
    }

    void measure(Bodies bodies) {
        double gravityX = bodies.gravityX;
        double gravityY = bodies.gravityY;
        addedMass = 0;
        gravity = Math.sqrt(gravityX * gravityX + gravityY * gravityY);
        if (count == 0 || gravity == 0) {
            pressure = 0;
            layers = 0;
            return;
        }
        double size = size();
        double perWidth = 1 / (COLUMN * size);
        double heaviest =
                heaviestColumn(bodies, perWidth * gravityY / gravity, -perWidth * gravityX / gravity, perWidth);
        layers = heaviest / (COLUMN * StrictMath.exp(logMass / count));
        pressure = layers * gravity / size;
    }

    /** Columns beyond the table wrap round, which can only overstate the load. */
    private double heaviestColumn(Bodies bodies, double acrossX, double acrossY, double perWidth) {
        int wanted = Integer.highestOneBit(Math.max(256, bodies.count / 2));
        if (columns.length != wanted) {
            columns = new double[wanted];
        }
        Arrays.fill(columns, 0);
        double[] position = bodies.derivatives[0];
        double heaviest = 0;
        for (int slot = 0; slot < bodies.count; slot++) {
            if (bodies.inverseMass[3 * slot] == 0 || bodies.grain[slot] == Bodies.WAITING) {
                continue;
            }
            double diameter = 2 * (bodies.extent[3 * slot + Bodies.REACH] + bodies.extent[3 * slot + Bodies.RADIUS]);
            // Each body is spread evenly over a column's width at least, so the estimate is smooth as bodies move.
            double width = Math.min(Math.max(1, diameter * perWidth), columns.length);
            double left = position[3 * slot] * acrossX + position[3 * slot + 1] * acrossY - width / 2;
            double first = Math.floor(left);
            double start = left - first;
            double share = 1 / (bodies.inverseMass[3 * slot] * width);
            for (int i = 0; i < start + width; i++) {
                int column = (int) (((long) first + i) & (columns.length - 1));
                columns[column] += share * (Math.min(i + 1, start + width) - Math.max(i, start));
                heaviest = Math.max(heaviest, columns[column]);
            }
        }
        return heaviest;
    }
}
