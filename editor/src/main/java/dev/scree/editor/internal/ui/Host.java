package dev.scree.editor.internal.ui;

import dev.scree.PhysicsWorld;
import dev.scree.scene.Scene;
import java.io.File;
import java.io.IOException;
import java.util.List;

/** What the editor needs from the program that shows it. */
public interface Host {
    List<String> demos();

    Scene demo(String name);

    void writePicture(Scene scene, PhysicsWorld world, File file) throws IOException;
}
