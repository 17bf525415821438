package dev.scree;

import com.badlogic.gdx.math.Vector2;
import dev.scree.internal.gameplay.ContactTracker;
import dev.scree.internal.gameplay.Touch;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something that happened in a frame. Immutable. Read them from {@link PhysicsWorld#events}. */
public final class Event {
    /** The kinds of event. The first three come only for bodies that {@link BodyDef#reportContacts report contacts}. */
    public enum Type {
        /** Two bodies began to touch. A is one that reports contacts. */
        BEGIN,
        /** They parted, or one was removed. */
        END,
        /** They met faster than one size of the smaller a second. It may come again while they touch elsewhere. */
        HIT,
        /** B came into a sensor of A. */
        SENSOR_ENTER,
        /** B left the sensor, or one of them was removed. */
        SENSOR_EXIT,
        /** A joint broke, and has been removed. For a joint to the world, A and B are both its one body. */
        JOINT_BROKEN,
        /** A shattered, and has been removed, because it met B too fast. See {@link Event#shards}. */
        SHATTERED
    }

    private final Type type;
    private final Body bodyA;
    private final Body bodyB;
    private final int part;
    private final @Nullable Joint joint;

    /** The point, the normal and the speed. */
    private final double[] impact;

    private List<Body> shards = Collections.emptyList();

    Event(Type type, Body bodyA, Body bodyB, int part, @Nullable Joint joint, double... impact) {
        this.type = type;
        this.bodyA = bodyA;
        this.bodyB = bodyB;
        this.part = part;
        this.joint = joint;
        this.impact = Arrays.copyOf(impact, 5);
    }

    /** What happened. */
    public Type type() {
        return type;
    }

    /** The body that the event is about, as each {@link Type} says. It may have been {@link Body#isRemoved removed} since. */
    public Body bodyA() {
        return bodyA;
    }

    /** The other body. It may have been removed too. */
    public Body bodyB() {
        return bodyB;
    }

    /** The index of the sensor among A's parts; -1 for other events. */
    public int sensor() {
        return part;
    }

    /** The joint that broke; null for other events. */
    public @Nullable Joint joint() {
        return joint;
    }

    /** Writes where the bodies met to {@code out}, and returns that. For BEGIN and HIT; otherwise the origin. */
    public Vector2 point(Vector2 out) {
        return out.set((float) impact[0], (float) impact[1]);
    }

    /** As {@link #point}, for the unit normal from A to B. */
    public Vector2 normal(Vector2 out) {
        return out.set((float) impact[2], (float) impact[3]);
    }

    /** How fast the bodies met along the normal, in length / s. For BEGIN and HIT; otherwise 0. */
    public double speed() {
        return impact[4];
    }

    /** What A has shattered into; empty for other events. Read-only. */
    public List<Body> shards() {
        return shards;
    }

    static Event ofShattering(Body body, Touch touch, List<Body> shards) {
        boolean isA = body.record == touch.a;
        double[] impact = touch.impact();
        impact[2] *= isA ? 1 : -1;
        impact[3] *= isA ? 1 : -1;
        Event event = new Event(Type.SHATTERED, body, Body.of(isA ? touch.b : touch.a), -1, null, impact);
        event.shards = Collections.unmodifiableList(shards);
        return event;
    }

    @Override
    public String toString() {
        return type + " " + bodyA + ", " + bodyB;
    }

    /** The point, the normal and the speed are kept for BEGIN and HIT. */
    static Event of(Type type, Touch touch) {
        double[] impact = type == Type.BEGIN || type == Type.HIT ? touch.impact() : new double[0];
        return new Event(type, Body.of(touch.a), Body.of(touch.b), touch.sensor, null, impact);
    }

    /** Turns the changes that a tracker finds into events. */
    static ContactTracker.Listener listener(Consumer<Event> events, Consumer<Touch> impacts) {
        return new ContactTracker.Listener() {
            @Override
            public void began(Touch touch) {
                report(touch.sensor < 0 ? Type.BEGIN : Type.SENSOR_ENTER, touch);
            }

            @Override
            public void hit(Touch touch) {
                report(Type.HIT, touch);
            }

            @Override
            public void met(Touch touch) {
                impacts.accept(touch);
            }

            @Override
            public void ended(Touch touch) {
                report(touch.sensor < 0 ? Type.END : Type.SENSOR_EXIT, touch);
            }

            /** The tracker also follows bodies that only shatter. */
            private void report(Type type, Touch touch) {
                if (touch.sensor >= 0
                        || touch.a.reportsContacts
                        || touch.b.reportsContacts
                        || Body.of(touch.a).def.shatterSpeed()
                                        + Body.of(touch.b).def.shatterSpeed()
                                == 0) {
                    events.accept(of(type, touch));
                }
            }
        };
    }
}
