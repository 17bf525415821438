package dev.scree.editor.internal;

import dev.scree.PhysicsWorld;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.fields.Field;
import dev.scree.editor.internal.fields.Fields;
import dev.scree.editor.internal.tools.Bench;
import dev.scree.editor.internal.tools.Tool;
import dev.scree.editor.internal.tools.Toolbox;
import dev.scree.scene.Scene;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Uses the tools and the fields as the window does. */
final class Author {
    final Document document;
    final Bench bench;
    final List<Toolbox.Slot> slots;

    Author(Draft draft) {
        document = new Document(draft);
        bench = new Bench(document);
        slots = Toolbox.of(bench);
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
        document.select(document.draft().items().stream().map(Item::id).toList());
    }

    String json() {
        return Conversion.toScene(document.draft()).toJson();
    }

    PhysicsWorld world() {
        Scene scene = Conversion.toScene(document.draft());
        scene.settings().threads(1);
        return scene.build();
    }
}
