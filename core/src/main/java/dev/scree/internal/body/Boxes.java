package dev.scree.internal.body;

import dev.scree.internal.Capacity;
import dev.scree.internal.StateStream;
import java.util.Arrays;

/**
 * Axis-aligned boxes by id. A bound is kept as an int that sorts like the float it stands for, so it can share a long
 * with its id and be ordered by one comparison. Boxes that only touch count as overlapping.
 */
public final class Boxes {
    public static final int MIN_X = 0;
    public static final int MIN_Y = 1;
    public static final int MAX_X = 2;
    public static final int MAX_Y = 3;

    private int[] bounds = new int[0];

    /** Sets a box that holds the given one. */
    public void set(int id, double minX, double minY, double maxX, double maxY) {
        bounds[4 * id + MIN_X] = encode(minX) - 1;
        bounds[4 * id + MIN_Y] = encode(minY) - 1;
        bounds[4 * id + MAX_X] = encode(maxX) + 1;
        bounds[4 * id + MAX_Y] = encode(maxY) + 1;
    }

    /** Turns a box inside out, so that it overlaps nothing. */
    public void clear(int id) {
        Arrays.fill(bounds, 4 * id, 4 * id + MAX_X, Integer.MAX_VALUE);
        Arrays.fill(bounds, 4 * id + MAX_X, 4 * id + 4, Integer.MIN_VALUE);
    }

    /** Whether a box holds the given one, and is at most {@code excess} larger in width plus height. */
    public boolean fits(int id, double minX, double minY, double maxX, double maxY, double excess) {
        double left = minX - decode(bound(id, MIN_X));
        double below = minY - decode(bound(id, MIN_Y));
        double right = decode(bound(id, MAX_X)) - maxX;
        double above = decode(bound(id, MAX_Y)) - maxY;
        return left >= 0 && below >= 0 && right >= 0 && above >= 0 && left + below + right + above <= excess;
    }

    public boolean overlap(int one, int other) {
        return overlap(other, bound(one, MIN_X), bound(one, MIN_Y), bound(one, MAX_X), bound(one, MAX_Y));
    }

    public boolean overlap(int id, int minX, int minY, int maxX, int maxY) {
        // One sign in place of four branches: each side alone is a coin toss.
        return (((long) maxX - bound(id, MIN_X))
                        | ((long) maxY - bound(id, MIN_Y))
                        | ((long) bound(id, MAX_X) - minX)
                        | ((long) bound(id, MAX_Y) - minY))
                >= 0;
    }

    public boolean isEmpty(int id) {
        return bound(id, MIN_X) > bound(id, MAX_X);
    }

    public int bound(int id, int side) {
        return bounds[4 * id + side];
    }

    /** Along axis 0 or 1. */
    public double length(int id, int axis) {
        return finite(bound(id, axis + 2)) - finite(bound(id, axis));
    }

    public int capacity() {
        return bounds.length / 4;
    }

    public void copy(int id, Boxes source, int from) {
        System.arraycopy(source.bounds, 4 * from, bounds, 4 * id, 4);
    }

    /** Makes room for ids below {@code count}. New boxes are empty. */
    public void reserve(int count) {
        int old = capacity();
        if (count > old) {
            bounds = Arrays.copyOf(bounds, 4 * Capacity.around(count));
            for (int id = old; id < capacity(); id++) {
                clear(id);
            }
        }
    }

    /** Gives back the room of the ids from {@code count} on, whose boxes must be empty. */
    public void trim(int count) {
        bounds = Arrays.copyOf(bounds, Math.min(bounds.length, 4 * Capacity.around(count)));
    }

    public static int encode(double value) {
        int bits = Float.floatToRawIntBits((float) value);
        return bits ^ (bits >> 31 & Integer.MAX_VALUE);
    }

    /** A bound, held within the range of the floats. */
    public static double finite(int code) {
        return decode(Math.max(encode(-Float.MAX_VALUE), Math.min(encode(Float.MAX_VALUE), code)));
    }

    public static float decode(int code) {
        return Float.intBitsToFloat(code ^ (code >> 31 & Integer.MAX_VALUE));
    }

    public void transfer(StateStream stream, int count) {
        stream.values(bounds, 4 * count);
    }
}
