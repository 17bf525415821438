package dev.scree;

import com.badlogic.gdx.math.RandomXS128;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.Trig;
import dev.scree.internal.gameplay.FillPacker;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/**
 * A seeded distribution of grains, for fills and emitters. Immutable. A grain's diameter is that of the circle around
 * it, in world units. It is drawn evenly between two limits, unless {@link #withSizes} says otherwise.
 */
public final class Grains {
    /** The group that grains join unless they name another. */
    public static final String DEFAULT_GROUP = "grains";

    private static final int MOST_CORNERS = 1024;
    private static final int MOST_SHAPES = 1024;

    /** How far a corner strays from its even place, as a share of the angle between corners. */
    private static final double JITTER = 0.2;

    private final GrainSizes sizes;
    private List<GrainShape> shapes = Collections.emptyList();
    private int minCorners;
    private int maxCorners;
    private double minAspect = 1;
    private List<Material> materials = Collections.singletonList(Material.SAND);
    private Filter filter = Filter.DEFAULT;
    private String group = DEFAULT_GROUP;
    private long seed;
    private int layer;

    private Grains(GrainSizes sizes) {
        this.sizes = Objects.requireNonNull(sizes, "sizes");
    }

    /** Irregular, slightly flattened polygons of sand with 5 to 8 corners. */
    public static Grains gravel(double minDiameter, double maxDiameter) {
        return discs(minDiameter, maxDiameter).withCorners(5, 8).withMinAspect(0.8);
    }

    /** Discs of sand. */
    public static Grains discs(double minDiameter, double maxDiameter) {
        return new Grains(GrainSizes.uniform(minDiameter, maxDiameter));
    }

    /**
     * A mix of the game's own outlines, made of sand, each at the size at which it is given. The diameter of the mix is that of
     * its largest outline. {@link #withSizes} varies that diameter, and scales the other outlines in proportion.
     */
    public static Grains of(GrainShape... mix) {
        Grains unsized = discs(1, 1).withShapes(mix);
        double diameter = 2 * unsized.largestRadius();
        return unsized.withSizes(GrainSizes.uniform(diameter, diameter));
    }

    /** A copy whose grains have these outlines, scaled so that the largest has the diameter that is drawn. */
    public Grains withShapes(GrainShape... mix) {
        Checks.between("the number of shapes", mix.length, 1, MOST_SHAPES);
        Grains copy = withSeed(seed);
        copy.shapes = Collections.unmodifiableList(Arrays.asList(mix.clone()));
        copy.shapes.forEach(shape -> Objects.requireNonNull(shape, "shape"));
        Checks.finite("the sum of the weights", copy.totalWeight());
        copy.minCorners = 0;
        copy.maxCorners = 0;
        copy.minAspect = 1;
        return copy;
    }

    /** A copy with another distribution of diameters. */
    public Grains withSizes(GrainSizes sizes) {
        Grains copy = new Grains(sizes);
        copy.shapes = shapes;
        copy.minCorners = minCorners;
        copy.maxCorners = maxCorners;
        copy.minAspect = minAspect;
        copy.materials = materials;
        copy.filter = filter;
        copy.group = group;
        copy.layer = layer;
        copy.seed = seed;
        return copy;
    }

