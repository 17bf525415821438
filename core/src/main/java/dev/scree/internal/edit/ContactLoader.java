package dev.scree.internal.edit;

import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.step.WorldState;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Gives points that have just been found the forces of the saved contacts at the same places. */
public final class ContactLoader {
    /** A point is the saved one within this share of the size. */
    private static final double SAME = 0.5;
    /** A saved point may have touched on stale geometry, and be apart by this share of the size on the true one. */
    private static final double STALE = 0.002;

    private final WorldState state;
    private final IntPredicate among;
    private final IdentityHashMap<ContactPoints, BitSet> loadedPoints = new IdentityHashMap<>();
    /** The best match so far, and its distance in sizes. */
    private @Nullable ContactPoints best;

    private int bestPoint;
    private double least;

    /** Only the pairs whose B is among the given fixtures take a load. */
    public ContactLoader(WorldState state, IntPredicate among) {
        this.state = state;
        this.among = among;
    }

    /** Loads one row of {@link ContactRows#values}, and returns whether it has a point. */
    public boolean load(BodyRecord a, BodyRecord b, float[][] values, int row) {
        double x = values[ContactRows.ARM_X][row];
        double y = values[ContactRows.ARM_Y][row];
        best = null;
        least = SAME;
        match(a, b, a.slot, x, y);
        match(b, a, a.slot, x, y);
        ContactPoints points = best;
        if (points == null) {
            return false;
        }
        // With A and B swapped, the normal and the tangent turn round with them, but a torque does not.
        float sign = points.slotA(bestPoint) == a.slot ? 1 : -1;
        BitSet done = loadedPoints.computeIfAbsent(points, list -> new BitSet());
        boolean loaded = done.get(bestPoint);
        done.set(bestPoint);
        float normal = values[ContactRows.NORMAL_FORCE][row];
        float friction = values[ContactRows.FRICTION_FORCE][row];
        // The saved normal may have been a little stale. The force keeps its direction, so that the body stays in
        // balance.
        float turn = sign
                * (values[ContactRows.NORMAL_Y][row] * points.normalX(bestPoint)
                        - values[ContactRows.NORMAL_X][row] * points.normalY(bestPoint));
        float along = (float) Math.sqrt(Math.max(0, 1 - turn * turn));
        state.physics.hardening.addLoad(
                points,
                bestPoint,
                Math.max(0, normal * along - friction * turn),
                friction * along + normal * turn,
                sign * values[ContactRows.ROLLING_TORQUE][row],
                loaded);
        return true;
    }

    /** Looks among the pairs that one body leads for a point at (x, y) from the centre of the body in a slot. */
    private void match(BodyRecord leader, BodyRecord other, int origin, double x, double y) {
        double dx = state.bodies.x(leader.slot) - state.bodies.x(origin) - x;
        double dy = state.bodies.y(leader.slot) - state.bodies.y(origin) - y;
        Pairs pairs = state.blocks.holding(leader.slot).pairs;
        for (int i = 0; leader.isDynamic() && i < leader.fixtures.length; i++) {
            for (int pair = state.fixtures.firstPair[leader.fixtures[i].id]; pair >= 0; pair = pairs.next(pair)) {
                if (pairs.slotB(pair) == other.slot && among.test(pairs.fixtureB(pair))) {
                    match(pairs, pair, dx, dy);
                }
            }
        }
    }

    private void match(Pairs pairs, int pair, double dx, double dy) {
        ContactPoints points = pairs.pointsOf(pair);
        for (int place = 0; place < pairs.places; place++) {
            int point = pairs.point(pair, place);
            if (point >= 0
                    && points.overlap(point) * points.perSize(point) > (state.physics.law.hasWidth() ? 0 : -STALE)) {
                double away =
                        (Math.abs(dx + points.armX(point)) + Math.abs(dy + points.armY(point))) * points.perSize(point);
                if (away < least) {
                    least = away;
                    best = points;
                    bestPoint = point;
                }
            }
        }
    }
}
