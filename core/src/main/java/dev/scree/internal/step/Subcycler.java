package dev.scree.internal.step;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.collision.query.SpatialQueries;
import dev.scree.internal.contact.ContactForces;
import dev.scree.internal.contact.ContactPhysics;
import dev.scree.internal.contact.ContactRecorder;
import dev.scree.internal.contact.Hardening;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.Blocks;

/**
 * Steps the few pairs that are too stiff or too fast for their cluster's substep, within that substep.
 *
 * <p>Each pair has its own clock. It holds its force between its ticks, and at each tick it corrects both bodies' velocities by half
 * the change of the force times the time since the last one. That is Gear's order 2 for each pair by itself. The cluster's
 * other forces are held for its substep in the same way. So momentum is exact, and bodies at rest feel no change at all.
 *
 * <p>A pair that touches ticks 1, 2, 4, 8 or more times in a substep. One that is apart skips to the first moment at which it could
 * touch. A body that is thrown off its path looks for new neighbours, whose pairs are then subcycled too.
 */
final class Subcycler {
    /** A substep is so many units of the clock. */
    private static final long SUBSTEP = 1 << 20;

    final ContactRecorder recorder;
    final HeldForces held;

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Blocks blocks;
    private final SpatialQueries queries;
    private final Hardening hardening;
    private final SubcycledSet set;
    private final PairStepper stepper;
    private final TickQueue queue = new TickQueue();
    private final Array<SubcycledBody> strays = new Array<>();
    private final IntArray found = new IntArray();
    private final double[] position = new double[3];

    /** The unit of the clock in seconds, and the length of the run. */
    private double unit;

    private double runTime;

    /** The end of the present substep, and the shortest time between ticks. */
    private long end;

    private long shortest;

    private boolean spread;

    Subcycler(WorldState state) {
        bodies = state.bodies;
        fixtures = state.fixtures;
        blocks = state.blocks;
        queries = state.queries;
        ContactPhysics physics = state.physics;
        Pairs copies = physics.newPairs();
        hardening = physics.hardening;
        recorder = new ContactRecorder(bodies);
        set = new SubcycledSet(bodies, fixtures, blocks, copies);
        held = set.held;
        stepper = new PairStepper(bodies, copies, new RealtimeNarrowPhase(physics), physics, recorder);
    }

    /** Begins a run of so many substeps, with the pairs whose forces were held. */
    void begin(double step, int steps) {
        unit = step / SUBSTEP;
        runTime = step * steps;
        end = 0;
        shortest = Long.highestOneBit((long) Math.max(1, Math.min(SUBSTEP, Tuning.SHORTEST_SUBCYCLE / unit)));
        for (int entry = held.count() - 1; entry >= 0; entry--) {
            int a = held.fixtures.get(2 * entry);
            if (blocks.active.holds(fixtures.slot[a])) {
                SubcycledPair pair = set.pairs.get(set.add(a, held.fixtures.get(2 * entry + 1)));
                System.arraycopy(held.forces, 4 * entry, pair.force, 0, 4);
                held.remove(entry);
                enrol(set.pairs.size - 1, 0);
            }
        }
    }

    /** Before the first substep of a run: has some of a block's pairs subcycled. */
    void addAll(Pairs pairs, IntArray chosen) {
        for (int i = 0; i < chosen.size; i++) {
            int a = pairs.fixtureA(chosen.items[i]);
            int b = pairs.fixtureB(chosen.items[i]);
            if (set.find(a, b) < 0) {
                enrol(set.add(a, b), 0);
            }
        }
    }

    boolean isEmpty() {
        return set.pairs.isEmpty();
    }

    /**
     * Takes the pairs through a substep that has just been predicted. Afterwards their forces are not in the bodies'
     * accelerations, so the cluster's corrector and its joints see only the other forces.
     */
    void step() {
        if (isEmpty()) {
            return;
        }
        long start = end;
        end += SUBSTEP;
        for (int i = 0; i < set.pairs.size && start > 0; i++) {
            push(set.pairs.get(i), set.pairs.get(i).force, 0, SUBSTEP * unit);
        }
        for (int i = 0, count = set.members.size; i < count; i++) {
            SubcycledBody body = set.members.get(i);
            if (body.strayed || body.deviation(SUBSTEP * unit) > body.tolerance) {
                lookAround(body, start, body.baseTolerance);
            }
        }
        while (queue.nextTime() <= end) {
            long time = queue.nextTime();
            int number = queue.poll();
            if (set.pairs.get(number).next == time) {
                tick(number, time);
            }
        }
        for (int i = 0; i < set.pairs.size; i++) {
            apply(set.pairs.get(i), -1, false);
        }
    }

