package dev.scree.benchmarks.internal;

import dev.scree.BodyDef;
import dev.scree.internal.simulation.VectorPath;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs Scree and gdx-box2d on the same scenes, one after the other, and prints a Markdown table. */
@Command(
        name = "benchmarks",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Prints Scree's speed and quality beside gdx-box2d's. Run nothing else meanwhile.")
final class Comparison implements Callable<Integer> {
    @Option(names = "--scenes", split = ",", description = "Of pile, discs, mixed, drum, tumbler and pyramid.")
    List<Workload> scenes = List.of(Workload.values());

    @Option(
            names = "--grains",
            description =
                    "Bodies in each scene. 0 gives 10,000 grains, 2,025 boxes in the tumbler and 5,050 in the pyramid.")
    int grains;

    @Option(names = "--seconds", description = "Simulated time.")
    double seconds = 10;

    @Option(names = "--threads", description = "Scree's threads.")
    int threads = 2;

    @Option(names = "--seed", description = "Varies the grains.")
    long seed = 1;

    @Option(
            names = "--cold",
            description = "Lets the first scene pay for the JIT compiler. Otherwise Scree warms up on another seed.")
    boolean cold;

    @Option(names = "--dyn4j", description = "Also runs dyn4j, for which 2,000 grains are plenty.")
    boolean dyn4j;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        if (grains < 0 || threads < 1 || frames() < 1) {
            throw new ParameterException(
                    spec.commandLine(), "--threads and --seconds must be above 0, and --grains not below");
        }
        print(
                "%d frames, seed %d, Java %s%n%n",
                frames(), seed, Runtime.version().feature());
        print("| Scene | Engine | ms a frame | Speed | Overlap p99, %% | Speed rms, m/s | Escaped | ms by stage |%n");
        print("|---|---|---|---|---|---|---|---|%n");
        if (!cold) {
            VectorPath.choose(true);
        }
        for (Workload workload : scenes) {
            int count = grains > 0 ? grains : workload.usualCount();
            List<BodyDef> scene = workload.bodies(count, seed);
            if (!cold) {
                Timing.of(workload.bodies(count, seed + 1), threads, frames() / 2);
            }
            double baseline = measure(workload, "gdx-box2d", scene, new Box2dAdapter(scene, false), 0);
            if (dyn4j) {
                measure(workload, "dyn4j", scene, new Dyn4jAdapter(scene), baseline);
            }
            measure(workload, "Scree, " + threads + " threads", scene, new ScreeAdapter(scene, threads), baseline);
        }
        return 0;
    }

    /** Prints a row and returns the mean time. */
    private double measure(
            Workload workload, String engine, List<BodyDef> scene, EngineAdapter adapter, double baseline) {
        try (adapter) {
            double millis = Timing.of(adapter::step, frames()).mean();
            Quality quality = Quality.of(scene, adapter::state);
            print(
                    "| %s | %s | %.2f | %.1fx | %.2f | %.4f | %d | %s |%n",
                    workload.name().toLowerCase(Locale.ROOT),
                    engine,
                    millis,
                    baseline > 0 ? baseline / millis : 1,
                    quality.overlapP99(),
                    quality.speedRms(),
                    quality.escaped(),
                    adapter.detail());
            return millis;
        }
    }

    private int frames() {
        return (int) Math.round(60 * seconds);
    }

    private void print(String format, Object... values) {
        spec.commandLine().getOut().printf(Locale.ROOT, format, values).flush();
    }
}
