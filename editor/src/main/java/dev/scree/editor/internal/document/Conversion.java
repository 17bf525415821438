package dev.scree.editor.internal.document;

import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.EmitterDef;
import dev.scree.JointDef;
import dev.scree.Material;
import dev.scree.SinkDef;
import dev.scree.scene.Fill;
import dev.scree.scene.Link;
import dev.scree.scene.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Document states to scenes and back. */
public final class Conversion {
    /** With more plain, nameless dynamic bodies than this, a scene's are taken as grains although they are in no group. */
    private static final int FEW = 200;

    private Conversion() {}

    /** Bodies come in the order of their items, and so do the joints, fills, emitters and sinks. */
    public static Scene toScene(DocumentState state) {
        Scene scene = state.settings().toScene();
        scene.materials().putAll(state.materials());
        Map<Integer, BodyDef> bodies = new HashMap<>();
        for (Item item : state.items()) {
            String name = item.name().isEmpty() ? null : item.name();
            if (item.content() instanceof BodyItem bodyItem) {
                scene.bodies().add(bodyItem.def().copy().name(name));
                bodies.put(item.id(), scene.bodies().get(scene.bodies().size() - 1));
            } else if (item.content() instanceof GrainsItem grainsItem) {
                scene.bodies().addAll(grainsItem.grains());
            } else if (item.content() instanceof FillItem fillItem) {
                scene.fills().add(fillItem.fill());
            } else if (item.content() instanceof EmitterItem emitterItem) {
                scene.emitters().add(emitterItem.copy().name(name));
            } else if (item.content() instanceof SinkItem sinkItem) {
                scene.sinks().add(SinkDef.of(sinkItem.region()).name(name));
            }
        }
        for (Item item : state.items()) {
            if (item.content() instanceof JointItem jointItem) {
                JointDef joint = jointItem.def().copy().name(item.name().isEmpty() ? null : item.name());
                scene.joints()
                        .add(new Link(
                                joint, bodies.get(jointItem.a()), Objects.requireNonNull(bodies.get(jointItem.b()))));
            }
        }
        scene.properties().put(OutlineProperty.PROPERTY, OutlineProperty.write(state.items()));
        return scene;
    }

    /** A snapshot's engine state is left behind. */
    public static DocumentState toState(Scene scene) {
        SceneSettings settings = SceneSettings.of(scene);
        List<OutlineProperty.Entry> outline =
                OutlineProperty.read(settings.properties.remove(OutlineProperty.PROPERTY), scene);
        List<Item> items = new ArrayList<>();
        IdentityHashMap<BodyDef, Integer> ids = new IdentityHashMap<>();
        List<BodyDef> bodies = scene.bodies();
        if (outline.isEmpty()) {
            bodies = new ArrayList<>();
            outline = guessOutline(scene, bodies);
        }
        Iterator<Fill> fills = scene.fills().iterator();
        Iterator<EmitterDef> emitters = scene.emitters().iterator();
        Iterator<SinkDef> sinks = scene.sinks().iterator();
        int nextBody = 0;
        for (OutlineProperty.Entry entry : outline) {
            List<BodyDef> own = bodies.subList(nextBody, nextBody + entry.bodies());
            nextBody += own.size();
            Item item =
                    switch (entry.kind()) {
                        case BODY -> {
                            ids.put(own.get(0), items.size());
                            yield entry.item(
                                    items.size(),
                                    own.get(0).name(),
                                    new BodyItem(own.get(0).copy().name(null)));
                        }
                        case GRAINS -> entry.item(items.size(), null, GrainsItem.of(own));
                        case FILL -> entry.item(items.size(), null, new FillItem(fills.next()));
                        case EMITTER -> {
                            EmitterDef emitter = emitters.next();
                            yield entry.item(items.size(), emitter.name(), new EmitterItem(emitter));
                        }
                        case SINK -> {
                            SinkDef sink = sinks.next();
                            yield entry.item(items.size(), sink.name(), new SinkItem(sink.region()));
                        }
                        case JOINT -> entry.item(items.size(), null, new JointItem(JointDef.weld(0, 0), 0, 0));
                    };
            items.add(item);
        }
        // A joint may come before its bodies, so the joints are filled in last.
        Iterator<Link> links = scene.joints().iterator();
        items.replaceAll(item -> item.content() instanceof JointItem ? withJoint(item, links.next(), ids) : item);
        Map<String, Material> palette = new LinkedHashMap<>(
                scene.materials().isEmpty() ? DocumentState.empty().materials() : scene.materials());
        return Materials.adoptAll(new DocumentState(settings, palette, items, items.size()));
    }

    /** Whether a body has nothing that the editor could not keep for it among many. */
    static boolean isGrain(BodyDef body) {
        return body.type() == BodyType.DYNAMIC
                && body.name() == null
                && body.sprite() == null
                && body.properties().isEmpty()
                && body.parts().size() == 1;
    }

    private static Item withJoint(Item item, Link link, IdentityHashMap<BodyDef, Integer> ids) {
        JointItem jointItem = new JointItem(
                link.joint(),
                ids.getOrDefault(link.bodyA(), JointItem.WORLD),
                ids.getOrDefault(link.bodyB(), JointItem.WORLD));
        return item.named(Objects.requireNonNullElse(link.joint().name(), "")).with(jointItem);
    }

    /** For a scene that the editor did not write. Lists its bodies in {@code ordered}, with each group's grains together. */
    private static List<OutlineProperty.Entry> guessOutline(Scene scene, List<BodyDef> ordered) {
        Set<@Nullable BodyDef> joined = Collections.newSetFromMap(new IdentityHashMap<>());
        scene.joints().forEach(link -> joined.addAll(Arrays.asList(link.bodyA(), link.bodyB())));
        boolean many = scene.bodies().stream()
                        .filter(body -> body.group() == null && isGrain(body))
                        .count()
                > FEW;
        List<OutlineProperty.Entry> outline = new ArrayList<>();
        Map<String, List<BodyDef>> grainsItems = new LinkedHashMap<>();
        for (BodyDef body : scene.bodies()) {
            if (isGrain(body) && !joined.contains(body) && (many || body.group() != null)) {
                grainsItems
                        .computeIfAbsent(String.valueOf(body.group()), group -> new ArrayList<>())
                        .add(body);
            } else {
                ordered.add(body);
                outline.add(OutlineProperty.Entry.plain(OutlineProperty.Kind.BODY, 1));
            }
        }
        for (List<BodyDef> grainsItem : grainsItems.values()) {
            ordered.addAll(grainsItem);
            outline.add(OutlineProperty.Entry.plain(OutlineProperty.Kind.GRAINS, grainsItem.size()));
        }
        scene.joints().forEach(link -> outline.add(OutlineProperty.Entry.plain(OutlineProperty.Kind.JOINT, 0)));
        scene.fills().forEach(fill -> outline.add(OutlineProperty.Entry.plain(OutlineProperty.Kind.FILL, 0)));
        scene.emitters().forEach(emitter -> outline.add(OutlineProperty.Entry.plain(OutlineProperty.Kind.EMITTER, 0)));
        scene.sinks().forEach(sink -> outline.add(OutlineProperty.Entry.plain(OutlineProperty.Kind.SINK, 0)));
        return outline;
    }
}
