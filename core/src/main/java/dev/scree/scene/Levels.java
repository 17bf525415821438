package dev.scree.scene;

import dev.scree.BodyDef;
import dev.scree.Snapshot;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import java.util.List;
import java.util.stream.Stream;

/** Makes levels of other levels, without settling them again. */
@SuppressWarnings("deprecation") // Snapshot's methods for levels are there for this package.
final class Levels {
    private Levels() {}

    /** As {@link Scene#isSettled}. */
    static boolean isSettled(Scene scene) {
        return scene.state != null && Snapshot.isLevel(scene.state);
    }

    /** As {@link Scene#restingAs}. */
    static Scene restingAs(Scene scene, Scene settled) {
        Scene level = scene.withoutThings();
        level.settings = scene.settings;
        level.addThings(scene);
        level.instances().addAll(scene.instances());
        level.places.clear();
        level.state = RestTransfer.state(scene.expanded(), settled);
        return level;
    }

    /** As {@link Scene#repeated}. */
    static Scene repeated(Scene scene, int times, double shift) {
        boolean onlyBodies = Stream.of(
                        scene.joints(),
                        scene.emitters(),
                        scene.sinks(),
                        scene.grounds(),
                        scene.movers(),
                        scene.fields())
                .allMatch(List::isEmpty);
        if (scene.state == null || !onlyBodies) {
            throw new IllegalStateException(
                    "only a settled level or a snapshot can be repeated, and it may hold nothing but bodies");
        }
        Checks.atMost(
                "bodies",
                (long) Checks.between("times", times, 1, Integer.MAX_VALUE)
                        * scene.bodies().size(),
                Limits.BODIES);
        Scene all = scene.withoutContents();
        all.settings = scene.settings;
        all.state = Snapshot.repeat(scene.state, times, Checks.finite("shift", shift));
        for (int copy = 0; copy < times; copy++) {
            for (BodyDef body : scene.bodies()) {
                all.bodies().add(body.copy().at(body.x() + copy * shift, body.y()));
            }
        }
        return all;
    }
}
