package dev.scree.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.Emitter;
import dev.scree.EmitterDef;
import dev.scree.Grains;
import dev.scree.JointDef;
import dev.scree.PhysicsWorld;
import dev.scree.Preset;
import dev.scree.SinkDef;
import dev.scree.Snapshot;
import dev.scree.SpriteDef;
import dev.scree.Worlds;
import dev.scree.geometry.Shape;
import dev.scree.scene.Fill;
import dev.scree.scene.Link;
import dev.scree.scene.Scene;
import org.junit.jupiter.api.Test;

class PhysicsSystemTest {
    private final Engine engine = new Engine();
    private final PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);
    private final PhysicsSystem system = new PhysicsSystem(world);
    private final TransformComponent transform = new TransformComponent();
    private final Body body =
            world.add(BodyDef.dynamic().shape(Shape.disc(1)).velocity(60, 0).angularVelocity(6));
    private final Entity entity = new Entity().add(new BodyComponent(body)).add(transform);

    PhysicsSystemTest() {
        engine.addEntity(entity);
        engine.addSystem(system);
    }

    @Test
    void transformFollowsTheBodyBetweenFrames() {
        engine.update(1.5f / 60);
        assertThat(transform.position.x).isCloseTo(0.5f, within(1e-5f));
        assertThat(transform.angle).isCloseTo(0.05f, within(1e-5f));
    }

    @Test
    void removingTheEntityRemovesTheBody() {
        engine.removeEntity(entity);
        assertThat(body.isRemoved()).isTrue();
    }

    @Test
    void removingTheComponentRemovesTheBody() {
        entity.remove(BodyComponent.class);
        assertThat(body.isRemoved()).isTrue();
    }

    @Test
    void replacingTheComponentRemovesTheOldBody() {
        Body next = world.add(BodyDef.dynamic().shape(Shape.disc(1)).at(0, 9));
        entity.add(new BodyComponent(next));
        system.step();
        assertThat(world.bodies()).containsExactly(next);
        assertThat(transform.position.y).isEqualTo(9);
    }

    @Test
    void entityGoesWhenASinkTakesItsBody() {
        TransformComponent place = new TransformComponent();
        place.position.set(5, 0);
        Entity sink = new Entity()
                .add(new SinkComponent(world.add(SinkDef.of(Shape.disc(2)))))
                .add(place);
        engine.addEntity(sink);
        system.step();
        assertThat(body.isRemoved()).isFalse();
        for (int frame = 0; frame < 6; frame++) {
            engine.update(1f / 60);
        }
        assertThat(engine.getEntities()).containsExactly(sink);
    }

    @Test
    void emitterFollowsItsEntityAndEndsWithIt() {
        Emitter emitter = world.add(EmitterDef.of(Grains.discs(1, 1), 60).velocity(0, 100));
        TransformComponent place = new TransformComponent();
        place.position.set(-30, 0);
        Entity spout = new Entity().add(new EmitterComponent(emitter)).add(place);
        engine.addEntity(spout);
        system.step();
        engine.removeEntity(spout);
        system.step();
        assertThat(world.bodies()).extracting(Body::x).hasSize(2).endsWith(-30.0);
    }

    @Test
    void sceneLoadsWithNamedEntitiesAndOneForEachGroup() {
        Scene scene = new Scene();
        scene.bodies().add(BodyDef.dynamic().shape(Shape.disc(1)).at(-9, 0));
        scene.bodies()
                .add(BodyDef.fixed()
                        .name("post")
                        .shape(Shape.disc(1))
                        .at(9, 0)
                        .property("score", "2.5")
                        .sprite(SpriteDef.of("post.png", 2, 2)));
        scene.joints()
                .add(new Link(
                        JointDef.weld(0, 0).name("glue"),
                        scene.bodies().get(1),
                        scene.bodies().get(0)));
        scene.fills().add(new Fill(Shape.box(8, 8), Grains.discs(1, 1).withGroup("sand"), 20));
        Engine other = new Engine();
        PhysicsSystem loaded = Scenes.load(scene, other);
        assertThat(other.getEntities())
                .extracting(each -> each.getComponent(NameComponent.class).name)
                .containsExactly("post", "glue", "sand");
        Entity post = loaded.findEntity("post");
        assertThat(post.getComponent(TransformComponent.class).position.x).isEqualTo(9);
        assertThat(post.getComponent(PropertiesComponent.class).number("score", 0))
                .isEqualTo(2.5);
        assertThat(post.getComponent(SpriteComponent.class).sprite.image()).isEqualTo("post.png");

        Body grain = loaded.world().group("sand").bodies().get(7);
        assertThat(loaded.findEntity(grain)).isNull();
        assertThat(loaded.entityOf(grain)).isSameAs(loaded.entityOf(grain));
        other.removeEntity(loaded.findEntity("sand"));
        other.removeEntity(post);
        loaded.step();
        assertThat(loaded.world().bodies()).hasSize(1);
        assertThat(other.getEntities()).isEmpty();
    }

    @Test
    void entitiesComeBackWithTheirBodiesAfterARestore() {
        Body named =
                world.add(BodyDef.dynamic().name("coin").shape(Shape.disc(1)).at(0, 9));
        Snapshot snapshot = world.snapshot();
        world.remove(named);
        system.step();
        world.restore(snapshot);
        system.addEntities();
        assertThat(system.findEntity("coin").getComponent(BodyComponent.class).body)
                .isSameAs(named);
        assertThat(system.findEntity(body)).isSameAs(entity);
    }
}
