package dev.scree.internal.step;

import dev.scree.internal.StateStream;

/** What the step has done in a frame. */
public final class FrameCounts {
    /** The most that any cluster took. */
    public int substeps;

    public int searches;

    /** The impacts that were resolved by impulses. */
    public int impacts;

    /** How often a body was slowed, or stopped short. */
    public int slowed;

    /** The most bodies that had more than their own inertia at once in any cluster. */
    public int scaled;

    /** In the unit of the {@link Budget}. */
    public double work;

    /** Whether a contact was at the end of its strength, or a cluster asked for more than its budget. */
    public boolean overloaded;

    void clear() {
        substeps = 0;
        searches = 0;
        impacts = 0;
        slowed = 0;
        scaled = 0;
        work = 0;
        overloaded = false;
    }

    void transfer(StateStream stream) {
        substeps = stream.value(substeps);
        searches = stream.value(searches);
        impacts = stream.value(impacts);
        slowed = stream.value(slowed);
        scaled = stream.value(scaled);
        work = stream.value(work);
        overloaded = stream.value(overloaded);
    }
}
