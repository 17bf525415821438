package dev.scree.internal.ground;

import dev.scree.geometry.Shape;
import dev.scree.internal.Trig;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A convex polygon, counter-clockwise. Immutable. Ground and shards are cut with half-planes alone, which cannot fail as
 * the clipping of general outlines can, and which leave the convex pieces that the engine needs.
 */
public final class Convex {
    private static final int DISC_CORNERS = 24;

    public final double minX;
    public final double minY;
    public final double maxX;
    public final double maxY;
    public final double area;
    /** The x and y of each corner. */
    private final double[] corners;

    public Convex(double... corners) {
        this.corners = corners;
        double left = corners[0];
        double right = left;
        double bottom = corners[1];
        double top = bottom;
        double twice = 0;
        for (int i = 2; i < corners.length; i += 2) {
            left = corners[i] < left ? corners[i] : left;
            right = corners[i] > right ? corners[i] : right;
            bottom = corners[i + 1] < bottom ? corners[i + 1] : bottom;
            top = corners[i + 1] > top ? corners[i + 1] : top;
            twice += turn(corners, 0, i - 2, i);
        }
        minX = left;
        maxX = right;
        minY = bottom;
        maxY = top;
        area = twice / 2;
    }

    public static Convex box(double left, double bottom, double right, double top) {
        return new Convex(left, bottom, right, bottom, right, top, left, top);
    }

    /** A disc becomes a polygon of the same area. */
    public static Convex of(Shape convex) {
        double[] corners = new double[2 * (convex.isDisc() ? DISC_CORNERS : convex.cornerCount())];
        double step = 2 * Math.PI / DISC_CORNERS;
        double radius = convex.isDisc() ? convex.radius() * Math.sqrt(step / Trig.sin(step)) : 0;
        for (int i = 0; 2 * i < corners.length; i++) {
            corners[2 * i] =
                    convex.isDisc() ? convex.centroidX() + radius * Trig.cos((i + 0.5) * step) : convex.cornerX(i);
            corners[2 * i + 1] =
                    convex.isDisc() ? convex.centroidY() + radius * Trig.sin((i + 0.5) * step) : convex.cornerY(i);
        }
        return new Convex(corners);
    }

    /** The smallest one around several, without corners that are within {@code tolerance} of a straight line; null if that leaves no area. */
    public static @Nullable Convex hull(double tolerance, Convex... all) {
        int count = 0;
        for (Convex each : all) {
            count += each.corners.length;
        }
        double[] points = new double[3 * count + 2];
        int end = 0;
        for (Convex each : all) {
            for (int i = 0; i < each.corners.length; i += 2, end += 2) {
                insertSorted(points, end, each.corners[i], each.corners[i + 1]);
            }
        }
        // Andrew's monotone chain, built behind the sorted points.
        for (int half = 0, start = end; half < 2; half++, start = end) {
            for (int i = 0; i < count; i += 2, end += 2) {
                int next = half == 0 ? i : count - 2 - i;
                while (end >= start + 4 && turn(points, end - 4, end - 2, next) <= 0) {
                    end -= 2;
                }
                points[end] = points[next];
                points[end + 1] = points[next + 1];
            }
            end -= 2;
        }
        return simplified(Arrays.copyOfRange(points, count, end), tolerance);
    }

    public int count() {
        return corners.length / 2;
    }

    /** The index may be one beyond either end. */
    public double x(int corner) {
        return corners[at(corner)];
    }

    public double y(int corner) {
        return corners[at(corner) + 1];
    }

    /** 4 area / perimeter. */
    public double size() {
        double perimeter = 0;
        for (int i = 0; i < count(); i++) {
            perimeter += length(i);
        }
        return 4 * area / perimeter;
    }

