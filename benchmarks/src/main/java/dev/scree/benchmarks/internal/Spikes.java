package dev.scree.benchmarks.internal;

import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.Grains;
import dev.scree.Material;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.geometry.Shape;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The worst frames of violent scenes in a closed box, in Scree and in gdx-box2d. */
@Command(
        name = "spikes",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Compares the worst frame of violent scenes with a calm frame, and with that of gdx-box2d.")
final class Spikes implements Runnable {
    /** What happens to a bed of grains from the least size to the largest. */
    private record Scene(String name, double least, double largest, Consumer<PhysicsWorld> violence) {}

    private static final double SIDE = 10;

    private static final List<Scene> SCENES = List.of(
            new Scene("A blast in gravel", 0.2, 0.3, world -> world.explode(0, 0.5, 5, 60)),
            new Scene("A blast in fine sand", 0.04, 0.06, world -> world.explode(0, 0.1, 5, 30)),
            new Scene("A boulder of 70 tonnes at 15 m/s", 0.2, 0.3, Spikes::dropBoulder),
            new Scene("The same on dust and gravel", 0.03, 0.3, Spikes::dropBoulder),
            new Scene("100 pellets at 300 m/s", 0.2, 0.3, world -> shower(world, 0.04, Material.STEEL, 300)),
            new Scene("100 rubber balls at 40 m/s", 0.2, 0.3, world -> shower(world, 0.3, Material.RUBBER, 40)),
            new Scene(
                    "A paddle at 60 rad/s",
                    0.2,
                    0.3,
                    world -> world.add(BodyDef.kinematic()
                            .at(0, 3.5)
                            .shape(Shape.box(5, 0.2))
                            .angularVelocity(60))),
            new Scene(
                    "A door that crushes the bed",
                    0.2,
                    0.3,
                    world -> world.add(BodyDef.kinematic()
                            .at(-SIDE / 2 - 0.5, SIDE / 2)
                            .shape(Shape.box(1, SIDE))
                            .velocity(4, 0))));

    @Option(names = "--grains", description = "Grains in each bed.")
    int grains = 700;

    @Option(names = "--frames", description = "Frames that are timed.")
    int frames = 120;

    @Option(names = "--repeats", description = "Runs of each scene. Each frame counts with its shortest time.")
    int repeats = 4;

    @Option(names = "--seed", description = "The seed of the grains.")
    long seed = 1;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    @Override
    public void run() {
        double[] calm = unmeasured();
        double[][] scree = SCENES.stream().map(scene -> unmeasured()).toArray(double[][]::new);
        double[][] box2d = SCENES.stream().map(scene -> unmeasured()).toArray(double[][]::new);
        long[][] escaped = new long[SCENES.size()][2];
        for (int repeat = 0; repeat < repeats; repeat++) {
            for (int i = 0; i < SCENES.size(); i++) {
                time(() -> {}, bed(0.2, 0.3)::step, calm);
                Scene scene = SCENES.get(i);
                PhysicsWorld world = bed(scene.least, scene.largest);
                time(() -> scene.violence.accept(world), world::step, scree[i]);
                escaped[i][0] = world.bodies().stream()
                        .filter(body -> body.type() == BodyType.DYNAMIC && isOutside(body.x(), body.y()))
                        .count();
                escaped[i][1] = timeBox2d(scene, box2d[i]);
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        double unit = new Timing(calm).mean();
        out.printf(Locale.ROOT, "A calm frame of %d grains takes %.3f ms.%n%n", grains, unit);
        out.println("| Scene | Worst frame, ms | In calm frames | gdx-box2d, ms | Escaped: Scree | Box2D |");
        out.println("|---|---|---|---|---|---|");
        for (int i = 0; i < SCENES.size(); i++) {
            double worst = new Timing(scree[i]).percentile(100, 0);
            out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.1f | %.2f | %d | %d |%n",
                    SCENES.get(i).name,
                    worst,
                    worst / unit,
                    new Timing(box2d[i]).percentile(100, 0),
                    escaped[i][0],
                    escaped[i][1]);
        }
        out.flush();
    }

    /** Box2D begins with the poses and velocities that Scree begins with. Returns how many bodies escape. */
    private long timeBox2d(Scene scene, double[] millis) {
        PhysicsWorld world = bed(scene.least, scene.largest);
        scene.violence.accept(world);
        List<BodyDef> bodies = world.bodies().stream().map(Body::toDef).toList();
        try (Box2dAdapter engine = new Box2dAdapter(bodies, true)) {
            time(() -> {}, engine::step, millis);
            long escaped = 0;
            for (int i = 0; i < bodies.size(); i++) {
                EngineAdapter.State state = engine.state(i);
                escaped += bodies.get(i).type() == BodyType.DYNAMIC && isOutside(state.x(), state.y()) ? 1 : 0;
            }
            return escaped;
        }
    }

    private double[] unmeasured() {
        double[] millis = new double[frames];
        Arrays.fill(millis, Double.POSITIVE_INFINITY);
        return millis;
    }

    /** Keeps each frame's shortest time. The first frame includes what sets the scene off. */
    private static void time(Runnable first, Runnable frame, double[] millis) {
        long start = System.nanoTime();
        first.run();
        for (int i = 0; i < millis.length; i++) {
            frame.run();
            long end = System.nanoTime();
            millis[i] = Math.min(millis[i], (end - start) / 1e6);
            start = end;
        }
    }

    private static boolean isOutside(double x, double y) {
        return Math.abs(x) > SIDE / 2 + 0.1 || Math.abs(y - SIDE / 2) > SIDE / 2 + 0.1;
    }

    /** Grains that have come to rest in a box with walls of 10 cm, on one thread and with sleep off. */
    private PhysicsWorld bed(double least, double largest) {
        PhysicsWorld world = new PhysicsWorld(
                new WorldDef().gravity(0, -Workload.GRAVITY).sleep(false).threads(1));
        world.add(BodyDef.fixed()
                .material(Workload.SAND)
                .shape(Shape.box(SIDE + 0.2, 0.1).moved(0, -0.05))
                .shape(Shape.box(SIDE + 0.2, 0.1).moved(0, SIDE + 0.05))
                .shape(Shape.box(0.1, SIDE).moved(-SIDE / 2 - 0.05, SIDE / 2))
                .shape(Shape.box(0.1, SIDE).moved(SIDE / 2 + 0.05, SIDE / 2)));
        double width = Math.min(SIDE, 50 * largest);
        world.fill(
                Shape.box(width, SIDE).moved(0, SIDE / 2),
                Grains.gravel(least, largest).withMaterials(Workload.SAND).withSeed(seed),
                grains);
        for (int frame = 0; frame < frames; frame++) {
            world.step();
        }
        return world;
    }

    private static void dropBoulder(PhysicsWorld world) {
        world.add(BodyDef.dynamic()
                .at(0, 7)
                .shape(Shape.box(3, 3))
                .material(Material.STEEL.withDensity(7800))
                .velocity(0, -15));
    }

    private static void shower(PhysicsWorld world, double size, Material material, double speed) {
        for (int i = 0; i < 100; i++) {
            world.add(BodyDef.dynamic()
                    .at(0.4 * (i % 20) - 3.8, 7 + 0.02 * i + 0.1 * Math.floor(i / 20.0))
                    .shape(Shape.disc(size / 2))
                    .material(material)
                    .velocity(speed * (i % 7 - 3) / 20, -speed));
        }
    }
}
