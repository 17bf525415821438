package dev.scree.ecs;

import com.badlogic.ashley.core.Engine;
import dev.scree.scene.Scene;

/** Loads scenes into Ashley engines. */
public final class Scenes {
    private Scenes() {}

    /**
     * Builds the scene's world, and adds to the engine a system that runs it and {@link PhysicsSystem#addEntities its
     * entities}. The caller disposes of the system's world.
     */
    public static PhysicsSystem load(Scene scene, Engine engine) {
        PhysicsSystem system = new PhysicsSystem(scene.build());
        engine.addSystem(system);
        system.addEntities();
        return system;
    }
}
