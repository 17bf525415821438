package dev.scree;

import dev.scree.internal.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a shape is made of. Immutable. Where two materials meet, friction is their geometric mean and restitution the
 * larger of the two. The ready-made materials have densities relative to water.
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
    private final int color;

    private Material(double density, double friction, double restitution, int color) {
        this.density = Checks.positive("density", density);
        this.friction = Checks.notNegative("friction", friction);
        this.restitution = Checks.fraction("restitution", restitution);
        this.color = Checks.between("color", color, 0, 0xffffff);
    }

    /**
     * Makes a sand-coloured material.
     *
     * @param density mass per area
     * @param friction Coulomb's coefficient, both at rest and sliding
     * @param restitution the speed after a head-on impact over the speed before, from 0 to 1
     */
    public static Material of(double density, double friction, double restitution) {
        return new Material(density, friction, restitution, SAND_COLOR);
    }

    /** A copy that is drawn in another colour, given as 0xRRGGBB. */
    public Material withColor(int rgb) {
        return new Material(density, friction, restitution, rgb);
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
                && color == other.color;
    }

    @Override
    public int hashCode() {
        return Objects.hash(density, friction, restitution, color);
    }

    @Override
    public String toString() {
        return "Material(density " + density + ", friction " + friction + ", restitution " + restitution + ")";
    }
}
