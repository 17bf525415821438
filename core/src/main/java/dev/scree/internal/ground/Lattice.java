package dev.scree.internal.ground;

import com.badlogic.gdx.utils.LongMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The Voronoi cells of a jittered lattice. A seed and the position fix them, so they need no storage. */
public final class Lattice {
    /** How far a site strays from its place along each axis, in spacings. */
    private static final double JITTER = 0.3;
    /** No point of a cell is further from its site's place along an axis, in spacings. */
    private static final double REACH = 1.4;

    private final double spacing;
    private final long seed;

    public Lattice(double spacing, long seed) {
        this.spacing = spacing;
        this.seed = seed;
    }

    /** Cuts pieces along the cells. Returns the fragments by a key of their cell, from the bottom up. */
    public SortedMap<Long, List<Convex>> cut(List<Convex> pieces, double tolerance) {
        SortedMap<Long, List<Convex>> fragments = new TreeMap<>();
        LongMap<Convex> cells = new LongMap<>();
        for (Convex piece : pieces) {
            for (long row = (long) Math.ceil(piece.minY / spacing - REACH);
                    row <= piece.maxY / spacing + REACH;
                    row++) {
                Convex band = piece.within(Convex.box(
                        piece.minX - spacing, (row - REACH) * spacing, piece.maxX + spacing, (row + REACH) * spacing));
                for (long column = band == null ? 0 : (long) Math.ceil(band.minX / spacing - REACH - 0.5);
                        band != null && column <= band.maxX / spacing + REACH;
                        column++) {
                    long key = (row << 32) + column;
                    if (!cells.containsKey(key)) {
                        cells.put(key, cell(column, row));
                    }
                    Convex common = cells.get(key).within(piece);
                    Convex fragment = common == null ? null : Convex.hull(tolerance, common);
                    if (fragment != null) {
                        fragments
                                .computeIfAbsent(key, unused -> new ArrayList<>(1))
                                .add(fragment);
                    }
                }
            }
        }
        return fragments;
    }

    /** A number from 0 to 1 that belongs to a cell. Each {@code stream} gives another. */
    public double random(long key, int stream) {
        // The finaliser of SplitMix64.
        long bits = (3 * key + stream) * 0x9e3779b97f4a7c15L + seed * 0xd1342543de82ef95L;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return (double) ((bits ^ (bits >>> 31)) >>> 11) / (1L << 53);
    }

    private Convex cell(long column, long row) {
        double x = site(column, row, 0);
        double y = site(column, row, 1);
        Convex cell = Convex.box(x - 2 * spacing, y - 2 * spacing, x + 2 * spacing, y + 2 * spacing);
        // The nearest ring first: the second seldom cuts anything.
        for (int ring = 1; ring <= 2; ring++) {
            for (int i = 0; i < 25; i++) {
                int across = i % 5 - 2;
                int up = i / 5 - 2;
                if (Math.max(Math.abs(across), Math.abs(up)) == ring) {
                    double otherX = site(column + across, row + up, 0);
                    double otherY = site(column + across, row + up, 1);
                    cell = Objects.requireNonNull(
                            cell.behind((x + otherX) / 2, (y + otherY) / 2, otherX - x, otherY - y));
                }
            }
        }
        return cell;
    }

    /** Odd rows are shifted by half a spacing, which makes most cells hexagons. */
    private double site(long column, long row, int axis) {
        return spacing
                * ((axis == 0 ? column + 0.5 * (row & 1) : row)
                        + JITTER * (2 * random((row << 32) + column, axis) - 1));
    }
}
