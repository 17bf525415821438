package dev.scree;

/** The kinds of joint. Limits and a spring act on what a joint leaves free. */
public enum JointType {
    /** A hinge. The angle is free. */
    REVOLUTE,
    /** A slider along an axis. The translation is free. */
    PRISMATIC,
    /** A rod between two anchors. With a spring or limits, the length is free. */
    DISTANCE,
    /** Glue. With a spring, it bends. */
    WELD,
    /** A hinge on a slider. The spring and the limits act on the translation, and the motor on the angle. */
    WHEEL,
    /** A spring of limited force that drags a point of a body to a target. */
    MOUSE
}
