package dev.scree.editor.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.FocusListener;
import com.kotcrab.vis.ui.FocusManager;
import com.kotcrab.vis.ui.widget.VisCheckBox;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisSelectBox;
import com.kotcrab.vis.ui.widget.VisTextField;
import dev.scree.editor.internal.fields.Field;
import java.util.Objects;
import java.util.stream.Stream;

/** One field's widgets. Text is taken at Enter or when the cursor leaves; a refused value is explained under it. */
final class FieldRow {
    private static final String MIXED = "mixed";

    private final Editor editor;
    private final Actor input;
    private final VisLabel reason = new VisLabel("", EditorTheme.WARNING);
    private final Table below = new Table();
    private Field field;
    private boolean showing;

    FieldRow(Editor editor, Field first, Table table) {
        this.editor = editor;
        field = first;
        input = switch (first.kind()) {
            case FLAG -> flag();
            case CHOICE -> choice();
            case TEXT, IMAGE -> text();
        };
        VisLabel label = new VisLabel(first.label());
        label.setEllipsis(true);
        table.add(label).width(112).left();
        table.add(input).width(112).height(23).padBottom(2);
        if (first.kind() == Field.Kind.IMAGE) {
            table.add(EditorTheme.button(
                            "...",
                            () -> editor.dialogs.chooseFile(
                                    "Choose an image", false, file -> set(file.getPath()), "png", "jpg", "jpeg")))
                    .size(30, 23)
                    .top()
                    .left()
                    .padLeft(4);
        } else {
            table.add(new VisLabel(first.unit(), EditorTheme.FAINT)).width(42).padLeft(4);
        }
        table.row();
        table.add(below).colspan(3).fillX().row();
        reason.setWrap(true);
    }

    void show(Field current) {
        field = current;
        String value = current.value();
        showing = true;
        below.clear();
        if (input instanceof VisTextField text) {
            text.setText(value == null ? "" : value);
            text.setCursorPosition(0);
            text.setMessageText(value == null ? MIXED : "");
            if (text.hasKeyboardFocus()) {
                text.selectAll();
            }
        } else if (input instanceof VisCheckBox box) {
            box.setChecked("true".equals(value));
            box.setText(value == null ? MIXED : "");
        } else if (input instanceof Choices choices) {
            choices.setItems(Stream.concat(Stream.of(MIXED).filter(word -> value == null), current.choices().stream())
                    .toArray(String[]::new));
            choices.setSelected(value == null ? MIXED : value);
        }
        showing = false;
    }

    void focus() {
        if (input instanceof VisTextField text) {
            text.focusField();
            text.selectAll();
        }
    }

    private void set(String text) {
        if (showing || text.equals(Objects.requireNonNullElse(field.value(), ""))) {
            return;
        }
        boolean taken = editor.act(() -> {
            editor.requireStopped();
            field.setter().accept(text);
        });
        if (!taken) {
            show(field);
            reason.setText(editor.message);
            below.add(reason).width(260).padBottom(4);
        }
    }

    private static final class Choices extends VisSelectBox<String> {}

    private Actor flag() {
        VisCheckBox box = new VisCheckBox("");
        box.left();
        return EditorTheme.onChange(box, () -> set("" + box.isChecked()));
    }

    private Actor choice() {
        Choices choices = new Choices();
        return EditorTheme.onChange(choices, () -> set(choices.getSelected()));
    }

    private Actor text() {
        VisTextField text = new VisTextField("");
        text.setOnlyFontChars(false);
        text.addListener(new FocusListener() {
            @Override
            public void keyboardFocusChanged(FocusEvent event, Actor actor, boolean focused) {
                if (focused) {
                    Gdx.app.postRunnable(text::selectAll);
                } else {
                    set(text.getText());
                }
            }
        });
        text.addListener(new InputListener() {
            @Override
            public boolean keyDown(InputEvent event, int key) {
                if (key == Keys.ESCAPE) {
                    show(field);
                }
                if (key == Keys.ESCAPE || key == Keys.ENTER || key == Keys.NUMPAD_ENTER) {
                    FocusManager.resetFocus(text.getStage());
                }
                return true;
            }
        });
        return text;
    }
}
