package dev.scree.internal.contact;

import dev.scree.internal.Positive;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import java.util.Arrays;

/** What the contact points of each body add up to, as of the last search. A body is given by three times its slot. */
public final class ContactSums {
    private static final int STIFFNESS = 0, IMPACT_RATE = 1, BORNE_MASS = 2;

    /** The bits of a mass scale that are rounded away. It then goes in steps of an eighth at most, and so seldom changes. */
    private static final int FINE_BITS = (1 << 20) - 1;

    private final Bodies bodies;
    private float[] sums = {};

    /** By slot: the number of points. Only the reference step counts them. */
    private int[] counts = {};

    private final boolean counting;

    ContactSums(Bodies bodies, boolean counting) {
        this.bodies = bodies;
        this.counting = counting;
    }

    /** Begins the sums of a block's bodies, with its own points. Its {@link Inbox} adds the others. */
    public void begin(Pairs pairs) {
        for (int slot = pairs.from(), end = pairs.to(); slot < end; slot++) {
            sums[3 * slot + STIFFNESS] = 0;
            sums[3 * slot + IMPACT_RATE] = 0;
            sums[3 * slot + BORNE_MASS] = 0;
        }
        if (counting) {
            Arrays.fill(counts, pairs.from(), pairs.to(), 0);
        }
        addAll(pairs.inner, pairs.inner.springs.bodyA, pairs.inner.mobilityA);
        addAll(pairs.inner, pairs.inner.springs.bodyB, pairs.inner.mobilityB);
        addAll(pairs.border, pairs.border.springs.bodyA, pairs.border.mobilityA);
    }

    /** Ends the sums of some slots. A body bears its own mass, or a share of what any of its points bears; one that is not dynamic bears none. */
    public void end(int from, int to) {
        for (int slot = from; slot < to; slot++) {
            float inverseMass = (float) bodies.inverseMass(slot);
            sums[3 * slot + BORNE_MASS] = inverseMass > 0
                    ? Positive.max(1 / inverseMass, Tuning.BORNE_SHARE * sums[3 * slot + BORNE_MASS])
                    : 0;
        }
    }

    /** The substeps a second that a body's springs ask for. */
    public float rate(int slot) {
        return Positive.max(sums[3 * slot + IMPACT_RATE], (float)
                Math.sqrt(sums[3 * slot + STIFFNESS] * (2 / Tuning.SPRING_LIMIT)));
    }

    /** Whether a dynamic body has any. */
    public boolean hasPoints(int slot) {
        return sums[3 * slot + STIFFNESS] > 0;
    }

    /**
     * Gives each body of some slots the inertia that keeps its springs stable at this substep, which is its own for most. Returns how
     * many awake ones have got more.
     */
    public int scaleMasses(int from, int to, float step) {
        int scaled = 0;
        float perStiffness = step * step * (2 / Tuning.SPRING_LIMIT);
        for (int slot = from; slot < to; slot++) {
            float least = Positive.max(1, sums[3 * slot + STIFFNESS] * perStiffness);
            float scale = Float.intBitsToFloat((Float.floatToRawIntBits(least) + FINE_BITS) & ~FINE_BITS);
            if (scale != bodies.massScale(slot)) {
                bodies.setMassScale(slot, scale);
            }
            if (scale > 1) {
                sums[3 * slot + STIFFNESS] /= scale;
                scaled += bodies.isAwake(slot) ? 1 : 0;
            }
        }
        return scaled;
    }

    /** The sum of modulus times mobility. */
    float stiffness(int body) {
        return sums[body + STIFFNESS];
    }

    int points(int body) {
        return counts[body / 3];
    }

    float borneMass(int body) {
        return sums[body + BORNE_MASS];
    }

    void reserve() {
        if (sums.length != 3 * bodies.capacity()) {
            sums = new float[3 * bodies.capacity()];
            counts = new int[counting ? bodies.capacity() : 0];
        }
    }

    void add(int body, ContactPoints points, int point, float mobility) {
        float[] all = sums;
        all[body + BORNE_MASS] = Positive.max(all[body + BORNE_MASS], points.borneMass[point]);
        all[body + STIFFNESS] += points.springs.modulus[point] * mobility;
        all[body + IMPACT_RATE] = Positive.max(all[body + IMPACT_RATE], points.impactRate[point]);
        if (counting) {
            counts[body / 3]++;
        }
    }

    private void addAll(ContactPoints points, int[] body, float[] mobility) {
        for (int point = 0, count = points.count(); point < count; point++) {
            add(body[point], points, point, mobility[point]);
        }
    }
}
