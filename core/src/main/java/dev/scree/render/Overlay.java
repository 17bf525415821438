package dev.scree.render;

/** What a {@link WorldRenderer} can show on top of the bodies. */
public enum Overlay {
    /** Dims the grains, and draws the contacts that carry the most load. */
    FORCE_CHAINS,
    /** Each joint's anchors, and a line between them. */
    JOINTS,
    /** The outlines of sensors and sinks. */
    SENSORS,
    /** The outlines of all solid parts, also under sprites. */
    OUTLINES,
    /** Each body's bounding box. */
    BOUNDS,
    /** Each contact point and its normal. */
    CONTACTS,
    /** A line for a tenth of a second of each body's motion. */
    VELOCITIES,
    /** Dims the bodies that sleep. */
    SLEEP
}
