package dev.scree.desktop.internal;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3FileHandle;
import com.badlogic.gdx.files.FileHandle;
import dev.scree.scene.Scene;
import java.io.File;
import java.util.List;

/** A scene, and the file's path or the demo's name by which the user knows it. */
public record NamedScene(String name, Scene scene) {
    private static final String DEMOS = "dev/scree/assets/demos/";

    /** The bundled demos, in the gallery's order. */
    public static List<NamedScene> demos() {
        return demoNames().stream().map(NamedScene::demo).toList();
    }

    /** Reads a file or, if there is none of that name, a demo. */
    public static NamedScene find(String name) {
        File file = new File(name);
        if (!file.isFile() && demoNames().contains(name)) {
            return demo(name);
        }
        if (!file.exists()) {
            throw new Failure(name + ": no such file or demo; the demos are " + String.join(", ", demoNames()), null);
        }
        return new NamedScene(name, Scene.read(new FileHandle(file)));
    }

    public String title() {
        return scene.title().isBlank() ? new File(name).getName() : scene.title();
    }

    private static List<String> demoNames() {
        return bundled("index.txt").readString("UTF-8").lines().toList();
    }

    private static NamedScene demo(String name) {
        return new NamedScene(name, Scene.read(bundled(name + ".json")));
    }

    private static FileHandle bundled(String file) {
        return new Lwjgl3FileHandle(DEMOS + file, FileType.Classpath);
    }
}
