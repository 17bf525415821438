package dev.scree.internal.step;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.contact.ContactForces;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.Block;
import dev.scree.internal.partition.Blocks;
import java.util.Arrays;

/**
 * The pairs that are subcycled in the present run, with their bodies. A pair's points are copied here and muted in its block, and
 * go back at the end of the run. So between runs the blocks hold everything.
 */
final class SubcycledSet {

    final Pairs copies;
    final HeldForces held = new HeldForces();
    final Array<SubcycledPair> pairs = new Array<>();
    final Array<SubcycledBody> members = new Array<>();

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Blocks blocks;
    private final Array<SubcycledPair> sparePairs = new Array<>();
    private final Array<SubcycledBody> spareBodies = new Array<>();

    /** By slot: one more than the place in {@link #members}, or 0. */
    private int[] memberOf = {};

    SubcycledSet(Bodies bodies, Fixtures fixtures, Blocks blocks, Pairs copies) {
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.blocks = blocks;
        this.copies = copies;
        copies.setSlots(0, Integer.MAX_VALUE);
    }

    /** The number of a pair whose leading fixture is {@code a}, or -1. */
    int find(int a, int b) {
        int slot = fixtures.slot[a];
        IntArray own = slot < memberOf.length && memberOf[slot] > 0 ? members.get(memberOf[slot] - 1).pairs : null;
        for (int i = 0; own != null && i < own.size; i++) {
            if (copies.fixtureA(own.items[i]) == a && copies.fixtureB(own.items[i]) == b) {
                return own.items[i];
            }
        }
        return -1;
    }

    /** Takes a pair over, with the force that its springs have, and returns its number. Its block need not know it yet. */
    int add(int a, int b) {
        copies.provideExtras();
        int number = copies.addUnchained(a, b);
        SubcycledBody first = member(fixtures.slot[a]);
        SubcycledPair pair = sparePairs.isEmpty() ? new SubcycledPair(first) : sparePairs.pop();
        pairs.add(pair);
        pair.a = first;
        pair.b = member(fixtures.slot[b]);
        pair.a.pairs.add(number);
        if (pair.b.isDynamic()) {
            pair.b.pairs.add(number);
        }
        Arrays.fill(pair.force, 0);

        Pairs source = blockOf(a).pairs;
        int original = source.find(a, b);
        if (original >= 0) {
            copies.borrow(number, source, original);
            ContactForces.addSpringForces(copies, number, pair.force);
        }
        return number;
    }

    /** Gives all pairs back to their blocks. The forces of those that still need it are held for the next run. */
    void release(float bulkRate, long frame) {
        for (int number = 0; number < pairs.size; number++) {
            int a = copies.fixtureA(number);
            int b = copies.fixtureB(number);
            Block block = blockOf(a);
            if (copies.hasPoints(number) || block.pairs.find(a, b) >= 0) {
                int original = block.obtain(a, b);
                block.pairs.provideExtras();
                block.pairs.copy(original, copies, number);
                block.pairs.expire(original);
                ContactForces.post(block.pairs, original, pairs.get(number).force);
            }
            if (isHeld(number, bulkRate)) {
                held.add(a, b, pairs.get(number).force);
            }
        }
        for (int i = 0; i < members.size; i++) {
            SubcycledBody body = members.get(i);
            BodyRecord record = bodies.record(body.slot);
            record.subcycles = Math.max(record.subcycledIn == frame ? record.subcycles : 0, (int)
                    Math.rint(body.fastestRate * Tuning.FRAME));
            record.subcycledIn = frame;
            memberOf[body.slot] = 0;
        }
        sparePairs.addAll(pairs);
        spareBodies.addAll(members);
        pairs.clear();
        members.clear();
        copies.clear();
    }

    Block blockOf(int fixture) {
        return blocks.holding(fixtures.slot[fixture]);
    }

    private boolean isHeld(int number, float bulkRate) {
        double[] force = pairs.get(number).force;
        boolean needed = pairs.get(number).watched;
        for (int place = 0; place < copies.places; place++) {
            needed |= copies.point(number, place) >= 0 && copies.inner.rate(copies.point(number, place)) > bulkRate;
        }
        return needed && (force[0] != 0 || force[1] != 0 || copies.touches(number));
    }

    private SubcycledBody member(int slot) {
        if (memberOf.length <= slot) {
            memberOf = Arrays.copyOf(memberOf, bodies.capacity());
        }
        if (memberOf[slot] == 0) {
            members.add(spareBodies.isEmpty() ? new SubcycledBody(bodies) : spareBodies.pop());
            members.peek().reset(slot);
            memberOf[slot] = members.size;
        }
        return members.get(memberOf[slot] - 1);
    }
}
