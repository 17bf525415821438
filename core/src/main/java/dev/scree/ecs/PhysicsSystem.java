package dev.scree.ecs;

import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.EntitySystem;
import dev.scree.PhysicsWorld;
import java.util.function.BiConsumer;

/**
 * Runs a world inside an Ashley engine, and keeps the entities' components in step with it. Bodies need no entity:
 * grains in bulk have none. The system does not dispose of the world.
 */
public final class PhysicsSystem extends EntitySystem {
    private final ComponentMapper<TransformComponent> transforms = ComponentMapper.getFor(TransformComponent.class);
    private final PhysicsWorld world;
    private final Ties<BodyComponent> bodies;
    private final Ties<EmitterComponent> emitters;
    private final Ties<SinkComponent> sinks;
    private final BiConsumer<Entity, BodyComponent> followBody = this::followBody;
    private final BiConsumer<Entity, EmitterComponent> moveEmitter = this::moveEmitter;
    private final BiConsumer<Entity, SinkComponent> moveSink = this::moveSink;

    public PhysicsSystem(PhysicsWorld world) {
        this(world, 0);
    }

    /** Systems with a lower {@code priority} run earlier. */
    public PhysicsSystem(PhysicsWorld world, int priority) {
        super(priority);
        this.world = world;
        bodies = new Ties<>(BodyComponent.class, component -> world.remove(component.body));
        emitters = new Ties<>(EmitterComponent.class, component -> world.remove(component.emitter));
        sinks = new Ties<>(SinkComponent.class, component -> world.remove(component.sink));
    }

    public PhysicsWorld world() {
        return world;
    }

    @Override
    public void addedToEngine(Engine engine) {
        bodies.attach(engine);
        emitters.attach(engine);
        sinks.attach(engine);
    }

    @Override
    public void removedFromEngine(Engine engine) {
        bodies.detach(engine);
        emitters.detach(engine);
        sinks.detach(engine);
    }

    /** Calls {@link PhysicsWorld#advance}. */
    @Override
    public void update(float deltaTime) {
        moveSources();
        world.advance(deltaTime);
        bodies.forEach(followBody);
    }

    /** Takes exactly one frame, even while the system is not processing. */
    public void step() {
        moveSources();
        world.step();
        bodies.forEach(followBody);
    }

    private void moveSources() {
        emitters.forEach(moveEmitter);
        sinks.forEach(moveSink);
    }

    private void followBody(Entity entity, BodyComponent component) {
        TransformComponent transform = transforms.get(entity);
        if (component.body.isRemoved()) {
            getEngine().removeEntity(entity);
        } else if (transform != null) {
            component.body.drawPosition(transform.position);
            transform.angle = component.body.drawAngle();
        }
    }

    private void moveEmitter(Entity entity, EmitterComponent component) {
        TransformComponent transform = transforms.get(entity);
        if (transform != null) {
            component.emitter.setPosition(transform.position.x, transform.position.y);
        }
    }

    private void moveSink(Entity entity, SinkComponent component) {
        TransformComponent transform = transforms.get(entity);
        if (transform != null) {
            component.sink.setPosition(transform.position.x, transform.position.y);
        }
    }
}
