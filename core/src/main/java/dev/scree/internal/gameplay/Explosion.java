package dev.scree.internal.gameplay;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Trig;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Hull;
import dev.scree.internal.collision.ContactFilter;
import dev.scree.internal.collision.query.FixtureHit;
import dev.scree.internal.collision.query.SpatialQueries;
import dev.scree.internal.simulation.Simulation;
import dev.scree.internal.step.WorldState;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A blast that pushes each body by the width that it shows to the centre.  */
public final class Explosion {
    /** So many rays across a body tell how much of it is in the open. */
    private static final int RAYS = 5;

    /** So many rays find the outline of what walls leave open. */
    private static final int OUTLINE_RAYS = 48;

    private Explosion() {}

    /** What can be seen from the centre within a radius. */
    public static Shape open(SpatialQueries queries, double x, double y, double radius, Predicate<Fixture> isWall) {
        double[] outline = new double[2 * OUTLINE_RAYS];
        boolean blocked = false;
        for (int ray = 0; ray < OUTLINE_RAYS; ray++) {
            double cos = Trig.cos(2 * Math.PI * ray / OUTLINE_RAYS);
            double sin = Trig.sin(2 * Math.PI * ray / OUTLINE_RAYS);
            queries.probe.set(x, y, 0);
            FixtureHit hit = queries.cast(radius * cos, radius * sin, isWall);
            double distance = hit == null ? radius : Math.max(hit.distance, radius / 1000);
            blocked |= hit != null;
            outline[2 * ray] = x + distance * cos;
            outline[2 * ray + 1] = y + distance * sin;
        }
        return blocked ? Shape.polygon(outline) : Shape.disc(radius).moved(x, y);
    }

    /** {@code distanceTo} measures from the centre of the blast to a body's surface. If it is {@code shielded}, what is not dynamic casts a shadow on what it collides with. */
    public static void apply(
            Simulation simulation,
            double x,
            double y,
            double radius,
            double impulsePerLength,
            boolean shielded,
            ToDoubleFunction<BodyRecord> distanceTo) {
        WorldState state = simulation.state;
        state.queries.probe.set(x, y, Checks.positive("radius", radius));
        Checks.finite("impulsePerLength", impulsePerLength);
        simulation.pager.load(x - radius, y - radius, x + radius, y + radius);
        Array<BodyRecord> hit = new Array<>(state.queries.overlapping(fixture -> fixture.body.isDynamic()));
        Array<Fixture> walls = new Array<>();
        IntArray found = new IntArray();
        if (shielded) {
            state.queries.boxes(x - radius, y - radius, x + radius, y + radius, found);
            for (int i = 0; i < found.size; i++) {
                if (!state.fixtures.get(found.get(i)).body.isDynamic()) {
                    walls.add(state.fixtures.get(found.get(i)));
                }
            }
        }
        state.queries.probe.set(x, y, 0);
        Hull hull = new Hull();
        for (int i = 0; i < hit.size; i++) {
            BodyRecord body = hit.get(i);
            double dx = state.bodies.x(body.slot) - x;
            double dy = state.bodies.y(body.slot) - y;
            double distance = Math.sqrt(dx * dx + dy * dy);
            if (distance == 0) {
                continue;
            }
            double left = Double.NEGATIVE_INFINITY;
            double right = Double.NEGATIVE_INFINITY;
            for (Fixture fixture : body.fixtures) {
                state.fixtures.place(hull, fixture.id, state.bodies, x, y);
                left = Math.max(left, hull.extent(-dy / distance, dx / distance));
                right = Math.max(right, hull.extent(dy / distance, -dx / distance));
            }
            double gap = Math.max(0, distanceTo.applyAsDouble(body));
            Predicate<Fixture> shelters =
                    fixture -> !fixture.body.isDynamic() && ContactFilter.collide(body.fixtures[0], fixture);
            int open = RAYS;
            for (int ray = 0; walls.notEmpty() && ray < RAYS; ray++) {
                double aside = (left + right) * (ray + 0.5) / RAYS - right;
                // A ray beside the middle of a resting body may end in the floor, but not before it has come as near as
                // the body.
                double share = gap / distance;
                open -= state.queries.meetsAny(
                                share * (dx - aside * dy / distance),
                                share * (dy + aside * dx / distance),
                                walls,
                                shelters)
                        ? 1
                        : 0;
            }
            if (open == 0) {
                continue;
            }
            double impulse = Checks.finite(
                    "the impulse", ((double) open / RAYS) * impulsePerLength * (left + right) * (1 - gap / radius));
            state.bodies.addImpulse(body.slot, impulse * dx / distance, impulse * dy / distance, 0);
            simulation.edits.moved(body);
        }
    }
}
