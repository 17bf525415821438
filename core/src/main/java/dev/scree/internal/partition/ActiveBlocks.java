package dev.scree.internal.partition;

import dev.scree.internal.StateStream;

/**
 * Which blocks the stages run on: those in which something moves or has been changed, and their neighbours. The others
 * cost nothing, and their contacts keep their history as it is.
 */
public final class ActiveBlocks {
    /** A bit for each block that holds a mobile body or was disturbed in this frame. */
    private long activeMask;

    /** The blocks of the other clusters, which are at another time. */
    private long foreign;

    private long listed;
    private final int[] list = new int[Blocks.MOST];
    private int count;
    private final Blocks blocks;

    ActiveBlocks(Blocks blocks) {
        this.blocks = blocks;
    }

    /** The number of active blocks. */
    public int count() {
        return count;
    }

    public Block get(int place) {
        return blocks.get(list[place]);
    }

    /** Makes the block of a slot run until the end of the next frame at least. */
    public void disturb(int slot) {
        activeMask |= 1L << blocks.indexOf(slot);
    }

    public void disturbAll() {
        activeMask = -1;
    }

    public boolean isDisturbed(int slot) {
        return (activeMask & (1L << blocks.indexOf(slot))) != 0;
    }

    /** Takes in the blocks in which a body has woken. Returns whether one was not disturbed before. */
    public boolean takeInWoken() {
        long before = activeMask;
        for (int place = 0; place < count; place++) {
            activeMask |= get(place).mobile ? 1L << list[place] : 0;
        }
        return activeMask != before;
    }

    /** Forgets the frame's disturbances. */
    public void forgetDisturbances() {
        activeMask = 0;
        takeInWoken();
    }

    /** Leaves these blocks out of the list from now on. */
    public void setForeign(long mask) {
        foreign = mask;
        update();
    }

    public long foreign() {
        return foreign;
    }

    /** A bit for each block in the list. */
    public long mask() {
        return listed;
    }

    /** Whether a slot's block is in the list. */
    public boolean holds(int slot) {
        return (listed & (1L << blocks.indexOf(slot))) != 0;
    }

    /** Lists the active blocks. */
    public void update() {
        long active = activeMask;
        for (int index = 0; index < blocks.count(); index++) {
            long partners = blocks.get(index).partners;
            active |= (activeMask & (1L << index)) != 0 ? partners : 0;
            active |= (partners & activeMask) != 0 ? 1L << index : 0;
        }
        count = 0;
        listed = 0;
        for (int index = 0; index < blocks.count(); index++) {
            if ((active & ~foreign & (1L << index)) != 0) {
                listed |= 1L << index;
                list[count++] = index;
            }
        }
    }

    void transfer(StateStream stream) {
        activeMask = stream.value(activeMask);
    }
}
