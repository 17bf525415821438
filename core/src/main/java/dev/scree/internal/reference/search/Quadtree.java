package dev.scree.internal.reference.search;

import static dev.scree.internal.reference.search.QuadCell.BOTTOM;
import static dev.scree.internal.reference.search.QuadCell.BOX;
import static dev.scree.internal.reference.search.QuadCell.ENTRY;
import static dev.scree.internal.reference.search.QuadCell.LEFT;
import static dev.scree.internal.reference.search.QuadCell.MOVED_IN;
import static dev.scree.internal.reference.search.QuadCell.PIECE;
import static dev.scree.internal.reference.search.QuadCell.RIGHT;
import static dev.scree.internal.reference.search.QuadCell.TOP;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.parallel.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * An incremental quadtree of the boxes' middles, after Krengel and others. A large box goes in as several pieces. An update has three
 * steps, each on all threads: the moved pieces are rewritten in place, those that have left their leaf climb to their new one, and each leaf with a
 * moved piece is compared with its neighbours.
 *
 * <p>A piece covers both the old place of its box and the new one. So one look around finds the overlaps that have begun and those that
 * have finished. Only a box that jumps, comes, goes or is cut differently needs a second look, which the calling thread takes.
 */
public final class Quadtree extends PairSearch {
    /** The grid's units to a median box. */
    private static final double UNITS = 52;

    /** The world's origin on the grid. At a third of its width, no border between large cells runs near it. */
    private static final int ORIGIN = (1 << QuadCells.ROOT_LEVEL) / 3;

    /** A box of more pieces stays out of the tree, in a list that every leaf looks through. */
    private static final int MOST_PIECES = 256;

    private static final int JOBS = 16;

    /** In a gathered entry, this takes the place of the piece's number: its box if it has moved, and otherwise more than any box. */
    private static final int RANK = PIECE;

    /** Fewer boxes, pieces or leaves than this are not worth a job. */
    private static final int LEAST_WORK = 128;

    /** A share of an update, with its own lists. */
    private static final class Job {
        final int[] span = new int[4];
        final int[] entry = new int[ENTRY];
        final IntArray jumped = new IntArray();
        final IntArray leaving = new IntArray();
        final IntArray inBranches = new IntArray();
        final IntArray near = new IntArray();
        final IntArray met = new IntArray();
        final LongArray pairs = new LongArray();
    }

    private final Job[] jobs = new Job[JOBS];
    private final Job own = new Job();
    private final IntConsumer rewrite = this::rewrite;
    private final IntConsumer relocate = this::relocate;
    private final IntConsumer compare = this::compare;
    private final BoxCensus census = new BoxCensus();
    private final IntArray oversized = new IntArray(false, 16);
    private final IntArray jumped = new IntArray();
    private final IntArray betweenBranches = new IntArray();
    private final Array<QuadCell> movedLeaves = new Array<>();
    private QuadCells cells = new QuadCells();
    private double unitsPerLength = 1;
    private int update;
    private int jobCount;

    /** By box: its first piece or -1, and the number of its pieces. By piece: the next of its box, or -1. */
    private int[] firstPiece = {};

    private int[] pieceCount = {};
    private final IntArray nextPiece = new IntArray();
    private final IntArray freePieces = new IntArray();

    public Quadtree() {
        Arrays.setAll(jobs, i -> new Job());
    }

    @Override
    public void reserve(int count) {
        super.reserve(count);
        int old = firstPiece.length;
        if (old < boxes.capacity()) {
            firstPiece = Arrays.copyOf(firstPiece, boxes.capacity());
            pieceCount = Arrays.copyOf(pieceCount, boxes.capacity());
            Arrays.fill(firstPiece, old, firstPiece.length, -1);
        }
    }

    @Override
    protected void takeIn(Workers workers) {
        // Cells that the boxes have left behind are let go once they outnumber the pieces.
        if (census.hasChanged(moved, sorted, boxes) || cells.made.get() > 2 * nextPiece.size + 1024) {
            rebuild();
        }
        update++;
        run(workers, moved.size, rewrite);
        relocateAll(workers);
        for (int i = 0; i < jumped.size; i++) {
            compareAround(jumped.items[i], sorted);
        }
        for (int i = 0; i < jumped.size; i++) {
            remove(jumped.items[i]);
            add(jumped.items[i], boxes);
        }
        for (int i = 0; i < jumped.size; i++) {
            if (firstPiece[jumped.items[i]] < 0) {
                compareAround(jumped.items[i], boxes);
            }
        }
        listMovedLeaves();
        run(workers, 4 * movedLeaves.size, compare);
        for (int i = 0; i < jobCount; i++) {
            changes.addAll(jobs[i].pairs);
        }
    }

    @Override
    protected void collect(int left, int bottom, int right, int top, IntArray found) {
        gather(cells.root, grid(left), grid(bottom), grid(right), grid(top), own);
        for (int at = 0; at < own.near.size; at += ENTRY) {
            if (sorted.overlap(own.near.items[at + BOX], left, bottom, right, top)) {
                found.add(own.near.items[at + BOX]);
            }
        }
    }

