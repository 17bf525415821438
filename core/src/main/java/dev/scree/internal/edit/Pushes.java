package dev.scree.internal.edit;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.DrivenBodies;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.Block;
import dev.scree.internal.step.WorldState;
import java.util.Arrays;

/**
 * Treats a velocity that the game sets frame after frame as a push, and not as a series of throws.
 *
 * <p>Springs would meet a new blow in every frame, and would throw the body back. So before the frame, the part of the velocity that
 * dull contacts block is passed on at once, as in an impact with no restitution. The impulses are found by Gauss-Seidel sweeps, which spread
 * from the driven body to those that it moves. They conserve momentum and add no energy.
 */
public final class Pushes {
    private final Bodies bodies;
    private final WorldState state;
    private final BodyEdits edits;
    private final NarrowPhase narrowPhase;
    private final Fixtures fixtures;
    private final ClosestFeatures features = new ClosestFeatures();
    private final IntArray near = new IntArray();
    private final double[] place = new double[3];

    /** The bodies whose pairs take part, and those that have got an impulse. */
    private final Array<BodyRecord> members = new Array<>();

    private final Array<BodyRecord> reached = new Array<>();

    /** For each pair: its list, its index there, and for each of its places the impulses along the normal and the surface. */
    private final Array<Pairs> lists = new Array<>();

    private final IntArray pairs = new IntArray();
    private final FloatArray impulses = new FloatArray();

    /** The velocity that the game has set, and how far that goes in a frame. */
    private double wantedX;

    private double wantedY;
    private double travel;

    /** The slot of the body whose pairs are being added. */
    private int joining;

    public Pushes(WorldState state, BodyEdits edits, NarrowPhase narrowPhase) {
        this.state = state;
        this.edits = edits;
        this.narrowPhase = narrowPhase;
        bodies = state.bodies;
        fixtures = state.fixtures;
    }

    /** Called before each frame. */
    public void passOn() {
        for (int i = 0; i < bodies.driven.count(); i++) {
            BodyRecord body = bodies.driven.get(i);
            if (DrivenBodies.isPushing(body)) {
                push(body);
            }
        }
    }

    private void push(BodyRecord body) {
        wantedX = bodies.velocity(body.slot, 0);
        wantedY = bodies.velocity(body.slot, 1);
        travel = Math.sqrt(wantedX * wantedX + wantedY * wantedY) * Tuning.FRAME;
        // A faster body could cross a gap and an obstacle at once. It is a shot, and is left to the springs.
        if (!(travel < Tuning.FAST_TRAVEL * bodies.size(body.slot))) {
            return;
        }
        join(body);
        boolean changed = true;
        for (int sweep = 0; sweep < Tuning.PUSH_SWEEPS && changed; sweep++) {
            changed = false;
            for (int n = 0; n < pairs.size; n++) {
                Pairs list = lists.get(n);
                for (int at = 0; at < list.places; at++) {
                    int point = list.point(pairs.get(n), at);
                    changed |= point >= 0 && solve(list.pointsOf(pairs.get(n)), point, n * list.places + at);
                }
            }
            for (int i = 0; i < reached.size && members.size < Tuning.PUSH_BODIES; i++) {
                if (!members.contains(reached.get(i), true)) {
                    join(reached.get(i));
                }
            }
        }
        for (int i = 0; i < reached.size; i++) {
            edits.moved(reached.get(i));
        }
        if (reached.notEmpty() && (body.drivenFrames & 1) != 0) {
            double lean = Tuning.PUSH_LEAN * body.mass / Tuning.FRAME;
            edits.applyForce(
                    body,
                    lean * (wantedX - bodies.velocity(body.slot, 0)),
                    lean * (wantedY - bodies.velocity(body.slot, 1)),
                    0);
        }
        members.clear();
        reached.clear();
        lists.clear();
        pairs.clear();
        impulses.clear();
    }

    /** Adds the dull points that a body could meet within the frame, unless an earlier member has brought them. */
    private void join(BodyRecord body) {
        joining = body.slot;
        for (Fixture fixture : body.fixtures) {
            for (int axis = 0; axis < 3; axis++) {
                place[axis] = bodies.position(body.slot, axis);
            }
            state.queries.near(fixture, place, travel, near);

            for (int i = 0; i < near.size; i++) {
                int a = fixtures.leader(fixture.id, near.get(i));
                int b = fixture.id + near.get(i) - a;
                if (!fixtures.isNoPair(a, b)
                        && fixtures.restitution(a, b) <= Tuning.PUSH_RESTITUTION
                        && !members.contains(fixtures.get(near.get(i)).body, true)) {
                    addPair(a, b);
                }
            }
        }
        members.add(body);
    }

