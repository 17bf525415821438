package dev.scree.internal.partition;

import dev.scree.internal.StateStream;
import dev.scree.internal.parallel.Workers;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.Fixtures;
import dev.scree.internal.store.Pairs;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Sorts the bodies into compact blocks of equal size, again whenever they have mixed or their number has changed. */
public final class DomainDecomposition {
    /** The fewest bodies that make a block of their own worth its overhead. */
    private static final int BODIES_PER_BLOCK = 400;

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Blocks blocks;
    private final Tiling tiling = new Tiling();
    private final int[] bounds = new int[Blocks.MOST + 1];

    /** For each new block, a bit for each old block that gives it a body. */
    private final long[] sources = new long[Blocks.MOST];

    private final IntConsumer adoptPairs = this::adoptPairs;
    private int[] newSlot = {};
    private int[] oldSlot = {};

    /** Bodies added or removed since the last arrangement. */
    private int added;

    private int removed;

    /** The lowest share of border points seen since then. */
    private double bestBorderShare = 1;

    public DomainDecomposition(Bodies bodies, Fixtures fixtures, Blocks blocks) {
        this.fixtures = fixtures;
        this.bodies = bodies;
        this.blocks = blocks;
    }

    public void countAdded() {
        added++;
    }

    public void countRemoved() {
        removed++;
    }

    public void transfer(StateStream stream) {
        added = stream.value(added);
        removed = stream.value(removed);
        bestBorderShare = stream.value(bestBorderShare);
    }

    public boolean isDue() {
        // New bodies swell the last block, but the slots of removed ones cost little.
        int least = BODIES_PER_BLOCK / 2;
        if (added > Math.max(least, bodies.count / 16) || removed > Math.max(least, bodies.count / 4)) {
            return true;
        }
        // A handful of points, as in a falling cloud, says nothing about how the blocks will fare.
        double borderShare = blocks.borderShare();
        bestBorderShare = Math.min(bestBorderShare, Math.max(borderShare, 0.05));
        return borderShare > bestBorderShare + 0.05 && blocks.pairCount() > bodies.count;
    }

    /** Moves bodies, pairs and points to their new places, and drops those that were removed. */
    public void arrange(Workers workers) {
        if (newSlot.length < bodies.records.length) {
            newSlot = new int[bodies.records.length];
            oldSlot = new int[bodies.records.length];
        }
        cutTiles();
        int count = tiling.size();
        assignSlots(count);
        bodies.rearrange(oldSlot, bounds[count]);
        fixtures.rearrange(bodies);
        blocks.restart(count, bounds);
        workers.run(count, adoptPairs);
        blocks.dropOldPairs();
        added = 0;
        removed = 0;
        bestBorderShare = 1;
    }

    private void cutTiles() {
        double[] position = bodies.derivatives[0];
        int count = Integer.highestOneBit(Math.max(1, Math.min(Blocks.MOST, bodies.count / BODIES_PER_BLOCK)));
        int stride = Math.max(1, bodies.count / (count * Tiling.SAMPLES_PER_TILE)) | 1;
        for (int slot = 0; slot < bodies.count; slot += stride) {
            if (bodies.grain[slot] != Bodies.REMOVED) {
                tiling.sample(position[3 * slot], position[3 * slot + 1]);
            }
        }
        tiling.cut(count);
    }

    /** A counting sort of the bodies by tile. */
    private void assignSlots(int count) {
        double[] position = bodies.derivatives[0];
        Arrays.fill(bounds, 0);
        Arrays.fill(sources, 0);
        for (int slot = 0; slot < bodies.count; slot++) {
            newSlot[slot] = -1;
            if (bodies.grain[slot] != Bodies.REMOVED) {
                int tile = tiling.tileAt(position[3 * slot], position[3 * slot + 1]);
                newSlot[slot] = tile;
                bounds[tile]++;
                sources[tile] |= 1L << blocks.indexOf(slot);
            }
        }
        for (int tile = 1; tile <= count; tile++) {
            bounds[tile] += bounds[tile - 1];
        }
        for (int slot = bodies.count - 1; slot >= 0; slot--) {
            if (newSlot[slot] >= 0) {
                newSlot[slot] = --bounds[newSlot[slot]];
                oldSlot[newSlot[slot]] = slot;
            }
        }
    }

    private void adoptPairs(int index) {
        Block block = blocks.get(index);
        Pairs pairs = block.pairs;
        pairs.provideExtras();
        block.partners = 0;
        for (long left = sources[index]; left != 0; left &= left - 1) {
            Pairs source = blocks.get(Long.numberOfTrailingZeros(left)).old;
            for (int pair = 0; pair < source.count; pair++) {
                int slotA = newSlot[source.slots[2 * pair]];
                int slotB = newSlot[source.slots[2 * pair + 1]];
                if (slotA >= pairs.from && slotA < pairs.to && slotB >= 0) {
                    pairs.adopt(source, pair, slotA, slotB);
                    block.partners |= block.partner(source.fixtureB(pair));
                }
            }
        }
        for (int slot = pairs.from; slot < pairs.to; slot++) {
            bodies.updatePose(slot);
        }
    }
}
