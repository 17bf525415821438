package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.ground.Trapezoids;
import org.jspecify.annotations.Nullable;

/** Describes a {@link Sink}. Each setter returns this definition. The world copies it. */
public final class SinkDef {
    private final Shape region;
    private @Nullable String name;

    private SinkDef(Shape region) {
        this.region = Trapezoids.checkRegion(region);
    }

    /** A sink over a region, given in the world's frame. */
    public static SinkDef of(Shape region) {
        return new SinkDef(region);
    }

    /** The region, in the world. */
    public Shape region() {
        return region;
    }

    /** Sets a name by which the game can find the sink; null for none. */
    public SinkDef name(@Nullable String name) {
        this.name = name;
        return this;
    }

    /** The name; null for none. */
    public @Nullable String name() {
        return name;
    }
}
