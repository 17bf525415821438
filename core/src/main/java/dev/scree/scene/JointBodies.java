package dev.scree.scene;

import dev.scree.BodyDef;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds the bodies that a scene's joints join. */
final class JointBodies {
    private JointBodies() {}

    /** The index of each body, if there are joints to need it. */
    static IdentityHashMap<BodyDef, Integer> indices(Scene scene) {
        List<Link> joints = scene.joints();
        IdentityHashMap<BodyDef, Integer> indices = new IdentityHashMap<>();
        List<BodyDef> all = joints.isEmpty() ? Collections.emptyList() : scene.allBodies();
        for (int i = 0; i < all.size(); i++) {
            indices.put(all.get(i), i);
        }
        for (Link link : joints) {
            BodyDef a = link.bodyA();
            if (!has(scene, link.bodyB(), indices) || (a != null && !has(scene, a, indices))) {
                throw new SceneException(
                        "joint " + joints.indexOf(link) + " joins a body that is not in the scene", null);
            }
        }
        return indices;
    }

    /** A body of an instance is known by its name. */
    private static boolean has(Scene scene, BodyDef body, IdentityHashMap<BodyDef, Integer> indices) {
        String name = body.name();
        return indices.containsKey(body)
                || (name != null
                        && scene.instances().stream().anyMatch(instance -> name.startsWith(instance.name() + "/")));
    }
}
