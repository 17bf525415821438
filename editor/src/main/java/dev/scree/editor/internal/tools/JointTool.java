package dev.scree.editor.internal.tools;

import dev.scree.BodyType;
import dev.scree.JointDef;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.Solid;
import dev.scree.editor.internal.document.Tie;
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

    public JointTool(Bench bench, Kind kind) {
        super(bench);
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
        Coordinate from = bench.snap(start);
        Coordinate to = bench.snap(pointer);
        boolean twoEnds = kind == Kind.ROD || kind == Kind.ROPE;
        List<Item> bodies = new ArrayList<>(
                twoEnds
                        ? top(bench.solidsAt(pointer))
                        : kind == Kind.PULL ? top(bench.solidsAt(start)) : bench.solidsAt(start));
        if (twoEnds && bodies.isEmpty()) {
            Coordinate loose = to;
            to = from;
            from = loose;
        }
        if (twoEnds) {
            bodies.addAll(top(bench.solidsAt(start).stream()
                    .filter(item -> !bodies.contains(item))
                    .toList()));
        } else {
            bodies.sort(
                    Comparator.comparing(item -> ((Solid) item.thing()).def().type() != BodyType.DYNAMIC));
        }
        if (bodies.isEmpty() || (twoEnds && !dragged)) {
            throw new IllegalArgumentException(
                    bodies.isEmpty()
                            ? "there is no body there to join"
                            : "hold the button down and drag to the other end");
        }
        Tie tie = new Tie(
                joint(from, to, (Solid) bodies.get(0).thing()),
                bodies.size() > 1 ? bodies.get(1).id() : Tie.WORLD,
                bodies.get(0).id());
        Draft draft = bench.draft().plus(List.of(tie));
        // A joint between things that cannot move would do nothing.
        if (bodies.stream()
                .limit(2)
                .noneMatch(item -> ((Solid) item.thing()).def().type() == BodyType.DYNAMIC)) {
            draft = draft.change(
                    Set.of(tie.b()), item -> item.with(((Solid) item.thing()).with(def -> def.type(BodyType.DYNAMIC))));
        }
        bench.document.edit("Add " + kind.name().toLowerCase(Locale.ROOT), draft);
    }

    @Override
    public void draw(Sketch sketch) {
        Coordinate at = bench.snap(pointer);
        sketch.dot(at.x, at.y, 4, Sketch.CHOSEN);
        if (down) {
            sketch.line(bench.snap(start).x, bench.snap(start).y, at.x, at.y, Sketch.CHOSEN);
        }
    }

    private JointDef joint(Coordinate from, Coordinate to, Solid body) {
        double axis = dragged
                ? bench.snapAngle(Math.atan2(to.y - from.y, to.x - from.x))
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
