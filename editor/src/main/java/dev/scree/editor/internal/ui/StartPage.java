package dev.scree.editor.internal.ui;

import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.kotcrab.vis.ui.widget.Tooltip;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisTextButton;
import dev.scree.editor.internal.document.Labels;
import dev.scree.editor.internal.document.Templates;
import dev.scree.render.internal.Palette;
import java.io.File;
import java.util.List;
import java.util.Locale;

/** Templates, demos and recent files. */
final class StartPage extends Table {
    StartPage(Editor editor, FileActions files, EditorTheme theme) {
        setBackground(EditorTheme.fill(Colors.of(Palette.BACKGROUND)));
        setTouchable(Touchable.enabled);
        add(theme.title("Scree editor")).colspan(3).left().padLeft(12).row();
        add(new VisLabel("Draw walls, fill them with grains, and press Space to play.", EditorTheme.FAINT))
                .colspan(3)
                .left()
                .pad(4, 12, 20, 0)
                .row();
        Table templates = column(theme, "New scene");
        for (Templates template : List.of(Templates.FLOOR, Templates.BOX, Templates.FUNNEL, Templates.EMPTY)) {
            templates
                    .add(EditorTheme.button(Labels.of(template), () -> files.create(template)))
                    .row();
        }
        if (!editor.document.state().items().isEmpty()) {
            templates
                    .add(EditorTheme.button("Back to the open scene", () -> editor.startPage = false))
                    .padTop(20);
        }
        Table demos = column(theme, "Start from a demo");
        files.host
                .demos()
                .forEach(demo -> demos.add(EditorTheme.button(
                                demo.substring(0, 1).toUpperCase(Locale.ROOT) + demo.substring(1),
                                () -> files.openDemo(demo)))
                        .row());
        Table recent = column(theme, "Your files");
        recent.add(EditorTheme.button(
                        "Open...", () -> files.chooseAndOpen("Open a scene", "scree", "json", "tmx", "tmj")))
                .row();
        for (File file : files.recentFiles.files()) {
            VisTextButton button = EditorTheme.button(file.getName(), () -> files.open(file));
            button.getLabel().setEllipsis(true);
            button.getLabelCell().minWidth(0);
            new Tooltip.Builder(file.getPath()).target(button).build();
            recent.add(button).row();
        }
        recent.add(new VisLabel("Or drop a file on the window.", EditorTheme.FAINT));
    }

    private Table column(EditorTheme theme, String heading) {
        Table column = new Table();
        column.defaults().size(220, 32).padBottom(6);
        column.add(theme.heading(heading)).row();
        add(column).top().pad(0, 12, 0, 12);
        return column;
    }
}