    private void run(Workers workers, int work, IntConsumer job) {
        jobCount = Math.max(1, Math.min(JOBS, work / LEAST_WORK));
        workers.run(jobCount, job);
    }

    /** Where a job's share of so many things begins. */
    private int share(int things, int job) {
        return (int) ((long) things * job / jobCount);
    }

    /** Builds the tree anew, on a grid that suits the present boxes, from the boxes as of the last update. */
    private void rebuild() {
        unitsPerLength = UNITS / Math.max(census.medianSize, Float.MIN_VALUE);
        cells = new QuadCells();
        oversized.clear();
        nextPiece.clear();
        freePieces.clear();
        Arrays.fill(firstPiece, -1);
        Arrays.fill(pieceCount, 0);
        for (int id = 0; id < sorted.capacity(); id++) {
            add(id, sorted);
        }
    }

    private void rewrite(int index) {
        Job job = jobs[index];
        job.jumped.clear();
        job.leaving.clear();
        for (int i = share(moved.size, index), end = share(moved.size, index + 1); i < end; i++) {
            int id = moved.items[i];
            if (firstPiece[id] < 0 || boxes.isEmpty(id) || span(id, sorted, boxes, job.span) != pieceCount[id]) {
                job.jumped.add(id);
                continue;
            }
            for (int piece = firstPiece[id], number = 0; piece >= 0; piece = nextPiece.items[piece], number++) {
                QuadCell leaf = cells.leafOf(piece);
                int at = leaf.find(piece);
                cut(job.span, number, leaf.entries, at);
                if (!leaf.holds(leaf.middleX(at), leaf.middleY(at))) {
                    job.leaving.add(piece, cells.branchOf(piece));
                }
            }
        }
    }

    /** Each branch belongs to one job. The few pieces that pass between branches go last, on this thread. */
    private void relocateAll(Workers workers) {
        int rewriters = jobCount;
        int leaving = 0;
        jumped.clear();
        for (int i = 0; i < rewriters; i++) {
            jumped.addAll(jobs[i].jumped);
            leaving += jobs[i].leaving.size / 2;
        }
        jobCount = Math.max(1, Math.min(JOBS, leaving / LEAST_WORK));
        for (int i = 0; i < rewriters; i++) {
            IntArray list = jobs[i].leaving;
            for (int at = 0; at < list.size; at += 2) {
                int branch = list.items[at + 1];
                (branch < 0 ? betweenBranches : jobs[branch % jobCount].inBranches).add(list.items[at]);
            }
        }
        workers.run(jobCount, relocate);
        while (betweenBranches.notEmpty()) {
            cells.relocate(betweenBranches.pop(), QuadCells.ROOT_LEVEL, own.entry);
        }
    }

    private void relocate(int index) {
        Job job = jobs[index];
        while (job.inBranches.notEmpty()) {
            cells.relocate(job.inBranches.pop(), QuadCells.BRANCH_LEVEL, job.entry);
        }
    }

    private void listMovedLeaves() {
        movedLeaves.clear();
        for (int i = 0; i < moved.size; i++) {
            for (int piece = firstPiece[moved.items[i]]; piece >= 0; piece = nextPiece.items[piece]) {
                QuadCell leaf = cells.leafOf(piece);
                if (leaf.movedIn != update) {
                    leaf.movedIn = update;
                    movedLeaves.add(leaf);
                }
            }
        }
    }

    private void compare(int index) {
        Job job = jobs[index];
        job.pairs.clear();
        for (int i = share(movedLeaves.size, index), end = share(movedLeaves.size, index + 1); i < end; i++) {
            QuadCell leaf = movedLeaves.get(i);
            int[] entries = leaf.entries;
            int left = Integer.MAX_VALUE;
            int bottom = Integer.MAX_VALUE;
            int right = 0;
            int top = 0;
            for (int at = 0; at < leaf.end; at += ENTRY) {
                if (entries[at + MOVED_IN] == update) {
                    left = Math.min(left, entries[at + LEFT]);
                    bottom = Math.min(bottom, entries[at + BOTTOM]);
                    right = Math.max(right, entries[at + RIGHT]);
                    top = Math.max(top, entries[at + TOP]);
                }
            }
            gather(leaf, left, bottom, right, top, job);
            int[] near = job.near.items;
            for (int at = 0, last = job.near.size; at < last; at += ENTRY) {
                near[at + RANK] = near[at + MOVED_IN] == update ? near[at + BOX] : Integer.MAX_VALUE;
            }
            for (int at = 0; at < leaf.end; at += ENTRY) {
                if (entries[at + MOVED_IN] == update) {
                    compareWithNear(entries, at, job);
                }
            }
        }
    }

