package dev.scree.internal.gameplay;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Trig;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.collision.query.ShapeProbe;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.step.WorldState;
import java.util.function.Predicate;

/** Finds the bodies that have crossed a sensor within the last frame. It takes both to have moved evenly, in a straight line. */
public final class SensorSweep {
    /** A body that moves by less than this share of its size cannot cross anything unseen. */
    private static final double FAST = 0.25;

    private static final int MOST_STEPS = 64;

    private final Array<BodyRecord> fast = new Array<>();
    /** The box of each one's path. */
    private final FloatArray paths = new FloatArray();

    private final Array<BodyRecord> crossed = new Array<>();
    private final Rectangle box = new Rectangle();
    private final Rectangle end = new Rectangle();

    /** To be called once after each frame. */
    public void findFast(WorldState state) {
        Bodies bodies = state.bodies;
        ActiveBlocks active = state.blocks.active;

        fast.clear();
        paths.clear();
        for (int place = 0; place < active.count(); place++) {
            for (int slot = active.get(place).from(); slot < active.get(place).to(); slot++) {
                double dx = bodies.x(slot) - bodies.previous(slot, 0);
                double dy = bodies.y(slot) - bodies.previous(slot, 1);
                if (Math.abs(dx) + Math.abs(dy) > FAST * bodies.size(slot)) {
                    double radius = bodies.radius(slot);
                    fast.add(bodies.record(slot));
                    paths.add(
                            Math.nextDown((float) (bodies.x(slot) - Math.max(0, dx) - radius)),
                            Math.nextDown((float) (bodies.y(slot) - Math.max(0, dy) - radius)),
                            Math.nextUp((float) (bodies.x(slot) - Math.min(0, dx) + radius)),
                            Math.nextUp((float) (bodies.y(slot) - Math.min(0, dy) + radius)));
                }
            }
        }
    }

    /** The bodies with an accepted fixture that a sensor has met on the way. Valid until the next call. */
    public Array<BodyRecord> crossing(WorldState state, BodyRecord owner, Shape sensor, Predicate<Fixture> among) {
        Bodies bodies = state.bodies;
        double size = 4 * sensor.area() / sensor.perimeter();
        double reach = Math.abs(sensor.centroidX() - owner.centerX)
                + Math.abs(sensor.centroidY() - owner.centerY)
                + sensor.perimeter() / 2;
        double swing = Math.abs(moved(bodies, owner, 2)) * reach;
        boolean moves = Math.abs(moved(bodies, owner, 0)) + Math.abs(moved(bodies, owner, 1)) + swing > FAST * size;
        int steps = (int) Math.min(MOST_STEPS, 1 + swing / size);
        crossed.clear();
        for (int step = 0; step < steps && (moves || fast.notEmpty()); step++) {
            double ago = (double) step / steps;
            place(state, owner, sensor, ago + 1.0 / steps, 0, 0).bounds(box);
            box.merge(place(state, owner, sensor, ago, 0, 0).bounds(end));
            for (int i = 0; i < fast.size; i++) {
                if (paths.get(4 * i) <= box.x + box.width
                        && paths.get(4 * i + 1) <= box.y + box.height
                        && paths.get(4 * i + 2) >= box.x
                        && paths.get(4 * i + 3) >= box.y) {
                    for (Fixture fixture : fast.get(i).fixtures) {
                        test(state, owner, sensor, fixture, among, ago, 1.0 / steps);
                    }
                }
            }
            if (moves) {
                for (Fixture fixture : state.queries.fixturesIn(box)) {
                    test(state, owner, sensor, fixture, among, ago, 1.0 / steps);
                }
            }
        }
        return crossed;
    }

    /** Looks back from {@code ago} for a share of the frame, as seen from the fixture where it is now. */
    private void test(
            WorldState state,
            BodyRecord owner,
            Shape sensor,
            Fixture fixture,
            Predicate<Fixture> among,
            double ago,
            double share) {
        if (!among.test(fixture) || crossed.contains(fixture.body, true)) {
            return;
        }
        double dx = moved(state.bodies, fixture.body, 0);
        double dy = moved(state.bodies, fixture.body, 1);
        ShapeProbe probe = place(state, owner, sensor, ago, ago * dx, ago * dy);
        if (probe.meets(
                fixture, share * (dx - moved(state.bodies, owner, 0)), share * (dy - moved(state.bodies, owner, 1)))) {
            crossed.add(fixture.body);
        }
    }

    /** Sets the probe to where the sensor was a share of the frame ago, shifted. */
    private static ShapeProbe place(
            WorldState state, BodyRecord owner, Shape sensor, double ago, double shiftX, double shiftY) {
        Bodies bodies = state.bodies;
        double angle = bodies.coordinate(owner, 2) - ago * moved(bodies, owner, 2);
        double cos = Trig.cos(angle);
        double sin = Trig.sin(angle);
        double x = bodies.coordinate(owner, 0)
                - ago * moved(bodies, owner, 0)
                - (cos * owner.centerX - sin * owner.centerY);
        double y = bodies.coordinate(owner, 1)
                - ago * moved(bodies, owner, 1)
                - (sin * owner.centerX + cos * owner.centerY);
        return state.queries.probe.set(sensor, x + shiftX, y + shiftY, angle);
    }

    private static double moved(Bodies bodies, BodyRecord body, int axis) {
        return body.page != null ? 0 : bodies.position(body.slot, axis) - bodies.previous(body.slot, axis);
    }
}
