package dev.scree.benchmarks.internal;

import dev.scree.BodyDef;
import java.util.Arrays;
import java.util.List;

/** The wall-clock times of a run's frames, in milliseconds. */
final class Timing {
    private final double[] millis;

    Timing(double[] millis) {
        this.millis = millis;
    }

    static Timing of(Runnable frame, int frames) {
        double[] millis = new double[frames];
        for (int i = 0; i < frames; i++) {
            long start = System.nanoTime();
            frame.run();
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        return new Timing(millis);
    }

    /** Of a new world that runs a scene with sleep off. */
    static Timing of(List<BodyDef> scene, int threads, int frames) {
        try (ScreeAdapter scree = new ScreeAdapter(scene, threads)) {
            return of(scree::step, frames);
        }
    }

    double mean() {
        return Arrays.stream(millis).average().orElse(0);
    }

    /** Among the frames from {@code first} on. */
    double percentile(int percent, int first) {
        double[] sorted = Arrays.stream(millis, first, millis.length).sorted().toArray();
        return sorted[(sorted.length - 1) * percent / 100];
    }
}
