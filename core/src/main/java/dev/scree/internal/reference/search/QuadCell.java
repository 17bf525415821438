package dev.scree.internal.reference.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A square of the {@link Quadtree}'s integer grid. A leaf lists the pieces of boxes whose middles lie in it. */
final class QuadCell {
    /** Fields of an entry: the piece's bounds on the grid, its box, its own number, and the update in which it last moved. */
    static final int LEFT = 0, BOTTOM = 1, RIGHT = 2, TOP = 3, BOX = 4, PIECE = 5, MOVED_IN = 6, ENTRY = 7;

    /** A leaf with more entries is divided. Four leaves with half as many together are merged. */
    static final int CAPACITY = 24;

    private static final QuadCell[] NO_CHILDREN = {};

    final @Nullable QuadCell parent;

    /** The lower left corner. The side is 2 to the power of the level. */
    final int x;

    final int y;
    final int level;

    /** Kept after a merge, so that a cell which is divided again allocates nothing. */
    QuadCell[] children = NO_CHILDREN;

    boolean isLeaf = true;
    int[] entries = new int[ENTRY * (CAPACITY + 1)];

    /** The used length of {@link #entries}. */
    int end;

    /** The last update in which a piece in this leaf moved. */
    int movedIn;

    QuadCell(@Nullable QuadCell parent, int x, int y, int level) {
        this.parent = parent;
        this.x = x;
        this.y = y;
        this.level = level;
    }

    boolean holds(int pointX, int pointY) {
        return ((pointX ^ x) | (pointY ^ y)) >>> level == 0;
    }

    /** This cell or the nearest one above it that holds a rectangle; the root if none does. */
    QuadCell around(int left, int bottom, int right, int top) {
        QuadCell cell = this;
        while (cell.parent != null && !(cell.holds(left, bottom) && cell.holds(right, top))) {
            cell = cell.parent;
        }
        return cell;
    }

    QuadCell childAt(int pointX, int pointY) {
        return children[(pointX >> (level - 1) & 1) + 2 * (pointY >> (level - 1) & 1)];
    }

    /** Turns this leaf into the parent of four empty ones, and returns how many cells that has made. */
    int divide() {
        isLeaf = false;
        if (children.length > 0) {
            return 0;
        }
        children = new QuadCell[4];
        int half = 1 << (level - 1);
        for (int i = 0; i < 4; i++) {
            children[i] = new QuadCell(this, x + half * (i % 2), y + half * (i / 2), level - 1);
        }
        return 4;
    }

    /** Whether the children are leaves with few entries. */
    boolean isSparse() {
        int used = 0;
        for (QuadCell child : children) {
            used += child.isLeaf ? child.end : ENTRY * CAPACITY;
        }
        return used <= ENTRY * CAPACITY / 2;
    }

    /** Where a piece's entry starts. */
    int find(int piece) {
        int at = 0;
        while (entries[at + PIECE] != piece) {
            at += ENTRY;
        }
        return at;
    }

    int middleX(int at) {
        return (entries[at + LEFT] + entries[at + RIGHT]) >>> 1;
    }

    int middleY(int at) {
        return (entries[at + BOTTOM] + entries[at + TOP]) >>> 1;
    }

    void append(int[] source, int from) {
        if (end == entries.length) {
            entries = Arrays.copyOf(entries, 2 * end);
        }
        System.arraycopy(source, from, entries, end, ENTRY);
        end += ENTRY;
    }

    void remove(int at) {
        end -= ENTRY;
        System.arraycopy(entries, end, entries, at, ENTRY);
    }
}
