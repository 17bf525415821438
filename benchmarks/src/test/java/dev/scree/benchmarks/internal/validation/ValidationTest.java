package dev.scree.benchmarks.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.ArrayList;
import java.util.Random;
import java.util.Set;
import java.util.HashSet;
import java.util.Map;
import java.util.Arrays;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import java.nio.file.Path;
import java.nio.file.Files;
import java.io.IOException;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.Material;
import dev.scree.Grains;
import dev.scree.EmitterDef;
import dev.scree.Preset;
import java.io.PrintWriter;
import java.io.StringWriter;
import picocli.CommandLine;

class ValidationTest {
    @Test
    void gasCoolsAsHaffSaysAndOnlyThePagesTableIsRewritten(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("validation.md"), "Before\n\n| Experiment | Quantity |\n|---|---|\n| old | row |\n\nAfter\n");
        CommandLine command = new CommandLine(new Validation()).setOut(new PrintWriter(new StringWriter())).setErr(new PrintWriter(new StringWriter()));
        assertThat(command.execute("--experiments", "haff", "--presets", "ACCURATE", "--seeds", "1", "--out", folder.toString())).isZero();
        List<String> lines = Files.readAllLines(page);
        assertThat(lines).hasSize(8).startsWith("Before").endsWith("After");
        assertThat(Double.parseDouble(lines.get(4).split("\\|", -1)[4])).isCloseTo(1, within(0.06));
        assertThat(folder.resolve("images/validation-haff.png")).isNotEmptyFile();
    }
}
