package dev.scree.internal.schedule;

import static dev.scree.internal.store.Bodies.RADIUS;
import static dev.scree.internal.store.Bodies.REACH;
import static dev.scree.internal.store.Bodies.SIZE;
import static dev.scree.internal.store.Bodies.STILLNESS;
import static dev.scree.internal.store.Bodies.WAKE_FORCE;

import dev.scree.internal.Tuning;
import dev.scree.internal.law.Hardening;
import dev.scree.internal.partition.Block;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.BodyRecord;

/**
 * Puts still bodies to sleep one by one, not by islands: a pile is one island, and one falling grain would wake it all.
 *
 * <p>A sleeper stands still as if static, and remembers the force that its contacts gave it. It wakes when that force
 * changes by more than friction could hold at its depth. A push fades with distance while the depth grows, so it wakes a
 * neighbourhood. The loss of a support is a whole force, and is passed upwards from substep to substep.
 */
public final class Sleep {
    public boolean allowed;

    private final Bodies bodies;
    private final Hardening hardening;

    public Sleep(Bodies bodies, Hardening hardening) {
        this.bodies = bodies;
        this.hardening = hardening;
    }

    /** Wakes the sleepers whose force has changed. Called in every substep. */
    public void wakeOnForceChange(Block block) {
        if (!allowed || !block.hasSleepers) {
            return;
        }
        float[] force = bodies.force;
        double[] rest = bodies.rest;
        for (int at = 3 * block.from(), end = 3 * block.to(); at < end; at += 3) {
            double wakeForce = bodies.sleep[at + WAKE_FORCE];
            if (wakeForce > 0) {
                double change = Math.abs(force[at] - rest[at]) + Math.abs(force[at + 1] - rest[at + 1]);
                if (change > wakeForce || Math.abs(force[at + 2] - rest[at + 2]) > wakeForce * radius(at)) {
                    bodies.wake(at / 3);
                    block.mobile = true;
                }
            }
        }
    }

    /** Adds a frame to the stillness of each awake body. */
    public void time(Block block) {
        double[] position = bodies.derivatives[0];
        double[] rest = bodies.rest;
        for (int at = 3 * block.from(), end = 3 * block.to(); at < end; at += 3) {
            if (bodies.awakeInverseMass[at] > 0) {
                double moved = Math.abs(position[at] - rest[at])
                        + Math.abs(position[at + 1] - rest[at + 1])
                        + Math.abs(position[at + 2] - rest[at + 2]) * radius(at);
                if (moved >= Tuning.STILL * bodies.extent[at + SIZE]) {
                    System.arraycopy(position, at, rest, at, 3);
                    bodies.sleep[at + STILLNESS] = 0;
                    bodies.sleep[at + Bodies.STILL_TIME] = 0;
                } else {
                    double patience = Tuning.PATIENCE * hardening.relaxationTime(bodies.extent[at + SIZE]);
                    double stillness =
                            bodies.sleep[at + STILLNESS] + Tuning.FRAME / Math.max(patience, turningTime(at));
                    bodies.sleep[at + Bodies.STILL_TIME] += Tuning.FRAME;
                    bodies.sleep[at + STILLNESS] = stillness > 1 && isCoasting(at) ? 1 : stillness;
                }
            }
        }
    }

    /** Whether a body still has the mean velocity of its wait. However slow it is, nothing is stopping it then. */
    private boolean isCoasting(int at) {
        double along = 0;
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double lever = axis == 2 ? radius(at) : 1;
            double mean = lever
                    * (bodies.derivatives[0][at + axis] - bodies.rest[at + axis])
                    / bodies.sleep[at + Bodies.STILL_TIME];
            along += mean * lever * bodies.derivatives[1][at + axis];
            squared += mean * mean;
        }
        double noise = Tuning.SPEED_NOISE * bodies.extent[at + SIZE];
        return squared > noise * noise && Math.abs(along - squared) < Tuning.COASTING * squared;
    }

    /**
     * The longest that a body seems still as it turns round under a force that would wake it: out by the still distance, and
     * back by twice that. A shorter wait could freeze a large body at the top of a bounce or a swing.
     */
    private double turningTime(int at) {
        double least = Tuning.WAKE_WEIGHT * externalAcceleration(at);
        return least > 0 ? (1 + Math.sqrt(2)) * Math.sqrt(2 * Tuning.STILL * bodies.extent[at + SIZE] / least) : 0;
    }

    /** Puts the bodies to sleep that have been still for long enough, and notes what the block then holds. */
    public void settle(Block block) {
        boolean summed = false;
        block.mobile = false;
        block.hasSleepers = false;
        for (int slot = block.from(); slot < block.to(); slot++) {
            if (bodies.awakeInverseMass[3 * slot] > 0 && bodies.sleep[3 * slot + STILLNESS] > 1) {
                if (!summed) {
                    block.sumLoads(bodies.scratch);
                    summed = true;
                }
                putToSleep(slot);
            }
            block.mobile |= bodies.isMobile(slot);
            block.hasSleepers |= bodies.isAsleep(slot);
        }
    }

    /**
     * Puts a body to sleep that was saved asleep. Its acceleration must be up to date, and its loads summed. One that has lost a
     * support since it fell asleep remembers the force that would hold it, and so wakes in the first substep.
     */
    public void resume(int slot) {
        int at = 3 * slot;
        double mass = bodies.records[slot].mass;
        double excessX = mass * bodies.derivatives[2][at];
        double excessY = mass * bodies.derivatives[2][at + 1];
        double weight = mass * externalAcceleration(at);
        putToSleep(slot);
        if (bodies.isAsleep(slot)
                && Math.abs(excessX) + Math.abs(excessY)
                        > 2 * bodies.sleep[at + WAKE_FORCE] + Tuning.WAKE_FRICTION * weight) {
            bodies.rest[at] -= excessX;
            bodies.rest[at + 1] -= excessY;
        }
    }

    private void putToSleep(int slot) {
        BodyRecord body = bodies.records[slot];
        int at = 3 * slot;
        if (!body.canSleep) {
            bodies.sleep[at + STILLNESS] = 0;
            return;
        }
        double weight = body.mass * externalAcceleration(at);
        double load = bodies.scratch[at];
        double friction = load > 0 ? Math.min(bodies.scratch[at + 1] / load, 0.5) : 0;
        double wakeForce =
                Tuning.WAKE_WEIGHT * weight + Tuning.WAKE_FRICTION * friction * Math.max(0, load - 1.5 * weight);
        bodies.sleep[at + WAKE_FORCE] = Math.max(wakeForce, Double.MIN_NORMAL);
        for (int i = at; i < at + 3; i++) {
            bodies.rest[i] = bodies.force[i];
            bodies.previous[i] = bodies.derivatives[0][i];
        }
        bodies.freeze(slot);
        bodies.updatePose(slot);
    }

    private double externalAcceleration(int at) {
        return Math.sqrt(bodies.externalAcceleration[at] * bodies.externalAcceleration[at]
                + bodies.externalAcceleration[at + 1] * bodies.externalAcceleration[at + 1]);
    }

    private double radius(int at) {
        return bodies.extent[at + REACH] + bodies.extent[at + RADIUS];
    }
}
