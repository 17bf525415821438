package dev.scree.internal.ground;

import dev.scree.geometry.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts a region into convex pieces along vertical lines. Unlike triangles, such pieces of a long terrain stay under their own stretch of it. */
public final class Trapezoids {
    private final Shape outline;
    private final List<Convex> pieces = new ArrayList<>();

    private Trapezoids(Shape outline) {
        this.outline = outline;
    }

    public static Shape checkRegion(Shape region) {
        if (region.area() == 0) {
            throw new IllegalArgumentException("a chain has no inside, so it cannot be a region");
        }
        return region;
    }

    /** A convex region stays whole. */
    public static List<Convex> of(Shape region) {
        if (checkRegion(region).isConvex()) {
            return Collections.singletonList(Convex.of(region));
        }
        Trapezoids sweep = new Trapezoids(region);
        sweep.run();
        return sweep.pieces;
    }

    private void run() {
        double[] stops = IntStream.range(0, outline.cornerCount())
                .mapToDouble(outline::cornerX)
                .sorted()
                .toArray();
        Deque<Integer> coming = IntStream.range(0, outline.cornerCount())
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> side(edge, false)))
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Integer> crossed = new ArrayList<>();
        // For each two edges that have solid between them, the x at which that began.
        Map<Long, Double> open = new TreeMap<>();
        for (int stop = 0; stop < stops.length; stop++) {
            double x = stops[stop];
            double middle = (x + stops[Math.min(stop + 1, stops.length - 1)]) / 2;
            if (stop + 1 < stops.length && stops[stop + 1] == x) {
                continue;
            }
            while (!coming.isEmpty() && side(coming.peek(), false) <= x) {
                crossed.add(coming.poll());
            }
            crossed.removeIf(edge -> side(edge, true) <= x);
            crossed.sort(Comparator.comparingDouble(edge -> height(edge, middle)));
            Map<Long, Double> next = new TreeMap<>();
            for (int i = 0; i + 1 < crossed.size(); i += 2) {
                long edges = ((long) crossed.get(i) << 32) | crossed.get(i + 1);
                Double start = open.remove(edges);
                next.put(edges, start == null ? x : start);
            }
            open.forEach((edges, start) -> add((int) (edges >> 32), (int) (long) edges, start, x));
            open = next;
        }
    }

    private void add(int lower, int upper, double left, double right) {
        Convex piece = Convex.hull(
                0,
                new Convex(
                        left,
                        height(lower, left),
                        right,
                        height(lower, right),
                        right,
                        height(upper, right),
                        left,
                        height(upper, left)));
        if (piece != null) {
            pieces.add(piece);
        }
    }

    private double side(int edge, boolean right) {
        double one = outline.cornerX(edge);
        double other = outline.cornerX((edge + 1) % outline.cornerCount());
        return right ? Math.max(one, other) : Math.min(one, other);
    }

    private double height(int edge, double x) {
        int end = (edge + 1) % outline.cornerCount();
        double share = (x - outline.cornerX(edge)) / (outline.cornerX(end) - outline.cornerX(edge));
        return share == 1
                ? outline.cornerY(end)
                : outline.cornerY(edge) + share * (outline.cornerY(end) - outline.cornerY(edge));
    }
}
