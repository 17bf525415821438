package dev.scree.render.internal;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import dev.scree.Body;
import dev.scree.Part;
import dev.scree.PhysicsWorld;
import dev.scree.geometry.Shape;
import dev.scree.internal.Trig;
import dev.scree.internal.narrowphase.Hull;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.Fixtures;
import dev.scree.internal.step.Inside;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;

/**
 * Paints the plain grains straight from the engine's arrays. Through their handles, each would cost half a dozen cache misses,
 * and drawing would take as long as stepping.
 */
final class Pebbles {
    /** As a colour: the body has more to show than one convex shape. */
    private static final int NOT_PLAIN = -1;

    private static final Comparator<Body> OLDEST_FIRST = (one, other) -> Integer.compare(one.id(), other.id());

    private final Figures figures;
    private final Palette palette;
    private final Hull hull = new Hull();

    /** By fixture: the stamp that it had when it was last looked at, and its colour by material. */
    private int[] stamps = {};

    private int[] colors = {};

    Pebbles(Figures figures, Palette palette) {
        this.figures = figures;
        this.palette = palette;
    }

    /** Lists all other bodies in {@code others}, oldest first. */
    void paint(PhysicsWorld world, Rectangle view, Array<Body> others) {
        Bodies bodies = Inside.of(world).bodies;
        Fixtures fixtures = Inside.of(world).fixtures;
        if (stamps.length < fixtures.count()) {
            stamps = Arrays.copyOf(stamps, fixtures.stamp.length);
            colors = Arrays.copyOf(colors, stamps.length);
        }
        for (int slot = 0; slot < bodies.count; slot++) {
            int grain = bodies.grain[slot];
            if (grain >= 0 && stamps[grain] != fixtures.stamp[grain]) {
                stamps[grain] = fixtures.stamp[grain];
                colors[grain] = plainColor(body(bodies, slot));
            }
            if (grain >= 0 && colors[grain] != NOT_PLAIN) {
                paint(bodies, slot, fixtures, grain, view);
            } else if (grain != Bodies.REMOVED) {
                others.add(body(bodies, slot));
            }
        }
        others.sort(OLDEST_FIRST);
    }

    private void paint(Bodies bodies, int slot, Fixtures fixtures, int grain, Rectangle view) {
        double x = bodies.blended(3 * slot);
        double y = bodies.blended(3 * slot + 1);
        // A plain grain reaches less than its size from its centre.
        float size = (float) bodies.extent[3 * slot + Bodies.SIZE];
        if (x + size < view.x
                || y + size < view.y
                || x - size > view.x + view.width
                || y - size > view.y + view.height) {
            return;
        }
        float angle = (float) Trig.wrap(bodies.blended(3 * slot + 2));
        hull.set(fixtures.hulls, fixtures.hullAt[grain], 0, 0, 1, 0);
        int color = palette.isByMaterial() ? colors[grain] : palette.color(body(bodies, slot), 0);
        figures.place((float) x, (float) y, MathUtils.cos(angle), MathUtils.sin(angle));
        figures.pebble(hull, size / 2, palette.dimmed(color, true, palette.dimsSleepers && bodies.isAsleep(slot)));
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

    private static Body body(Bodies bodies, int slot) {
        return (Body) Objects.requireNonNull(bodies.records[slot].handle);
    }
}
