package dev.scree.benchmarks.internal.validation;

import static dev.scree.benchmarks.internal.validation.Trial.D;
import static dev.scree.benchmarks.internal.validation.Trial.SAND;

import dev.scree.Hit;
import dev.scree.PhysicsWorld;
import dev.scree.analysis.Measures;
import dev.scree.desktop.internal.Plot;
import dev.scree.geometry.Shape;
import java.util.List;
import java.util.function.Supplier;

/** Grains are poured gently onto one spot of a rough floor. */
final class Repose implements Experiment {
    private static final int GRAINS = 1000;
    private static final double[] PLACES = Trial.range(-72, 72, 37);

    @Override
    public String name() {
        return "repose";
    }

    @Override
    public List<Claim> claims() {
        return List.of(new Claim("Discs, °", "14 to 22", "%.1f"), new Claim("Heptagons, °", "clearly steeper", "%.1f"));
    }

    @Override
    public Outcome run(Trial trial) {
        PhysicsWorld discs = grainsItem(trial, trial::disc);
        PhysicsWorld heptagons = grainsItem(trial, () -> trial.heptagon(D * trial.random.nextDouble(0.85, 1.3)));
        return new Outcome(
                List.of(
                        Math.toDegrees(Measures.angleOfRepose(discs)),
                        Math.toDegrees(Measures.angleOfRepose(heptagons))),
                List.of(
                        new Curve("discs", PLACES, surface(discs)),
                        new Curve("heptagons", PLACES, surface(heptagons))));
    }

    @Override
    public Plot plot() {
        return new Plot("Heaps at rest", "x / d", "Height / d");
    }

    private static PhysicsWorld grainsItem(Trial trial, Supplier<Shape> shapes) {
        PhysicsWorld world = trial.world();
        trial.roughFloor(world, SAND, 150 * D);
        trial.pour(world, GRAINS, 15, shapes, poured -> 2.5 * D);
        return world;
    }

    private static double[] surface(PhysicsWorld world) {
        return Trial.map(PLACES, x -> {
            Hit hit = world.query().ray(x * D, 100 * D, x * D, -D, body -> true);
            return hit == null ? 0 : Math.max(0, hit.y() / D);
        });
    }
}
