package dev.scree.internal.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parts convex pieces into what lies inside a region and what lies outside. */
public final class Cutter {
    private final List<Convex> region;
    private final double chunk;
    private final double tolerance;

    /**
     * @param chunk a piece on the region's outline is first halved along a grid of this side, so that the next cut nearby is
     *     cheap; infinite for no grid
     * @param tolerance what is thinner than this is dropped
     */
    public Cutter(List<Convex> region, double chunk, double tolerance) {
        this.region = region;
        this.chunk = chunk;
        this.tolerance = tolerance;
    }

    /** Adds to both lists, and returns true, unless the piece is wholly outside. */
    public boolean cut(Convex piece, List<Convex> inside, List<Convex> outside) {
        int before = inside.size();
        List<Convex> rest = Collections.singletonList(piece);
        for (Convex part : region) {
            if (piece.boxMeets(part, 0)) {
                List<Convex> next = new ArrayList<>();
                rest.forEach(each -> cut(each, part, inside, next));
                rest = next;
            }
        }
        if (inside.size() > before) {
            outside.addAll(rest);
        }
        return inside.size() > before;
    }

    /** Adds a piece to a list: cut along the grid if {@code split}, and otherwise whole. */
    public void cutAlongGrid(Convex piece, boolean split, List<Convex> out) {
        List<Convex> halves = split ? halve(piece) : null;
        if (halves == null) {
            add(piece, out);
        } else {
            halves.forEach(half -> cutAlongGrid(half, true, out));
        }
    }

    /** Along the longer side if it can be; null if the piece is within one chunk. */
    private @Nullable List<Convex> halve(Convex piece) {
        boolean wide = piece.maxX - piece.minX >= piece.maxY - piece.minY;
        for (int attempt = 0; attempt < 2; attempt++, wide = !wide) {
            double line = gridLine(wide ? piece.minX : piece.minY, wide ? piece.maxX : piece.maxY);
            if (!Double.isNaN(line)) {
                List<Convex> halves = new ArrayList<>(2);
                for (int side = -1; side <= 1; side += 2) {
                    add(
                            piece.behind(
                                    wide ? line : piece.minX,
                                    wide ? piece.minY : line,
                                    wide ? side : 0,
                                    wide ? 0 : side),
                            halves);
                }
                return halves;
            }
        }
        return null;
    }

    private void cut(Convex piece, Convex part, List<Convex> inside, List<Convex> outside) {
        Convex within = piece.within(part);
        Convex common = within == null ? null : Convex.hull(tolerance, within);
        if (common == null || within == piece) {
            (common == null ? outside : inside).add(piece);
            return;
        }
        List<Convex> halves = halve(piece);
        if (halves != null) {
            halves.forEach(half -> cut(half, part, inside, outside));
            return;
        }
        inside.add(common);
        List<Convex> around = new ArrayList<>();
        if (part.count() > 4) {
            cutSectors(piece, part, around);
        } else {
            cutSides(piece, part, around);
        }
        Convex.merge(around, tolerance);
        outside.addAll(around);
    }

    /** The line of the coarsest grid that runs between two coordinates, or NaN if not even the finest has one. */
    private double gridLine(double low, double high) {
        if (chunk == Double.POSITIVE_INFINITY) {
            return Double.NaN;
        }
        long first = (long) Math.floor((low + 4 * tolerance) / chunk) + 1;
        long last = (long) Math.ceil((high - 4 * tolerance) / chunk) - 1;
        if (first > last) {
            return Double.NaN;
        }
        return first <= 0 && last >= 0 ? 0 : chunk * (last & -Long.highestOneBit((first - 1) ^ last));
    }

    /** Around a round part, cuts that run outwards from its corners leave plump pieces, where its tangents would leave slivers. */
    private void cutSectors(Convex piece, Convex part, List<Convex> around) {
        for (int edge = 0; edge < part.count(); edge++) {
            Convex sector = piece.beside(part, edge, -1);
            for (int end = 0; end < 2 && sector != null; end++) {
                int corner = (edge + end) % part.count();
                int before = (corner + part.count() - 1) % part.count();
                double alongX = (part.x(corner) - part.x(before)) / part.length(before)
                        + (part.x(corner + 1) - part.x(corner)) / part.length(corner);
                double alongY = (part.y(corner) - part.y(before)) / part.length(before)
                        + (part.y(corner + 1) - part.y(corner)) / part.length(corner);
                sector = sector.behind(
                        part.x(corner), part.y(corner), end == 0 ? -alongX : alongX, end == 0 ? -alongY : alongY);
            }
            add(sector, around);
        }
    }

    /** The vertical sides go first, so that a row of trapezoids leaves a row of trapezoids. */
    private void cutSides(Convex piece, Convex part, List<Convex> around) {
        Convex rest = piece;
        for (int i = 0; i < 2 * part.count() && rest != null; i++) {
            int edge = i % part.count();
            if ((part.x(edge) == part.x(edge + 1)) == (i < part.count())) {
                add(rest.beside(part, edge, -1), around);
                rest = rest.beside(part, edge, 1);
            }
        }
    }

    private void add(@Nullable Convex piece, List<Convex> list) {
        Convex sound = piece == null ? null : Convex.hull(tolerance, piece);
        if (sound != null) {
            list.add(sound);
        }
    }
}
