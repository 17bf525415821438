package dev.scree;

import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** A closed box with an awkward mix in it, made from a seed. Lengths are multiples of the largest grain's. */
final class RandomScene {
    private static final double HALF = 4;
    private static final double WALL = 2;

    final PhysicsWorld world;
    private final List<String> features = new ArrayList<>();
    private final Random random;
    private final double unit;
    private final double originX;
    private final double originY;

    /** What a fall from the top and the machines could give a body. */
    private double speed;

    RandomScene(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        unit = StrictMath.pow(10, random.nextDouble(-2, 2));
        double far = has("far from the origin", 0.3) ? 1e5 * unit : 0;
        originX = far * random.nextDouble(-1, 1);
        originY = far * random.nextDouble(-1, 1);
        world = Worlds.of(Preset.REALTIME, 0, -10 * unit);
        speed = unit * Math.sqrt(2 * 10 * 2 * HALF);
        BodyDef box = at(BodyDef.fixed(), 0, 0);
        for (int side = 0; side < 4; side++) {
            box.shape(box(2 * (HALF + WALL), WALL)
                    .moved(0, unit * (HALF + WALL / 2))
                    .turned(side * Math.PI / 2));
        }
        world.add(box);
        boolean press = has("press", 0.25);
        if (!press && has("paddle", 0.4)) {
            double spin = random.nextDouble(3, 30);
            world.add(at(BodyDef.kinematic(), 0, -1).shape(box(3.6, 0.3)).angularVelocity(spin));
            speed += 2 * 1.8 * unit * spin;
        }
        if (has("joints", 0.35)) {
            chain(press);
        }
        grains(has("sizes 1:100", 0.3), has("masses 1:1,000", 0.4), has("slivers", 0.4));
        if (press) {
            press();
        }
    }

    /** What has gone wrong so far; empty if nothing. */
    String fault() {
        double mass = 0;
        for (Body body : Worlds.dynamic(world)) {
            mass += body.mass();
            if (Math.max(Math.abs(body.centerX() - originX), Math.abs(body.centerY() - originY))
                    > unit * (HALF + WALL / 2)) {
                return body + " has leaked";
            }
        }
        double ratio = Worlds.kineticEnergy(world) / (mass * speed * speed / 2);
        return ratio > 1 ? "the energy is " + ratio + " times what could be had" : "";
    }

    @Override
    public String toString() {
        return features.toString();
    }

    private boolean has(String feature, double chance) {
        return random.nextDouble() < chance && features.add(feature);
    }

    private void grains(boolean sizes, boolean masses, boolean slivers) {
        for (int tries = 0; tries < 120; tries++) {
            double size = sizes ? StrictMath.pow(100, -random.nextDouble()) : random.nextDouble(0.4, 1);
            double density = masses && !sizes ? StrictMath.pow(1000, random.nextDouble()) / (size * size) : 1;
            double x = (HALF - size / 2) * random.nextDouble(-1, 1);
            double y = (HALF - size / 2) * random.nextDouble(-1, 1);
            Shape shape =
                    switch (random.nextInt(slivers ? 6 : 4)) {
                        case 0 -> Shape.disc(unit * size / 2);
                        case 1 -> box(0.8 * size, 0.6 * size);
                        case 2 -> Shape.capsule(unit * size, unit * size / 2);
                        case 3 -> Worlds.star(random, unit * size / 2, 6);
                        case 4 -> box(size, size / 30);
                        default -> Shape.polygon(-unit * size / 2, 0, unit * size / 2, 0, 0, unit * size / 20);
                    };
            BodyDef def = at(BodyDef.dynamic(), x, y).shape(shape).angle(random.nextDouble(7));
            if (world.query()
                    .circle(def.x(), def.y(), unit * size / 2, new Array<>())
                    .isEmpty()) {
                world.add(def.material(Material.of(density, random.nextDouble(), random.nextDouble(0.9))));
            }
        }
    }

    /** It hangs from the world, unless a press would tear it off. */
    private void chain(boolean loose) {
        Body last = null;
        for (int link = 0; link < 8; link++) {
            double x = -3.2 + 0.6 * link;
            Body next = world.add(at(BodyDef.dynamic(), x + 0.3, 3).shape(box(0.55, 0.2)));
            double anchorX = originX + unit * x;
            double anchorY = originY + unit * 3;
            JointDef joint =
                    switch (random.nextInt(4)) {
                        case 0 -> JointDef.weld(anchorX, anchorY);
                        case 1 -> JointDef.rope(anchorX - 0.1 * unit, anchorY, anchorX + 0.1 * unit, anchorY);
                        default -> JointDef.revolute(anchorX, anchorY);
                    };
            if (last != null) {
                world.add(joint, last, next);
            } else if (!loose) {
                world.add(joint, next);
            }
            last = next;
        }
    }

    /** It comes down until there is a tenth less room than the bodies' own area, and stays. */
    private void press() {
        double area = Worlds.dynamic(world).stream()
                .mapToDouble(body -> body.shape(0).area())
                .sum();
        double stroke = 2 * HALF * unit - 0.9 * area / (2 * HALF * unit);
        world.add(at(BodyDef.kinematic(), 0, HALF + WALL / 2)
                .shape(box(2 * (HALF + WALL), WALL))
                .motion(Motion.path(stroke / 2, 0, -stroke)));
        speed += stroke;
    }

    private BodyDef at(BodyDef def, double x, double y) {
        return def.at(originX + unit * x, originY + unit * y);
    }

    private Shape box(double width, double height) {
        return Shape.box(unit * width, unit * height);
    }
}
