package dev.scree;

import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import dev.scree.internal.gameplay.FluidForce;
import org.jspecify.annotations.Nullable;

/** A region of wind or water. It lifts each dynamic body by the weight of the fluid that it displaces, and drags it along. Bodies can sleep in it. */
public final class Field {
    /** Replaced, never changed, so a snapshot can hold it. */
    FieldDef def;

    FluidForce force;

    private final PhysicsWorld world;

    Field(PhysicsWorld world, FieldDef def) {
        this.world = world;
        this.def = def;
        force = forceOf(def);
    }

    /** The name of its definition, or null. */
    public @Nullable String name() {
        return def.name();
    }

    /** Whether it is wind or water. */
    public FieldDef.Kind kind() {
        return def.kind();
    }

    /** The region, in the world. */
    public Shape region() {
        return def.region();
    }

    /** The colour of water, as 0xRRGGBB. */
    public int color() {
        return def.color();
    }

    /** The draw layer. */
    public int layer() {
        return def.layer();
    }

    /** Changes the fluid's velocity, in length / s, and wakes the bodies in it. */
    public void setVelocity(double x, double y) {
        if (x != def.velocityX() || y != def.velocityY()) {
            redefine(toDef().velocity(x, y));
        }
    }

    /** Takes over a definition, usually a changed {@link #toDef}, and wakes the bodies in the old and the new region. */
    public void redefine(FieldDef changed) {
        wakeBodies();
        reinstate(changed.copy());
        wakeBodies();
    }

    /** A definition of this field as it is now. */
    public FieldDef toDef() {
        return def.copy();
    }

    void reinstate(FieldDef old) {
        world.registry.useLayer(old.layer());
        force = old == def ? force : forceOf(old);
        def = old;
    }

    void wakeBodies() {
        for (Body body : world.query().shape(def.region(), 0, 0, 0, new Array<>())) {
            body.wake();
            world.simulation.edits.setFluidForce(body.record, null);
        }
    }

    private static FluidForce forceOf(FieldDef def) {
        return new FluidForce(def.region(), def.density(), def.drag(), def.velocityX(), def.velocityY());
    }
}
