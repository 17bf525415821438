package dev.scree.editor.internal.tools;

import dev.scree.BodyType;
import dev.scree.editor.internal.document.Shapes;
import dev.scree.editor.internal.fields.Field;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Draws a wall freehand. */
public final class WallTool extends BodyTool {
    /** The stroke is straightened by up to this many window pixels. */
    private static final double SMOOTHING = 1.5;

    private final List<Coordinate> stroke = new ArrayList<>();
    private double thickness = 0.3;

    public WallTool(ToolContext context) {
        super(context, BodyType.STATIC);
    }

    @Override
    public String hint() {
        return "Hold the button down and draw a wall. With Shift it is straight.";
    }

    @Override
    void pressed() {
        stroke.clear();
        stroke.add(context.snap(start));
    }

    @Override
    void dragging() {
        if (context.shift) {
            pressed();
        }
        stroke.add(context.shift ? context.snap(pointer) : pointer);
    }

    @Override
    void released() {
        if (stroke.size() < 2) {
            throw new IllegalArgumentException("hold the button down and drag, to draw the wall");
        }
        Geometry line = DouglasPeuckerSimplifier.simplify(
                Shapes.JTS.createLineString(stroke.toArray(Coordinate[]::new)), SMOOTHING * context.pixel);
        addBody("Add wall", Shapes.polygons(line.buffer(thickness / 2, 3)));
    }

    @Override
    public void draw(GizmoRenderer gizmos) {
        gizmos.outline(down ? PolygonTool.points(stroke) : new double[0], false, GizmoRenderer.CHOSEN);
        gizmos.shape(Shape.disc(thickness / 2).moved(pointer.x, pointer.y), GizmoRenderer.PLAIN);
    }

    @Override
    public void addFields(List<Field> fields) {
        super.addFields(fields);
        options(fields).number("Thickness", "m", tool -> thickness, (tool, value) -> {
            thickness = positive(value);
            return tool;
        });
    }
}
