package dev.scree.editor.internal.ui;

import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.kotcrab.vis.ui.widget.VisLabel;
import dev.scree.Material;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Materials;
import java.util.List;
import java.util.Map;

/** The materials. A click chooses one for new things and shows it in the inspector. */
final class PalettePanel extends Table {
    private final Editor editor;
    private final Table list = new Table().top();
    private List<Object> listed = List.of();

    PalettePanel(Editor editor, Look look) {
        this.editor = editor;
        add(look.heading("Materials")).growX().padLeft(8);
        add(look.iconButton("Add", "Copy the chosen material", () -> false, () -> change(this::copy)))
                .size(26);
        add(look.iconButton(
                        "Remove",
                        "Delete the chosen material",
                        () -> false,
                        () -> change(() -> editor.document.edit(
                                "Delete material",
                                Materials.remove(editor.document.draft(), editor.bench.materialName())))))
                .size(26)
                .row();
        add(Look.scrolled(list)).colspan(3).growX().height(178).row();
        add(Look.button("Give to the selection", () -> change(this::give)))
                .colspan(3)
                .growX()
                .height(24)
                .pad(6);
    }

    @Override
    public void act(float delta) {
        super.act(delta);
        Map<String, Material> materials = editor.document.draft().materials();
        List<Object> now = List.of(List.copyOf(materials.entrySet()), editor.bench.materialName());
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
        row.setBackground(Look.fill(name.equals(editor.bench.materialName()) ? Look.CHOSEN : Look.PANEL));
        row.add(new Image(Look.fill(Colors.of(material.color())))).size(14).pad(0, 8, 0, 8);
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
        editor.bench.pick(name);
        editor.inspectsMaterial = true;
    }

    private void copy() {
        String name = editor.bench.materialName();
        Draft draft = Materials.add(
                editor.document.draft(), name, editor.document.draft().material(name));
        editor.document.edit("Add material", draft);
        choose(List.copyOf(draft.materials().keySet()).get(draft.materials().size() - 1));
    }

    private void give() {
        Material material = editor.document.draft().material(editor.bench.materialName());
        new EditActions(editor)
                .apply(
                        "Give material",
                        (draft, ids) ->
                                draft.change(ids, item -> item.with(item.thing().withMaterials(old -> material))));
    }

    private void change(Runnable action) {
        editor.act(() -> {
            editor.requireStopped();
            action.run();
        });
    }
}
