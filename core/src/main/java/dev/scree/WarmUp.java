package dev.scree;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.simulation.VectorPath;

/** Has Java compile the engine before the game needs it. Without that, a game's first second is several times as slow as the later ones. */
public final class WarmUp {
    private static final int FRAMES_A_WORLD = 240;

    private WarmUp() {}

    /**
     * Plays a small world of its own for so many seconds of the clock. Call it from a loading screen, on any thread. Four seconds do most
     * of the good. It changes no result, and returns early if the thread is interrupted.
     */
    public static void run(double seconds) {
        long start = System.nanoTime();
        double nanos = Checks.notNegative("seconds", seconds) * 1e9;
        VectorPath.start();
        for (int seed = 0; isLeft(start, nanos); seed++) {
            PhysicsWorld world = world(seed);
            for (int frame = 0; frame < FRAMES_A_WORLD && isLeft(start, nanos); frame++) {
                play(world, frame);
            }
            world.dispose();
        }
    }

    private static boolean isLeft(long start, double nanos) {
        return System.nanoTime() - start < nanos && !Thread.currentThread().isInterrupted();
    }

    /** It has enough grains for two blocks. One thread leaves the other cores to the compiler. */
    private static PhysicsWorld world(int seed) {
        PhysicsWorld world = new PhysicsWorld(new WorldDef().threads(1));
        world.add(BodyDef.fixed()
                .shape(Shape.box(24, 2).moved(0, -1))
                .shape(Shape.box(2, 40).moved(-11, 20))
                .shape(Shape.box(2, 40).moved(11, 20)));
        world.add(BodyDef.kinematic().at(6, 3).shape(Shape.box(3, 0.4)).angularVelocity(1));
        world.fill(new Rectangle(-10, 2, 20, 30), Grains.gravel(0.4, 0.6).withSeed(seed), 850);
        world.fill(new Rectangle(-10, 17, 20, 3), Grains.discs(0.4, 0.6).withSeed(seed), 60);
        world.add(
                EmitterDef.of(Grains.gravel(0.4, 0.6), 20).at(0, 22).mouth(8, 1).velocity(0, -30));
        return world;
    }

    private static void play(PhysicsWorld world, int frame) {
        if (frame % 40 == 39) {
            world.dig(Shape.disc(1).moved(-5, 3));
            world.explode(0, 6, 2, 10);
        }
        world.query().ray(-9, 20, 9, 0, body -> true);
        world.step();
    }
}
