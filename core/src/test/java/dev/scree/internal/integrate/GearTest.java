package dev.scree.internal.integrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GearTest {
    /** Steps x'' = -spring x - dashpot x' from x = 1 at rest, and returns the terms. */
    private static double[][] oscillate(int order, double spring, double dashpot, double step, int steps) {
        double[][] derivatives = new double[order + 1][1];
        derivatives[0][0] = 1;
        for (int k = 2; k <= order; k++) {
            derivatives[k][0] = -spring * derivatives[k - 2][0] - dashpot * derivatives[k - 1][0];
        }
        Gear gear = new Gear(order, false);
        gear.setStep(step);
        for (int i = 0; i < steps; i++) {
            gear.predict(derivatives, 0, 1);
            double[] error = {-spring * derivatives[0][0] - dashpot * derivatives[1][0] - derivatives[2][0]};
            gear.correct(derivatives, error, 0, 1);
        }
        return derivatives;
    }

    private static double error(int order, int steps) {
        double zeta = 0.1;
        double time = 5;
        double ringing = Math.sqrt(1 - zeta * zeta);
        double decay = Math.exp(-zeta * time);
        double[][] derivatives = oscillate(order, 1, 2 * zeta, time / steps, steps);
        return Math.hypot(
                derivatives[0][0] - decay * (Math.cos(ringing * time) + zeta / ringing * Math.sin(ringing * time)),
                derivatives[1][0] + decay / ringing * Math.sin(ringing * time));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void errorOfADampedSpringFallsAtTheOrdersRate(int order) {
        assertThat(Math.log(error(order, 200) / error(order, 400)) / Math.log(2))
                .isCloseTo(order, within(0.25));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void statedLimitsAreStableAndNotFarFromTheTrueOnes(int order) {
        Gear gear = new Gear(order, false);
        assertThat(Math.abs(oscillate(order, 1e-3, 0.98 * gear.dashpotLimit(), 1, 2000)[0][0]))
                .isLessThan(1);
        assertThat(Math.abs(oscillate(order, 1e-3, 1.2 * gear.dashpotLimit(), 1, 2000)[0][0]))
                .isGreaterThan(1);
        assertThat(Math.abs(oscillate(order, gear.springLimit() / 4, 0.5 * gear.dashpotLimit(), 1, 2000)[0][0]))
                .isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 1})
    void orderTwoIsPositionVerletForAnUndampedSpring(double step) {
        double spring = 3;
        double before = 1;
        double now = 1 - spring * step * step / 2;
        for (int steps = 1; steps < 200; steps++) {
            assertThat(oscillate(2, spring, 0, step, steps)[0][0]).isCloseTo(now, within(1e-11));
            double next = 2 * now - before - spring * now * step * step;
            before = now;
            now = next;
        }
    }
}
