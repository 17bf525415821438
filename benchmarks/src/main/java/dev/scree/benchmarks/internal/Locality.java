package dev.scree.benchmarks.internal;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.Grains;
import dev.scree.Material;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.geometry.Shape;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What fast, heavy and tiny bodies add to the cost of an awake bed, and whether distant ones move its grains. */
@Command(
        name = "locality",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Times an awake bed of grains alone, and with fast, heavy and tiny bodies in the same world.")
final class Locality implements Runnable {
    private static final double GRAIN = 0.5;
    private static final double FAR = 300;
    private static final int FRAMES_A_TURN = 10;
    private static final int FRAMES_A_SHOT = 6;

    @Option(names = "--grains", description = "Grains in the bed.")
    int grains = 6000;

    @Option(names = "--settle", description = "Seconds for which each scene settles first.")
    double settle = 12;

    @Option(names = "--seconds", description = "Seconds that are timed.")
    double seconds = 10;

    @Option(names = "--seed", description = "The seed of the grains and the shots.")
    long seed = 1;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    private final List<Case> cases = new ArrayList<>();

    @Override
    public void run() {
        Case bed = add(this::bed);
        Case pellet = add(this::bed);
        Case block = add(this::bed);
        Case both = add(this::bed);
        Case shot = add(this::bed);
        Case silo = add(this::silo);
        Case dust = add(this::dust);
        Case siloAndDust = add(((Consumer<PhysicsWorld>) this::silo).andThen(this::dust));
        pellet(pellet.world);
        block(block.world);
        pellet(both.world);
        block(both.world);
        Random aim = new Random(seed);
        shot.beforeFrame = () -> shoot(shot, aim);
        // The worlds take turns, so that a change in the machine's speed meets all alike.
        while (bed.frames < bed.millis.length) {
            cases.forEach(Case::takeTurn);
        }

        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                "| Added to a bed of %d grains | ms a frame | Times the bed alone | At the 95th percentile |%n|---|---|---|---|%n",
                grains);
        row("Nothing", bed, bed);
        row("A pellet at 120 m/s, far away", pellet, bed);
        row("A heavy block on pebbles, far away", block, bed);
        row("Ten bullets a second at 280 m/s", shot, bed);
        out.printf(
                Locale.ROOT,
                "%nA deep silo and fine dust cost %.2f times the sum of their separate costs (%.2f and %.2f ms).%n",
                siloAndDust.timing().mean()
                        / (silo.timing().mean() + dust.timing().mean()),
                silo.timing().mean(),
                dust.timing().mean());
        out.printf(
                Locale.ROOT,
                "The pellet and the block shift the bed's grains by at most %.2g of their size.%n",
                shift(bed.world, both.world) / GRAIN);
        out.flush();
    }

    private Case add(Consumer<PhysicsWorld> scene) {
        Case added = new Case((int) Math.ceil(seconds * 60 / FRAMES_A_TURN) * FRAMES_A_TURN);
        scene.accept(added.world);
        for (int frame = 0; frame < settle * 60; frame++) {
            added.world.step();
        }
        cases.add(added);
        return added;
    }

    private void row(String name, Case measured, Case bed) {
        Timing timing = measured.timing();
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "| %s | %.2f | %.2f | %.2f |%n",
                        name,
                        timing.mean(),
                        timing.mean() / bed.timing().mean(),
                        timing.percentile(95, 0) / bed.timing().percentile(95, 0));
    }

    /** About 20 grains deep. */
    private double width() {
        return grains * GRAIN / 22;
    }

    private void bed(PhysicsWorld world) {
        fill(world, 0, width(), GRAIN, grains);
    }

    /** About 150 grains deep. */
    private void silo(PhysicsWorld world) {
        fill(world, 0, Math.max(4, grains / 160.0) * GRAIN, GRAIN, grains);
    }

    private void dust(PhysicsWorld world) {
        fill(world, FAR, 2, 0.02, grains / 6);
    }

    /** A box with so many grains of a mean size in it. */
    private void fill(PhysicsWorld world, double left, double width, double size, int count) {
        double height = 3 * count * size * size / width + 4 * size;
        world.add(BodyDef.fixed()
                .at(left, 0)
                .material(Workload.SAND)
                .shape(Shape.box(width + 4, 2).moved(width / 2, -1))
                .shape(Shape.box(2, height).moved(-1, height / 2))
                .shape(Shape.box(2, height).moved(width + 1, height / 2)));
        world.fill(
                new Rectangle((float) left, 0, (float) width, (float) height),
                Grains.gravel(0.8 * size, 1.2 * size)
                        .withMaterials(Workload.SAND)
                        .withSeed(seed),
                count);
    }

    private void pellet(PhysicsWorld world) {
        Material elastic = Material.of(8, 0, 1);
        world.add(BodyDef.fixed()
                .at(-FAR, 0)
                .material(elastic)
                .shape(Shape.box(1, 10).moved(-3, 0))
                .shape(Shape.box(1, 10).moved(3, 0)));
        world.add(BodyDef.dynamic()
                .at(-FAR, 0)
                .material(elastic)
                .shape(Shape.disc(0.015))
                .velocity(120, 0)
                .gravityScale(0));
    }

    private void block(PhysicsWorld world) {
        double x = width() + FAR;
        Shape pebble = Shape.box(0.2, 0.2);
        world.add(BodyDef.fixed().at(x, -1).material(Workload.SAND).shape(Shape.box(20, 2)));
        for (int i = -2; i <= 2; i++) {
            world.add(BodyDef.dynamic()
                    .at(x + 0.4 * i, 0.1)
                    .material(Workload.SAND)
                    .shape(pebble));
        }
        world.add(BodyDef.dynamic()
                .at(x, 1.2)
                .material(Workload.SAND.withDensity(1e4 * pebble.area() / 4))
                .shape(Shape.box(2, 2)));
    }

    /** Steel bullets of 5 cm come down at up to 45° from the vertical, and stay where they stop. */
    private void shoot(Case target, Random aim) {
        if (target.frames % FRAMES_A_SHOT == 0) {
            double heading = aim.nextDouble(-Math.PI / 4, Math.PI / 4);
            target.world.add(BodyDef.dynamic()
                    .at(width() * aim.nextDouble(0.2, 0.8), 16)
                    .material(Material.STEEL)
                    .shape(Shape.disc(0.025))
                    .velocity(280 * Math.sin(heading), -280 * Math.cos(heading)));
        }
    }

    /** The second world has all bodies of the first, and more after them. */
    private static double shift(PhysicsWorld alone, PhysicsWorld other) {
        double most = 0;
        for (int i = 0; i < alone.bodies().size(); i++) {
            Body one = alone.bodies().get(i);
            Body twin = other.bodies().get(i);
            most = Math.max(most, Math.hypot(one.x() - twin.x(), one.y() - twin.y()));
        }
        return most;
    }

    /** One world on one thread, with sleep off, and the times of its frames. */
    private static final class Case {
        final PhysicsWorld world = new PhysicsWorld(
                new WorldDef().gravity(0, -Workload.GRAVITY).sleep(false).threads(1));
        final double[] millis;
        Runnable beforeFrame = () -> {};
        int frames;

        Case(int length) {
            millis = new double[length];
        }

        void takeTurn() {
            for (int i = 0; i < FRAMES_A_TURN; i++) {
                long start = System.nanoTime();
                beforeFrame.run();
                world.step();
                millis[frames++] = (System.nanoTime() - start) / 1e6;
            }
        }

        Timing timing() {
            return new Timing(millis);
        }
    }
}
