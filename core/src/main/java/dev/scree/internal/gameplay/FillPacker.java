package dev.scree.internal.gameplay;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.ground.Trapezoids;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;

/**
 * Packs grains into a region from the bottom up. A line rises in small steps, and the next grain takes the first spot
 * on it where its circle is clear. No grain is passed over, so the sizes keep their distribution.
 */
public final class FillPacker<T> {
    /** The grains to pack. */
    public interface Source<T> {

        double nextRadius();

        /** Whether a grain's circle there would overlap nothing that is in the world already. */
        boolean isClear(double x, double y, double radius);

        T next(double x, double y, double radius);
    }

    /** The line rises by this share of the grain's radius at a time. */
    private static final double RISE = 0.3;

    /** About so many grains go into the square of their mean diameter. */
    private static final double PACKED = 0.8;

    /** Further out, a step of the line would be lost in rounding. */
    private static final double FARTHEST = 1e12;

    /** No grain takes less of the heap. */
    private static final long LEAST_BYTES = 1000;

    private static final long SPARE_PROBES = 2_000_000;
    private static final long PROBES_PER_GRAIN = 200;

    private final Shape region;
    private final Bounds bounds;
    private final Source<T> grains;
    private final double minDiameter;
    private final double typicalDiameter;
    private final double maxDiameter;
    private final Random random;

    /** The circles (x, y, radius) that still reach above the line, by column of the largest diameter. */
    private final Map<Long, List<double[]>> front = new HashMap<>();

    private double radius;

    /** {@code random} is the one that the source draws from. */
    public FillPacker(
            Shape region,
            Source<T> grains,
            double minDiameter,
            double typicalDiameter,
            double maxDiameter,
            Random random) {
        this.typicalDiameter = typicalDiameter;
        this.minDiameter = minDiameter;
        this.maxDiameter = maxDiameter;
        this.region = Trapezoids.checkRegion(region);
        this.grains = grains;
        this.random = random;
        bounds = new Bounds(region);
        radius = grains.nextRadius();
    }

    /** Packs at most {@code limit} grains, for a world that has so many bodies already. */
    public List<T> pack(int limit, int bodies) {
        double farthest = Math.max(Math.max(-bounds.minX, bounds.maxX), Math.max(-bounds.minY, bounds.maxY));
        Checks.within("the region's distance from the origin, in grains", farthest / minDiameter, 0, FARTHEST);

        long room = (long) (PACKED * region.area() / (typicalDiameter * typicalDiameter));
        long expected = limit == Integer.MAX_VALUE ? room : Math.min(limit, room);
        Checks.atMost("grains in a fill", expected, Limits.BODIES - bodies);
        if (expected * LEAST_BYTES > Runtime.getRuntime().maxMemory()) {
            throw new IllegalArgumentException("about " + expected + " grains are too many for the "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB that Java may use");
        }
        // A limit lets a region be vast, and so does a sliver of one. Neither may be searched for ever.
        long probes = SPARE_PROBES + PROBES_PER_GRAIN * Math.min(room, Math.max(limit, 100_000));
        List<T> placed = new ArrayList<>();
        for (double line = bounds.minY; line < bounds.maxY && placed.size() < limit; line += RISE * radius) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the fill was interrupted");
            }
            probes = spend(probes);
            double left = bounds.minX + random.nextDouble() * radius;
            while (left + 2 * radius <= bounds.maxX && placed.size() < limit) {
                double x = left + radius;
                double y = line + radius;
                probes = spend(probes);
                double blocked = blockedFor(x, y);
                if (blocked > 0) {
                    left += Math.max(blocked, RISE * radius / 4);
                    continue;
                }
                placed.add(grains.next(x, y, radius));
                front.computeIfAbsent(column(x), column -> new ArrayList<>()).add(new double[] {x, y, radius});
                left += radius;
                radius = grains.nextRadius();
            }
            double passed = line;
            front.values().forEach(circles -> circles.removeIf(circle -> circle[1] + circle[2] < passed));
        }
        return placed;
    }

    private static long spend(long probes) {
        if (probes == 0) {
            throw new IllegalArgumentException(
                    "the region is very large for grains of this size and has almost no room left; fill a smaller region");
        }
        return probes - 1;
    }

    /** How far to the right the grain must move at least to be clear; 0 if it is. */
    private double blockedFor(double x, double y) {
        for (long column = column(x) - 1; column <= column(x) + 1; column++) {
            List<double[]> circles = front.get(column);
            for (int i = 0; circles != null && i < circles.size(); i++) {
                double[] circle = circles.get(i);
                double reach = radius + circle[2];
                double across = reach * reach - (y - circle[1]) * (y - circle[1]);
                if ((x - circle[0]) * (x - circle[0]) < across) {
                    return Math.max(Double.MIN_VALUE, circle[0] + Math.sqrt(across) - x);
                }
            }
        }
        double outside = region.distanceTo(x, y) + radius;
        if (outside > 0) {
            return outside;
        }
        return grains.isClear(x, y, radius) ? 0 : RISE * radius;
    }

    private long column(double x) {
        return (long) Math.floor((x - bounds.minX) / maxDiameter);
    }
}
