package dev.scree.internal.law;

import dev.scree.internal.store.ContactPoints;

/**
 * What the loops over one list of points work on. Each thread has its own, whose arrays so stay in its cache from block to
 * block.
 */
final class ForceScratch {
    private static final ThreadLocal<ForceScratch> OWN = ThreadLocal.withInitial(ForceScratch::new);
    private static final ContactPoints NO_POINTS = new ContactPoints(false, false);
    private static final float[] NONE = {};

    ContactPoints points = NO_POINTS;
    float[] motion = NONE;

    /** Where the forces on A and on B are added. */
    float[] force = NONE;

    float[] reaction = NONE;

    /** The block's stretch of {@link #force}. */
    int from;

    int to;

    /** The substep, and the share of its force that a spring loses under a lasting overlap. */
    float step;

    float relaxedShare;

    /** The friction springs are this share of these. */
    float shearShare;

    float[] moduli = NONE;

    /** A value for each point, handed from loop to loop. */
    float[] normal = NONE;

    float[] tangent = NONE;
    float[] turnA = NONE;
    float[] turnB = NONE;

    /** For the vector kernel's sums. */
    float[] sums = NONE;

    private ForceScratch() {}

    /** The calling thread's, with arrays at least as long as the points'. */
    static ForceScratch on(ContactPoints points) {
        ForceScratch work = OWN.get();
        if (work.normal.length < points.owner.length) {
            int capacity = 2 * points.owner.length;
            work.normal = new float[capacity];
            work.tangent = new float[capacity];
            work.turnA = new float[capacity];
            work.turnB = new float[capacity];
        }
        return work;
    }

    /** Lets go of the world, which the thread may outlive. */
    void release() {
        points = NO_POINTS;
        moduli = NONE;
        motion = NONE;
        force = NONE;
        reaction = NONE;
    }
}
