package dev.scree;

import com.badlogic.gdx.math.Vector2;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Trig;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.BodyRecord;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A handle to a rigid body in a {@link PhysicsWorld}. Once the body is removed, reading or setting its state throws an
 * {@link IllegalStateException}; a handle never comes to stand for another body.
 *
 * <p>Lengths and masses are in the world's units, times in seconds, and angles in radians, counter-clockwise.
 */
public final class Body {
    final PhysicsWorld world;
    final BodyRecord record;

    /** The place in the world's list of bodies. */
    int index;

    /** The summed normal forces, as of the world's last {@link PhysicsWorld#sumLoads}. */
    double load;

    private final Bodies bodies;
    private final BodyType type;
    private final Structure structure;

    Body(PhysicsWorld world, BodyRecord record, BodyType type, Structure structure) {
        this.world = world;
        this.record = record;
        this.type = type;
        this.structure = structure;
        bodies = world.solver.bodies;
        record.handle = this;
    }

    static Body of(BodyRecord record) {
        return (Body) Objects.requireNonNull(record.handle);
    }

    /** Counts from 0 in the order in which bodies were added, and is never used again. */
    public int id() {
        return record.id;
    }

    public @Nullable String name() {
        return record.name;
    }

    public BodyType type() {
        return type;
    }

    public boolean isRemoved() {
        return record.removed;
    }

    public int shapeCount() {
        return structure.shapes.length;
    }

    public Shape shape(int index) {
        return structure.shapes[index];
    }

    public Material materialOf(int shape) {
        return structure.materials[shape];
    }

    /** 0 unless the body is dynamic. */
    public double mass() {
        return record.mass;
    }

    /** The moment of inertia about the centre of mass; 0 unless the body is dynamic. */
    public double inertia() {
        return record.inertia;
    }

    /** The x of the body's origin. */
    public double x() {
        return centerX() - offsetX(angle());
    }

    /** The y of the body's origin. */
    public double y() {
        return centerY() - offsetY(angle());
    }

    /** Writes the body's origin to {@code out}, and returns that. */
    public Vector2 position(Vector2 out) {
        return out.set((float) x(), (float) y());
    }

    /** The x of the centre of mass. That of a static or kinematic body is its origin. */
    public double centerX() {
        return term(0, 0);
    }

    /** The y of the centre of mass. */
    public double centerY() {
        return term(0, 1);
    }

    /** Not wrapped: it counts whole turns. */
    public double angle() {
        return term(0, 2);
    }

    /** The velocity of the centre of mass, along x. */
    public double velocityX() {
        return term(1, 0);
    }

    /** The velocity of the centre of mass, along y. */
    public double velocityY() {
        return term(1, 1);
    }

    /** Writes the velocity of the centre of mass to {@code out}, and returns that. */
    public Vector2 velocity(Vector2 out) {
        return out.set((float) velocityX(), (float) velocityY());
    }

    public double angularVelocity() {
        return term(1, 2);
    }

    /** Writes to {@code out} where to draw the origin, between the last two frames. See {@link PhysicsWorld#advance}. */
    public Vector2 drawPosition(Vector2 out) {
        double angle = blended(2);
        double x = blended(0) - offsetX(angle);
        double y = blended(1) - offsetY(angle);
        return out.set((float) x, (float) y);
    }

    /** The angle that goes with {@link #drawPosition}, from -pi to pi. */
    public float drawAngle() {
        return (float) Trig.wrap(blended(2));
    }

    /** Writes the sum of all contact forces on the body to {@code out}, as of the last substep, and returns that. */
    public Vector2 contactForce(Vector2 out) {
        int at = 3 * slot();
        return out.set(bodies.force[at], bodies.force[at + 1]);
    }

    /** The normal forces on the body, summed and divided by its perimeter: force / length. */
    public double pressure() {
        slot();
        world.sumLoads();
        return load / structure.perimeter;
    }

    /** The simulated time at which the body arrived where it is, give or take its own size. */
    public double depositTime() {
        return bodies.deposit[3 * slot() + 2];
    }

    /** The distance from a point in the world to the body's nearest shape, negative inside one. */
    public double distanceTo(double x, double y) {
        double dx = x - centerX();
        double dy = y - centerY();
        double cos = Trig.cos(angle());
        double sin = Trig.sin(angle());
        double localX = cos * dx + sin * dy + structure.centerX;
        double localY = cos * dy - sin * dx + structure.centerY;
        double nearest = Double.POSITIVE_INFINITY;
        for (Shape shape : structure.shapes) {
            nearest = Math.min(nearest, shape.distanceTo(localX, localY));
        }
        return nearest;
    }

    /** Puts the body's origin somewhere else at once. Its velocity stays. */
    public void setTransform(double x, double y, double angle) {
        place(Checks.finite("x", x), Checks.finite("y", y), Checks.finite("angle", angle));
        world.solver.changed(record);
    }

    /** Sets the velocity of the centre of mass. A static body can have none. */
    public void setVelocity(double x, double y) {
        move(checkSpeed(type, "velocity's x", x), checkSpeed(type, "velocity's y", y), angularVelocity());
    }

    public void setAngularVelocity(double radiansPerSecond) {
        move(velocityX(), velocityY(), checkSpeed(type, "angularVelocity", radiansPerSecond));
    }

    @Override
    public String toString() {
        return record.toString();
    }

    void place(double x, double y, double angle) {
        int at = 3 * slot();
        bodies.terms[0][at] = bodies.previous[at] = bodies.deposit[at] = x + offsetX(angle);
        bodies.terms[0][at + 1] = bodies.previous[at + 1] = bodies.deposit[at + 1] = y + offsetY(angle);
        bodies.terms[0][at + 2] = bodies.previous[at + 2] = angle;
        bodies.deposit[at + 2] = world.time();
    }

    void move(double velocityX, double velocityY, double angularVelocity) {
        int at = 3 * slot();
        bodies.terms[1][at] = velocityX;
        bodies.terms[1][at + 1] = velocityY;
        bodies.terms[1][at + 2] = angularVelocity;
        world.solver.changed(record);
    }

    static double checkSpeed(BodyType type, String name, double speed) {
        if (Checks.finite(name, speed) != 0 && type == BodyType.STATIC) {
            throw new IllegalArgumentException(name + " must be 0 for a static body: make it kinematic");
        }
        return speed;
    }

    private double offsetX(double angle) {
        return Trig.cos(angle) * structure.centerX - Trig.sin(angle) * structure.centerY;
    }

    private double offsetY(double angle) {
        return Trig.sin(angle) * structure.centerX + Trig.cos(angle) * structure.centerY;
    }

    private double blended(int axis) {
        return world.blend(bodies.previous[3 * slot() + axis], term(0, axis));
    }

    private double term(int derivative, int axis) {
        return bodies.terms[derivative][3 * slot() + axis];
    }

    private int slot() {
        if (record.removed) {
            throw new IllegalStateException(this + " has been removed");
        }
        return record.slot;
    }
}
