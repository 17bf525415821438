package dev.scree.internal.collision.broadphase;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Boxes;
import java.util.Arrays;

/**
 * Cuts the plane into columns, and each column into rows, so that every tile gets an equal share of some sample
 * points. The outer tiles reach to infinity, so the tiling needs neither bounds nor a length scale.
 */
public final class Tiling {
    /** Enough sample points to balance a tile within about a tenth. */
    public static final int SAMPLES_PER_TILE = 96;

    private int columns = 1;
    private int rows = 1;

    /** Where each column but the first begins, and likewise each row of each column. */
    private int[] columnStarts = new int[1];

    private int[] rowStarts = new int[1];
    private long[] samples = new long[0];
    private int[] heights = new int[0];
    private int sampled;

    public void sample(double x, double y) {
        if (sampled == samples.length) {
            samples = Arrays.copyOf(samples, sampled + sampled / 2 + 64);
            heights = Arrays.copyOf(heights, samples.length);
        }
        heights[sampled] = Boxes.encode(y);
        samples[sampled] = (long) Boxes.encode(x) << 32 | Integer.toUnsignedLong(heights[sampled]);
        sampled++;
    }

    /** Makes {@code tiles} tiles, a power of two, as square as can be, and forgets the samples. */
    public void cut(int tiles) {
        Arrays.sort(samples, 0, sampled);
        Arrays.sort(heights, 0, sampled);
        columns = 1;
        rows = sampled == 0 ? 1 : tiles;
        if (rows > 1) {
            int low = sampled / 10;
            int high = sampled - 1 - low;
            double width = Boxes.decode((int) (samples[high] >> 32)) - Boxes.decode((int) (samples[low] >> 32));
            double height = Boxes.decode(heights[high]) - Boxes.decode(heights[low]);
            while (rows > 1 && width * rows > 2 * height * columns) {
                columns *= 2;
                rows /= 2;
            }
            cutColumns();
        }
        sampled = 0;
    }

    public int size() {
        return columns * rows;
    }

    /** The tile that holds a point. Tiles are numbered column by column. */
    public int tileAt(double x, double y) {
        return tile(column(Boxes.encode(x)), Boxes.encode(y));
    }

    /** Writes the least x and y that belong to a tile, and the greatest. */
    void edges(int tile, int[] out) {
        int column = tile / rows;
        out[0] = column == 0 ? Integer.MIN_VALUE : columnStarts[column];
        out[1] = tile % rows == 0 ? Integer.MIN_VALUE : rowStarts[tile];
        out[2] = column == columns - 1 ? Integer.MAX_VALUE : columnStarts[column + 1] - 1;
        out[3] = tile % rows == rows - 1 ? Integer.MAX_VALUE : rowStarts[tile + 1] - 1;
    }

    /** Lists the tiles that a box reaches into, in ascending order. */
    public void cover(Boxes of, int id, IntArray found) {
        if (of.isEmpty(id)) {
            found.clear();
            return;
        }
        int left = of.bound(id, Boxes.MIN_X);
        cover(left, of.bound(id, Boxes.MIN_Y), of.bound(id, Boxes.MAX_X), of.bound(id, Boxes.MAX_Y), found);
    }

    public void cover(int left, int bottom, int right, int top, IntArray found) {
        found.clear();
        // Most boxes are small, so the far side is found by steps from the near one.
        int column = column(left);
        do {
            int tile = tile(column++, bottom);
            do {
                found.add(tile++);
            } while (tile < column * rows && rowStarts[tile] <= top);
        } while (column < columns && columnStarts[column] <= right);
    }

    private int column(int x) {
        return search(columnStarts, 0, columns, x);
    }

    private int tile(int column, int y) {
        return search(rowStarts, column * rows, rows, y);
    }

    private void cutColumns() {
        if (rowStarts.length < size()) {
            columnStarts = new int[size()];
            rowStarts = new int[size()];
        }
        for (int column = 0; column < columns; column++) {
            int from = (int) ((long) sampled * column / columns);
            int to = (int) ((long) sampled * (column + 1) / columns);
            columnStarts[column] = (int) (samples[from] >> 32);
            for (int i = from; i < to; i++) {
                heights[i] = (int) samples[i];
            }
            Arrays.sort(heights, from, to);
            for (int row = 0; row < rows; row++) {
                rowStarts[column * rows + row] = heights[from + (int) ((long) (to - from) * row / rows)];
            }
        }
    }

    /** The last of {@code count} places from {@code first} that starts at or before {@code value}, or the first. */
    private static int search(int[] starts, int first, int count, int value) {
        int found = first;
        for (int half = count / 2; half > 0; half /= 2) {
            found += starts[found + half] <= value ? half : 0;
        }
        return found;
    }
}
