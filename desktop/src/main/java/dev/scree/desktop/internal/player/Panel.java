package dev.scree.desktop.internal.player;

import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A column of headings, buttons and readings at one side of the window. Its widgets follow the state they show. */
final class Panel {
    private static final float BUTTON_HEIGHT = 25;

    final Table table = new Table();

    private final Theme theme;
    private final List<Runnable> refreshers = new ArrayList<>();

    Panel(Theme theme) {
        this.theme = theme;
        table.top().pad(4, 14, 10, 14).setBackground(theme.fill(Theme.PANEL));
        table.defaults().growX().minWidth(0);
        table.setTouchable(Touchable.enabled);
        // A click between the buttons must not reach the scene behind.
        table.addListener(new InputListener() {
            @Override
            public boolean touchDown(InputEvent event, float x, float y, int finger, int button) {
                return true;
            }
        });
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    void onRefresh(Runnable refresher) {
        refreshers.add(refresher);
    }

    void heading(String text) {
        table.add(Theme.label(text.toUpperCase(Locale.ROOT), theme.small, Theme.FAINT))
                .padTop(13)
                .padBottom(4)
                .row();
    }

    /** Adds buttons side by side. */
    void buttons(Button... buttons) {
        Table row = new Table();
        for (Button button : buttons) {
            row.add(button)
                    .growX()
                    .uniformX()
                    .minWidth(0)
                    .prefWidth(0)
                    .height(BUTTON_HEIGHT)
                    .spaceLeft(3);
        }
        table.add(row).padBottom(3).row();
    }

    /** A button that shows its key, and is lit while {@code chosen} holds. Its actor is named by its text. */
    Button button(String text, String key, BooleanSupplier chosen, Runnable action) {
        Button.ButtonStyle style = new Button.ButtonStyle(theme.fill(Theme.BUTTON), null, theme.fill(Theme.CHOSEN));
        style.over = theme.fill(Theme.HOVER);
        Button button = new Button(style);
        Label label = Theme.label(text, theme.normal, Theme.TEXT);
        label.setEllipsis(true);
        button.setName(text);
        button.add(label).growX().minWidth(0).padLeft(8);
        button.add(Theme.label(key, theme.small, Theme.ACCENT)).padRight(7);
        button.addListener(new ClickListener() {
            @Override
            public void clicked(InputEvent event, float x, float y) {
                action.run();
            }
        });
        onRefresh(() -> button.setChecked(chosen.getAsBoolean()));
        return button;
    }

    Button button(String text, String key, Runnable action) {
        return button(text, key, () -> false, action);
    }

    /** Adds a line with a name on the left and a value on the right. */
    void reading(String name, Supplier<String> value) {
        Label label = Theme.label("", theme.normal, Theme.TEXT);
        Table row = new Table();
        row.add(Theme.label(name, theme.normal, Theme.FAINT)).expandX().left();
        row.add(label);
        table.add(row).height(20).row();
        onRefresh(() -> label.setText(value.get()));
    }
}