    /** Whether a body has got near a block that is not active, since the last call. The run must then end. */
    boolean hasSpread() {
        boolean result = spread;
        spread = false;
        return result;
    }

    /** Ends the run. The pairs' forces are in the bodies' accelerations and forces again. */
    void finish(float bulkRate, long frame) {
        for (int i = 0; i < set.pairs.size; i++) {
            apply(set.pairs.get(i), 1, true);
            remember(set.pairs.get(i), set.pairs.get(i).force, -1);
        }
        set.release(bulkRate, frame);
        strays.clear();
        queue.clear();
    }

    /** Starts the clock of a pair that has just been added. Its points are as of the start of the substep. */
    private void enrol(int number, long time) {
        SubcycledPair pair = set.pairs.get(number);
        boolean predicted = end > 0;
        for (int i = 0; i < 6; i++) {
            int slot = (i < 3 ? pair.a : pair.b).slot;
            pair.position[i] = bodies.position(slot, i % 3)
                    - (predicted && blocks.active.holds(slot) ? bodies.motion(slot, i % 3) : 0);
        }
        pair.last = predicted ? end - SUBSTEP : 0;
        pair.room = -1;
        pair.step = 0;
        pair.watched = false;

        double size = fixtures.size[set.copies.fixtureA(number)];
        double tolerance = Tuning.STRAY * hardening.impactDepth(set.copies.restitution(number)) * size / runTime;
        tighten(pair.a, tolerance);
        tighten(pair.b, tolerance);
        remember(pair, pair.force, 1);
        schedule(number, time);
    }

    private static void tighten(SubcycledBody body, double tolerance) {
        if (body.isDynamic() && tolerance < body.baseTolerance) {
            body.tolerance = body.strayed ? body.tolerance : tolerance;
            body.baseTolerance = tolerance;
        }
    }

    private void schedule(int number, long time) {
        set.pairs.get(number).next = time;
        queue.add(time, number);
    }

    private void tick(int number, long time) {
        SubcycledPair pair = set.pairs.get(number);
        if (!bodies.isMobile(pair.a.slot) && !bodies.isMobile(pair.b.slot) && pair.step > 0) {
            pair.last = time;
            schedule(number, time - time % SUBSTEP + SUBSTEP);
            return;
        }
        double ahead = (end - time) * unit;

        double allowed = stepper.advance(number, pair, ahead, SUBSTEP * unit);
        long step = Math.max(shortest, Long.highestOneBit((long) Math.min(SUBSTEP, 1.0001 * allowed / unit)));
        if (time > pair.last) {
            stepper.evaluate(
                    number, pair, (float) ((time - pair.last) * unit), (float) (step * unit), step != pair.step);
            pair.step = step;
            wake(pair, pair.a, time);
            wake(pair, pair.b, time);
            remember(pair, stepper.change, 1);
            push(pair, stepper.change, Math.min(time - pair.last, 2 * step) * unit / 2, ahead);
            pushOnce(pair, stepper.crossing, (time - pair.last) * unit, ahead);
            pair.last = time;
        }
        if (allowed < Double.POSITIVE_INFINITY) {
            pair.a.fastestRate = Math.max(pair.a.fastestRate, 1 / (step * unit));
            pair.b.fastestRate = Math.max(pair.b.fastestRate, 1 / (step * unit));
            schedule(number, time - time % step + step);
        } else {
            long skip = (long) Math.min(Scheduler.LONGEST_RUN * SUBSTEP, stepper.timeToImpact(number, pair) / unit);
            schedule(number, time + Math.max(shortest, skip));
        }
        watch(pair.a, time, ahead);
        watch(pair.b, time, ahead);
    }

    /** Wakes a sleeper whose pair has just changed its force by more than it bears. Its other forces are in balance. */
    private void wake(SubcycledPair pair, SubcycledBody body, long time) {
        double bearable = bodies.sleep.wakeForce(body.slot);
        if (bearable > 0
                && Math.abs(stepper.change[0]) + Math.abs(stepper.change[1]) > bearable
                && !bodies.isBesidePage(body.slot)) {
            bodies.wake(body.slot);
            blocks.holding(body.slot).mobile = true;
            spread |= !blocks.active.isDisturbed(body.slot);
            blocks.active.disturb(body.slot);
            for (int i = 0; i < body.pairs.size; i++) {
                if (set.pairs.get(body.pairs.items[i]) != pair) {
                    schedule(body.pairs.items[i], time);
                }
            }
        }
    }

