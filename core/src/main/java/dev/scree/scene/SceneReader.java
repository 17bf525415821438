package dev.scree.scene;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.BroadPhase;
import dev.scree.ContactModel;
import dev.scree.EmitterDef;
import dev.scree.Grains;
import dev.scree.GroundDef;
import dev.scree.Motion;
import dev.scree.MoverDef;
import dev.scree.Preset;
import dev.scree.SinkDef;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.scene.internal.Document;
import dev.scree.scene.internal.Node;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Makes a scene from its tree, and checks everything on the way. */
final class SceneReader {
    /** The keys of the lists of things, which a prefab can have as well as a scene. */
    static final List<String> THINGS = Collections.unmodifiableList(Arrays.asList(
            Document.BODIES,
            "grounds",
            "movers",
            "fields",
            "joints",
            "fills",
            "emitters",
            "sinks",
            "markers",
            "backdrops",
            "instances"));

    private static final String[] KEYS = Stream.of(
                    Arrays.asList(
                            "format",
                            "version",
                            "title",
                            "description",
                            "view",
                            "coloring",
                            "properties",
                            "gravity",
                            "preset",
                            "gearOrder",
                            "broadPhase",
                            "contactModel",
                            "substep",
                            "sleep",
                            "materials"),
                    THINGS,
                    Arrays.asList("prefabs", "layers", "collisionLayers", "propertyTypes", "state"))
            .flatMap(List::stream)
            .toArray(String[]::new);

    private final Scene scene;
    private final PartsReader parts;

    private SceneReader(Scene scene) {
        this.scene = scene;
        parts = new PartsReader(scene.materials());
    }

    static Scene read(Document document) {
        return read(document, new Scene(), Collections.emptyList());
    }

    /** Fills an empty scene. {@code reading} are the files that are being read. */
    static Scene read(Document document, Scene scene, List<String> reading) {
        SceneReader reader = new SceneReader(scene);
        Node root = document.root;
        checkFormat(root);
        reader.settings(root);
        root.with("materials", reader.parts::readMaterials);
        Definitions.read(root, scene);
        root.with("properties", value -> Definitions.checkProperties(value, scene));
        root.with("prefabs", new PrefabFormat(scene, reading)::readPrefabs);
        reader.things(document);
        root.with("state", state -> scene.state = state.bytes());
        return scene;
    }

    /** A prefab's things, which use the definitions of {@code host}. */
    static Scene readContents(Node node, Scene host) {
        Scene contents = host.withDefinitions();
        node.with(
                "materials",
                all -> all.members()
                        .forEach(each -> contents.materials()
                                .computeIfAbsent(each.key(), name -> PartsReader.newMaterial(each))));
        node.with("properties", value -> properties(value, contents.properties()::put));
        new SceneReader(contents).things(new Document(node, action -> node.withEach(Document.BODIES, action)));
        return contents;
    }

    private void things(Document document) {
        Node root = document.root;
        document.forEachBody(body -> body.checked(() -> {
            Checks.atMost("bodies", scene.bodies().size() + 1L, Limits.BODIES);
            return scene.bodies().add(body(Definitions.resolve(body, scene)));
        }));
        THINGS.forEach(key -> root.with(key, list -> Definitions.resolve(list, scene)));

        root.withEach("grounds", node -> {
            GroundDef ground = GameplayFormat.ground(node, parts);
            scene.grounds().add(ground);
            place(node, ground.body());
        });
        root.withEach("movers", node -> {
            MoverDef mover = GameplayFormat.mover(node, this::body);
            scene.movers().add(mover);
            place(node, mover.body());
        });
        root.withEach("fields", node -> scene.fields().add(GameplayFormat.field(node)));
        root.withEach("joints", new JointReader(scene, PrefabFormat.readInstances(root, scene, scene.prefabs()))::add);
        root.withEach("fills", fill -> scene.fills().add(fill(fill)));
        root.withEach("emitters", emitter -> scene.emitters().add(emitter(emitter)));
        root.withEach("sinks", sink -> scene.sinks().add(sink(sink)));
        root.withEach("markers", marker -> scene.markers().add(marker(marker)));
        root.withEach(
                "backdrops",
                backdrop -> scene.backdrops()
                        .add(backdrop.checked(() -> new Backdrop(
                                PartsReader.sprite(
                                        backdrop.withKeys("sprite", "parallax").get("sprite")),
                                backdrop.number("parallax", 0)))));
    }

