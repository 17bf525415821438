package dev.scree.internal.step;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.contact.Activity;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.BodyRecord;

/** Steers kinematic bodies along their courses, substep by substep. */
public final class Drives {
    /** A kinematic body's way through time. */
    public interface Course {
        /** How far a coordinate (0 for x, 1 for y, 2 for the angle) is from its start, so long after the start. */
        double offset(int axis, double seconds);

        /** How much the speed of a point at {@code reach} from the origin can change within a frame. */
        double sway(double reach);
    }

    private static final class Drive {
        final BodyRecord body;
        final Course course;
        final double start;

        Drive(BodyRecord body, Course course, double start) {
            this.body = body;
            this.course = course;
            this.start = start;
        }
    }

    private final Bodies bodies;
    private final Array<Drive> drives = new Array<>();

    Drives(Bodies bodies) {
        this.bodies = bodies;
    }

    /** {@code start} is the simulated time at which the course begins. */
    public void add(BodyRecord body, Course course, double start) {
        drives.add(new Drive(body, course, start));
        body.sway = course.sway(bodies.extent[3 * body.slot + Bodies.REACH]);
    }

    public void remove(BodyRecord body) {
        body.sway = 0;
        for (int i = drives.size - 1; i >= 0; i--) {
            if (drives.get(i).body == body) {
                drives.removeIndex(i);
            }
        }
    }

    /** A body at a turning point stands still, but will not stay so. */
    void disturb(Activity activity) {
        for (int i = 0; i < drives.size; i++) {
            activity.disturb(drives.get(i).body.slot);
        }
    }

    /** Gives each body the velocity that takes it along its course in the coming substep. */
    void steer(double time, double step) {
        for (int i = 0; i < drives.size; i++) {
            Drive drive = drives.get(i);
            for (int axis = 0; axis < 3; axis++) {
                double from = drive.course.offset(axis, time - drive.start);
                bodies.terms[1][3 * drive.body.slot + axis] =
                        (drive.course.offset(axis, time + step - drive.start) - from) / step;
            }
        }
    }

    boolean isEmpty() {
        return drives.isEmpty();
    }
}
