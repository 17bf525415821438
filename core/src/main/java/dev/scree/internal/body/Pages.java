package dev.scree.internal.body;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.Tuning;
import java.util.Arrays;

/** The pages of a world, in the order of their cells: column by column, and upwards. */
public final class Pages {
    /** What only the world's handles know. */
    public interface Host {
        /** The size of a body that may go into a page, which is a plain grain with nothing attached; otherwise 0. */
        float grainSize(BodyRecord body);

        Page.Definitions definitionsOf(BodyRecord[] grains);
    }

    public final Host host;
    /** The side of a cell. It is chosen anew whenever there is no page. */
    public double side;

    private final Array<Page> all = new Array<>();
    private final LongArray cells = new LongArray();
    private int grains;

    public Pages(Host host) {
        this.host = host;
    }

    public static long cell(double x, double y, double side) {
        return cell((int) Math.floor(x / side), (int) Math.floor(y / side));
    }

    /** The least x (axis 0) or y (axis 1) of a cell. */
    public double corner(long cell, int axis) {
        return side * (axis == 0 ? (int) (cell >> 32) : (int) cell ^ Integer.MIN_VALUE);
    }

    /** The largest size of a grain in a page. */
    public double margin() {
        return Tuning.PAGE_MARGIN * side;
    }

    public int count() {
        return all.size;
    }

    public int grains() {
        return grains;
    }

    public Page get(int index) {
        return all.get(index);
    }

    public boolean has(long cell) {
        return search(cell) >= 0;
    }

    /** The index of the first page from {@code start} on whose grains may reach into a box, or -1. */
    public int next(int start, double left, double bottom, double right, double top) {
        if (start >= all.size) {
            return -1;
        }
        long first = cell(left - margin(), bottom - margin(), side);
        long last = cell(right + margin(), top + margin(), side);
        long lowest = Integer.toUnsignedLong((int) first);
        long highest = Integer.toUnsignedLong((int) last);
        int index = Math.max(start, ceiling(first));
        while (index < all.size && cells.items[index] <= last) {
            long row = Integer.toUnsignedLong((int) cells.items[index]);
            long column = cells.items[index] - row;
            if (row < lowest) {
                index = ceiling(column + lowest);
            } else if (row > highest) {
                index = ceiling(column + (1L << 32) + lowest);
            } else if (all.get(index).reaches(left, bottom, right, top)) {
                return index;
            } else {
                index++;
            }
        }
        return -1;
    }

    /** Its grains must have left the engine's arrays. */
    public void add(Page page) {
        int index = ceiling(page.cell);
        all.insert(index, page);
        cells.insert(index, page.cell);
        attach(page);
    }

    /** Its grains count as removed until they are installed. */
    public void remove(Page page) {
        int index = search(page.cell);
        all.removeIndex(index);
        cells.removeIndex(index);
        detach(page);
    }

    public Page[] toArray() {
        Page[] copy = new Page[all.size];
        Arrays.setAll(copy, all::get);
        return copy;
    }

    /** Changes over to the pages of a snapshot, at the cost of those that differ. */
    public void replace(Page[] wanted, double wantedSide) {
        boolean[] known = new boolean[wanted.length];
        boolean[] stays = new boolean[all.size];
        for (int i = 0; i < wanted.length; i++) {
            int index = search(wanted[i].cell);
            known[i] = index >= 0 && all.get(index) == wanted[i];
            if (known[i]) {
                stays[index] = true;
            }
        }
        for (int index = 0; index < stays.length; index++) {
            if (!stays[index]) {
                detach(all.get(index));
            }
        }
        all.clear();
        cells.clear();
        side = wantedSide;
        for (int i = 0; i < wanted.length; i++) {
            all.add(wanted[i]);
            cells.add(wanted[i].cell);
            if (!known[i]) {
                attach(wanted[i]);
            }
        }
    }

    private void attach(Page page) {
        grains += page.bodies.length;
        for (int row = 0; row < page.bodies.length; row++) {
            BodyRecord body = page.bodies[row];
            page.definitions.reinstate(row);
            body.id = page.ids[row];
            body.page = page;
            body.slot = row;
            body.removed = false;
            body.fixtures = BodyRecord.NO_FIXTURES;
        }
    }

    private void detach(Page page) {
        grains -= page.bodies.length;
        for (BodyRecord body : page.bodies) {
            body.page = null;
            body.removed = true;
        }
    }

    private static long cell(int column, int row) {
        // One short of the last column, so that there is always a next one.
        return ((long) Math.min(column, Integer.MAX_VALUE - 1) << 32) | Integer.toUnsignedLong(row ^ Integer.MIN_VALUE);
    }

    private int search(long cell) {
        return Arrays.binarySearch(cells.items, 0, cells.size, cell);
    }

    private int ceiling(long cell) {
        int index = search(cell);
        return index < 0 ? -1 - index : index;
    }
}
