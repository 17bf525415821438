package dev.scree;

import dev.scree.internal.pipeline.ContactCursor;

/** A point at which two bodies touch. It is valid only inside {@link PhysicsWorld#forEachContact}. */
public final class Contact {
    final ContactCursor cursor;

    Contact(ContactCursor cursor) {
        this.cursor = cursor;
    }

    /** Always dynamic. */
    public Body bodyA() {
        return Body.of(cursor.bodyA());
    }

    public Body bodyB() {
        return Body.of(cursor.bodyB());
    }

    public double x() {
        return cursor.x();
    }

    public double y() {
        return cursor.y();
    }

    /** The x of the unit normal, which points from A to B. */
    public double normalX() {
        return cursor.normalX();
    }

    public double normalY() {
        return cursor.normalY();
    }

    /** How deep the bodies are in each other: a length. */
    public double overlap() {
        return cursor.overlap();
    }

    /** The force of the spring that pushes B along the normal. The dashpot is not counted. */
    public double normalForce() {
        return cursor.normalForce();
    }

    /** The force of the friction spring on B, along the normal turned a quarter counter-clockwise. */
    public double frictionForce() {
        return cursor.frictionForce();
    }

    /** The x of the whole force on B: both springs, less the pull of cohesion. */
    public double forceX() {
        return cursor.forceX();
    }

    public double forceY() {
        return cursor.forceY();
    }
}
