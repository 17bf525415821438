package dev.scree.ecs;

import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.EmitterDef;
import dev.scree.PhysicsWorld;
import dev.scree.geometry.Shape;
import dev.scree.scene.Fill;
import dev.scree.scene.Scene;

/** Loads scenes into Ashley engines. */
public final class Scenes {
    private Scenes() {}

    /**
     * Makes the scene's world, and adds to the engine a system that runs it and an entity for each named body, emitter
     * and sink. A body's id is its index in the scene. The caller disposes of the system's world.
     */
    public static PhysicsSystem load(Scene scene, Engine engine) {
        PhysicsWorld world = new PhysicsWorld(scene.settings());
        PhysicsSystem system = new PhysicsSystem(world);
        engine.addSystem(system);
        for (BodyDef def : scene.bodies()) {
            Body body = world.add(def);
            if (def.name() != null) {
                TransformComponent transform = new TransformComponent();
                body.drawPosition(transform.position);
                transform.angle = body.drawAngle();
                engine.addEntity(new Entity().add(new BodyComponent(body)).add(transform));
            }
        }
        for (Fill fill : scene.fills()) {
            world.fill(fill.region(), fill.grains(), fill.limit());
        }
        for (EmitterDef def : scene.emitters()) {
            engine.addEntity(new Entity().add(new EmitterComponent(world.add(def))));
        }
        for (Shape region : scene.sinks()) {
            engine.addEntity(new Entity().add(new SinkComponent(world.addSink(region))));
        }
        return system;
    }
}