    private void place(Node node, BodyDef body) {
        node.with("place", value -> scene.places.put(body, value.integer()));
    }

    private static void checkFormat(Node root) {
        Node format = root.find("format");
        if (format == null || !format.text().equals(Document.FORMAT)) {
            throw (format == null ? root : format)
                    .error("not a Scree scene: \"format\" must be \"" + Document.FORMAT + "\"");
        }
        Node version = root.get("version");
        if (version.integer() > Document.VERSION) {
            throw version.error(Document.tooNew(version.integer()));
        }
        version.checked(() -> Checks.between("version", version.integer(), 1, Integer.MAX_VALUE));
        root.withKeys(KEYS);
    }

    private void settings(Node root) {
        root.with("title", value -> scene.setTitle(value.text()));
        root.with("description", value -> scene.setDescription(value.text()));
        root.with("coloring", value -> scene.setColoring(value.choice(Coloring.values())));
        root.with("view", value -> scene.setView(rectangle(value.tuple(4))));
        root.with("properties", value -> properties(value, scene.properties()::put));
        root.with("gravity", value -> scene.settings().gravity(value.x(), value.y()));
        root.with("preset", value -> scene.settings().preset(value.choice(Preset.values())));
        root.with("broadPhase", value -> scene.settings().broadPhase(value.choice(BroadPhase.values())));
        root.with("contactModel", value -> scene.settings().contactModel(value.choice(ContactModel.values())));
        root.with("substep", value -> scene.settings().substep(value.number()));
        root.with("gearOrder", value -> scene.settings().gearOrder(value.integer()));
        root.with("sleep", value -> scene.settings().sleep(value.flag()));
    }

    private BodyDef body(Node node) {
        if (node.value instanceof PackedGrain grain) {
            return grain.unpack(scene.bodies());
        }
        node.withKeys(
                "name",
                "type",
                "material",
                "filter",
                "position",
                "angle",
                "velocity",
                "angularVelocity",
                "shapes",
                "linearDamping",
                "angularDamping",
                "gravityScale",
                "fixedRotation",
                "canSleep",
                "reportContacts",
                "motion",
                "group",
                "sprite",
                "clipsSprite",
                "textureOffset",
                "layer",
                "enabled",
                "shatter",
                "properties");
        BodyDef body = BodyDef.of(node.refine(BodyType.DYNAMIC, "type", value -> value.choice(BodyType.values())));
        node.with("name", value -> body.name(value.text()));
        node.with("material", value -> body.material(parts.material(value)));
        node.with("filter", value -> body.filter(PartsReader.filter(value)));
        node.with("position", value -> body.at(value.x(), value.y()));
        node.with("angle", value -> body.angle(value.number()));
        node.with("velocity", value -> body.velocity(value.x(), value.y()));
        node.with("angularVelocity", value -> body.angularVelocity(value.number()));
        node.with("linearDamping", value -> body.linearDamping(value.number()));
        node.with("angularDamping", value -> body.angularDamping(value.number()));
        node.with("gravityScale", value -> body.gravityScale(value.number()));
        node.with("fixedRotation", value -> body.fixedRotation(value.flag()));
        node.with("canSleep", value -> body.canSleep(value.flag()));
        node.with("reportContacts", value -> body.reportContacts(value.flag()));
        node.with("motion", value -> body.motion(motion(value)));
        node.with("group", value -> body.group(value.text()));
        node.with("sprite", value -> body.sprite(PartsReader.sprite(value)));
        node.with("clipsSprite", value -> body.clipsSprite(value.flag()));
        node.with("textureOffset", value -> body.textureOffset(value.x(), value.y()));
        node.with("layer", value -> body.layer(value.integer()));
        node.with("enabled", value -> body.enabled(value.flag()));
        node.with(
                "shatter",
                value -> body.shatterAt(
                        value.withKeys("speed", "shards").get("speed").number(),
                        value.refine(8, "shards", Node::integer)));
        node.with("properties", value -> properties(value, body::property));
        Node shapes = node.get("shapes");
        shapes.items().forEach(item -> body.part(parts.part(item)));
        return shapes.checked(body::check);
    }

