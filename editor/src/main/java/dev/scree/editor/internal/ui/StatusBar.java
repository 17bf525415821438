package dev.scree.editor.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.kotcrab.vis.ui.widget.VisLabel;
import dev.scree.editor.internal.document.GrainsItem;
import dev.scree.editor.internal.fields.Numbers;
import dev.scree.editor.internal.files.AutosaveScheduler;
import dev.scree.editor.internal.play.PlaySession;
import java.util.Locale;
import java.util.stream.Stream;

/** The hint or the last outcome, the count of grains, the pointer's place, and the grid's scale. */
final class StatusBar extends Table {
    private final Editor editor;
    private final Canvas canvas;
    private final Controls controls;
    private final AutosaveScheduler autosaveScheduler;
    private final VisLabel hint = new VisLabel("");
    private final VisLabel facts = new VisLabel("", EditorTheme.FAINT);

    StatusBar(Editor editor, Canvas canvas, Controls controls, AutosaveScheduler autosaveScheduler) {
        this.editor = editor;
        this.canvas = canvas;
        this.controls = controls;
        this.autosaveScheduler = autosaveScheduler;
        hint.setEllipsis(true);
        pad(0, 8, 0, 8);
        add(hint).growX().minWidth(0);
        add(facts).padLeft(16);
    }

    @Override
    public void act(float delta) {
        PlaySession run = editor.player.run;
        FillPreview fills = canvas.preview.fills;
        String failure = Stream.of(
                        editor.refused ? editor.message : "",
                        autosaveScheduler.failure(),
                        fills.failure,
                        canvas.images.failure)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        String usual = editor.startPage
                ? "Enter starts a new scene with a floor."
                : run == null
                        ? editor.slot.tool().hint()
                        : "Drag in the scene to use the hand. Drag the timeline to go back. Escape stops.";
        hint.setText(!failure.isEmpty() ? failure : editor.message.isEmpty() ? usual : editor.message);
        hint.setColor(failure.isEmpty() ? Color.WHITE : EditorTheme.WARNING);
        int grains = fills.world().bodies().size()
                + editor.document.shown().items().stream()
                        .mapToInt(item -> item.content() instanceof GrainsItem grainsItem
                                ? grainsItem.grainList().grains().size()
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
                Numbers.format(editor.context.gridStep())));
    }
}
