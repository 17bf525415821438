package dev.scree;

import dev.scree.internal.Checks;
import dev.scree.internal.MaterialPairs;
import dev.scree.internal.MaterialProperty;
import dev.scree.internal.contact.Restitution;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a shape is made of. Immutable. Where two materials meet, friction and cohesion are their geometric means, and
 * restitution and rolling resistance the larger of the two, unless one of them states a value {@link #withFrictionAgainst against the other}. The ready-made materials have densities relative to water.
 */
public final class Material {
    /** Density 1, friction 0.5, restitution 0.1. */
    public static final Material DEFAULT = new Material(MaterialProperty.defaults(), 0xe0b878, null, 0, Pairing.NONE);

    /** Density 2.6, friction 0.5, restitution 0.1. */
    public static final Material SAND = of(2.6, 0.5, 0.1);
    /** Density 2.7, friction 0.6, restitution 0.2. */
    public static final Material STONE = of(2.7, 0.6, 0.2).withColor(0x8d939c);
    /** Density 0.6, friction 0.5, restitution 0.3. */
    public static final Material WOOD = of(0.6, 0.5, 0.3).withColor(0xa9713f);
    /** Density 7.8, friction 0.3, restitution 0.5. */
    public static final Material STEEL = of(7.8, 0.3, 0.5).withColor(0x9fb2c4);
    /** Density 1.1, friction 0.9, restitution 0.8. */
    public static final Material RUBBER = of(1.1, 0.9, 0.8).withColor(0xd1495b);
    /** Density 0.9, friction 0.03, restitution 0.1. */
    public static final Material ICE = of(0.9, 0.03, 0.1).withColor(0xbfe6f2);

    private static final int MOST_PAIRS = 256;

    private final double[] values;
    private final int color;
    private final @Nullable String texture;
    private final double textureSize;

    private final Pairing pairing;

    /** A material's name, and the values that it states against the names of others. */
    private static final class Pairing {
        static final Pairing NONE = new Pairing(null, Collections.emptyMap(), Collections.emptyMap());

        final @Nullable String name;
        final Map<String, Double> frictions;
        final Map<String, Double> restitutions;

        Pairing(@Nullable String name, Map<String, Double> frictions, Map<String, Double> restitutions) {
            this.name = name;
            this.frictions = frictions;
            this.restitutions = restitutions;
        }
    }

    private Material(double[] values, int color, @Nullable String texture, double textureSize, Pairing pairing) {
        this.pairing = pairing;
        this.values = values;
        this.color = color;
        this.texture = texture;
        this.textureSize = textureSize;
    }

    /**
     * Makes a sand-coloured material.
     *
     * @param density mass per area
     * @param friction Coulomb's coefficient, both at rest and sliding
     * @param restitution the speed after a head-on impact over the speed before, from 0 to 1
     */
    public static Material of(double density, double friction, double restitution) {
        return DEFAULT.withDensity(density).withFriction(friction).withRestitution(restitution);
    }

    /**
     * A numeric property by its key in scene files, such as {@code "friction"}.
     *
     * @throws IllegalArgumentException if no property has that key
     */
    public double get(String property) {
        return get(MaterialProperty.of(property));
    }

    /**
     * A copy with another value for a numeric property, which is named as in {@link #get}.
     *
     * @throws IllegalArgumentException if no property has that key, or the value is out of its range
     */
    public Material with(String property, double value) {
        return with(MaterialProperty.of(property), value);
    }

    /** A copy with another mass per area, which must be above 0. */
    public Material withDensity(double density) {
        return with(MaterialProperty.DENSITY, density);
    }

    /** A copy with another coefficient of friction. A box rests on a slope whose tangent is below it. */
    public Material withFriction(double friction) {
        return with(MaterialProperty.FRICTION, friction);
    }

    /** A copy with another bounce: the speed after a head-on impact over the speed before, from 0 to 1. */
    public Material withRestitution(double restitution) {
        return with(MaterialProperty.RESTITUTION, restitution);
    }

    /**
     * A copy that resists rolling with a torque of up to this coefficient times the normal force times the smaller body's
     * radius. A disc rests on a slope whose tangent is below it.
     */
    public Material withRollingResistance(double coefficient) {
        return with(MaterialProperty.ROLLING_RESISTANCE, coefficient);
    }

    /**
     * A copy that sticks, like wet sand: touching bodies pull each other with this stress (force / length) times the
     * smaller one's diameter. At density x gravity x diameter, a grain about holds its own weight.
     */
    public Material withCohesion(double stress) {
        return with(MaterialProperty.COHESION, stress);
    }

    /**
     * A copy that states how stiff its contacts are in {@link Preset#ACCURATE}, in force / length: the spring at each point,
     * or the Y of {@link ContactModel#AREA}. Two materials meet with the harmonic mean, or with the one that is stated. With 0,
     * the default, and always in real time, the stiffness is derived from the scene.
     */
    public Material withStiffness(double stiffness) {
        return with(MaterialProperty.STIFFNESS, stiffness);
    }

    /**
     * A copy that states the γ of {@link ContactModel#AREA}, whose damping force is then γ √(m Y) Ȧ / l, as in the papers. Two
     * materials meet with the mean, or with the one that is stated. With 0, the default, the damping follows from the restitution.
     */
    public Material withAreaDamping(double gamma) {
        return with(MaterialProperty.AREA_DAMPING, gamma);
    }

    /** The γ of the area law; 0 if none is stated. */
    public double areaDamping() {
        return get(MaterialProperty.AREA_DAMPING);
    }

    /** A copy with a name, by which {@link #withFrictionAgainst} and {@link #withRestitutionAgainst} know it. Several materials may share a name. */
    public Material withName(String name) {
        return with(new Pairing(checkName(name), pairing.frictions, pairing.restitutions));
    }

    /**
     * A copy that has this friction where it meets a material {@link #withName named} {@code other}. If both state one against each
     * other, they meet with the mean.
     */
    public Material withFrictionAgainst(String other, double friction) {
        return with(new Pairing(
                pairing.name,
                plus(pairing.frictions, other, MaterialProperty.FRICTION.check(friction)),
                pairing.restitutions));
    }

    /** As {@link #withFrictionAgainst}, for the restitution. */
    public Material withRestitutionAgainst(String other, double restitution) {
        return with(new Pairing(
                pairing.name,
                pairing.frictions,
                plus(pairing.restitutions, other, MaterialProperty.RESTITUTION.check(restitution))));
    }

    /** The name from {@link #withName}; null for none. */
    public @Nullable String name() {
        return pairing.name;
    }

    /** The frictions that it states, by the other material's name. Read-only. */
    public Map<String, Double> frictionAgainst() {
        return pairing.frictions;
    }

    /** The restitutions that it states, by the other material's name. Read-only. */
    public Map<String, Double> restitutionAgainst() {
        return pairing.restitutions;
    }

    /**
     * A copy that, as {@code Ground}, withstands a blast up to this impulse per length. With 0, the default, a blast
     * crumbles all within its radius.
     */
    public Material withStrength(double impulsePerLength) {
        return with(MaterialProperty.STRENGTH, impulsePerLength);
    }

    /** The blast that it withstands as ground, as an impulse per length. */
    public double strength() {
        return get(MaterialProperty.STRENGTH);
    }

    /** A copy that is drawn in another colour, given as 0xRRGGBB. */
    public Material withColor(int rgb) {
        return new Material(values, Checks.between("color", rgb, 0, 0xffffff), texture, textureSize, pairing);
    }

    /** A copy that is drawn with an image, repeated every {@code size} in length. In a scene, the path is relative to its file. */
    public Material withTexture(String image, double size) {
        return new Material(
                values,
                color,
                Objects.requireNonNull(image, "image"),
                Checks.positive("the texture's size", size),
                pairing);
    }

    /** The coefficient of {@link #withRollingResistance rolling resistance}, which has no unit. */
    public double rollingResistance() {
        return get(MaterialProperty.ROLLING_RESISTANCE);
    }

    /** How strongly it {@link #withCohesion sticks}, in force / length. */
    public double cohesion() {
        return get(MaterialProperty.COHESION);
    }

    /** The {@link #withStiffness stated stiffness}, in force / length; 0 if none is stated. */
    public double stiffness() {
        return get(MaterialProperty.STIFFNESS);
    }

    /** The image's path; null for none. */
    public @Nullable String texture() {
        return texture;
    }

    /** The length after which the texture repeats, in world units. */
    public double textureSize() {
        return textureSize;
    }

    /** The mass per area. */
    public double density() {
        return get(MaterialProperty.DENSITY);
    }

    /** Coulomb's coefficient of friction, which has no unit. */
    public double friction() {
        return get(MaterialProperty.FRICTION);
    }

    /** The speed after a head-on impact over the speed before, from 0 to 1. */
    public double restitution() {
        return get(MaterialProperty.RESTITUTION);
    }

    /** The colour as 0xRRGGBB. */
    public int color() {
        return color;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Material other
                && Arrays.equals(values, other.values)
                && color == other.color
                && Objects.equals(texture, other.texture)
                && Double.compare(textureSize, other.textureSize) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(values), color, texture);
    }

    @Override
    public String toString() {
        return "Material(density " + density() + ", friction " + friction() + ", restitution " + restitution() + ")";
    }

    /** By {@link MaterialProperty#index}, and then the {@link MaterialPairs}. Copies share the array, so it must never be changed. */
    double[] values() {
        return values;
    }

    /** With so many times the density; itself if that is all but 1. */
    Material denser(double factor) {
        return Math.abs(factor - 1) < 1e-12 ? this : withDensity(factor * density());
    }

    private double get(MaterialProperty property) {
        return values[property.index()];
    }

    private Material with(MaterialProperty property, double value) {
        double[] changed = values.clone();
        changed[property.index()] = property.check(value);
        return new Material(changed, color, texture, textureSize, pairing);
    }

    private Material with(Pairing changed) {
        double[] ruled = MaterialPairs.named(values, changed.name);
        for (Map.Entry<String, Double> rule : changed.frictions.entrySet()) {
            ruled = MaterialPairs.withRule(ruled, rule.getKey(), MaterialPairs.FRICTION, rule.getValue());
        }
        for (Map.Entry<String, Double> rule : changed.restitutions.entrySet()) {
            ruled = MaterialPairs.withRule(ruled, rule.getKey(), MaterialPairs.RESTITUTION, rule.getValue());
            ruled = MaterialPairs.withRule(
                    ruled, rule.getKey(), MaterialPairs.DAMPING, Restitution.damping(rule.getValue()));
        }
        return new Material(ruled, color, texture, textureSize, changed);
    }

    private static Map<String, Double> plus(Map<String, Double> rules, String other, double value) {
        Map<String, Double> more = new TreeMap<>(rules);
        more.put(checkName(other), value);
        Checks.atMost("pairs for one material", more.size(), MOST_PAIRS);
        return Collections.unmodifiableMap(more);
    }

    private static String checkName(String name) {
        if (Objects.requireNonNull(name, "name").isEmpty()) {
            throw new IllegalArgumentException("a material's name must not be empty");
        }
        return name;
    }
}
