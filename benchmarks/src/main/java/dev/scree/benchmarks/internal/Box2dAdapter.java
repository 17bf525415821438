package dev.scree.benchmarks.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.FixtureDef;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.scree.BodyDef;
import dev.scree.Material;
import dev.scree.Part;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.List;

/** gdx-box2d with 8 velocity and 3 position iterations, and with sleep off. */
final class Box2dAdapter implements EngineAdapter {
    private final World world;
    private final List<Body> bodies = new ArrayList<>();

    Box2dAdapter(List<BodyDef> scene, boolean continuous) {
        GdxNativesLoader.load();
        Box2D.init();
        world = new World(new Vector2(0, (float) -Workload.GRAVITY), false);
        world.setContinuousPhysics(continuous);
        scene.forEach(this::add);
    }

    private void add(BodyDef source) {
        var def = new com.badlogic.gdx.physics.box2d.BodyDef();
        def.type = switch (source.type()) {
            case STATIC -> BodyType.StaticBody;
            case KINEMATIC -> BodyType.KinematicBody;
            case DYNAMIC -> BodyType.DynamicBody;
        };
        def.position.set((float) source.x(), (float) source.y());
        def.angle = (float) source.angle();
        def.linearVelocity.set((float) source.velocityX(), (float) source.velocityY());
        def.angularVelocity = (float) source.angularVelocity();
        def.allowSleep = false;
        Body body = world.createBody(def);
        for (Part part : source.parts()) {
            FixtureDef fixture = fixture(part.shape(), part.material());
            body.createFixture(fixture);
            fixture.shape.dispose();
        }
        bodies.add(body);
    }

    private static FixtureDef fixture(Shape shape, Material material) {
        FixtureDef fixture = new FixtureDef();
        fixture.density = (float) material.density();
        fixture.friction = (float) material.friction();
        fixture.restitution = (float) material.restitution();
        if (shape.isDisc()) {
            fixture.shape = new CircleShape();
            fixture.shape.setRadius((float) shape.radius());
            return fixture;
        }
        float[] corners = new float[2 * shape.cornerCount()];
        for (int i = 0; i < shape.cornerCount(); i++) {
            corners[2 * i] = (float) shape.cornerX(i);
            corners[2 * i + 1] = (float) shape.cornerY(i);
        }
        PolygonShape polygon = new PolygonShape();
        polygon.set(corners);
        fixture.shape = polygon;
        return fixture;
    }

    @Override
    public void step() {
        world.step(1 / 60f, 8, 3);
    }

    @Override
    public State state(int index) {
        Body body = bodies.get(index);
        Vector2 origin = body.getPosition();
        return new State(
                origin.x, origin.y, body.getAngle(), body.getLinearVelocity().len());
    }

    @Override
    public String detail() {
        return "";
    }

    @Override
    public void close() {
        world.dispose();
    }
}
