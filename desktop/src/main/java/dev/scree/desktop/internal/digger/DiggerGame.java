package dev.scree.desktop.internal.digger;

import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.EntitySystem;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.utils.Array;
import dev.scree.Body;
import dev.scree.Joint;
import dev.scree.PhysicsWorld;
import dev.scree.ecs.BodyComponent;
import dev.scree.ecs.PhysicsSystem;
import dev.scree.ecs.PropertiesComponent;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Drive a digger, load sand into a truck, win by weight. The machines are bodies and joints in {@code digger.json}; this
 * only works their motors and weighs the load. Add it to an engine that has the scene loaded.
 */
public final class DiggerGame extends EntitySystem {
    /** In radians a second. */
    private static final double WHEEL_SPEED = 6;

    private static final double BOOM_SPEED = 1.2;
    private static final double BUCKET_SPEED = 3;

    /** The bucket's angle to the horizon: flat to dig, curled to carry, and tipped once the boom is past the cab. */
    private static final double CURLED = 0.85;

    private static final double TIPPED = 3.3;
    private static final double BOOM_OVER_CAB = 2.35;

    private final PhysicsWorld world;
    private final IntPredicate isPressed;
    private final Body truck;
    private final Joint boom;
    private final Joint bucket;
    private final List<Joint> diggerWheels;
    private final List<Joint> truckWheels;
    private final double target;
    private final Array<Body> inBed = new Array<>();
    private double drive;
    private double lift;
    private boolean curled;
    private double load;
    private double wonAt = Double.NaN;

    /** {@code isPressed} is usually {@code Gdx.input::isKeyPressed}. */
    public DiggerGame(PhysicsSystem physics, IntPredicate isPressed) {
        super(physics.priority - 1);
        this.isPressed = isPressed;
        world = physics.world();
        Entity entity = need(physics.findEntity("truck"), "truck");
        truck = entity.getComponent(BodyComponent.class).body;
        target = entity.getComponent(PropertiesComponent.class).number("target", 4000);
        boom = joint("boom");
        bucket = joint("bucket");
        diggerWheels = List.of(joint("front wheel"), joint("rear wheel"));
        truckWheels = truck.joints();
    }

    @Override
    public void update(float delta) {
        // The levers take a moment to move, or the sand would be flung out.
        double ease = Math.min(1, 5 * delta);
        drive += ease * (axis(Keys.LEFT, Keys.RIGHT) - drive);
        lift += ease * (axis(Keys.DOWN, Keys.UP) - lift);
        for (Joint wheel : diggerWheels) {
            wheel.setMotorSpeed(-WHEEL_SPEED * settled(drive));
        }
        boom.setMotorSpeed(BOOM_SPEED * settled(lift));
        curled = lift > 0.1 || boom.angle() > 0.8 || (curled && lift > -0.1);
        double tilt = boom.angle() > BOOM_OVER_CAB ? TIPPED : curled ? CURLED : 0;
        double turn = Math.max(-1, Math.min(1, 3 * (tilt - bucket.bodyB().angle())));
        bucket.setMotorSpeed(BUCKET_SPEED * settled(turn));

        // Only what has come to rest in the bed counts.
        load = 0;
        for (Body body : truck.sensed(inBed)) {
            load += body.group() != null && Math.abs(body.velocityY()) < 0.5 ? body.mass() : 0;
        }
        if (load >= target && !isWon()) {
            wonAt = world.time();
        }
        for (Joint wheel : truckWheels) {
            wheel.setMotorSpeed(isWon() && truck.x() > -40 ? Math.min(WHEEL_SPEED, world.time() - wonAt) : 0);
        }
    }

    public boolean isWon() {
        return !Double.isNaN(wonAt);
    }

    /** How full the truck is, from 0 to 1. */
    public double progress() {
        return isWon() ? 1 : load / target;
    }

    public String status() {
        return isWon()
                ? String.format(Locale.ROOT, "Loaded in %.1f seconds! Press R to beat that.", wonAt)
                : String.format(Locale.ROOT, "%.1f of %.1f tonnes, %.0f s", load / 1000, target / 1000, world.time());
    }

    /** A motor that is all but still stops, so that the machines can sleep. */
    private static double settled(double lever) {
        return Math.abs(lever) < 0.02 ? 0 : lever;
    }

    private double axis(int minus, int plus) {
        return (isPressed.test(plus) ? 1 : 0) - (isPressed.test(minus) ? 1 : 0);
    }

    private Joint joint(String name) {
        return need(world.findJoint(name), name + " joint");
    }

    private static <T> T need(@Nullable T content, String name) {
        if (content == null) {
            throw new IllegalArgumentException("the scene has no " + name);
        }
        return content;
    }
}
