package dev.scree;

import com.badlogic.gdx.math.Vector2;
import dev.scree.internal.Checks;
import dev.scree.internal.collision.query.FixtureHit;
import dev.scree.internal.gameplay.Footing;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A character that walks and jumps. It is a dynamic body that drives itself with a limited force, so it pushes crates,
 * weighs on what it stands on, and is pushed or buried in turn. It climbs steps, refuses steep slopes, and rides platforms
 * and conveyors. Up is against the y of gravity. It is removed with its body, and its methods then throw an {@link IllegalStateException}.
 */
public final class Mover {
    /** In frames. It may still jump so long after it has left the ground, and ignores one-way parts so long after it drops. */
    private static final int COYOTE = 5, DROP = 12;
    /** Its own friction while it stands. It has none while it walks or flies, or it would cling to walls. */
    private static final double GRIP = 4;
    /** Times its walking speed. It rises and sinks no faster over steps and stones. */
    private static final double CLIMB = 1.5;

    private final Body body;
    private final MoverDef def;
    private final Footing footing;
    private final Consumer<Contact> feel = this::feel;

    private double speed;
    private boolean grounded;
    /** Whether it is on its way up from a jump or a throw, and so must not keep to the ground. */
    private boolean ascending;

    private int airFrames = COYOTE + 1;
    private int dropFrames;
    /** The upward speed that it gave itself in the last frame, to follow the ground. */
    private double climb;
    /** The velocity of what it last stood on. */
    private double carryX;

    private double carryY;
    private double normalX;
    private double normalY = 1;
    /** Of its contacts: the sum of their forces, and the slowest body below it. */
    private double supportX;

    private double supportY;
    private @Nullable Body slowest;

    Mover(PhysicsWorld world, MoverDef def) {
        body = world.registry.add(def.check().body().copy().fixedRotation(true));
        this.def = def.withBody(BodyDef.dynamic());
        footing = new Footing(() -> world.state, body.record, def.stepHeight(), def.maxSlope());
    }

    /** The dynamic body that it moves. */
    public Body body() {
        return body;
    }

    /** The name of its body, or null. */
    public @Nullable String name() {
        return body.name();
    }

    /** Sets the speed that it tries to keep along the ground, in length / s and positive to the right, until the next call. */
    public void walk(double speed) {
        body.check();
        this.speed = Checks.finite("speed", speed);
    }

    /** The speed of the last {@link #walk}, in length / s. */
    public double walkSpeed() {
        return speed;
    }

    /** Leaves the ground at this upward speed, in length / s, and returns true. In the air it does nothing and returns false, except in the first twelfth of a second after a ledge. */
    public boolean jump(double upwardSpeed) {
        Checks.notNegative("speed", upwardSpeed);
        body.check();
        if (!isActive() || ascending || (airFrames > COYOTE && !findGround())) {
            return false;
        }
        Body support = ground();
        measure();
        double change = footing.up * Math.max(0, upwardSpeed + footing.up * (carryY - body.velocityY()));
        body.move(body.velocityX(), carryY + footing.up * upwardSpeed, 0);
        body.wake();
        if (support != null && isMassive(support)) {
            support.applyImpulse(new Vector2(0, (float) (-body.mass() * change)), body.position(new Vector2()));
        }
        takeOff();
        return true;
    }

    /** Falls through the one-way parts that it stands on. Anywhere else it does nothing. */
    public void drop() {
        body.check();
        dropFrames = DROP;
    }

    /** Whether it stood on something that it can walk on, at the end of the last frame. */
    public boolean isGrounded() {
        body.check();
        return grounded;
    }

    /** The body that it stands on; null in the air. */
    public @Nullable Body ground() {
        if (!isGrounded() || !isActive()) {
            return null;
        }
        measure();
        footing.land(0, 2 * Footing.SKIN * footing.width, def.stepHeight() + Footing.SKIN * footing.width);
        return footing.floor == null ? null : Body.of(footing.floor.fixture.body);
    }

    /** Writes the unit normal of the ground to {@code out}, and returns that. In the air it is that of the last ground. */
    public Vector2 groundNormal(Vector2 out) {
        body.check();
        return out.set((float) normalX, (float) normalY);
    }

