package dev.scree.benchmarks.internal;

import dev.scree.BodyDef;
import dev.scree.EmitterDef;
import dev.scree.Grains;
import dev.scree.Material;
import dev.scree.Motion;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.geometry.Shape;
import java.util.IntSummaryStatistics;
import java.util.Random;

/** A bed of grains that sleeps, and ten seconds of a game at its left end. */
final class Level implements AutoCloseable {
    private static final double GRAIN = 0.5;

    /** The bed has so many grains for each metre of its length. */
    private static final double GRAINS_A_METRE = 100;

    private static final double TOP = 17;

    /** The game is played on so many metres. */
    private static final double PLAYED = 80;

    private static final int RAYS = 20;
    private static final int LONGEST_SETTLING = 3600;

    final PhysicsWorld world;
    final int grains;

    private final Grains gravel;
    private final Random random = new Random();
    private IntSummaryStatistics awakeCounts = new IntSummaryStatistics();
    private int frame;

    /** Keeps the rays from being compiled away. */
    int hits;

    Level(int count, int threads, long seed) {
        world = new PhysicsWorld(new WorldDef().gravity(0, -Workload.GRAVITY).threads(threads));
        gravel = Grains.gravel(0.8 * GRAIN, 1.2 * GRAIN)
                .withMaterials(Workload.SAND)
                .withSeed(seed);
        double length = count / GRAINS_A_METRE;
        world.add(BodyDef.fixed()
                .material(Workload.SAND)
                .shape(Shape.box(length + 4, 2).moved(length / 2, -1))
                .shape(Shape.box(2, 60).moved(-1, 30))
                .shape(Shape.box(2, 60).moved(length + 1, 30)));
        grains = world.fill(Shape.box(length, 50).moved(length / 2, 25), gravel, count);
        for (int i = 0; i < LONGEST_SETTLING && (i % 30 != 0 || awake() > 0); i++) {
            world.step();
        }
    }

    int awake() {
        return world.statistics().dynamicBodies() - world.statistics().sleepingBodies();
    }

    /** Adds the emitter and the moving platform. */
    void begin(long seed) {
        random.setSeed(seed);
        frame = 0;
        awakeCounts = new IntSummaryStatistics();
        world.add(EmitterDef.of(gravel, 20).at(0.8 * PLAYED, TOP + 3).mouth(2, 1));
        world.add(BodyDef.kinematic()
                .at(0.1 * PLAYED, TOP + 3)
                .shape(Shape.box(4, 0.4))
                .motion(Motion.path(2, 8, 0)));
        world.add(BodyDef.dynamic()
                .at(0.1 * PLAYED, TOP + 3.7)
                .shape(Shape.box(1, 1))
                .material(Material.WOOD));
    }

    /** One frame of the game. Every two seconds it digs, sets off a small blast and drops a crate. */
    void play() {
        double x = PLAYED * random.nextDouble(0.05, 0.95);
        switch (frame++ % 120) {
            case 10 -> world.dig(Shape.disc(1).moved(x, TOP - 1));
            case 50 -> world.explode(x, TOP - 0.5, 2, 2);
            case 90 ->
                world.add(
                        BodyDef.dynamic().at(x, TOP + 3).shape(Shape.box(1, 1)).material(Material.WOOD));
            default -> {}
        }
        for (int ray = 0; ray < RAYS; ray++) {
            double from = PLAYED * random.nextDouble();
            hits += world.query().ray(from, TOP + 8, from + random.nextDouble(-8, 8), TOP - 8, body -> true) == null
                    ? 0
                    : 1;
        }
        world.step();
    }

    /** Takes a sample for {@link #meanAwake}. */
    void countAwake() {
        awakeCounts.accept(awake());
    }

    double meanAwake() {
        return awakeCounts.getAverage();
    }

    @Override
    public void close() {
        world.dispose();
    }
}
