package dev.scree.internal.solve;

/** What the loops over one list of springs work on. Each thread has its own, whose arrays so stay in its cache from block to block. */
final class ForceScratch {
    private static final ThreadLocal<ForceScratch> OWN = ThreadLocal.withInitial(ForceScratch::new);
    private static final Springs NO_SPRINGS = new Springs(false, false);
    private static final float[] NONE = {};

    Springs springs = NO_SPRINGS;
    float[] motion = NONE;
    /** Where the forces on A and on B are added. */
    float[] force = NONE, reaction = NONE;
    /** The block's stretch of {@link #force}. */
    int from, to;

    float step;
    /** The share of its force that a spring loses under a lasting overlap. */
    float lostShare;
    /** The friction spring, as a share of the modulus. */
    float shearShare;

    /** A value for each point, handed from loop to loop. */
    float[] approach = NONE, slip = NONE, dashpotForce = NONE, normalForce = NONE, frictionForce = NONE;
    /** For the vector kernel: how far A has moved against B, and how far each has turned. */
    float[] shiftX = NONE, shiftY = NONE, turnA = NONE, turnB = NONE;
    /** For the vector kernel: the force on B, minus the torque on A, and the torque on B. */
    float[] forceX = NONE, forceY = NONE, torqueA = NONE, torqueB = NONE;
    /** For the vector kernel: the sums of the block's bodies. */
    float[] sums = NONE;

    private ForceScratch() {}

    /** The calling thread's, set to a list of springs. */
    static ForceScratch on(Springs springs) {
        ForceScratch work = OWN.get();
        if (work.approach.length < springs.bodyA.length) {
            work.allocate(2 * springs.bodyA.length);
        }
        work.springs = springs;
        return work;
    }

    void run(ForceKernel.Loop[] loops) {
        for (ForceKernel.Loop loop : loops) {
            loop.run(this);
        }
    }

    /** Lets go of the world, which the thread may outlive. */
    void release() {
        springs = NO_SPRINGS;
        motion = NONE;
        force = NONE;
        reaction = NONE;
    }

    /** Each quantity takes the array of the one that it is made from, so that all fit into the first cache. */
    private void allocate(int length) {
        shiftX = approach = dashpotForce = normalForce = forceX = new float[length];
        shiftY = slip = frictionForce = forceY = new float[length];
        turnA = torqueA = new float[length];
        turnB = torqueB = new float[length];
    }
}
