package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.ground.Trapezoids;
import org.jspecify.annotations.Nullable;

/** Describes a {@link Field}. Each setter returns this definition. The world copies it. */
public final class FieldDef {
    /** What a field is drawn as, and which defaults it starts with. */
    public enum Kind {
        /** A thin fluid that moves. It is drawn only with the sensors' overlay. */
        WIND,
        /** A dense fluid. It is drawn translucent, over the bodies in it. */
        WATER
    }

    private final Kind kind;
    private Shape region;
    private double density;
    private double drag;
    private double velocityX;
    private double velocityY;
    private int color = 0x3f8fd0;
    private int layer;
    private @Nullable String name;

    private FieldDef(Kind kind, Shape region, double density, double drag) {
        this.kind = kind;
        this.region = Trapezoids.checkRegion(region);
        this.density = density;
        this.drag = drag;
    }

    /** Still water in a region of the world. It has a density of 1, so wood floats and stone sinks, and a drag of 2. */
    public static FieldDef water(Shape region) {
        return new FieldDef(Kind.WATER, region, 1, 2);
    }

    /** Wind in a region of the world, with a velocity in length / s. It has a density of 0.02 and a drag of 2. */
    public static FieldDef wind(Shape region, double velocityX, double velocityY) {
        return new FieldDef(Kind.WIND, region, 0.02, 2).velocity(velocityX, velocityY);
    }

    /** A copy that can be changed by itself. */
    public FieldDef copy() {
        return new FieldDef(kind, region, density, drag)
                .velocity(velocityX, velocityY)
                .color(color)
                .layer(layer)
                .name(name);
    }

    /** Whether it is wind or water. */
    public Kind kind() {
        return kind;
    }

    /** Sets the region, in the world. */
    public FieldDef region(Shape region) {
        this.region = Trapezoids.checkRegion(region);
        return this;
    }

    /** The region, in the world. */
    public Shape region() {
        return region;
    }

    /** Sets the fluid's mass per area. Both buoyancy and drag are in proportion to it. */
    public FieldDef density(double density) {
        this.density = Checks.within("density", Checks.notNegative("density", density), 0, Limits.HEAVIEST);
        return this;
    }

    /** The fluid's mass per area. */
    public double density() {
        return density;
    }

    /** Sets the rate, per second, at which a slow body of the fluid's own density takes on its velocity. A fast body also feels a drag that grows with the square of its speed. */
    public FieldDef drag(double perSecond) {
        drag = Checks.within("drag", Checks.notNegative("drag", perSecond), 0, 1e9);
        return this;
    }

    /** The rate of the drag at low speed, per second. */
    public double drag() {
        return drag;
    }

    /** Sets the fluid's velocity, in length / s. */
    public FieldDef velocity(double x, double y) {
        Checks.finite("velocity's y", y);
        velocityX = Checks.finite("velocity's x", x);
        velocityY = y;
        return this;
    }

    /** The fluid's velocity along x, in length / s. */
    public double velocityX() {
        return velocityX;
    }

    /** The fluid's velocity along y, in length / s. */
    public double velocityY() {
        return velocityY;
    }

    /** Sets the colour of water, as 0xRRGGBB. */
    public FieldDef color(int rgb) {
        color = Checks.between("color", rgb, 0, 0xffffff);
        return this;
    }

    /** The colour as 0xRRGGBB. */
    public int color() {
        return color;
    }

    /** Sets the {@link BodyDef#layer(int) draw layer}. */
    public FieldDef layer(int layer) {
        this.layer = layer;
        return this;
    }

    /** The draw layer. */
    public int layer() {
        return layer;
    }

    /** Sets a name for the game; null for none. */
    public FieldDef name(@Nullable String name) {
        this.name = name;
        return this;
    }

    /** The name, or null. */
    public @Nullable String name() {
        return name;
    }
}
