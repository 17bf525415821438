package dev.scree.internal.solve;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;

/** The few springs of a list that are being crushed in the present run. Each keeps its force past a limit, and so loses the work. */
public final class Yielding {
    public final IntArray points = new IntArray(0);

    /** For each of them: the squeeze at which it yields, and how far it has. */
    public final FloatArray limits = new FloatArray(0);

    public final FloatArray yielded = new FloatArray(0);

    public void add(int point, float limit) {
        points.add(point);
        limits.add(limit);
        yielded.add(0);
    }

    public void clear() {
        points.clear();
        limits.clear();
        yielded.clear();
    }

    /** Takes out of each overlap what the coming approach would squeeze beyond the limit. */
    void apply(Springs springs, float[] approach) {
        for (int n = 0; n < points.size; n++) {
            int i = points.items[n];
            float beyond =
                    ForceLaw.positive(springs.overlap[i] + approach[i] - springs.restOverlap[i] - limits.items[n]);
            springs.overlap[i] -= beyond;
            yielded.items[n] += beyond;
        }
    }
}
