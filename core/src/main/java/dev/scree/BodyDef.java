package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.gameplay.Shards;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Describes a body for {@link PhysicsWorld#add(BodyDef)}. Each setter returns this definition. The world copies it, so
 * it can be changed and used again.
 */
public final class BodyDef {
    private static final double[] ZEROS = new double[2];

    private BodyType type;
    private final List<Part> parts = new ArrayList<>(1);
    private Material material = Material.DEFAULT;
    private Filter filter = Filter.DEFAULT;
    private double linearDamping;
    private double angularDamping;
    private double gravityScale = 1;
    private boolean fixedRotation;
    private boolean canSleep = true;
    private boolean reportContacts;
    private boolean enabled = true;
    private boolean clipsSprite;
    /** Whether it is a ground's, which may have no parts. */
    private boolean ground;

    private int layer;
    /** The speed and the number of shards; the x and y of the texture's offset. Replaced, never changed. */
    private double[] shatter = ZEROS;

    private double[] textureOffset = ZEROS;
    private @Nullable Motion motion;
    private @Nullable String group;
    private @Nullable SpriteDef sprite;
    private Map<String, String> properties = Collections.emptyMap();
    private @Nullable Object userData;
    private @Nullable String name;
    private double x;
    private double y;
    private double angle;
    private double velocityX;
    private double velocityY;
    private double angularVelocity;

    private BodyDef(BodyType type) {
        this.type = Objects.requireNonNull(type, "type");
    }

    /** A body of this type at the origin, with no parts yet. */
    public static BodyDef of(BodyType type) {
        return new BodyDef(type);
    }

    /** A {@link BodyType#STATIC} body. */
    public static BodyDef fixed() {
        return of(BodyType.STATIC);
    }

    /** A {@link BodyType#KINEMATIC} body, which moves as the game says and is not pushed back. */
    public static BodyDef kinematic() {
        return of(BodyType.KINEMATIC);
    }

    /** A {@link BodyType#DYNAMIC} body, which falls and is pushed. */
    public static BodyDef dynamic() {
        return of(BodyType.DYNAMIC);
    }

    /** A copy that can be changed by itself. */
    public BodyDef copy() {
        BodyDef copy =
                of(type).adopt(this).name(name).userData(userData).at(x, y).angle(angle);
        copy.parts.addAll(parts);
        copy.velocityX = velocityX;
        copy.velocityY = velocityY;
        copy.angularVelocity = angularVelocity;
        return copy;
    }

    static BodyDef ofGround() {
        BodyDef def = fixed();
        def.ground = true;
        return def;
    }

    boolean isGround() {
        return ground;
    }

    /** Takes over the {@link #settings} of another of the same type. */
    BodyDef adopt(BodyDef other) {
        material = other.material;
        filter = other.filter;
        linearDamping = other.linearDamping;
        angularDamping = other.angularDamping;
        gravityScale = other.gravityScale;
        fixedRotation = other.fixedRotation;
        canSleep = other.canSleep;
        reportContacts = other.reportContacts;
        enabled = other.enabled;
        clipsSprite = other.clipsSprite;
        ground = other.ground;
        layer = other.layer;
        shatter = other.shatter;
        textureOffset = other.textureOffset;
        motion = other.motion;
        group = other.group;
        sprite = other.sprite;
        properties = other.properties;
        return this;
    }

    /** Sets the type. A static body loses its velocity, and only a kinematic body keeps its motion. */
    public BodyDef type(BodyType type) {
        this.type = Objects.requireNonNull(type, "type");
        motion = type == BodyType.KINEMATIC ? motion : null;
        return type == BodyType.STATIC ? velocity(0, 0).angularVelocity(0) : this;
    }

    /** Whether the body is static, kinematic or dynamic. */
    public BodyType type() {
        return type;
    }

    /** Adds a solid shape with the body's material and filter. Where shapes overlap, the mass of each counts. */
    public BodyDef shape(Shape shape) {
        return part(Part.of(shape));
    }

    /** Adds a solid shape with a material of its own. */
    public BodyDef shape(Shape shape, Material material) {
        return part(Part.of(shape).withMaterial(material));
    }

    /** Adds a {@link Part#withSensor sensor}. */
    public BodyDef sensor(Shape shape) {
        return part(Part.of(shape).withSensor(true));
    }

    /** Adds a part. */
    public BodyDef part(Part part) {
        Checks.atMost("parts in one body", parts.size() + 1L, Limits.PARTS);
        parts.add(Objects.requireNonNull(part, "part"));
        return this;
    }

    /** Replaces all parts. */
    public BodyDef parts(List<Part> replacements) {
        Part[] copy = replacements.toArray(new Part[0]);
        parts.clear();
        for (Part part : copy) {
            part(part);
        }
        return this;
    }

    /** A new list of the parts, each with the material and the filter that it will have. */
    public List<Part> parts() {
        List<Part> resolved = new ArrayList<>(parts);
        resolved.replaceAll(part -> part.inherit(material, filter));
        return resolved;
    }

    Part[] partArray() {
        Part[] resolved = new Part[parts.size()];
        for (int i = 0; i < resolved.length; i++) {
            resolved[i] = parts.get(i).inherit(material, filter);
        }
        return resolved;
    }

    /** The material of each part that has none of its own. */
    public BodyDef material(Material material) {
        this.material = Objects.requireNonNull(material, "material");
        return this;
    }

    /** The filter of each part that has none of its own. */
    public BodyDef filter(Filter filter) {
        this.filter = Objects.requireNonNull(filter, "filter");
        return this;
    }

    /** A name for {@link PhysicsWorld#findBody}, error messages and output files. */
    public BodyDef name(@Nullable String name) {
        this.name = name;
        return this;
    }

    /** The name; null for none. */
    public @Nullable String name() {
        return name;
    }

    /** Sets where the body's origin is, in world units. */
    public BodyDef at(double x, double y) {
        Checks.finite("y", y);
        this.x = Checks.finite("x", x);
        this.y = y;
        return this;
    }

    /** The x of the body's origin, in world units. */
    public double x() {
        return x;
    }

    /** The y of the body's origin, in world units. */
    public double y() {
        return y;
    }

    /** Sets the angle, in radians, counter-clockwise. */
    public BodyDef angle(double radians) {
        angle = Checks.finite("angle", radians);
        return this;
    }

    /** The angle, in radians, counter-clockwise. */
    public double angle() {
        return angle;
    }

    /** The velocity of the centre of mass, in length / s. A static body can have none. */
    public BodyDef velocity(double x, double y) {
        Body.checkSpeed(type, "velocity's y", y);
        velocityX = Body.checkSpeed(type, "velocity's x", x);
        velocityY = y;
        return this;
    }

    /** The velocity of the centre of mass along x, in length / s. */
    public double velocityX() {
        return velocityX;
    }

    /** The velocity of the centre of mass along y, in length / s. */
    public double velocityY() {
        return velocityY;
    }

    /** Sets how fast the body turns, in radians a second, counter-clockwise. A static body cannot turn. */
    public BodyDef angularVelocity(double radiansPerSecond) {
        angularVelocity = Body.checkSpeed(type, "angularVelocity", radiansPerSecond);
        return this;
    }

    /** How fast the body turns, in radians a second, counter-clockwise. */
    public double angularVelocity() {
        return angularVelocity;
    }

    /** The rate at which the velocity decays, per second. */
    public BodyDef linearDamping(double linearDamping) {
        this.linearDamping = Checks.notNegative("linearDamping", linearDamping);
        return this;
    }

    /** The rate at which the velocity decays, per second. */
    public double linearDamping() {
        return linearDamping;
    }

    /** The rate at which the spin decays, per second. */
    public BodyDef angularDamping(double angularDamping) {
        this.angularDamping = Checks.notNegative("angularDamping", angularDamping);
        return this;
    }

    /** The rate at which the spin decays, per second. */
    public double angularDamping() {
        return angularDamping;
    }

    /** How much of the gravity the body feels. The default is 1. */
    public BodyDef gravityScale(double gravityScale) {
        this.gravityScale = Checks.finite("gravityScale", gravityScale);
        return this;
    }

    /** The factor on the gravity that the body feels. */
    public double gravityScale() {
        return gravityScale;
    }

    /** Whether no torque can turn the body, as for a character. */
    public BodyDef fixedRotation(boolean fixedRotation) {
        this.fixedRotation = fixedRotation;
        return this;
    }

    /** Whether no torque can turn the body. */
    public boolean fixedRotation() {
        return fixedRotation;
    }

    /** Sets whether the body may sleep when it is at rest. The default is true. */
    public BodyDef canSleep(boolean canSleep) {
        this.canSleep = canSleep;
        return this;
    }

    /** Whether the body may sleep when it is at rest. */
    public boolean canSleep() {
        return canSleep;
    }

    /** Whether the body has BEGIN, END and HIT {@link Event events}. The default is false, which costs nothing. */
    public BodyDef reportContacts(boolean reportContacts) {
        this.reportContacts = reportContacts;
        return this;
    }

    /** Whether the body has BEGIN, END and HIT events. */
    public boolean reportContacts() {
        return reportContacts;
    }

    /** How a kinematic body moves by itself, in place of its velocity; null for not at all. */
    public BodyDef motion(@Nullable Motion motion) {
        if (motion != null && type != BodyType.KINEMATIC) {
            throw new IllegalArgumentException("only a kinematic body can have a motion");
        }
        this.motion = motion;
        return this;
    }

    /** How a kinematic body moves by itself; null for not at all. */
    public @Nullable Motion motion() {
        return motion;
    }

    /** Makes the body a grain of the {@link Group} with this name; null for none. */
    public BodyDef group(@Nullable String group) {
        this.group = group;
        return this;
    }

    /** The name of the body's {@link Group}; null if it is not a grain. */
    public @Nullable String group() {
        return group;
    }

    /** What the renderer draws in place of the shapes; null for the shapes. */
    public BodyDef sprite(@Nullable SpriteDef sprite) {
        this.sprite = sprite;
        return this;
    }

    /** What the renderer draws in place of the shapes; null for the shapes. */
    public @Nullable SpriteDef sprite() {
        return sprite;
    }

    /** Sets whether the sprite shows only within the shapes, as on a shard. The default is false. */
    public BodyDef clipsSprite(boolean clips) {
        clipsSprite = clips;
        return this;
    }

    /** Whether the sprite shows only within the shapes. */
    public boolean clipsSprite() {
        return clipsSprite;
    }

    /** Shifts the textures of its materials: its origin shows what a body with no offset shows at (x, y), as lengths. */
    public BodyDef textureOffset(double x, double y) {
        textureOffset = new double[] {Checks.finite("the texture's x", x), Checks.finite("the texture's y", y)};
        return this;
    }

    /** The x of the texture's offset, as a length. */
    public double textureOffsetX() {
        return textureOffset[0];
    }

    /** The y of the texture's offset, as a length. */
    public double textureOffsetY() {
        return textureOffset[1];
    }

    /** Sets the draw layer. Higher layers are drawn in front, and the default is 0. Within a layer, grains are behind the other bodies, and those are drawn oldest first. */
    public BodyDef layer(int layer) {
        this.layer = layer;
        return this;
    }

    /** The draw layer. */
    public int layer() {
        return layer;
    }

    /** Sets whether the body starts switched on, as {@link Body#setEnabled}. The default is true. */
    public BodyDef enabled(boolean enabled) {
        this.enabled = enabled;
        return this;
    }

    /** Whether the body is switched on. */
    public boolean enabled() {
        return enabled;
    }

    /**
     * Makes the body {@link PhysicsWorld#shatter shatter} into about so many shards, from 2 to 1,000, at the end of a frame in which it meets
     * something at this speed or more, in length / s. It then has a {@link Event.Type#SHATTERED} event. A speed of 0, the default, means never.
     */
    public BodyDef shatterAt(double speed, int shards) {
        shatter = Checks.notNegative("the shattering speed", speed) == 0
                ? ZEROS
                : new double[] {speed, Checks.between("shards", shards, 2, Shards.MOST)};
        return this;
    }

    /** The speed at which it shatters, in length / s; 0 for never. */
    public double shatterSpeed() {
        return shatter[0];
    }

    /** About how many shards it shatters into; 0 if it never does. */
    public int shards() {
        return (int) shatter[1];
    }

    /** Whether the engine must record its impacts. */
    boolean isWatched() {
        return reportContacts || shatterSpeed() > 0;
    }

    /** Any object of the game. It is not saved in files. */
    public BodyDef userData(@Nullable Object userData) {
        this.userData = userData;
        return this;
    }

    /** The game's own object for the body; null for none. */
    public @Nullable Object userData() {
        return userData;
    }

    /** Sets a custom property for the game, which is saved with a scene; null removes it. */
    public BodyDef property(String key, @Nullable String value) {
        Map<String, String> changed = new LinkedHashMap<>(properties);
        changed.compute(Objects.requireNonNull(key, "key"), (same, old) -> value);
        Checks.atMost("properties", changed.size(), Limits.PROPERTIES);
        properties = Collections.unmodifiableMap(changed);
        return this;
    }

    /** The custom properties, by key. Read-only. */
    public Map<String, String> properties() {
        return properties;
    }

    /** A copy without what a body keeps elsewhere: its parts, name, user data and pose, and its velocities unless it is switched off. */
    BodyDef settings() {
        BodyDef copy = of(type).adopt(this);
        return enabled ? copy : copy.velocity(velocityX, velocityY).angularVelocity(angularVelocity);
    }

    /**
     * Whether two definitions differ in nothing but their parts, names, user data, poses and velocities.
     *
     * @deprecated It serves the engine and the editor, and compares materials, motions and sprites by identity. Compare the settings that matter to you instead.
     */
    @Deprecated
    @SuppressWarnings("ReferenceEquality") // Equal materials may stand under two names in a scene.
    public boolean hasSettingsOf(BodyDef other) {
        return type == other.type
                && material == other.material
                && filter.equals(other.filter)
                && linearDamping == other.linearDamping
                && angularDamping == other.angularDamping
                && gravityScale == other.gravityScale
                && fixedRotation == other.fixedRotation
                && canSleep == other.canSleep
                && reportContacts == other.reportContacts
                && enabled == other.enabled
                && clipsSprite == other.clipsSprite
                && ground == other.ground
                && layer == other.layer
                && Arrays.equals(shatter, other.shatter)
                && Arrays.equals(textureOffset, other.textureOffset)
                && (enabled
                        || (velocityX == other.velocityX
                                && velocityY == other.velocityY
                                && angularVelocity == other.angularVelocity))
                && motion == other.motion
                && Objects.equals(group, other.group)
                && sprite == other.sprite
                && properties.equals(other.properties);
    }

    /**
     * Checks what no single setter can.
     *
     * @throws IllegalArgumentException if there is no part, a dynamic body has a chain, or a part's size or mass is beyond the limits
     */
    public BodyDef check() {
        if (parts.isEmpty() && !ground) {
            throw new IllegalArgumentException("a body needs at least one shape");
        }
        for (Part part : parts) {
            if (type == BodyType.DYNAMIC && part.shape().area() == 0) {
                throw new IllegalArgumentException("a chain has no mass, so its body must be static or kinematic");
            }
            Checks.within("a shape's perimeter", part.shape().perimeter(), Limits.SHORTEST, Limits.LONGEST);
            if (type == BodyType.DYNAMIC) {
                double density = part.inherit(material, filter).material().density();
                Checks.within("a shape's mass", density * part.shape().area(), Limits.LIGHTEST, Limits.HEAVIEST);
            }
        }
        return this;
    }
}
