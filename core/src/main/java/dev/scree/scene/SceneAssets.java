package dev.scree.scene;

import dev.scree.BodyDef;
import dev.scree.EmitterDef;
import dev.scree.GrainShape;
import dev.scree.Grains;
import dev.scree.GroundDef;
import dev.scree.Material;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the images and the materials that a scene uses. */
final class SceneAssets {
    private SceneAssets() {}

    /** As {@link Scene#images}. */
    static Set<String> images(Scene scene) {
        Set<String> images = new LinkedHashSet<>();
        addImages(scene.expanded(), images);
        scene.prefabs().values().forEach(prefab -> addImages(prefab.contents(), images));
        return images;
    }

    /** Each material that is in use, perhaps many times. */
    static void forEachMaterial(Scene scene, Consumer<Material> action) {
        forEachOwnMaterial(scene, action);
        scene.prefabs().values().forEach(prefab -> forEachOwnMaterial(prefab.contents(), action));
    }

    private static void addImages(Scene scene, Set<String> images) {
        scene.backdrops().forEach(backdrop -> images.add(backdrop.sprite().image()));
        grains(scene)
                .flatMap(grains -> grains.shapes().stream())
                .map(GrainShape::sprite)
                .filter(Objects::nonNull)
                .forEach(sprite -> images.add(sprite.image()));
        forEachMaterial(scene, material -> {
            if (material.texture() != null) {
                images.add(material.texture());
            }
        });
        scene.allBodies().stream()
                .map(BodyDef::sprite)
                .filter(Objects::nonNull)
                .forEach(sprite -> images.add(sprite.image()));
    }

    private static void forEachOwnMaterial(Scene scene, Consumer<Material> action) {
        scene.allBodies().forEach(body -> body.parts().forEach(part -> action.accept(part.material())));
        grains(scene).forEach(grains -> grains.materials().forEach(action));
    }

    /** The distributions of the grounds, the fills and the emitters. */
    private static Stream<Grains> grains(Scene scene) {
        Stream<Grains> strata = scene.grounds().stream()
                .flatMap(ground -> ground.strokes().stream())
                .map(GroundDef.Stroke::grains)
                .filter(Objects::nonNull)
                .distinct();
        return Stream.concat(
                strata,
                Stream.concat(
                        scene.fills().stream().map(Fill::grains),
                        scene.emitters().stream().map(EmitterDef::grains)));
    }
}
