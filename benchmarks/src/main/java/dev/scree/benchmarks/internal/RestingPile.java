package dev.scree.benchmarks.internal;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.Snapshot;
import dev.scree.WorldDef;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What a settled pile costs: awake, asleep, poked, dug into, and rolled back. Each row is a share of the first. */
@Command(
        name = "rest",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Times a settled pile awake, asleep, poked and dug into.")
final class RestingPile implements Runnable {
    private static final int SETTLING_FRAMES = 720;
    private static final int FRAMES = 120;
    private static final int REPEATS = 7;

    @Option(names = "--grains", description = "Grains in the pile.")
    int grains = 50_000;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    private final PhysicsWorld world =
            new PhysicsWorld(new WorldDef().gravity(0, -Workload.GRAVITY).threads(2));
    private double awake;
    private int fewestAsleep;

    @Override
    public void run() {
        Workload.PILE.bodies(grains, 1).forEach(world::add);
        frames(SETTLING_FRAMES);
        Snapshot settled = world.snapshot();
        spec.commandLine()
                .getOut()
                .printf("| %d grains | ms | Of an awake frame | Note |%n|---|---|---|---|%n", grains);
        world.setSleep(false);
        awake = frames(FRAMES);
        row("Awake", awake, "a frame");

        world.restore(settled);
        row("Asleep", frames(FRAMES), "a frame; " + fewestAsleep + " asleep");

        double middle = world.bodies().get(0).bounds(new Rectangle()).getCenter(new Vector2()).x;
        world.add(
                BodyDef.dynamic().shape(Shape.disc(0.6)).material(Workload.SAND).at(middle, 20));
        row("Hit by a stone", frames(2 * FRAMES), "a frame; at most " + (grains + 1 - fewestAsleep) + " awake");

        int count = Math.min(1000, grains / 2);
        row("Removing " + count + " grains", median(() -> removal(settled, count, false)), "the calls alone");
        row(
                "The same, and the next query",
                median(() -> removal(settled, count, true)),
                "which sorts them out of the broad phase");
        row(
                "Taking a snapshot",
                median(() -> millis(world::snapshot)),
                settled.toBytes().length / grains + " bytes a grain");
        row("Restoring it", median(() -> millis(() -> world.restore(settled))), "");
        world.dispose();
    }

    /** Removes grains from all over the pile, which is the worst case. */
    private double removal(Snapshot settled, int count, boolean query) {
        world.restore(settled);
        List<Body> chosen = new ArrayList<>(world.bodies().subList(1, grains + 1));
        Collections.shuffle(chosen, new Random(1));
        return millis(() -> {
            chosen.subList(0, count).forEach(world::remove);
            if (query) {
                world.query().point(0, 0, new Array<>());
            }
        });
    }

    private double frames(int count) {
        double sum = 0;
        fewestAsleep = Integer.MAX_VALUE;
        for (int frame = 0; frame < count; frame++) {
            sum += millis(world::step);
            fewestAsleep = Math.min(fewestAsleep, world.statistics().sleepingBodies());
        }
        return sum / count;
    }

    private static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(DoubleSupplier measure) {
        double[] values = new double[REPEATS];
        Arrays.setAll(values, i -> measure.getAsDouble());
        Arrays.sort(values);
        return values[REPEATS / 2];
    }

    private void row(String name, double millis, String note) {
        spec.commandLine()
                .getOut()
                .printf(Locale.ROOT, "| %s | %.3f | %.2f %% | %s |%n", name, millis, 100 * millis / awake, note)
                .flush();
    }
}
