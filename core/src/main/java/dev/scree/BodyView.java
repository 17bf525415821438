package dev.scree;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.internal.Trig;
import dev.scree.internal.partition.Block;
import dev.scree.internal.pipeline.Solver;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.Fixtures;
import dev.scree.internal.store.Hull;
import java.util.function.Consumer;

/**
 * A read-only look at one body, for drawing. It is valid only inside {@link PhysicsWorld#forEachVisible}. It reads the
 * engine's arrays in order, which is several times as fast as going through each {@link Body}.
 */
public final class BodyView {
    private final Hull hull = new Hull();
    private Bodies bodies = new Bodies(2);
    private Fixtures fixtures = new Fixtures();
    private int slot;
    private int fixture;
    private double x;
    private double y;

    BodyView() {}

    public Body body() {
        return Body.of(bodies.records[slot]);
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

    public double drawCenterY() {
        return y;
    }

    /** As {@link Body#drawAngle}. */
    public float drawAngle() {
        return (float) Trig.wrap(bodies.blended(3 * slot + 2));
    }

    public boolean isAsleep() {
        return bodies.isAsleep(slot);
    }

    /** Differs from all earlier values, in any world, once the grain has been redefined or another has its index. */
    public int revision() {
        return fixtures.stamp[fixture];
    }

    /** 4 area / perimeter: the diameter of a disc, and the side of a square. */
    public double size() {
        return bodies.extent[3 * slot + Bodies.SIZE];
    }

    /** The number of corners of a polygon; 0 for a disc or a capsule. */
    public int cornerCount() {
        return hull.radius > 0 ? 0 : hull.corners;
    }

    /** The x of a corner in the body's frame, measured from the centre of mass. */
    public double cornerX(int corner) {
        return hull.localX(corner);
    }

    public double cornerY(int corner) {
        return hull.localY(corner);
    }

    void visit(Solver solver, Rectangle view, Consumer<BodyView> action) {
        bodies = solver.bodies;
        fixtures = solver.fixtures;
        for (int index = 0; index < solver.blocks.count(); index++) {
            Block block = solver.blocks.get(index);
            if (block.bounds.mayShow(block, bodies, fixtures, view)) {
                visit(block, view, action);
            }
        }
    }

    private void visit(Block block, Rectangle view, Consumer<BodyView> action) {
        for (slot = block.from(); slot < block.to(); slot++) {
            fixture = bodies.grain[slot];
            x = bodies.blended(3 * slot);
            y = bodies.blended(3 * slot + 1);
            if (fixture >= 0 && (fixtures.decorated[fixture] || isWithin(view))) {
                hull.set(fixtures.hulls, fixtures.hullAt[fixture], 0, 0, 1, 0);
                action.accept(this);
            } else if (fixture < 0 && fixture != Bodies.REMOVED) {
                action.accept(this);
            }
        }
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