    /** A definition that makes this mover again where it is now. */
    public MoverDef toDef() {
        return def.withBody(body.toDef());
    }

    void beforeFrame() {
        if (!isActive()) {
            return;
        }
        if (body.record.dropping != dropFrames > 0) {
            body.record.dropping = dropFrames > 0;
            body.refilter();
        }
        dropFrames = Math.max(0, dropFrames - 1);
        setFriction(grounded && speed == 0 ? GRIP : 0);
        if (speed == 0 && body.isAsleep()) {
            return;
        }
        body.slot();
        measure();
        double most = def.strength() * gravity() * PhysicsWorld.FRAME * (grounded ? 1 : def.airControl());
        double relative = body.velocityX() - carryX;
        // Along a slope, a share of the speed goes upwards.
        double wanted = speed * (grounded ? Math.abs(normalY) : 1);
        double next = relative + Math.max(-most, Math.min(most, wanted - relative));
        double lift = grounded && speed != 0 ? footing.headroom() : 0;
        boolean walkable = grounded && speed != 0 && followGround(next * PhysicsWorld.FRAME, lift);
        if (!walkable) {
            stopClimbing();
            double free = next * speed > 0 ? footing.clearance(next * PhysicsWorld.FRAME) / PhysicsWorld.FRAME : next;
            next = Math.abs(free) < Math.abs(next) ? relative + Math.max(-most, Math.min(most, free - relative)) : next;
        }
        // Friction holds it once it has nearly stopped, and lets it sleep.
        if (speed != 0 || Math.abs(relative) > (grounded ? most / 8 : 0)) {
            drive(body.mass() * (next - relative) / PhysicsWorld.FRAME);
        }
    }

    void afterFrame() {
        if (!isActive()) {
            grounded = false;
        } else if (!body.isAsleep()) {
            measure();
            double rising = footing.up * (body.velocityY() - carryY);
            boolean thrown = rising - Math.max(0, climb)
                    > Math.sqrt(2 * gravity() * (def.stepHeight() + Footing.SKIN * footing.width));
            ascending = thrown || (ascending && rising > 0);
            grounded = findGround();
            ascending &= !grounded;
            airFrames = grounded ? 0 : Math.min(COYOTE, airFrames) + 1;
        }
    }

    double[] save() {
        return new double[] {
            speed,
            grounded ? 1 : 0,
            ascending ? 1 : 0,
            airFrames,
            body.record.dropping ? dropFrames + 0.5 : dropFrames,
            climb,
            carryX,
            carryY,
            normalX,
            normalY
        };
    }

    void resume(double[] state) {
        speed = state[0];
        grounded = state[1] != 0;
        ascending = state[2] != 0;
        airFrames = (int) state[3];
        dropFrames = (int) state[4];
        body.record.dropping = dropFrames != state[4];
        climb = state[5];
        carryX = state[6];
        carryY = state[7];
        normalX = state[8];
        normalY = state[9];
    }

    /** The game may have switched the body off, or made something else of it. */
    private boolean isActive() {
        return body.record.isDynamic() && body.record.fixtures.length > 0;
    }

    /** Gives it the upward speed that takes it to the ground {@code dx} ahead, if it can stand there. */
    private boolean followGround(double dx, double lift) {
        double skin = Footing.SKIN * footing.width;
        footing.land(0, lift, def.stepHeight() + skin);
        // It rests a little inside the ground, and should stay so.
        double sunk = Math.max(0, Math.min(skin, footing.rise));
        if (lift < skin || !footing.land(dx, lift, def.stepHeight() + skin + Math.abs(dx))) {
            return false;
        }
        double fastest = CLIMB * Math.abs(speed);
        double wanted = Math.max(-fastest, Math.min(fastest, (footing.rise - sunk) / PhysicsWorld.FRAME));
        if (Math.abs(wanted) + Math.abs(climb) > fastest / 100) {
            body.move(body.velocityX(), carryY + footing.up * wanted, 0);
            body.wake();
            climb = wanted;
        } else {
            climb = 0;
        }
        return true;
    }

