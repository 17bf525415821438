package dev.scree.internal.partition;

import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.Capacity;
import dev.scree.internal.Checks;
import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.contact.Pairs;
import java.util.Arrays;
import java.util.function.Supplier;

/** All blocks. Together they cover the slots in order; the last ones hold the bodies that were added since the last decomposition. */
public final class Blocks {
    /** When the last block has so many bodies, the next ones begin a new block. So those that have come to rest cost nothing. */
    private static final int LAST_BLOCK_BODIES = 256;

    /** So many more blocks than the bodies would fill may be begun for bodies that are far from the others. */
    private static final int SPARE_BLOCKS = 32;

    public final ActiveBlocks active = new ActiveBlocks(this);

    final Bodies bodies;
    final Fixtures fixtures;
    final Boxes boxes;
    final Supplier<Pairs> newPairs;

    private final LongArray waiting = new LongArray();
    private Block[] all = {};

    private int count;

    /** The index of each slot's block. */
    private int[] blockOf = {};
    /** The number of bodies that the last block takes at least. */
    private int promised;

    public Blocks(Bodies bodies, Fixtures fixtures, Boxes boxes, Supplier<Pairs> newPairs) {
        this.newPairs = newPairs;
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.boxes = boxes;

        reserve(1);
        count = 1;
    }

    public int count() {
        return count;
    }

    public Block get(int index) {
        return all[index];
    }

    /** Gives the slot that has just been added to the last block, or to a new one. */
    public void takeNewSlot() {
        int slot = bodies.count() - 1;
        if (slot - all[count - 1].from() >= Math.max(promised, LAST_BLOCK_BODIES)) {
            append(slot);
        }
        all[count - 1].pairs.setSlots(all[count - 1].from(), bodies.count());
        if (blockOf.length <= slot) {
            blockOf = Arrays.copyOf(blockOf, bodies.capacity());
        }
        blockOf[slot] = count - 1;
        all[count - 1].bounds.forget();
    }

    /** Begins a new block if the next body, which is so large, is far from all in the last one. The two can then be stepped apart. */
    public void expectBody(double x, double y, double radius) {
        boolean anyFar = false;
        for (int slot = bodies.count() - 1; slot >= all[count - 1].from(); slot--) {
            if (!bodies.isRemoved(slot) && !bodies.record(slot).isStatic) {
                double distance = Math.abs(bodies.x(slot) - x) + Math.abs(bodies.y(slot) - y);
                if (distance < 2 * Tuning.REGION_GAP * Math.max(radius, bodies.radius(slot))) {
                    return;
                }
                anyFar = true;
            }
        }
        if (anyFar && count < SPARE_BLOCKS + bodies.count() / LAST_BLOCK_BODIES) {
            beginBlock(0);
        }
    }

    /** Makes the last block an empty one that takes at least so many of the next bodies, and returns it. */
    public Block beginBlock(int room) {
        promised = room;
        if (all[count - 1].from() < bodies.count()) {
            append(bodies.count());
        }
        return all[count - 1];
    }

    private void append(int slot) {
        reserve(++count);
        all[count - 1].restart(slot, slot);
        all[count - 1].old = all[count - 1].pairs;
    }

    /** Tells the blocks of each other's new partners. Called after each search. */
    public void publishPartners() {
        for (int place = 0; place < active.count(); place++) {
            active.get(place).partners.publish(this);
        }
    }

    /** Hands each changed pair of the broad phase to the block of its leading fixture, the smaller dynamic one. */
    public void deal(LongArray changes) {
        for (int i = 0; i < changes.size; i++) {
            int one = (int) (changes.items[i] >> 32);
            int other = (int) changes.items[i];
            int a = fixtures.leader(one, other);
            int b = one + other - a;
            int slot = fixtures.slot[a];
            if (fixtures.isNoPair(a, b)) {
                fixtures.setNeighbours(a, b, boxes.overlap(a, b));
            } else if (slot >= 0) {
                disturb(a, b);
                if (active.isDisturbed(slot)) {
                    all[indexOf(slot)].changes.add(((long) a << 32) | b);
                }
            }
        }
        Capacity.clear(changes, 64 + fixtures.count());
    }

    /** A pair that changed and changed back disturbs nothing: whether it was reported depends on the game's queries. */
    private void disturb(int a, int b) {
        int slotA = fixtures.slot[a];
        int slotB = fixtures.slot[b] < 0 || fixtures.isStatic[b] ? slotA : fixtures.slot[b];
        boolean known = active.isDisturbed(slotA) && active.isDisturbed(slotB);
        if (!known && boxes.overlap(a, b) == (all[indexOf(slotA)].pairs.find(a, b) < 0)) {
            active.disturb(slotA);
            active.disturb(slotB);
        }
    }

    int pairCount() {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += all[i].pairs.count();
        }
        return sum;
    }

    public void transfer(StateStream stream) {
        if (stream.reading) {
            active.clear();
        }
        count = Checks.between("the number of blocks", stream.value(count), 1, bodies.count() + 1024);
        reserve(count);
        for (int i = 0; i < count; i++) {
            all[i].transfer(stream);
        }
        if (stream.reading) {
            assignSlots();
            publishAll();
        }
        active.transfer(stream);
    }

    /** The share of the points that join two blocks. */
    double borderShare() {
        int border = 0;
        int inner = 0;
        for (int i = 0; i < count; i++) {
            border += all[i].pairs.border.count();
            inner += all[i].pairs.inner.count();
        }
        return border / (border + inner + 1.0);
    }

    public int indexOf(int slot) {
        return blockOf[slot];
    }

    public Block holding(int slot) {
        return all[blockOf[slot]];
    }

    /**
     * Starts afresh with {@code blocks} empty blocks, block i from slot {@code bounds[i]} up to {@code bounds[i + 1]}.
     */
    void restart(int blocks, int[] bounds) {
        // Changes that were waiting go to the blocks that now lead them.
        active.clear();
        for (int i = 0; i < count; i++) {
            waiting.addAll(all[i].changes);
            all[i].changes.clear();
        }
        int before = count;
        reserve(blocks);
        count = blocks;
        for (int i = 0; i < Math.max(before, blocks); i++) {
            all[i].restart(bounds[Math.min(i, blocks)], bounds[Math.min(i + 1, blocks)]);
        }
        blockOf = blockOf.length > bodies.capacity() ? new int[bodies.capacity()] : blockOf;
        assignSlots();
        Arrays.fill(fixtures.firstPair, -1);
        active.disturbAll();
    }

    /** Ends an arrangement. */
    void dropOldPairs() {
        all = Arrays.copyOf(all, count);
        for (Block block : all) {
            block.old = block.pairs;
        }
        publishAll();
        deal(waiting);
    }

    private void assignSlots() {
        for (int i = 0; i < count; i++) {
            Arrays.fill(blockOf, all[i].from(), all[i].to(), i);
        }
    }

    private void publishAll() {
        for (int i = 0; i < count; i++) {
            all[i].partners.publish(this);
        }
    }

    private void reserve(int blocks) {
        int old = all.length;
        if (old < blocks) {
            all = Arrays.copyOf(all, blocks + blocks / 8);
            for (int index = old; index < all.length; index++) {
                all[index] = new Block(this, index);
            }
        }
    }
}
