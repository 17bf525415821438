package dev.scree.benchmarks.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.scree.Preset;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ValidationTest {
    @Test
    void gasCoolsAsHaffSaysAndOnlyThePagesTableIsRewritten(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(
                folder.resolve("validation.md"),
                "Before\n\n| Experiment | Quantity |\n|---|---|\n| old | row |\n\nAfter\n");
        CommandLine command = new CommandLine(new Validation())
                .setOut(new PrintWriter(new StringWriter()))
                .setErr(new PrintWriter(new StringWriter()));
        assertThat(command.execute(
                        "--experiments", "haff", "--presets", "ACCURATE", "--seeds", "1", "--out", folder.toString()))
                .isZero();
        List<String> lines = Files.readAllLines(page);
        assertThat(lines).hasSize(8).startsWith("Before").endsWith("After");
        assertThat(Double.parseDouble(lines.get(4).split("\\|", -1)[4])).isCloseTo(1, within(0.06));
        assertThat(folder.resolve("images/validation-haff.png")).isNotEmptyFile();
    }

    /** Beverloo: W = C (D - k)^1.5 in units of the grains, with C from 1.0 to 1.6 and k from 1 to 3. */
    @Test
    void siloDischargesAtBeverloosRate() {
        List<Experiment.Outcome> outcomes = run(new Discharge(), 2);
        assertThat(mean(outcomes, 0)).as("exponent").isBetween(1.35, 1.65);
        for (Experiment.Outcome outcome : outcomes) {
            Experiment.Curve rates = outcome.curves().get(0);
            for (int i = 0; i < rates.x().length; i++) {
                double opening = rates.x()[i];
                assertThat(rates.y()[i])
                        .as("rate through %s diameters", opening)
                        .isBetween(Math.pow(opening - 3, 1.5), 1.6 * Math.pow(opening - 1, 1.5));
            }
        }
    }

    @Test
    void discsRestAtTheirKnownAngleAndHeptagonsMoreSteeply() {
        List<Experiment.Outcome> outcomes = run(new Repose(), 4);
        assertThat(mean(outcomes, 0)).as("discs, in degrees").isBetween(14.0, 22.0);
        assertThat(mean(outcomes, 1)).as("heptagons, in degrees").isBetween(mean(outcomes, 0) + 3, 45.0);
    }

    /**
     * Janssen: the floor bears a height lambda (1 - exp(-z / lambda)), where lambda = width / (2 mu K) is 1 to 3 widths. So from
     * 3 widths of fill to 6, its load grows by a factor of 1.05 to 1.37, where a liquid's doubles.
     */
    @Test
    void wallsOfADeepSiloCarryMostOfTheWeight() {
        List<Experiment.Outcome> outcomes = run(new DeepSilo(), 32);
        assertThat(mean(outcomes, 2)).as("lambda, in widths").isBetween(1.0, 3.0);
        // Stick and slip scatter one run's ratio by 0.2, so it takes many.
        assertThat(mean(outcomes, 0)).as("growth of the load").isBetween(1.05, 1.37);
    }

    private static List<Experiment.Outcome> run(Experiment experiment, int seeds) {
        return LongStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(seed -> experiment.run(new Trial(Preset.REALTIME, seed)))
                .toList();
    }

    private static double mean(List<Experiment.Outcome> outcomes, int figure) {
        return outcomes.stream()
                .mapToDouble(outcome -> outcome.figures().get(figure))
                .average()
                .orElseThrow();
    }
}
