package dev.scree.internal.step;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.partition.ActiveBlocks;

/** Steers kinematic bodies along their courses, substep by substep. */
public final class KinematicMotions {
    /** A kinematic body's way through time. */
    public interface Trajectory {
        /** How far a coordinate (0 for x, 1 for y, 2 for the angle) is from its start, so long after the start. */
        double offset(int axis, double seconds);

        /** How much the speed of a point at {@code reach} from the origin can change within a frame. */
        double speedChange(double reach);
    }

    private static final class Driven {
        final BodyRecord body;
        final Trajectory trajectory;
        final double start;

        Driven(BodyRecord body, Trajectory trajectory, double start) {
            this.body = body;
            this.trajectory = trajectory;
            this.start = start;
        }
    }

    private final Bodies bodies;
    private final Array<Driven> driven = new Array<>();

    public KinematicMotions(Bodies bodies) {
        this.bodies = bodies;
    }

    /** {@code start} is the simulated time at which the course begins. */
    public void add(BodyRecord body, Trajectory trajectory, double start) {
        driven.add(new Driven(body, trajectory, start));
        body.speedChange = trajectory.speedChange(bodies.reach(body.slot));
    }

    public void remove(BodyRecord body) {
        body.speedChange = 0;
        for (int i = driven.size - 1; i >= 0; i--) {
            if (driven.get(i).body == body) {
                driven.removeIndex(i);
            }
        }
    }

    /** A body at a turning point stands still, but will not stay so. */
    public void disturb(ActiveBlocks active) {
        for (int i = 0; i < driven.size; i++) {
            active.disturb(driven.get(i).body.slot);
        }
    }

    /** Gives each active body the velocity that takes it along its course in the coming substep. */
    public void steer(ActiveBlocks active, double time, double step) {
        for (int i = 0; i < driven.size; i++) {
            Driven each = driven.get(i);
            for (int axis = 0; axis < 3 && active.holds(each.body.slot); axis++) {
                double from = each.trajectory.offset(axis, time - each.start);
                bodies.setVelocity(
                        each.body.slot, axis, (each.trajectory.offset(axis, time + step - each.start) - from) / step);
            }
        }
    }

    public boolean isEmpty() {
        return driven.isEmpty();
    }

    /** Whether any of the bodies in some slots is steered. */
    boolean steersAny(int from, int to) {
        for (int i = 0; i < driven.size; i++) {
            if (driven.get(i).body.slot >= from && driven.get(i).body.slot < to) {
                return true;
            }
        }
        return false;
    }
}
