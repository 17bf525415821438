package dev.scree.render.internal;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import dev.scree.Body;
import dev.scree.BodyView;
import dev.scree.Part;
import dev.scree.PhysicsWorld;
import dev.scree.geometry.Shape;
import dev.scree.internal.Capacity;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;

/**
 * Paints the plain grains through their {@link BodyView}. Through their handles, each would cost half a dozen cache misses,
 * and drawing would take as long as stepping.
 */
final class GrainPainter {
    /** As a colour: the body has more to show than one convex shape. */
    private static final int NOT_PLAIN = -1;

    private static final Comparator<Body> OLDEST_FIRST = (one, other) -> Integer.compare(one.id(), other.id());

    private final Figures figures;
    private final Palette palette;
    private final Consumer<BodyView> paint = this::paint;
    private final Array<Body> others = new Array<>();

    /** By the index of a grain: the revision that it had when it was last looked at, and its colour by material. */
    private int[] revisions = {};

    private int[] colors = {};

    GrainPainter(Figures figures, Palette palette) {
        this.figures = figures;
        this.palette = palette;
    }

    /** Adds all other bodies to {@code rest}, oldest first. */
    void paint(PhysicsWorld world, Rectangle view, Array<Body> rest) {
        world.forEachVisible(view, paint);
        others.sort(OLDEST_FIRST);
        rest.addAll(others);
        others.clear();
    }

    private void paint(BodyView view) {
        int plain = view.grainIndex() < 0 ? NOT_PLAIN : cachedColor(view);
        if (plain == NOT_PLAIN) {
            others.add(view.body());
            return;
        }
        float angle = view.drawAngle();
        int color = palette.isByMaterial() ? plain : palette.color(view.body(), 0);
        figures.place(
                (float) view.drawCenterX(), (float) view.drawCenterY(), MathUtils.cos(angle), MathUtils.sin(angle));
        figures.pebble(view, palette.dimmed(color, true, palette.dimsSleepers && view.isAsleep()));
    }

    private int cachedColor(BodyView view) {
        int grain = view.grainIndex();
        if (grain >= revisions.length) {
            revisions = Arrays.copyOf(revisions, Capacity.around(grain));
            colors = Arrays.copyOf(colors, revisions.length);
        }
        if (revisions[grain] != view.revision()) {
            revisions[grain] = view.revision();
            colors[grain] = plainColor(view.body());
        }
        return colors[grain];
    }

    private static int plainColor(Body body) {
        Part part = body.part(0);
        boolean plain = body.partCount() == 1
                && body.sprite() == null
                && part.material().texture() == null
                && Figures.isPebble(part.shape())
                && part.shape().kind() != Shape.Kind.CAPSULE;
        return plain ? Palette.byMaterial(body, 0) : NOT_PLAIN;
    }
}
