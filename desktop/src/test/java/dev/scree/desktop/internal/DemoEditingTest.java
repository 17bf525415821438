package dev.scree.desktop.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scree.PhysicsWorld;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.files.Storage;
import dev.scree.scene.Scene;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DemoEditingTest {
    private static List<List<Double>> placesAfterFrames(Scene scene) {
        PhysicsWorld world = scene.build();
        for (int frame = 0; frame < 5; frame++) {
            world.step();
        }
        List<List<Double>> places = world.bodies().stream()
                .map(body -> List.of(body.x(), body.y(), body.angle()))
                .toList();
        world.dispose();
        return places;
    }

    @ParameterizedTest
    @MethodSource("dev.scree.desktop.internal.NamedScene#demoNames")
    void aDemoRunsTheSameAfterPassingThroughTheEditor(String name) {
        Scene original = NamedScene.demo(name).scene();
        Scene edited = Conversion.toScene(Storage.adopt(original));
        assertThat(placesAfterFrames(edited)).isEqualTo(placesAfterFrames(original));
        assertThat(edited.properties()).containsAllEntriesOf(original.properties());
    }
}
