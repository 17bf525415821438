package dev.scree.benchmarks.internal;

import dev.scree.BodyDef;
import dev.scree.Part;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * How good a final state is, measured by brute force with geometry that shares nothing with either engine.
 *
 * @param overlapP99 the depth that 99 in 100 touching pairs stay under, in % of the smaller grain's diameter (that of
 *     the disc with its area)
 * @param speedRms of the grains, in m/s
 * @param escaped grains outside the box around the container
 */
record Quality(double overlapP99, double speedRms, int escaped) {
    /** The scene's first body is the container; the others are grains of one convex shape each. */
    static Quality of(List<BodyDef> scene, IntFunction<EngineAdapter.State> states) {
        List<Placed> shapes = new ArrayList<>();
        for (Part wall : scene.get(0).parts()) {
            shapes.add(new Placed(wall.shape(), states.apply(0), false));
        }
        List<Placed> walls = List.copyOf(shapes);
        double squares = 0;
        int escaped = 0;
        for (int body = 1; body < scene.size(); body++) {
            EngineAdapter.State state = states.apply(body);
            if (isBetween(walls, 0, state.x()) && isBetween(walls, 1, state.y())) {
                shapes.add(new Placed(scene.get(body).parts().get(0).shape(), state, true));
                squares += state.speed() * state.speed();
            } else {
                escaped++;
            }
        }
        List<Double> overlaps = overlaps(shapes);
        double p99 = overlaps.isEmpty() ? 0 : overlaps.get((int) (0.99 * (overlaps.size() - 1)));
        return new Quality(p99, Math.sqrt(squares / Math.max(1, shapes.size() - walls.size())), escaped);
    }

    private static boolean isBetween(List<Placed> walls, int axis, double value) {
        return walls.stream().anyMatch(wall -> wall.min[axis] < value)
                && walls.stream().anyMatch(wall -> wall.max[axis] > value);
    }

    private static List<Double> overlaps(List<Placed> shapes) {
        shapes.sort(Comparator.comparingDouble(shape -> shape.min[0]));
        List<Double> overlaps = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            Placed one = shapes.get(i);
            for (int j = i + 1; j < shapes.size() && shapes.get(j).min[0] < one.max[0]; j++) {
                Placed other = shapes.get(j);
                double diameter = Math.min(one.diameter, other.diameter);
                if (one.min[1] < other.max[1] && other.min[1] < one.max[1] && Double.isFinite(diameter)) {
                    overlaps.add(100 * one.depthIn(other) / diameter);
                }
            }
        }
        overlaps.removeIf(overlap -> overlap <= 0);
        overlaps.sort(null);
        return overlaps;
    }

    /** A convex shape in the world: its corners, or a disc's centre. */
    private static final class Placed {
        final double[] min = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        final double[] max = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};

        /** Infinite for a wall. */
        final double diameter;

        private final double[][] points;
        private final double radius;

        Placed(Shape shape, EngineAdapter.State state, boolean grain) {
            radius = shape.radius();
            diameter = grain ? 2 * Math.sqrt(shape.area() / Math.PI) : Double.POSITIVE_INFINITY;
            points = new double[Math.max(1, shape.cornerCount())][];
            double cos = Math.cos(state.angle());
            double sin = Math.sin(state.angle());
            for (int i = 0; i < points.length; i++) {
                double x = shape.isDisc() ? shape.centroidX() : shape.cornerX(i);
                double y = shape.isDisc() ? shape.centroidY() : shape.cornerY(i);
                points[i] = new double[] {state.x() + cos * x - sin * y, state.y() + sin * x + cos * y};
                for (int axis = 0; axis < 2; axis++) {
                    min[axis] = Math.min(min[axis], points[i][axis] - radius);
                    max[axis] = Math.max(max[axis], points[i][axis] + radius);
                }
            }
        }

        /** By separating axes: the least overlap of the two shadows along any of them. */
        double depthIn(Placed other) {
            return Math.min(leastOverlapOnOwnAxes(other), other.leastOverlapOnOwnAxes(this));
        }

        /** A polygon's axes are its edges' normals; a disc's point at each of the other's points. */
        private double leastOverlapOnOwnAxes(Placed other) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < (radius > 0 ? other.points : points).length; i++) {
                double[] from = points[radius > 0 ? 0 : i];
                double[] to = radius > 0 ? other.points[i] : points[(i + 1) % points.length];
                double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
                double x = (radius > 0 ? to[0] - from[0] : to[1] - from[1]) / length;
                double y = (radius > 0 ? to[1] - from[1] : from[0] - to[0]) / length;
                least = Math.min(least, extent(x, y) + other.extent(-x, -y));
            }
            return least;
        }

        private double extent(double x, double y) {
            double farthest = Double.NEGATIVE_INFINITY;
            for (double[] point : points) {
                farthest = Math.max(farthest, x * point[0] + y * point[1]);
            }
            return farthest + radius;
        }
    }
}
