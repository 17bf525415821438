package dev.scree.editor.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Disposable;
import dev.scree.Body;
import dev.scree.PhysicsWorld;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Filling;
import dev.scree.editor.internal.document.Item;
import dev.scree.scene.Scene;
import dev.scree.scene.SceneException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The very grains that the fills will make when the scene starts, packed in the background after each edit. */
final class FillPreview implements Disposable {
    /** Why the fills cannot be packed; empty if they can. */
    String trouble = "";

    private PhysicsWorld world = Preview.still();
    private @Nullable Draft followed;
    private @Nullable Thread worker;

    PhysicsWorld world() {
        return world;
    }

    boolean isPacking() {
        return worker != null;
    }

    void follow(Draft draft) {
        if (Draft.isSame(draft, followed)) {
            return;
        }
        followed = draft;
        interrupt();
        if (draft.items().stream().noneMatch(item -> item.thing() instanceof Filling)) {
            take(Preview.still(), "");
            return;
        }
        worker = new Thread(
                () -> {
                    try {
                        deliver(pack(draft), "");
                    } catch (CancellationException e) {
                        deliver(Preview.still(), "");
                    } catch (SceneException | IllegalArgumentException | OutOfMemoryError e) {
                        deliver(Preview.still(), "Cannot show the fills: " + e.getMessage());
                    }
                },
                "scree-fill");
        worker.setDaemon(true);
        worker.start();
    }

    private void deliver(PhysicsWorld packed, String why) {
        Thread own = Thread.currentThread();
        Gdx.app.postRunnable(() -> {
            if (own.equals(worker)) {
                worker = null;
                take(packed, why);
            } else {
                packed.dispose();
            }
        });
    }

    private void take(PhysicsWorld packed, String why) {
        world.dispose();
        world = packed;
        trouble = why;
    }

    private static PhysicsWorld pack(Draft draft) {
        Scene scene = Conversion.toScene(draft);
        scene.fills().clear();
        scene.settings().threads(1);
        PhysicsWorld packed = scene.build();
        List<Body> unwanted = new ArrayList<>(packed.bodies());
        for (Item item : draft.items()) {
            if (item.thing() instanceof Filling filling) {
                int before = packed.bodies().size();
                int count = packed.fill(
                        filling.fill().region(),
                        filling.fill().grains(),
                        filling.fill().limit());
                unwanted.addAll(packed.bodies().subList(before, before + (item.hidden() ? count : 0)));
            }
        }
        unwanted.forEach(packed::remove);
        return packed;
    }

    private void interrupt() {
        if (worker != null) {
            worker.interrupt();
            worker = null;
        }
    }

    @Override
    public void dispose() {
        interrupt();
        world.dispose();
    }
}
