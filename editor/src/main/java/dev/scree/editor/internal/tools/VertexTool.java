package dev.scree.editor.internal.tools;

import dev.scree.Part;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Drain;
import dev.scree.editor.internal.document.Filling;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.Shapes;
import dev.scree.editor.internal.document.Solid;
import dev.scree.geometry.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Moves, adds and deletes the corners of a body's shapes, a fill or a sink. */
public final class VertexTool extends Tool {
    /** A corner of one of the selected item's shapes, whose corners are {@code points}. */
    @SuppressWarnings("ArrayRecordComponent") // A drag writes into the points.
    private record Corner(int shape, int index, double[] points) {}

    private @Nullable Corner held;

    public VertexTool(Bench bench) {
        super(bench);
    }

    @Override
    public String hint() {
        return "Click a body, a fill or a sink. Drag a corner to move it, or an edge to add one. Delete removes the corner under the pointer.";
    }

    @Override
    void pressed() {
        held = cornerAt(start, true);
        if (held == null) {
            bench.document.select(bench.draft().at(start.x, start.y, bench.near() / 2).stream()
                    .filter(item -> !shapes(item).isEmpty())
                    .limit(1)
                    .map(Item::id)
                    .toList());
        }
    }

    @Override
    void dragging() {
        if (held != null) {
            Coordinate to = bench.snap(pointer, bench.document.selection());
            held.points()[2 * held.index()] = to.x;
            held.points()[2 * held.index() + 1] = to.y;
            bench.document.attempt(reshaped(held.shape(), held.points()));
        }
    }

    @Override
    void released() {
        if (held != null && dragged) {
            bench.document.edit("Move corner", reshaped(held.shape(), held.points()));
        }
    }

    @Override
    public boolean erase() {
        Corner corner = cornerAt(pointer, false);
        if (corner != null) {
            bench.document.edit(
                    "Delete corner",
                    reshaped(
                            corner.shape(),
                            IntStream.range(0, corner.points().length)
                                    .filter(i -> i / 2 != corner.index())
                                    .mapToDouble(i -> corner.points()[i])
                                    .toArray()));
        }
        return corner != null;
    }

    @Override
    public void draw(Sketch sketch) {
        if (down && held != null) {
            sketch.draft(held.points(), shapes().get(held.shape()).kind() != Shape.Kind.CHAIN);
            return;
        }
        for (Shape shape : shapes()) {
            for (Coordinate corner : Shapes.line(Shapes.corners(shape), false)) {
                sketch.dot(corner.x, corner.y, corner.distance(pointer) < bench.near() ? 6 : 3.5f, Sketch.CHOSEN);
            }
        }
    }

    private List<Shape> shapes() {
        List<Item> chosen = bench.draft().among(bench.document.selection());
        return chosen.size() == 1 && chosen.get(0).isInReach() ? shapes(chosen.get(0)) : List.of();
    }

    private static List<Shape> shapes(Item item) {
        if (item.thing() instanceof Solid solid) {
            return solid.placed().stream().map(Part::shape).toList();
        }
        return item.thing() instanceof Filling filling
                ? List.of(filling.fill().region())
                : item.thing() instanceof Drain drain ? List.of(drain.region()) : List.of();
    }

    /** The corner at a point; or, with {@code orEdge}, a new one in the edge there. */
    private @Nullable Corner cornerAt(Coordinate point, boolean orEdge) {
        Corner best = null;
        double nearest = 2 * bench.near();
        List<Shape> shapes = shapes();
        for (int shape = 0; shape < shapes.size(); shape++) {
            double[] points = Shapes.corners(shapes.get(shape));
            Coordinate[] line = Shapes.line(points, shapes.get(shape).kind() != Shape.Kind.CHAIN);
            for (int i = 0; i < points.length / 2; i++) {
                // An edge counts as further away than any corner in reach.
                double toEdge = orEdge && i + 1 < line.length
                        ? bench.near() + new LineSegment(line[i], line[i + 1]).distance(point)
                        : nearest;
                if (line[i].distance(point) < Math.min(nearest, bench.near())) {
                    nearest = line[i].distance(point);
                    best = new Corner(shape, i, points);
                } else if (toEdge < nearest) {
                    nearest = toEdge;
                    double[] longer = Arrays.copyOf(points, points.length + 2);
                    System.arraycopy(points, 2 * i, longer, 2 * i + 2, points.length - 2 * i);
                    best = new Corner(shape, i + 1, longer);
                }
            }
        }
        return best;
    }

    private Draft reshaped(int index, double[] points) {
        Shape shape = Shapes.through(shapes().get(index).kind(), points);
        return bench.draft().change(bench.document.selection(), item -> {
            if (item.thing() instanceof Solid solid) {
                List<Part> parts = solid.def().parts();
                parts.set(index, parts.get(index).withShape(solid.toLocal(shape)));
                return item.with(solid.with(def -> def.parts(parts)));
            }
            return item.with(item.thing() instanceof Filling filling ? filling.withRegion(shape) : new Drain(shape));
        });
    }
}
