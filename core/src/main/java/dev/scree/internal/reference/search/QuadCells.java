package dev.scree.internal.reference.search;

import static dev.scree.internal.reference.search.QuadCell.BOTTOM;
import static dev.scree.internal.reference.search.QuadCell.BOX;
import static dev.scree.internal.reference.search.QuadCell.ENTRY;
import static dev.scree.internal.reference.search.QuadCell.LEFT;
import static dev.scree.internal.reference.search.QuadCell.MOVED_IN;
import static dev.scree.internal.reference.search.QuadCell.PIECE;
import static dev.scree.internal.reference.search.QuadCell.RIGHT;
import static dev.scree.internal.reference.search.QuadCell.TOP;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Capacity;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** The tree of a {@link Quadtree}: it places pieces in leaves, moves them between leaves, and walks from a leaf to its neighbours. */
final class QuadCells {
    /** The grid's coordinates have so many bits. */
    static final int ROOT_LEVEL = 30;

    /** No piece has a longer side on the grid, so none reaches further than half of this from its leaf. */
    static final int LONGEST = 128;

    /** Cells of this level are branches: threads may change different ones at the same time. */
    static final int BRANCH_LEVEL = 11;

    final QuadCell root = new QuadCell(null, 0, 0, ROOT_LEVEL);

    /** The cells that have been made, in use or not. */
    final AtomicInteger made = new AtomicInteger();

    /** By piece. */
    private QuadCell[] leaves = {};

    QuadCell leafOf(int piece) {
        return leaves[piece];
    }

    void add(int[] entry) {
        if (entry[PIECE] >= leaves.length) {
            leaves = Arrays.copyOf(leaves, Capacity.around(entry[PIECE]));
        }
        descend(root, entry, 0);
    }

    void remove(int piece) {
        QuadCell leaf = leaves[piece];
        leaf.remove(leaf.find(piece));
        mergeAbove(leaf, ROOT_LEVEL);
    }

    /** The branch that holds both a piece's leaf and its new middle, as a number that is not negative; or -1. */
    int branchOf(int piece) {
        QuadCell leaf = leaves[piece];
        int at = leaf.find(piece);
        boolean within = leaf.level <= BRANCH_LEVEL
                && ((leaf.middleX(at) ^ leaf.x) | (leaf.middleY(at) ^ leaf.y)) >>> BRANCH_LEVEL == 0;
        return within ? (leaf.x >> BRANCH_LEVEL) + 5 * (leaf.y >> BRANCH_LEVEL) : -1;
    }

    /**
     * Moves a piece whose middle has left its leaf: up to the lowest cell that holds the middle, and from there down to a leaf.
     *
     * @param highest no cell above this level is merged
     * @param scratch room for an entry
     */
    void relocate(int piece, int highest, int[] scratch) {
        QuadCell leaf = leaves[piece];
        int at = leaf.find(piece);
        int x = leaf.middleX(at);
        int y = leaf.middleY(at);
        System.arraycopy(leaf.entries, at, scratch, 0, ENTRY);
        leaf.remove(at);
        descend(leaf.around(x, y, x, y), scratch, 0);
        mergeAbove(leaf, highest);
    }

    /**
     * Copies the entries that overlap a rectangle to {@code found}. It climbs from {@code start} only as far as it must, so
     * from a leaf nearby the cost does not depend on the size of the tree.
     */
    void gather(QuadCell start, int left, int bottom, int right, int top, IntArray found) {
        int reach = LONGEST / 2 + 1;
        collect(
                start.around(left - reach, bottom - reach, right + reach, top + reach),
                left,
                bottom,
                right,
                top,
                found);
    }

    private static void collect(QuadCell cell, int left, int bottom, int right, int top, IntArray found) {
        if (cell.isLeaf) {
            int[] from = cell.entries;
            int[] to = found.ensureCapacity(cell.end);
            int size = found.size;
            for (int at = 0, end = cell.end; at < end; at += ENTRY) {
                // Whether an entry overlaps is a coin toss, so each is copied, and kept or not without a branch.
                int apart = (right - from[at + LEFT])
                        | (top - from[at + BOTTOM])
                        | (from[at + RIGHT] - left)
                        | (from[at + TOP] - bottom);
                to[size + LEFT] = from[at + LEFT];
                to[size + BOTTOM] = from[at + BOTTOM];
                to[size + RIGHT] = from[at + RIGHT];
                to[size + TOP] = from[at + TOP];
                to[size + BOX] = from[at + BOX];
                to[size + MOVED_IN] = from[at + MOVED_IN];
                size += ENTRY & ~(apart >> 31);
            }
            found.size = size;
            return;
        }
        int reach = LONGEST / 2 + 1;
        int middleX = cell.x + (1 << (cell.level - 1));
        int middleY = cell.y + (1 << (cell.level - 1));
        for (int row = bottom - reach < middleY ? 0 : 1; row <= (top + reach < middleY ? 0 : 1); row++) {
            for (int column = left - reach < middleX ? 0 : 1; column <= (right + reach < middleX ? 0 : 1); column++) {
                collect(cell.children[column + 2 * row], left, bottom, right, top, found);
            }
        }
    }

    private void descend(QuadCell start, int[] entries, int at) {
        int x = (entries[at + LEFT] + entries[at + RIGHT]) >>> 1;
        int y = (entries[at + BOTTOM] + entries[at + TOP]) >>> 1;
        QuadCell leaf = start;
        while (!leaf.isLeaf) {
            leaf = leaf.childAt(x, y);
        }
        leaf.append(entries, at);
        leaves[entries[at + PIECE]] = leaf;
        if (leaf.end > ENTRY * QuadCell.CAPACITY && leaf.level > 0) {
            made.addAndGet(leaf.divide());
            for (int each = 0; each < leaf.end; each += ENTRY) {
                descend(leaf, leaf.entries, each);
            }
            leaf.end = 0;
        }
    }

    private void mergeAbove(QuadCell leaf, int highest) {
        for (QuadCell cell = leaf.parent;
                cell != null && cell.level <= highest && cell.isSparse();
                cell = cell.parent) {
            cell.isLeaf = true;
            for (QuadCell child : cell.children) {
                for (int at = 0; at < child.end; at += ENTRY) {
                    cell.append(child.entries, at);
                    leaves[child.entries[at + PIECE]] = cell;
                }
                child.end = 0;
            }
        }
    }
}
