package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.body.Surface;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One shape of a body, with how it behaves: what Box2D calls a fixture. Immutable. */
public final class Part {
    private final Shape shape;
    private final @Nullable Material material;
    private final @Nullable Filter filter;

    /** Whether {@link #inherit} filled in the material, and the filter. */
    private boolean inheritedMaterial;

    private boolean inheritedFilter;
    private final boolean sensor;
    private final boolean oneWay;
    private final double surfaceSpeed;
    /** What a part of ground breaks into; null for any other. */
    @Nullable
    Grains grains;

    private Part(
            Shape shape,
            @Nullable Material material,
            @Nullable Filter filter,
            boolean sensor,
            boolean oneWay,
            double surfaceSpeed) {
        this.shape = Objects.requireNonNull(shape, "shape");
        if (sensor && shape.area() == 0) {
            throw new IllegalArgumentException("a chain has no inside, so it cannot be a sensor");
        }
        this.material = material;
        this.filter = filter;
        this.sensor = sensor;
        this.oneWay = oneWay;
        this.surfaceSpeed = surfaceSpeed;
    }

    /** A solid part with its body's material and filter. */
    public static Part of(Shape shape) {
        return new Part(shape, null, null, false, false, 0);
    }

    /** A copy with another shape, in its body's frame. */
    public Part withShape(Shape shape) {
        return new Part(shape, material, filter, sensor, oneWay, surfaceSpeed);
    }

    /** A copy with a material of its own, in place of its body's. */
    public Part withMaterial(Material material) {
        return new Part(shape, Objects.requireNonNull(material, "material"), filter, sensor, oneWay, surfaceSpeed);
    }

    /** A copy with a collision filter of its own, in place of its body's. */
    public Part withFilter(Filter filter) {
        return new Part(shape, material, Objects.requireNonNull(filter, "filter"), sensor, oneWay, surfaceSpeed);
    }

    /**
     * A copy that is a sensor, or solid. A sensor pushes nothing, and reports the bodies that enter, cross or leave
     * it. It has no mass, unless the body has no other parts.
     */
    public Part withSensor(boolean sensor) {
        return new Part(shape, material, filter, sensor, oneWay, surfaceSpeed);
    }

    /**
     * A copy that is a one-way platform, or an ordinary part. Such a platform holds what comes from above, in its
     * body's frame, and lets all else pass.
     */
    public Part withOneWay(boolean oneWay) {
        return new Part(shape, material, filter, sensor, oneWay, surfaceSpeed);
    }

    /** Makes a conveyor: the surface runs clockwise round the shape, so its top to the right, in length / s. */
    public Part withSurfaceSpeed(double speed) {
        return new Part(shape, material, filter, sensor, oneWay, Checks.finite("surfaceSpeed", speed));
    }

    /** The outline, in its body's frame. */
    public Shape shape() {
        return shape;
    }

    /** What it is made of. */
    public Material material() {
        return material == null ? Material.DEFAULT : material;
    }

    /** Which other parts it collides with, or senses. */
    public Filter filter() {
        return filter == null ? Filter.DEFAULT : filter;
    }

    /** Whether it only reports bodies, and pushes none. */
    public boolean isSensor() {
        return sensor;
    }

    /** Whether it holds only what comes from above. */
    public boolean isOneWay() {
        return oneWay;
    }

    /** How fast its surface runs clockwise round the shape, in length / s; 0 unless it is a conveyor. */
    public double surfaceSpeed() {
        return surfaceSpeed;
    }

    static Part ofGround(Shape shape, Grains grains) {
        Part part = new Part(shape, grains.materials().get(0), grains.filter(), false, false, 0);
        part.grains = grains;
        return part;
    }

    /** Fills in what this part leaves to its body. */
    Part inherit(Material ofBody, Filter filterOfBody) {
        if (material != null && filter != null && !inheritedMaterial && !inheritedFilter) {
            return this;
        }
        Part part = new Part(
                shape,
                material == null ? ofBody : material,
                filter == null ? filterOfBody : filter,
                sensor,
                oneWay,
                surfaceSpeed);
        part.inheritedMaterial = material == null;
        part.inheritedFilter = filter == null;
        return part;
    }

    /** The reverse of {@link #inherit}, so that a body need not keep each part twice. */
    Part asDefined() {
        if (!inheritedMaterial && !inheritedFilter) {
            return this;
        }
        return new Part(
                shape,
                inheritedMaterial ? null : material,
                inheritedFilter ? null : filter,
                sensor,
                oneWay,
                surfaceSpeed);
    }

    boolean behavesLike(Part other) {
        return material().equals(other.material())
                && filter().equals(other.filter())
                && oneWay == other.oneWay
                && surfaceSpeed == other.surfaceSpeed;
    }

    Surface surface(boolean reports) {
        Surface surface = new Surface();
        surface.material = material().values();
        surface.speed = surfaceSpeed;
        surface.category = filter().category();
        surface.mask = filter().mask();
        surface.group = filter().group();
        surface.oneWay = oneWay;
        surface.reports = reports;
        return surface;
    }
}
