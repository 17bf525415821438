package dev.scree.internal.contact;

import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.Fixtures;
import java.util.Arrays;

/** All blocks. Together they cover the slots in order; new bodies join the last one. */
public final class Blocks {
    /** A block's neighbours are the bits of one long. */
    static final int MOST = 64;

    private final Bodies bodies;
    private final Fixtures fixtures;
    private final boolean refreshAlways;
    private final Overlaps overlaps = new Overlaps();
    private Block[] all = {};

    /** A power of two. */
    private int count;

    private final int[] starts = new int[MOST];

    public Blocks(Bodies bodies, Fixtures fixtures, boolean refreshAlways) {
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.refreshAlways = refreshAlways;
        reserve(1);
        count = 1;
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

    /** Hands each changed pair of the broad phase to the block of its leading fixture, the smaller dynamic one, and empties the list. */
    public void deal(LongArray changes) {
        for (int i = 0; i < changes.size; i++) {
            int one = (int) (changes.items[i] >> 32);
            int other = (int) changes.items[i];
            int a = fixtures.size[one] <= fixtures.size[other] ? one : other;
            int b = one + other - a;
            int slot = fixtures.slot[a];
            if (slot >= 0 && slot != fixtures.slot[b] && fixtures.size[a] < Float.POSITIVE_INFINITY) {
                all[indexOf(slot)].changes.add((long) a << 32 | b);
            }
        }
        changes.clear();
    }

    /** The highest relative speed of any pair in the last narrow phase, in sizes a second. */
    public double fastest() {
        double fastest = 0;
        for (int i = 0; i < count; i++) {
            fastest = Math.max(fastest, all[i].refresher.fastest);
        }
        return fastest;
    }

    /** As {@link #fastest}, but the mean. */
    public double meanSpeed() {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += all[i].refresher.summedSpeed;
        }
        return sum / Math.max(1, pairCount());
    }

    public int pairCount() {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += all[i].pairs.count;
        }
        return sum;
    }

    /** Measures the present overlaps. The result is valid until the next call. */
    public Overlaps overlaps() {
        overlaps.clear();
        for (int i = 0; i < count; i++) {
            all[i].tally(overlaps);
        }
        return overlaps;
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

    int indexOf(int slot) {
        int found = 0;
        for (int half = count / 2; half > 0; half /= 2) {
            found += starts[found + half] <= slot ? half : 0;
        }
        return found;
    }

    /**
     * Starts afresh with {@code blocks} empty blocks, block i from slot {@code bounds[i]} up to {@code bounds[i + 1]}.
     * Each old block's pairs become its spare.
     */
    void restart(int blocks, int[] bounds) {
        reserve(blocks);
        count = blocks;
        for (int i = 0; i < all.length; i++) {
            Pairs empty = all[i].spare;
            all[i].spare = all[i].pairs;
            all[i].pairs = empty;
            empty.clear();
            empty.from = bounds[Math.min(i, blocks)];
            empty.to = bounds[Math.min(i + 1, blocks)];
            starts[i] = empty.from;
        }
        Arrays.fill(fixtures.firstPair, -1);
    }

    private void reserve(int blocks) {
        for (int index = all.length; index < blocks; index++) {
            all = Arrays.copyOf(all, index + 1);
            all[index] = new Block(this, index, bodies, fixtures, refreshAlways);
        }
    }
}
