package dev.scree.scene;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.BodyDef;
import dev.scree.EmitterDef;
import dev.scree.JointDef;
import dev.scree.JointType;
import dev.scree.Motion;
import dev.scree.Part;
import dev.scree.SpriteDef;
import dev.scree.WorldDef;
import dev.scree.scene.internal.Document;
import dev.scree.scene.internal.Node;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the tree of a scene. What a reader assumes anyway is left out. */
final class SceneWriter {
    private final Scene scene;
    private final PartsWriter parts;
    private final UnaryOperator<String> imagePath;

    private SceneWriter(Scene scene, UnaryOperator<String> imagePath) {
        this.scene = scene;
        this.imagePath = imagePath;
        parts = new PartsWriter(scene, imagePath);
    }

    /** {@code imagePath} turns each path in the scene into the one to write. A {@code binary} file of a late enough version packs its grains. */
    static Document write(Scene scene, UnaryOperator<String> imagePath, boolean binary) {
        SceneWriter writer = new SceneWriter(scene, imagePath);
        boolean packs = binary && writer.version() >= KryoFormat.PACKED_VERSION;
        return new Document(writer.root(), action -> {
            PackedGrain.Packer packer = new PackedGrain.Packer(scene.bodies());
            for (int i = 0; i < scene.bodies().size(); i++) {
                PackedGrain grain = packs ? packer.pack(i) : null;
                action.accept(
                        grain == null
                                ? Definitions.nameFilters(
                                        writer.body(scene.bodies().get(i)), scene.collisionLayers())
                                : Node.scalar(grain));
            }
        });
    }

    /** A prefab's things as one tree, with the materials that they name. */
    static Node tree(Scene contents, UnaryOperator<String> imagePath) {
        SceneWriter writer = new SceneWriter(contents, imagePath);
        return writer.contents(contents, Node.object().put("materials", writer.parts.materials()));
    }

    private Node contents(Scene contents, Node node) {
        return things(
                contents,
                node.putSome("properties", properties(contents.properties()))
                        .put(Document.BODIES, each(contents.bodies(), this::body)));
    }

    /** Puts all the lists but that of the bodies. */
    private Node things(Scene owner, Node node) {
        IdentityHashMap<BodyDef, Integer> indices = JointBodies.indices(owner);
        node.putSome(
                        "grounds",
                        each(owner.grounds(), ground -> placed(GameplayFormat.ground(ground, parts), ground.body())))
                .putSome(
                        "movers",
                        each(
                                owner.movers(),
                                mover -> placed(
                                        GameplayFormat.mover(
                                                mover, body(mover.check().body())),
                                        mover.body())))
                .putSome("fields", each(owner.fields(), GameplayFormat::field))
                .putSome("joints", each(owner.joints(), link -> joint(link, indices)))
                .putSome("fills", each(owner.fills(), this::fill))
                .putSome("emitters", each(owner.emitters(), this::emitter))
                .putSome(
                        "sinks",
                        each(
                                owner.sinks(),
                                sink -> Node.object()
                                        .put("name", sink.name(), null)
                                        .put("region", PartsWriter.shape(sink.region()))))
                .putSome("markers", each(owner.markers(), SceneWriter::marker))
                .putSome(
                        "backdrops",
                        each(
                                owner.backdrops(),
                                backdrop -> Node.object()
                                        .put("sprite", parts.sprite(backdrop.sprite()))
                                        .put("parallax", backdrop.parallax(), 0.0)))
                .putSome("instances", each(owner.instances(), instance -> PrefabFormat.instance(instance, imagePath)));
        SceneReader.THINGS.forEach(
                key -> node.with(key, list -> Definitions.nameFilters(list, scene.collisionLayers())));
        return node;
    }

    private Node prefabs() {
        Node all = Node.object();
        scene.prefabs().forEach((name, prefab) -> {
            String file = prefab.file();
            all.put(
                    name,
                    contents(
                            prefab.contents(),
                            Node.object().put("file", file == null ? null : imagePath.apply(file), null)));
        });
        return all;
    }

