package dev.scree.internal.gameplay;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.contact.ContactRecorder;
import dev.scree.internal.step.Step;
import dev.scree.internal.step.WorldState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds what has begun and ceased to touch, by comparing the end of each frame with the frame before. */
public final class ContactTracker {
    /** Takes the changes, in order. */
    public interface Listener {
        void began(Touch touch);

        /** The hardest impact of two bodies in a frame. */
        void hit(Touch touch);

        /** The same, however gentle it was. */
        void met(Touch touch);

        void ended(Touch touch);
    }

    /** A touch that goes on, and the last frame in which it was seen. */
    private static final class Ongoing {
        final Touch began;
        long seen;

        Ongoing(Touch began, long seen) {
            this.began = began;
            this.seen = seen;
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

    private final Listener listener;
    private final Map<Key, Ongoing> ongoing = new LinkedHashMap<>();
    private final Map<Key, Touch> hits = new LinkedHashMap<>();
    private final Key probe = new Key();
    private final ContactRecorder.Listener contacts = this::touch;
    private final Predicate<Ongoing> hasEnded = this::hasEnded;

    /** Counts the frames. Unlike the world's count, it never goes back. */
    private long stamp;

    public ContactTracker(Listener listener) {
        this.listener = listener;
    }

    /** Called after each frame. Then come the calls of {@link #sense}, and then {@link #finish}. */
    public void collect(WorldState state, Step<?> step) {
        stamp++;
        if (state.fixtures.anyReports) {
            step.reportContacts(contacts);
            for (Touch hit : hits.values()) {
                listener.met(hit);
                if (hit.impact()[4] > state.bodies.size(smaller(hit, state.bodies).slot)) {
                    listener.hit(hit);
                }
            }
            hits.clear();
        }
    }

    /** Takes the bodies that are in a sensor. */
    public void sense(BodyRecord owner, int sensor, Array<BodyRecord> inside) {
        for (int i = 0; i < inside.size; i++) {
            if (!isKnown(owner, inside.get(i), sensor)) {
                begin(new Touch(owner, inside.get(i), sensor), true);
            }
        }
    }

    /** Takes the bodies that have met a sensor during the frame. Those that are not in it come and go at once. */
    public void senseCrossing(BodyRecord owner, int sensor, Array<BodyRecord> crossing) {
        for (int i = 0; i < crossing.size; i++) {
            if (!ongoing.containsKey(key(probe, owner, crossing.get(i), sensor))) {
                begin(new Touch(owner, crossing.get(i), sensor), false);
            }
        }
    }

    public void finish() {
        if (!ongoing.isEmpty()) {
            ongoing.values().removeIf(hasEnded);
        }
    }

    /** Lists the bodies that are in a body's sensors. */
    public Array<BodyRecord> sensed(BodyRecord body, boolean severalSensors, Array<BodyRecord> out) {
        out.clear();
        for (Ongoing each : ongoing.values()) {
            Touch touch = each.began;
            if (touch.a == body
                    && touch.sensor >= 0
                    && !touch.b.removed
                    && !(severalSensors && out.contains(touch.b, true))) {
                out.add(touch.b);
            }
        }
        return out;
    }

    /** A new list of the touches that go on. */
    public List<Touch> ongoing() {
        List<Touch> touches = new ArrayList<>();
        ongoing.values().forEach(each -> touches.add(each.began));
        return touches;
    }

    public void resume(List<Touch> touches) {
        ongoing.clear();
        touches.forEach(this::remember);
    }

    private static BodyRecord smaller(Touch touch, Bodies bodies) {
        boolean aIsSmaller = bodies.size(touch.a.slot) <= bodies.size(touch.b.slot);
        return !touch.b.isDynamic() || (touch.a.isDynamic() && aIsSmaller) ? touch.a : touch.b;
    }

    private void touch(
            BodyRecord one,
            BodyRecord other,
            double x,
            double y,
            double normalX,
            double normalY,
            double speed,
            boolean lasts) {
        if (one.removed || other.removed) {
            return;
        }
        BodyRecord a = one.reportsContacts ? one : other;
        BodyRecord b = one.reportsContacts ? other : one;
        boolean known = lasts ? isKnown(a, b, -1) : ongoing.containsKey(key(probe, a, b, -1));
        if (known && speed == 0) {
            return;
        }
        double sign = one.reportsContacts ? 1 : -1;
        Touch touch = new Touch(a, b, -1, x, y, sign * normalX, sign * normalY, speed);
        if (!known) {
            begin(touch, lasts);
        }
        Touch harder = hits.get(probe);
        if (speed > (harder == null ? 0 : harder.impact()[4])) {
            hits.put(key(new Key(), a, b, -1), touch);
        }
    }

    /** Whether a touch goes on from before; if so, it has been seen in this frame. */
    private boolean isKnown(BodyRecord a, BodyRecord b, int sensor) {
        Ongoing known = ongoing.get(key(probe, a, b, sensor));
        if (known != null) {
            known.seen = stamp;
        }
        return known != null;
    }

    /** A touch that is not seen to last ends in the same frame. */
    private void begin(Touch touch, boolean lasts) {
        ongoing.put(key(new Key(), touch.a, touch.b, touch.sensor), new Ongoing(touch, lasts ? stamp : stamp - 1));
        listener.began(touch);
    }

    private void remember(Touch touch) {
        ongoing.put(key(new Key(), touch.a, touch.b, touch.sensor), new Ongoing(touch, stamp));
    }

    private boolean hasEnded(Ongoing each) {
        if (each.seen != stamp) {
            listener.ended(each.began);
        }
        return each.seen != stamp;
    }

    private static Key key(Key key, BodyRecord a, BodyRecord b, int sensor) {
        return sensor < 0 && b.id < a.id ? key.set(b.id, a.id, sensor) : key.set(a.id, b.id, sensor);
    }
}
