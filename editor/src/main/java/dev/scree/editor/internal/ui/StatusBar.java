package dev.scree.editor.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.kotcrab.vis.ui.widget.VisLabel;
import dev.scree.editor.internal.document.Heap;
import dev.scree.editor.internal.fields.Numbers;
import dev.scree.editor.internal.files.Keeper;
import dev.scree.editor.internal.play.Run;
import java.util.Locale;
import java.util.stream.Stream;

/** The hint or the last outcome, the count of grains, the pointer's place, and the grid's scale. */
final class StatusBar extends Table {
    private final Editor editor;
    private final Canvas canvas;
    private final Controls controls;
    private final Keeper keeper;
    private final VisLabel hint = new VisLabel("");
    private final VisLabel facts = new VisLabel("", Look.FAINT);

    StatusBar(Editor editor, Canvas canvas, Controls controls, Keeper keeper) {
        this.editor = editor;
        this.canvas = canvas;
        this.controls = controls;
        this.keeper = keeper;
        hint.setEllipsis(true);
        pad(0, 8, 0, 8);
        add(hint).growX().minWidth(0);
        add(facts).padLeft(16);
    }

    @Override
    public void act(float delta) {
        Run run = editor.player.run;
        FillPreview fills = canvas.preview.fills;
        String trouble = Stream.of(
                        editor.refused ? editor.message : "", keeper.trouble(), fills.trouble, canvas.images.trouble)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        String usual = editor.startPage
                ? "Enter starts a new scene with a floor."
                : run == null
                        ? editor.slot.tool().hint()
                        : "Drag in the scene to use the hand. Drag the timeline to go back. Escape stops.";
        hint.setText(!trouble.isEmpty() ? trouble : editor.message.isEmpty() ? usual : editor.message);
        hint.setColor(trouble.isEmpty() ? Color.WHITE : Look.WARNING);
        int grains = fills.world().bodies().size()
                + editor.document.shown().items().stream()
                        .mapToInt(item -> item.thing() instanceof Heap heap
                                ? heap.pack().grains().size()
                                : 0)
                        .sum();
        String count = run != null
                ? String.format(Locale.ROOT, "%,d bodies", run.world.bodies().size())
                : fills.isPacking() ? "Packing grains..." : String.format(Locale.ROOT, "%,d grains", grains);
        facts.setVisible(!editor.startPage);
        facts.setText(String.format(
                Locale.ROOT,
                "%s     x %.2f   y %.2f     Grid %s m",
                count,
                controls.spot.x,
                controls.spot.y,
                Numbers.format(editor.bench.gridStep())));
    }
}
