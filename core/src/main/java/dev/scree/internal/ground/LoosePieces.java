package dev.scree.internal.ground;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntIntMap;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.IntSet;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds what an edit has cut off from the rest of a ground, by walking from piece to adjoining piece. */
public final class LoosePieces<P> {
    /** What has more pieces than this is taken to be held. That bounds the cost of an edit. */
    private static final int MOST_PIECES = 1500;
    /** So is what has more area, in chunks. It would be some ten thousand grains. */
    private static final double MOST_CHUNKS = 200;

    private final IntFunction<P> part;
    private final Function<P, Shape> shape;
    private final Function<Convex, IntArray> near;
    private final double base;
    private final double chunk;
    private final double tolerance;
    private final IntMap<Convex> outlines = new IntMap<>();

    /** {@code part} gives the ground's part of an index, and {@code near} the indices of those that may reach into the box around a polygon. */
    public LoosePieces(
            IntFunction<P> part,
            Function<P, Shape> shape,
            Function<Convex, IntArray> near,
            double base,
            double chunk,
            double tolerance) {
        this.part = part;
        this.shape = shape;
        this.near = near;
        this.base = base;
        this.chunk = chunk;
        this.tolerance = tolerance;
    }

    /**
     * The parts of each loose body. If nothing near the edit is held, as in a floating island, its largest piece stays.
     *
     * @param lostBase whether the edit has removed solid that the base held
     */
    public List<List<P>> find(List<Convex> region, Convex around, boolean lostBase) {
        IntArray seeds = near.apply(around);
        List<List<P>> loose = new ArrayList<>();
        if (seeds.isEmpty() || (!lostBase && areConnected(seeds))) {
            return loose;
        }
        IntIntMap walkOf = new IntIntMap();
        IntSet held = new IntSet();
        List<P> largest = null;
        for (int walk = 0; walk < seeds.size; walk++) {
            if (walkOf.containsKey(seeds.get(walk)) || !touches(outline(seeds.get(walk)), region)) {
                continue;
            }
            List<P> parts = walk(seeds.get(walk), walk, walkOf);
            if (parts == null) {
                held.add(walk);
            } else {
                loose.add(parts);
                largest = largest == null || area(parts) > area(largest) ? parts : largest;
            }
        }
        if (held.isEmpty() && !lostBase) {
            loose.remove(largest);
        }
        return loose;
    }

    /** Most edits part nothing, and the pieces around them show that. */
    private boolean areConnected(IntArray seeds) {
        IntArray rest = new IntArray(seeds);
        IntArray reached = new IntArray();
        reached.add(rest.pop());
        while (reached.notEmpty() && rest.notEmpty()) {
            Convex piece = outline(reached.pop());
            for (int i = rest.size - 1; i >= 0; i--) {
                if (adjoin(piece, outline(rest.get(i)))) {
                    reached.add(rest.removeIndex(i));
                }
            }
        }
        return rest.isEmpty();
    }

    /** All parts that hang together with one, or null if they are held. It heads for the base. */
    private @Nullable List<P> walk(int start, int number, IntIntMap walkOf) {
        PriorityQueue<Integer> queue =
                new PriorityQueue<>(Comparator.<Integer>comparingDouble(index -> outline(index).minY)
                        .thenComparingInt(index -> index));
        List<P> parts = new ArrayList<>();
        double area = 0;
        walkOf.put(start, number);
        for (queue.add(start); !queue.isEmpty(); ) {
            int index = queue.poll();
            Convex piece = outline(index);
            parts.add(part.apply(index));
            area += piece.area;
            if (piece.minY <= base + 8 * tolerance
                    || parts.size() > MOST_PIECES
                    || area > MOST_CHUNKS * chunk * chunk) {
                return null;
            }
            IntArray around = near.apply(piece);
            for (int i = 0; i < around.size; i++) {
                int other = walkOf.get(around.get(i), -1);
                if (other != number && adjoin(piece, outline(around.get(i)))) {
                    // An earlier walk that stopped short of this piece did so because it was held.
                    if (other >= 0) {
                        return null;
                    }
                    walkOf.put(around.get(i), number);
                    queue.add(around.get(i));
                }
            }
        }
        return parts;
    }

    private boolean touches(Convex piece, List<Convex> region) {
        return region.stream().anyMatch(each -> adjoin(piece, each));
    }

    private boolean adjoin(Convex one, Convex other) {
        return one.adjoins(other, 64 * tolerance);
    }

    private Convex outline(int index) {
        if (!outlines.containsKey(index)) {
            outlines.put(index, Convex.of(shape.apply(part.apply(index))));
        }
        return outlines.get(index);
    }

    private double area(List<P> parts) {
        return parts.stream().mapToDouble(each -> shape.apply(each).area()).sum();
    }
}
