package dev.scree.internal;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;

/** How much room the step's arrays keep. It is little, for they are most of what a grain costs. */
public final class Capacity {
    private Capacity() {}

    /** The length for an array that has to grow to hold {@code count} things. */
    public static int around(int count) {
        return count + count / 16 + 16;
    }

    /** The length for a full list that may well go on growing. */
    public static int grown(int count) {
        return count + count / 4 + 16;
    }

    /** As {@link #clear(LongArray, int)}. */
    public static void clear(IntArray list, int usual) {
        if (list.items.length > 2 * usual && list.size < list.items.length / 8) {
            list.items = new int[usual];
        }
        list.clear();
    }

    /** Empties a list. If a burst has made it far longer than the {@code usual} need, it gives that room back. */
    public static void clear(LongArray list, int usual) {
        if (list.items.length > 2 * usual && list.size < list.items.length / 8) {
            list.items = new long[usual];
        }
        list.clear();
    }
}
