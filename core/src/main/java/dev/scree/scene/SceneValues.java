package dev.scree.scene;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.scene.internal.Document;
import dev.scree.scene.internal.JsonFormat;
import dev.scree.scene.internal.Node;
import dev.scree.scene.internal.SceneFiles;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Reads a scene with some of its values replaced, as {@code scree run --set} does.
 *
 * <p>A path names a value by the keys of the JSON format, as in {@code materials.sand.friction}. An item of a list is named by
 * its index, as in {@code gravity[1]}, or by its own name, as in {@code joints.winch.motor.speed}. The last key may be one that
 * the file leaves out. A value is JSON, and text needs no quotes.
 */
public final class SceneValues {
    private static final int MOST_LISTED = 20;

    private SceneValues() {}

    /**
     * As {@link Importers#read}, with the values that {@code values} gives for its paths. A snapshot that is changed starts where its
     * bodies are, as after {@link Scene#dropState}.
     *
     * @throws SceneException also if a path leads nowhere or a value is not valid there; the message names the path
     */
    public static Scene read(
            FileHandle file, double unitsPerPixel, Consumer<String> skipped, Map<String, String> values) {
        if (values.isEmpty()) {
            return Importers.read(file, unitsPerPixel, skipped);
        }
        return SceneFiles.withinMemory(file.path(), () -> {
            Node root = JsonFormat.readTree(file.path(), text(file, unitsPerPixel, skipped));
            values.forEach(
                    (path, value) -> set(root, path, path.replaceAll("\\[(\\d+)]", ".$1"), parse(root, path, value)));
            Scene scene = new Scene();
            scene.source.file = file;
            SceneReader.read(
                    new Document(root, action -> root.withEach(Document.BODIES, action)),
                    scene,
                    Collections.singletonList(file.path()));
            scene.dropState();
            return scene;
        });
    }

    /** A JSON scene keeps its own text, so that the paths are those that its author sees. */
    private static byte[] text(FileHandle file, double unitsPerPixel, Consumer<String> skipped) {
        Scene scene;
        if (Importers.isScene(file)) {
            byte[] bytes = SceneFiles.read(file);
            if (!KryoFormat.recognises(bytes)) {
                return bytes;
            }
            scene = new Scene();
            scene.source.file = file;
            SceneReader.read(KryoFormat.read(file.path(), bytes), scene, Collections.singletonList(file.path()));
        } else {
            scene = Importers.read(file, unitsPerPixel, skipped);
        }
        scene.dropState();
        return scene.toJson().getBytes(StandardCharsets.UTF_8);
    }

    /** {@code rest} is what is left of the path below {@code parent}. A name may hold dots, so the longest that fits is taken. */
    private static void set(Node parent, String path, String rest, Node value) {
        if (parent.kind == Node.Kind.SCALAR) {
            throw parent.error("cannot set " + path + ": this is a single value, and has no \"" + rest + "\"");
        }
        boolean object = parent.kind == Node.Kind.OBJECT;
        for (int end = rest.length(); end > 0; end = rest.lastIndexOf('.', end - 1)) {
            int index = indexOf(parent, rest.substring(0, end));
            if (index >= 0 && end == rest.length()) {
                parent.children.set(index, value.under(parent, object ? rest : null, index));
                return;
            }
            if (index >= 0) {
                set(parent.children.get(index), path, rest.substring(end + 1), value);
                return;
            }
        }
        // A misspelt material would otherwise be made anew, and change nothing.
        if (!object || rest.contains(".") || parent.key().equals("materials")) {
            throw parent.error(
                    "cannot set " + path + ": there is no \"" + rest.split("\\.", -1)[0] + "\"; " + contents(parent));
        }
        parent.put(rest, value);
    }

    private static int indexOf(Node parent, String step) {
        if (parent.kind == Node.Kind.LIST
                && step.matches("\\d{1,9}")
                && Integer.parseInt(step) < parent.children.size()) {
            return Integer.parseInt(step);
        }
        for (int i = 0; i < parent.children.size(); i++) {
            if (step.equals(nameIn(parent, parent.children.get(i)))) {
                return i;
            }
        }
        return -1;
    }

    private static String nameIn(Node parent, Node child) {
        return parent.kind == Node.Kind.OBJECT
                ? child.key()
                : child.kind == Node.Kind.OBJECT ? child.refine("", "name", Node::text) : "";
    }

    private static String contents(Node parent) {
        String names = parent.children.stream()
                .map(child -> nameIn(parent, child))
                .filter(name -> !name.isEmpty())
                .limit(MOST_LISTED)
                .collect(Collectors.joining(", "));
        if (parent.children.isEmpty()) {
            return "it is empty";
        }
        return parent.kind == Node.Kind.OBJECT
                ? "the keys are " + names
                : "the indices are 0 to " + (parent.children.size() - 1)
                        + (names.isEmpty() ? "" : ", and the names are " + names);
    }

    private static Node parse(Node root, String path, String value) {
        try {
            Node wrapper = JsonFormat.readTree("", ("{\"\":" + value + "}").getBytes(StandardCharsets.UTF_8));
            return wrapper.children.size() == 1 ? withoutLines(wrapper.children.get(0)) : Node.scalar(value);
        } catch (SceneException notJson) {
            if (value.matches("(?s)\\s*[\\[{\"].*")) {
                throw root.error("cannot set " + path + ": " + value + " is not valid JSON");
            }
            return Node.scalar(value);
        }
    }

    /** The value is on no line of the file, so an error about it names its path alone. */
    private static Node withoutLines(Node node) {
        node.line = 0;
        node.children.forEach(SceneValues::withoutLines);
        return node;
    }
}