    public double length(int edge) {
        double dx = x(edge + 1) - x(edge);
        double dy = y(edge + 1) - y(edge);
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The x (axis 0) or y (axis 1) of the middle of the area. */
    public double centroid(int axis) {
        double moment = 0;
        for (int i = 4; i < corners.length; i += 2) {
            moment += turn(corners, 0, i - 2, i) * (corners[i - 2 + axis] + corners[i + axis] - 2 * corners[axis]);
        }
        return corners[axis] + moment / (6 * area);
    }

    /** Measured from (x, y), and scaled about that point. */
    public Shape toShape(double x, double y, double scale) {
        double[] outline = new double[corners.length];
        for (int i = 0; i < outline.length; i++) {
            outline[i] = scale * (corners[i] - (i % 2 == 0 ? x : y));
        }
        return Shape.polygon(outline);
    }

    public boolean boxMeets(Convex other, double margin) {
        return minX < other.maxX + margin
                && other.minX < maxX + margin
                && minY < other.maxY + margin
                && other.minY < maxY + margin;
    }

    /** What lies behind the line through (x, y) with the given normal: this very object if all does, and null if nothing does. */
    public @Nullable Convex behind(double x, double y, double normalX, double normalY) {
        boolean anyBehind = false;
        boolean anyBefore = false;
        for (int i = 0; i < corners.length; i += 2) {
            double height = (corners[i] - x) * normalX + (corners[i + 1] - y) * normalY;
            anyBehind |= height < 0;
            anyBefore |= height > 0;
        }
        if (!anyBehind || !anyBefore) {
            return anyBehind ? this : null;
        }
        double[] kept = new double[2 * corners.length];
        int end = 0;
        for (int i = 0; i < count(); i++) {
            double from = (x(i) - x) * normalX + (y(i) - y) * normalY;
            double to = (x(i + 1) - x) * normalX + (y(i + 1) - y) * normalY;
            if (from <= 0) {
                kept[end++] = x(i);
                kept[end++] = y(i);
            }
            if (from < 0 ? to > 0 : from > 0 && to < 0) {
                // A cut along an axis lies exactly on its line.
                kept[end++] = normalY == 0 ? x : x(i) + from / (from - to) * (x(i + 1) - x(i));
                kept[end++] = normalX == 0 ? y : y(i) + from / (from - to) * (y(i + 1) - y(i));
            }
        }
        return new Convex(Arrays.copyOf(kept, end));
    }

    /** What lies inside ({@code side} 1) or outside (-1) one edge of another. */
    public @Nullable Convex beside(Convex other, int edge, int side) {
        return behind(
                other.x(edge),
                other.y(edge),
                side * (other.y(edge + 1) - other.y(edge)),
                side * (other.x(edge) - other.x(edge + 1)));
    }

    /** What lies in another too: this very object if all does, and null if nothing does. */
    public @Nullable Convex within(Convex other) {
        Convex rest = boxMeets(other, 0) ? this : null;
        for (int edge = 0; rest != null && edge < other.count(); edge++) {
            rest = other.length(edge) > 0 ? rest.beside(other, edge, 1) : rest;
        }
        return rest;
    }

    /** Whether the two have a stretch of outline in common that is longer than the tolerance. */
    public boolean adjoins(Convex other, double tolerance) {
        for (int i = 0; boxMeets(other, tolerance) && i < count(); i++) {
            double length = length(i);
            double alongX = (x(i + 1) - x(i)) / length;
            double alongY = (y(i + 1) - y(i)) / length;
            for (int k = 0; k < other.count(); k++) {
                double end = (other.x(k) - x(i)) * alongX + (other.y(k) - y(i)) * alongY;
                double start = (other.x(k + 1) - x(i)) * alongX + (other.y(k + 1) - y(i)) * alongY;
                if (Math.min(end, length) - Math.max(start, 0) > tolerance) {
                    double heightEnd = (other.x(k) - x(i)) * alongY - (other.y(k) - y(i)) * alongX;
                    double heightStart = (other.x(k + 1) - x(i)) * alongY - (other.y(k + 1) - y(i)) * alongX;
                    double slope = (heightEnd - heightStart) / (end - start);
                    if (Math.abs(heightStart + slope * (Math.max(start, 0) - start)) < tolerance
                            && Math.abs(heightStart + slope * (Math.min(end, length) - start)) < tolerance) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Joins the pieces of a list wherever two together are convex, within a tolerance. */
    public static void merge(List<Convex> pieces, double tolerance) {
        for (int i = 1; i < pieces.size(); i++) {
            for (int k = 0; k < i; k++) {
                Convex one = pieces.get(i);
                Convex other = pieces.get(k);
                Convex both = one.adjoins(other, 4 * tolerance) ? hull(tolerance, one, other) : null;
                if (both != null
                        && Math.abs(both.area - one.area - other.area)
                                <= tolerance * (both.maxX - both.minX + both.maxY - both.minY)) {
                    pieces.set(i--, both);
                    pieces.remove(k);
                    k = -1;
                }
            }
        }
    }

    private int at(int corner) {
        return corner < 0 ? corners.length - 2 : 2 * corner == corners.length ? 0 : 2 * corner;
    }

    private static void insertSorted(double[] points, int end, double x, double y) {
        int at = end;
        for (; at > 0 && (points[at - 2] > x || (points[at - 2] == x && points[at - 1] > y)); at -= 2) {
            points[at] = points[at - 2];
            points[at + 1] = points[at - 1];
        }
        points[at] = x;
        points[at + 1] = y;
    }

    /** A corner must also turn by enough for a {@link Shape} to keep it. */
    private static @Nullable Convex simplified(double[] ring, double tolerance) {
        int length = ring.length;
        for (int at = 0, sound = 0; length >= 6 && 2 * sound < length; at %= Math.max(2, length)) {
            int before = (at + length - 2) % length;
            int after = (at + 2) % length;
            double dx = ring[after] - ring[before];
            double dy = ring[after + 1] - ring[before + 1];
            double chord = Math.sqrt(dx * dx + dy * dy);
            double legs = Math.abs((ring[before] - ring[at]) * (ring[after] - ring[at])
                    + (ring[before + 1] - ring[at + 1]) * (ring[after + 1] - ring[at + 1]));
            if (turn(ring, before, at, after) <= Math.max(tolerance * chord, 4e-9 * legs)) {
                System.arraycopy(ring, at + 2, ring, at, length - at - 2);
                length -= 2;
                sound = 0;
            } else {
                at += 2;
                sound++;
            }
        }
        return length < 6 ? null : new Convex(Arrays.copyOf(ring, length));
    }

    /** Twice the area of the triangle of the points at three places. */
    private static double turn(double[] points, int a, int b, int c) {
        return (points[b] - points[a]) * (points[c + 1] - points[a + 1])
                - (points[b + 1] - points[a + 1]) * (points[c] - points[a]);
    }

    /** The box around some pieces. */
    public static Convex around(List<Convex> pieces) {
        double[] box = {
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY
        };
        for (Convex piece : pieces) {
            box[0] = Math.min(box[0], piece.minX);
            box[1] = Math.min(box[1], piece.minY);
            box[2] = Math.max(box[2], piece.maxX);
            box[3] = Math.max(box[3], piece.maxY);
        }
        return box(box[0], box[1], box[2], box[3]);
    }

    public static double area(List<Convex> pieces) {
        return pieces.stream().mapToDouble(piece -> piece.area).sum();
    }
}