    private static Motion motion(Node node) {
        return switch (node.get("kind").choice(Motion.Kind.values())) {
            case SPIN -> Motion.spin(node.withKeys("kind", "speed").get("speed").number());
            case OSCILLATE -> {
                Node by = node.withKeys("kind", "amplitude", "angle", "hertz")
                        .refine(Node.numbers(0, 0), "amplitude", value -> value);
                yield Motion.oscillate(
                        by.x(),
                        by.y(),
                        node.number("angle", 0),
                        node.get("hertz").number());
            }
            case FLIP ->
                Motion.flip(
                        node.withKeys("kind", "angle", "seconds", "pause")
                                .get("angle")
                                .number(),
                        node.get("seconds").number(),
                        node.number("pause", 0));
            case PATH -> Motion.path(pathSpeed(node), node.get("waypoints").points());
            case LOOP -> Motion.loop(pathSpeed(node), node.get("waypoints").points());
            case SHUTTLE ->
                Motion.shuttle(pathSpeed(node), node.get("waypoints").points());
        };
    }

    private static double pathSpeed(Node node) {
        return node.withKeys("kind", "speed", "waypoints").get("speed").number();
    }

    /** Numbers and flags are taken as their text. */
    static void properties(Node node, BiConsumer<String, String> put) {
        for (Node member : node.members()) {
            boolean plain = member.value instanceof Number || member.value instanceof Boolean;
            put.accept(member.key(), plain ? String.valueOf(member.value) : member.text());
        }
    }

    private Fill fill(Node node) {
        int limit = node.withKeys("region", "grains", "limit").refine(Integer.MAX_VALUE, "limit", Node::integer);
        return node.checked(() -> new Fill(PartsReader.region(node), parts.grains(node.get("grains")), limit));
    }

    private EmitterDef emitter(Node node) {
        node.withKeys("name", "grains", "rate", "position", "mouth", "velocity", "limit");
        Grains grains = parts.grains(node.get("grains"));
        Node rate = node.get("rate");
        EmitterDef emitter = node.checked(() -> EmitterDef.of(grains, rate.number()));
        node.with("name", value -> emitter.name(value.text()));
        node.with("position", value -> emitter.at(value.x(), value.y()));
        node.with("mouth", value -> emitter.mouth(value.x(), value.y()));
        node.with("velocity", value -> emitter.velocity(value.x(), value.y()));
        node.with("limit", value -> emitter.limit(value.integer()));
        return emitter;
    }

    private static SinkDef sink(Node node) {
        SinkDef sink = SinkDef.of(PartsReader.region(node.withKeys("name", "region")));
        node.with("name", value -> sink.name(value.text()));
        return sink;
    }

    private static Marker marker(Node node) {
        Map<String, String> properties = new LinkedHashMap<>();
        node.withKeys("name", "kind", "points", "properties")
                .with("properties", value -> properties(value, properties::put));
        Marker.Kind kind = node.refine(Marker.Kind.POINT, "kind", value -> value.choice(Marker.Kind.values()));
        return node.checked(() -> new Marker(
                node.refine("", "name", Node::text), kind, node.get("points").points(), properties));
    }

    private static Rectangle rectangle(List<Node> numbers) {
        return new Rectangle(
                (float) numbers.get(0).number(),
                (float) numbers.get(1).number(),
                (float) Checks.positive("width", numbers.get(2).number()),
                (float) Checks.positive("height", numbers.get(3).number()));
    }
}
