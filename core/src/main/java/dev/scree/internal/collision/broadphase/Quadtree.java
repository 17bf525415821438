package dev.scree.internal.collision.broadphase;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.store.Boxes;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A minimal quadtree, after Krengel and others: a cell is divided only as far as it takes to part the middles of the boxes
 * in it, and merged again when they leave. A large box goes in as several pieces. Each node knows the bounds of all that
 * is under it, and a search descends by those.
 */
public final class Quadtree extends IndexedSearch {
    /** The longest side of a piece, in median boxes, unless that makes more than {@link #MOST_CUTS} along a side. */
    private static final double PIECE = 4;

    private static final int MOST_CUTS = 8;

    private static final class Piece {
        final int id;
        final int[] bounds;
        final double x;
        final double y;

        Piece(int id, int... bounds) {
            this.id = id;
            this.bounds = bounds;
            // As floats, two middles that differ are always parted by halving a cell in doubles.
            x = (float) ((Boxes.finite(bounds[0]) + Boxes.finite(bounds[2])) / 2);
            y = (float) ((Boxes.finite(bounds[1]) + Boxes.finite(bounds[3])) / 2);
        }
    }

    /** A leaf has pieces, which all have one middle, and no children. */
    private static final class Node {
        final @Nullable Node[] children = new Node[4];
        final Array<Piece> pieces = new Array<>(false, 1);
        final int[] bounds = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};

        void include(int[] box) {
            for (int axis = 0; axis < 2; axis++) {
                bounds[axis] = Math.min(bounds[axis], box[axis]);
                bounds[axis + 2] = Math.max(bounds[axis + 2], box[axis + 2]);
            }
        }
    }

    private @Nullable Node root;

    /** The root's cell reaches this far from the origin. A power of two, so that halving it is exact. */
    private double reach = 1;

    private double pieceSize = 1;

    @Override
    void reset(double size, int boxCount) {
        root = null;
        pieceSize = PIECE * size;
        reach = Math.scalb(1.0, Math.getExponent(size));
    }

    @Override
    void add(int id) {
        for (Piece piece : cut(id)) {
            while (Math.max(Math.abs(piece.x), Math.abs(piece.y)) >= reach) {
                grow();
            }
            root = add(root, piece, 0, 0, reach / 2);
        }
    }

    @Override
    void remove(int id) {
        for (Piece piece : cut(id)) {
            root = remove(Objects.requireNonNull(root), piece, 0, 0, reach / 2);
        }
    }

    @Override
    void collect(int left, int bottom, int right, int top, IntArray found) {
        collect(root, left, bottom, right, top, found);
    }

    private void collect(@Nullable Node node, int left, int bottom, int right, int top, IntArray found) {
        if (node == null
                || node.bounds[0] > right
                || node.bounds[1] > top
                || node.bounds[2] < left
                || node.bounds[3] < bottom) {
            return;
        }
        for (int i = 0; i < node.pieces.size; i++) {
            if (indexed.overlap(node.pieces.get(i).id, left, bottom, right, top)) {
                found.add(node.pieces.get(i).id);
            }
        }
        for (Node child : node.children) {
            collect(child, left, bottom, right, top, found);
        }
    }

    /** The cell's middle is (x, y), and its children's lie {@code step} from there along each axis. */
    private static Node add(@Nullable Node old, Piece piece, double x, double y, double step) {
        Node node = old == null ? new Node() : old;
        Piece resident = node.pieces.isEmpty() ? null : node.pieces.first();
        if (old == null || (resident != null && resident.x == piece.x && resident.y == piece.y)) {
            node.pieces.add(piece);
            node.include(piece.bounds);
            return node;
        }
        if (resident != null) {
            Node leaf = node;
            node = new Node();
            node.children[quadrant(resident, x, y)] = leaf;
            node.include(leaf.bounds);
        }
        int quadrant = quadrant(piece, x, y);
        node.children[quadrant] =
                add(node.children[quadrant], piece, toward(x, piece.x, step), toward(y, piece.y, step), step / 2);
        node.include(piece.bounds);
        return node;
    }

    /** Returns what takes the node's place. */
    private static @Nullable Node remove(Node node, Piece piece, double x, double y, double step) {
        if (node.pieces.isEmpty()) {
            int quadrant = quadrant(piece, x, y);
            node.children[quadrant] = remove(
                    Objects.requireNonNull(node.children[quadrant]),
                    piece,
                    toward(x, piece.x, step),
                    toward(y, piece.y, step),
                    step / 2);
        }
        for (int i = 0; i < node.pieces.size; i++) {
            if (node.pieces.get(i).id == piece.id) {
                node.pieces.removeIndex(i);
                break;
            }
        }
        Arrays.fill(node.bounds, 0, 2, Integer.MAX_VALUE);
        Arrays.fill(node.bounds, 2, 4, Integer.MIN_VALUE);
        for (int i = 0; i < node.pieces.size; i++) {
            node.include(node.pieces.get(i).bounds);
        }
        Node last = null;
        int count = 0;
        for (Node child : node.children) {
            if (child != null) {
                node.include(child.bounds);
                last = child;
                count++;
            }
        }
        boolean needed = node.pieces.notEmpty() || count > 1 || (last != null && last.pieces.isEmpty());
        return needed ? node : last;
    }

    /** Doubles the root's cell. Each old quadrant becomes the innermost quarter of a new one. */
    private void grow() {
        reach *= 2;
        for (int quadrant = 0; root != null && quadrant < 4; quadrant++) {
            Node child = root.children[quadrant];
            if (child != null && child.pieces.isEmpty()) {
                Node between = new Node();
                between.children[3 - quadrant] = child;
                between.include(child.bounds);
                root.children[quadrant] = between;
            }
        }
    }

    private Piece[] cut(int id) {
        int columns = cuts(id, 0);
        int rows = cuts(id, 1);
        Piece[] pieces = new Piece[columns * rows];
        for (int i = 0; i < pieces.length; i++) {
            int column = i % columns;
            int row = i / columns;
            pieces[i] = new Piece(
                    id,
                    edge(id, 0, column, columns),
                    edge(id, 1, row, rows),
                    edge(id, 0, column + 1, columns),
                    edge(id, 1, row + 1, rows));
        }
        return pieces;
    }

    private int cuts(int id, int axis) {
        return (int) Math.min(MOST_CUTS, 1 + indexed.length(id, axis) / pieceSize);
    }

    private int edge(int id, int axis, int index, int count) {
        int low = indexed.bound(id, axis);
        return index == 0
                ? low
                : index == count
                        ? indexed.bound(id, axis + 2)
                        : Boxes.encode(Boxes.finite(low) + indexed.length(id, axis) * index / count);
    }

    private static int quadrant(Piece piece, double x, double y) {
        return (piece.x >= x ? 1 : 0) + (piece.y >= y ? 2 : 0);
    }

    private static double toward(double middle, double point, double step) {
        return point >= middle ? middle + step : middle - step;
    }
}
