package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.ground.Trapezoids;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Describes {@link Ground} as a list of strokes, each of which paints or erases a region of the world. Later strokes
 * cover earlier ones. Each setter returns this definition. The world copies it.
 */
public final class GroundDef {
    /** One region that is painted or erased. Immutable. */
    public static final class Stroke {
        private final Shape region;
        private final @Nullable Grains grains;
        private final boolean piece;

        Stroke(Shape region, @Nullable Grains grains, boolean piece) {
            this.region = Trapezoids.checkRegion(region);
            this.grains = grains == null ? null : grains.check();
            this.piece = piece;
        }

        /** The region, in the world. */
        public Shape region() {
            return region;
        }

        /** What the solid breaks into; null if the stroke erases. */
        public @Nullable Grains grains() {
            return grains;
        }

        /** Whether it was added by {@link GroundDef#piece}. */
        public boolean isPiece() {
            return piece;
        }
    }

    private final List<Stroke> strokes = new ArrayList<>();
    private final BodyDef body;
    private double base = Double.NaN;
    private double chunk;

    private GroundDef(BodyDef body) {
        this.body = body;
    }

    /** Ground with nothing in it yet. */
    public static GroundDef empty() {
        return new GroundDef(BodyDef.ofGround());
    }

    /**
     * Ground that fills an outline in the world.
     *
     * @param grains what it breaks into. The solid has their first material, and their filter.
     */
    public static GroundDef of(Shape outline, Grains grains) {
        return empty().add(outline, grains);
    }

    /** A copy that can be changed by itself. */
    public GroundDef copy() {
        GroundDef copy = new GroundDef(body.copy());
        copy.strokes.addAll(strokes);
        copy.base = base;
        copy.chunk = chunk;
        return copy;
    }

    /** Makes a region solid, in place of what was there. This gives ground its layers and its veins of ore. */
    public GroundDef add(Shape region, Grains grains) {
        strokes.add(new Stroke(region, Objects.requireNonNull(grains, "grains"), false));
        return this;
    }

    /** Empties a region, as for a cave. */
    public GroundDef carve(Shape region) {
        strokes.add(new Stroke(region, null, false));
        return this;
    }

    /** As {@link #add}, for a convex polygon that is known to overlap nothing before it, such as a tile. It is quicker. */
    public GroundDef piece(Shape convex, Grains grains) {
        if (!convex.isConvex() || convex.radius() > 0) {
            throw new IllegalArgumentException("a piece of ground must be a convex polygon");
        }
        strokes.add(new Stroke(convex, Objects.requireNonNull(grains, "grains"), true));
        return this;
    }

    /** The strokes in order. Read-only. */
    public List<Stroke> strokes() {
        return Collections.unmodifiableList(strokes);
    }

    /** The definition of the ground's static body, to be changed in place: its name, its draw layer and its properties. */
    public BodyDef body() {
        return body;
    }

    /** Short for {@code body().name(name)}. */
    public GroundDef name(@Nullable String name) {
        body.name(name);
        return this;
    }

    /**
     * Solid that reaches down to this y is held up there, and does not fall when it is cut off from the rest. By default
     * that is the ground's bottom, if it is flat for a tenth of the width. Negative infinity means that nothing is held.
     */
    public GroundDef base(double y) {
        base = y == Double.NEGATIVE_INFINITY ? y : Checks.finite("the base", y);
        return this;
    }

    /** NaN if none has been set. */
    public double base() {
        return base;
    }

    /** The side of the squares into which the solid is cut where it is dug, as a length. With 0, the default, that is 8 of the first grains. */
    public GroundDef chunk(double side) {
        chunk = Checks.notNegative("chunk", side);
        return this;
    }

    /** 0 if none has been set. */
    public double chunk() {
        return chunk;
    }
}
