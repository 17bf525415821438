package dev.scree.ecs;

import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.EntitySystem;
import dev.scree.Body;
import dev.scree.Emitter;
import dev.scree.Group;
import dev.scree.Joint;
import dev.scree.PhysicsWorld;
import dev.scree.Sink;
import dev.scree.SpriteDef;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a world inside an Ashley engine, and keeps the entities' components in step with it. Bodies need no entity:
 * grains in bulk share one for their group. The system does not dispose of the world.
 */
public final class PhysicsSystem extends EntitySystem {
    private final ComponentMapper<TransformComponent> transforms = ComponentMapper.getFor(TransformComponent.class);
    private final PhysicsWorld world;
    private final ComponentBindings<BodyComponent, Body> bodies;
    private final ComponentBindings<JointComponent, Joint> joints;
    private final ComponentBindings<GroupComponent, Group> groups;
    private final ComponentBindings<EmitterComponent, Emitter> emitters;
    private final ComponentBindings<SinkComponent, Sink> sinks;
    private final List<ComponentBindings<?, ?>> bindings;

    /** Entities made here that Ashley has yet to add, because it is in the middle of an update. */
    private final IdentityHashMap<Body, Entity> pending = new IdentityHashMap<>();

    private final BiConsumer<Entity, JointComponent> followJoint = this::followJoint;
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
        bodies = new ComponentBindings<>(BodyComponent.class, component -> component.body, world::remove);
        joints = new ComponentBindings<>(JointComponent.class, component -> component.joint, world::remove);
        groups = new ComponentBindings<>(GroupComponent.class, component -> component.group, Group::clear);
        emitters = new ComponentBindings<>(EmitterComponent.class, component -> component.emitter, world::remove);
        sinks = new ComponentBindings<>(SinkComponent.class, component -> component.sink, world::remove);
        bindings = Arrays.asList(bodies, joints, groups, emitters, sinks);
    }

    public PhysicsWorld world() {
        return world;
    }

    /**
     * Adds an entity for each of the world's things that lacks one: bodies with a name, properties or a sprite, named
     * joints, groups, emitters and sinks. Call it again after a restore has brought removed ones back.
     */
    public void addEntities() {
        for (Body body : world.bodies()) {
            if (body.name() != null
                    || body.sprite() != null
                    || !body.properties().isEmpty()) {
                entityOf(body);
            }
        }
        for (Joint joint : world.joints()) {
            if (joint.name() != null && joints.entityOf(joint) == null) {
                add(new Entity().add(new JointComponent(joint)), joint.name());
            }
        }
        for (Group group : world.groups()) {
            if (groups.entityOf(group) == null) {
                add(new Entity().add(new GroupComponent(group)), group.name());
            }
        }
        for (Emitter emitter : world.emitters()) {
            if (emitters.entityOf(emitter) == null) {
                add(new Entity().add(new EmitterComponent(emitter)), emitter.name());
            }
        }
        for (Sink sink : world.sinks()) {
            if (sinks.entityOf(sink) == null) {
                add(new Entity().add(new SinkComponent(sink)), sink.name());
            }
        }
    }

    /** A body's own entity. One that has none, such as a grain, is given one. */
    public Entity entityOf(Body body) {
        Entity entity = findEntity(body);
        if (entity == null) {
            TransformComponent transform = new TransformComponent();
            body.drawPosition(transform.position);
            transform.angle = body.drawAngle();
            entity = new Entity().add(new BodyComponent(body)).add(transform);
            SpriteDef sprite = body.sprite();
            if (sprite != null) {
                entity.add(new SpriteComponent(sprite));
            }
            add(entity.add(new PropertiesComponent(body.properties())), body.name());
            if (bodies.entityOf(body) == null) {
                pending.put(body, entity);
            }
        }
        return entity;
    }

    /** A body's own entity, or null. */
    public @Nullable Entity findEntity(Body body) {
        Entity entity = bodies.entityOf(body);
        return entity == null ? pending.get(body) : entity;
    }

    /** An entity with this {@link NameComponent}, or null. It looks through all entities, so keep the result. */
    public @Nullable Entity findEntity(String name) {
        for (int i = 0; i < getEngine().getEntities().size(); i++) {
            Entity entity = getEngine().getEntities().get(i);
            NameComponent named = entity.getComponent(NameComponent.class);
            if (named != null && named.name.equals(name)) {
                return entity;
            }
        }
        return null;
    }

    @Override
    public void addedToEngine(Engine engine) {
        bindings.forEach(binding -> binding.attach(engine));
    }

    @Override
    public void removedFromEngine(Engine engine) {
        bindings.forEach(binding -> binding.detach(engine));
    }

    /** Calls {@link PhysicsWorld#advance}. */
    @Override
    public void update(float deltaTime) {
        moveSources();
        world.advance(deltaTime);
        follow();
    }

    /** Takes exactly one frame, even while the system is not processing. */
    public void step() {
        moveSources();
        world.step();
        follow();
    }

    private void add(Entity entity, @Nullable String name) {
        getEngine().addEntity(name == null ? entity : entity.add(new NameComponent(name)));
    }

    private void follow() {
        bodies.forEach(followBody);
        joints.forEach(followJoint);
    }

    private void followJoint(Entity entity, JointComponent component) {
        if (component.joint.isRemoved()) {
            getEngine().removeEntity(entity);
        }
    }

    private void moveSources() {
        pending.clear();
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
