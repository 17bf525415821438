package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.StateStream;
import org.jspecify.annotations.Nullable;

/** Before each frame, removes every dynamic body whose centre of mass is in a region. */
public final class Sink {
    private final @Nullable String name;
    private final Shape region;
    private double x;
    private double y;
    private int drained;

    Sink(SinkDef def) {
        name = def.name();
        region = def.region();
    }

    public @Nullable String name() {
        return name;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** Shifts the region by (x, y) from where it was given. */
    public void setPosition(double x, double y) {
        Checks.finite("y", y);
        this.x = Checks.finite("x", x);
        this.y = y;
    }

    /** The number of bodies removed so far. */
    public int drained() {
        return drained;
    }

    /** A definition of this sink where it is now. */
    public SinkDef toDef() {
        return SinkDef.of(region.moved(x, y)).name(name);
    }

    /** A sink made from {@link #toDef} has the shift in its region already, and keeps it there. */
    void transfer(StateStream stream) {
        double left = stream.value(region.centroidX()) - region.centroidX();
        double below = stream.value(region.centroidY()) - region.centroidY();
        x = stream.value(x) + left;
        y = stream.value(y) + below;
        drained = stream.value(drained);
    }

    void drain(PhysicsWorld world) {
        drained += world.removeCenteredIn(region, x, y, body -> true);
    }
}
