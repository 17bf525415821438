package dev.scree.scene;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.BodyDef;
import dev.scree.Motion;
import dev.scree.PhysicsWorld;
import dev.scree.Worlds;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of format version 1, which every later version must open whole. */
class VersionOneTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"scene.json", "scene.scree"})
    void sceneOpensWithEveryFeature(String name) throws IOException {
        Scene scene = read(name, Fixtures.bytes(name));
        Fixtures.assertSameValues(
                Fixtures.bytes("scene.json"),
                scene.toJson().getBytes(StandardCharsets.UTF_8),
                "kind",
                "type",
                "a",
                "b",
                "material",
                "mask",
                "anchorB",
                "speed",
                "dampingRatio");
        assertThat(scene.joints()).extracting(link -> link.joint().type()).containsOnly(Fixtures.VERSION_ONE_JOINTS);
        assertThat(scene.bodies().stream()
                        .map(BodyDef::motion)
                        .filter(Objects::nonNull)
                        .map(Motion::kind))
                .containsExactly(Motion.Kind.values());
        assertThat(scene.toJson())
                .isEqualTo(read("twin.json", Fixtures.bytes("scene.json")).toJson());
        PhysicsWorld world = scene.build();
        assertThat(world.bodies()).hasSize(14 + 8);
        world.dispose();
    }

    @ParameterizedTest
    @CsvSource({"snapshot,1", "realtime,3"})
    void snapshotOpensWhereItWasTakenAndGoesOn(String name, double time) throws IOException {
        PhysicsWorld world =
                read(name + ".scree", Fixtures.bytes(name + ".scree")).build();
        double[] saved = new String(Fixtures.bytes(name + ".csv"), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .flatMap(row ->
                        Arrays.stream(row.replaceFirst(",(\".*\"|[^,]*),", ",").split(",", -1)))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(world.time()).isEqualTo(time);
        assertThat(Worlds.state(world)).isEqualTo(saved);
        assertThat(world.statistics().contacts()).isGreaterThan(8);

        Worlds.run(world, 0.5);
        assertThat(world.emitters().get(0).emitted()).isEqualTo(Math.min(20, (int) (6 * (time + 0.5))));
        world.dispose();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,de-DE", "UTF-16LE,tr-TR", "UTF-16BE,ar-EG"})
    void fileAsPeopleSaveItGivesTheSameScene(String charset, String locale) throws IOException {
        String expected = read("scene.json", Fixtures.bytes("scene.json")).toJson();
        String text = "\uFEFF" + new String(Fixtures.bytes("scene.json"), StandardCharsets.UTF_8).replace("\n", "\r\n");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            assertThat(read("MY SCENE.JSON", text.getBytes(Charset.forName(charset)))
                            .toJson())
                    .isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    private Scene read(String name, byte[] bytes) throws IOException {
        return Scene.read(
                new FileHandle(Files.write(folder.resolve(name), bytes).toFile()));
    }
}
