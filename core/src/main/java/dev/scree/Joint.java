package dev.scree;

import com.badlogic.gdx.math.Vector2;
import dev.scree.internal.Checks;
import dev.scree.internal.joint.JointConstraint;
import dev.scree.internal.persist.PhysicalState;
import dev.scree.internal.step.WorldState;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A handle to a joint. It is removed with either body, or when it breaks. After that, reading or setting its state throws
 * an {@link IllegalStateException}. The setters take the units of {@link JointDef}, and wake the bodies.
 */
public final class Joint {
    /** Replaced, never changed, so a snapshot can hold it. */
    JointDef def;

    @Nullable
    JointConstraint constraint;

    private final @Nullable Body bodyA;
    private final Body bodyB;
    private @Nullable Object userData;
    /** For a gear, the joints that carry A and B. */
    private List<Joint> mounts = Collections.emptyList();

    Joint(JointDef def, @Nullable Body bodyA, Body bodyB) {
        this.def = def;
        this.bodyA = bodyA;
        this.bodyB = bodyB;
    }

    /** The kind of joint. */
    public JointType type() {
        return def.type();
    }

    /** The name from its definition; null for none. */
    public @Nullable String name() {
        return def.name();
    }

    /** The first body; null if the joint holds B to the world. */
    public @Nullable Body bodyA() {
        return bodyA;
    }

    /** The second body, which a motor drives against the first. */
    public Body bodyB() {
        return bodyB;
    }

    /** Whether it has broken, or has been removed by itself or with one of its bodies. */
    public boolean isRemoved() {
        return constraint == null;
    }

    /** The game's own object for this joint; null for none. */
    public @Nullable Object userData() {
        return userData;
    }

    /** Attaches any object of the game, or null. It is not saved in files or snapshots. */
    public void setUserData(@Nullable Object userData) {
        this.userData = userData;
    }

    /** Writes where A's anchor is in the world to {@code out}, and returns that. */
    public Vector2 anchorA(Vector2 out) {
        JointConstraint now = live().locate();
        return out.set((float) now.anchorAx(), (float) now.anchorAy());
    }

    /** Writes where B's anchor is in the world to {@code out}, and returns that. */
    public Vector2 anchorB(Vector2 out) {
        JointConstraint now = live().locate();
        return out.set((float) now.anchorBx(), (float) now.anchorBy());
    }

    /** How far B has turned against A, in radians. */
    public double angle() {
        return live().locate().angle();
    }

    /**
     * A length: how far a prismatic or wheel joint has slid, how long a pulley's rope is, or else the distance between
     * the anchors.
     */
    public double translation() {
        return live().locate().translation();
    }

    /** The size of the force on B at the end of the last frame, in mass x length / s^2. */
    public double force() {
        return live().force();
    }

    /** The torque on B about its anchor at the end of the last frame, in force x length. */
    public double torque() {
        return live().torque();
    }

    /** Sets the motor's speed, in radians or length a second, and its most torque or force. */
    public void setMotor(double speed, double maxForce) {
        if (speed != def.motorSpeed() || maxForce != def.maxMotorForce()) {
            change(def.copy().motor(speed, maxForce));
        }
    }

    /** Sets the motor's speed, in radians or length a second, and keeps its most force. */
    public void setMotorSpeed(double speed) {
        setMotor(speed, def.maxMotorForce());
    }

    /** Sets the range of the free angle, in radians, or of the free length. Either end may be infinite. */
    public void setLimits(double lower, double upper) {
        change(def.copy().limits(lower, upper));
    }

    /** Sets the spring's frequency and its damping ratio, as {@link JointDef#spring}. */
    public void setSpring(double hertz, double dampingRatio) {
        change(def.copy().spring(hertz, dampingRatio));
    }

    /** As {@link JointDef#rest(double)}. */
    public void setRest(double value) {
        change(def.copy().rest(value));
    }

    /** Moves A's anchor to a point of the world: the target of a mouse joint or a motor joint. */
    public void setTarget(double x, double y) {
        live().locate().moveAnchorA(Checks.finite("x", x), Checks.finite("y", y));
        wake();
    }

