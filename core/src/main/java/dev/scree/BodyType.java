package dev.scree;

/** How a body moves. */
public enum BodyType {
    /** Never moves by itself. */
    STATIC,
    /** Moves at the velocity that it is given, whatever is in the way, and turns about its origin. */
    KINEMATIC,
    /** Moves under gravity and contact forces. */
    DYNAMIC
}
