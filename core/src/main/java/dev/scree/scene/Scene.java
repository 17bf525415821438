package dev.scree.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.scree.BodyDef;
import dev.scree.EmitterDef;
import dev.scree.WorldDef;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a scene file holds. The lists and the settings are the scene's own: change them in place. {@link
 * dev.scree.ecs.Scenes#load} brings a scene to life.
 */
public final class Scene {
    private final WorldDef settings = new WorldDef();
    private final List<BodyDef> bodies = new ArrayList<>();
    private final List<Fill> fills = new ArrayList<>();
    private final List<EmitterDef> emitters = new ArrayList<>();
    private final List<Shape> sinks = new ArrayList<>();
    private String title = "";
    private String description = "";
    private Coloring coloring = Coloring.MATERIAL;
    private @Nullable Rectangle view;

    public Scene() {}

    /**
     * Reads a JSON scene.
     *
     * @throws SceneException if the file cannot be read or is not a valid scene
     */
    public static Scene read(FileHandle file) {
        byte[] bytes;
        try {
            bytes = file.readBytes();
        } catch (GdxRuntimeException e) {
            String cause = file.isDirectory() ? "is a folder" : file.exists() ? "cannot be read" : "no such file";
            throw new SceneException(file.path() + ": " + cause, e);
        }
        return JsonScenes.read(file.path(), bytes);
    }

    public WorldDef settings() {
        return settings;
    }

    public List<BodyDef> bodies() {
        return bodies;
    }

    /** Packed in this order, after the bodies are added. */
    public List<Fill> fills() {
        return fills;
    }

    public List<EmitterDef> emitters() {
        return emitters;
    }

    /** The regions of the sinks. */
    public List<Shape> sinks() {
        return sinks;
    }

    /** May be empty. */
    public String title() {
        return title;
    }

    public void setTitle(String title) {
        this.title = Objects.requireNonNull(title, "title");
    }

    /** May be empty. */
    public String description() {
        return description;
    }

    public void setDescription(String description) {
        this.description = Objects.requireNonNull(description, "description");
    }

    /** How a viewer colours the grains at first. */
    public Coloring coloring() {
        return coloring;
    }

    public void setColoring(Coloring coloring) {
        this.coloring = Objects.requireNonNull(coloring, "coloring");
    }

    /** What a viewer shows at first; null for all the bodies. */
    public @Nullable Rectangle view() {
        return view;
    }

    public void setView(@Nullable Rectangle view) {
        this.view = view;
    }
}