    private Node root() {
        WorldDef settings = scene.settings();
        Node root = Node.object()
                .put("format", Document.FORMAT, null)
                .put("version", version(), null)
                .put("title", scene.title(), "")
                .put("description", scene.description(), "");
        Rectangle view = scene.view();
        if (view != null) {
            root.put(
                    "view",
                    Node.numbers(shortest(view.x), shortest(view.y), shortest(view.width), shortest(view.height)));
        }
        root.put("coloring", Node.nameOf(scene.coloring()), "material")
                .putSome("properties", properties(scene.properties()))
                .put("gravity", Node.numbers(settings.gravityX(), settings.gravityY()))
                .put("preset", Node.nameOf(settings.preset()), "realtime")
                .put("gearOrder", settings.gearOrder(), 5)
                .put("broadPhase", Node.nameOf(settings.broadPhase()), "sweep")
                .put("contactModel", Node.nameOf(settings.contactModel()), "spring")
                .put("substep", settings.substep(), 0.0)
                .put("sleep", settings.sleep(), true)
                .putSome("materials", parts.materials());
        Definitions.write(scene, root).putSome("prefabs", prefabs()).put(Document.BODIES, Node.list());
        return things(scene, root).put("state", scene.state, null);
    }

    private Node placed(Node node, BodyDef body) {
        return node.put("place", scene.isSnapshot() ? scene.places.get(body) : null, null);
    }

    /** A state begins with the number of its layout, which is that of the format that brought it in. */
    private int version() {
        byte[] state = scene.state;
        return state == null || state.length == 0 ? 1 : Math.max(1, Math.min(Document.VERSION, state[0]));
    }

    private Node body(BodyDef body) {
        List<Part> all = body.check().parts();
        Part first = all.get(0);
        Node node = Node.object()
                .put("name", body.name(), null)
                .put("type", Node.nameOf(body.type()), "dynamic")
                .put("material", parts.name(first.material()), null)
                .putSome("filter", PartsWriter.filter(first.filter()))
                .putPair("position", body.x(), body.y())
                .put("angle", body.angle(), 0.0)
                .putPair("velocity", body.velocityX(), body.velocityY())
                .put("angularVelocity", body.angularVelocity(), 0.0)
                .put("linearDamping", body.linearDamping(), 0.0)
                .put("angularDamping", body.angularDamping(), 0.0)
                .put("gravityScale", body.gravityScale(), 1.0)
                .put("fixedRotation", body.fixedRotation(), false)
                .put("canSleep", body.canSleep(), true)
                .put("reportContacts", body.reportContacts(), false)
                .put("group", body.group(), null)
                .put("clipsSprite", body.clipsSprite(), false)
                .putPair("textureOffset", body.textureOffsetX(), body.textureOffsetY())
                .put("layer", body.layer(), 0)
                .put("enabled", body.enabled(), true)
                .putSome(
                        "shatter",
                        Node.object().put("speed", body.shatterSpeed(), 0.0).put("shards", body.shards(), 0))
                .putSome("properties", properties(body.properties()));
        Motion motion = body.motion();
        if (motion != null) {
            node.put("motion", motion(motion));
        }
        SpriteDef sprite = body.sprite();
        if (sprite != null) {
            node.put("sprite", parts.sprite(sprite));
        }
        return node.put("shapes", each(all, part -> parts.part(part, first)));
    }

    private static Node motion(Motion motion) {
        double[] given = motion.arguments();
        Node node = Node.object().put("kind", Node.nameOf(motion.kind()), null);
        return switch (motion.kind()) {
            case SPIN -> node.put("speed", given[0], null);
            case OSCILLATE ->
                node.putPair("amplitude", given[0], given[1])
                        .put("angle", given[2], 0.0)
                        .put("hertz", given[3], null);
            case FLIP ->
                node.put("angle", given[0], null).put("seconds", given[1], null).put("pause", given[2], 0.0);
            case PATH, LOOP, SHUTTLE -> {
                Node waypoints = Node.list();
                for (int i = 1; i < given.length; i += 2) {
                    waypoints.add(Node.numbers(given[i], given[i + 1]));
                }
                yield node.put("speed", given[0], null).put("waypoints", waypoints);
            }
        };
    }

