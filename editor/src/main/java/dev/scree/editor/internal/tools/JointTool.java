package dev.scree.editor.internal.tools;

import dev.scree.BodyType;
import dev.scree.JointDef;
import dev.scree.editor.internal.document.BodyItem;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.JointItem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** Makes a joint between the bodies under the pointer. Where there is only one, it is joined to the world. */
public final class JointTool extends Tool {
    public enum Kind {
        HINGE,
        SLIDER,
        ROD,
        ROPE,
        WELD,
        WHEEL,
        PULL
    }

    private final Kind kind;

    public JointTool(ToolContext context, Kind kind) {
        super(context);
        this.kind = kind;
    }

    @Override
    public String hint() {
        return switch (kind) {
            case HINGE, WELD -> "Click where two bodies overlap, or on one body to fix it to the world.";
            case SLIDER -> "Press on a body, or where two overlap, and drag in the direction in which it should slide.";
            case ROD, ROPE -> "Drag from one body, or from empty space, to another.";
            case WHEEL -> "Click a wheel where it overlaps its chassis, or drag from there along the suspension.";
            case PULL -> "Drag from a body to where a mouse joint should pull it.";
        };
    }

    @Override
    void released() {
        Coordinate from = context.snap(start);
        Coordinate to = context.snap(pointer);
        boolean twoEnds = kind == Kind.ROD || kind == Kind.ROPE;
        List<Item> bodies = new ArrayList<>(
                twoEnds
                        ? top(context.bodyItemsAt(pointer))
                        : kind == Kind.PULL ? top(context.bodyItemsAt(start)) : context.bodyItemsAt(start));
        if (twoEnds && bodies.isEmpty()) {
            Coordinate loose = to;
            to = from;
            from = loose;
        }
        if (twoEnds) {
            bodies.addAll(top(context.bodyItemsAt(start).stream()
                    .filter(item -> !bodies.contains(item))
                    .toList()));
        } else {
            bodies.sort(Comparator.comparing(
                    item -> ((BodyItem) item.content()).def().type() != BodyType.DYNAMIC));
        }
        if (bodies.isEmpty() || (twoEnds && !dragged)) {
            throw new IllegalArgumentException(
                    bodies.isEmpty()
                            ? "there is no body there to join"
                            : "hold the button down and drag to the other end");
        }
        JointItem jointItem = new JointItem(
                joint(from, to, (BodyItem) bodies.get(0).content()),
                bodies.size() > 1 ? bodies.get(1).id() : JointItem.WORLD,
                bodies.get(0).id());
        DocumentState state = context.state().plus(List.of(jointItem));
        // A joint between bodies that cannot move would do nothing.
        if (bodies.stream()
                .limit(2)
                .noneMatch(item -> ((BodyItem) item.content()).def().type() == BodyType.DYNAMIC)) {
            state = state.change(
                    Set.of(jointItem.b()),
                    item -> item.with(((BodyItem) item.content()).with(def -> def.type(BodyType.DYNAMIC))));
        }
        context.document.edit("Add " + kind.name().toLowerCase(Locale.ROOT), state);
    }

    @Override
    public void draw(GizmoRenderer gizmos) {
        Coordinate at = context.snap(pointer);
        gizmos.dot(at.x, at.y, 4, GizmoRenderer.CHOSEN);
        if (down) {
            gizmos.line(context.snap(start).x, context.snap(start).y, at.x, at.y, GizmoRenderer.CHOSEN);
        }
    }

    private JointDef joint(Coordinate from, Coordinate to, BodyItem body) {
        double axis = dragged
                ? context.snapAngle(Math.atan2(to.y - from.y, to.x - from.x))
                : kind == Kind.WHEEL ? Math.PI / 2 : 0;
        double mass = body.def().parts().stream()
                .mapToDouble(part -> part.shape().area() * part.material().density())
                .sum();
        return switch (kind) {
            case HINGE -> JointDef.revolute(from.x, from.y);
            case SLIDER -> JointDef.prismatic(from.x, from.y, Math.cos(axis), Math.sin(axis));
            case ROD -> JointDef.distance(from.x, from.y, to.x, to.y);
            case ROPE -> JointDef.rope(from.x, from.y, to.x, to.y);
            case WELD -> JointDef.weld(from.x, from.y);
            case WHEEL -> JointDef.wheel(from.x, from.y, Math.cos(axis), Math.sin(axis));
            case PULL -> JointDef.mouse(0, 0, 100 * mass).anchors(to.x, to.y, from.x, from.y);
        };
    }

    private static List<Item> top(List<Item> items) {
        return items.stream().limit(1).toList();
    }
}
