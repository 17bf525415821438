package dev.scree.scene;

import dev.scree.Filter;
import dev.scree.scene.internal.Node;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and writes the names that a scene defines for its things to use: layers, collision layers and types of properties. */
final class Definitions {
    private Definitions() {}

    static void read(Node root, Scene scene) {
        root.withEach("layers", node -> {
            int number = node.withKeys("name", "number", "locked", "hidden").refine(0, "number", Node::integer);
            if (scene.layers().stream().anyMatch(layer -> layer.number() == number)) {
                throw node.error("another layer has the number " + number);
            }
            scene.layers().add(new Layer(node.get("name").text(), number, node.flag("locked"), node.flag("hidden")));
        });
        root.with("collisionLayers", node -> scene.setCollisionLayers(collisionLayers(node)));
        root.with(
                "propertyTypes",
                all -> all.members()
                        .forEach(node -> scene.propertyTypes().put(node.key(), node.checked(() -> type(node)))));
    }

    static Node write(Scene scene, Node root) {
        Node layers = Node.list();
        for (Layer layer : scene.layers()) {
            layers.add(Node.object()
                    .put("name", layer.name(), null)
                    .put("number", layer.number(), 0)
                    .put("locked", layer.isLocked(), false)
                    .put("hidden", layer.isHidden(), false));
        }
        Node types = Node.object();
        scene.propertyTypes()
                .forEach((key, type) -> types.put(
                        key,
                        type.kind() == PropertyType.Kind.CHOICE
                                ? words(type.choices().stream())
                                : Node.scalar(Node.nameOf(type.kind()))));
        CollisionLayers matrix = scene.collisionLayers();
        Node rows = Node.object();
        for (String name : isPlain(matrix) ? Collections.<String>emptyList() : matrix.names()) {
            rows.put(
                    name,
                    Node.object()
                            .putSome(
                                    "ignores",
                                    words(matrix.names().stream()
                                            .filter(other ->
                                                    !matrix.filter(name).collidesWith(matrix.filter(other))))));
        }
        return root.putSome("layers", layers).putSome("collisionLayers", rows).putSome("propertyTypes", types);
    }

    /** Puts numbers in place of the names of collision layers in a thing's tree, and checks its properties. Returns the tree. */
    static Node resolve(Node thing, Scene scene) {
        for (int i = 0; i < thing.children.size(); i++) {
            Node child = thing.children.get(i);
            if (child.key().equals("filter") && child.isText()) {
                thing.children.set(
                        i,
                        PartsWriter.filter(child.checked(
                                        () -> scene.collisionLayers().filter(child.text())))
                                .under(thing, "filter", 0));
            } else if (child.key().equals("properties")) {
                checkProperties(child, scene);
            } else if (!child.key().equals("overrides")) {
                resolve(child, scene);
            }
        }
        return thing;
    }

    static void checkProperties(Node properties, Scene scene) {
        for (Node property : properties.members()) {
            PropertyType type = scene.propertyTypes().get(property.key());
            if (type != null && property.value != null) {
                property.checked(() -> type.check(property.key(), String.valueOf(property.value)));
            }
        }
    }

    /** The reverse of {@link #resolve}, so that a change to the matrix in the file reaches the thing. */
    static Node nameFilters(Node thing, CollisionLayers layers) {
        for (int i = 0; !isPlain(layers) && i < thing.children.size(); i++) {
            Node child = thing.children.get(i);
            if (child.key().equals("filter") && child.kind == Node.Kind.OBJECT) {
                Filter filter = PartsReader.filter(child);
                String name = layers.nameOf(filter);
                if (name != null && filter.equals(layers.filter(name))) {
                    thing.children.set(i, Node.scalar(name).under(thing, "filter", 0));
                }
            } else if (!child.key().equals("properties") && !child.key().equals("overrides")) {
                nameFilters(child, layers);
            }
        }
        return thing;
    }

    private static boolean isPlain(CollisionLayers layers) {
        return layers.names().equals(CollisionLayers.DEFAULT.names())
                && layers.filter("default").mask() == -1;
    }

    private static CollisionLayers collisionLayers(Node all) {
        CollisionLayers layers = CollisionLayers.DEFAULT.withNames(
                all.members().stream().map(Node::key).collect(Collectors.toList()));
        for (Node row : all.members()) {
            for (Node other : row.withKeys("ignores")
                    .refine(Node.list(), "ignores", value -> value)
                    .items()) {
                CollisionLayers before = layers;
                layers = other.checked(() -> before.withCollision(row.key(), other.text(), false));
            }
        }
        return layers;
    }

    private static PropertyType type(Node node) {
        return node.kind == Node.Kind.LIST
                ? PropertyType.choice(node.items().stream().map(Node::text).toArray(String[]::new))
                : PropertyType.of(node.choice(PropertyType.Kind.values()));
    }

    private static Node words(Stream<String> words) {
        Node list = Node.list();
        words.forEach(word -> list.add(Node.scalar(word)));
        return list;
    }
}
