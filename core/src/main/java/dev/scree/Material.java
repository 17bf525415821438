package dev.scree;

import dev.scree.internal.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a shape is made of. Immutable. Where two materials meet, friction and cohesion are their geometric means, and
 * restitution and rolling resistance the larger of the two. The ready-made materials have densities relative to water.
 */
public final class Material {
    /** Density 1, friction 0.5, restitution 0.1. */
    public static final Material DEFAULT = of(1, 0.5, 0.1);

    public static final Material SAND = of(2.6, 0.5, 0.1);
    public static final Material STONE = of(2.7, 0.6, 0.2).withColor(0x8d939c);
    public static final Material WOOD = of(0.6, 0.5, 0.3).withColor(0xa9713f);
    public static final Material STEEL = of(7.8, 0.3, 0.5).withColor(0x9fb2c4);
    public static final Material RUBBER = of(1.1, 0.9, 0.8).withColor(0xd1495b);
    public static final Material ICE = of(0.9, 0.03, 0.1).withColor(0xbfe6f2);

    private static final int SAND_COLOR = 0xe0b878;

    private final double density;
    private final double friction;
    private final double restitution;
    private double rollingResistance;
    private double cohesion;
    private double stiffness;
    private int color = SAND_COLOR;
    private @Nullable String texture;
    private double textureSize;

    private Material(double density, double friction, double restitution) {
        this.density = Checks.positive("density", density);
        this.friction = Checks.notNegative("friction", friction);
        this.restitution = Checks.fraction("restitution", restitution);
    }

    /**
     * Makes a sand-coloured material.
     *
     * @param density mass per area
     * @param friction Coulomb's coefficient, both at rest and sliding
     * @param restitution the speed after a head-on impact over the speed before, from 0 to 1
     */
    public static Material of(double density, double friction, double restitution) {
        return new Material(density, friction, restitution);
    }

    public Material withDensity(double density) {
        return carryOver(new Material(density, friction, restitution));
    }

    public Material withFriction(double friction) {
        return carryOver(new Material(density, friction, restitution));
    }

    public Material withRestitution(double restitution) {
        return carryOver(new Material(density, friction, restitution));
    }

    /**
     * A copy that resists rolling with a torque of up to this coefficient times the normal force times the smaller body's
     * radius. A disc rests on a slope whose tangent is below it.
     */
    public Material withRollingResistance(double coefficient) {
        Material copy = withDensity(density);
        copy.rollingResistance = Checks.notNegative("rollingResistance", coefficient);
        return copy;
    }

    /**
     * A copy that sticks, like wet sand: touching bodies pull each other with this stress (force / length) times the
     * smaller one's diameter. At density x gravity x diameter, a grain about holds its own weight.
     */
    public Material withCohesion(double stress) {
        Material copy = withDensity(density);
        copy.cohesion = Checks.notNegative("cohesion", stress);
        return copy;
    }

    /**
     * A copy that states how stiff its contacts are in {@link Preset#ACCURATE}, in force / length: the spring at each point,
     * or the Y of {@link ContactModel#AREA}. Two materials meet with the harmonic mean, or with the one that is stated. With 0,
     * the default, and always in real time, the stiffness is derived from the scene.
     */
    public Material withStiffness(double stiffness) {
        Material copy = withDensity(density);
        copy.stiffness = Checks.notNegative("stiffness", stiffness);
        return copy;
    }

    /** A copy that is drawn in another colour, given as 0xRRGGBB. */
    public Material withColor(int rgb) {
        Material copy = withDensity(density);
        copy.color = Checks.between("color", rgb, 0, 0xffffff);
        return copy;
    }

    /** A copy that is drawn with an image, repeated every {@code size} in length. In a scene, the path is relative to its file. */
    public Material withTexture(String image, double size) {
        Material copy = withDensity(density);
        copy.texture = Objects.requireNonNull(image, "image");
        copy.textureSize = Checks.positive("the texture's size", size);
        return copy;
    }

    public double rollingResistance() {
        return rollingResistance;
    }

    public double cohesion() {
        return cohesion;
    }

    /** 0 if none is stated. */
    public double stiffness() {
        return stiffness;
    }

    /** The image's path; null for none. */
    public @Nullable String texture() {
        return texture;
    }

    public double textureSize() {
        return textureSize;
    }

    public double density() {
        return density;
    }

    public double friction() {
        return friction;
    }

    public double restitution() {
        return restitution;
    }

    /** The colour as 0xRRGGBB. */
    public int color() {
        return color;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Material other
                && Double.compare(density, other.density) == 0
                && Double.compare(friction, other.friction) == 0
                && Double.compare(restitution, other.restitution) == 0
                && Double.compare(rollingResistance, other.rollingResistance) == 0
                && Double.compare(cohesion, other.cohesion) == 0
                && Double.compare(stiffness, other.stiffness) == 0
                && color == other.color
                && Objects.equals(texture, other.texture)
                && Double.compare(textureSize, other.textureSize) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(density, friction, restitution, rollingResistance, cohesion, color, texture);
    }

    @Override
    public String toString() {
        return "Material(density " + density + ", friction " + friction + ", restitution " + restitution + ")";
    }

    private Material carryOver(Material copy) {
        copy.rollingResistance = rollingResistance;
        copy.cohesion = cohesion;
        copy.stiffness = stiffness;
        copy.color = color;
        copy.texture = texture;
        copy.textureSize = textureSize;
        return copy;
    }
}