    /** Of two pieces that have both moved, the one of the lower box reports. */
    private void compareWithNear(int[] entries, int from, Job job) {
        int id = entries[from + BOX];
        int left = entries[from + LEFT];
        int bottom = entries[from + BOTTOM];
        int right = entries[from + RIGHT];
        int top = entries[from + TOP];
        int[] near = job.near.items;
        int[] met = job.met.ensureCapacity(job.near.size / ENTRY);
        int count = 0;
        for (int at = 0, end = job.near.size; at < end; at += ENTRY) {
            int apart = (right - near[at + LEFT])
                    | (top - near[at + BOTTOM])
                    | (near[at + RIGHT] - left)
                    | (near[at + TOP] - bottom)
                    | (near[at + RANK] - id - 1);
            met[count] = near[at + BOX];
            count += ~apart >>> 31;
        }
        for (int i = 0; i < count; i++) {
            if (boxes.overlap(id, met[i]) != sorted.overlap(id, met[i])) {
                job.pairs.add(pair(id, met[i]));
            }
        }
    }

    /** Reports the changed pairs of one box among all that lie around its old place, or around its new one. */
    private void compareAround(int id, Boxes place) {
        if (place.isEmpty(id)) {
            return;
        }
        span(id, place, place, own.span);
        QuadCell start = firstPiece[id] < 0 ? cells.root : cells.leafOf(firstPiece[id]);
        gather(start, own.span[LEFT], own.span[BOTTOM], own.span[RIGHT], own.span[TOP], own);
        for (int at = 0; at < own.near.size; at += ENTRY) {
            int other = own.near.items[at + BOX];
            if (other != id && boxes.overlap(id, other) != sorted.overlap(id, other)) {
                changes.add(pair(id, other));
            }
        }
    }

    /** Leaves in the job's {@code near} the entries around a rectangle, and one that covers it for each oversized box. */
    private void gather(QuadCell start, int left, int bottom, int right, int top, Job job) {
        job.near.clear();
        cells.gather(start, left, bottom, right, top, job.near);
        for (int i = 0; i < oversized.size; i++) {
            job.near.add(left, bottom, right, top);
            job.near.add(oversized.items[i], -1, update - 1);
        }
    }

    private void add(int id, Boxes place) {
        long pieces = place.isEmpty(id) ? 0 : span(id, place, place, own.span);
        if (pieces > MOST_PIECES) {
            oversized.add(id);
            pieceCount[id] = -1;
            return;
        }
        pieceCount[id] = (int) pieces;
        for (int number = (int) pieces - 1; number >= 0; number--) {
            if (freePieces.isEmpty()) {
                freePieces.add(nextPiece.size);
                nextPiece.add(-1);
            }
            int piece = freePieces.pop();
            nextPiece.set(piece, firstPiece[id]);
            firstPiece[id] = piece;
            own.entry[BOX] = id;
            own.entry[PIECE] = piece;
            cut(own.span, number, own.entry, 0);
            cells.add(own.entry);
        }
    }

    private void remove(int id) {
        if (pieceCount[id] < 0) {
            oversized.removeValue(id);
        }
        for (; firstPiece[id] >= 0; firstPiece[id] = nextPiece.get(firstPiece[id])) {
            cells.remove(firstPiece[id]);
            freePieces.add(firstPiece[id]);
        }
    }

    /** Finds the rectangle on the grid that covers two places of a box, and returns the number of pieces that it makes. */
    private long span(int id, Boxes one, Boxes other, int[] span) {
        span[LEFT] = grid(Math.min(one.bound(id, Boxes.MIN_X), other.bound(id, Boxes.MIN_X)));
        span[BOTTOM] = grid(Math.min(one.bound(id, Boxes.MIN_Y), other.bound(id, Boxes.MIN_Y)));
        span[RIGHT] = grid(Math.max(one.bound(id, Boxes.MAX_X), other.bound(id, Boxes.MAX_X)));
        span[TOP] = grid(Math.max(one.bound(id, Boxes.MAX_Y), other.bound(id, Boxes.MAX_Y)));
        return (long) cuts(span[RIGHT] - span[LEFT]) * cuts(span[TOP] - span[BOTTOM]);
    }

    private static int cuts(int length) {
        return 1 + length / QuadCells.LONGEST;
    }

    /** Writes the bounds of one of a span's pieces to an entry, as moved. */
    private void cut(int[] span, int number, int[] entries, int at) {
        int width = span[RIGHT] - span[LEFT];
        int height = span[TOP] - span[BOTTOM];
        entries[at + MOVED_IN] = update;
        if ((width | height) < QuadCells.LONGEST) {
            System.arraycopy(span, 0, entries, at, 4);
            return;
        }
        int columns = cuts(width);
        int rows = cuts(height);
        entries[at + LEFT] = span[LEFT] + width * (number % columns) / columns;
        entries[at + RIGHT] = span[LEFT] + width * (number % columns + 1) / columns;
        entries[at + BOTTOM] = span[BOTTOM] + height * (number / columns) / rows;
        entries[at + TOP] = span[BOTTOM] + height * (number / columns + 1) / rows;
    }

    /** It keeps the order of the bounds. Very far ones share the grid's edge. */
    private int grid(int bound) {
        int units = (int) (Boxes.decode(bound) * unitsPerLength + ORIGIN);
        return Math.max(0, Math.min((1 << QuadCells.ROOT_LEVEL) - 1, units));
    }
}
