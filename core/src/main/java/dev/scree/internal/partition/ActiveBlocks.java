package dev.scree.internal.partition;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.StateStream;

/**
 * Which blocks the stages run on: those in which something moves or has been changed, and their neighbours. The others
 * cost nothing, and their contacts keep their history as it is.
 */
public final class ActiveBlocks {
    /** The blocks that hold a mobile body or were disturbed in this frame. */
    private final IntArray disturbed = new IntArray();

    /** The blocks that belong to a cluster in this frame. */
    private final IntArray claimed = new IntArray();

    /** In ascending order. */
    private final IntArray list = new IntArray();

    private final Blocks blocks;

    /** The cluster that is being stepped, counted from 1; 0 for all. */
    private int cluster;

    ActiveBlocks(Blocks blocks) {
        this.blocks = blocks;
    }

    /** The number of active blocks. */
    public int count() {
        return list.size;
    }

    public Block get(int place) {
        return blocks.get(list.items[place]);
    }

    /** The number of their slots. */
    public int bodies() {
        int sum = 0;
        for (int place = 0; place < count(); place++) {
            sum += get(place).to() - get(place).from();
        }
        return sum;
    }

    /** Makes the block of a slot run until the end of the next frame at least. */
    public void disturb(int slot) {
        disturb(blocks.holding(slot));
    }

    public void disturbAll() {
        for (int index = 0; index < blocks.count(); index++) {
            disturb(blocks.get(index));
        }
    }

    public boolean isDisturbed(int slot) {
        return blocks.holding(slot).disturbed;
    }

    /** Takes in the blocks in which a body has woken. Returns whether one was not disturbed before. */
    public boolean takeInWoken() {
        int before = disturbed.size;
        for (int place = 0; place < count(); place++) {
            if (get(place).mobile) {
                disturb(get(place));
            }
        }
        return disturbed.size > before;
    }

    /** Forgets the frame's disturbances, but for the blocks in which something moves. */
    public void forgetDisturbances() {
        int kept = 0;
        for (int i = 0; i < disturbed.size; i++) {
            Block block = blocks.get(disturbed.items[i]);
            block.disturbed = block.mobile;
            disturbed.items[kept] = block.index;
            kept += block.mobile ? 1 : 0;
        }
        disturbed.size = kept;
        takeInWoken();
    }

    /** Gives a block to a cluster for this frame. */
    public void claim(Block block, int owner) {
        if (block.cluster == 0) {
            claimed.add(block.index);
        }
        block.cluster = owner;
    }

    /** Lists the blocks of one cluster. Each {@link #update} adds those that no other has. */
    public void select(int owner) {
        cluster = owner;
        unlist();
        for (int i = 0; i < claimed.size; i++) {
            enlist(blocks.get(claimed.items[i]));
        }
        list.sort();
    }

    /** Dissolves the clusters, and lists the blocks of all. */
    public void selectAll() {
        for (int i = 0; i < claimed.size; i++) {
            blocks.get(claimed.items[i]).cluster = 0;
        }
        select(0);
        claimed.clear();
    }

    /** Whether a slot's block belongs to another cluster, and so is at another time. */
    public boolean isForeign(int slot) {
        return isForeign(blocks.holding(slot));
    }

    /** Whether a slot's block is in the list. */
    public boolean holds(int slot) {
        return blocks.holding(slot).listed;
    }

    public boolean holds(Block block) {
        return block.listed;
    }

    /** Lists the active blocks. */
    public void update() {
        unlist();
        for (int i = 0; i < disturbed.size; i++) {
            Block block = blocks.get(disturbed.items[i]);
            enlist(block);
            enlistAll(block.partners.outgoing);
            enlistAll(block.partners.incoming);
        }
        list.sort();
    }

    /** To be called before the blocks are replaced. */
    void clear() {
        unlist();
        for (int i = 0; i < disturbed.size; i++) {
            blocks.get(disturbed.items[i]).disturbed = false;
        }
        disturbed.clear();
    }

    void transfer(StateStream stream) {
        for (int index = 0; index < blocks.count(); index++) {
            if (stream.value(blocks.get(index).disturbed)) {
                disturb(blocks.get(index));
            }
        }
    }

    private void disturb(Block block) {
        if (!block.disturbed) {
            block.disturbed = true;
            block.bounds.forget();
            disturbed.add(block.index);
        }
    }

    private boolean isForeign(Block block) {
        return block.cluster != 0 && block.cluster != cluster;
    }

    private void unlist() {
        for (int place = 0; place < count(); place++) {
            get(place).listed = false;
        }
        list.clear();
    }

    private void enlistAll(IntArray indices) {
        for (int i = 0; i < indices.size; i++) {
            enlist(blocks.get(indices.items[i]));
        }
    }

    private void enlist(Block block) {
        if (!block.listed && !isForeign(block)) {
            block.listed = true;
            block.bounds.forget();
            list.add(block.index);
            if (cluster != 0) {
                claim(block, cluster);
            }
        }
    }
}
