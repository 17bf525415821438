package dev.scree.benchmarks.internal;

import dev.scree.BodyDef;
import dev.scree.WarmUp;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How much slower a game's first second is than the same second in a warm JVM. Each run needs a JVM of its own. */
@Command(
        name = "startup",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Times the first second of a pile in a new JVM, and again once that is warm.")
final class Startup implements Runnable {
    private static final int FRAMES = 60;

    @Option(names = "--grains", description = "Grains in the pile.")
    int grains = 10_000;

    @Option(names = "--warm-up", description = "Seconds of WarmUp.run before the first frame.")
    double warmUp = 4;

    @Option(names = "--frames", description = "Frames that are run between the two measurements.")
    int frames = 1200;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    @Override
    public void run() {
        List<BodyDef> scene = Workload.PILE.bodies(grains, 1);
        WarmUp.run(warmUp);
        Timing first = Timing.of(scene, 2, FRAMES);
        Timing.of(scene, 2, frames);
        Timing warm = Timing.of(scene, 2, FRAMES);
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "The first second takes %.2f ms a frame, which is %.1f times a warm one. Its worst frame takes %.0f ms.%n",
                        first.mean(),
                        first.mean() / warm.mean(),
                        first.percentile(100, 0))
                .flush();
    }
}
