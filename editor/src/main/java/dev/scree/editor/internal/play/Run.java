package dev.scree.editor.internal.play;

import com.badlogic.gdx.utils.Disposable;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.Emitter;
import dev.scree.Joint;
import dev.scree.JointDef;
import dev.scree.PhysicsWorld;
import dev.scree.Snapshot;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Drain;
import dev.scree.editor.internal.document.Heap;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.Materials;
import dev.scree.editor.internal.document.Solid;
import dev.scree.editor.internal.document.Spout;
import dev.scree.editor.internal.document.Tie;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A draft being played. The draft itself is never touched. */
public final class Run implements Disposable {
    public final PhysicsWorld world;
    public final Timeline timeline;
    public boolean paused;

    private final Draft draft;

    /** The item that each authored body and joint came from. */
    private final IdentityHashMap<Object, Item> origins = new IdentityHashMap<>();

    public Run(Draft draft, long timelineBytes) {
        this.draft = draft;
        world = Conversion.toScene(draft).build();
        timeline = new Timeline(timelineBytes);
        Iterator<Body> bodies = world.bodies().iterator();
        Iterator<Joint> joints = world.joints().iterator();
        for (Item item : draft.items()) {
            if (item.thing() instanceof Solid) {
                origins.put(bodies.next(), item);
            } else if (item.thing() instanceof Heap heap) {
                heap.pack().grains().forEach(grain -> origins.put(bodies.next(), item));
            } else if (item.thing() instanceof Tie) {
                origins.put(joints.next(), item);
            }
        }
        timeline.record(world);
    }

    public void advance(double seconds) {
        world.advance(seconds);
        timeline.record(world);
    }

    public void step() {
        paused = true;
        world.step();
        timeline.record(world);
    }

    /** Pauses at the recorded moment nearest to a time. */
    public void seek(double time) {
        paused = true;
        Snapshot snapshot = timeline.nearest(time);
        if (snapshot.time() != world.time()) {
            world.restore(snapshot);
            // The hand may have been pouring at that moment.
            long authored = draft.items().stream()
                    .filter(item -> item.thing() instanceof Spout)
                    .count();
            world.emitters().stream().skip(authored).toList().forEach(world::remove);
        }
    }

    /** The draft with everything where it is now. Fills give way to the grains that they made, and emitters keep what is left of their limits. */
    public Draft kept() {
        Map<Integer, List<BodyDef>> bodies = new HashMap<>();
        Map<Integer, JointDef> joints = new HashMap<>();
        List<BodyDef> fresh = new ArrayList<>();
        for (Body body : world.bodies()) {
            Item item = origins.get(body);
            (item == null ? fresh : bodies.computeIfAbsent(item.id(), id -> new ArrayList<>())).add(body.toDef());
        }
        world.joints()
                .forEach(joint ->
                        joints.put(Objects.requireNonNull(origins.get(joint)).id(), joint.toDef()));
        Iterator<Emitter> emitters = world.emitters().iterator();
        List<Item> items = new ArrayList<>();
        for (Item item : draft.items()) {
            List<BodyDef> own = bodies.get(item.id());
            JointDef joint = joints.get(item.id());
            if (own != null) {
                items.add(item.with(
                        item.thing() instanceof Heap
                                ? Heap.of(own)
                                : new Solid(own.get(0).name(null))));
            } else if (joint != null && item.thing() instanceof Tie tie) {
                items.add(item.with(new Tie(joint, tie.a(), tie.b())));
            } else if (item.thing() instanceof Spout spout) {
                int limit = spout.def().limit();
                int emitted = emitters.next().emitted();
                items.add(
                        limit == Integer.MAX_VALUE
                                ? item
                                : item.with(new Spout(spout.copy().limit(limit - emitted))));
            } else if (item.thing() instanceof Drain) {
                items.add(item);
            }
        }
        return Materials.adoptAll(draft.withItems(items).plus(fresh.isEmpty() ? List.of() : List.of(Heap.of(fresh))));
    }

    @Override
    public void dispose() {
        world.dispose();
    }
}
