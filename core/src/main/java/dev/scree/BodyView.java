package dev.scree;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.internal.Trig;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Hull;
import dev.scree.internal.body.Hulls;
import dev.scree.internal.body.Page;
import dev.scree.internal.partition.Block;
import dev.scree.internal.step.WorldState;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A read-only look at one body, for drawing. It is valid only inside {@link PhysicsWorld#forEachVisible}. It reads the
 * engine's arrays in order, which is several times as fast as going through each {@link Body}.
 */
public final class BodyView {
    /** In {@link PhysicsWorld#forEachVisible(Rectangle, Predicate, Consumer)}: the key of a patch in which bodies may move. */
    public static final Object MOVING = new Object();

    private final Hull hull = new Hull();
    private final Hulls pagedHull = new Hulls();
    private final PhysicsWorld world;
    /** Null unless the body is in a page. Then its slot is its row. */
    private @Nullable Page page;

    private int slot;
    private int fixture;
    private double x;
    private double y;

    BodyView(PhysicsWorld world) {
        this.world = world;
    }

    /** The handle of the body. */
    public Body body() {
        return Body.of(page == null ? bodies().record(slot) : page.bodies[slot]);
    }

    /**
     * For a plain grain, a small number that no other grain has now, to keep a cache by; otherwise -1. A plain grain is
     * dynamic, and its one solid shape is about as wide as it is long. The methods below {@link #isAsleep} are for those only.
     */
    public int grainIndex() {
        return Math.max(-1, fixture);
    }

    /** The x at which to draw the centre of mass, between the last two frames. */
    public double drawCenterX() {
        return x;
    }

    /** The y at which to draw the centre of mass, between the last two frames. */
    public double drawCenterY() {
        return y;
    }

    /** As {@link Body#drawAngle}. */
    public float drawAngle() {
        return (float) Trig.wrap(page == null ? bodies().blended(slot, 2) : page.pose[3 * slot + 2]);
    }

    /** As {@link Body#isAsleep}. */
    public boolean isAsleep() {
        return page != null || bodies().isAsleep(slot);
    }

    /** Differs from all earlier values, in any world, once the grain has been redefined or another has its index. */
    public int revision() {
        return page == null ? world.state.fixtures.stamp[fixture] : Fixtures.newStamp();
    }

    /** 4 area / perimeter: the diameter of a disc, and the side of a square. */
    public double size() {
        return page == null ? bodies().size(slot) : page.size[slot];
    }

    /** The number of corners of a polygon; 0 for a disc or a capsule. */
    public int cornerCount() {
        return hull.radius > 0 ? 0 : hull.corners;
    }

    /** The x of a corner in the body's frame, measured from the centre of mass. */
    public double cornerX(int corner) {
        return hull.localX(corner);
    }

    /** The y of a corner in the body's frame, measured from the centre of mass. */
    public double cornerY(int corner) {
        return hull.localY(corner);
    }

    void visit(Rectangle view, @Nullable Predicate<Object> known, Consumer<BodyView> action) {
        WorldState state = world.state;
        page = null;
        for (int index = 0; index < state.blocks.count(); index++) {
            Block block = state.blocks.get(index);
            if (block.bounds.mayShow(block, state.bodies, state.fixtures, view)
                    && (known == null || !known.test(versionOf(block)))) {
                visit(block, known == null || block.bounds.version(block) == null ? view : null, action);
            }
        }
        double right = (double) view.x + view.width;
        double top = (double) view.y + view.height;
        for (int index = world.pages.next(0, view.x, view.y, right, top);
                index >= 0;
                index = world.pages.next(index + 1, view.x, view.y, right, top)) {
            if (known == null || !known.test(world.pages.get(index))) {
                visit(world.pages.get(index), known == null ? view : null, action);
            }
        }
        page = null;
    }

    private static Object versionOf(Block block) {
        Object version = block.bounds.version(block);
        return version == null ? MOVING : version;
    }

    /** With no view, it visits all. */
    private void visit(Block block, @Nullable Rectangle view, Consumer<BodyView> action) {
        Bodies bodies = bodies();
        Fixtures fixtures = world.state.fixtures;
        for (slot = block.from(); slot < block.to(); slot++) {
            fixture = bodies.grain(slot);
            x = bodies.blended(slot, 0);
            y = bodies.blended(slot, 1);
            if (fixture >= 0 && (view == null || fixtures.decorated[fixture] || isWithin(view))) {
                hull.set(fixtures.hulls, fixtures.hullAt[fixture], 0, 0, 1, 0);
                action.accept(this);
            } else if (fixture < 0 && fixture != Bodies.REMOVED) {
                action.accept(this);
            }
        }
    }

    /** A grain in a page borrows the first index that no fixture has, with a new revision at each look. */
    private void visit(Page visited, @Nullable Rectangle view, Consumer<BodyView> action) {
        page = visited;
        fixture = world.state.fixtures.count();
        for (slot = 0; slot < visited.bodies.length; slot++) {
            x = visited.pose[3 * slot];
            y = visited.pose[3 * slot + 1];
            if (view == null || isWithin(view)) {
                BodyRecord grain = visited.bodies[slot];
                pagedHull.clear();
                hull.set(
                        pagedHull,
                        pagedHull.add(visited.definitions.shape(slot), grain.centerX, grain.centerY),
                        0,
                        0,
                        1,
                        0);
                action.accept(this);
            }
        }
    }

    private Bodies bodies() {
        return world.state.bodies;
    }

    /** A plain grain reaches less than its size from its centre. */
    private boolean isWithin(Rectangle view) {
        double size = size();
        return x + size >= view.x
                && y + size >= view.y
                && x - size <= view.x + view.width
                && y - size <= view.y + view.height;
    }
}
