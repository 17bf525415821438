package dev.scree.internal.contact;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.broadphase.Boxes;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.Fixtures;
import java.util.Arrays;

/**
 * A run of slots that lie close together in space, and the contacts that their bodies lead. A block is the unit of work
 * for a thread. It writes only to its own bodies; the force on a body of another block waits in an outbox until that
 * block collects it. So every sum has an order that the data alone fix, whoever runs the block.
 */
public final class Block {
    /** Changed pairs that wait for {@link #applyChanges}, as the id of the leading fixture << 32 | the other's. */
    final LongArray changes = new LongArray();

    /** The fixtures of this block whose boxes have just changed. */
    public final IntArray movedBoxes = new IntArray();

    Pairs pairs;
    Pairs spare;
    final Refresher refresher;

    /** A bit for each block that holds a B of the border points. */
    long neighbours;

    private final Blocks blocks;
    private final int index;
    private final Bodies bodies;

    /** The border points of other blocks that push a body of this one: the block, the place in its outbox, and the body, for each. */
    private final IntArray inbox = new IntArray();

    Block(Blocks blocks, int index, Bodies bodies, Fixtures fixtures, boolean refreshAlways) {
        this.blocks = blocks;
        this.index = index;
        this.bodies = bodies;
        pairs = new Pairs(fixtures);
        spare = new Pairs(fixtures);
        refresher = new Refresher(bodies, refreshAlways);
    }

    /** The first slot. */
    public int from() {
        return pairs.from;
    }

    /** The slot after the last. */
    public int to() {
        return pairs.to;
    }

    /** Adds and removes pairs, in an order that does not depend on how the broad phase came by them. */
    public void applyChanges(Boxes boxes) {
        changes.sort();
        for (int i = 0; i < changes.size; i++) {
            int a = (int) (changes.items[i] >> 32);
            int b = (int) changes.items[i];
            int pair = pairs.find(a, b);
            boolean overlap = boxes.overlap(a, b);
            if (overlap && pair < 0) {
                pairs.add(a, b);
            } else if (!overlap && pair >= 0) {
                pairs.remove(pair);
            }
        }
        changes.clear();
    }

    /** Runs the narrow phase, and counts the contacts that this block's pairs give its own bodies. */
    public void refresh(double lookahead) {
        refresher.pass(pairs, lookahead);
        float[] crowd = bodies.crowd;
        Arrays.fill(crowd, 3 * from(), 3 * to(), 0);
        Points inner = pairs.inner;
        for (int point = 0; point < inner.count; point++) {
            crowd[inner.bodyA[point]] += inner.share[point];
            crowd[inner.bodyB[point]] += inner.share[point];
        }
        Points border = pairs.border;
        long touched = 0;
        for (int point = 0; point < border.count; point++) {
            crowd[border.bodyA[point]] += border.share[point];
            touched |= 1L << blocks.indexOf(border.bodyB[point] / 3);
        }
        neighbours = touched;
    }

    /** Finds the points of other blocks that push this block's bodies. Every block must have refreshed first. */
    public void openInbox() {
        inbox.clear();
        for (int source = 0; source < blocks.count(); source++) {
            if ((blocks.get(source).neighbours >> index & 1) == 0) {
                continue;
            }
            Points border = blocks.get(source).pairs.border;
            for (int point = 0; point < border.count; point++) {
                int body = border.bodyB[point];
                if (body >= 3 * from() && body < 3 * to()) {
                    inbox.add(source, border.reaction[point], body);
                    bodies.crowd[body] += border.share[point];
                }
            }
        }
    }

    /** Sizes the springs. Every block must have opened its inbox first. */
    public void tune(ForceLaw law) {
        law.tune(pairs.inner, bodies.crowd);
        law.tune(pairs.border, bodies.crowd);
    }

    public void computeForces(ForceLaw law) {
        Arrays.fill(bodies.force, 3 * from(), 3 * to(), 0);
        Arrays.fill(pairs.border.outbox, 0, 3 * pairs.border.count, 0);
        law.apply(pairs.inner, bodies.motion, bodies.force, bodies.force);
        law.apply(pairs.border, bodies.motion, bodies.force, pairs.border.outbox);
    }

    /** Adds the forces from other blocks. Every block must have computed its forces first. */
    public void collectForces() {
        float[] force = bodies.force;
        int[] mail = inbox.items;
        for (int i = 0; i < inbox.size; ) {
            int source = mail[i];
            float[] outbox = blocks.get(source).pairs.border.outbox;
            for (; i < inbox.size && mail[i] == source; i += 3) {
                int point = mail[i + 1];
                int body = mail[i + 2];
                force[body] += outbox[point];
                force[body + 1] += outbox[point + 1];
                force[body + 2] += outbox[point + 2];
            }
        }
    }

    void tally(Overlaps overlaps) {
        tally(pairs.inner, overlaps);
        tally(pairs.border, overlaps);
    }

    private static void tally(Points points, Overlaps overlaps) {
        for (int point = 0; point < points.count; point++) {
            overlaps.add(points.overlap[point] * points.perSize[point]);
        }
    }
}
