package dev.scree.benchmarks.internal;

import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.BroadPhase;
import dev.scree.Material;
import dev.scree.PhysicsWorld;
import dev.scree.Stage;
import dev.scree.WorldDef;
import dev.scree.desktop.internal.Plot;
import dev.scree.geometry.Shape;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The broad phases side by side, in the papers' three comparisons. It fails if they do not all end in the same state. */
@Command(
        name = "search",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Times each broad phase on a drum, on equal discs, and on discs of two sizes.")
final class Searches implements Callable<Integer> {
    private static final double AREA_FRACTION = 0.3;

    @Option(names = "--drum", split = ",", description = "Grains in the drum.")
    List<Integer> drum = List.of(1000, 2000, 4000, 8000, 12_000);

    @Option(names = "--equal", split = ",", description = "Equal discs in a gas.")
    List<Integer> equal = List.of(1000, 4000, 16_000, 64_000);

    @Option(
            names = "--ratios",
            split = ",",
            description = "Half the area of 400 discs is broken into ones so many times smaller.")
    List<Integer> ratios = List.of(1, 2, 4, 7, 10);

    @Option(names = "--frames", description = "Frames in each run.")
    int frames = 120;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Gets the plots.")
    Path folder = Path.of("results");

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    /** The broad phase's time is in nanoseconds a grain and frame. */
    private record Outcome(double nanos, List<Double> places) {}

    @Override
    public Integer call() throws IOException {
        spec.commandLine()
                .getOut()
                .printf(
                        "| Scene | Sweep, ns a grain and frame | Quadtree | Cells | Verlet lists |%n|---|---|---|---|---|%n");
        for (BroadPhase warming : BroadPhase.values()) {
            simulate(Workload.DRUM.bodies(2 * drum.get(0), 1), Workload.GRAVITY, warming);
        }
        compare(
                "drum",
                "Drum, %,d grains",
                new Plot("Turning drum", "Grains", "ns a grain and frame").logX(),
                drum,
                grains -> Workload.DRUM.bodies(grains, 1));
        compare(
                "equal",
                "%,d equal discs",
                new Plot("Equal discs", "Grains", "ns a grain and frame").logX(),
                equal,
                grains -> gas(grains, 1));
        compare(
                "ratios",
                "Sizes 1:%d",
                new Plot("Two sizes", "Ratio of the sizes", "ns a grain and frame"),
                ratios,
                ratio -> gas(400, ratio));
        return 0;
    }

    private void compare(String name, String label, Plot plot, List<Integer> cases, IntFunction<List<BodyDef>> scenes)
            throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        double gravity = name.equals("drum") ? Workload.GRAVITY : 0;
        Map<BroadPhase, double[]> curves = new EnumMap<>(BroadPhase.class);
        for (int i = 0; i < cases.size(); i++) {
            List<BodyDef> scene = scenes.apply(cases.get(i));
            Outcome sweep = simulate(scene, gravity, BroadPhase.SWEEP);
            out.printf(Locale.ROOT, "| %s | %.0f |", String.format(Locale.ROOT, label, cases.get(i)), sweep.nanos());
            for (BroadPhase method : BroadPhase.values()) {
                Outcome other = method == BroadPhase.SWEEP ? sweep : simulate(scene, gravity, method);
                if (!other.places().equals(sweep.places())) {
                    throw new IllegalStateException(method + " ends in another state than the sweep");
                }
                curves.computeIfAbsent(method, unused -> new double[cases.size()])[i] = other.nanos();
                if (method != BroadPhase.SWEEP) {
                    out.printf(Locale.ROOT, " %.1f |", other.nanos() / sweep.nanos());
                }
            }
            out.printf("%n").flush();
        }
        double[] x = cases.stream().mapToDouble(value -> value).toArray();
        curves.forEach((method, y) -> plot.add(method.name().toLowerCase(Locale.ROOT), Plot.Style.LINE_AND_DOTS, x, y));
        plot.logY().write(folder.resolve("search-" + name + ".png"));
    }

    /** Elastic discs in a square box. Each cell holds one of diameter 1 or, by chance, its area in smaller ones. */
    private static List<BodyDef> gas(int cells, int ratio) {
        Random random = new Random(1);
        Material elastic = Material.of(1, 0, 1);
        double pitch = Math.sqrt(Math.PI / 4 / AREA_FRACTION);
        int side = (int) Math.ceil(Math.sqrt(cells));
        List<BodyDef> bodies = new ArrayList<>();
        for (int wall = 0; wall < 4; wall++) {
            Shape box = Shape.box(side * pitch + 4, 2)
                    .moved(0, side * pitch / 2 + 1)
                    .turned(wall * Math.PI / 2);
            bodies.add(BodyDef.fixed()
                    .shape(box)
                    .at(side * pitch / 2, side * pitch / 2)
                    .material(elastic));
        }
        for (int cell = 0; cell < cells; cell++) {
            int split = random.nextBoolean() ? ratio : 1;
            int row = cell / side;
            for (int piece = 0; piece < split * split; piece++) {
                int line = piece / split;
                bodies.add(BodyDef.dynamic()
                        .shape(Shape.disc(0.5 / split))
                        .material(elastic)
                        .at(pitch * (cell % side + (piece % split + 0.5) / split), pitch * (row + (line + 0.5) / split))
                        .velocity(2 * random.nextGaussian() / ratio, 2 * random.nextGaussian() / ratio));
            }
        }
        return bodies;
    }

    private Outcome simulate(List<BodyDef> scene, double gravity, BroadPhase method) {
        PhysicsWorld world = new PhysicsWorld(
                new WorldDef().gravity(0, -gravity).threads(2).sleep(false).broadPhase(method));
        scene.forEach(world::add);
        world.step();
        double millis = 0;
        for (int frame = 0; frame < frames; frame++) {
            world.step();
            millis += world.statistics().millis(Stage.BROAD_PHASE);
        }
        world.dispose();
        return new Outcome(
                1e6 * millis / frames / scene.size(),
                world.bodies().stream().map(Body::y).toList());
    }
}
