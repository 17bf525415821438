package dev.scree.benchmarks.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
}