    /** A definition that makes this joint again between the bodies as they stand now. */
    public JointDef toDef() {
        JointConstraint now = live().locate();
        JointDef copy = def.copy()
                .anchors(now.anchorAx(), now.anchorAy(), now.anchorBx(), now.anchorBy())
                .axis(now.axisX(), now.axisY());
        return isAngular() ? shifted(copy, -now.angle()) : copy;
    }

    @Override
    public String toString() {
        return type().name().toLowerCase(Locale.ROOT) + " joint" + (name() == null ? "" : " \"" + name() + "\"");
    }

    /** Joins the bodies as they stand. */
    void install(WorldState state) {
        checkMounts();
        JointConstraint made = state.joints.add(
                bodyA == null ? null : bodyA.record,
                bodyB.record,
                def.settings(),
                setup -> def.newConstraint(setup, mounts));
        double length = Math.sqrt(def.axisX() * def.axisX() + def.axisY() * def.axisY());
        made.attach(
                def.anchorAx(),
                def.anchorAy(),
                def.anchorBx(),
                def.anchorBy(),
                def.axisX() / length,
                def.axisY() / length);
        made.handle = this;
        constraint = made;
        if (bodyA != null) {
            bodyA.link(this, def.collideConnected() ? null : bodyB, true);
        }
        bodyB.link(this, def.collideConnected() ? null : bodyA, true);
    }

    void uninstall(WorldState state) {
        wake();
        state.joints.remove(live());
        constraint = null;
        if (bodyA != null) {
            bodyA.link(this, def.collideConnected() ? null : bodyB, false);
        }
        bodyB.link(this, def.collideConnected() ? null : bodyA, false);
    }

    /** The gears that this joint carries a body of. */
    List<Joint> gears() {
        return Stream.concat(bodyB.joints().stream(), bodyA == null ? Stream.empty() : bodyA.joints().stream())
                .filter(other -> other.mounts.contains(this))
                .distinct()
                .collect(Collectors.toList());
    }

    private void checkMounts() {
        if (type() == JointType.GEAR) {
            if (bodyA == null) {
                throw new IllegalArgumentException("a gear joint needs two bodies");
            }
            mounts = Arrays.asList(mountOf(bodyA), mountOf(bodyB));
        }
    }

    private static Joint mountOf(Body body) {
        return body.joints().stream()
                .filter(joint -> joint.type() == JointType.REVOLUTE || joint.type() == JointType.PRISMATIC)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "a gear joint needs " + body + " to have a revolute or a prismatic joint first"));
    }

    /** Lists this among its bodies' joints without installing it. */
    void announce() {
        checkMounts();
        if (bodyA != null) {
            bodyA.link(this, null, true);
        }
        bodyB.link(this, null, true);
    }

    void abandon() {
        constraint = null;
        if (bodyA != null) {
            bodyA.abandon();
        }
        bodyB.abandon();
    }

    /** The limits and the rest angle count from when the joint was first made, which {@link #toDef} cannot say. */
    void save(PhysicalState.JointState state) {
        state.lower = def.lower();
        state.upper = def.upper();
        state.rest = def.rest();
    }

    static JointDef resumed(JointDef def, PhysicalState.JointState state) {
        return def.copy().limits(state.lower, state.upper).rest(state.rest);
    }

    void wake() {
        if (bodyA != null) {
            bodyA.wake();
        }
        bodyB.wake();
    }

    private boolean isAngular() {
        return type() == JointType.REVOLUTE || type() == JointType.WELD || type() == JointType.MOTOR;
    }

    private static JointDef shifted(JointDef def, double by) {
        return def.limits(def.lower() + by, def.upper() + by).rest(def.rest() + by);
    }

    private void change(JointDef changed) {
        live().settings = changed.settings();
        def = changed;
        wake();
    }

    JointConstraint live() {
        if (constraint == null) {
            throw new IllegalStateException("the " + this + " has been removed");
        }
        return constraint;
    }
}
