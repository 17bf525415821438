package dev.scree.internal.reference.search;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Boxes;
import java.util.Arrays;

/**
 * Square cells, in each of which a box is listed if it reaches into it. The cells are hashed, so the world needs no bounds.
 * Boxes over very many cells, such as walls, are kept in one list apart.
 */
public final class LinkedCells extends IndexedSearch {
    /** A cell's side, in median boxes. */
    private static final double SIDE = 2;

    private static final int MOST_CELLS = 256;

    private final IntArray large = new IntArray(false, 16);
    private IntArray[] buckets = {new IntArray(false, 4)};
    private double cellsPerLength = 1;

    @Override
    void reset(double size, int boxCount) {
        cellsPerLength = 1 / (SIDE * size);
        large.clear();
        buckets = new IntArray[2 * Integer.highestOneBit(boxCount)];
        Arrays.setAll(buckets, i -> new IntArray(false, 8));
    }

    @Override
    void add(int id) {
        list(id, true);
    }

    @Override
    void remove(int id) {
        list(id, false);
    }

    @Override
    protected void collect(int left, int bottom, int right, int top, IntArray found) {
        long firstColumn = cell(left);
        long firstRow = cell(bottom);
        long lastColumn = cell(right);
        long lastRow = cell(top);
        if ((lastColumn - firstColumn + 1.0) * (lastRow - firstRow + 1.0) > indexed.capacity()) {
            for (int id = 0; id < indexed.capacity(); id++) {
                if (indexed.overlap(id, left, bottom, right, top)) {
                    found.add(id);
                }
            }
            return;
        }
        collect(large, left, bottom, right, top, found);
        for (long column = firstColumn; column <= lastColumn; column++) {
            for (long row = firstRow; row <= lastRow; row++) {
                collect(bucket(column, row), left, bottom, right, top, found);
            }
        }
    }

    private void collect(IntArray ids, int left, int bottom, int right, int top, IntArray found) {
        for (int i = 0; i < ids.size; i++) {
            if (indexed.overlap(ids.items[i], left, bottom, right, top)) {
                found.add(ids.items[i]);
            }
        }
    }

    private void list(int id, boolean adding) {
        long firstColumn = cell(indexed.bound(id, Boxes.MIN_X));
        long firstRow = cell(indexed.bound(id, Boxes.MIN_Y));
        long lastColumn = cell(indexed.bound(id, Boxes.MAX_X));
        long lastRow = cell(indexed.bound(id, Boxes.MAX_Y));
        if ((lastColumn - firstColumn + 1.0) * (lastRow - firstRow + 1.0) > MOST_CELLS) {
            list(large, id, adding);
            return;
        }
        for (long column = firstColumn; column <= lastColumn; column++) {
            for (long row = firstRow; row <= lastRow; row++) {
                list(bucket(column, row), id, adding);
            }
        }
    }

    private static void list(IntArray ids, int id, boolean adding) {
        if (adding) {
            ids.add(id);
        } else {
            ids.removeValue(id);
        }
    }

    /** Very far bounds share the outermost cells. */
    private int cell(int bound) {
        return (int) Math.floor(Boxes.finite(bound) * cellsPerLength);
    }

    private IntArray bucket(long column, long row) {
        return buckets[(int) (column * 0x9E3779B1L + row) & (buckets.length - 1)];
    }
}
