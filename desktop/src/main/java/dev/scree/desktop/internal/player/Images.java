package dev.scree.desktop.internal.player;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.scree.scene.Scene;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The textures of the scene that is playing. One that cannot be loaded is reported, and drawn as plain colour. */
final class Images implements Disposable {
    private final Map<String, TextureRegion> regions = new HashMap<>();
    private @Nullable Scene loaded;

    /** Names the images that could not be loaded; empty if none. */
    String trouble = "";

    void follow(Scene scene) {
        if (scene == loaded) {
            return;
        }
        dispose();
        loaded = scene;
        List<String> missing = new ArrayList<>();
        for (String path : scene.images()) {
            try {
                Texture texture = new Texture(scene.imageFile(path));
                texture.setFilter(TextureFilter.Linear, TextureFilter.Nearest);
                regions.put(path, new TextureRegion(texture));
            } catch (GdxRuntimeException e) {
                missing.add(path);
            }
        }
        trouble = missing.isEmpty()
                ? ""
                : "Cannot load " + String.join(", ", missing) + ", so it is drawn in plain colour.";
    }

    @Nullable
    TextureRegion get(String path) {
        return regions.get(path);
    }

    @Override
    public void dispose() {
        regions.values().forEach(region -> region.getTexture().dispose());
        regions.clear();
    }
}
