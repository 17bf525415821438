package dev.scree.editor.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Scaling;
import com.kotcrab.vis.ui.widget.Menu;
import com.kotcrab.vis.ui.widget.MenuBar;
import com.kotcrab.vis.ui.widget.MenuItem;
import com.kotcrab.vis.ui.widget.VisLabel;
import dev.scree.editor.internal.play.Measurements;
import dev.scree.editor.internal.tools.Toolbox;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The window's layout: the menus, the toolbar, the panels, and the gap in which the canvas shows. */
final class Workspace extends Table {
    private final Editor editor;
    private final FileActions files;
    private final EditorTheme theme;
    private final Table gap = new Table().top().right().pad(8);
    private final Table plate = panel(new Table().pad(8));
    private final VisLabel labels = new VisLabel("", EditorTheme.FAINT);
    private final VisLabel measurements = new VisLabel("", Align.right);
    private final Stack middle = new Stack();
    private final Map<Image, BooleanSupplier> switches = new HashMap<>();
    private final Map<Boolean, Drawable> lamps =
            Map.of(true, lamp(EditorTheme.ACCENT), false, lamp(Colors.of(0x45454a)));
    private @Nullable StartPage startPage;

    Workspace(Editor editor, FileActions files, Commands commands, StatusBar status, EditorTheme theme) {
        this.editor = editor;
        this.files = files;
        this.theme = theme;
        setFillParent(true);
        gap.setTouchable(Touchable.disabled);
        plate.add(labels);
        plate.add(measurements).minWidth(70).right();
        gap.add(plate);
        Table left = panel(new Table());
        left.add(theme.heading("Outliner")).left().pad(10, 8, 4, 0).row();
        left.add(EditorTheme.scrolled(new Outliner(editor, theme)))
                .grow()
                .minHeight(0)
                .prefHeight(0)
                .row();
        left.add(new PalettePanel(editor, theme)).growX();
        Table centre = new Table();
        centre.add(gap).grow().minSize(0).prefSize(0).row();
        centre.add(panel(new PlayBar(editor, theme))).growX().minWidth(0);
        Table right = panel(new Table());
        right.add(EditorTheme.scrolled(new Inspector(editor, theme)))
                .grow()
                .minHeight(0)
                .prefHeight(0);
        Table work = new Table();
        work.add(panel(toolbar())).colspan(3).growX().row();
        work.add(left).width(190).growY();
        work.add(centre).grow().minWidth(0).prefWidth(0);
        work.add(right).width(294).growY();
        middle.add(work);
        add(panel(menus(commands))).growX().row();
        add(middle).grow().minWidth(0).row();
        add(panel(status)).growX().height(26).minWidth(0);
    }

    /** In window pixels from the bottom left. */
    Rectangle canvas(float scale) {
        validate();
        Vector2 corner = gap.localToStageCoordinates(new Vector2()).scl(scale);
        return new Rectangle(corner.x, corner.y, gap.getWidth() * scale, gap.getHeight() * scale);
    }

    @Override
    public void act(float delta) {
        super.act(delta);
        Measurements.Text shown = editor.player.measurements();
        labels.setText(shown.labels());
        measurements.setText(shown.values());
        plate.setVisible(!shown.labels().isEmpty());
        switches.forEach((lamp, on) -> {
            lamp.setScaling(Scaling.none);
            lamp.setDrawable(lamps.get(on.getAsBoolean()));
        });
        if (editor.startPage && startPage == null) {
            startPage = new StartPage(editor, files, theme);
            middle.add(startPage);
        } else if (!editor.startPage && startPage != null) {
            startPage.remove();
            startPage = null;
        }
    }

    private Table menus(Commands commands) {
        MenuBar bar = new MenuBar();
        Map<String, Menu> menus = new LinkedHashMap<>();
        for (Commands.Command command : commands.all) {
            if (!command.menu().isEmpty()) {
                BooleanSupplier on = command.on();
                Image lamp = new Image();
                MenuItem item = on == null ? new MenuItem(command.name()) : new MenuItem(command.name(), lamp);
                if (on != null) {
                    switches.put(lamp, on);
                }
                item.setShortcut(command.keys());
                menus.computeIfAbsent(command.menu(), Menu::new)
                        .addItem(EditorTheme.onChange(item, () -> editor.act(command.action())));
            }
        }
        for (Menu menu : menus.values()) {
            bar.addMenu(menu);
            menu.openButton.pad(3, 9, 3, 9);
        }
        return bar.getTable();
    }

    private Table toolbar() {
        Table bar = new Table().left().pad(3, 0, 3, 0);
        for (Toolbox.Slot slot : editor.slots) {
            String tip = slot.name() + (slot.key().isEmpty() ? "" : " (" + slot.key() + ")") + "\n"
                    + slot.tool().hint();
            bar.add(theme.iconButton(
                            slot.name(),
                            tip,
                            () -> slot.equals(editor.slot),
                            () -> editor.act(() -> editor.choose(slot))))
                    .size(32, 30)
                    .padLeft(slot.first() ? 14 : 1);
        }
        return bar;
    }

    private static Drawable lamp(Color color) {
        Drawable lamp = EditorTheme.fill(color);
        lamp.setMinWidth(9);
        lamp.setMinHeight(9);
        return lamp;
    }

    private static Table panel(Table table) {
        table.setBackground(EditorTheme.fill(EditorTheme.PANEL));
        table.setTouchable(Touchable.enabled);
        return table;
    }
}
