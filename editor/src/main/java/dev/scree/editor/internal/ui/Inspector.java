package dev.scree.editor.internal.ui;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.scree.Grains;
import dev.scree.editor.internal.document.BodyItem;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.EmitterItem;
import dev.scree.editor.internal.document.FillItem;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.fields.Field;
import dev.scree.editor.internal.fields.Fields;
import dev.scree.editor.internal.fields.Form;
import dev.scree.editor.internal.fields.GrainFields;
import dev.scree.editor.internal.tools.ToolContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of the tool and the selection; with neither, of the scene; or of the palette's chosen material. */
final class Inspector extends Table {
    private final Editor editor;
    private final EditorTheme theme;
    private final List<FieldRow> rows = new ArrayList<>();
    private List<List<String>> layout = List.of();
    private List<Object> seen = List.of();
    private Set<Integer> selection = Set.of();
    private @Nullable DocumentState state;
    private int part = Fields.ALL_PARTS;

    Inspector(Editor editor, EditorTheme theme) {
        this.editor = editor;
        this.theme = theme;
        top().left().pad(0, 8, 8, 0);
    }

    @Override
    public void act(float delta) {
        super.act(delta);
        if (!selection.equals(editor.document.selection())) {
            selection = editor.document.selection();
            part = Fields.ALL_PARTS;
        }
        // A refusal changes nothing, and must stay on show.
        List<Object> now = List.of(
                selection,
                editor.slot,
                editor.inspectsMaterial,
                editor.context.material,
                editor.refused && !seen.isEmpty() ? seen.get(4) : editor.revision);
        if (!now.equals(seen) || !DocumentState.isSame(editor.document.shown(), state)) {
            seen = now;
            state = editor.document.shown();
            refresh();
        }
        if (editor.renaming) {
            // The brush's settings, say, may stand in the place of the selection's.
            int name = layout.indexOf(List.of("Item", "Name", ""));
            if (name >= 0) {
                rows.get(name).focus();
            }
        }
        editor.renaming = false;
    }

    private void refresh() {
        List<Field> fields = fields();
        List<List<String>> wanted = fields.stream()
                .map(field -> List.of(field.section(), field.label(), field.unit()))
                .toList();
        if (!wanted.equals(layout)) {
            layout = wanted;
            clearChildren();
            rows.clear();
            String section = "";
            for (Field field : fields) {
                if (!field.section().equals(section)) {
                    section = field.section();
                    add(theme.heading(section))
                            .colspan(3)
                            .left()
                            .pad(10, 0, 4, 0)
                            .row();
                    if (field.label().equals("Kind") && section.endsWith("rains")) {
                        add(new GrainSample(this::grains))
                                .colspan(3)
                                .size(266, 74)
                                .left()
                                .padBottom(4)
                                .row();
                    }
                }
                rows.add(new FieldRow(editor, field, this));
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).show(fields.get(i));
        }
    }

    private List<Field> fields() {
        ToolContext context = editor.context;
        if (editor.inspectsMaterial) {
            return Fields.ofMaterial(editor.document, context.materialName(), context::pick);
        }
        List<Field> fields = new ArrayList<>();
        editor.slot.tool().addFields(fields);
        List<Item> selected = editor.document.selected();
        if (showsNewGrains()) {
            GrainFields.grains(
                    new Form<>(
                            "New grains",
                            List.of(context.grains()),
                            fields,
                            (label, change) -> context.setGrains(change.apply(context.grains()))),
                    context.state());
        } else if (selected.isEmpty()) {
            fields.addAll(Fields.ofScene(editor.document));
        } else {
            if (selected.size() == 1
                    && selected.get(0).content() instanceof BodyItem bodyItem
                    && bodyItem.def().parts().size() > 1) {
                List<String> parts = IntStream.rangeClosed(
                                0, bodyItem.def().parts().size())
                        .mapToObj(i -> i == 0 ? "All" : "Shape " + i)
                        .toList();
                fields.add(new Field(
                        "Item",
                        "Shapes shown",
                        "",
                        Field.Kind.CHOICE,
                        parts,
                        parts.get(part + 1 < parts.size() ? part + 1 : 0),
                        text -> part = parts.indexOf(text) - 1));
            }
            fields.addAll(Fields.ofSelection(editor.document, part));
        }
        return fields;
    }

    /** A fill or an emitter that was just made is shown in place of the next one's settings. */
    private boolean showsNewGrains() {
        return editor.slot.tool().usesGrains() && selectedGrains().isEmpty();
    }

    private Grains grains() {
        return selectedGrains().orElseGet(editor.context::grains);
    }

    private Optional<Grains> selectedGrains() {
        return editor.document.selected().stream()
                .map(Item::content)
                .flatMap(content -> content instanceof FillItem fillItem
                        ? Stream.of(fillItem.fill().grains())
                        : content instanceof EmitterItem emitterItem
                                ? Stream.of(emitterItem.def().grains())
                                : Stream.<Grains>empty())
                .findFirst();
    }
}
