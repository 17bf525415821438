package dev.scree.scene;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.scene.internal.Document;
import dev.scree.scene.internal.JsonFormat;
import dev.scree.scene.internal.SceneFiles;
import java.util.ArrayList;
import java.util.List;

/** Turns the bytes of a file into a scene and back, in whichever format the file has. */
final class SceneCodec {
    private SceneCodec() {}

    /** {@code outer} are the files that are being read and share prefabs from this one. */
    static Scene decode(FileHandle file, List<String> outer) {
        Scene scene = new Scene();
        scene.source.file = file;
        scene.source.add(file);
        List<String> reading = new ArrayList<>(outer);
        reading.add(file.path());
        byte[] bytes = SceneFiles.read(file);
        boolean binary = KryoFormat.recognises(bytes);
        if (!binary && SceneFiles.hasExtension(file, "scree") && bytes.length > 0 && bytes[0] != '{') {
            throw new SceneException(
                    file.path() + ": not a Scree scene: its first bytes are neither those of a .scree file nor JSON",
                    null);
        }
        return SceneReader.read(
                binary ? KryoFormat.read(file.path(), bytes) : JsonFormat.read(file.path(), bytes), scene, reading);
    }

    static byte[] encode(Scene scene, FileHandle file) {
        boolean binary = !SceneFiles.hasExtension(file, "json");
        Document document = SceneWriter.write(scene, SceneFiles.rebase(scene.source.file, file), binary);
        return binary ? KryoFormat.write(document) : JsonFormat.write(document);
    }
}
