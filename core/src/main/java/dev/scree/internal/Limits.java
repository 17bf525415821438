package dev.scree.internal;

/** The most that Scree takes. Each is far above what a scene needs, and keeps bad input from hanging or swamping it. */
public final class Limits {
    public static final long FILE_BYTES = 2_000_000_000L;

    /** Of lists, objects or elements in a file. */
    public static final int NESTING = 100;

    /** In a world, a scene or a fill. */
    public static final int BODIES = 4_000_000;

    /** Of a body, or of all that a Tiled map makes. */
    public static final int PARTS = 250_000;

    /** Of a shape. Checking an outline takes time in the square of this. */
    public static final int CORNERS = 10_000;

    /** Of a body. */
    public static final int PROPERTIES = 1000;

    /** In grains a second. */
    public static final double EMITTER_RATE = 1e6;

    /** Bounds on a part's perimeter and on a body's mass, within which the contacts' single precision holds. */
    public static final double SHORTEST = 1e-9, LONGEST = 1e9, LIGHTEST = 1e-20, HEAVIEST = 1e20;

    private Limits() {}
}
