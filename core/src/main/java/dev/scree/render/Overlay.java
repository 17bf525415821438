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
    SLEEP,

    /** The principal axes of the stress, as crosses. This and the following ones measure the world anew for each picture. */
    STRESS,

    /** The major axis's angle from the vertical along some layers. A curve above its rule leans to the left. */
    STRESS_TILT,

    /** Lines of equal vertical stress. */
    ISOBARS,

    /** Bars for the pressure along each wall. */
    WALL_PRESSURE,

    /** The lines that give the angle of repose. */
    SLOPES,

    /** A polar plot of the contact forces, on a plate. */
    FORCE_DIRECTIONS,

    /** A histogram of the grains' diameters, on a plate. */
    GRAIN_SIZES,
    /** Colours each dynamic body by its {@link dev.scree.Body#substeps}: blue for 8 a frame or fewer, yellow for 200 or more. */
    RATES
}
