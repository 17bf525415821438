package dev.scree.benchmarks.internal.validation;

import static dev.scree.benchmarks.internal.validation.Trial.D;

import dev.scree.BodyDef;
import dev.scree.Material;
import dev.scree.PhysicsWorld;
import dev.scree.analysis.Measures;
import dev.scree.desktop.internal.Plot;
import dev.scree.geometry.Shape;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Smooth discs cool in an elastic box with no gravity. Haff: T = T0 / (1 + t / tau)^2. Kinetic theory gives
 * tau = 4 / (f (1 - e^2)), with Enskog's collision frequency f = 2 n d chi sqrt(pi T0 / m).
 */
final class Cooling implements Experiment {
    private static final int SIDE = 32;
    private static final double AREA_FRACTION = 0.05;
    private static final double RESTITUTION = 0.9;

    /** Of each component. */
    private static final double SPEED = 5;

    /** In units of the theory's tau. */
    private static final double[] TIMES = Trial.range(0, 2, 11);

    @Override
    public String name() {
        return "haff";
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim("τ over kinetic theory's", "1", "%.3f"),
                new Claim("Scatter about T₀ / (1 + t / τ)², %", "small", "%.1f"));
    }

    @Override
    public Outcome run(Trial trial) {
        double pitch = D * Math.sqrt(Math.PI / 4 / AREA_FRACTION);
        PhysicsWorld world = gas(trial, pitch);
        double start = Measures.kineticEnergy(world);
        double crowding = (1 - 7 * AREA_FRACTION / 16) / Math.pow(1 - AREA_FRACTION, 2);
        double frequency = 2 * D * crowding * Math.sqrt(Math.PI * start / Trial.mass(world)) / (pitch * pitch);
        double tau = 4 / (frequency * (1 - RESTITUTION * RESTITUTION));
        double[] temperatures = Trial.map(TIMES, time -> {
            Trial.run(world, time * tau - world.time());
            return (Measures.kineticEnergy(world) + Measures.elasticEnergy(world)) / start;
        });
        SimpleRegression line = Trial.fit(TIMES, Trial.map(temperatures, share -> 1 / Math.sqrt(share)));
        double sum = 0;
        for (int i = 0; i < TIMES.length; i++) {
            sum += Math.pow(temperatures[i] * Math.pow(line.predict(TIMES[i]), 2) - 1, 2);
        }
        return new Outcome(
                List.of(line.getIntercept() / line.getSlope(), 100 * Math.sqrt(sum / TIMES.length)),
                List.of(new Curve("", TIMES, temperatures)));
    }

    @Override
    public Plot plot() {
        double[] times = Trial.range(0, 2, 41);
        return new Plot("Cooling gas", "t / τ of kinetic theory", "T / T₀")
                .logY()
                .add("Haff", Plot.Style.DASHED, times, Trial.map(times, time -> Math.pow(1 + time, -2)));
    }

    private static PhysicsWorld gas(Trial trial, double pitch) {
        PhysicsWorld world = trial.world();
        world.setGravity(0, 0);
        // The centres, which stay a radius from the walls, have the room that the area fraction says.
        double half = (SIDE * pitch + D) / 2;
        for (int side = 0; side < 4; side++) {
            Shape wall = Shape.box(2 * half + 4, 2).moved(0, half + 1).turned(side * Math.PI / 2);
            world.add(BodyDef.fixed().shape(wall).material(Material.of(1, 0, 1)));
        }
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                world.add(BodyDef.dynamic()
                        .shape(Shape.disc(D / 2))
                        .material(Material.of(1, 0, RESTITUTION))
                        .at((column + 0.5 - SIDE / 2.0) * pitch, (row + 0.5 - SIDE / 2.0) * pitch)
                        .velocity(SPEED * trial.random.nextGaussian(), SPEED * trial.random.nextGaussian()));
            }
        }
        return world;
    }
}
