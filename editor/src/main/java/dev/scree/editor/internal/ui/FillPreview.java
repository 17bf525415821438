package dev.scree.editor.internal.ui;

import com.badlogic.gdx.utils.Disposable;
import dev.scree.Body;
import dev.scree.PhysicsWorld;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Filling;
import dev.scree.editor.internal.document.Item;
import dev.scree.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The very grains that the fills will make when the scene starts, packed in the background after each edit. */
final class FillPreview implements Disposable {
    /** Why the fills cannot be packed; empty if they can. */
    String trouble = "";

    private PhysicsWorld world = Preview.still();
    private @Nullable Draft followed;
    private final Worker worker = new Worker();

    PhysicsWorld world() {
        return world;
    }

    boolean isPacking() {
        return worker.isBusy();
    }

    void follow(Draft draft) {
        boolean same = followed != null && packsAlike(draft, followed);
        followed = draft;
        if (same) {
            return;
        }
        if (draft.items().stream().anyMatch(item -> item.thing() instanceof Filling)) {
            worker.start(
                    () -> pack(draft),
                    packed -> take(packed, ""),
                    cause -> take(Preview.still(), "Cannot show the fills: " + cause));
        } else {
            worker.cancel();
            take(Preview.still(), "");
        }
    }

    /** Names, folders and locks make no difference. */
    private static boolean packsAlike(Draft one, Draft other) {
        List<Item> items = one.items();
        return Draft.isSame(one, other)
                || (Draft.isSame(one.setup(), other.setup())
                        && items.size() == other.items().size()
                        && IntStream.range(0, items.size()).allMatch(i -> {
                            Item twin = other.items().get(i);
                            return Draft.isSame(items.get(i).thing(), twin.thing())
                                    && items.get(i).hidden() == twin.hidden();
                        }));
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

    @Override
    public void dispose() {
        worker.cancel();
        world.dispose();
    }
}
