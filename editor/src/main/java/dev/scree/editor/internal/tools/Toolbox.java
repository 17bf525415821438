package dev.scree.editor.internal.tools;

import dev.scree.editor.internal.document.Words;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.List;

/** Every tool, in the toolbar's order. */
public final class Toolbox {
    /** {@code key} is the letter that chooses the tool, or empty. {@code first} begins a new section of the toolbar. */
    public record Slot(String name, String key, boolean first, Tool tool) {}

    private Toolbox() {}

    public static List<Slot> of(Bench bench) {
        List<Slot> slots = new ArrayList<>(List.of(
                new Slot("Select", "V", true, new SelectTool(bench)),
                new Slot("Corners", "A", false, new VertexTool(bench)),
                new Slot("Wall", "W", true, new WallTool(bench)),
                new Slot("Box", "B", false, new ShapeTool(bench, Shape.Kind.BOX)),
                new Slot("Disc", "D", false, new ShapeTool(bench, Shape.Kind.DISC)),
                new Slot("Capsule", "C", false, new ShapeTool(bench, Shape.Kind.CAPSULE)),
                new Slot("Polygon", "P", false, new PolygonTool(bench)),
                new Slot("Fill", "G", true, new RegionTool(bench, RegionTool.Kind.FILL)),
                new Slot("Brush", "R", false, new BrushTool(bench, false)),
                new Slot("Eraser", "E", false, new BrushTool(bench, true)),
                new Slot("Emitter", "T", false, new RegionTool(bench, RegionTool.Kind.EMITTER)),
                new Slot("Sink", "K", false, new RegionTool(bench, RegionTool.Kind.SINK)),
                new Slot("Sensor", "O", true, new RegionTool(bench, RegionTool.Kind.SENSOR)),
                new Slot("Motion", "M", false, new MotionTool(bench))));
        for (JointTool.Kind kind : JointTool.Kind.values()) {
            boolean first = kind == JointTool.Kind.HINGE;
            slots.add(new Slot(Words.of(kind), first ? "J" : "", first, new JointTool(bench, kind)));
        }
        return slots;
    }
}
