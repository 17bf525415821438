package dev.scree.scene;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.BodyDef;
import dev.scree.internal.Limits;
import dev.scree.scene.internal.Node;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes prefabs and instances, and fetches the prefabs that are shared from other files. */
final class PrefabFormat {
    private static final String[] KEYS = Stream.concat(SceneReader.THINGS.stream(), Stream.of("properties", "file"))
            .toArray(String[]::new);

    private final Scene scene;

    /** The files that are being read for their prefabs, which may lead back to each other. */
    private final List<String> reading;

    private final Map<String, Scene> libraries = new HashMap<>();

    PrefabFormat(Scene scene, List<String> reading) {
        this.scene = scene;
        this.reading = reading;
    }

    /** A prefab's joints may name the bodies of its instances, so the prefabs that it places are read before it. */
    void readPrefabs(Node all) {
        Map<String, Node> waiting = new LinkedHashMap<>();
        all.members().forEach(node -> waiting.put(node.key(), node.withKeys(KEYS)));
        all.members().forEach(node -> read(node.key(), waiting, new ArrayList<>()));
        all.members()
                .forEach(node -> scene.prefabs()
                        .put(node.key(), Objects.requireNonNull(scene.prefabs().remove(node.key()))));
    }

    /** Adds the instances to {@code owner}, and returns the bodies that they will have. */
    static List<BodyDef> readInstances(Node node, Scene owner, Map<String, Prefab> prefabs) {
        List<BodyDef> bodies = new ArrayList<>();
        Expansion expansion = new Expansion(prefabs);
        node.withEach("instances", item -> {
            String prefab = item.withKeys("prefab", "name", "position", "angle", "layer", "overrides")
                    .get("prefab")
                    .text();
            Node at = item.refine(Node.numbers(0, 0), "position", value -> value);
            Instance instance = Instance.of(prefab, item.refine(prefab, "name", Node::text))
                    .withPlace(at.x(), at.y(), item.number("angle", 0))
                    .withLayer(item.refine(0, "layer", Node::integer))
                    .withOverrides(item.refine(Node.object(), "overrides", value -> value));
            bodies.addAll(item.checked(() -> expansion.place(instance)).allBodies());
            owner.instances().add(instance);
        });
        return bodies;
    }

    static Node instance(Instance instance, UnaryOperator<String> imagePath) {
        return Node.object()
                .put("prefab", instance.prefab(), null)
                .put("name", instance.name(), null)
                .putPair("position", instance.x(), instance.y())
                .put("angle", instance.angle(), 0.0)
                .put("layer", instance.layer(), 0)
                .putSome("overrides", Overrides.copy(instance.overrideTree(), imagePath));
    }

    private void read(String name, Map<String, Node> waiting, List<String> open) {
        Node node = waiting.get(name);
        if (node == null) {
            return;
        }
        if (open.contains(name) || open.size() >= Limits.NESTING) {
            throw node.error(
                    open.contains(name)
                            ? "the prefab \"" + name + "\" contains itself, by way of " + String.join(", ", open)
                            : "prefabs are nested deeper than the limit of " + Limits.NESTING);
        }
        open.add(name);
        Node file = node.find("file");
        Scene library = file == null ? null : library(file, node.members().size() > 1);
        if (file != null && library != null && library.prefabs().containsKey(name)) {
            fetch(name, library, file.text(), inner -> read(inner, waiting, open));
        } else if (file != null && node.members().size() == 1) {
            throw file.error(file.text() + " gives no prefab named \"" + name + "\"");
        } else {
            node.withEach("instances", instance -> read(instance.get("prefab").text(), waiting, open));
            scene.prefabs()
                    .put(name, new Prefab(SceneReader.readContents(node, scene), file == null ? null : file.text()));
        }
        open.remove(name);
        waiting.remove(name);
    }

    /** Null if the file cannot be followed and the prefab has a copy to fall back on. */
    private @Nullable Scene library(Node path, boolean hasCopy) {
        FileHandle file = scene.imageFile(path.text());
        scene.source.add(file);
        if (reading.contains(file.path()) || reading.size() >= Limits.NESTING || (hasCopy && !file.exists())) {
            return null;
        }
        if (file.file().exists() && !file.file().isFile()) {
            throw path.error(file.path() + " is not a plain file");
        }
        try {
            Scene library = libraries.computeIfAbsent(file.path(), same -> SceneCodec.decode(file, reading));
            scene.source.addAll(library.source);
            return library;
        } catch (SceneException e) {
            throw path.error(String.valueOf(e.getMessage()));
        }
    }

    /** Takes a prefab and those within it. The scene's own materials and collision layers serve where their names are the same. */
    private void fetch(String name, Scene library, String file, Consumer<String> readOwn) {
        Scene contents = Objects.requireNonNull(library.prefabs().get(name)).contents();
        for (Instance inner : contents.instances()) {
            readOwn.accept(inner.prefab());
            if (!scene.prefabs().containsKey(inner.prefab())) {
                fetch(inner.prefab(), library, file, readOwn);
            }
        }
        String folder = file.substring(0, file.lastIndexOf('/') + 1);
        Node tree = SceneWriter.tree(contents, path -> new File(path).isAbsolute() ? path : folder + path);
        tree.with(
                "materials",
                all -> all.members()
                        .forEach(node -> scene.materials().putIfAbsent(node.key(), PartsReader.newMaterial(node))));
        library.propertyTypes().forEach(scene.propertyTypes()::putIfAbsent);
        adoptCollisionLayers(library.collisionLayers());
        scene.prefabs().put(name, new Prefab(SceneReader.readContents(tree, scene), file));
    }

    private void adoptCollisionLayers(CollisionLayers theirs) {
        List<String> own = scene.collisionLayers().names();
        CollisionLayers layers = scene.collisionLayers()
                .withNames(Stream.concat(own.stream(), theirs.names().stream())
                        .distinct()
                        .collect(Collectors.toList()));
        for (String added : layers.names().subList(own.size(), layers.names().size())) {
            for (String other : theirs.names()) {
                layers = layers.withCollision(added, other, theirs.filter(added).collidesWith(theirs.filter(other)));
            }
        }
        scene.setCollisionLayers(layers);
    }
}
