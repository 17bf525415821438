package dev.scree.internal.step;

import com.badlogic.gdx.utils.LongArray;

/** A binary heap of the times at which pairs are due. Pairs that are due together come in the order of their numbers. */
final class TickQueue {
    private static final int PAIR_BITS = 26;

    private final LongArray heap = new LongArray();

    void clear() {
        heap.clear();
    }

    /** The earliest time; the largest long if there is none. */
    long nextTime() {
        return heap.isEmpty() ? Long.MAX_VALUE : heap.items[0] >>> PAIR_BITS;
    }

    void add(long time, int pair) {
        long key = time << PAIR_BITS | pair;
        int place = heap.size;
        heap.add(key);
        long[] items = heap.items;
        for (; place > 0 && items[(place - 1) / 2] > key; place = (place - 1) / 2) {
            items[place] = items[(place - 1) / 2];
        }
        items[place] = key;
    }

    /** Removes the earliest entry, and returns its pair. */
    int poll() {
        long[] items = heap.items;
        long first = items[0];
        long last = heap.pop();
        int place = 0;
        for (int child = 1; child < heap.size; child = 2 * place + 1) {
            child += child + 1 < heap.size && items[child + 1] < items[child] ? 1 : 0;
            if (items[child] >= last) {
                break;
            }
            items[place] = items[child];
            place = child;
        }
        items[place] = last;
        return (int) (first & ((1 << PAIR_BITS) - 1));
    }
}
