package dev.scree.scene;

import com.badlogic.gdx.math.Rectangle;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.scree.Preset;
import dev.scree.internal.Checks;
import java.io.IOException;
import java.util.List;

/**
 * Reads the top level of a JSON scene. The bodies can be many, so they are read in a second pass, one at a time, when
 * the materials are known.
 */
final class JsonScenes {
    private static final String FORMAT = "scree-scene";
    private static final int VERSION = 1;
    private static final String BODIES = "bodies";
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonScenes() {}

    static Scene read(String file, byte[] bytes) {
        try (JsonParser first = JSON.createParser(bytes);
                JsonParser second = JSON.createParser(bytes)) {
            Node root = readAllButBodies(file, first);
            checkFormat(root);
            JsonParts parts = new JsonParts(root);
            Scene scene = settings(root);
            root.with(
                    "fills", list -> list.items().forEach(item -> scene.fills().add(parts.fill(item))));
            root.with(
                    "emitters",
                    list -> list.items().forEach(item -> scene.emitters().add(parts.emitter(item))));
            root.with(
                    "sinks", list -> list.items().forEach(item -> scene.sinks().add(JsonParts.sink(item))));
            root.with(BODIES, Node::items);
            readBodies(file, second, parts, scene);
            return scene;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? file + ": " : Node.place(file, at.getLineNr(), at.getColumnNr());
            throw new SceneException(place + "not valid JSON: " + cause(e), e);
        } catch (IOException e) {
            throw new SceneException(file + ": not text in UTF-8, UTF-16 or UTF-32", e);
        }
    }

    /** The parser's message, without its advice to programmers. */
    private static String cause(JsonProcessingException e) {
        if (e instanceof JsonEOFException) {
            return "the file ends too early";
        }
        String message = e.getOriginalMessage();
        if (message.startsWith("Invalid UTF-8")) {
            return "the text is not UTF-8; save the file in that encoding";
        }
        return message.replaceFirst("(?s)(: enable `| \\(not recognized as one| \\(for \\w+ starting|, from `).*", "");
    }

    private static Node readAllButBodies(String file, JsonParser parser) throws IOException {
        if (parser.nextToken() == null) {
            throw new SceneException(file + ": the file is empty", null);
        }
        Node root = new Node(file, parser, null, 0);
        root.members();
        for (Node member = root.nextChild(parser, 0); member != null; member = root.nextChild(parser, 0)) {
            if (member.key().equals(BODIES)) {
                parser.skipChildren();
            } else {
                member.readChildren(parser);
            }
            root.add(member);
        }
        if (parser.nextToken() != null) {
            throw new Node(file, parser, null, 0).error("more follows after the end of the scene");
        }
        return root;
    }

    private static void readBodies(String file, JsonParser parser, JsonParts parts, Scene scene) throws IOException {
        parser.nextToken();
        Node root = new Node(file, parser, null, 0);
        Node list = root.nextChild(parser, 0);
        while (list != null && !list.key().equals(BODIES)) {
            parser.skipChildren();
            list = root.nextChild(parser, 0);
        }
        while (list != null) {
            Node body = list.nextChild(parser, scene.bodies().size());
            if (body == null) {
                return;
            }
            scene.bodies().add(parts.body(body.readChildren(parser)));
        }
    }

    private static void checkFormat(Node root) {
        Node format = root.find("format");
        if (format == null || !format.text().equals(FORMAT)) {
            throw (format == null ? root : format).error("not a Scree scene: \"format\" must be \"" + FORMAT + "\"");
        }
        Node version = root.get("version");
        if (version.integer() > VERSION) {
            throw version.error(
                    "format version " + version.integer() + " needs a newer Scree; this one reads " + VERSION);
        }
        version.checked(() -> Checks.between("version", version.integer(), 1, Integer.MAX_VALUE));
        root.withKeys(
                "format",
                "version",
                "title",
                "description",
                "view",
                "coloring",
                "gravity",
                "preset",
                "gearOrder",
                "materials",
                BODIES,
                "fills",
                "emitters",
                "sinks");
    }

    private static Scene settings(Node root) {
        Scene scene = new Scene();
        root.with("title", value -> scene.setTitle(value.text()));
        root.with("description", value -> scene.setDescription(value.text()));
        root.with("coloring", value -> scene.setColoring(value.choice(Coloring.values())));
        root.with("view", value -> scene.setView(rectangle(value.tuple(4))));
        root.with("gravity", value -> scene.settings().gravity(value.x(), value.y()));
        root.with("preset", value -> scene.settings().preset(value.choice(Preset.values())));
        root.with("gearOrder", value -> scene.settings().gearOrder(value.integer()));
        return scene;
    }

    private static Rectangle rectangle(List<Node> numbers) {
        return new Rectangle(
                (float) numbers.get(0).number(),
                (float) numbers.get(1).number(),
                (float) Checks.positive("width", numbers.get(2).number()),
                (float) Checks.positive("height", numbers.get(3).number()));
    }
}
