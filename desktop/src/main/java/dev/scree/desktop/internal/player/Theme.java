package dev.scree.desktop.internal.player;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Label.LabelStyle;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Disposable;
import dev.scree.editor.internal.ui.Colors;
import dev.scree.editor.internal.ui.Fonts;
import java.util.ArrayList;
import java.util.List;

/** The panels' fonts and colours, made for one density of pixels. */
final class Theme implements Disposable {
    static final Color TEXT = Colors.of(0xe4e7ee);
    static final Color FAINT = Colors.of(0x8b94a7);
    static final Color ACCENT = Colors.of(0xf0b860);
    static final Color WARNING = Colors.of(0xff8a70);
    static final Color PANEL = Colors.of(0x1b212d);
    static final Color BUTTON = Colors.of(0x262e3e);
    static final Color HOVER = Colors.of(0x323c50);
    static final Color CHOSEN = Colors.of(0x5a4a30);

    final BitmapFont small;
    final BitmapFont normal;
    final BitmapFont large;

    /** Screen pixels per unit of the panels' layout. */
    final float density;

    private final List<Disposable> owned = new ArrayList<>();
    private final TextureRegionDrawable white;

    Theme(float density) {
        this.density = density;
        small = Fonts.inter(true, 11, density, owned);
        normal = Fonts.inter(false, 13, density, owned);
        large = Fonts.inter(true, 22, density, owned);
        white = strip(0xffffff);
    }

    static Label label(String text, BitmapFont font, Color color) {
        return new Label(text, new LabelStyle(font, color));
    }

    Drawable fill(Color color) {
        return white.tint(color);
    }

    /** A gradient through the given colours, from left to right. */
    TextureRegionDrawable strip(int... colors) {
        Pixmap pixmap = new Pixmap(colors.length, 1, Pixmap.Format.RGBA8888);
        for (int i = 0; i < colors.length; i++) {
            pixmap.drawPixel(i, 0, (colors[i] << 8) | 0xff);
        }
        return drawable(pixmap);
    }

    /** A thin white circle. */
    TextureRegionDrawable ring(float radius) {
        int size = Math.round(2 * radius * density);
        Pixmap pixmap = new Pixmap(size, size, Pixmap.Format.RGBA8888);
        pixmap.setBlending(Pixmap.Blending.None);
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                double inside = size / 2.0 - Math.hypot(x + 0.5 - size / 2.0, y + 0.5 - size / 2.0);
                double alpha = Math.max(0, 1 - Math.abs(inside / density - 1.2) / 1.2);
                pixmap.drawPixel(x, y, 0xffffff00 | (int) (150 * alpha));
            }
        }
        return drawable(pixmap);
    }

    @Override
    public void dispose() {
        owned.forEach(Disposable::dispose);
    }

    private TextureRegionDrawable drawable(Pixmap pixmap) {
        Texture texture = new Texture(pixmap);
        pixmap.dispose();
        texture.setFilter(TextureFilter.Linear, TextureFilter.Linear);
        owned.add(texture);
        return new TextureRegionDrawable(new TextureRegion(texture));
    }
}
