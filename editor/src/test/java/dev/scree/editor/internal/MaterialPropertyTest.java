package dev.scree.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.scree.Material;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.fields.Field;
import dev.scree.editor.internal.fields.Fields;
import dev.scree.editor.internal.files.Storage;
import dev.scree.internal.MaterialProperty;
import dev.scree.scene.Scene;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MaterialPropertyTest {
    private final Document document = new Document(DocumentState.empty());

    @ParameterizedTest
    @EnumSource(MaterialProperty.class)
    void valueTypedInTheInspectorComesBackFromBothKindsOfFile(MaterialProperty property, @TempDir Path folder) {
        field(property.label).setter().accept("0.375");
        field("Texture").setter().accept("");
        for (String name : List.of("a.scree", "a.json")) {
            File file = folder.resolve(name).toFile();
            Storage.write(document.state(), file);
            document.reset(Storage.read(file), true);
            assertThat(field(property.label).value()).isEqualTo("0.375");
            for (MaterialProperty other : MaterialProperty.values()) {
                assertThat(document.state().material("sand").get(other.key))
                        .isEqualTo(other == property ? 0.375 : Material.SAND.get(other.key));
            }
        }
        assertThat(document.state().material("sand")).isNotEqualTo(Material.SAND);
    }

    @ParameterizedTest
    @EnumSource(MaterialProperty.class)
    void valueOutOfRangeIsRefusedByName(MaterialProperty property) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> field(property.label).setter().accept("-1"))
                .withMessageStartingWith(property.key + " must be");
    }

    @ParameterizedTest
    @EnumSource(MaterialProperty.class)
    void fileThatLeavesAPropertyOutGetsItsDefault(MaterialProperty property) {
        Scene scene = Scene.fromJson("{\"format\": \"scree-scene\", \"version\": 1, \"materials\": {\"m\": {}}}");
        assertThat(scene.materials().get("m").get(property.key)).isEqualTo(property.defaultValue);
    }

    @Test
    void unknownPropertyIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Material.SAND.with("fiction", 1))
                .withMessageContainingAll("\"fiction\"", "friction");
    }

    private Field field(String label) {
        return Fields.ofMaterial(document, "sand", name -> {}).stream()
                .filter(field -> field.label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