    /** A copy that makes polygons with {@code min} to {@code max} corners, in place of discs or the outlines of a mix. */
    public Grains withCorners(int min, int max) {
        Grains copy = withSeed(seed);
        copy.minCorners = Checks.between("the least corners", min, 3, MOST_CORNERS);
        copy.maxCorners = Checks.between("the most corners", max, min, MOST_CORNERS);
        copy.shapes = Collections.emptyList();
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

    /** A copy whose grains have this collision filter. */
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

    /** A copy whose grains are on this {@link BodyDef#layer(int) draw layer}. With the default of 0, those that crumble from ground take the ground's layer. */
    public Grains withLayer(int layer) {
        Grains copy = withSeed(seed);
        copy.layer = layer;
        return copy;
    }

    /** A copy that makes another series of grains. The default seed is 0. */
    public Grains withSeed(long seed) {
        Grains copy = withSizes(sizes);
        copy.seed = seed;
        return copy;
    }

    /** The distribution of the diameters. */
    public GrainSizes sizes() {
        return sizes;
    }

    /** The game's own outlines; empty for discs and gravel. Read-only. */
    public List<GrainShape> shapes() {
        return shapes;
    }

    /** The lower limit of the {@link #sizes}. */
    public double minDiameter() {
        return sizes.minDiameter();
    }

    /** The upper limit of the {@link #sizes}. */
    public double maxDiameter() {
        return sizes.maxDiameter();
    }

    /** The fewest corners of a polygon; 0 for discs and for the game's own outlines. */
    public int minCorners() {
        return minCorners;
    }

    /** The most corners of a polygon; 0 for discs and for the game's own outlines. */
    public int maxCorners() {
        return maxCorners;
    }

    /** The ratio of width to length of the flattest polygons. */
    public double minAspect() {
        return minAspect;
    }

    /** The materials that a grain may have. Read-only. */
    public List<Material> materials() {
        return materials;
    }

    /** The collision filter of each grain. */
    public Filter filter() {
        return filter;
    }

    /** The name of the {@link Group} that the grains join. */
    public String group() {
        return group;
    }

    /** The draw layer of the grains. */
    public int layer() {
        return layer;
    }

    /** The seed of the series of grains. */
    public long seed() {
        return seed;
    }

    /** Checks that every grain will be within the limits, so that none is refused in the middle of a frame. */
    Grains check() {
        Checks.within("minDiameter", minDiameter(), Limits.SHORTEST, Limits.LONGEST / 4);
        Checks.within("maxDiameter", maxDiameter(), Limits.SHORTEST, Limits.LONGEST / 4);
        Checks.within("minAspect", minAspect, 1e-4, 1);
        double leastArea = minAspect * minDiameter() * minDiameter() / 8;
        double diameter = 2 * largestRadius();
        for (GrainShape shape : shapes) {
            double scale = minDiameter() / diameter;
            Checks.within("the smallest grain's diameter", 2 * scale * shape.radius(), Limits.SHORTEST, Limits.LONGEST);
            Checks.within(
                    "the largest grain's perimeter",
                    maxDiameter() / diameter * shape.outline().perimeter(),
                    Limits.SHORTEST,
                    Limits.LONGEST);
            leastArea = Math.min(leastArea, scale * scale * shape.outline().area());
        }
        for (Material material : materials) {
            Checks.within(
                    "the lightest grain's mass", material.density() * leastArea, Limits.LIGHTEST, Limits.HEAVIEST);
            Checks.within(
                    "the heaviest grain's mass",
                    material.density() * maxDiameter() * maxDiameter(),
                    Limits.LIGHTEST,
                    Limits.HEAVIEST);
        }
        return this;
    }

    /** Whether ground of both kinds is the same solid, and breaks into the same grains. */
    boolean breaksLike(Grains other) {
        return minDiameter() == other.minDiameter()
                && maxDiameter() == other.maxDiameter()
                && (maxCorners == 0) == (other.maxCorners == 0)
                && materials.equals(other.materials)
                && filter.equals(other.filter)
                && group.equals(other.group)
                && layer == other.layer
                && seed == other.seed;
    }

    FillPacker<BodyDef> packer(Shape region, Queries queries) {
        Random random = new RandomXS128(seed);
        FillPacker.Source<BodyDef> source = new FillPacker.Source<>() {
            private int made;

            @Override
            public double nextRadius() {
                return Grains.this.nextRadius(random, made);
            }

            @Override
            public boolean isClear(double x, double y, double radius) {
                return queries.isClear(x, y, radius, filter);
            }

            @Override
            public BodyDef next(double x, double y, double radius) {
                return Grains.this.next(random, radius, made++).at(x, y);
            }
        };
        double least = 1;
        double meanSquare = shapes.isEmpty() ? 1 : 0;
        double largest = largestRadius();
        double total = totalWeight();
        for (GrainShape shape : shapes) {
            double share = shape.radius() / largest;
            least = Math.min(least, share);
            meanSquare += share * share * shape.weight() / total;
        }
        return new FillPacker<>(
                region,
                source,
                least * minDiameter(),
                Math.sqrt(meanSquare) * sizes.typicalDiameter(),
                maxDiameter(),
                random);
    }

    /** The radius of the grain with this number in the series. */
    double nextRadius(Random random, int number) {
        return shapes.isEmpty()
                ? nextRadius(random)
                : nextRadius(random) * shapeOf(number).radius() / largestRadius();
    }

    /** The grain with this number in the series. It lies within {@code radius} of its origin. */
    BodyDef next(Random random, double radius, int number) {
        return shapes.isEmpty() ? next(random, radius) : shapeOf(number).applyTo(shapeless(random), radius);
    }

    double nextRadius(Random random) {
        return sizes.nextDiameter(random) / 2;
    }

    /** A disc or a random polygon that lies within {@code radius} of its origin. */
    BodyDef next(Random random, double radius) {
        BodyDef grain = shapeless(random);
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

    private BodyDef shapeless(Random random) {
        Material material = materials.get(random.nextInt(materials.size()));
        return BodyDef.dynamic()
                .material(material)
                .filter(filter)
                .group(group)
                .layer(layer)
                .angle(between(random, -Math.PI, Math.PI));
    }

    /**
     * A grain's radius is drawn before its place, and its outline is needed for both. So the outline follows from the seed and the
     * grain's number alone, and a waiting emitter has nothing more to save.
     */
    private GrainShape shapeOf(int number) {
        double place = new RandomXS128(new RandomXS128(seed).nextLong() + number).nextDouble() * totalWeight();
        int index = 0;
        while (index < shapes.size() - 1 && place >= shapes.get(index).weight()) {
            place -= shapes.get(index++).weight();
        }
        return shapes.get(index);
    }

    private double totalWeight() {
        double total = 0;
        for (GrainShape shape : shapes) {
            total += shape.weight();
        }
        return total;
    }

    private double largestRadius() {
        double largest = 0;
        for (GrainShape shape : shapes) {
            largest = Math.max(largest, shape.radius());
        }
        return largest;
    }

    private static double between(Random random, double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
