package dev.scree.internal.step;

import java.util.Arrays;

/** The wall-clock time of each stage in the last frame. The step never reads it. */
public final class StageClock {
    public static final int PREDICT = 0, BROAD_PHASE = 1, NARROW_PHASE = 2, FORCES = 3, CORRECT = 4;

    private final long[] nanos = new long[CORRECT + 1];
    private long lapStart;

    public long nanos(int stage) {
        return nanos[stage];
    }

    void reset() {
        Arrays.fill(nanos, 0);
        resume();
    }

    /** Leaves out the time since the last lap. */
    void resume() {
        lapStart = System.nanoTime();
    }

    /** Counts the time since the last lap towards a stage. */
    void lap(int stage) {
        long now = System.nanoTime();
        nanos[stage] += now - lapStart;
        lapStart = now;
    }
}
