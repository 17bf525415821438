package dev.scree.internal.partition;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Checks;
import dev.scree.internal.StateStream;
import java.util.Arrays;

/** The other blocks with which one block shares pairs, by index and in ascending order. Static bodies make no partners. */
public final class Partners {
    /** The blocks that hold a B of this block's pairs. It may have more. */
    public final IntArray outgoing = new IntArray(4);

    /** The blocks that have this one among their outgoing partners. */
    final IntArray incoming = new IntArray(4);

    /** The outgoing partners that know of this block. */
    private final IntArray published = new IntArray(4);

    private final int own;

    Partners(int own) {
        this.own = own;
    }

    void add(int index) {
        if (index != own) {
            insert(outgoing, index);
        }
    }

    /** Tells the other blocks of the changes to the outgoing partners. It writes to them, so only one thread may call it at a time. */
    void publish(Blocks blocks) {
        if (!published.equals(outgoing)) {
            for (int i = 0; i < published.size; i++) {
                blocks.get(published.items[i]).partners.incoming.removeValue(own);
            }
            for (int i = 0; i < outgoing.size; i++) {
                insert(blocks.get(outgoing.items[i]).partners.incoming, own);
            }
            published.clear();
            published.addAll(outgoing);
        }
    }

    /** For all blocks at once. */
    void clear() {
        outgoing.clear();
        incoming.clear();
        published.clear();
    }

    void transfer(StateStream stream, int blockCount) {
        stream.list(outgoing);
        for (int i = 0; i < outgoing.size; i++) {
            Checks.between("a block's partner", outgoing.items[i], 0, blockCount - 1);
        }
    }

    private static void insert(IntArray sorted, int index) {
        int place = Arrays.binarySearch(sorted.items, 0, sorted.size, index);
        if (place < 0) {
            sorted.insert(-1 - place, index);
        }
    }
}
