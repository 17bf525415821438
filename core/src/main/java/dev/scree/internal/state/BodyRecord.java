package dev.scree.internal.state;

import org.jspecify.annotations.Nullable;

/** The part of a body that a frame does not read for a plain grain. The rest is in {@link Bodies}, at {@link #slot}. */
public final class BodyRecord {
    public final int id;
    public final @Nullable String name;
    public final boolean dynamic;

    /** Both are 0 unless the body is dynamic. */
    public final double mass;

    public final double inertia;

    /** The centre of mass in the body's frame. */
    public final double centerX;

    public final double centerY;

    /** Changes when the bodies are rearranged, and means nothing once the body is removed. */
    public int slot;

    public boolean removed;
    public Fixture[] fixtures = {};

    /** The object that stands for this body in the API. */
    public @Nullable Object handle;

    public BodyRecord(int id, @Nullable String name, double mass, double inertia, double centerX, double centerY) {
        this.id = id;
        this.name = name;
        this.mass = mass;
        this.inertia = inertia;
        this.centerX = centerX;
        this.centerY = centerY;
        dynamic = mass > 0;
    }

    @Override
    public String toString() {
        return name == null ? "body " + id : "body " + id + " (\"" + name + "\")";
    }
}
