package dev.scree.internal.step;

import dev.scree.internal.MaterialProperty;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.SleepStates;
import dev.scree.internal.contact.ContactForces;
import dev.scree.internal.contact.ContactLoads;
import dev.scree.internal.contact.Hardening;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.Block;
import java.util.Arrays;

/**
 * Puts still bodies to sleep one by one, not by islands: a pile is one island, and one falling grain would wake it all.
 *
 * <p>A sleeper stands still as if static, and remembers the force that its contacts gave it. It wakes at once when that force changes by about
 * as much as its friction could hold, so the sound of an impact does not wake it. A smaller change wakes it if it lasts, so that a new weight is
 * passed down. The loss of a support is a whole force, and is passed upwards from substep to substep.
 */
public final class Sleep {
    public boolean allowed;

    private final Bodies bodies;
    private final SleepStates states;
    private final Hardening hardening;
    private final double[] pairForce = new double[4];

    Sleep(Bodies bodies, Hardening hardening) {
        this.bodies = bodies;
        this.hardening = hardening;
        states = bodies.sleep;
    }

    /**
     * Puts a body to sleep that was saved asleep. Its acceleration must be up to date. One that has lost a
     * support since it fell asleep remembers the force that would hold it, and so wakes in the first substep.
     */
    public void resume(int slot, ContactLoads loads, double pagedForceX, double pagedForceY) {
        double mass = bodies.record(slot).mass;
        double excessX = mass * bodies.acceleration(slot, 0) + pagedForceX;
        double excessY = mass * bodies.acceleration(slot, 1) + pagedForceY;
        putToSleep(slot, loads.load(slot), loads.grip(slot));
        if (Math.abs(excessX) + Math.abs(excessY) > states.wakeForce(slot) + Tuning.RESUMED_WEIGHT * weight(slot)) {
            states.expect(slot, 0, -excessX);
            states.expect(slot, 1, -excessY);
        }
    }

    /** Puts a grain to sleep whose contacts are yet to come, and will press it with so much force in all. */
    public void resumeUnloaded(int slot, double load) {
        putToSleep(slot, load, load * bodies.record(slot).fixtures[0].surface.get(MaterialProperty.FRICTION));
    }

    /** Adds the force of a pair that comes ({@code sign} 1) or goes (-1) to that of its bodies, so that it wakes no sleeper. */
    public void expect(Pairs pairs, int pair, int sign) {
        Arrays.fill(pairForce, 0);
        ContactForces.addSpringForces(pairs, pair, pairForce);
        for (int side = 0; side < 2; side++) {
            int slot = side == 0 ? pairs.slotA(pair) : pairs.slotB(pair);
            for (int axis = 0; axis < 3; axis++) {
                double force = sign * ContactForces.on(side == 1, axis, pairForce);
                bodies.addForce(slot, axis, force);
                states.expect(slot, axis, force);
            }
        }
    }

    /** Wakes the sleepers whose force has changed, and returns whether there are any. Called in every substep. */
    boolean wakeOnForceChange(Block block) {
        if (!allowed || !block.hasSleepers) {
            return false;
        }
        boolean any = false;
        for (int slot = block.from(), end = block.to(); slot < end; slot++) {
            if (bodies.isAsleep(slot) && forceChange(slot) > states.wakeForce(slot) && !bodies.isBesidePage(slot)) {
                bodies.wake(slot);
                block.mobile = true;
                any = true;
            }
        }
        return any;
    }

    /** Adds a frame to the stillness of each awake body. */
    void time(Block block) {
        for (int slot = block.from(), end = block.to(); slot < end; slot++) {
            if (!bodies.isAwake(slot)) {
                continue;
            }
            double moved = Math.abs(drift(slot, 0))
                    + Math.abs(drift(slot, 1))
                    + Math.abs(drift(slot, 2)) * bodies.radius(slot);
            if (moved >= Tuning.STILL * bodies.size(slot)) {
                bodies.restartStillness(slot);
            } else {
                double patience = Tuning.PATIENCE * hardening.relaxationTime(bodies.size(slot));
                double stillness = states.stillness(slot) + Tuning.FRAME / Math.max(patience, turningTime(slot));
                states.addStillTime(slot, Tuning.FRAME);
                states.setStillness(slot, stillness > 1 && isCoasting(slot) ? 1 : stillness);
            }
        }
    }

