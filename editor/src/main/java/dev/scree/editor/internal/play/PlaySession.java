package dev.scree.editor.internal.play;

import com.badlogic.gdx.utils.Disposable;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.Emitter;
import dev.scree.Joint;
import dev.scree.JointDef;
import dev.scree.PhysicsWorld;
import dev.scree.Snapshot;
import dev.scree.editor.internal.document.BodyItem;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.EmitterItem;
import dev.scree.editor.internal.document.GrainsItem;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.JointItem;
import dev.scree.editor.internal.document.Materials;
import dev.scree.editor.internal.document.SinkItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A state being played. The state itself is never touched. */
public final class PlaySession implements Disposable {
    public final PhysicsWorld world;
    public final Timeline timeline;
    public boolean paused;

    private final DocumentState state;

    /** The item that each authored body and joint came from. */
    private final IdentityHashMap<Object, Item> origins = new IdentityHashMap<>();

    public PlaySession(DocumentState state, long timelineBytes) {
        this.state = state;
        world = Conversion.toScene(state).build();
        timeline = new Timeline(timelineBytes);
        Iterator<Body> bodies = world.bodies().iterator();
        Iterator<Joint> joints = world.joints().iterator();
        for (Item item : state.items()) {
            if (item.content() instanceof BodyItem) {
                origins.put(bodies.next(), item);
            } else if (item.content() instanceof GrainsItem grainsItem) {
                grainsItem.grainList().grains().forEach(grain -> origins.put(bodies.next(), item));
            } else if (item.content() instanceof JointItem) {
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
            // The mouse tool may have been pouring at that moment.
            long authored = state.items().stream()
                    .filter(item -> item.content() instanceof EmitterItem)
                    .count();
            world.emitters().stream().skip(authored).toList().forEach(world::remove);
        }
    }

    /** The state with everything where it is now. Fills give way to the grains that they made, and emitters keep what is left of their limits. */
    public DocumentState kept() {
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
        for (Item item : state.items()) {
            List<BodyDef> own = bodies.get(item.id());
            JointDef joint = joints.get(item.id());
            if (own != null) {
                items.add(item.with(
                        item.content() instanceof GrainsItem
                                ? GrainsItem.of(own)
                                : new BodyItem(own.get(0).name(null))));
            } else if (joint != null && item.content() instanceof JointItem jointItem) {
                items.add(item.with(new JointItem(joint, jointItem.a(), jointItem.b())));
            } else if (item.content() instanceof EmitterItem emitterItem) {
                int limit = emitterItem.def().limit();
                int emitted = emitters.next().emitted();
                items.add(
                        limit == Integer.MAX_VALUE
                                ? item
                                : item.with(new EmitterItem(emitterItem.copy().limit(limit - emitted))));
            } else if (item.content() instanceof SinkItem) {
                items.add(item);
            }
        }
        return Materials.adoptAll(
                state.withItems(items).plus(fresh.isEmpty() ? List.of() : List.of(GrainsItem.of(fresh))));
    }

    @Override
    public void dispose() {
        world.dispose();
    }
}
