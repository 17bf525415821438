package dev.scree.desktop.internal.cli;

import dev.scree.Grains;
import dev.scree.desktop.internal.Failure;
import dev.scree.editor.internal.document.EmitterItem;
import dev.scree.scene.Fill;
import dev.scree.scene.Scene;

/** Varies a scene's fills and emitters. */
final class Seeds {
    /** An odd number with well-mixed bits, so that runs 1 and 2 do not share the seeds of fills 2 and 1. */
    private static final long STRIDE = 0x9E3779B97F4A7C15L;

    private Seeds() {}

    /** Seed 0 leaves the scene as it is. */
    static void vary(String name, Scene scene, long seed) {
        if (scene.isSnapshot() || (scene.fills().isEmpty() && scene.emitters().isEmpty())) {
            throw new Failure(
                    name + ": --seed has nothing to vary: "
                            + (scene.isSnapshot()
                                    ? "a snapshot goes on as it began"
                                    : "the scene has no fill and no emitter"),
                    null);
        }
        scene.fills().replaceAll(fill -> new Fill(fill.region(), varied(fill.grains(), seed), fill.limit()));
        scene.emitters()
                .replaceAll(emitter -> new EmitterItem(emitter)
                        .copy(varied(emitter.grains(), seed), emitter.rate())
                        .name(emitter.name()));
    }

    private static Grains varied(Grains grains, long seed) {
        return grains.withSeed(grains.seed() + STRIDE * seed);
    }
}
