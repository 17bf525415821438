package dev.scree.internal.pipeline;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.BodyRecord;
import dev.scree.internal.store.ContactPoints;
import dev.scree.internal.store.Pairs;

/** Follows one block's points on bodies that report their contacts. An impact may begin and end within a frame. */
public final class ContactRecorder {
    /** Takes a point: the normal runs from A to B, and {@code speed} is 0 unless the bodies met there in this frame. */
    public interface Listener {
        void touch(
                BodyRecord a,
                BodyRecord b,
                double x,
                double y,
                double normalX,
                double normalY,
                double speed,
                boolean pressed);
    }

    /** Bodies that have touched go on touching until they are this share of their size apart. */
    private static final float PARTED = 0.01f;

    private static final int VALUES = 5;

    private final Bodies bodies;

    /** Twice each reporting point, plus one if it is a border point. */
    private final IntArray watched = new IntArray();

    /** For each meeting in this frame, the two bodies; and the point from A's last pose, the normal and the speed. */
    private final IntArray metBodies = new IntArray();

    private final FloatArray metValues = new FloatArray();

    ContactRecorder(Bodies bodies) {
        this.bodies = bodies;
    }

    void choose(Pairs pairs, boolean anyReports) {
        watched.clear();
        for (int list = 0; list < 2 && anyReports; list++) {
            ContactPoints points = list == 0 ? pairs.inner : pairs.border;
            for (int point = 0; points.hasExtras && point < points.count; point++) {
                if (points.reports[point] != 0) {
                    watched.add(2 * point + list);
                }
            }
        }
    }

    /** Called after the forces. A meeting is noted in the substep before the overlap, while the speed is still whole. */
    void observe(Pairs pairs, double step) {
        for (int i = 0; i < watched.size; i++) {
            ContactPoints points = watched.items[i] % 2 == 0 ? pairs.inner : pairs.border;
            int point = watched.items[i] / 2;
            float approach = points.approach(point, bodies.motion);
            float overlap = points.overlap[point];
            if (overlap - approach <= 0 && overlap + approach > 0) {
                int a = points.bodyA[point];
                metBodies.add(a, points.bodyB[point]);
                metValues.add(
                        (float) (bodies.derivatives[0][a] - bodies.previous[a]) + points.armX(point),
                        (float) (bodies.derivatives[0][a + 1] - bodies.previous[a + 1]) + points.armY(point));
                metValues.add(
                        points.normalX[point], points.normalY[point], overlap > 0 ? 0 : (float) (approach / step));
            }
        }
    }

    /** Reports the frame's meetings, then the points that touch at its end. */
    void report(Pairs pairs, Listener listener) {
        float[] met = metValues.items;
        for (int i = 0; i < metBodies.size / 2; i++) {
            int a = metBodies.items[2 * i];
            int at = VALUES * i;
            listener.touch(
                    bodies.records[a / 3],
                    bodies.records[metBodies.items[2 * i + 1] / 3],
                    bodies.previous[a] + met[at],
                    bodies.previous[a + 1] + met[at + 1],
                    met[at + 2],
                    met[at + 3],
                    met[at + 4],
                    true);
        }
        metBodies.clear();
        metValues.clear();
        for (int i = 0; i < watched.size; i++) {
            ContactPoints points = watched.items[i] % 2 == 0 ? pairs.inner : pairs.border;
            int point = watched.items[i] / 2;
            int a = points.bodyA[point];
            if (points.overlap[point] * points.perSize[point] > -PARTED) {
                listener.touch(
                        bodies.records[a / 3],
                        bodies.records[points.bodyB[point] / 3],
                        bodies.derivatives[0][a] + points.armX(point),
                        bodies.derivatives[0][a + 1] + points.armY(point),
                        points.normalX[point],
                        points.normalY[point],
                        0,
                        points.overlap[point] > 0);
            }
        }
    }
}
