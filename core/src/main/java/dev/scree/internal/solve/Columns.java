package dev.scree.internal.solve;

import dev.scree.internal.StateStream;
import java.util.Arrays;

/** The arrays of one list whose values move with a point. Those that only some lists have come last. */
public final class Columns {
    private static final int MOST = 32;

    private final float[][] arrays = new float[MOST][];
    private int count;

    /** Forgets the arrays, before they are {@link #resize resized} in the same order. */
    public void clear() {
        count = 0;
    }

    /** Lists a copy of an array that has another length, and returns it. */
    public float[] resize(float[] old, int length) {
        arrays[count] = Arrays.copyOf(old, length);
        return arrays[count++];
    }

    /** Values that the source lacks become 0. */
    public void copy(int point, Columns source, int from) {
        for (int i = 0; i < count; i++) {
            arrays[i][point] = i < source.count ? source.arrays[i][from] : 0;
        }
    }

    public void swap(int one, int other) {
        for (int i = 0; i < count; i++) {
            swap(arrays[i], one, other);
        }
    }

    static void swap(float[] values, int one, int other) {
        float value = values[one];
        values[one] = values[other];
        values[other] = value;
    }

    public void transfer(StateStream stream, int points) {
        for (int i = 0; points > 0 && i < count; i++) {
            stream.values(arrays[i], points);
        }
    }

    /** Reads a value from each cache line. */
    public int prefetch(int points) {
        int bits = 0;
        for (int column = 0; column < count; column++) {
            float[] values = arrays[column];
            for (int i = 0; i < points; i += 16) {
                bits ^= Float.floatToRawIntBits(values[i]);
            }
        }
        return bits;
    }
}
