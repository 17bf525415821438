package dev.scree.editor.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator.FreeTypeFontParameter;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;

/** Inter, drawn for the screen's own pixels. Glyphs are made as they are needed, so any script that it has will show. */
public final class Fonts {
    private static final String FOLDER = "com/formdev/flatlaf/fonts/inter/";

    private Fonts() {}

    /** {@code density} is screen pixels per unit of layout. What has to be disposed is added to {@code owned}. */
    public static BitmapFont inter(boolean bold, int size, float density, List<Disposable> owned) {
        FreeTypeFontGenerator generator = new FreeTypeFontGenerator(
                Gdx.files.classpath(FOLDER + (bold ? "Inter-SemiBold.otf" : "Inter-Regular.otf")));
        FreeTypeFontParameter parameter = new FreeTypeFontParameter();
        parameter.size = Math.round(size * density);
        parameter.hinting = FreeTypeFontGenerator.Hinting.AutoSlight;
        parameter.minFilter = TextureFilter.Linear;
        parameter.magFilter = TextureFilter.Linear;
        parameter.incremental = true;
        BitmapFont font = generator.generateFont(parameter);
        font.getData().setScale(1 / density);
        font.setUseIntegerPositions(density == 1);
        owned.add(font);
        owned.add(generator);
        return font;
    }
}
