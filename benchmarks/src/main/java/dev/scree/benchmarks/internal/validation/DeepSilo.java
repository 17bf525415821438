package dev.scree.benchmarks.internal.validation;

import static dev.scree.benchmarks.internal.validation.Trial.D;
import static dev.scree.benchmarks.internal.validation.Trial.G;
import static dev.scree.benchmarks.internal.validation.Trial.SAND;

import com.badlogic.gdx.math.Vector2;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.desktop.internal.Plot;
import dev.scree.geometry.Shape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The floor of a narrow silo sinks slowly, which mobilises the friction at the walls, while grains are taken off the top.
 * Janssen: the floor bears the weight of a height lambda (1 - exp(-z / lambda)), with lambda = width / (2 mu K).
 */
final class DeepSilo implements Experiment {
    private static final double WIDTH = 12 * D;

    /** In widths. */
    private static final double[] FILLS = {6, 4.5, 3, 2, 1, 0.5};

    @Override
    public String name() {
        return "janssen";
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim("Floor's load at 6 widths over that at 3", "near 1; a liquid has 2", "%.2f"),
                new Claim("Scatter about λ (1 − exp(−z / λ)), %", "small", "%.1f"),
                new Claim("λ / width", "1 / (2 μ K): 1 to 3", "%.2f"));
    }

    @Override
    public Outcome run(Trial trial) {
        PhysicsWorld world = trial.world();
        Trial.wall(world, SAND, -WIDTH / 2 - 1, -WIDTH * 2, -WIDTH / 2, 20 * WIDTH);
        Trial.wall(world, SAND, WIDTH / 2, -WIDTH * 2, WIDTH / 2 + 1, 20 * WIDTH);
        Body floor = world.add(
                BodyDef.kinematic().shape(Shape.box(WIDTH, 1).moved(0, -0.5)).material(SAND));
        trial.pack(world, SAND, WIDTH, FILLS[0] * WIDTH);
        Trial.run(world, 3.5);
        double massPerWidth = Trial.mass(world) * WIDTH / Trial.height(world);
        floor.setVelocity(0, -0.3 * D);
        Trial.run(world, 2);
        double[] loads = Trial.map(FILLS, fill -> load(world, floor, fill * massPerWidth) / (G * massPerWidth));
        double length = Arrays.stream(Trial.range(0.1, 20, 1991))
                .boxed()
                .min(Comparator.comparingDouble(guess -> scatter(loads, guess)))
                .orElseThrow();
        return new Outcome(
                List.of(loads[0] / loads[2], 100 * scatter(loads, length), length),
                List.of(new Curve("", FILLS, loads)));
    }

    @Override
    public Plot plot() {
        double[] fills = Trial.range(0, 2, 2);
        return new Plot("Floor of a deep silo", "Fill height / width", "Height that the floor bears / width")
                .add("A liquid", Plot.Style.DASHED, fills, fills);
    }

    /** The mean force on the floor, once all but a mass is taken off. */
    private static double load(PhysicsWorld world, Body floor, double mass) {
        double kept = 0;
        for (Body grain : Trial.grains(world).stream()
                .sorted(Comparator.comparingDouble(Body::y))
                .toList()) {
            kept += grain.mass();
            if (kept > mass) {
                world.remove(grain);
            }
        }
        Trial.run(world, 1);
        double sum = 0;
        for (int frame = 0; frame < 180; frame++) {
            world.step();
            sum -= floor.contactForce(new Vector2()).y;
        }
        return sum / 180;
    }

    /** The root mean square of the relative errors. */
    private static double scatter(double[] loads, double length) {
        double sum = 0;
        for (int i = 0; i < loads.length; i++) {
            sum += Math.pow(loads[i] / (length * -Math.expm1(-FILLS[i] / length)) - 1, 2);
        }
        return Math.sqrt(sum / loads.length);
    }
}
