package dev.scree.editor.internal.ui;

import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.kotcrab.vis.ui.widget.VisLabel;
import dev.scree.Material;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.Materials;
import java.util.List;
import java.util.Map;

/** The materials. A click chooses one for new items and shows it in the inspector. */
final class PalettePanel extends Table {
    private final Editor editor;
    private final Table list = new Table().top();
    private List<Object> listed = List.of();

    PalettePanel(Editor editor, EditorTheme theme) {
        this.editor = editor;
        add(theme.heading("Materials")).growX().padLeft(8);
        add(theme.iconButton("Add", "Copy the chosen material", () -> false, () -> change(this::copy)))
                .size(26);
        add(theme.iconButton(
                        "Remove",
                        "Delete the chosen material",
                        () -> false,
                        () -> change(() -> editor.document.edit(
                                "Delete material",
                                Materials.remove(editor.document.state(), editor.context.materialName())))))
                .size(26)
                .row();
        add(EditorTheme.scrolled(list)).colspan(3).growX().height(178).row();
        add(EditorTheme.button("Give to the selection", () -> change(this::give)))
                .colspan(3)
                .growX()
                .height(24)
                .pad(6);
    }

    @Override
    public void act(float delta) {
        super.act(delta);
        Map<String, Material> materials = editor.document.state().materials();
        List<Object> now = List.of(List.copyOf(materials.entrySet()), editor.context.materialName());
        if (!now.equals(listed)) {
            listed = now;
            list.clearChildren();
            materials.forEach((name, material) ->
                    list.add(row(name, material)).growX().height(22).row());
        }
    }

    private Table row(String name, Material material) {
        Table row = new Table();
        row.setTouchable(Touchable.enabled);
        row.setBackground(
                EditorTheme.fill(name.equals(editor.context.materialName()) ? EditorTheme.CHOSEN : EditorTheme.PANEL));
        row.add(new Image(EditorTheme.fill(Colors.of(material.color()))))
                .size(14)
                .pad(0, 8, 0, 8);
        VisLabel label = new VisLabel(name);
        label.setEllipsis(true);
        row.add(label).growX().minWidth(0);
        row.addListener(new ClickListener() {
            @Override
            public void clicked(InputEvent event, float x, float y) {
                editor.act(() -> choose(name));
            }
        });
        return row;
    }

    private void choose(String name) {
        editor.context.pick(name);
        editor.inspectsMaterial = true;
    }

    private void copy() {
        String name = editor.context.materialName();
        DocumentState state = Materials.add(
                editor.document.state(), name, editor.document.state().material(name));
        editor.document.edit("Add material", state);
        choose(List.copyOf(state.materials().keySet()).get(state.materials().size() - 1));
    }

    private void give() {
        Material material = editor.document.state().material(editor.context.materialName());
        new EditActions(editor)
                .apply(
                        "Give material",
                        (state, ids) -> state.change(
                                ids, item -> item.with(item.content().withMaterials(old -> material))));
    }

    private void change(Runnable action) {
        editor.act(() -> {
            editor.requireStopped();
            action.run();
        });
    }
}
