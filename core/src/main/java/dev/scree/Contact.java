package dev.scree;

import dev.scree.internal.report.ContactCursor;

/** A point at which two bodies touch. It is valid only inside {@link PhysicsWorld#forEachContact} or {@link Body#forEachContact}. */
public final class Contact {
    final ContactCursor cursor;

    Contact(ContactCursor cursor) {
        this.cursor = cursor;
    }

    /** One of the two bodies. It is always dynamic. */
    public Body bodyA() {
        return Body.of(cursor.bodyA());
    }

    /** The other body, which may be of any type. */
    public Body bodyB() {
        return Body.of(cursor.bodyB());
    }

    /** The x of the point, in world units. */
    public double x() {
        return cursor.x();
    }

    /** The y of the point, in world units. */
    public double y() {
        return cursor.y();
    }

    /** The x of the unit normal, which points from A to B. */
    public double normalX() {
        return cursor.normalX();
    }

    /** The y of the unit normal, which points from A to B. */
    public double normalY() {
        return cursor.normalY();
    }

    /** How deep the bodies are in each other: a length. */
    public double overlap() {
        return cursor.overlap();
    }

    /** The force that pushes B along the normal, in mass x length / s^2. The contact's damping is not counted. */
    public double normalForce() {
        return cursor.normalForce();
    }

    /** The friction on B, in mass x length / s^2, along the normal turned a quarter counter-clockwise. */
    public double frictionForce() {
        return cursor.frictionForce();
    }

    /** The x of the whole force on B, in mass x length / s^2: the normal force and the friction, less the pull of cohesion. */
    public double forceX() {
        return cursor.forceX();
    }

    /** The y of the whole force on B, in mass x length / s^2. */
    public double forceY() {
        return cursor.forceY();
    }
}
