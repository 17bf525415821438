package dev.scree;

import dev.scree.internal.Tuning;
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

    /** The most substeps that any cluster of bodies took. */
    public int substeps() {
        return world.simulation.step.counts.substeps;
    }

    /** The most searches for contacts that any cluster took. In real time, a calm one takes one. */
    public int searches() {
        return world.simulation.step.counts.searches;
    }

    /** The number of impacts that were too fast for a spring, and were resolved by impulses. */
    public int impacts() {
        return world.simulation.step.counts.impacts;
    }

    /** The most bodies of any cluster that moved with more than their own inertia, because their contacts were too stiff for its substep. */
    public int scaledBodies() {
        return world.simulation.step.counts.scaled;
    }

    /** How often a body was slowed, because its cluster's budget could not follow it. */
    public int slowedBodies() {
        return world.simulation.step.counts.slowed;
    }

    /**
     * The work that the default method has counted, as the number of bodies whose budget it would use up. A calm grain takes about a
     * tenth of its own. Unlike {@link #millis}, it is the same on every machine.
     */
    public double work() {
        return world.simulation.step.counts.work / Tuning.BUDGET;
    }

    /**
     * Whether quality had to give way: some contact was at the end of its strength, or a cluster of bodies asked for more work than its budget
     * allows. Contacts are then softer or duller, and the fastest bodies are slowed.
     */
    public boolean isStiffnessCapped() {
        return world.simulation.step.counts.overloaded;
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
