package dev.scree.internal.partition;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.collision.broadphase.Tiling;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.parallel.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Sorts the bodies into compact blocks of equal size, again whenever they have mixed or their number has changed. */
public final class DomainDecomposition {
    /** The fewest bodies that make a block of their own worth its overhead. */
    private static final int BODIES_PER_BLOCK = 400;

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Blocks blocks;
    private final Regions regions = new Regions();

    /** For each region: its tiles, the block of the first, and its number of samples. */
    private final Tiling[] tilings = new Tiling[Regions.MOST];

    private final int[] firstBlock = new int[Regions.MOST];
    private final int[] sampled = new int[Regions.MOST];
    private final Array<BlockSchedule> schedules = new Array<>();
    private int[] bounds = {};

    /** For each new block, the old blocks that give it a body, in ascending order. */
    private final Array<IntArray> sources = new Array<>();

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
        Arrays.setAll(tilings, i -> new Tiling());
    }

    public void countAdded(int count) {
        added += count;
    }

    public void countRemoved() {
        removed++;
    }

    public void transfer(StateStream stream) {
        added = stream.value(added);
        removed = stream.value(removed);
        bestBorderShare = stream.value(bestBorderShare);
    }

    /** Called before each frame. */
    public void arrangeIfDue(long frame, Workers workers) {
        if (isDue(frame)) {
            arrange(workers);
        }
    }

    private boolean isDue(long frame) {
        // New bodies swell the last block, but the slots of removed ones cost little.
        int least = BODIES_PER_BLOCK / 2;
        if (added > Math.max(least, bodies.count() / 16) || removed > Math.max(least, bodies.count() / 4)) {
            return true;
        }
        if (frame % Tuning.CHECK_FRAMES != 0) {
            return false;
        }
        // A handful of points, as in a falling cloud, says nothing about how the blocks will fare.
        double borderShare = blocks.borderShare();
        bestBorderShare = Math.min(bestBorderShare, Math.max(borderShare, 0.05));
        return borderShare > bestBorderShare + 0.05 && blocks.pairCount() > bodies.count();
    }

    /** Moves bodies, pairs and points to their new places, and drops those that were removed. */
    public void arrange(Workers workers) {
        if (newSlot.length != bodies.capacity()) {
            newSlot = new int[bodies.capacity()];
            oldSlot = new int[bodies.capacity()];
        }
        // The last block starts empty, for the bodies to come.
        int count = cutTiles() + 1;
        while (sources.size < count) {
            sources.add(new IntArray(8));
            schedules.add(new BlockSchedule());
        }
        assignSlots(count);
        bodies.rearrange(oldSlot, bounds[count]);
        fixtures.rearrange(bodies);
        inheritSchedules(count);
        blocks.restart(count, bounds);
        for (int i = 0; i < count; i++) {
            blocks.get(i).schedule.reset();
            blocks.get(i).schedule.include(schedules.get(i));
        }
        workers.run(count, adoptPairs);
        blocks.dropOldPairs();
        added = 0;
        removed = 0;
        bestBorderShare = 1;
        if (newSlot.length > bodies.capacity()) {
            newSlot = new int[0];
            oldSlot = newSlot;
        }
    }

    /** Returns the number of blocks that the tiles make. */
    private int cutTiles() {
        int most = Math.max(1, bodies.count() / BODIES_PER_BLOCK);
        int stride = Math.max(1, bodies.count() / (Integer.highestOneBit(most) * Tiling.SAMPLES_PER_TILE)) | 1;
        for (int slot = 0; slot < bodies.count(); slot = nextSample(slot, stride)) {
            if (bodies.inverseMass(slot) > 0) {
                regions.sample(bodies.x(slot), bodies.y(slot), bodies.size(slot));
            }
        }
        int regionCount = regions.cut();
        Arrays.fill(sampled, 0);
        int total = 0;
        for (int slot = 0; slot < bodies.count(); slot = nextSample(slot, stride)) {
            if (bodies.inverseMass(slot) > 0) {
                int region = regions.regionAt(bodies.x(slot), bodies.y(slot));
                tilings[region].sample(bodies.x(slot), bodies.y(slot));
                sampled[region]++;
                total++;
            }
        }
        int count = 0;
        for (int region = 0; region < regionCount; region++) {
            firstBlock[region] = count;
            tilings[region].cut(
                    Integer.highestOneBit((int) Math.max(1, (long) most * sampled[region] / Math.max(1, total))));
            count += tilings[region].size();
        }
        return count;
    }

    /** A small block may hold bodies that are far from all others, so none of them is skipped. */
    private int nextSample(int slot, int stride) {
        Block block = blocks.holding(slot);
        return block.to() - block.from() < Tuning.FEWEST_BODIES ? slot + 1 : Math.min(slot + stride, block.to());
    }

    private int blockAt(double x, double y) {
        int region = regions.regionAt(x, y);
        return firstBlock[region] + tilings[region].tileAt(x, y);
    }

    private void inheritSchedules(int count) {
        for (int i = 0; i < count; i++) {
            schedules.get(i).reset();
            for (int source = 0; source < sources.get(i).size; source++) {
                schedules.get(i).include(blocks.get(sources.get(i).get(source)).schedule);
            }
        }
    }

    /** A counting sort of the bodies by tile. */
    private void assignSlots(int count) {
        bounds = bounds.length > count ? bounds : new int[count + 1];
        Arrays.fill(bounds, 0);
        for (int i = 0; i < count; i++) {
            sources.get(i).clear();
        }
        for (int slot = 0; slot < bodies.count(); slot++) {
            newSlot[slot] = -1;
            if (!bodies.isRemoved(slot)) {
                int tile = blockAt(bodies.x(slot), bodies.y(slot));
                newSlot[slot] = tile;
                bounds[tile]++;
                if (sources.get(tile).isEmpty() || sources.get(tile).peek() != blocks.indexOf(slot)) {
                    sources.get(tile).add(blocks.indexOf(slot));
                }
            }
        }
        for (int tile = 1; tile <= count; tile++) {
            bounds[tile] += bounds[tile - 1];
        }
        for (int slot = bodies.count() - 1; slot >= 0; slot--) {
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
        for (int i = 0; i < sources.get(index).size; i++) {
            Pairs source = blocks.get(sources.get(index).get(i)).old;
            for (int pair = 0; pair < source.count(); pair++) {
                int slotA = newSlot[source.slotA(pair)];
                int slotB = newSlot[source.slotB(pair)];
                if (slotA >= pairs.from() && slotA < pairs.to() && slotB >= 0) {
                    pairs.adopt(source, pair, slotA, slotB);
                    block.addPartner(source.fixtureB(pair));
                }
            }
        }
        for (int slot = pairs.from(); slot < pairs.to(); slot++) {
            bodies.updatePose(slot);
        }
    }
}
