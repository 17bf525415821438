package dev.scree.geometry;

import com.badlogic.gdx.math.EarClippingTriangulator;
import com.badlogic.gdx.utils.ShortArray;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Splits a simple counter-clockwise outline into convex parts: triangles by ear clipping, made plump by Delaunay
 * flips, then joined wherever the result stays convex (Hertel and Mehlhorn). Slivers would give a grain that presses
 * into the outline the wrong normal.
 */
final class ConvexParts {
    private final double[] corners;

    /** For each directed edge of a part, the corner that follows it and the one that precedes it. */
    private final Map<Long, Integer> after = new TreeMap<>();

    private final Map<Long, Integer> before = new TreeMap<>();

    private ConvexParts(double[] corners) {
        this.corners = corners;
    }

    static List<double[]> of(double[] corners) {
        ConvexParts mesh = new ConvexParts(corners);
        mesh.triangulate();
        mesh.flip();
        mesh.join();
        return mesh.parts();
    }

    private void triangulate() {
        float[] local = new float[corners.length];
        for (int i = 0; i < local.length; i++) {
            local[i] = (float) (corners[i] - corners[i % 2]);
        }
        ShortArray triangles = new EarClippingTriangulator().computeTriangles(local);
        // The triangulator returns them clockwise.
        for (int i = 0; i < triangles.size; i += 3) {
            triangle(triangles.get(i), triangles.get(i + 2), triangles.get(i + 1));
        }
    }

    private void flip() {
        Deque<Long> doubtful = new ArrayDeque<>(diagonals());
        while (!doubtful.isEmpty()) {
            long edge = doubtful.pop();
            int a = start(edge);
            int b = end(edge);
            Integer c = after.get(edge);
            Integer d = after.get(edge(b, a));
            if (c != null && d != null && isBetterFlipped(a, b, c, d)) {
                unlink(a, b);
                triangle(a, d, c);
                triangle(b, c, d);
                for (long side : new long[] {edge(a, d), edge(d, b), edge(b, c), edge(c, a)}) {
                    doubtful.push(side);
                }
            }
        }
    }

    /** Whether the angles at c and d, opposite the diagonal a-b, add up to clearly more than half a turn. */
    private boolean isBetterFlipped(int a, int b, int c, int d) {
        double one = Outlines.turn(corners, a, b, c) * Outlines.dot(corners, d, a, b);
        double other = Outlines.turn(corners, b, a, d) * Outlines.dot(corners, c, a, b);
        return one + other < -1e-9 * (Math.abs(one) + Math.abs(other))
                && Outlines.turn(corners, a, d, c) > 0
                && Outlines.turn(corners, b, c, d) > 0;
    }

    private void join() {
        List<Long> diagonals = diagonals();
        diagonals.sort(Comparator.comparingDouble(edge -> -Outlines.dot(corners, start(edge), end(edge), end(edge))));
        for (long edge : diagonals) {
            int a = start(edge);
            int b = end(edge);
            int intoA = corner(before, a, b);
            int outOfA = corner(after, b, a);
            int intoB = corner(before, b, a);
            int outOfB = corner(after, a, b);
            if (Outlines.turn(corners, intoA, a, outOfA) >= 0 && Outlines.turn(corners, intoB, b, outOfB) >= 0) {
                unlink(a, b);
                link(intoA, a, outOfA);
                link(intoB, b, outOfB);
            }
        }
    }

    private List<double[]> parts() {
        List<double[]> parts = new ArrayList<>();
        for (long first : before.keySet()) {
            DoubleStream.Builder ring = DoubleStream.builder();
            long edge = first;
            for (Integer next = after.remove(edge); next != null; next = after.remove(edge)) {
                ring.add(corners[2 * next]).add(corners[2 * next + 1]);
                edge = edge(end(edge), next);
            }
            double[] part = Outlines.withoutStraightCorners(ring.build().toArray());
            if (part.length >= 6 && Outlines.signedArea(part) > 0) {
                parts.add(part);
            }
        }
        return parts;
    }

    private List<Long> diagonals() {
        List<Long> diagonals = new ArrayList<>();
        for (long edge : after.keySet()) {
            if (start(edge) < end(edge) && after.containsKey(Long.rotateLeft(edge, 32))) {
                diagonals.add(edge);
            }
        }
        return diagonals;
    }

    private void triangle(int a, int b, int c) {
        link(a, b, c);
        link(b, c, a);
        link(c, a, b);
    }

    private void link(int a, int b, int c) {
        after.put(edge(a, b), c);
        before.put(edge(b, c), a);
    }

    private void unlink(int a, int b) {
        for (long edge : new long[] {edge(a, b), edge(b, a)}) {
            after.remove(edge);
            before.remove(edge);
        }
    }

    private static int corner(Map<Long, Integer> links, int a, int b) {
        return Objects.requireNonNull(links.get(edge(a, b)));
    }

    private static long edge(int start, int end) {
        return (long) start << 32 | end;
    }

    private static int start(long edge) {
        return (int) (edge >> 32);
    }

    private static int end(long edge) {
        return (int) edge;
    }
}
