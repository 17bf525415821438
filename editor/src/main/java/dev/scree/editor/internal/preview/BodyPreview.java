package dev.scree.editor.internal.preview;

import com.badlogic.gdx.utils.Disposable;
import dev.scree.PhysicsWorld;
import dev.scree.editor.internal.document.BodyItem;
import dev.scree.editor.internal.document.FieldItem;
import dev.scree.editor.internal.document.Thing;
import java.util.List;

/** A world that follows some bodies, movers and fields. A drag moves its bodies, and any other change makes it anew. */
final class BodyPreview implements Disposable {
    private PhysicsWorld world = Preview.still();
    private List<Thing> shown = List.of();

    PhysicsWorld world() {
        return world;
    }

    void follow(List<Thing> things) {
        boolean followed = things.size() == shown.size();
        for (int i = 0; followed && i < things.size(); i++) {
            followed = things.get(i).equals(shown.get(i)) || move(i, things.get(i));
        }
        shown = things;
        if (!followed) {
            world.dispose();
            world = Preview.still();
            things.forEach(this::add);
        }
    }

    /** Returns false unless the thing at this index has changed in nothing but its pose. */
    @SuppressWarnings("deprecation") // It is deprecated for games alone.
    private boolean move(int index, Thing now) {
        Thing before = shown.get(index);
        if (now.content() instanceof BodyItem body
                && before.content() instanceof BodyItem old
                && now.layer() == before.layer()
                && now.name().equals(before.name())
                && body.def().hasSettingsOf(old.def())
                && looks(body).equals(looks(old))) {
            world.bodies()
                    .get(index)
                    .setTransform(body.def().x(), body.def().y(), body.def().angle());
            return true;
        }
        return false;
    }

    private static List<List<Object>> looks(BodyItem body) {
        return body.def().parts().stream()
                .map(part -> List.<Object>of(part.shape(), part.material(), part.isSensor()))
                .toList();
    }

    /** What is switched off is drawn all the same, so that it can be found. */
    private void add(Thing thing) {
        BodyItem body = thing.body();
        if (body != null) {
            world.add(body.def()
                    .copy()
                    .name(thing.name().isEmpty() ? null : thing.name())
                    .layer(thing.layer())
                    .enabled(true));
        } else if (thing.content() instanceof FieldItem field) {
            world.add(field.def().copy().layer(thing.layer()));
        }
    }

    @Override
    public void dispose() {
        world.dispose();
    }
}
