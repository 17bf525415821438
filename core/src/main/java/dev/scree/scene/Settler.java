package dev.scree.scene;

import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.Emitter;
import dev.scree.Joint;
import dev.scree.PhysicsWorld;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/** Lets a scene's bodies come to rest while its machines stand still, and makes a small snapshot of that. */
@SuppressWarnings("deprecation") // Snapshot's methods for levels are there for this package.
final class Settler {
    /** A grain's corners and its pose keep so many bits below its radius. The rest are 0, and take no room in a file. */
    private static final int CORNER_BITS = 12, POSE_BITS = 20;

    private static final int FRAMES_BETWEEN_LOOKS = 15;

    /** A body that cannot sleep rests once it is slower than so many of its radii a second, at so many looks in a row. */
    private static final double SLOW = 0.002;

    private static final int SLOW_LOOKS = 12;

    private static final int MOST_REOPENINGS = 4;

    private final PhysicsWorld world;

    /** What starts the machines again. */
    private final List<Runnable> restarts = new ArrayList<>();

    private long framesLeft;

    private Settler(PhysicsWorld world) {
        this.world = world;
    }

    static Scene settle(Scene scene, double mostSeconds, DoubleConsumer progress) {
        PhysicsWorld world = scene.build();
        try {
            Settler settler = new Settler(world);
            settler.stopMachines();
            world.bodies().forEach(Settler::roundCorners);
            world.setSleep(true);
            settler.framesLeft = Math.round(mostSeconds / PhysicsWorld.FRAME);
            settler.run(progress);
            for (int round = 0; round < MOST_REOPENINGS && settler.wakesOnReopening(); round++) {
                settler.run(progress);
            }
            world.setSleep(scene.settings().sleep());
            settler.restarts.forEach(Runnable::run);
            return settler.shrink(scene.with(world));
        } finally {
            world.dispose();
        }
    }

    private void stopMachines() {
        for (Emitter emitter : world.emitters()) {
            double rate = emitter.rate();
            emitter.setRate(0);
            restarts.add(() -> emitter.setRate(rate));
        }
        for (Joint joint : world.joints()) {
            double speed = joint.toDef().motorSpeed();
            if (speed != 0) {
                joint.setMotorSpeed(0);
                restarts.add(() -> {
                    if (!joint.isRemoved()) {
                        joint.setMotorSpeed(speed);
                    }
                });
            }
        }
        for (Body body : world.bodies()) {
            if (body.type() == BodyType.KINEMATIC) {
                BodyDef moving = body.toDef();
                body.setMotion(null);
                move(body, BodyDef.kinematic());
                restarts.add(() -> {
                    body.setMotion(moving.motion());
                    move(body, moving);
                });
            }
        }
    }

    private static void move(Body body, BodyDef like) {
        body.setVelocity(like.velocityX(), like.velocityY());
        body.setAngularVelocity(like.angularVelocity());
    }

    /** A level opens on fresh geometry, on which a grain that teeters on a corner may lose its hold. It must do that now. */
    private boolean wakesOnReopening() {
        if (framesLeft <= 0) {
            return false;
        }
        world.restore(world.snapshot().toLevelBytes());
        int asleep = world.statistics().sleepingBodies();
        world.step();
        return world.statistics().sleepingBodies() < asleep;
    }

    private void run(DoubleConsumer progress) {
        int slowLooks = 0;
        for (long frame = 1; framesLeft > 0 && slowLooks < SLOW_LOOKS; frame++, framesLeft--) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the settling was interrupted");
            }
            world.step();
            if (frame % FRAMES_BETWEEN_LOOKS == 0) {
                int all = world.statistics().dynamicBodies();
                long moving = world.bodies().stream().filter(Settler::moves).count();
                progress.accept(1 - (double) moving / Math.max(1, all));
                slowLooks = world.statistics().sleepingBodies() == all ? SLOW_LOOKS : moving == 0 ? slowLooks + 1 : 0;
            }
        }
    }

    private static boolean moves(Body body) {
        if (body.type() != BodyType.DYNAMIC || !body.isEnabled()) {
            return false;
        }
        double radius = radius(body.shape(0));
        return Math.abs(body.velocityX()) + Math.abs(body.velocityY()) + Math.abs(body.angularVelocity()) * radius
                > SLOW * radius;
    }

    /** Rounds the poses in the grains' definitions, and gives the level the small form of the state. */
    private Scene shrink(Scene level) {
        Set<Body> apart = new HashSet<>();
        world.grounds().forEach(ground -> apart.add(ground.body()));
        world.movers().forEach(mover -> apart.add(mover.body()));
        Iterator<BodyDef> defs = level.bodies().iterator();
        for (Body body : world.bodies()) {
            BodyDef def = apart.contains(body) ? null : defs.next();
            if (def != null && isGrain(body)) {
                double radius = radius(body.shape(0));
                def.at(round(def.x(), radius, POSE_BITS), round(def.y(), radius, POSE_BITS))
                        .angle(round(def.angle(), 1, POSE_BITS));
            }
        }
        level.state = world.snapshot().toLevelBytes();
        return level;
    }

    private static void roundCorners(Body body) {
        if (!isGrain(body)) {
            return;
        }
        Shape shape = body.shape(0);
        // The corners of a finer outline lie so nearly in line that rounding could dent it.
        if (shape.kind() == Shape.Kind.POLYGON
                && shape.isConvex()
                && shape.cornerCount() <= 16
                && shape.area() > shape.perimeter() * shape.perimeter() / 100) {
            double[] outline = new double[2 * shape.cornerCount()];
            for (int i = 0; i < shape.cornerCount(); i++) {
                outline[2 * i] = round(shape.cornerX(i), radius(shape), CORNER_BITS);
                outline[2 * i + 1] = round(shape.cornerY(i), radius(shape), CORNER_BITS);
            }
            body.setPart(0, body.part(0).withShape(Shape.polygon(outline)));
        }
    }

    private static boolean isGrain(Body body) {
        return body.type() == BodyType.DYNAMIC
                && body.group() != null
                && body.partCount() == 1
                && body.joints().isEmpty()
                && body.shape(0).distanceTo(0, 0) < 0;
    }

    private static double radius(Shape shape) {
        return Math.sqrt(shape.area() / Math.PI);
    }

    private static double round(double value, double scale, int bits) {
        int shift = bits - Math.getExponent(scale);
        return Math.scalb(Math.rint(Math.scalb(value, shift)), -shift);
    }
}