    /** Puts the bodies to sleep that have been still for long enough, reviews the sleepers, and notes what the block then holds. */
    void settle(Block block) {
        ContactLoads loads = null;
        block.mobile = false;
        block.hasSleepers = false;
        for (int slot = block.from(); slot < block.to(); slot++) {
            boolean tired = bodies.isAwake(slot) && states.stillness(slot) > 1;
            if (tired || (bodies.isAsleep(slot) && forceChange(slot) > Tuning.WAKE_WEIGHT * states.weight(slot))) {
                loads = loads == null ? ContactLoads.of(block.pairs, block.inbox) : loads;
                if (tired) {
                    putToSleep(slot, loads.load(slot), loads.grip(slot));
                } else {
                    block.mobile |= review(slot, loads.load(slot), loads.grip(slot));
                }
            } else if (bodies.isAsleep(slot)) {
                states.setStrainTime(slot, 0);
            }
            block.mobile |= bodies.isMobile(slot);
            block.hasSleepers |= bodies.isAsleep(slot);
        }
        if (!block.mobile) {
            block.pairs.trim();
        }
    }

    private double drift(int slot, int axis) {
        return bodies.position(slot, axis) - states.stillAt(slot, axis);
    }

    /** Whether a body still has the mean velocity of its wait. However slow it is, nothing is stopping it then. */
    private boolean isCoasting(int slot) {
        double along = 0;
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double lever = axis == 2 ? bodies.radius(slot) : 1;
            double mean = lever * drift(slot, axis) / states.stillTime(slot);
            along += mean * lever * bodies.velocity(slot, axis);
            squared += mean * mean;
        }
        double noise = Tuning.SPEED_NOISE * bodies.size(slot);
        return squared > noise * noise && Math.abs(along - squared) < Tuning.COASTING * squared;
    }

    /**
     * The longest that a body seems still as it turns round under a force that would wake it: out by the still distance, and
     * back by twice that. A shorter wait could freeze a large body at the top of a bounce or a swing.
     */
    private double turningTime(int slot) {
        double pull = length(bodies.externalAcceleration(slot, 0), bodies.externalAcceleration(slot, 1));
        // Buoyancy cancels the acceleration of a body that floats, but not its weight.
        double least = Tuning.WAKE_WEIGHT * Math.max(pull, weight(slot) * bodies.inverseMass(slot));
        return least > 0 ? (1 + Math.sqrt(2)) * Math.sqrt(2 * Tuning.STILL * bodies.size(slot) / least) : 0;
    }

    /**
     * Judges a sleeper whose force has changed by the contacts that it has now. A small change wakes it only if it lasts, so that weight is
     * passed down but sound is not. Returns whether it must be looked at again.
     */
    private boolean review(int slot, double load, double grip) {
        double change = forceChange(slot);
        double weight = states.weight(slot);
        boolean strained = change > bearable(load, grip, weight, Tuning.LASTING_FRICTION, Tuning.LASTING_FREE_LOAD);
        states.setStrainTime(slot, strained ? states.strainTime(slot) + Tuning.FRAME : 0);
        boolean overcome = change > bearable(load, grip, weight, Tuning.WAKE_FRICTION, Tuning.FREE_LOAD)
                || states.strainTime(slot) > Tuning.LASTING * hardening.relaxationTime(bodies.size(slot));
        if (overcome && !bodies.isBesidePage(slot)) {
            bodies.wake(slot);
        }
        return strained;
    }

    /** The change of force that a body bears, by a share of the friction of its contacts, less that of so many times its weight. */
    private static double bearable(double load, double grip, double weight, double share, double freeLoad) {
        double friction = load > 0 ? Math.min(grip / load, 0.5) : 0;
        return Math.max(
                Tuning.WAKE_WEIGHT * weight + share * friction * Math.max(0, load - freeLoad * weight),
                Double.MIN_NORMAL);
    }

    private double forceChange(int slot) {
        double push = Math.abs(forceChange(slot, 0)) + Math.abs(forceChange(slot, 1));
        double twist = Math.abs(forceChange(slot, 2)) / bodies.radius(slot);
        return push > twist ? push : twist;
    }

    private double forceChange(int slot, int axis) {
        return bodies.force(slot, axis) - states.expectedForce(slot, axis);
    }

    private void putToSleep(int slot, double load, double grip) {
        if (bodies.record(slot).canSleep) {
            bodies.putToSleep(
                    slot, bearable(load, grip, weight(slot), Tuning.WAKE_FRICTION, Tuning.FREE_LOAD), weight(slot));
        } else {
            states.setStillness(slot, 0);
        }
    }

    private double weight(int slot) {
        BodyRecord body = bodies.record(slot);
        return body.mass * Math.abs(body.dynamics.gravityScale) * length(bodies.gravityX(), bodies.gravityY());
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
