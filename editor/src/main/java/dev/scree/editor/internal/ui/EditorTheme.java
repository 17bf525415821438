package dev.scree.editor.internal.ui;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label.LabelStyle;
import com.badlogic.gdx.scenes.scene2d.ui.Skin;
import com.badlogic.gdx.scenes.scene2d.utils.ChangeListener;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Disposable;
import com.kotcrab.vis.ui.VisUI;
import com.kotcrab.vis.ui.widget.Tooltip;
import com.kotcrab.vis.ui.widget.VisImageButton;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisScrollPane;
import com.kotcrab.vis.ui.widget.VisTextButton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** VisUI's skin with sharp fonts and icons for one density of pixels, and the small widgets that all panels use. */
final class EditorTheme implements Disposable {
    static final Color FAINT = Colors.of(0x9aa3b5);
    static final Color ACCENT = Colors.of(0xf0b860);
    static final Color WARNING = Colors.of(0xff8a70);
    static final Color PANEL = Colors.of(0x252526);
    static final Color CHOSEN = Colors.of(0x1b5a86);

    final BitmapFont font;
    final float density;

    private final BitmapFont bold;
    private final BitmapFont large;
    private final List<Disposable> owned = new ArrayList<>();
    private final Map<String, Drawable> icons = new HashMap<>();

    EditorTheme(float density) {
        this.density = density;
        font = Fonts.inter(false, 13, density, owned);
        bold = Fonts.inter(true, 12, density, owned);
        large = Fonts.inter(true, 26, density, owned);
        FileHandle styles = VisUI.SkinScale.X1.getSkinFile();
        Skin skin = new Skin(new TextureAtlas(styles.sibling("uiskin.atlas"))) {
            @Override
            public void add(String name, Object resource, @SuppressWarnings("rawtypes") Class type) {
                super.add(
                        name, resource instanceof BitmapFont ? Fonts.inter(false, 13, density, owned) : resource, type);
            }
        };
        skin.load(styles);
        skin.get(VisTextButton.VisTextButtonStyle.class).disabledFontColor = Colors.of(0x77777c);
        VisUI.load(skin);
        owned.add(skin.getAtlas());
    }

    static Drawable fill(Color color) {
        return VisUI.getSkin().newDrawable("white", color);
    }

    static <T extends Actor> T onChange(T actor, Runnable action) {
        actor.addListener(new ChangeListener() {
            @Override
            public void changed(ChangeEvent event, Actor source) {
                action.run();
            }
        });
        return actor;
    }

    static VisTextButton button(String text, Runnable action) {
        VisTextButton button = onChange(new VisTextButton(text), action);
        button.setFocusBorderEnabled(false);
        return button;
    }

    static VisScrollPane scrolled(Actor content) {
        VisScrollPane pane = new VisScrollPane(content);
        pane.setScrollingDisabled(true, false);
        pane.setFadeScrollBars(false);
        pane.setFlickScroll(false);
        pane.setOverscroll(false, false);
        return pane;
    }

    VisLabel heading(String text) {
        return new VisLabel(text.toUpperCase(Locale.ROOT), new LabelStyle(bold, FAINT));
    }

    VisLabel title(String text) {
        return new VisLabel(text, new LabelStyle(large, ACCENT));
    }

    Drawable icon(String name) {
        return icons.computeIfAbsent(name, same -> {
            Pixmap pixmap = Icons.draw(name, Math.round(Icons.SIZE * density));
            Texture texture = new Texture(pixmap);
            texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
            pixmap.dispose();
            owned.add(texture);
            Drawable drawable = new TextureRegionDrawable(texture);
            drawable.setMinWidth(Icons.SIZE);
            drawable.setMinHeight(Icons.SIZE);
            return drawable;
        });
    }

    /** A button that is lit while {@code on} holds. */
    VisImageButton iconButton(String icon, String tip, BooleanSupplier on, Runnable action) {
        VisImageButton.VisImageButtonStyle style = new VisImageButton.VisImageButtonStyle();
        style.imageUp = icon(icon);
        style.over = fill(Colors.of(0x3e3e42));
        style.checked = fill(CHOSEN);
        VisImageButton button = new VisImageButton(style) {
            @Override
            public void act(float delta) {
                setChecked(on.getAsBoolean());
                super.act(delta);
            }
        };
        button.setProgrammaticChangeEvents(false);
        new Tooltip.Builder(tip).target(button).build();
        return onChange(button, action);
    }

    @Override
    public void dispose() {
        VisUI.dispose(false);
        owned.forEach(Disposable::dispose);
    }
}
