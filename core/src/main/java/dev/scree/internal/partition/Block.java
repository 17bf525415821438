package dev.scree.internal.partition;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.Capacity;
import dev.scree.internal.SpareBuffer;
import dev.scree.internal.StateStream;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.contact.Inbox;
import dev.scree.internal.contact.Pairs;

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

    public final BlockSchedule schedule = new BlockSchedule();

    public Pairs pairs;

    /** While the bodies are being arranged, the pairs from before; otherwise the same as {@link #pairs}. */
    Pairs old;

    private final SpareBuffer<Pairs> spare = new SpareBuffer<>();

    public final Partners partners;

    /** Whether a pair with another block has ended since the partners were last counted. */
    private boolean lostPartner;

    /** Whether the block holds a body that moves, and whether it may hold one that sleeps. */
    public boolean mobile;

    public boolean hasSleepers;

    /** Whether a body in it has damping, as of its last search. */
    public boolean hasDamping;

    public final BlockBounds bounds = new BlockBounds();

    /** What {@link ActiveBlocks} knows of it. */
    boolean disturbed;

    boolean listed;
    int cluster;

    private final Blocks blocks;
    public final int index;

    private final Fixtures fixtures;

    public final Inbox inbox = new Inbox();

    Block(Blocks blocks, int index) {
        this.blocks = blocks;
        this.index = index;
        partners = new Partners(index);

        fixtures = blocks.fixtures;
        pairs = blocks.newPairs.get();
        old = pairs;
    }

    /** The first slot. */
    public int from() {
        return pairs.from();
    }

    /** The slot after the last. */
    public int to() {
        return pairs.to();
    }

    /** Starts afresh with no pairs, and keeps the present ones as {@link #old}. */
    void restart(int from, int to) {
        Pairs free = spare.swap(pairs);
        old = pairs;
        pairs = free == null ? blocks.newPairs.get() : free;
        pairs.clearFor(old);
        pairs.setSlots(from, to);
        hasSleepers = true;
        partners.clear();
    }

    /**
     * Adds and removes pairs, in an order that does not depend on how the broad phase came by them. A new pair with a block that is
     * at another time waits for the next frame, in which the two blocks are in one cluster.
     */
    public void applyChanges(Boxes boxes) {
        changes.sort();

        int waiting = 0;
        for (int i = 0; i < changes.size; i++) {
            int a = (int) (changes.items[i] >> 32);
            int b = (int) changes.items[i];
            int pair = pairs.find(a, b);
            boolean overlap = boxes.overlap(a, b);
            if (overlap && pair < 0) {
                if (!canMove(b) || !blocks.active.isForeign(fixtures.slot[b])) {
                    pairs.add(a, b);
                    addPartner(b);
                } else {
                    changes.items[waiting++] = changes.items[i];
                }
            } else if (!overlap && pair >= 0) {
                lostPartner |= pairs.pointsOf(pair) == pairs.border;
                pairs.remove(pair);
            }
        }
        if (waiting == 0) {
            Capacity.clear(changes, 64 + to() - from());
        }
        changes.size = waiting;
    }

    /** Finds a pair, or else adds it. The next search removes it again unless the boxes overlap. */
    public int obtain(int a, int b) {
        if (pairs.find(a, b) < 0) {
            addPair(a, b);
            changes.add(((long) a << 32) | b);
        }
        return pairs.find(a, b);
    }

    /** Between searches: adds a pair whose boxes overlap, and returns it. */
    public int addPair(int a, int b) {
        pairs.add(a, b);
        addPartner(b);
        partners.publish(blocks);
        return pairs.count() - 1;
    }

    /** Drops the partners with which no pair is left. */
    public void recountPartners() {
        if (lostPartner) {
            lostPartner = false;
            partners.outgoing.clear();
            for (int pair = 0; pair < pairs.count(); pair++) {
                if (pairs.pointsOf(pair) == pairs.border) {
                    addPartner(pairs.fixtureB(pair));
                }
            }
        }
    }

    /** Finds the points of other blocks that push this block's bodies. Every block must have refreshed first. */
    public void openInbox() {
        inbox.clear();
        for (int i = 0; i < partners.incoming.size; i++) {
            inbox.add(blocks.get(partners.incoming.items[i]).pairs, from(), to());
        }
    }

    /** Notes the block that holds the B of a pair. */
    void addPartner(int fixture) {
        if (canMove(fixture)) {
            partners.add(blocks.indexOf(fixtures.slot[fixture]));
        }
    }

    private boolean canMove(int fixture) {
        return !fixtures.isStatic[fixture] && fixtures.slot[fixture] >= 0;
    }

    void transfer(StateStream stream) {
        pairs.transfer(stream);
        partners.transfer(stream, blocks.count());
        mobile = stream.value(mobile);
        hasSleepers = stream.value(hasSleepers);
        lostPartner = stream.value(lostPartner);
        stream.list(changes);
        schedule.transfer(stream);
    }
}
