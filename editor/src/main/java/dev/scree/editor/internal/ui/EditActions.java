package dev.scree.editor.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.Edits;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.tools.SelectTool;
import dev.scree.scene.Scene;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The Edit and Arrange menus. */
final class EditActions {
    private final Editor editor;
    private final Document document;

    EditActions(Editor editor) {
        this.editor = editor;
        document = editor.document;
    }

    void undo() {
        travel(document::undo, "Undid: ", "Nothing to undo.");
    }

    void redo() {
        travel(document::redo, "Redid: ", "Nothing to redo.");
    }

    /** The clipboard gets a JSON scene, so that another window can paste it. */
    void copy(Runnable then) {
        DocumentState part = Edits.extract(document.state(), chosen());
        editor.jobs.start(
                "copy",
                () -> Conversion.toScene(part).toJson(),
                json -> editor.act(() -> {
                    Gdx.app.getClipboard().setContents(json);
                    editor.say("Copied.");
                    then.run();
                }));
    }

    void paste() {
        String json = Objects.requireNonNullElse(Gdx.app.getClipboard().getContents(), "");
        if (!json.stripLeading().startsWith("{")) {
            throw new IllegalArgumentException("the clipboard holds nothing from a scene");
        }
        DocumentState state = document.state();
        editor.jobs.start(
                "paste",
                () -> Edits.paste(state, Conversion.toState(Scene.fromJson(json))),
                pasted -> document.edit("Paste", pasted));
    }

    void duplicate() {
        DocumentState part = Edits.extract(document.state(), chosen());
        double step = editor.context.gridStep();
        DocumentState unlocked = part.change(ids(part.items()), item -> item.flagged(false, false));
        document.edit(
                "Duplicate",
                Edits.paste(
                        document.state(),
                        Edits.transform(
                                unlocked, ids(part.items()), AffineTransformation.translationInstance(step, -step))));
    }

    void delete() {
        if (!editor.slot.tool().erase()) {
            removeChosen();
        }
    }

    void removeChosen() {
        apply(
                "Delete",
                (state, ids) -> state.without(ids(
                        state.among(ids).stream().filter(item -> !item.locked()).toList())));
    }

    void selectAll() {
        document.select(
                ids(document.state().items().stream().filter(Item::isInReach).toList()));
    }

    void group() {
        Set<Integer> ids = chosen();
        editor.dialogs.askText(
                "Group",
                "The group's name. Leave it empty to ungroup.",
                document.selected().get(0).folder(),
                name -> document.edit("Group", document.state().change(ids, item -> item.in(name))));
    }

    void mirror(boolean sideways) {
        apply(
                "Mirror",
                (state, ids) -> Edits.transform(
                        state, ids, SelectTool.mirror(DocumentState.bounds(state.among(ids)), sideways)));
    }

    /** By a pixel or, with Shift or snapping to the grid, by a step of the grid. */
    void nudge(int right, int up) {
        double step =
                editor.context.shift || editor.context.snapToGrid ? editor.context.gridStep() : editor.context.pixel;
        apply(
                "Nudge",
                (state, ids) ->
                        Edits.transform(state, ids, AffineTransformation.translationInstance(right * step, up * step)));
    }

    void viewAsScene() {
        Rectangle canvas = editor.canvas;
        Vector2 corner = editor.view.toWorld(canvas.x, editor.view.camera.viewportHeight - canvas.y, new Vector2());
        float zoom = editor.view.camera.zoom;
        document.edit(
                "View",
                document.state()
                        .with(document.state()
                                .settings()
                                .with(settings -> settings.view =
                                        new Rectangle(corner.x, corner.y, canvas.width * zoom, canvas.height * zoom))));
    }

    void apply(String label, BiFunction<DocumentState, Set<Integer>, DocumentState> edit) {
        document.edit(label, edit.apply(document.state(), chosen()));
    }

    private void travel(Supplier<String> move, String done, String nothing) {
        editor.slot.tool().cancel();
        String label = move.get();
        editor.say(label.isEmpty() ? nothing : done + label);
    }

    private Set<Integer> chosen() {
        if (document.selected().isEmpty()) {
            throw new IllegalArgumentException("select something first");
        }
        return document.selection();
    }

    static Set<Integer> ids(List<Item> items) {
        return items.stream().map(Item::id).collect(Collectors.toSet());
    }
}
