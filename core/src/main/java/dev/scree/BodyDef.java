package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Describes a body for {@link PhysicsWorld#add(BodyDef)}. Each setter returns this definition. The world copies it, so
 * it can be changed and used again.
 */
public final class BodyDef {
    private final BodyType type;
    private final List<Shape> shapes = new ArrayList<>(1);
    private final List<@Nullable Material> ownMaterials = new ArrayList<>(1);
    private Material material = Material.DEFAULT;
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

    public static BodyDef of(BodyType type) {
        return new BodyDef(type);
    }

    /** A {@link BodyType#STATIC} body. */
    public static BodyDef fixed() {
        return of(BodyType.STATIC);
    }

    public static BodyDef kinematic() {
        return of(BodyType.KINEMATIC);
    }

    public static BodyDef dynamic() {
        return of(BodyType.DYNAMIC);
    }

    public BodyType type() {
        return type;
    }

    /** Adds a shape of the body's material. Where shapes overlap, the mass of each counts. */
    public BodyDef shape(Shape shape) {
        shapes.add(Objects.requireNonNull(shape, "shape"));
        ownMaterials.add(null);
        return this;
    }

    /** Adds a shape with a material of its own. */
    public BodyDef shape(Shape shape, Material material) {
        Objects.requireNonNull(material, "material");
        shape(shape).ownMaterials.set(shapes.size() - 1, material);
        return this;
    }

    public List<Shape> shapes() {
        return Collections.unmodifiableList(shapes);
    }

    /** The material of each shape that has none of its own. */
    public BodyDef material(Material material) {
        this.material = Objects.requireNonNull(material, "material");
        return this;
    }

    /** The material of the shape at an index of {@link #shapes}. */
    public Material materialOf(int shape) {
        Material own = ownMaterials.get(shape);
        return own == null ? material : own;
    }

    /** A name for error messages and output files. */
    public BodyDef name(@Nullable String name) {
        this.name = name;
        return this;
    }

    public @Nullable String name() {
        return name;
    }

    /** Where the origin of the body's frame is. */
    public BodyDef at(double x, double y) {
        Checks.finite("y", y);
        this.x = Checks.finite("x", x);
        this.y = y;
        return this;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** In radians, counter-clockwise. */
    public BodyDef angle(double radians) {
        angle = Checks.finite("angle", radians);
        return this;
    }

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

    public double velocityX() {
        return velocityX;
    }

    public double velocityY() {
        return velocityY;
    }

    /** In radians a second, counter-clockwise. A static body can have none. */
    public BodyDef angularVelocity(double radiansPerSecond) {
        angularVelocity = Body.checkSpeed(type, "angularVelocity", radiansPerSecond);
        return this;
    }

    public double angularVelocity() {
        return angularVelocity;
    }
}