    /** The speed that took it up a step must not throw it into the air. */
    private void stopClimbing() {
        double rising = footing.up * (body.velocityY() - carryY);
        if (climb > 0 && rising > 0 && !ascending) {
            body.move(body.velocityX(), body.velocityY() - footing.up * Math.min(climb, rising), 0);
            body.wake();
        }
        climb = 0;
    }

    private void drive(double force) {
        body.applyForce(force, 0);
        body.wake();
        Body support = force == 0 ? null : ground();
        FixtureHit foot = footing.floor;
        if (support != null && foot != null && isMassive(support)) {
            support.applyForce(new Vector2((float) -force, 0), new Vector2((float) foot.x, (float) foot.y));
        }
    }

    /** Finds out whether it stands, and if so takes the normal and the velocity of its ground. */
    private boolean findGround() {
        measure();
        double skin = Footing.SKIN * footing.width;
        supportX = 0;
        supportY = 0;
        slowest = null;
        body.forEachContact(feel);
        double support = Math.sqrt(supportX * supportX + supportY * supportY);
        // Two faces that are each too steep may bear it together.
        boolean borne = support > body.mass() * gravity() / 2 && footing.isLevel(supportY / support);
        boolean stands = (!ascending || borne) && footing.land(0, 2 * skin, grounded ? def.stepHeight() + skin : skin);
        FixtureHit floor = footing.floor;
        if (stands && floor != null) {
            boolean onGrain = footing.isGrain(floor.fixture.body);
            normalX = onGrain ? 0 : footing.normalX;
            normalY = onGrain ? footing.up : footing.normalY;
            if (onGrain) {
                rideGrains();
            } else {
                ride(floor);
            }
        } else if (borne) {
            normalX = supportX / support;
            normalY = supportY / support;
            rideGrains();
        }
        return stands || borne;
    }

    private void ride(FixtureHit floor) {
        Body other = Body.of(floor.fixture.body);
        double belt = floor.fixture.surface.speed;
        carryX = other.velocityX() - other.angularVelocity() * (floor.y - other.centerY()) + belt * normalY;
        carryY = other.velocityY() + other.angularVelocity() * (floor.x - other.centerX()) - belt * normalX;
    }

    /** It kicks grains about, so they carry it only as far as those under it agree, and that fades in. */
    private void rideGrains() {
        if (slowest != null) {
            carryX += 0.1 * ((speed == 0 ? slowest.velocityX() : 0) - carryX);
            carryY += 0.1 * ((speed == 0 ? slowest.velocityY() : 0) - carryY);
        }
    }

    private void feel(Contact contact) {
        double sign = contact.bodyB() == body ? 1 : -1;
        Body other = contact.bodyB() == body ? contact.bodyA() : contact.bodyB();
        supportX += sign * contact.normalForce() * contact.normalX();
        supportY += sign * contact.normalForce() * contact.normalY();
        boolean slower = slowest == null
                || pace(other) < pace(slowest)
                || (pace(other) == pace(slowest) && other.id() < slowest.id());
        slowest = footing.up * sign * contact.normalY() > 0 && slower ? other : slowest;
    }

    private static double pace(Body body) {
        return Math.abs(body.velocityX()) + Math.abs(body.velocityY());
    }

    private void takeOff() {
        grounded = false;
        ascending = true;
        airFrames = COYOTE + 1;
        climb = 0;
    }

    /** A lighter body would be flung away by the mover's reaction. */
    private boolean isMassive(Body other) {
        return other.mass() >= body.mass() && !footing.isGrain(other.record);
    }

    private void setFriction(double friction) {
        Part part = body.part(0);
        if (part.material().friction() != friction) {
            body.setPart(0, part.withMaterial(part.material().withFriction(friction)));
        }
    }

    /** With no gravity, it has the strength that it would have in 10 widths / s^2. */
    private double gravity() {
        double gravity = Math.abs(body.world.gravityY());
        return gravity > 0 ? gravity : 10 * footing.width;
    }

    private void measure() {
        footing.measure(body.shape(0), body.x(), body.y(), body.angle());
    }
}
