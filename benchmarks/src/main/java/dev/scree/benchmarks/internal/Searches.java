package dev.scree.benchmarks.internal;

import dev.scree.Body;
import dev.scree.BroadPhase;
import dev.scree.PhysicsWorld;
import dev.scree.Stage;
import dev.scree.WorldDef;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The broad phases side by side. It fails if they do not all end in the same state. */
@Command(
        name = "search",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Times each broad phase on the drum and on piles.")
final class Searches implements Runnable {
    @Option(names = "--grains", split = ",", description = "Sizes of the scenes.")
    List<Integer> sizes = List.of(1000, 12_000);

    @Option(names = "--frames", description = "Frames in each run.")
    int frames = 180;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    private record Outcome(double millis, List<Double> places) {}

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        out.printf("| Scene | Grains | Sweep, ms a frame | Quadtree | Cells | Verlet |%n|---|---|---|---|---|---|%n");
        for (BroadPhase warming : BroadPhase.values()) {
            simulate(Workload.DRUM, 2000, warming);
        }
        for (Workload workload : List.of(Workload.DRUM, Workload.PILE, Workload.MIXED)) {
            for (int grains : sizes) {
                Outcome sweep = simulate(workload, grains, BroadPhase.SWEEP);
                out.printf(
                        Locale.ROOT,
                        "| %s | %d | %.2f |",
                        workload.name().toLowerCase(Locale.ROOT),
                        grains,
                        sweep.millis());
                for (BroadPhase method : List.of(BroadPhase.QUADTREE, BroadPhase.CELLS, BroadPhase.VERLET)) {
                    Outcome other = simulate(workload, grains, method);
                    if (!other.places().equals(sweep.places())) {
                        throw new IllegalStateException(method + " ends in another state than the sweep");
                    }
                    out.printf(Locale.ROOT, " %.1fx |", other.millis() / sweep.millis());
                }
                out.printf("%n").flush();
            }
        }
    }

    private Outcome simulate(Workload workload, int grains, BroadPhase method) {
        PhysicsWorld world = new PhysicsWorld(new WorldDef()
                .gravity(0, -Workload.GRAVITY)
                .threads(2)
                .sleep(false)
                .broadPhase(method));
        workload.bodies(grains, 1).forEach(world::add);
        double millis = 0;
        for (int frame = 0; frame < frames; frame++) {
            world.step();
            millis += world.statistics().millis(Stage.BROAD_PHASE);
        }
        world.dispose();
        return new Outcome(millis / frames, world.bodies().stream().map(Body::y).toList());
    }
}
