package dev.scree.editor.internal.ui;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.editor.internal.document.BodyItem;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.GrainList;
import dev.scree.editor.internal.document.GrainsItem;
import dev.scree.editor.internal.document.Item;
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

/** Draws a state with the game's own renderer, from worlds that never step. Moving a grains item moves only its camera. */
final class Preview implements Disposable {
    /** A world that follows a grains item, so that a brush stroke costs only the grains that it changes. */
    private static final class GrainsWorld {
        final PhysicsWorld world = still();
        private IdentityHashMap<BodyDef, Body> bodies = new IdentityHashMap<>();
        private @Nullable GrainList grainList;

        void follow(GrainList wanted) {
            if (!wanted.equals(grainList)) {
                IdentityHashMap<BodyDef, Body> kept =
                        new IdentityHashMap<>(wanted.grains().size());
                for (BodyDef grain : wanted.grains()) {
                    Body body = bodies.remove(grain);
                    kept.put(grain, body == null ? world.add(grain) : body);
                }
                bodies.values().forEach(world::remove);
                bodies = kept;
                grainList = wanted;
            }
        }
    }

    final FillPreview fills = new FillPreview();

    private final Map<Integer, GrainsWorld> grainsItems = new HashMap<>();
    private final OrthographicCamera moved = new OrthographicCamera();
    private PhysicsWorld bodyItems = still();
    private List<BodyDef> shown = List.of();

    static PhysicsWorld still() {
        return new PhysicsWorld(new WorldDef().threads(1));
    }

    void draw(Document document, WorldRenderer renderer, OrthographicCamera camera) {
        fills.follow(document.state());
        renderer.draw(fills.world(), camera);
        List<BodyDef> wanted = new ArrayList<>();
        Set<Integer> unused = new HashSet<>(grainsItems.keySet());
        for (Item item : document.shown().items()) {
            unused.remove(item.id());
            if (!item.hidden() && item.content() instanceof BodyItem bodyItem) {
                wanted.add(bodyItem.def());
            } else if (!item.hidden() && item.content() instanceof GrainsItem grainsItem) {
                GrainsWorld own = grainsItems.computeIfAbsent(item.id(), id -> new GrainsWorld());
                own.follow(grainsItem.grainList());
                renderer.draw(own.world, through(camera, grainsItem.place()));
            }
        }
        unused.forEach(
                id -> Objects.requireNonNull(grainsItems.remove(id)).world.dispose());
        if (!wanted.equals(shown)) {
            bodyItems.dispose();
            bodyItems = still();
            wanted.forEach(bodyItems::add);
            shown = wanted;
        }
        renderer.draw(bodyItems, camera);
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
        grainsItems.values().forEach(grainsItem -> grainsItem.world.dispose());
        bodyItems.dispose();
        fills.dispose();
    }
}
