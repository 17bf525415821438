package dev.scree;

import com.badlogic.gdx.math.RandomXS128;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.Trig;
import dev.scree.internal.feature.FillPacker;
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
    /** The group that grains join unless they name another. */
    public static final String DEFAULT_GROUP = "grains";

    private static final int MOST_CORNERS = 1024;

    /** How far a corner strays from its even place, as a share of the angle between corners. */
    private static final double JITTER = 0.2;

    private final double minDiameter;
    private final double maxDiameter;
    private int minCorners;
    private int maxCorners;
    private double minAspect = 1;
    private List<Material> materials = Collections.singletonList(Material.SAND);
    private Filter filter = Filter.DEFAULT;
    private String group = DEFAULT_GROUP;
    private long seed;

    private Grains(double minDiameter, double maxDiameter) {
        if (Checks.positive("minDiameter", minDiameter) > Checks.positive("maxDiameter", maxDiameter)) {
            throw new IllegalArgumentException("minDiameter " + minDiameter + " is above maxDiameter " + maxDiameter);
        }
        this.minDiameter = minDiameter;
        this.maxDiameter = maxDiameter;
    }

    /** Irregular, slightly flattened polygons of sand with 5 to 8 corners. */
    public static Grains gravel(double minDiameter, double maxDiameter) {
        return discs(minDiameter, maxDiameter).withCorners(5, 8).withMinAspect(0.8);
    }

    /** Discs of sand. */
    public static Grains discs(double minDiameter, double maxDiameter) {
        return new Grains(minDiameter, maxDiameter);
    }

    /** A copy that makes polygons with {@code min} to {@code max} corners. */
    public Grains withCorners(int min, int max) {
        Grains copy = withSeed(seed);
        copy.minCorners = Checks.between("the least corners", min, 3, MOST_CORNERS);
        copy.maxCorners = Checks.between("the most corners", max, min, MOST_CORNERS);
        return copy;
    }

    /** A copy whose flattest polygons have this ratio of width to length, from just above 0 to 1. */
    public Grains withMinAspect(double aspect) {
        Grains copy = withSeed(seed);
        copy.minAspect = Checks.fraction("minAspect", Checks.positive("minAspect", aspect));
        return copy;
    }

    /** A copy that gives each grain one of these materials, at random. */
    public Grains withMaterials(Material... choices) {
        Checks.between("the number of materials", choices.length, 1, Integer.MAX_VALUE);
        Grains copy = withSeed(seed);
        copy.materials = Collections.unmodifiableList(Arrays.asList(choices.clone()));
        copy.materials.forEach(material -> Objects.requireNonNull(material, "material"));
        return copy;
    }

    public Grains withFilter(Filter filter) {
        Grains copy = withSeed(seed);
        copy.filter = Objects.requireNonNull(filter, "filter");
        return copy;
    }

    /** A copy whose grains join the {@link Group} of this name. */
    public Grains withGroup(String name) {
        Grains copy = withSeed(seed);
        copy.group = Objects.requireNonNull(name, "name");
        return copy;
    }

    /** A copy that makes another series of grains. The default seed is 0. */
    public Grains withSeed(long seed) {
        Grains copy = new Grains(minDiameter, maxDiameter);
        copy.minCorners = minCorners;
        copy.maxCorners = maxCorners;
        copy.minAspect = minAspect;
        copy.materials = materials;
        copy.filter = filter;
        copy.group = group;
        copy.seed = seed;
        return copy;
    }

    public double minDiameter() {
        return minDiameter;
    }

    public double maxDiameter() {
        return maxDiameter;
    }

    /** 0 for discs. */
    public int minCorners() {
        return minCorners;
    }

    /** 0 for discs. */
    public int maxCorners() {
        return maxCorners;
    }

    public double minAspect() {
        return minAspect;
    }

    public List<Material> materials() {
        return materials;
    }

    public Filter filter() {
        return filter;
    }

    public String group() {
        return group;
    }

    public long seed() {
        return seed;
    }

    /** Checks that every grain will be within the limits, so that none is refused in the middle of a frame. */
    Grains check() {
        Checks.within("minDiameter", minDiameter, Limits.SHORTEST, Limits.LONGEST / 4);
        Checks.within("maxDiameter", maxDiameter, Limits.SHORTEST, Limits.LONGEST / 4);
        Checks.within("minAspect", minAspect, 1e-4, 1);
        for (Material material : materials) {
            Checks.within(
                    "the lightest grain's mass",
                    material.density() * minAspect * minDiameter * minDiameter / 8,
                    Limits.LIGHTEST,
                    Limits.HEAVIEST);
            Checks.within(
                    "the heaviest grain's mass",
                    material.density() * maxDiameter * maxDiameter,
                    Limits.LIGHTEST,
                    Limits.HEAVIEST);
        }
        return this;
    }

    FillPacker<BodyDef> packer(Shape region, Queries queries) {
        Random random = new RandomXS128(seed);
        FillPacker.Source<BodyDef> source = new FillPacker.Source<>() {
            @Override
            public double nextRadius() {
                return Grains.this.nextRadius(random);
            }

            @Override
            public boolean isClear(double x, double y, double radius) {
                return queries.isClear(x, y, radius, filter);
            }

            @Override
            public BodyDef next(double x, double y, double radius) {
                return Grains.this.next(random, radius).at(x, y);
            }
        };
        return new FillPacker<>(region, source, minDiameter, maxDiameter, random);
    }

    double nextRadius(Random random) {
        return between(random, minDiameter, maxDiameter) / 2;
    }

    /** A grain that lies within {@code radius} of its origin. */
    BodyDef next(Random random, double radius) {
        Material material = materials.get(random.nextInt(materials.size()));
        BodyDef grain = BodyDef.dynamic()
                .material(material)
                .filter(filter)
                .group(group)
                .angle(between(random, -Math.PI, Math.PI));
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
