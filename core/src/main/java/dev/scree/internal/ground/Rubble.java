package dev.scree.internal.ground;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The grains that broken ground of one kind turns into. Together they have the mass of the solid. */
public final class Rubble {
    /** The spacing of the cells over the grains' mean diameter. It gives them the area that gravel of that diameter has. */
    private static final double SPACING = 0.85;

    /** The share of its cell that a grain fills. It is about that of a poured pile, so rubble takes the room of the solid. */
    private static final double FILLED = 0.78;

    /** The most that it may fill, to make up for crumbs that are too small to keep. */
    private static final double MOST_FILLED = 0.88;

    /** In spacings. A fragment below the first size is a crumb, unless all are; below the second it is dust. */
    private static final double CRUMB = 0.35, DUST = 0.02;

    /** The fragments of a cell make one grain if the outline around them has at most so many times their area. */
    private static final double NEARLY_CONVEX = 1.05;

    /** Takes a grain: its shape about its place, and the index of its material, whose density must be multiplied by {@code gain}. */
    public interface Receiver {
        void grain(Shape shape, double x, double y, int material, double gain);
    }

    public final double spacing;
    private final long seed;
    private final double[] densities;
    private final boolean discs;

    public Rubble(double meanDiameter, long seed, double[] densities, boolean discs) {
        spacing = SPACING * meanDiameter;
        this.seed = seed;
        this.densities = densities;
        this.discs = discs;
    }

    /** About how many grains some pieces make. */
    public double count(List<Convex> pieces) {
        return Convex.area(pieces) / spacing / spacing;
    }

    public boolean isCrumb(Convex piece) {
        return piece.size() <= CRUMB * spacing;
    }

    public void crumble(List<Convex> pieces, double tolerance, Receiver receiver) {
        Lattice lattice = new Lattice(spacing, seed);
        List<Convex> fragments = new ArrayList<>();
        IntArray kinds = new IntArray();
        double mass = 0;
        for (Map.Entry<Long, List<Convex>> cell : lattice.cut(pieces, tolerance).entrySet()) {
            int kind = (int) (lattice.random(cell.getKey(), 2) * densities.length);
            mass += densities[kind] * Convex.area(cell.getValue());
            for (Convex fragment : join(cell.getValue(), tolerance)) {
                fragments.add(fragment);
                kinds.add(kind);
            }
        }
        double largest = fragments.stream().mapToDouble(Convex::size).max().orElse(0);
        double least = Math.max(DUST * spacing, Math.min(CRUMB * spacing, 0.6 * largest));
        double kept = 0;
        for (int i = 0; i < fragments.size(); i++) {
            kept += fragments.get(i).size() < least ? 0 : densities[kinds.get(i)] * area(fragments.get(i));
        }
        // The size makes up for the crumbs where it can, so that all digs share one material.
        double filled = Math.min(MOST_FILLED, FILLED * mass / kept);
        double gain = filled < MOST_FILLED ? 1 / FILLED : mass / (kept * filled);
        double scale = Math.sqrt(filled);
        for (int i = 0; i < fragments.size(); i++) {
            Convex cell = fragments.get(i);
            if (cell.size() >= least) {
                double x = cell.centroid(0);
                double y = cell.centroid(1);
                receiver.grain(
                        discs ? Shape.disc(scale * innerRadius(cell)) : cell.toShape(x, y, scale),
                        x,
                        y,
                        kinds.get(i),
                        gain);
            }
        }
    }

    /** The fragments of one cell, as few as can be. */
    private static List<Convex> join(List<Convex> fragments, double tolerance) {
        Convex whole = fragments.size() == 1 ? null : Convex.hull(tolerance, fragments.toArray(new Convex[0]));
        if (whole != null && whole.area <= NEARLY_CONVEX * Convex.area(fragments)) {
            return Collections.singletonList(whole);
        }
        Convex.merge(fragments, tolerance);
        return fragments;
    }

    /** That of a cell's grain, before it is shrunk. */
    private double area(Convex cell) {
        return discs ? Math.PI * innerRadius(cell) * innerRadius(cell) : cell.area;
    }

    private static double innerRadius(Convex cell) {
        return -cell.toShape(cell.centroid(0), cell.centroid(1), 1).distanceTo(0, 0);
    }
}
