package dev.scree.editor.internal.tools;

import dev.scree.BodyType;
import dev.scree.editor.internal.document.Shapes;
import dev.scree.geometry.Shape;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Drags out a box, a disc or a capsule. */
public final class ShapeTool extends BodyTool {
    private final Shape.Kind kind;

    public ShapeTool(ToolContext context, Shape.Kind kind) {
        super(context, kind == Shape.Kind.BOX ? BodyType.STATIC : BodyType.DYNAMIC);
        this.kind = kind;
    }

    @Override
    public String hint() {
        return kind == Shape.Kind.DISC
                ? "Drag from the centre outwards."
                : "Drag from corner to corner. Shift makes the sides equal.";
    }

    @Override
    void released() {
        Shape shape = shape();
        if (shape == null) {
            throw new IllegalArgumentException("hold the button down and drag, to give it a size");
        }
        addBody("Add " + kind.name().toLowerCase(Locale.ROOT), List.of(shape));
    }

    @Override
    public void draw(GizmoRenderer gizmos) {
        Shape shape = down ? shape() : null;
        if (shape != null) {
            gizmos.shape(shape, GizmoRenderer.CHOSEN);
        }
    }

    private @Nullable Shape shape() {
        Envelope box = dragBox();
        if (kind == Shape.Kind.DISC) {
            Coordinate center = context.snap(start);
            double radius = center.distance(context.snap(pointer));
            return dragged && radius > 0 ? Shape.disc(radius).moved(center.x, center.y) : null;
        }
        return dragged && box.getArea() > 0
                ? Shapes.sized(
                        kind,
                        box.getWidth(),
                        box.getHeight(),
                        0,
                        (box.getMinX() + box.getMaxX()) / 2,
                        (box.getMinY() + box.getMaxY()) / 2)
                : null;
    }
}
