package dev.scree.benchmarks.internal;

import dev.scree.BodyDef;
import dev.scree.ContactModel;
import dev.scree.PhysicsWorld;
import dev.scree.SinkDef;
import dev.scree.Stage;
import dev.scree.WorldDef;
import dev.scree.geometry.Shape;
import dev.scree.internal.simulation.VectorPath;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Rough, concave grains run through a hopper, under each contact model that can take them. */
@Command(
        name = "hopper",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Times the shells' two ways to a distance, and convex pieces, on concave grains.")
final class Hopper implements Callable<Integer> {
    private static final double PITCH = 0.6;

    @Option(names = "--grains", description = "Grains in the hopper.")
    int grains = 1000;

    @Option(names = "--edges", split = ",", description = "Edges of each grain.")
    List<Integer> edges = List.of(20, 40);

    @Option(names = "--seconds", description = "Simulated time.")
    double seconds = 3;

    @Option(names = "--portable", description = "Leaves the vector path off.")
    boolean portable;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        VectorPath.choose(!portable);
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                "| Edges | Model | ms a frame | Narrow phase | Substeps | Batches that fell back | Grains through |%n|---|---|---|---|---|---|---|%n");
        List<ContactModel> models = List.of(ContactModel.SHELL, ContactModel.SHELL_NEWTON, ContactModel.SPRING);
        models.forEach(warming -> simulate(grains / 4, edges.get(0), warming));
        for (int count : edges) {
            models.forEach(
                    model -> out.printf("%s%n", simulate(grains, count, model)).flush());
        }
        return 0;
    }

    private String simulate(int count, int corners, ContactModel model) {
        PhysicsWorld world =
                new PhysicsWorld(new WorldDef().contactModel(model).sleep(false).threads(2));
        build(world, count, corners);
        long frames = Math.max(1, Math.round(seconds / PhysicsWorld.FRAME));
        double millis = 0;
        double narrow = 0;
        double substeps = 0;
        for (long frame = 0; frame < frames; frame++) {
            world.step();
            millis += world.statistics().millis() / frames;
            narrow += world.statistics().millis(Stage.NARROW_PHASE) / frames;
            substeps += (double) world.statistics().substeps() / frames;
        }
        world.dispose();
        String fallbacks = model == ContactModel.SHELL_NEWTON
                ? String.format(Locale.ROOT, "%.1f %%", 100 * world.statistics().fallbackShare())
                : "";
        return String.format(
                Locale.ROOT,
                "| %d | `%s` | %.1f | %.1f | %.0f | %s | %d |",
                corners,
                model.name().toLowerCase(Locale.ROOT),
                millis,
                narrow,
                substeps,
                fallbacks,
                world.sinks().get(0).drained());
    }

    /** A funnel at 45 degrees, filled on a square grid. */
    private static void build(PhysicsWorld world, int count, int corners) {
        double mouth = 5 * PITCH;
        double half = mouth + 10 * PITCH;
        double top = 20 + count * PITCH / 15;
        for (int side = -1; side <= 1; side += 2) {
            world.add(BodyDef.fixed()
                    .shape(Shape.polygon(
                            side * mouth,
                            0,
                            side * (half + 1),
                            0,
                            side * (half + 1),
                            top,
                            side * half,
                            top,
                            side * half,
                            half - mouth)));
        }
        world.add(SinkDef.of(Shape.box(4 * half, 2).moved(0, -2)));
        Random random = new Random(1);
        for (int row = 1; world.bodies().size() < count + 2; row++) {
            int columns = Math.min(15, 4 + row);
            for (int column = -columns; column < columns && world.bodies().size() < count + 2; column++) {
                world.add(BodyDef.dynamic().shape(rough(random, corners)).at((column + 0.5) * PITCH, row * PITCH));
            }
        }
    }

    private static Shape rough(Random random, int corners) {
        double[] outline = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double radius = random.nextDouble(0.21, 0.27);
            outline[2 * i] = radius * StrictMath.cos(2 * Math.PI * i / corners);
            outline[2 * i + 1] = radius * StrictMath.sin(2 * Math.PI * i / corners);
        }
        return Shape.polygon(outline);
    }
}
