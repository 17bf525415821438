package dev.scree;

import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;

/** Before each frame, removes every dynamic body whose centre of mass is in a region. */
public final class Sink {
    private final Shape region;
    private final Bounds bounds;
    private final Array<Body> near = new Array<>();
    private double x;
    private double y;
    private int drained;

    Sink(Shape region) {
        this.region = region;
        bounds = new Bounds(region);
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

    void drain(PhysicsWorld world) {
        world.candidates(x + bounds.minX, y + bounds.minY, x + bounds.maxX, y + bounds.maxY, near);
        for (int i = 0; i < near.size; i++) {
            Body body = near.get(i);
            if (body.type() == BodyType.DYNAMIC && region.distanceTo(body.centerX() - x, body.centerY() - y) <= 0) {
                world.remove(body);
                drained++;
            }
        }
        near.clear();
    }
}
