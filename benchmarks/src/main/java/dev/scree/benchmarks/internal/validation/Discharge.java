package dev.scree.benchmarks.internal.validation;

import static dev.scree.benchmarks.internal.validation.Trial.D;
import static dev.scree.benchmarks.internal.validation.Trial.G;
import static dev.scree.benchmarks.internal.validation.Trial.SAND;

import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.SinkDef;
import dev.scree.analysis.FlowMeter;
import dev.scree.analysis.Measures;
import dev.scree.desktop.internal.Plot;
import dev.scree.geometry.Shape;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Discs run out of a flat-bottomed silo. Beverloo: W = C rho sqrt(g) (D - k d)^1.5, with the bulk's density. */
final class Discharge implements Experiment {
    private static final double[] OPENINGS = {8, 12, 16, 22};

    @Override
    public String name() {
        return "silo";
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim("Exponent, with k = 2", "1.35 to 1.65", "%.2f"),
                new Claim("C", "1.0 to 1.6", "%.2f"),
                new Claim("k", "1 to 3", "%.1f"));
    }

    @Override
    public Outcome run(Trial trial) {
        double[] rates = Trial.map(OPENINGS, opening -> rate(trial, opening * D));
        SimpleRegression power =
                Trial.fit(Trial.map(OPENINGS, opening -> Math.log(opening - 2)), Trial.map(rates, Math::log));
        SimpleRegression line = Trial.fit(OPENINGS, Trial.map(rates, rate -> Math.pow(rate, 2 / 3.0)));
        return new Outcome(
                List.of(power.getSlope(), Math.pow(line.getSlope(), 1.5), -line.getIntercept() / line.getSlope()),
                List.of(new Curve("", OPENINGS, rates)));
    }

    @Override
    public Plot plot() {
        double[] openings = Trial.range(7, 23, 33);
        return new Plot("Silo discharge", "Opening D / d", "W / (ρ √g d^1.5)")
                .add(
                        "C = 1.3, k = 2",
                        Plot.Style.DASHED,
                        openings,
                        Trial.map(openings, opening -> 1.3 * Math.pow(opening - 2, 1.5)));
    }

    /** In units of the bulk's density, g and d. */
    private static double rate(Trial trial, double opening) {
        double half = Math.max(2.5 * opening, opening + 30 * D) / 2 + D / 2;
        double height = 25 * D + 1.6 * opening;
        PhysicsWorld world = trial.world();
        Trial.wall(world, SAND, -half - 1, 0, -half, 3 * height);
        Trial.wall(world, SAND, half, 0, half + 1, 3 * height);
        Trial.wall(world, SAND, -half - 1, -D, -opening / 2, 0);
        Trial.wall(world, SAND, opening / 2, -D, half + 1, 0);
        Body plug = Trial.wall(world, SAND, -opening / 2, -D, opening / 2, 0);
        Body gate = world.add(BodyDef.fixed().sensor(Shape.box(2 * opening, D)).at(0, -D));
        world.add(SinkDef.of(Shape.box(4 * half, 4).moved(0, -4)));
        trial.pack(world, SAND, 2 * half, height);
        Trial.run(world, 2);
        double density = Measures.packingFraction(
                world, Shape.box(2 * half - 4 * D, 20 * D).moved(0, 12 * D));
        world.remove(plug);
        Trial.run(world, 1.5);
        FlowMeter meter = new FlowMeter(world, gate);
        for (int frame = 0; frame < 120; frame++) {
            world.step();
            meter.update();
        }
        return meter.massRate() / (density * Math.sqrt(G) * Math.pow(D, 1.5));
    }
}
