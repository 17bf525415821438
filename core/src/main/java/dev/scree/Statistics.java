package dev.scree;

import dev.scree.internal.step.StageClock;

/** A live view of what a world's last frame held and cost. */
public final class Statistics {
    private final PhysicsWorld world;

    Statistics(PhysicsWorld world) {
        this.world = world;
    }

    /** The number of dynamic bodies, awake or asleep. */
    public int dynamicBodies() {
        return world.registry.dynamicBodies;
    }

    /** The number of bodies that sleep. Takes a pass over the bodies. */
    public int sleepingBodies() {
        int count = world.pages.grains();
        for (int slot = 0; slot < world.state.bodies.count(); slot++) {
            count += world.state.bodies.isAsleep(slot) ? 1 : 0;
        }
        return count;
    }

    /** The number of points at which bodies touch. Takes a pass over the contacts, except those of grains that have long been asleep. */
    public int contacts() {
        return world.simulation.overlaps().touching();
    }

    /**
     * The overlap that 99 in 100 contacts stay under, as a share of the smaller body's size (4 area / perimeter). Takes
     * a pass over the contacts, except those of grains that have long been asleep.
     */
    public double overlap() {
        return world.simulation.overlaps().percentile99();
    }

    /**
     * The most substeps that any cluster of bodies took as a whole. The few contacts that take shorter substeps within those do not count;
     * {@link Body#substeps} includes them.
     */
    public int substeps() {
        return world.simulation.step.substeps();
    }

    /** Whether some contact was at the end of its strength, so that it gives way and its overlap grows. */
    public boolean isStiffnessCapped() {
        return world.simulation.step.isOverloaded();
    }

    /** Under {@link ContactModel#SHELL_NEWTON}, the share of all batches so far that fell back to brute force. */
    public double fallbackShare() {
        return world.simulation.fallbackShare();
    }

    /** The number of threads that step the world, the caller's included. */
    public int threads() {
        return world.state.workers.count();
    }

    /** The wall-clock time of the whole frame, emitters and sinks included, in milliseconds. */
    public double millis() {
        return world.runner.frameNanos / 1e6;
    }

    /** The wall-clock time of one stage over all substeps, in milliseconds. */
    public double millis(Stage stage) {
        int index =
                switch (stage) {
                    case PREDICT -> StageClock.PREDICT;
                    case BROAD_PHASE -> StageClock.BROAD_PHASE;
                    case NARROW_PHASE -> StageClock.NARROW_PHASE;
                    case FORCES -> StageClock.FORCES;
                    case CORRECT -> StageClock.CORRECT;
                };
        return world.simulation.step.clock().nanos(index) / 1e6;
    }
}
