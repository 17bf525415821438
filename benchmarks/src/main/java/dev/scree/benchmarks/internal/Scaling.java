package dev.scree.benchmarks.internal;

import dev.scree.BodyDef;
import dev.scree.desktop.internal.Plot;
import dev.scree.internal.simulation.VectorPath;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What threads, vectors and size do to the time of a frame. */
@Command(
        name = "scale",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description =
                "Times one thread against two, the portable path against the vector one, and piles of growing size.")
final class Scaling implements Callable<Integer> {
    @Option(names = "--grains", description = "Grains for the comparison of threads and paths.")
    int grains = 10_000;

    @Option(names = "--sizes", split = ",", description = "Grains in each pile of the comparison of sizes.")
    List<Integer> sizes = List.of(300, 1000, 3000, 10_000, 30_000, 100_000);

    @Option(names = "--frames", description = "Frames in each run.")
    int frames = 600;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Gets the plot.")
    Path folder = Path.of("results");

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException, IOException {
        PrintWriter out = spec.commandLine().getOut();
        for (boolean vector : new boolean[] {false, true}) {
            VectorPath.choose(vector);
            Timing.of(Workload.DRUM.bodies(grains, 2), 2, frames / 2);
        }
        out.printf("Java %d, vector path %s%n%n", Runtime.version().feature(), VectorPath.isOn() ? "on" : "missing");
        out.printf(
                "| Scene | ms a frame | One thread | Gain | Serial share | Portable path | Gain | Late frames: p99 / median |%n");
        out.printf("|---|---|---|---|---|---|---|---|%n");
        for (Workload workload : List.of(Workload.PILE, Workload.DRUM)) {
            compare(workload, out);
        }
        out.printf("%n| Grains in the pile | ms a frame | ns a grain | With one thread |%n|---|---|---|---|%n");
        double[][] nanos = new double[2][sizes.size()];
        for (int i = 0; i < sizes.size(); i++) {
            List<BodyDef> scene = Workload.PILE.bodies(sizes.get(i), 1);
            // Short runs are repeated, and the best taken.
            for (int run = 0; run < (sizes.get(i) < grains ? 10 : 2); run++) {
                double each = 1e6 * Timing.of(scene, 1 + run % 2, frames).mean() / sizes.get(i);
                nanos[run % 2][i] = run < 2 ? each : Math.min(each, nanos[run % 2][i]);
            }
            out.printf(
                            Locale.ROOT,
                            "| %,d | %.2f | %.0f | %.0f |%n",
                            sizes.get(i),
                            nanos[1][i] * sizes.get(i) / 1e6,
                            nanos[1][i],
                            nanos[0][i])
                    .flush();
        }
        double[] x = sizes.stream().mapToDouble(size -> size).toArray();
        new Plot("Cost against size", "Grains in the pile", "ns a grain and frame")
                .logX()
                .add("One thread", Plot.Style.LINE_AND_DOTS, x, nanos[0])
                .add("Two threads", Plot.Style.LINE_AND_DOTS, x, nanos[1])
                .write(folder.resolve("cost.png"));
        return 0;
    }

    /** The three worlds take turns, a second each, so that a slow spell of the machine falls on all alike. */
    private void compare(Workload workload, PrintWriter out) throws InterruptedException {
        List<BodyDef> scene = workload.bodies(grains, 1);
        List<ScreeAdapter> worlds =
                List.of(new ScreeAdapter(scene, 2), new ScreeAdapter(scene, 1), new ScreeAdapter(scene, 2));
        double[] millis = new double[worlds.size()];
        int turns = (frames + 59) / 60;
        for (int turn = 0; turn < turns * worlds.size(); turn++) {
            int which = turn % worlds.size();
            VectorPath.choose(which < 2);
            millis[which] += Timing.of(worlds.get(which)::step, 60).mean() / turns;
        }
        VectorPath.choose(true);
        Timing late = Timing.of(worlds.get(0)::step, frames);
        worlds.forEach(ScreeAdapter::close);
        // Amdahl's law, with all that two threads lose counted as serial.
        double serial = 2 * millis[0] / millis[1] - 1;
        out.printf(
                        Locale.ROOT,
                        "| %s | %.2f | %.2f | %.2f | %.0f %% | %.2f | %.2f | %.2f |%n",
                        workload.name().toLowerCase(Locale.ROOT),
                        millis[0],
                        millis[1],
                        millis[1] / millis[0],
                        100 * serial,
                        millis[2],
                        millis[2] / millis[0],
                        late.percentile(99, 0) / late.percentile(50, 0))
                .flush();
    }
}
