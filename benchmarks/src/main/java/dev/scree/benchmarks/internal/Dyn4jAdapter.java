package dev.scree.benchmarks.internal;

import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.Material;
import dev.scree.Part;
import dev.scree.geometry.Shape;
import java.util.Arrays;
import java.util.List;
import org.dyn4j.dynamics.Body;
import org.dyn4j.dynamics.ContinuousDetectionMode;
import org.dyn4j.geometry.Circle;
import org.dyn4j.geometry.Convex;
import org.dyn4j.geometry.MassType;
import org.dyn4j.geometry.Polygon;
import org.dyn4j.geometry.Vector2;
import org.dyn4j.world.World;

/** dyn4j with its default iterations, and without sleep or continuous collision. */
final class Dyn4jAdapter implements EngineAdapter {
    private final World<Body> world = new World<>();

    Dyn4jAdapter(List<BodyDef> scene) {
        world.setGravity(0, -Workload.GRAVITY);
        world.getSettings().setAtRestDetectionEnabled(false);
        world.getSettings().setContinuousDetectionMode(ContinuousDetectionMode.NONE);
        for (BodyDef def : scene) {
            Body body = new Body();
            for (Part part : def.parts()) {
                Material material = part.material();
                body.addFixture(convex(part.shape()), material.density(), material.friction(), material.restitution());
            }
            body.setMass(def.type() == BodyType.DYNAMIC ? MassType.NORMAL : MassType.INFINITE);
            body.rotate(def.angle());
            body.translate(def.x(), def.y());
            body.setAngularVelocity(def.angularVelocity());
            body.setAngularDamping(0);
            world.addBody(body);
        }
    }

    @Override
    public void step() {
        world.step(1);
    }

    @Override
    public State state(int index) {
        Body body = world.getBody(index);
        return new State(
                body.getTransform().getTranslationX(),
                body.getTransform().getTranslationY(),
                body.getTransform().getRotationAngle(),
                body.getLinearVelocity().getMagnitude());
    }

    @Override
    public String detail() {
        return "";
    }

    @Override
    public void close() {
        world.removeAllBodies();
    }

    private static Convex convex(Shape shape) {
        Vector2[] corners = new Vector2[shape.cornerCount()];
        Arrays.setAll(corners, i -> new Vector2(shape.cornerX(i), shape.cornerY(i)));
        return shape.isDisc() ? new Circle(shape.radius()) : new Polygon(corners);
    }
}
