package dev.scree;

import dev.scree.geometry.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Scenes and measurements that several tests share. */
public final class Worlds {
    public static final double G = 10;

    private Worlds() {}

    /** A world on one thread, which needs no disposing. */
    public static PhysicsWorld of(Preset preset, double gravityX, double gravityY) {
        return new PhysicsWorld(
                new WorldDef().preset(preset).gravity(gravityX, gravityY).threads(1));
    }

    public static PhysicsWorld realtime() {
        return of(Preset.REALTIME, 0, -G);
    }

    public static void run(PhysicsWorld world, double seconds) {
        for (long frame = Math.round(seconds * 60); frame > 0; frame--) {
            world.step();
        }
    }

    /** A wide floor whose top is y = 0. */
    public static Body floor(PhysicsWorld world, Material material) {
        return world.add(BodyDef.fixed().shape(Shape.box(400, 2)).at(0, -1).material(material));
    }

    /** An open box whose inside is x from 0 to the width, and y from 0 to the height. */
    public static Body box(PhysicsWorld world, double width, double height) {
        double wall = width / 10;
        return world.add(BodyDef.fixed()
                .shape(Shape.box(width + 2 * wall, wall).moved(width / 2, -wall / 2))
                .shape(Shape.box(wall, height).moved(-wall / 2, height / 2))
                .shape(Shape.box(wall, height).moved(width + wall / 2, height / 2)));
    }

    /** A drum of 24 sides around the origin. */
    public static Body drum(PhysicsWorld world, double radius, double spin) {
        BodyDef drum = BodyDef.kinematic().angularVelocity(spin);
        for (int side = 0; side < 24; side++) {
            double x0 = radius * StrictMath.cos(side * Math.PI / 12);
            double y0 = radius * StrictMath.sin(side * Math.PI / 12);
            double x1 = radius * StrictMath.cos((side + 1) * Math.PI / 12);
            double y1 = radius * StrictMath.sin((side + 1) * Math.PI / 12);
            drum.shape(Shape.polygon(x0, y0, 1.1 * x0, 1.1 * y0, 1.1 * x1, 1.1 * y1, x1, y1));
        }
        return world.add(drum);
    }

    /** An outline whose corners lie between 0.6 and 1 times the radius, so seldom convex. */
    public static Shape star(Random random, double radius, int corners) {
        double[] outline = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double reach = radius * random.nextDouble(0.6, 1);
            outline[2 * i] = reach * StrictMath.cos(2 * Math.PI * i / corners);
            outline[2 * i + 1] = reach * StrictMath.sin(2 * Math.PI * i / corners);
        }
        return Shape.polygon(outline);
    }

    public static List<Body> dynamic(PhysicsWorld world) {
        return world.bodies().stream()
                .filter(body -> body.type() == BodyType.DYNAMIC)
                .toList();
    }

    /** The median of what the seeds from 1 to {@code seeds}, an odd number, give. One run of a chaotic scene says little. */
    public static double median(int seeds, IntToDoubleFunction run) {
        return IntStream.rangeClosed(1, seeds).mapToDouble(run).sorted().toArray()[seeds / 2];
    }

    public static double speed(Body body) {
        return Math.hypot(body.velocityX(), body.velocityY());
    }

    public static double speedRms(PhysicsWorld world) {
        return Math.sqrt(dynamic(world).stream()
                .mapToDouble(body -> speed(body) * speed(body))
                .average()
                .orElseThrow());
    }

    public static double kineticEnergy(PhysicsWorld world) {
        return world.bodies().stream()
                        .mapToDouble(body -> body.mass() * Math.pow(speed(body), 2)
                                + body.inertia() * Math.pow(body.angularVelocity(), 2))
                        .sum()
                / 2;
    }

    public static double energy(PhysicsWorld world) {
        return kineticEnergy(world)
                - world.bodies().stream()
                        .mapToDouble(body ->
                                body.mass() * (world.gravityX() * body.centerX() + world.gravityY() * body.centerY()))
                        .sum();
    }

    /** Every body's id, coordinates and velocities, for comparing bit by bit. */
    public static double[] state(PhysicsWorld world) {
        return world.bodies().stream()
                .sorted(Comparator.comparingInt(Body::id))
                .flatMapToDouble(body -> DoubleStream.of(
                        body.id(),
                        body.x(),
                        body.y(),
                        body.angle(),
                        body.velocityX(),
                        body.velocityY(),
                        body.angularVelocity()))
                .toArray();
    }
}