    /** A pair that is apart counts only if the driven body's velocity would make it overlap, so that nothing snags on a corner. */
    private void addPair(int a, int b) {
        Block block = state.blocks.holding(fixtures.slot[a]);
        int pair = block.pairs.find(a, b);
        if (pair < 0 || !block.pairs.touches(pair) || block.pairs.isStale(pair)) {
            if (!wouldMeet(a, b)) {
                return;
            }
            pair = block.obtain(a, b);
            block.pairs.provideExtras();
            narrowPhase.refreshAtRest(block.pairs, pair, travel);
            state.blocks.active.disturb(fixtures.slot[a]);
        }
        lists.add(block.pairs);
        pairs.add(pair);
        int from = impulses.size;
        Arrays.fill(impulses.setSize(from + 2 * block.pairs.places), from, impulses.size, 0);
    }

    private boolean wouldMeet(int a, int b) {
        if (fixtures.get(a).concave != null || fixtures.get(b).concave != null) {
            return false;
        }
        double x = bodies.x(fixtures.slot[a]);
        double y = bodies.y(fixtures.slot[a]);
        double time = fixtures.slot[a] == joining ? Tuning.FRAME : -Tuning.FRAME;
        fixtures.place(features.a, a, bodies, x - time * wantedX, y - time * wantedY);
        fixtures.place(features.b, b, bodies, x, y);
        features.track(0);
        return features.separation() < 0;
    }

    /** Corrects one point's impulses, and returns whether that changed a speed noticeably. */
    private boolean solve(ContactPoints points, int i, int n) {
        float[] sums = impulses.items;
        float nx = points.normalX(i);
        float ny = points.normalY(i);
        double noticeable = Tuning.PUSH_TOLERANCE / points.perSize(i);
        double closing = speed(points, i, nx, ny, points.normalLeverA(i), points.normalLeverB(i));
        double blocked = closing - Tuning.PUSH_CLOSING * Math.max(0, -points.overlap(i)) / Tuning.FRAME;
        if (sums[2 * n] == 0 && (blocked < Tuning.PUSH_SPEED / points.perSize(i) || points.isStated(i))) {
            return false;
        }
        if (sums[2 * n] == 0) {
            points.keepMeetingSpeed(i, (float) closing);
            reach(points.slotA(i));
            reach(points.slotB(i));
        }
        double mobility = mobility(points, i, points.normalLeverA(i), points.normalLeverB(i));
        double normal = Math.max(-sums[2 * n], blocked / mobility);
        sums[2 * n] += (float) normal;
        apply(points, i, normal * nx, normal * ny, normal * points.normalLeverA(i), normal * points.normalLeverB(i));

        double slip =
                speed(points, i, -ny, nx, points.tangentLeverA(i), points.tangentLeverB(i)) + points.surfaceSpeed(i);
        double along = mobility(points, i, points.tangentLeverA(i), points.tangentLeverB(i));
        double limit = points.friction(i) * sums[2 * n];
        double friction = Math.max(-limit, Math.min(limit, sums[2 * n + 1] + slip / along)) - sums[2 * n + 1];
        sums[2 * n + 1] += (float) friction;
        apply(
                points,
                i,
                -friction * ny,
                friction * nx,
                friction * points.tangentLeverA(i),
                friction * points.tangentLeverB(i));
        return Math.abs(normal) * mobility + Math.abs(friction) * along > noticeable;
    }

    /** Takes note of a body that gets an impulse. It joins in after the sweep, since that may move the points. */
    private void reach(int slot) {
        BodyRecord body = bodies.record(slot);
        if (body.isDynamic() && !reached.contains(body, true)) {
            reached.add(body);
        }
    }

    /** How fast A's point moves against B's, along a unit vector with these levers. */
    private double speed(ContactPoints points, int i, double x, double y, double leverA, double leverB) {
        int a = points.slotA(i);
        int b = points.slotB(i);
        return (bodies.velocity(a, 0) - bodies.velocity(b, 0)) * x
                + (bodies.velocity(a, 1) - bodies.velocity(b, 1)) * y
                + bodies.velocity(a, 2) * leverA
                - bodies.velocity(b, 2) * leverB;
    }

    private double mobility(ContactPoints points, int i, double leverA, double leverB) {
        int a = points.slotA(i);
        int b = points.slotB(i);
        return bodies.inverseMass(a)
                + bodies.inverseMass(b)
                + bodies.inverseInertia(a) * leverA * leverA
                + bodies.inverseInertia(b) * leverB * leverB;
    }

    private void apply(ContactPoints points, int i, double x, double y, double momentA, double momentB) {
        bodies.addImpulse(points.slotA(i), -x, -y, -momentA);
        bodies.addImpulse(points.slotB(i), x, y, momentB);
    }
}
