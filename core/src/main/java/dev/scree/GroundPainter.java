package dev.scree;

import dev.scree.internal.ground.Convex;
import dev.scree.internal.ground.Cutter;
import dev.scree.internal.ground.Trapezoids;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Turns the strokes of a {@link GroundDef} into convex parts. */
final class GroundPainter {
    /** The share of the width for which a bottom must be flat to be the base. */
    private static final double BASE_SHARE = 0.1;

    private GroundPainter() {}

    /** The convex parts that the strokes leave. */
    static List<Part> paint(GroundDef def, double side, double tolerance, UnaryOperator<Grains> kindOf) {
        List<Part> parts = new ArrayList<>();
        List<Convex> pieces = new ArrayList<>();
        for (GroundDef.Stroke stroke : def.strokes()) {
            List<Convex> region = Trapezoids.of(stroke.region());
            if (!stroke.isPiece()) {
                erase(region, parts, pieces, side, tolerance);
            }
            Grains grains = stroke.grains();
            for (int i = 0; grains != null && i < region.size(); i++) {
                Convex piece = stroke.isPiece() ? region.get(i) : Convex.hull(tolerance, region.get(i));
                if (piece != null) {
                    pieces.add(piece);
                    parts.add(Part.ofGround(
                            stroke.isPiece() ? stroke.region() : piece.toShape(0, 0, 1), kindOf.apply(grains)));
                }
            }
        }
        return parts;
    }

    /** The y of the bottom, if enough of that is flat; otherwise negative infinity. */
    static double findBase(List<Part> parts, double tolerance) {
        List<Convex> pieces =
                parts.stream().map(part -> Convex.of(part.shape())).collect(Collectors.toList());
        if (pieces.isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        Convex all = Convex.around(pieces);
        double flat = 0;
        for (Convex piece : pieces) {
            for (int i = 0; i < piece.count(); i++) {
                flat += Math.max(piece.y(i), piece.y(i + 1)) <= all.minY + tolerance ? piece.length(i) : 0;
            }
        }
        return flat >= BASE_SHARE * (all.maxX - all.minX) ? all.minY : Double.NEGATIVE_INFINITY;
    }

    /** The two lists run side by side. */
    private static void erase(
            List<Convex> region, List<Part> parts, List<Convex> pieces, double side, double tolerance) {
        Convex around = Convex.around(region);
        // A small stroke is cut in like an edit. Along a long one, the grid would leave a great many chunks.
        Cutter cutter = new Cutter(
                region,
                around.maxX - around.minX + around.maxY - around.minY < 32 * side ? 4 * side : Double.POSITIVE_INFINITY,
                tolerance);
        for (int i = parts.size() - 1; i >= 0; i--) {
            List<Convex> outside = new ArrayList<>(0);
            if (pieces.get(i).boxMeets(around, 0) && cutter.cut(pieces.get(i), new ArrayList<>(), outside)) {
                Grains grains = Objects.requireNonNull(parts.remove(i).grains);
                pieces.remove(i);
                pieces.addAll(outside);
                outside.forEach(piece -> parts.add(Part.ofGround(piece.toShape(0, 0, 1), grains)));
            }
        }
    }
}
