package dev.scree.internal.contact;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;

/** Follows one block's points on bodies that report their contacts. An impact may begin and end within a frame. */
public final class ContactRecorder {
    /** Takes a point: the normal runs from A to B, and {@code speed} is 0 unless the bodies met there in this frame.
     * {@code lasts} says that they touch at its end. */
    public interface Listener {
        void touch(
                BodyRecord a,
                BodyRecord b,
                double x,
                double y,
                double normalX,
                double normalY,
                double speed,
                boolean lasts);
    }

    private static final int VALUES = 5;

    private final Bodies bodies;

    /** Twice each reporting point, plus one if it is a border point. */
    private final IntArray watched = new IntArray();

    /** For each meeting in this frame, the two bodies; and the point from A's last pose, the normal and the speed. */
    private final IntArray metBodies = new IntArray();

    private final FloatArray metValues = new FloatArray();

    public ContactRecorder(Bodies bodies) {
        this.bodies = bodies;
    }

    public void choose(Pairs pairs, boolean anyReports) {
        watched.clear();
        for (int list = 0; list < 2 && anyReports; list++) {
            ContactPoints points = list == 0 ? pairs.inner : pairs.border;
            for (int point = 0; point < points.count(); point++) {
                if (points.reports(point)) {
                    watched.add(2 * point + list);
                }
            }
        }
    }

    /** Called after the forces. */
    public void observe(Pairs pairs, double step) {
        for (int i = 0; i < watched.size; i++) {
            ContactPoints points = watched.items[i] % 2 == 0 ? pairs.inner : pairs.border;
            int point = watched.items[i] / 2;
            int a = points.slotA(point);
            observe(points, point, points.approach(point, bodies), (float) step, bodies.x(a), bodies.y(a));
        }
    }

    /** Follows a point that has closed by {@code approach} in so much time, with A's centre of mass at (x, y). */
    public void observe(ContactPoints points, int point, float approach, float time, double x, double y) {
        float speed = points.followMeeting(point, approach, time);
        if (speed >= 0) {
            int a = points.slotA(point);
            metBodies.add(a, points.slotB(point));
            metValues.add(
                    (float) (x - bodies.previous(a, 0)) + points.armX(point),
                    (float) (y - bodies.previous(a, 1)) + points.armY(point));
            metValues.add(points.normalX(point), points.normalY(point), speed);
        }
    }

    /** Reports the frame's meetings, and forgets them. */
    public void reportMeetings(Listener listener) {
        float[] met = metValues.items;
        for (int i = 0; i < metBodies.size / 2; i++) {
            int a = metBodies.items[2 * i];
            int at = VALUES * i;
            listener.touch(
                    bodies.record(a),
                    bodies.record(metBodies.items[2 * i + 1]),
                    bodies.previous(a, 0) + met[at],
                    bodies.previous(a, 1) + met[at + 1],
                    met[at + 2],
                    met[at + 3],
                    met[at + 4],
                    false);
        }
        metBodies.clear();
        metValues.clear();
    }

    /** Reports the points that touch at the end of the frame. */
    public void reportTouching(Pairs pairs, Listener listener) {
        for (int i = 0; i < watched.size; i++) {
            ContactPoints points = watched.items[i] % 2 == 0 ? pairs.inner : pairs.border;
            int point = watched.items[i] / 2;
            int a = points.slotA(point);
            if (points.overlap(point) > 0) {
                listener.touch(
                        bodies.record(a),
                        bodies.record(points.slotB(point)),
                        bodies.x(a) + points.armX(point),
                        bodies.y(a) + points.armY(point),
                        points.normalX(point),
                        points.normalY(point),
                        0,
                        true);
            }
        }
    }
}
