package dev.scree.editor.internal.tools;

import dev.scree.Part;
import dev.scree.editor.internal.document.BodyItem;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.FillItem;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.Shapes;
import dev.scree.editor.internal.document.SinkItem;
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

    public VertexTool(ToolContext context) {
        super(context);
    }

    @Override
    public String hint() {
        return "Click a body, a fill or a sink. Drag a corner to move it, or an edge to add one. Delete removes the corner under the pointer.";
    }

    @Override
    void pressed() {
        held = cornerAt(start, true);
        if (held == null) {
            context.document.select(context.state().at(start.x, start.y, context.near() / 2).stream()
                    .filter(item -> !shapes(item).isEmpty())
                    .limit(1)
                    .map(Item::id)
                    .toList());
        }
    }

    @Override
    void dragging() {
        if (held != null) {
            Coordinate to = context.snap(pointer, context.document.selection());
            held.points()[2 * held.index()] = to.x;
            held.points()[2 * held.index() + 1] = to.y;
            context.document.attempt(reshaped(held.shape(), held.points()));
        }
    }

    @Override
    void released() {
        if (held != null && dragged) {
            context.document.edit("Move corner", reshaped(held.shape(), held.points()));
        }
    }

    @Override
    public boolean erase() {
        Corner corner = cornerAt(pointer, false);
        if (corner != null) {
            context.document.edit(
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
    public void draw(GizmoRenderer gizmos) {
        if (down && held != null) {
            gizmos.state(held.points(), shapes().get(held.shape()).kind() != Shape.Kind.CHAIN);
            return;
        }
        for (Shape shape : shapes()) {
            for (Coordinate corner : Shapes.line(Shapes.corners(shape), false)) {
                gizmos.dot(
                        corner.x, corner.y, corner.distance(pointer) < context.near() ? 6 : 3.5f, GizmoRenderer.CHOSEN);
            }
        }
    }

    private List<Shape> shapes() {
        List<Item> chosen = context.state().among(context.document.selection());
        return chosen.size() == 1 && chosen.get(0).isInReach() ? shapes(chosen.get(0)) : List.of();
    }

    private static List<Shape> shapes(Item item) {
        if (item.content() instanceof BodyItem bodyItem) {
            return bodyItem.placed().stream().map(Part::shape).toList();
        }
        return item.content() instanceof FillItem fillItem
                ? List.of(fillItem.fill().region())
                : item.content() instanceof SinkItem sinkItem ? List.of(sinkItem.region()) : List.of();
    }

    /** The corner at a point; or, with {@code orEdge}, a new one in the edge there. */
    private @Nullable Corner cornerAt(Coordinate point, boolean orEdge) {
        Corner best = null;
        double nearest = 2 * context.near();
        List<Shape> shapes = shapes();
        for (int shape = 0; shape < shapes.size(); shape++) {
            double[] points = Shapes.corners(shapes.get(shape));
            Coordinate[] line = Shapes.line(points, shapes.get(shape).kind() != Shape.Kind.CHAIN);
            for (int i = 0; i < points.length / 2; i++) {
                // An edge counts as further away than any corner in reach.
                double toEdge = orEdge && i + 1 < line.length
                        ? context.near() + new LineSegment(line[i], line[i + 1]).distance(point)
                        : nearest;
                if (line[i].distance(point) < Math.min(nearest, context.near())) {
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

    private DocumentState reshaped(int index, double[] points) {
        Shape shape = Shapes.through(shapes().get(index).kind(), points);
        return context.state().change(context.document.selection(), item -> {
            if (item.content() instanceof BodyItem bodyItem) {
                List<Part> parts = bodyItem.def().parts();
                parts.set(index, parts.get(index).withShape(bodyItem.toLocal(shape)));
                return item.with(bodyItem.with(def -> def.parts(parts)));
            }
            return item.with(
                    item.content() instanceof FillItem fillItem ? fillItem.withRegion(shape) : new SinkItem(shape));
        });
    }
}
