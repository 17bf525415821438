package dev.scree.editor.internal.tools;

import dev.scree.BodyType;
import dev.scree.editor.internal.document.Shapes;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Clicks out a polygon, or a chain. */
public final class PolygonTool extends BodyTool {
    private final List<Coordinate> corners = new ArrayList<>();

    public PolygonTool(ToolContext context) {
        super(context, BodyType.STATIC);
    }

    @Override
    public String hint() {
        return "Click each corner. Click the first again, or press Enter, to close it; Shift+Enter leaves it open as a chain. Backspace takes one back.";
    }

    @Override
    void released() {
        boolean again = !corners.isEmpty() && pointer.distance(corners.get(corners.size() - 1)) < context.near();
        if (corners.size() > 2 && (again || pointer.distance(corners.get(0)) < context.near())) {
            finish();
        } else if (!again) {
            corners.add(context.snap(pointer));
        }
    }

    @Override
    public void finish() {
        if (!corners.isEmpty()) {
            addBody(
                    context.shift ? "Add chain" : "Add polygon",
                    List.of(Shapes.through(context.shift ? Shape.Kind.CHAIN : Shape.Kind.POLYGON, points(corners))));
            corners.clear();
        }
    }

    @Override
    public boolean cancel() {
        boolean busy = super.cancel() || !corners.isEmpty();
        corners.clear();
        return busy;
    }

    @Override
    public boolean erase() {
        return !corners.isEmpty() && corners.remove(corners.size() - 1) != null;
    }

    @Override
    public void draw(GizmoRenderer gizmos) {
        List<Coordinate> shown = new ArrayList<>(corners);
        if (corners.isEmpty()
                || (pointer.distance(corners.get(0)) > context.near()
                        && pointer.distance(corners.get(corners.size() - 1)) > context.near())) {
            shown.add(context.snap(pointer));
        }
        gizmos.state(points(shown), !context.shift);
        shown.forEach(corner -> gizmos.dot(corner.x, corner.y, 3.5f, GizmoRenderer.CHOSEN));
    }

    static double[] points(List<Coordinate> corners) {
        return corners.stream()
                .flatMapToDouble(corner -> Arrays.stream(new double[] {corner.x, corner.y}))
                .toArray();
    }
}
