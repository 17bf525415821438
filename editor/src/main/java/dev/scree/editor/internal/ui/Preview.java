package dev.scree.editor.internal.ui;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.Heap;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.Pack;
import dev.scree.editor.internal.document.Solid;
import dev.scree.render.WorldRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Draws a draft with the game's own renderer, from worlds that never step. Moving a heap moves only its camera. */
final class Preview implements Disposable {
    /** A world that follows a heap's grains, so that a brush stroke costs only the grains that it changes. */
    private static final class HeapWorld {
        final PhysicsWorld world = still();
        private IdentityHashMap<BodyDef, Body> bodies = new IdentityHashMap<>();
        private @Nullable Pack pack;

        void follow(Pack wanted) {
            if (!wanted.equals(pack)) {
                IdentityHashMap<BodyDef, Body> kept =
                        new IdentityHashMap<>(wanted.grains().size());
                for (BodyDef grain : wanted.grains()) {
                    Body body = bodies.remove(grain);
                    kept.put(grain, body == null ? world.add(grain) : body);
                }
                bodies.values().forEach(world::remove);
                bodies = kept;
                pack = wanted;
            }
        }
    }

    final FillPreview fills = new FillPreview();

    private final Map<Integer, HeapWorld> heaps = new HashMap<>();
    private final OrthographicCamera moved = new OrthographicCamera();
    private PhysicsWorld solids = still();
    private List<BodyDef> shown = List.of();

    static PhysicsWorld still() {
        return new PhysicsWorld(new WorldDef().threads(1));
    }

    void draw(Document document, WorldRenderer renderer, OrthographicCamera camera) {
        fills.follow(document.draft());
        renderer.draw(fills.world(), camera);
        List<BodyDef> wanted = new ArrayList<>();
        Set<Integer> unused = new HashSet<>(heaps.keySet());
        for (Item item : document.shown().items()) {
            unused.remove(item.id());
            if (!item.hidden() && item.thing() instanceof Solid solid) {
                wanted.add(solid.def());
            } else if (!item.hidden() && item.thing() instanceof Heap heap) {
                HeapWorld own = heaps.computeIfAbsent(item.id(), id -> new HeapWorld());
                own.follow(heap.pack());
                renderer.draw(own.world, through(camera, heap.place()));
            }
        }
        unused.forEach(id -> Objects.requireNonNull(heaps.remove(id)).world.dispose());
        if (!wanted.equals(shown)) {
            solids.dispose();
            solids = still();
            wanted.forEach(solids::add);
            shown = wanted;
        }
        renderer.draw(solids, camera);
    }

    private OrthographicCamera through(OrthographicCamera camera, AffineTransformation place) {
        double[] m = place.getMatrixEntries();
        moved.combined.set(camera.combined).mul(new Matrix4(new float[] {
            (float) m[0],
            (float) m[3],
            0,
            0,
            (float) m[1],
            (float) m[4],
            0,
            0,
            0,
            0,
            1,
            0,
            (float) m[2],
            (float) m[5],
            0,
            1
        }));
        Matrix4.inv(moved.invProjectionView.set(moved.combined).val);
        moved.frustum.update(moved.invProjectionView);
        moved.viewportWidth = camera.viewportWidth;
        moved.zoom = camera.zoom / (float) Math.sqrt(Math.abs(place.getDeterminant()));
        return moved;
    }

    @Override
    public void dispose() {
        heaps.values().forEach(heap -> heap.world.dispose());
        solids.dispose();
        fills.dispose();
    }
}
