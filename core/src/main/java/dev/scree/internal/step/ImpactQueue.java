package dev.scree.internal.step;

import com.badlogic.gdx.utils.LongArray;

/** A binary heap of the times at which paths meet something. Those that are due together come in the order of their numbers. */
final class ImpactQueue {
    private final LongArray heap = new LongArray();

    boolean isEmpty() {
        return heap.isEmpty();
    }

    void clear() {
        heap.clear();
    }

    /** A time that is not negative sorts as its bits do. */
    static long key(double time, int path) {
        return (long) Float.floatToRawIntBits((float) time) << 32 | path;
    }

    void add(long key) {
        int place = heap.size;
        heap.add(key);
        long[] items = heap.items;
        for (; place > 0 && items[(place - 1) / 2] > key; place = (place - 1) / 2) {
            items[place] = items[(place - 1) / 2];
        }
        items[place] = key;
    }

    /** Removes the least key, and returns it. */
    long poll() {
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
        return first;
    }
}
