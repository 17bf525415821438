package dev.scree.editor.internal.tools;

import dev.scree.BodyType;
import dev.scree.Motion;
import dev.scree.editor.internal.document.BodyItem;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.Motions;
import java.util.Arrays;
import java.util.Set;

/** Makes a body kinematic, and gives it a motion. */
public final class MotionTool extends Tool {
    /** A new path takes this many seconds one way. */
    private static final double SECONDS = 3;

    public MotionTool(ToolContext context) {
        super(context);
    }

    @Override
    public String hint() {
        return "Click a body to make it spin, or drag from it to where it should go to and fro; with Shift, that adds a waypoint.";
    }

    @Override
    void released() {
        Item item = context.bodyItemsAt(start).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no body there to move"));
        BodyItem bodyItem = (BodyItem) item.content();
        Motion old = bodyItem.def().motion();
        Motion motion = dragged
                ? Motion.shuttle(start.distance(pointer) / SECONDS, pointer.x - start.x, pointer.y - start.y)
                : Motion.spin(Math.PI / 4);
        if (dragged && context.shift && old != null && Motions.isPath(old.kind())) {
            double[] longer = Arrays.copyOf(old.arguments(), old.arguments().length + 2);
            System.arraycopy(motion.arguments(), 1, longer, longer.length - 2, 2);
            motion = Motions.of(old.kind(), longer);
        }
        BodyItem moving =
                new BodyItem(bodyItem.def().copy().type(BodyType.KINEMATIC).motion(motion));
        context.document.edit("Set motion", context.state().change(Set.of(item.id()), same -> same.with(moving)));
        context.document.select(Set.of(item.id()));
    }

    @Override
    public void draw(GizmoRenderer gizmos) {
        if (down) {
            gizmos.line(start.x, start.y, pointer.x, pointer.y, GizmoRenderer.CHOSEN);
        }
    }
}
