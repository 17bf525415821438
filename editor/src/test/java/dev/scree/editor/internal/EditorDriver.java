package dev.scree.editor.internal;

import dev.scree.PhysicsWorld;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.fields.Field;
import dev.scree.editor.internal.fields.Fields;
import dev.scree.editor.internal.tools.Tool;
import dev.scree.editor.internal.tools.ToolContext;
import dev.scree.editor.internal.tools.Toolbox;
import dev.scree.scene.Scene;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Uses the tools and the fields as the window does. */
final class EditorDriver {
    final Document document;
    final ToolContext context;
    final List<Toolbox.Slot> slots;

    EditorDriver(DocumentState state) {
        document = new Document(state);
        context = new ToolContext(document);
        slots = Toolbox.of(context);
    }

    /** Presses at the first point, drags through the others, and lets go. */
    void use(String name, double... points) {
        Tool tool = tool(name);
        try {
            tool.press(new Coordinate(points[0], points[1]));
            for (int i = 2; i < points.length; i += 2) {
                tool.move(new Coordinate(points[i], points[i + 1]));
            }
        } finally {
            tool.release();
        }
    }

    Tool tool(String name) {
        return slots.stream()
                .filter(slot -> slot.name().equals(name))
                .findFirst()
                .orElseThrow()
                .tool();
    }

    Field field(String label) {
        return Fields.ofSelection(document, Fields.ALL_PARTS).stream()
                .filter(field -> field.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    void selectAll() {
        document.select(document.state().items().stream().map(Item::id).toList());
    }

    String json() {
        return Conversion.toScene(document.state()).toJson();
    }

    PhysicsWorld world() {
        Scene scene = Conversion.toScene(document.state());
        scene.settings().threads(1);
        return scene.build();
    }
}
