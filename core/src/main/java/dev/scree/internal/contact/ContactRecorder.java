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

    /** Each reporting point, as its pair times the number of places plus its place. That holds while the points are reordered. */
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
                    watched.add(points.owner[point]);
                }
            }
        }
    }

    /** Called after the forces. */
    public void observe(Pairs pairs, double step) {
        for (int i = 0; i < watched.size; i++) {
            ContactPoints points = pairs.pointsOf(watched.items[i] / pairs.places);
            int point = pairs.point(watched.items[i] / pairs.places, watched.items[i] % pairs.places);
            int a = points.slotA(point);
            float speed = points.followMeeting(point, points.approach(point, bodies), (float) step);
            if (speed >= 0) {
                meet(
                        a,
                        points.slotB(point),
                        bodies.positionInRun(a, 0) + points.armX(point),
                        bodies.positionInRun(a, 1) + points.armY(point),
                        points.normalX(point),
                        points.normalY(point),
                        speed);
            }
        }
    }

    /** Notes that two bodies have met at a point, with the normal from A to B. */
    public void meet(int a, int b, double x, double y, float normalX, float normalY, float speed) {
        metBodies.add(a, b);
        metValues.add((float) (x - bodies.previous(a, 0)), (float) (y - bodies.previous(a, 1)));
        metValues.add(normalX, normalY, speed);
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
            ContactPoints points = pairs.pointsOf(watched.items[i] / pairs.places);
            int point = pairs.point(watched.items[i] / pairs.places, watched.items[i] % pairs.places);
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
