package dev.scree.scene;

import dev.scree.BodyDef;
import dev.scree.FieldDef;
import dev.scree.Grains;
import dev.scree.GroundDef;
import dev.scree.MoverDef;
import dev.scree.geometry.Shape;
import dev.scree.scene.internal.Node;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Reads and writes the trees of grounds, movers and fields. */
final class GameplayFormat {
    private GameplayFormat() {}

    static GroundDef ground(Node node, PartsReader parts) {
        node.withKeys(
                "name",
                "layer",
                "enabled",
                "reportContacts",
                "properties",
                "base",
                "chunk",
                "strokes",
                "grains",
                "place");
        GroundDef ground = GroundDef.empty();
        node.with("name", value -> ground.name(value.text()));
        node.with("layer", value -> ground.body().layer(value.integer()));
        node.with("enabled", value -> ground.body().enabled(value.flag()));
        node.with("reportContacts", value -> ground.body().reportContacts(value.flag()));
        node.with("properties", value -> SceneReader.properties(value, ground.body()::property));
        node.with(
                "base",
                value -> ground.base(
                        value.isText() && value.text().equals("none") ? Double.NEGATIVE_INFINITY : value.number()));
        node.with("chunk", value -> ground.chunk(value.number()));
        Map<String, Grains> named = new LinkedHashMap<>();
        node.with("grains", all -> all.members().forEach(each -> named.put(each.key(), parts.grains(each))));
        node.withEach("strokes", stroke -> stroke.checked(() -> stroke(stroke, ground, named, parts)));
        if (ground.chunk() == 0 && ground.strokes().stream().allMatch(stroke -> stroke.grains() == null)) {
            throw node.error("ground needs at least one stroke with \"grains\"");
        }
        return ground;
    }

    static Node ground(GroundDef ground, PartsWriter parts) {
        IdentityHashMap<Grains, String> names = new IdentityHashMap<>();
        Node all = Node.object();
        Node strokes = Node.list();
        for (GroundDef.Stroke stroke : ground.strokes()) {
            Grains grains = stroke.grains();
            if (grains != null && names.putIfAbsent(grains, "grains" + (names.size() + 1)) == null) {
                all.put(Objects.requireNonNull(names.get(grains)), parts.grains(grains));
            }
            strokes.add(Node.object()
                    .put("region", PartsWriter.shape(stroke.region()))
                    .put("grains", names.get(grains), null)
                    .put("piece", stroke.isPiece(), false));
        }
        BodyDef body = ground.body();
        return Node.object()
                .put("name", body.name(), null)
                .put("layer", body.layer(), 0)
                .put("enabled", body.enabled(), true)
                .put("reportContacts", body.reportContacts(), false)
                .putSome("properties", SceneWriter.properties(body.properties()))
                .put("base", ground.base() == Double.NEGATIVE_INFINITY ? "none" : (Object) ground.base(), Double.NaN)
                .put("chunk", ground.chunk(), 0.0)
                .putSome("grains", all)
                .put("strokes", strokes);
    }

    /** {@code body} reads the tree of a body. */
    static MoverDef mover(Node node, Function<Node, BodyDef> body) {
        node.withKeys(
                "name", "position", "capsule", "body", "stepHeight", "maxSlope", "strength", "airControl", "place");
        Node capsule = node.find("capsule");
        if ((capsule == null) == (node.find("body") == null)) {
            throw node.error("a mover needs exactly one of capsule, body");
        }
        MoverDef mover = capsule == null
                ? MoverDef.of(body.apply(node.get("body")))
                : capsule.checked(() -> MoverDef.capsule(capsule.x(), capsule.y()));
        node.with("name", value -> mover.name(value.text()));
        node.with("position", value -> mover.at(value.x(), value.y()));
        node.with("stepHeight", value -> mover.stepHeight(value.number()));
        node.with("maxSlope", value -> mover.maxSlope(value.number()));
        node.with("strength", value -> mover.strength(value.number()));
        node.with("airControl", value -> mover.airControl(value.number()));
        return node.checked(mover::check);
    }

    static Node mover(MoverDef mover, Node body) {
        return Node.object()
                .put("stepHeight", mover.stepHeight(), null)
                .put("maxSlope", mover.maxSlope(), null)
                .put("strength", mover.strength(), null)
                .put("airControl", mover.airControl(), null)
                .put("body", body);
    }

    static FieldDef field(Node node) {
        node.withKeys("name", "kind", "region", "density", "drag", "velocity", "color", "layer");
        Shape region = PartsReader.region(node);
        FieldDef field = node.get("kind").choice(FieldDef.Kind.values()) == FieldDef.Kind.WATER
                ? FieldDef.water(region)
                : FieldDef.wind(region, 0, 0);
        node.with("name", value -> field.name(value.text()));
        node.with("density", value -> field.density(value.number()));
        node.with("drag", value -> field.drag(value.number()));
        node.with("velocity", value -> field.velocity(value.x(), value.y()));
        node.with(
                "color",
                value -> field.color(PartsReader.newMaterial(
                                Node.object().put("color", value.text(), null).under(node, "", 0))
                        .color()));
        node.with("layer", value -> field.layer(value.integer()));
        return field;
    }

    static Node field(FieldDef field) {
        return Node.object()
                .put("name", field.name(), null)
                .put("kind", Node.nameOf(field.kind()), null)
                .put("region", PartsWriter.shape(field.region()))
                .put("density", field.density(), null)
                .put("drag", field.drag(), null)
                .putPair("velocity", field.velocityX(), field.velocityY())
                .put("color", String.format(Locale.ROOT, "#%06x", field.color()), null)
                .put("layer", field.layer(), 0);
    }

    /** A stroke's grains are given in place, or by a name from the ground's own list. One with none erases. */
    private static GroundDef stroke(Node node, GroundDef ground, Map<String, Grains> named, PartsReader parts) {
        Shape region = PartsReader.region(node.withKeys("region", "grains", "piece"));
        Node value = node.find("grains");
        if (value == null) {
            return ground.carve(region);
        }
        Grains grains = value.isText() ? named.get(value.text()) : parts.grains(value);
        if (grains == null) {
            throw value.error("the ground has no grains named \"" + value.text() + "\"");
        }
        return node.flag("piece") ? ground.piece(region, grains) : ground.add(region, grains);
    }
}
