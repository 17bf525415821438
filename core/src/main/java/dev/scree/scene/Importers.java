package dev.scree.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.scree.internal.Checks;
import dev.scree.scene.internal.SceneFiles;
import dev.scree.scene.internal.bodyeditor.BodyEditorImporter;
import dev.scree.scene.internal.rube.RubeImporter;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Imports the files of editors that were made for Box2D games. None of this needs OpenGL. Each method gives {@code skipped}
 * a line for each thing that it leaves out or changes, with the place and the cause, and throws a {@link SceneException} if
 * the file cannot be read or is not valid.
 */
public final class Importers {
    private enum Format {
        SCENE,
        TILED,
        RUBE,
        BODY_EDITOR
    }

    private Importers() {}

    /** Imports the JSON that R.U.B.E. exports: its bodies, fixtures, joints, images and custom properties. */
    public static Scene importRube(FileHandle file, Consumer<String> skipped) {
        return importFrom(file, () -> RubeImporter.read(file, skipped));
    }

    /**
     * Imports a project of Physics Body Editor. Each of its rigid bodies becomes a dynamic body of the same name, and they
     * stand in a row.
     *
     * @param width the width of a body's image, in world units
     */
    public static Scene importBodyEditor(FileHandle file, double width, Consumer<String> skipped) {
        Checks.positive("width", width);
        return importFrom(file, () -> BodyEditorImporter.read(file, width, skipped));
    }

    /**
     * Reads a scene, a Tiled map, a R.U.B.E. export or a Physics Body Editor project, whichever the content shows it to be.
     * The images of the last are 1 wide.
     *
     * @param unitsPerPixel the length of a Tiled map's pixel, in world units
     */
    public static Scene read(FileHandle file, double unitsPerPixel, Consumer<String> skipped) {
        return switch (formatOf(file)) {
            case SCENE -> Scene.read(file);
            case TILED -> Scene.importTiled(file, unitsPerPixel, skipped);
            case RUBE -> importRube(file, skipped);
            case BODY_EDITOR -> importBodyEditor(file, 1, skipped);
        };
    }

    /** Runs an importer. The paths of the scene's images then count from the file, as if it had been read from there. */
    static Scene importFrom(FileHandle file, Supplier<Scene> importer) {
        Scene scene = SceneFiles.withinMemory(file.path(), importer);
        scene.source.file = file;
        return scene;
    }

    /** Whether the file is in one of Scree's own formats. */
    static boolean isScene(FileHandle file) {
        return formatOf(file) == Format.SCENE;
    }

    private static Format formatOf(FileHandle file) {
        if (file.extension().matches("(?i)tm[xj]|xml")) {
            return Format.TILED;
        }
        // A pipe can be read only once.
        if (SceneFiles.hasExtension(file, "scree") || SceneFiles.isSpecial(file)) {
            return Format.SCENE;
        }
        JsonFactory lenient = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .build();
        Format found = Format.SCENE;
        try (InputStream in = file.read();
                JsonParser parser = lenient.createParser(in)) {
            boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
            while (isObject
                    && parser.nextToken() == JsonToken.FIELD_NAME
                    && !parser.currentName().equals("format")) {
                switch (parser.currentName()) {
                    case "tilewidth", "tilesets" -> found = Format.TILED;
                    case "body", "metaworld", "stepsPerSecond" -> found = Format.RUBE;
                    case "rigidBodies" -> found = Format.BODY_EDITOR;
                    default -> {}
                }
                parser.nextToken();
                parser.skipChildren();
            }
            return "format".equals(parser.currentName()) ? Format.SCENE : found;
        } catch (IOException | GdxRuntimeException e) {
            // The format's own reader names the fault.
            return found;
        }
    }
}
