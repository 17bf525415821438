package dev.scree.benchmarks.internal.validation;

import static dev.scree.benchmarks.internal.validation.Trial.D;
import static dev.scree.benchmarks.internal.validation.Trial.G;
import static dev.scree.benchmarks.internal.validation.Trial.SAND;

import com.badlogic.gdx.math.Vector2;
import dev.scree.PhysicsWorld;
import dev.scree.Preset;
import dev.scree.analysis.WallPressure;
import dev.scree.desktop.internal.Plot;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** 4,500 heptagons of two sizes, poured from a point or rained in layers that narrow. Is there a dip in pressure under the apex? */
final class Sandpile implements Experiment {
    private static final int GRAINS = 4500;
    private static final int BINS = 20;

    /** The rain builds a pile this steep, which is a little less than the poured one. */
    private static final double RAIN_SLOPE = 0.4;

    @Override
    public String name() {
        return "sandpile";
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim("Pressure under the apex over that beside it: poured", "below 1 is a dip", "%.2f"),
                new Claim("The same: rained", "no dip; the height alone gives 1.19", "%.2f"));
    }

    @Override
    public int seeds(Preset preset) {
        return preset == Preset.REALTIME ? 12 : 0;
    }

    @Override
    public Outcome run(Trial trial) {
        double[] poured = pressures(trial, 30, share -> 4 * D);
        double half = D * Math.sqrt(GRAINS * 0.85 / RAIN_SLOPE);
        double[] rained = pressures(trial, 100, share -> Math.max(4 * D, half * Math.sqrt(1 - share)));
        double[] places = Trial.range(-1 + 1.0 / BINS, 1 - 1.0 / BINS, BINS);
        return new Outcome(
                List.of(apexRatio(poured), apexRatio(rained)),
                List.of(new Curve("poured", places, poured), new Curve("rained", places, rained)));
    }

    @Override
    public Plot plot() {
        return new Plot("Pressure under 4,500 heptagons", "x / half-width", "Pressure / weight of the apex's column")
                .add("The height alone", Plot.Style.DASHED, new double[] {-1, 0, 1}, new double[] {0, 1, 0});
    }

    /** Within a tenth of the half-width, over that from there to three tenths. */
    private static double apexRatio(double[] pressures) {
        double middle = pressures[BINS / 2 - 1] + pressures[BINS / 2];
        return 2
                * middle
                / (Arrays.stream(pressures, BINS / 2 - 3, BINS / 2 + 3).sum() - middle);
    }

    private static double[] pressures(Trial trial, double rate, DoubleUnaryOperator halfWidth) {
        PhysicsWorld world = trial.world();
        Trial.wall(world, SAND.withFriction(2), -400 * D, -2, 400 * D, 0);
        trial.pour(world, GRAINS, rate, () -> trial.heptagon(D * (trial.random.nextBoolean() ? 0.8 : 1.2)), halfWidth);
        double mass = Trial.mass(world);
        double middle = world.bodies().stream()
                        .mapToDouble(body -> body.mass() * body.centerX())
                        .sum()
                / mass;
        // A triangle's mass lies a third of its half-width from the middle, on average.
        double half = 3
                * world.bodies().stream()
                        .mapToDouble(body -> body.mass() * Math.abs(body.centerX() - middle))
                        .sum()
                / mass;
        Vector2 left = new Vector2((float) (middle - half), 0);
        Vector2 right = new Vector2((float) (middle + half), 0);
        return Trial.map(
                Plot.values(WallPressure.along(world, left, right, BINS).profile()),
                pressure -> pressure * half / (G * mass));
    }
}
