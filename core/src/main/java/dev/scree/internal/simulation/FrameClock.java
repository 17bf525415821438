package dev.scree.internal.simulation;

import dev.scree.internal.Tuning;
import java.util.function.LongSupplier;

/** Turns the uneven time between pictures into whole frames, and lets time slip when the machine cannot keep up. */
public final class FrameClock {
    private static final int MOST_FRAMES = 8;

    /** Catching up ends once it has used a frame of wall-clock time: more would only lengthen the next delta. */
    private static final double BUDGET_NANOS = Tuning.FRAME * 1e9;

    /** Forgives the rounding in a delta that means whole frames. */
    private static final double ROUNDING = 1e-5;

    private final LongSupplier nanoTime;

    /** Time not yet simulated, in frames. */
    private double owed;

    public FrameClock(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** Returns the number of frames that were run. */
    public int advance(double seconds, Runnable frame) {
        long start = nanoTime.getAsLong();
        owed += seconds / Tuning.FRAME;
        int frames = 0;
        for (; owed >= 1 - ROUNDING; frames++) {
            if (frames == MOST_FRAMES || (frames > 0 && nanoTime.getAsLong() - start > BUDGET_NANOS)) {
                owed %= 1;
                break;
            }
            owed--;
            frame.run();
        }
        return frames;
    }

    public void reset() {
        owed = 0;
    }

    /** How far into the next frame the present is, from 0 to 1. */
    public double phase() {
        return Math.max(0, owed);
    }
}
