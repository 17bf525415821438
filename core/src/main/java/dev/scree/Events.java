package dev.scree;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.contact.Touches;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.BodyRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what touches at the end of each frame into events, by comparing it with the frame before. */
final class Events {
    /** Two bodies that touch, or a body in a sensor, and the last frame in which that was seen. */
    static final class Meeting {
        final Event began;
        long seen;

        Meeting(Event began) {
            this.began = began;
        }
    }

    private static final class Key {
        int one;
        int other;
        int part;

        Key set(int one, int other, int part) {
            this.one = one;
            this.other = other;
            this.part = part;
            return this;
        }

        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Key key && one == key.one && other == key.other && part == key.part;
        }

        @Override
        public int hashCode() {
            return (one * 92821 + other) * 31 + part;
        }
    }

    /** Replaced, not cleared, so that a game may go on reading an old list. */
    private List<Event> list = Collections.emptyList();

    private final PhysicsWorld world;
    private final Map<Key, Meeting> meetings = new LinkedHashMap<>();
    private final Map<Key, Event> hits = new LinkedHashMap<>();
    private final Key probe = new Key();
    private final Touches.Listener listener = this::touch;
    private final Array<Body> inside = new Array<>();

    /** Counts the collections. Unlike the world's frames, it never goes back. */
    private long stamp;

    Events(PhysicsWorld world) {
        this.world = world;
    }

    List<Event> list() {
        return list.isEmpty() ? list : Collections.unmodifiableList(list);
    }

    void clear() {
        list = Collections.emptyList();
    }

    void add(Event event) {
        if (list.isEmpty()) {
            list = new ArrayList<>();
        }
        list.add(event);
    }

    /** Called after each frame. */
    void collect(Array<Body> withSensors) {
        stamp++;
        if (world.solver.fixtures.anyReports) {
            world.solver.blocks.reportTouches(listener);
            hits.values().forEach(this::add);
            hits.clear();
        }
        for (int i = 0; i < withSensors.size; i++) {
            sense(withSensors.get(i));
        }
        if (!meetings.isEmpty()) {
            meetings.values().removeIf(this::hasEnded);
        }
    }

    /** Lists the bodies that touch a body, or that are in its sensors. */
    Array<Body> partners(Body body, boolean inSensor, Array<Body> out) {
        out.clear();
        for (Meeting meeting : meetings.values()) {
            Event began = meeting.began;
            Body other =
                    began.bodyA() == body ? began.bodyB() : began.bodyB() == body && !inSensor ? began.bodyA() : null;
            boolean again = inSensor && body.structure.sensors > 1 && out.contains(other, true);
            if (other != null && (began.sensor() >= 0) == inSensor && !other.isRemoved() && !again) {
                out.add(other);
            }
        }
        return out;
    }

    /** The events that began what still goes on. */
    List<Event> ongoing() {
        List<Event> ongoing = new ArrayList<>();
        meetings.values().forEach(meeting -> ongoing.add(meeting.began));
        return ongoing;
    }

    void resume(List<Event> ongoing) {
        clear();
        meetings.clear();
        ongoing.forEach(event ->
                meetings.put(key(new Key(), event.bodyA(), event.bodyB(), event.sensor()), new Meeting(event)));
    }

    private void touch(
            BodyRecord one,
            BodyRecord other,
            double x,
            double y,
            double normalX,
            double normalY,
            double speed,
            boolean pressed) {
        if (one.removed || other.removed) {
            return;
        }
        boolean turned = !Body.of(one).def.reportContacts();
        Body a = Body.of(turned ? other : one);
        Body b = Body.of(turned ? one : other);
        if ((isKnown(a, b, -1) || !pressed) && speed == 0) {
            return;
        }
        double sign = turned ? -1 : 1;
        Event event = new Event(Event.Type.BEGIN, a, b, -1, null, x, y, sign * normalX, sign * normalY, speed);
        if (!isKnown(a, b, -1)) {
            begin(event);
        }
        Event harder = hits.get(probe);
        if (speed > world.solver.bodies.extent[3 * one.slot + Bodies.SIZE]
                && (harder == null || speed > harder.speed())) {
            hits.put(key(new Key(), a, b, -1), event.as(Event.Type.HIT));
        }
    }

    private void sense(Body body) {
        for (int index = 0; index < body.partCount(); index++) {
            if (body.part(index).isSensor()) {
                world.query().sensed(body, body.part(index), inside);
                for (int i = 0; i < inside.size; i++) {
                    if (!isKnown(body, inside.get(i), index)) {
                        begin(new Event(Event.Type.SENSOR_ENTER, body, inside.get(i), index, null));
                    }
                }
            }
        }
        inside.clear();
    }

    /** Whether a meeting goes on from before; if so, it has been seen in this frame. */
    private boolean isKnown(Body a, Body b, int part) {
        Meeting meeting = meetings.get(key(probe, a, b, part));
        if (meeting != null) {
            meeting.seen = stamp;
        }
        return meeting != null;
    }

    private void begin(Event event) {
        Meeting meeting = new Meeting(event);
        meeting.seen = stamp;
        meetings.put(key(new Key(), event.bodyA(), event.bodyB(), event.sensor()), meeting);
        add(event);
    }

    private boolean hasEnded(Meeting meeting) {
        if (meeting.seen != stamp) {
            add(meeting.began.as(meeting.began.sensor() < 0 ? Event.Type.END : Event.Type.SENSOR_EXIT));
        }
        return meeting.seen != stamp;
    }

    private static Key key(Key key, Body a, Body b, int part) {
        return part < 0 && b.id() < a.id() ? key.set(b.id(), a.id(), part) : key.set(a.id(), b.id(), part);
    }
}
