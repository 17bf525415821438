package dev.scree;

import dev.scree.internal.Checks;
import dev.scree.internal.Trig;
import dev.scree.internal.step.KinematicMotions;
import java.util.Arrays;

/** How a kinematic body moves by itself, from where it is when it gets the motion. Immutable. */
public final class Motion {
    /** What a motion was made as. */
    public enum Kind {
        /** A steady turning. */
        SPIN,
        /** A swinging about the start. */
        OSCILLATE,
        /** A turn now and then. */
        FLIP,
        /** Along a path, stopping at its end. */
        PATH,
        /** Along a path and straight back to its start, for ever. */
        LOOP,
        /** To and fro along a path, for ever. */
        SHUTTLE
    }

    private final Kind kind;
    private final double[] values;

    /** For a path: x and y of each point, the start included, and the distance travelled at each. */
    private final double[] points;

    private final double[] distances;

    private Motion(Kind kind, double[] values, double[] waypoints) {
        this.kind = kind;
        this.values = Arrays.copyOf(values, values.length + waypoints.length);
        System.arraycopy(waypoints, 0, this.values, values.length, waypoints.length);
        for (double value : this.values) {
            Checks.finite("each number of a motion", value);
        }
        points = new double[waypoints.length + (kind == Kind.LOOP ? 4 : 2)];
        System.arraycopy(waypoints, 0, points, 2, waypoints.length);
        distances = new double[points.length / 2];
        for (int i = 1; i < distances.length; i++) {
            double dx = points[2 * i] - points[2 * i - 2];
            double dy = points[2 * i + 1] - points[2 * i - 1];
            distances[i] = distances[i - 1] + Math.sqrt(dx * dx + dy * dy);
        }
    }

    /** Turns about the body's origin, counter-clockwise. */
    public static Motion spin(double radiansPerSecond) {
        return new Motion(Kind.SPIN, new double[] {radiansPerSecond}, new double[0]);
    }

    /** Swings as a sine about the start, with these amplitudes in x, y and the angle, {@code hertz} times a second. */
    public static Motion oscillate(double x, double y, double radians, double hertz) {
        return new Motion(Kind.OSCILLATE, new double[] {x, y, radians, Checks.positive("hertz", hertz)}, new double[0]);
    }

    /** Rests for {@code pause} seconds, turns smoothly by so many radians in {@code seconds}, and repeats. */
    public static Motion flip(double radians, double seconds, double pause) {
        double[] values = {radians, Checks.positive("seconds", seconds), Checks.notNegative("pause", pause)};
        return new Motion(Kind.FLIP, values, new double[0]);
    }

    /** Goes through waypoints, given as x and y from the start, at a speed in length / s, and stops at the last. */
    public static Motion path(double speed, double... waypoints) {
        return along(Kind.PATH, speed, waypoints);
    }

    /** As {@link #path}, but from the last waypoint it returns straight to the start and goes round again. */
    public static Motion loop(double speed, double... waypoints) {
        return along(Kind.LOOP, speed, waypoints);
    }

    /** As {@link #path}, but to and fro. */
    public static Motion shuttle(double speed, double... waypoints) {
        return along(Kind.SHUTTLE, speed, waypoints);
    }

    /** The method that made this motion. */
    public Kind kind() {
        return kind;
    }

    /** The arguments that this motion was made with, in order. */
    public double[] arguments() {
        return values.clone();
    }

    KinematicMotions.Trajectory trajectory() {
        return new KinematicMotions.Trajectory() {
            @Override
            public double offset(int axis, double seconds) {
                return Motion.this.offset(axis, Math.max(0, seconds));
            }

            @Override
            public double speedChange(double reach) {
                return Motion.this.speedChange(reach);
            }
        };
    }

    private static Motion along(Kind kind, double speed, double[] waypoints) {
        if (waypoints.length == 0 || waypoints.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "a path needs an x and a y for each waypoint, but has " + waypoints.length + " numbers");
        }
        Motion motion = new Motion(kind, new double[] {Checks.positive("speed", speed)}, waypoints);
        Checks.positive("the path's length", motion.distances[motion.distances.length - 1]);
        return motion;
    }

    private double offset(int axis, double seconds) {
        return switch (kind) {
            case SPIN -> axis == 2 ? values[0] * seconds : 0;
            case OSCILLATE -> values[axis] * Trig.sin(2 * Math.PI * values[3] * seconds);
            case FLIP -> axis == 2 ? values[0] * flips(seconds) : 0;
            case PATH, LOOP, SHUTTLE -> axis == 2 ? 0 : onPath(axis, values[0] * seconds);
        };
    }

    private double speedChange(double reach) {
        double turning = Math.abs(values[0]) * reach;
        return switch (kind) {
            case SPIN -> 0;
            case OSCILLATE -> {
                double frequency = 2 * Math.PI * values[3];
                double amplitude = Math.abs(values[0]) + Math.abs(values[1]) + Math.abs(values[2]) * reach;
                yield amplitude * frequency * Math.min(2, frequency * PhysicsWorld.FRAME);
            }
            case FLIP -> 6 * turning / (values[1] * values[1]) * PhysicsWorld.FRAME;
            case PATH, LOOP, SHUTTLE -> 2 * values[0];
        };
    }

    private double flips(double seconds) {
        double period = values[1] + values[2];
        double done = Math.floor(seconds / period);
        double share = Math.max(0, seconds - done * period - values[2]) / values[1];
        return done + share * share * (3 - 2 * share);
    }

    private double onPath(int axis, double travelled) {
        double length = distances[distances.length - 1];
        double distance = kind == Kind.PATH
                ? Math.min(travelled, length)
                : kind == Kind.LOOP ? travelled % length : length - Math.abs(travelled % (2 * length) - length);
        int found = Arrays.binarySearch(distances, distance);
        if (found >= 0) {
            return points[2 * found + axis];
        }
        int next = -1 - found;
        double share = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]);
        return (1 - share) * points[2 * next - 2 + axis] + share * points[2 * next + axis];
    }
}
