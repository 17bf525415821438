package dev.scree.editor.internal.ui;

import com.badlogic.gdx.utils.Disposable;
import dev.scree.Body;
import dev.scree.PhysicsWorld;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.FillItem;
import dev.scree.editor.internal.document.Item;
import dev.scree.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The very grains that the fills will make when the scene starts, packed in the background after each edit. */
final class FillPreview implements Disposable {
    /** Why the fills cannot be packed; empty if they can. */
    String failure = "";

    private PhysicsWorld world = Preview.still();
    private @Nullable DocumentState followed;
    private final Worker worker = new Worker();

    PhysicsWorld world() {
        return world;
    }

    boolean isPacking() {
        return worker.isBusy();
    }

    void follow(DocumentState state) {
        boolean same = followed != null && packsAlike(state, followed);
        followed = state;
        if (same) {
            return;
        }
        if (state.items().stream().anyMatch(item -> item.content() instanceof FillItem)) {
            worker.start(
                    () -> pack(state),
                    packed -> take(packed, ""),
                    cause -> take(Preview.still(), "Cannot show the fills: " + cause));
        } else {
            worker.cancel();
            take(Preview.still(), "");
        }
    }

    /** Names, folders and locks make no difference. */
    private static boolean packsAlike(DocumentState one, DocumentState other) {
        List<Item> items = one.items();
        return DocumentState.isSame(one, other)
                || (DocumentState.isSame(one.settings(), other.settings())
                        && items.size() == other.items().size()
                        && IntStream.range(0, items.size()).allMatch(i -> {
                            Item twin = other.items().get(i);
                            return DocumentState.isSame(items.get(i).content(), twin.content())
                                    && items.get(i).hidden() == twin.hidden();
                        }));
    }

    private void take(PhysicsWorld packed, String why) {
        world.dispose();
        world = packed;
        failure = why;
    }

    private static PhysicsWorld pack(DocumentState state) {
        Scene scene = Conversion.toScene(state);
        scene.fills().clear();
        scene.settings().threads(1);
        PhysicsWorld packed = scene.build();
        List<Body> unwanted = new ArrayList<>(packed.bodies());
        for (Item item : state.items()) {
            if (item.content() instanceof FillItem fillItem) {
                int before = packed.bodies().size();
                int count = packed.fill(
                        fillItem.fill().region(),
                        fillItem.fill().grains(),
                        fillItem.fill().limit());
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
