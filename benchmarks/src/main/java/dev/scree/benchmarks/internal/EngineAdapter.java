package dev.scree.benchmarks.internal;

/** An engine with a scene loaded. */
interface EngineAdapter extends AutoCloseable {
    /** Where a body's origin is, and how fast the body moves. */
    record State(double x, double y, double angle, double speed) {}

    /** Advances by 1/60 s. */
    void step();

    /** The state of the body at an index of the scene. */
    State state(int body);

    /** What else is worth saying about the frames so far; may be empty. */
    String detail();

    @Override
    void close();
}