    private void watch(SubcycledBody body, long time, double ahead) {
        double deviation = body.deviation(ahead);
        if (deviation > body.tolerance && body.isDynamic() && time < end) {
            // It may well go on as it has begun.
            lookAround(body, time, body.tolerance + 2 * deviation);
        }
    }

    /** Takes a body's present velocity as the expected one, and subcycles all pairs that it could now reach within the substep. */
    private void lookAround(SubcycledBody body, long time, double tolerance) {
        double ahead = (end - time) * unit;
        body.locate(ahead, position, body.expected, 0);

        body.tolerance = tolerance;
        for (int i = 0; i < body.pairs.size; i++) {
            if (set.pairs.get(body.pairs.items[i]).last < time) {
                set.pairs.get(body.pairs.items[i]).room = -1;
                schedule(body.pairs.items[i], time);
            }
        }
        if (!body.isDynamic()) {
            return;
        }
        double speed = Math.abs(body.expected[0]) + Math.abs(body.expected[1]) + tolerance;
        double travel = (speed + Math.abs(body.expected[2]) * body.cornerReach()) * ahead;
        body.x = position[0];
        body.y = position[1];
        body.reach = body.cornerReach() + bodies.rounding(body.slot) + speed * ahead;
        if (!body.strayed) {
            body.strayed = true;
            strays.add(body);
        }
        for (Fixture fixture : bodies.record(body.slot).fixtures) {
            queries.near(fixture, position, travel, found);
            for (int i = 0; i < found.size; i++) {
                include(fixture.id, found.items[i], time);
            }
            for (int i = 0; i < strays.size; i++) {
                SubcycledBody other = strays.get(i);
                if (Math.max(Math.abs(other.x - body.x), Math.abs(other.y - body.y)) < other.reach + body.reach) {
                    for (Fixture its : bodies.record(other.slot).fixtures) {
                        include(fixture.id, its.id, time);
                    }
                }
            }
        }
    }

    private void include(int one, int other, long time) {
        int a = fixtures.leader(one, other);
        int b = one + other - a;
        int slot = fixtures.slot[other];
        if (fixtures.isNoPair(a, b) || set.find(a, b) >= 0) {
            return;
        }
        if (!fixtures.isStatic[other]) {
            if (blocks.active.isForeign(slot)) {
                return;
            }
            spread |= !blocks.active.isDisturbed(slot);
            blocks.active.disturb(slot);
        }
        enrol(set.add(a, b), time);
    }

    /** Changes the force of a pair from so long before the end of the substep on, with an impulse for the {@code past} time. */
    private static void push(SubcycledPair pair, double[] force, double past, double ahead) {
        for (int axis = 0; axis < 3 && (force[0] != 0 || force[1] != 0); axis++) {
            pair.a.kick(axis, -force[axis], past, ahead);
            pair.b.kick(axis, force[axis == 2 ? 3 : axis], past, ahead);
        }
    }

    /** As {@link #push}, for a force that acted in the past time alone. */
    private static void pushOnce(SubcycledPair pair, double[] force, double past, double ahead) {
        for (int axis = 0; axis < 3 && (force[0] != 0 || force[1] != 0); axis++) {
            pair.a.addImpulse(axis, -force[axis] * past, ahead);
            pair.b.addImpulse(axis, force[axis == 2 ? 3 : axis] * past, ahead);
        }
    }

    /** Adds a pair's force to its bodies' accelerations, or takes it out. */
    private void apply(SubcycledPair pair, int sign, boolean toForces) {
        for (int i = 0; i < 6; i++) {
            int slot = (i < 3 ? pair.a : pair.b).slot;
            double force = sign * ContactForces.on(i >= 3, i % 3, pair.force);
            if (toForces) {
                bodies.addForce(slot, i % 3, force);
            } else {
                bodies.accelerate(slot, i % 3, force);
            }
        }
    }

    /** A sleeper compares the cluster's forces with those that it remembers, so the subcycled ones are taken out of these. */
    private void remember(SubcycledPair pair, double[] force, int sign) {
        for (int side = 0; side < 2; side++) {
            int slot = (side == 0 ? pair.a : pair.b).slot;
            for (int axis = 0; axis < 3; axis++) {
                bodies.sleep.expect(slot, axis, -sign * ContactForces.on(side == 1, axis, force));
            }
        }
    }
}