    private static Node joint(Link link, IdentityHashMap<BodyDef, Integer> indices) {
        JointDef joint = link.joint();
        JointType type = joint.type();
        Node node = Node.object()
                .put("type", Node.nameOf(type), null)
                .put("name", joint.name(), null)
                .put("a", reference(link.bodyA(), indices), null)
                .put("b", reference(link.bodyB(), indices), null)
                .put("anchor", Node.numbers(joint.anchorAx(), joint.anchorAy()));
        if (joint.anchorBx() != joint.anchorAx() || joint.anchorBy() != joint.anchorAy()) {
            node.put("anchorB", Node.numbers(joint.anchorBx(), joint.anchorBy()));
        }
        if (type == JointType.PRISMATIC || type == JointType.WHEEL) {
            node.put("axis", Node.numbers(joint.axisX(), joint.axisY()));
        }
        if (Double.isFinite(joint.lower()) || Double.isFinite(joint.upper()) || type == JointType.PULLEY) {
            node.put("limits", Node.numbers(joint.lower(), joint.upper()));
        }
        if (type == JointType.PULLEY) {
            double[] sheaves = joint.sheaves();
            node.put(
                    "sheaves",
                    Node.list().add(Node.numbers(sheaves[0], sheaves[1])).add(Node.numbers(sheaves[2], sheaves[3])));
        }
        node.put("ratio", joint.ratio(), 1.0).put("maxTorque", joint.maxTorque(), 0.0);
        if (joint.maxMotorForce() > 0 || joint.motorSpeed() != 0 || type == JointType.MOUSE) {
            node.put(
                    "motor",
                    Node.object().put("speed", joint.motorSpeed(), 0.0).put("maxForce", joint.maxMotorForce(), null));
        }
        if (joint.hertz() > 0 || joint.dampingRatio() > 0 || type == JointType.WHEEL || type == JointType.MOUSE) {
            node.put(
                    "spring",
                    Node.object().put("hertz", joint.hertz(), null).put("dampingRatio", joint.dampingRatio(), 0.0));
        }
        return node.put("rest", joint.rest(), type == JointType.DISTANCE || type == JointType.PULLEY ? null : 0.0)
                .put("breakForce", joint.breakForce(), Double.POSITIVE_INFINITY)
                .put("breakTorque", joint.breakTorque(), Double.POSITIVE_INFINITY)
                .put(
                        "collideConnected",
                        joint.collideConnected(),
                        type == JointType.PULLEY || type == JointType.FRICTION);
    }

    /** The index of one of the scene's own bodies, or the name of an instance's. */
    private static @Nullable Object reference(@Nullable BodyDef body, IdentityHashMap<BodyDef, Integer> indices) {
        return body == null || indices.containsKey(body) ? indices.get(body) : body.name();
    }

    private Node fill(Fill fill) {
        return Node.object()
                .put("region", PartsWriter.shape(fill.region()))
                .put("grains", parts.grains(fill.grains()))
                .put("limit", fill.limit(), Integer.MAX_VALUE);
    }

    private Node emitter(EmitterDef emitter) {
        return Node.object()
                .put("name", emitter.name(), null)
                .put("grains", parts.grains(emitter.grains()))
                .put("rate", emitter.rate(), null)
                .putPair("position", emitter.x(), emitter.y())
                .putPair("mouth", emitter.mouthWidth(), emitter.mouthHeight())
                .putPair("velocity", emitter.velocityX(), emitter.velocityY())
                .put("limit", emitter.limit(), Integer.MAX_VALUE);
    }

    private static Node marker(Marker marker) {
        Node points = Node.list();
        double[] numbers = marker.points();
        for (int i = 0; i < numbers.length; i += 2) {
            points.add(Node.numbers(numbers[i], numbers[i + 1]));
        }
        return Node.object()
                .put("name", marker.name(), "")
                .put("kind", Node.nameOf(marker.kind()), "point")
                .put("points", points)
                .putSome("properties", properties(marker.properties()));
    }

    static Node properties(Map<String, String> properties) {
        Node node = Node.object();
        properties.forEach((key, value) -> node.put(key, value, null));
        return node;
    }

    private static <T> Node each(List<T> things, Function<T, Node> toNode) {
        Node list = Node.list();
        things.forEach(thing -> list.add(toNode.apply(thing)));
        return list;
    }

    /** The double with the float's digits: 0.1 and not 0.10000000149. */
    private static double shortest(float value) {
        return Double.parseDouble(Float.toString(value));
    }
}
