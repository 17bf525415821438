package dev.scree.internal.partition;

import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.Capacity;
import dev.scree.internal.Checks;
import dev.scree.internal.StateStream;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.Boxes;
import dev.scree.internal.store.Fixtures;
import dev.scree.internal.store.Pairs;
import java.util.Arrays;
import java.util.function.Supplier;

/** All blocks. Together they cover the slots in order; the last one holds the bodies that were added since the last decomposition. */
public final class Blocks {
    /** A set of blocks is the bits of one long. */
    public static final int MOST = 64;

    public final ActiveBlocks active = new ActiveBlocks(this);

    final Bodies bodies;
    final Fixtures fixtures;
    final Boxes boxes;
    final Supplier<Pairs> newPairs;

    private final LongArray waiting = new LongArray();
    private Block[] all = {};

    private int count;

    private final int[] starts = new int[MOST];

    public Blocks(Bodies bodies, Fixtures fixtures, Boxes boxes, Supplier<Pairs> newPairs) {
        this.newPairs = newPairs;
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.boxes = boxes;

        reserve(1);
        count = 1;
        findStarts();
    }

    public int count() {
        return count;
    }

    public Block get(int index) {
        return all[index];
    }

    /** Gives the slots that were added to the last block. */
    public void takeNewSlots() {
        all[count - 1].pairs.to = bodies.count;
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

    public int activePairCount() {
        int sum = 0;
        for (int place = 0; place < active.count(); place++) {
            sum += active.get(place).pairs.count;
        }
        return sum;
    }

    int pairCount() {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += all[i].pairs.count;
        }
        return sum;
    }

    public void transfer(StateStream stream) {
        count = Checks.between("the number of blocks", stream.value(count), 1, MOST);
        reserve(count);
        for (int i = 0; i < count; i++) {
            all[i].transfer(stream);
        }
        findStarts();
        active.transfer(stream);
    }

    /** The share of the points that join two blocks. */
    double borderShare() {
        int border = 0;
        int inner = 0;
        for (int i = 0; i < count; i++) {
            border += all[i].pairs.border.count;
            inner += all[i].pairs.inner.count;
        }
        return border / (border + inner + 1.0);
    }

    public int indexOf(int slot) {
        int found = 0;
        for (int half = Integer.highestOneBit(count - 1); half > 0; half /= 2) {
            found += starts[found + half] <= slot ? half : 0;
        }
        return found;
    }

    /**
     * Starts afresh with {@code blocks} empty blocks, block i from slot {@code bounds[i]} up to {@code bounds[i + 1]}.
     */
    void restart(int blocks, int[] bounds) {
        // Changes that were waiting go to the blocks that now lead them.
        for (Block block : all) {
            waiting.addAll(block.changes);
            block.changes.clear();
        }
        reserve(blocks);
        count = blocks;
        for (int i = 0; i < all.length; i++) {
            all[i].restart(bounds[Math.min(i, blocks)], bounds[Math.min(i + 1, blocks)]);
        }
        findStarts();
        Arrays.fill(fixtures.firstPair, -1);
        active.disturbAll();
    }

    /** Ends an arrangement. */
    void dropOldPairs() {
        for (Block block : all) {
            block.old = block.pairs;
        }
        deal(waiting);
    }

    private void findStarts() {
        for (int i = 0; i < MOST; i++) {
            starts[i] = i < count ? all[i].from() : Integer.MAX_VALUE;
        }
    }

    private void reserve(int blocks) {
        for (int index = all.length; index < blocks; index++) {
            all = Arrays.copyOf(all, index + 1);
            all[index] = new Block(this, index);
        }
    }
}
