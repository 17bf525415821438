package dev.scree.scene.internal.tiled;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.scene.SceneException;
import dev.scree.scene.internal.ImportReport;
import dev.scree.scene.internal.Node;
import dev.scree.scene.internal.SceneFiles;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An element of a Tiled map, tileset or template.  */
final class TiledElement {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d{1,2})?");
    private static final List<String> SHAPES =
            Arrays.asList("ellipse", "capsule", "point", "polygon", "polyline", "text");

    final String tag;
    final FileHandle file;
    final Map<String, String> attributes = new LinkedHashMap<>();
    final List<TiledElement> children = new ArrayList<>();
    final StringBuilder text = new StringBuilder(0);

    private final int line;
    private final int column;

    TiledElement(String tag, FileHandle file, int line, int column) {
        this.tag = tag;
        this.file = file;
        this.line = line;
        this.column = column;
    }

    static TiledElement read(FileHandle file) {
        byte[] bytes = SceneFiles.read(file);
        for (byte first : bytes) {
            if (first == '{') {
                return TiledJson.read(file, bytes);
            } else if (first == '<') {
                return TiledXml.read(file, bytes);
            }
        }
        throw new SceneException(file.path() + ": not a Tiled file: it is neither XML nor JSON", null);
    }

    /** Reads a file that this one depends on.  */
    <T> T follow(FileHandle named, Function<FileHandle, T> reader) {
        if (SceneFiles.isSpecial(named)) {
            throw error(named.path() + " is not a plain file");
        }
        try {
            return reader.apply(named);
        } catch (SceneException e) {
            throw new SceneException(where() + ": " + e.getMessage(), e);
        }
    }

    /** A copy that takes from a template's object whatever it does not say itself. */
    TiledElement over(TiledElement template) {
        TiledElement merged = new TiledElement(tag, file, line, column);
        merged.attributes.putAll(template.attributes);
        merged.attributes.putAll(attributes);
        if (attributes.containsKey("type") || attributes.containsKey("class")) {
            merged.attributes.put("class", classOf(template, this));
        }
        merged.children.addAll(template.children);
        if (hasShapeElement()) {
            merged.children.removeIf(child -> SHAPES.contains(child.tag));
        }
        merged.children.addAll(children);
        return merged;
    }

    List<TiledElement> all(String childTag) {
        List<TiledElement> found = new ArrayList<>(children);
        found.removeIf(child -> !child.tag.equals(childTag));
        return found;
    }

    /** The last child with this tag, or null. */
    @Nullable
    TiledElement find(String childTag) {
        List<TiledElement> found = all(childTag);
        return found.isEmpty() ? null : found.get(found.size() - 1);
    }

    /** Empty if the attribute is missing. */
    String string(String name) {
        return attributes.getOrDefault(name, "");
    }

    /** 0 if the attribute is missing. */
    double number(String name) {
        return number(name, 0);
    }

    double number(String name, double otherwise) {
        return string(name).isEmpty() ? otherwise : parse(name, string(name));
    }

    double parse(String name, String value) {
        if (!isNumber(value)) {
            throw error(name + " must be a number, but is " + ImportReport.quote(value));
        }
        return Double.parseDouble(value);
    }

    static boolean isNumber(String value) {
        return value.length() <= 100 && NUMBER.matcher(value.trim()).matches();
    }

    /** The class of the last element that has one; empty if none has. Objects and tiles mostly call it "type". */
    static String classOf(TiledElement... elements) {
        String found = "";
        for (TiledElement element : elements) {
            boolean typed =
                    element.string("class").isEmpty() && (element.tag.equals("object") || element.tag.equals("tile"));
            String own = element.string(typed ? "type" : "class");
            found = own.isEmpty() ? found : own;
        }
        return found;
    }

    /** False for a rectangle. */
    boolean hasShapeElement() {
        return children.stream().anyMatch(child -> SHAPES.contains(child.tag));
    }

    /** A path that stands in this element's file, as it leads from {@code other}. */
    String pathFrom(FileHandle other, String path) {
        try {
            return SceneFiles.rebase(file, other).apply(path.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw error(ImportReport.quote(path) + " is not a valid path");
        }
    }

    /** The file and the line, and what this is. */
    String where() {
        String name = string("name").isEmpty() ? string("id") : "\"" + string("name") + "\"";
        return Node.place(file.path(), line, column) + (tag + " " + name).trim();
    }

    SceneException error(String cause) {
        return new SceneException(where() + ": " + cause, null);
    }

    TiledElement child(String childTag) {
        TiledElement child = new TiledElement(childTag, file, line, column);
        children.add(child);
        return child;
    }
}
