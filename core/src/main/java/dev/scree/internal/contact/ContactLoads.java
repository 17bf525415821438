package dev.scree.internal.contact;

import java.util.Arrays;

/** How hard its contacts press on each body of one block. Each thread has its own. */
public final class ContactLoads {
    private static final ThreadLocal<ContactLoads> OWN = ThreadLocal.withInitial(ContactLoads::new);

    private int from;
    /** For each body: the normal forces, and their friction limits. */
    private double[] sums = {};

    private ContactLoads() {}

    /** Sums the loads of a block. They are valid until the thread's next call. */
    public static ContactLoads of(Pairs pairs, Inbox inbox) {
        ContactLoads loads = OWN.get();
        int length = 2 * (pairs.to() - pairs.from());
        loads.from = pairs.from();
        loads.sums = loads.sums.length < length ? new double[2 * length] : loads.sums;
        Arrays.fill(loads.sums, 0, length, 0);
        for (int point = 0; point < pairs.inner.count(); point++) {
            loads.add(pairs.inner.slotA(point), pairs.inner, point);
            loads.add(pairs.inner.slotB(point), pairs.inner, point);
        }
        for (int point = 0; point < pairs.border.count(); point++) {
            loads.add(pairs.border.slotA(point), pairs.border, point);
        }
        inbox.addTo(loads);
        return loads;
    }

    /** The sum of the normal forces. */
    public double load(int slot) {
        return sums[2 * (slot - from)];
    }

    /** The most friction that the body's contacts could hold together. */
    public double grip(int slot) {
        return sums[2 * (slot - from) + 1];
    }

    void add(int slot, ContactPoints points, int point) {
        sums[2 * (slot - from)] += points.force(point);
        sums[2 * (slot - from) + 1] += points.force(point) * points.friction(point);
    }
}
