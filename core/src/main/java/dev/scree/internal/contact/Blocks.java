package dev.scree.internal.contact;

import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.Capacity;
import dev.scree.internal.Checks;
import dev.scree.internal.Tape;
import dev.scree.internal.broadphase.Boxes;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.Fixtures;
import java.util.Arrays;

/** All blocks. Together they cover the slots in order; new bodies join the last one. */
public final class Blocks {
    /** A set of blocks is the bits of one long. */
    static final int MOST = 64;

    public final Activity activity = new Activity(this);

    final Bodies bodies;
    final Fixtures fixtures;
    final Boxes boxes;
    final Model model;
    final boolean refreshAlways;

    private final Overlaps overlaps = new Overlaps();
    private final Demands demands = new Demands();
    private Block[] all = {};

    /** A power of two. */
    private int count;

    private final int[] starts = new int[MOST];

    public Blocks(Bodies bodies, Fixtures fixtures, Boxes boxes, Model model, boolean refreshAlways) {
        this.model = model;
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.boxes = boxes;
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

    /** Hands each changed pair of the broad phase to the block of its leading fixture, the smaller dynamic one. */
    public void deal(LongArray changes) {
        for (int i = 0; i < changes.size; i++) {
            int one = (int) (changes.items[i] >> 32);
            int other = (int) changes.items[i];
            int a = fixtures.size[one] <= fixtures.size[other] ? one : other;
            int b = one + other - a;
            int slot = fixtures.slot[a];
            if (fixtures.isNoPair(a, b)) {
                fixtures.setNeighbours(a, b, boxes.overlap(a, b));
            } else if (slot >= 0) {
                disturb(a, b);
                if (activity.isStirred(slot)) {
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
        boolean known = activity.isStirred(slotA) && activity.isStirred(slotB);
        if (!known && boxes.overlap(a, b) == (all[indexOf(slotA)].pairs.find(a, b) < 0)) {
            activity.disturb(slotA);
            activity.disturb(slotB);
        }
    }

    /** What the active blocks' pairs asked for in the last narrow phase. Valid until the next call. */
    public Demands demands() {
        demands.clear();
        for (int place = 0; place < activity.count(); place++) {
            demands.add(activity.get(place).refresher.demands);
        }
        return demands;
    }

    /** Of all batches of Newton iterations so far, the share that fell back to brute force. */
    public double fallbackShare() {
        double batches = 0;
        double fallbacks = 0;
        for (Block block : all) {
            ShellContacts contacts = block.refresher.narrowPhase.shellContacts;
            batches += contacts == null ? 0 : contacts.shells.edgePairs.batches;
            fallbacks += contacts == null ? 0 : contacts.shells.edgePairs.fallbacks;
        }
        return fallbacks / Math.max(1, batches);
    }

    public int activePairCount() {
        int sum = 0;
        for (int place = 0; place < activity.count(); place++) {
            sum += activity.get(place).pairs.count;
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

    /** Measures the present overlaps. Valid until the next call of this or {@link #squeezes}. */
    public Overlaps overlaps() {
        return tally(0);
    }

    /**
     * As {@link #overlaps}, but measures the overlap that each spring's force will lead to, so none that a point was
     * born with.
     *
     * @param kept the share of its force that a spring keeps under a lasting overlap
     */
    public Overlaps squeezes(double kept) {
        return tally((float) (1 / kept));
    }

    public void reportTouches(Touches.Listener listener) {
        for (int i = 0; i < count; i++) {
            all[i].touches.report(all[i].pairs, listener);
        }
    }

    public void transfer(Tape tape) {
        count = Checks.between("the number of blocks", tape.value(count), 1, MOST);
        reserve(count);
        for (int i = 0; i < count; i++) {
            all[i].transfer(tape);
            starts[i] = all[i].from();
        }
        activity.transfer(tape);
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
     */
    void restart(int blocks, int[] bounds) {
        reserve(blocks);
        count = blocks;
        for (int i = 0; i < all.length; i++) {
            all[i].restart(bounds[Math.min(i, blocks)], bounds[Math.min(i + 1, blocks)]);
            starts[i] = all[i].from();
        }
        Arrays.fill(fixtures.firstPair, -1);
        activity.disturbAll();
    }

    /** Ends an arrangement. */
    void dropOldPairs() {
        for (Block block : all) {
            block.old = block.pairs;
        }
    }

    private Overlaps tally(float perSqueeze) {
        overlaps.clear();
        for (int i = 0; i < count; i++) {
            overlaps.add(all[i].pairs.inner, perSqueeze);
            overlaps.add(all[i].pairs.border, perSqueeze);
        }
        return overlaps;
    }

    private void reserve(int blocks) {
        for (int index = all.length; index < blocks; index++) {
            all = Arrays.copyOf(all, index + 1);
            all[index] = new Block(this, index);
        }
    }
}
