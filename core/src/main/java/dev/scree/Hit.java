package dev.scree;

import com.badlogic.gdx.math.Vector2;

/** What a ray, a cast or a search for the nearest body found. Immutable. */
public final class Hit {
    private final Body body;
    private final int part;
    private final double x;
    private final double y;
    private final double normalX;
    private final double normalY;
    private final double distance;

    Hit(Body body, int part, double x, double y, double normalX, double normalY, double distance) {
        this.body = body;
        this.part = part;
        this.x = x;
        this.y = y;
        this.normalX = normalX;
        this.normalY = normalY;
        this.distance = distance;
    }

    public Body body() {
        return body;
    }

    /** The index of the part among the body's. */
    public int part() {
        return part;
    }

    /** The x of the point on the body's surface. */
    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** Writes that point to {@code out}, and returns it. */
    public Vector2 point(Vector2 out) {
        return out.set((float) x, (float) y);
    }

    /** Writes the unit normal out of the body to {@code out}, and returns it. */
    public Vector2 normal(Vector2 out) {
        return out.set((float) normalX, (float) normalY);
    }

    /** How far the ray or the shape went; or how far the body is, negative if they overlap. */
    public double distance() {
        return distance;
    }
}
