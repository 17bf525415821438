package dev.scree.internal.gameplay;

import dev.scree.geometry.Shape;
import dev.scree.internal.MaterialProperty;
import dev.scree.internal.Trig;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Hull;
import dev.scree.internal.edit.BodyEdits;
import dev.scree.internal.ground.Convex;
import dev.scree.internal.ground.Trapezoids;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.step.WorldState;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The buoyancy and the drag of a region of fluid. */
public final class FluidForce {
    private final List<Convex> region;
    private final Bounds bounds;
    private final double density;
    private final double drag;
    private final double flowX;
    private final double flowY;
    private final Shape shape;
    private final Hull hull = new Hull();
    /** Of the part of a body that is in the fluid: the area, and its moments about the centre of mass. */
    private double area;

    private double momentX;
    private double momentY;

    /** {@code drag} is the rate at which the fluid slows a body of its own density, at low speed. */
    public FluidForce(Shape shape, double density, double drag, double flowX, double flowY) {
        this.shape = shape;
        this.density = density;
        this.drag = drag;
        this.flowX = flowX;
        this.flowY = flowY;
        region = Trapezoids.of(shape);
        bounds = new Bounds(shape);
    }

    /** Before a frame: gives each dynamic body of the active blocks the force of some fluids. That wakes none. */
    public static void apply(WorldState state, BodyEdits edits, List<FluidForce> fluids, double[] scratch) {
        Bodies bodies = state.bodies;
        ActiveBlocks active = state.blocks.active;
        active.update();
        for (int place = 0; place < active.count(); place++) {
            for (int slot = active.get(place).from(); slot < active.get(place).to(); slot++) {
                BodyRecord body = bodies.record(slot);
                if (bodies.inverseMass(slot) > 0 && !(bodies.isAsleep(slot) && body.fluidForce != null)) {
                    Arrays.fill(scratch, 0);
                    boolean any = false;
                    for (int i = 0; i < fluids.size(); i++) {
                        any |= fluids.get(i).add(state, body, scratch);
                    }
                    edits.setFluidForce(body, any ? scratch : null);
                }
            }
        }
    }

    /** Adds the force and the torque on a body to {@code sums}, and returns whether it is in the fluid. */
    private boolean add(WorldState state, BodyRecord body, double[] sums) {
        Bodies bodies = state.bodies;

        // The force is held for a frame. Taken at its start, it would feed a floating body's bobbing.
        double x = bodies.x(body.slot) + bodies.velocity(body.slot, 0) * Tuning.FRAME / 2;
        double y = bodies.y(body.slot) + bodies.velocity(body.slot, 1) * Tuning.FRAME / 2;
        double radius = bodies.radius(body.slot);
        if (x + radius < bounds.minX
                || x - radius > bounds.maxX
                || y + radius < bounds.minY
                || y - radius > bounds.maxY) {
            return false;
        }
        double depth = -shape.distanceTo(x, y);
        area = 0;
        momentX = 0;
        momentY = 0;
        double angle = bodies.position(body.slot, 2) + bodies.velocity(body.slot, 2) * Tuning.FRAME / 2;
        for (int i = 0; depth > -radius && i < body.fixtures.length; i++) {
            hull.set(
                    state.fixtures.hulls,
                    state.fixtures.hullAt[body.fixtures[i].id],
                    x,
                    y,
                    Trig.cos(angle),
                    Trig.sin(angle));
            if (depth > radius && body.fixtures.length == 1) {
                area = body.mass / body.fixtures[i].surface.get(MaterialProperty.DENSITY);
            } else {
                immerse(body.fixtures[i].concave, body, angle);
            }
        }
        if (!(area > 0)) {
            return false;
        }
        double relativeX = bodies.velocity(body.slot, 0) - flowX;
        double relativeY = bodies.velocity(body.slot, 1) - flowY;
        // Viscous drag, and that of a blunt body of this area. Neither may more than stop it within a frame.
        double resistance =
                density * (drag * area + 0.5 * Math.sqrt(area * (relativeX * relativeX + relativeY * relativeY)));
        double gentle = 1 / (1 + resistance * Tuning.FRAME / body.mass);
        double displaced = density * area;
        double lifted = displaced - (1 - gentle) * Math.max(0, displaced - body.mass);
        sums[0] -= lifted * bodies.gravityX() + gentle * resistance * relativeX;
        sums[1] -= lifted * bodies.gravityY() + gentle * resistance * relativeY;
        sums[2] -= lifted / area * (momentX * bodies.gravityY() - momentY * bodies.gravityX())
                + gentle * resistance * body.inertia / body.mass * bodies.velocity(body.slot, 2);
        return true;
    }

    private void immerse(@Nullable Shape concave, BodyRecord body, double angle) {
        if (concave == null) {
            immerse(outline());
            return;
        }
        for (Shape piece : concave.convexParts()) {
            immerse(Convex.of(
                    piece.moved(-body.centerX, -body.centerY).turned(angle).moved(hull.originX(), hull.originY())));
        }
    }

    private void immerse(Convex outline) {
        for (int i = 0; i < region.size(); i++) {
            Convex common = outline.within(region.get(i));
            if (common != null && common.area > 0) {
                area += common.area;
                momentX += common.area * (common.centroid(0) - hull.originX());
                momentY += common.area * (common.centroid(1) - hull.originY());
            }
        }
    }

    private Convex outline() {
        double[] corners = new double[2 * hull.corners];
        Convex[] discs = new Convex[hull.radius > 0 ? hull.corners : 0];
        for (int i = 0; i < hull.corners; i++) {
            corners[2 * i] = hull.cornerX(i);
            corners[2 * i + 1] = hull.cornerY(i);
        }
        Arrays.setAll(discs, i -> Convex.of(Shape.disc(hull.radius).moved(corners[2 * i], corners[2 * i + 1])));
        return discs.length == 0
                ? new Convex(corners)
                : discs.length == 1 ? discs[0] : Objects.requireNonNull(Convex.hull(0, discs));
    }
}
