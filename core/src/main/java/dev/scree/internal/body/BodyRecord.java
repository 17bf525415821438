package dev.scree.internal.body;

import com.badlogic.gdx.utils.Array;
import org.jspecify.annotations.Nullable;

/** The part of a body that a frame does not read for a plain grain. The rest is in {@link Bodies}, at {@link #slot}. */
public final class BodyRecord {
    static final Fixture[] NO_FIXTURES = {};

    public int id;
    public final @Nullable String name;

    /** Both are 0 unless the body is dynamic; the inertia also if its rotation is fixed. */
    public double mass;

    public double inertia;

    /** The centre of mass in the body's frame. */
    public double centerX;

    public double centerY;

    public boolean isStatic;
    /** A body that is switched off is static, and has no fixtures. */
    public boolean disabled;
    /** Whether it falls through one-way parts for now. */
    public boolean dropping;

    public boolean canSleep;
    public boolean reportsContacts;
    public BodyDynamics dynamics = BodyDynamics.USUAL;

    /** The force's x and y, and the torque, that the game has applied for the coming frame; null for none. */
    public double @Nullable [] appliedForce;
    /** Likewise of wind and water. It stays until it is found anew. */
    public double @Nullable [] fluidForce;

    /** A bit for each frame in which the game has changed its velocity. The lowest is for the coming frame. */
    public int drivenFrames;

    /** How much the speed of any point of a steered body can change within a run. */
    public double speedChange;

    /** Changes when the bodies are rearranged, and means nothing once the body is removed. In a page, it is the row. */
    public int slot;
    /** Null while the body is in the engine's arrays. */
    public @Nullable Page page;

    public boolean removed;

    public Fixture[] fixtures = NO_FIXTURES;

    /** The bodies that a joint keeps this one from colliding with, once for each such joint; null for none. */
    public @Nullable Array<BodyRecord> joined;

    /** The object that stands for this body in the API. */
    public @Nullable Object handle;

    public BodyRecord(int id, @Nullable String name) {
        this.id = id;
        this.name = name;
    }

    public boolean isDynamic() {
        return mass > 0;
    }

    @Override
    public String toString() {
        return name == null ? "body " + id : "body " + id + " (\"" + name + "\")";
    }
}
