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

/** Drafts to scenes and back. */
public final class Conversion {
    /** With more plain, nameless dynamic bodies than this, a scene's are taken as grains although they are in no group. */
    private static final int FEW = 200;

    private Conversion() {}

    /** Bodies come in the order of their items, and so do the joints, fills, emitters and sinks. */
    public static Scene toScene(Draft draft) {
        Scene scene = draft.setup().toScene();
        scene.materials().putAll(draft.materials());
        Map<Integer, BodyDef> bodies = new HashMap<>();
        for (Item item : draft.items()) {
            String name = item.name().isEmpty() ? null : item.name();
            if (item.thing() instanceof Solid solid) {
                scene.bodies().add(solid.def().copy().name(name));
                bodies.put(item.id(), scene.bodies().get(scene.bodies().size() - 1));
            } else if (item.thing() instanceof Heap heap) {
                scene.bodies().addAll(heap.grains());
            } else if (item.thing() instanceof Filling filling) {
                scene.fills().add(filling.fill());
            } else if (item.thing() instanceof Spout spout) {
                scene.emitters().add(spout.copy().name(name));
            } else if (item.thing() instanceof Drain drain) {
                scene.sinks().add(SinkDef.of(drain.region()).name(name));
            }
        }
        for (Item item : draft.items()) {
            if (item.thing() instanceof Tie tie) {
                JointDef joint = tie.def().copy().name(item.name().isEmpty() ? null : item.name());
                scene.joints().add(new Link(joint, bodies.get(tie.a()), Objects.requireNonNull(bodies.get(tie.b()))));
            }
        }
        scene.properties().put(Outline.PROPERTY, Outline.write(draft.items()));
        return scene;
    }

    /** A snapshot's engine state is left behind. */
    public static Draft toDraft(Scene scene) {
        Setup setup = Setup.of(scene);
        List<Outline.Entry> outline = Outline.read(setup.properties.remove(Outline.PROPERTY), scene);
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
        for (Outline.Entry entry : outline) {
            List<BodyDef> own = bodies.subList(nextBody, nextBody + entry.bodies());
            nextBody += own.size();
            Item item =
                    switch (entry.kind()) {
                        case SOLID -> {
                            ids.put(own.get(0), items.size());
                            yield entry.item(
                                    items.size(),
                                    own.get(0).name(),
                                    new Solid(own.get(0).copy().name(null)));
                        }
                        case HEAP -> entry.item(items.size(), null, Heap.of(own));
                        case FILLING -> entry.item(items.size(), null, new Filling(fills.next()));
                        case SPOUT -> {
                            EmitterDef emitter = emitters.next();
                            yield entry.item(items.size(), emitter.name(), new Spout(emitter));
                        }
                        case DRAIN -> {
                            SinkDef sink = sinks.next();
                            yield entry.item(items.size(), sink.name(), new Drain(sink.region()));
                        }
                        case TIE -> entry.item(items.size(), null, new Tie(JointDef.weld(0, 0), 0, 0));
                    };
            items.add(item);
        }
        // A joint may come before its bodies, so the joints are filled in last.
        Iterator<Link> links = scene.joints().iterator();
        items.replaceAll(item -> item.thing() instanceof Tie ? tied(item, links.next(), ids) : item);
        Map<String, Material> palette =
                new LinkedHashMap<>(scene.materials().isEmpty() ? Draft.empty().materials() : scene.materials());
        return Materials.adoptAll(new Draft(setup, palette, items, items.size()));
    }

    /** Whether a body has nothing that the editor could not keep for it among many. */
    static boolean isGrain(BodyDef body) {
        return body.type() == BodyType.DYNAMIC
                && body.name() == null
                && body.sprite() == null
                && body.properties().isEmpty()
                && body.parts().size() == 1;
    }

    private static Item tied(Item item, Link link, IdentityHashMap<BodyDef, Integer> ids) {
        Tie tie = new Tie(
                link.joint(), ids.getOrDefault(link.bodyA(), Tie.WORLD), ids.getOrDefault(link.bodyB(), Tie.WORLD));
        return item.named(Objects.requireNonNullElse(link.joint().name(), "")).with(tie);
    }

    /** For a scene that the editor did not write. Lists its bodies in {@code ordered}, with each group's grains together. */
    private static List<Outline.Entry> guessOutline(Scene scene, List<BodyDef> ordered) {
        Set<@Nullable BodyDef> joined = Collections.newSetFromMap(new IdentityHashMap<>());
        scene.joints().forEach(link -> joined.addAll(Arrays.asList(link.bodyA(), link.bodyB())));
        boolean many = scene.bodies().stream()
                        .filter(body -> body.group() == null && isGrain(body))
                        .count()
                > FEW;
        List<Outline.Entry> outline = new ArrayList<>();
        Map<String, List<BodyDef>> heaps = new LinkedHashMap<>();
        for (BodyDef body : scene.bodies()) {
            if (isGrain(body) && !joined.contains(body) && (many || body.group() != null)) {
                heaps.computeIfAbsent(String.valueOf(body.group()), group -> new ArrayList<>())
                        .add(body);
            } else {
                ordered.add(body);
                outline.add(Outline.Entry.plain(Outline.Kind.SOLID, 1));
            }
        }
        for (List<BodyDef> heap : heaps.values()) {
            ordered.addAll(heap);
            outline.add(Outline.Entry.plain(Outline.Kind.HEAP, heap.size()));
        }
        scene.joints().forEach(link -> outline.add(Outline.Entry.plain(Outline.Kind.TIE, 0)));
        scene.fills().forEach(fill -> outline.add(Outline.Entry.plain(Outline.Kind.FILLING, 0)));
        scene.emitters().forEach(emitter -> outline.add(Outline.Entry.plain(Outline.Kind.SPOUT, 0)));
        scene.sinks().forEach(sink -> outline.add(Outline.Entry.plain(Outline.Kind.DRAIN, 0)));
        return outline;
    }
}
