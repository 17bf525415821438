package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Trig;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/**
 * A seeded distribution of grains, for fills and emitters. Immutable. A grain's diameter is that of the circle around
 * it, and is drawn evenly between the two limits.
 */
public final class Grains {
    private static final int MOST_CORNERS = 1024;

    /** How far a corner strays from its even place, as a share of the angle between corners. */
    private static final double JITTER = 0.2;

    private final double minDiameter;
    private final double maxDiameter;

    /** Both 0 for discs. */
    private final int minCorners;

    private final int maxCorners;
    private final double minAspect;
    private final List<Material> materials;
    private final long seed;

    private Grains(
            double minDiameter,
            double maxDiameter,
            int minCorners,
            int maxCorners,
            double minAspect,
            List<Material> materials,
            long seed) {
        if (Checks.positive("minDiameter", minDiameter) > Checks.positive("maxDiameter", maxDiameter)) {
            throw new IllegalArgumentException("minDiameter " + minDiameter + " is above maxDiameter " + maxDiameter);
        }
        this.minDiameter = minDiameter;
        this.maxDiameter = maxDiameter;
        this.minCorners = minCorners;
        this.maxCorners = maxCorners;
        this.minAspect = minAspect;
        this.materials = materials;
        this.seed = seed;
    }

    /** Irregular, slightly flattened polygons of sand with 5 to 8 corners. */
    public static Grains gravel(double minDiameter, double maxDiameter) {
        return new Grains(minDiameter, maxDiameter, 5, 8, 0.8, Collections.singletonList(Material.SAND), 0);
    }

    /** Discs of sand. */
    public static Grains discs(double minDiameter, double maxDiameter) {
        return new Grains(minDiameter, maxDiameter, 0, 0, 1, Collections.singletonList(Material.SAND), 0);
    }

    /** A copy that makes polygons with {@code min} to {@code max} corners. */
    public Grains withCorners(int min, int max) {
        Checks.between("the least corners", min, 3, MOST_CORNERS);
        Checks.between("the most corners", max, min, MOST_CORNERS);
        return new Grains(minDiameter, maxDiameter, min, max, minAspect, materials, seed);
    }

    /** A copy whose flattest polygons have this ratio of width to length, from just above 0 to 1. */
    public Grains withMinAspect(double aspect) {
        Checks.fraction("minAspect", Checks.positive("minAspect", aspect));
        return new Grains(minDiameter, maxDiameter, minCorners, maxCorners, aspect, materials, seed);
    }

    /** A copy that gives each grain one of these materials, at random. */
    public Grains withMaterials(Material... choices) {
        Checks.between("the number of materials", choices.length, 1, Integer.MAX_VALUE);
        List<Material> copy = Collections.unmodifiableList(Arrays.asList(choices.clone()));
        copy.forEach(material -> Objects.requireNonNull(material, "material"));
        return new Grains(minDiameter, maxDiameter, minCorners, maxCorners, minAspect, copy, seed);
    }

    /** A copy that makes another series of grains. The default seed is 0. */
    public Grains withSeed(long seed) {
        return new Grains(minDiameter, maxDiameter, minCorners, maxCorners, minAspect, materials, seed);
    }

    public double minDiameter() {
        return minDiameter;
    }

    public double maxDiameter() {
        return maxDiameter;
    }

    long seed() {
        return seed;
    }

    double nextRadius(Random random) {
        return between(random, minDiameter, maxDiameter) / 2;
    }

    /** A grain that lies within {@code radius} of its origin. */
    BodyDef next(Random random, double radius) {
        Material material = materials.get(random.nextInt(materials.size()));
        BodyDef grain = BodyDef.dynamic().material(material).angle(between(random, -Math.PI, Math.PI));
        if (maxCorners == 0) {
            return grain.shape(Shape.disc(radius));
        }
        int corners = minCorners + random.nextInt(maxCorners - minCorners + 1);
        double aspect = between(random, minAspect, 1);
        double[] outline = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double turn = 2 * Math.PI * (i + between(random, -JITTER, JITTER)) / corners;
            outline[2 * i] = radius * Trig.cos(turn);
            outline[2 * i + 1] = aspect * radius * Trig.sin(turn);
        }
        return grain.shape(Shape.polygon(outline));
    }

    private static double between(Random random, double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
