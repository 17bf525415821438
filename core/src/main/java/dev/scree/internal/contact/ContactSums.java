package dev.scree.internal.contact;

import dev.scree.internal.Positive;
import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import java.util.Arrays;

/** What the contact points of each body add up to, as of the last search. A body is given by three times its slot. */
public final class ContactSums {
    private static final int STIFFNESS = 0, POINTS = 1, BORNE_MASS = 2;

    private final Bodies bodies;
    private float[] sums = {};

    ContactSums(Bodies bodies) {
        this.bodies = bodies;
    }

    /** Begins the sums of a block's bodies, with its own points. Its {@link Inbox} adds the others. */
    public void begin(Pairs pairs) {
        for (int slot = pairs.from(), end = pairs.to(); slot < end; slot++) {
            sums[3 * slot + STIFFNESS] = 0;
            sums[3 * slot + POINTS] = 0;
            sums[3 * slot + BORNE_MASS] = bodies.inverseMass(slot) > 0 ? 1 / (float) bodies.inverseMass(slot) : 0;
        }
        for (int point = 0; point < pairs.inner.count(); point++) {
            add(pairs.inner, point);
        }
        ContactPoints border = pairs.border;
        for (int point = 0; point < border.count(); point++) {
            add(border.springs.bodyA[point], border, point, border.mobilityA[point]);
        }
    }

    /** Adds a point to the sums of both its bodies. */
    public void add(ContactPoints points, int point) {
        add(points.springs.bodyA[point], points, point, points.mobilityA[point]);
        add(points.springs.bodyB[point], points, point, points.mobilityB[point]);
    }

    /** Takes a point out that is about to change. */
    public void remove(ContactPoints points, int point) {
        remove(points.springs.bodyA[point], points.springs.modulus[point] * points.mobilityA[point]);
        remove(points.springs.bodyB[point], points.springs.modulus[point] * points.mobilityB[point]);
    }

    public void transfer(StateStream stream) {
        reserve();
        stream.values(sums, 3 * bodies.count());
    }

    /** The sum of modulus times mobility. */
    float stiffness(int body) {
        return sums[body + STIFFNESS];
    }

    float points(int body) {
        return sums[body + POINTS];
    }

    /** The body's own mass, or a share of what any of its points bears if that is more. */
    float borneMass(int body) {
        return sums[body + BORNE_MASS];
    }

    void reserve() {
        if (sums.length != 3 * bodies.capacity()) {
            sums = Arrays.copyOf(sums, 3 * bodies.capacity());
        }
    }

    /** A body that is not dynamic passes no mass on. */
    void add(int body, ContactPoints points, int point, float mobility) {
        sums[body + STIFFNESS] += points.springs.modulus[point] * mobility;
        sums[body + POINTS] += 1;
        float borne = Tuning.BORNE_SHARE * points.borneMass[point];
        if (mobility > 0) {
            sums[body + BORNE_MASS] = Positive.max(sums[body + BORNE_MASS], borne);
        }
    }

    private void remove(int body, float stiffness) {
        sums[body + STIFFNESS] = Math.max(0, sums[body + STIFFNESS] - stiffness);
        sums[body + POINTS] -= 1;
    }
}
