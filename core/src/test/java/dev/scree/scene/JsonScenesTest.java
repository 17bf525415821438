package dev.scree.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Rectangle;
import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.BroadPhase;
import dev.scree.Material;
import dev.scree.Preset;
import dev.scree.scene.internal.JsonFormat;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonScenesTest {
    private static final String SCENE = """
            {"bodies": [
               {"name": "Gießerei", "type": "static", "shapes": [{"polygon": [[-5, 0], [5, 0], [5, -1], [-5, -1]]}]},
               {"material": "ice", "position": [0, 3], "angle": 0.2, "velocity": [1, 0], "angularVelocity": 2,
                "shapes": [{"disc": 0.25}, {"box": [2, 1], "offset": [3, 0], "material": "lead"}]}],
             "materials": {"ice": {"friction": 0.03, "color": "#BFe6f2"}, "lead": {"density": 11}},
             "format": "scree-scene", "version": 1, "gravity": [1, -2], "preset": "accurate", "gearOrder": 3,
             "broadPhase": "verlet",
             "fills": [{"region": {"disc": 2}, "limit": 7,
                        "grains": {"diameter": [0.1, 0.2], "corners": [3, 4], "material": ["ice"], "seed": 5}}],
             "emitters": [{"rate": 5, "grains": {"kind": "discs", "diameter": [1, 1]}}],
             "sinks": [{"region": {"box": [2, 2]}}], "view": [0, 0, 4, 3], "coloring": "speed"}
            """;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
    void everyKeyIsReadInAnyOrderAndEncoding(String charset, boolean mark) {
        Scene scene = read("s.json", ((mark ? "\ufeff" : "") + SCENE).getBytes(Charset.forName(charset)));
        BodyDef floor = scene.bodies().get(0);
        BodyDef thing = scene.bodies().get(1);
        assertThat(floor.name()).isEqualTo("Gießerei");
        assertThat(floor.type()).isEqualTo(BodyType.STATIC);
        assertThat(floor.parts().get(0).shape().area()).isEqualTo(10);
        assertThat(thing.type()).isEqualTo(BodyType.DYNAMIC);
        assertThat(List.of(thing.y(), thing.angle(), thing.velocityX(), thing.angularVelocity()))
                .containsExactly(3.0, 0.2, 1.0, 2.0);
        assertThat(thing.parts().get(0).material())
                .isEqualTo(Material.of(1, 0.03, 0.1).withColor(0xbfe6f2));
        assertThat(thing.parts().get(1).material().density()).isEqualTo(11);
        assertThat(thing.parts().get(1).shape().centroidX()).isEqualTo(3);
        assertThat(scene.settings().gravityX()).isEqualTo(1);
        assertThat(scene.settings().preset()).isEqualTo(Preset.ACCURATE);
        assertThat(scene.settings().broadPhase()).isEqualTo(BroadPhase.VERLET);
        assertThat(scene.settings().gearOrder()).isEqualTo(3);
        assertThat(scene.fills().get(0).limit()).isEqualTo(7);
        assertThat(scene.emitters()).hasSize(1);
        assertThat(scene.sinks().get(0).region().area()).isEqualTo(4);
        assertThat(scene.view()).isEqualTo(new Rectangle(0, 0, 4, 3));
        assertThat(scene.coloring()).isEqualTo(Coloring.SPEED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "angle": 0.2       | "angel": 0.2        | s.json:3:53: bodies[1].angel: unknown key "angel"
            "gravity"          | "gravty"            | gravty: unknown key "gravty"
            "disc": 0.25       | "disc": -1          | s.json:4:25: bodies[1].shapes[0].disc: radius must be greater than 0
            "disc": 0.25       | "disc": "0,25"      | expected a number, but found "0,25"
            "disc": 0.25       | "disc": 1e999       | expected a finite number
            "disc": 0.25       | "disc": NaN         | not valid JSON
            {"disc": 0.25}     | {}                  | exactly one of
            [0, 3]             | [0, 3, 1]           | bodies[1].position: expected a list of 2 numbers, but found a list of 3
            "material": "ice"  | "material": "eis"   | no material is named "eis"; the scene defines ice, lead
            "static"           | "fixed"             | expected one of static, kinematic, dynamic
            [5, -1], [-5, -1]  | [-5, -1], [5, -1]   | bodies[0].shapes[0].polygon: the outline crosses itself at (0.0, -0.5)
            "density": 11      | "density": 0        | materials.lead: density must be greater than 0
            "version": 1       | "version": 3        | needs a newer Scree
            "scree-scene"      | "other"             | not a Scree scene
            "rate": 5,         | ~~                  | emitters[0]: "rate" is missing
            "limit": 7         | "limit": 7.5        | expected a whole number
            "angle": 0.2       | "position": [1, 1]  | Duplicate field 'position'
            "speed"}           | "speed"             | the file ends too early
            "speed"}           | "speed"} 1          | more follows
            """)
    void errorNamesTheFileThePlaceAndTheCause(String good, String bad, String message) {
        byte[] bytes = SCENE.replace(good, bad).getBytes(UTF_8);
        assertThatThrownBy(() -> read("s.json", bytes))
                .isInstanceOf(SceneException.class)
                .hasMessageMatching("s\\.json:\\d+:\\d+: .*")
                .hasMessageContaining(message);
    }

    @Test
    void missingOrEmptyFileIsNamed(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("scene.json");
        assertThatThrownBy(() -> Scene.read(new FileHandle(file.toFile())))
                .hasMessageEndingWith("scene.json: no such file");
        Files.createFile(file);
        assertThatThrownBy(() -> Scene.read(new FileHandle(file.toFile())))
                .hasMessageEndingWith("scene.json: the file is empty");
    }

    private static Scene read(String file, byte[] bytes) {
        return SceneReader.read(JsonFormat.read(file, bytes));
    }
}
