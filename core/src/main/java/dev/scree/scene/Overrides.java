package dev.scree.scene;

import dev.scree.scene.internal.Document;
import dev.scree.scene.internal.JsonFormat;
import dev.scree.scene.internal.Node;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An instance's differences from its prefab. They are laid over the prefab's tree, so every key of the scene format can be overridden. */
final class Overrides {
    private static final String PROPERTIES = "properties";

    /** The key of a mover's body. */
    private static final String BODY = "body";

    private Overrides() {}

    static Scene apply(Scene contents, Node overrides) {
        if (overrides.members().isEmpty()) {
            return contents;
        }
        Node tree = SceneWriter.tree(contents, path -> path);
        Map<String, Node> things = things(tree);
        for (Node changes : overrides.members()) {
            Node thing = things.get(changes.key());
            if (thing == null) {
                throw changes.error("the prefab has no thing named \"" + changes.key() + "\"; it has "
                        + things.keySet().stream().limit(20).collect(Collectors.joining(", ")));
            }
            patch(thing, changes);
        }
        return SceneReader.readContents(tree, contents);
    }

    static Node between(Scene prefab, Scene changed) {
        Iterator<Node> after =
                things(SceneWriter.tree(changed, path -> path)).values().iterator();
        Node overrides = Node.object();
        things(SceneWriter.tree(prefab, path -> path)).forEach((name, before) -> {
            if (!after.hasNext()) {
                throw new IllegalArgumentException("an instance cannot lack the prefab's \"" + name + "\"");
            }
            overrides.putSome(name, difference(before, after.next()));
        });
        if (after.hasNext()) {
            throw new IllegalArgumentException("an instance cannot have more things than its prefab");
        }
        return overrides;
    }

    /** On one line. */
    static String toJson(Node node) {
        Document wrapped = new Document(Node.object().put("", copy(node, path -> path)), none -> {});
        String text = new String(JsonFormat.write(wrapped), StandardCharsets.UTF_8);
        return text.substring(text.indexOf(':') + 2, text.lastIndexOf('}')).replaceAll("\n *", "");
    }

    /** A deep copy with the paths of sprites mapped. */
    static Node copy(Node node, UnaryOperator<String> imagePath) {
        if (node.kind == Node.Kind.SCALAR) {
            return Node.scalar(node.key().equals("image") && node.isText() ? imagePath.apply(node.text()) : node.value);
        }
        Node copy = node.kind == Node.Kind.LIST ? Node.list() : Node.object();
        for (Node child : node.children) {
            if (node.kind == Node.Kind.LIST) {
                copy.add(copy(child, imagePath));
            } else {
                copy.put(child.key(), copy(child, child.key().equals(PROPERTIES) ? path -> path : imagePath));
            }
        }
        return copy;
    }

    /** Each thing by its name or, if it has none of its own, by its list and its index. */
    private static Map<String, Node> things(Node tree) {
        Map<String, Node> things = new LinkedHashMap<>();
        for (String key : SceneReader.THINGS) {
            tree.with(key, list -> {
                for (int i = 0; i < list.items().size(); i++) {
                    Node thing = list.items().get(i);
                    String name = thing.refine(thing, BODY, body -> body).refine("", "name", Node::text);
                    things.put(name.isEmpty() || things.containsKey(name) ? key + "[" + i + "]" : name, thing);
                }
            });
        }
        return things;
    }

    /** A null takes a key away. Properties, and the keys of a mover's body, are replaced one by one. The values stay in their own tree, so an error names their place. */
    private static void patch(Node thing, Node changes) {
        for (Node change : changes.members()) {
            Node old = thing.find(change.key());
            if (isMerged(change.key())
                    && change.kind == Node.Kind.OBJECT
                    && (old == null || old.kind == Node.Kind.OBJECT)) {
                Node merged = old == null ? Node.object() : old;
                patch(merged, change);
                thing.children.remove(old);
                thing.put(change.key(), merged);
            } else {
                thing.children.remove(old);
                if (!change.isNull()) {
                    thing.children.add(change);
                }
            }
        }
    }

    private static Node difference(Node before, Node after) {
        Set<String> keys = new LinkedHashSet<>();
        Stream.concat(before.members().stream(), after.members().stream()).forEach(member -> keys.add(member.key()));
        Node changes = Node.object();
        for (String key : keys) {
            Node absent = key.equals(PROPERTIES) ? Node.object() : Node.scalar(null);
            Node old = before.refine(absent, key, value -> value);
            Node now = after.refine(absent, key, value -> value);
            if (isMerged(key) && old.kind == Node.Kind.OBJECT && now.kind == Node.Kind.OBJECT) {
                changes.putSome(key, difference(old, now));
            } else if (!toJson(old).equals(toJson(now))) {
                changes.put(key, copy(now, path -> path));
            }
        }
        return changes;
    }

    private static boolean isMerged(String key) {
        return key.equals(PROPERTIES) || key.equals(BODY);
    }
}
