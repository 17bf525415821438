package dev.scree.internal.contact;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Bodies;

/** The border points of other blocks that push the bodies of one block. It adds their forces in a fixed order. */
public final class Inbox {
    private static final Bodies.ForceLoop<Inbox> COLLECT = (inbox, motion, force) -> inbox.collect(force);

    private final Array<ContactPoints> sources = new Array<>(4);
    /** For each source: where its entries end. */
    private final IntArray ends = new IntArray(4);
    /** For each entry: the point, and three times the slot of its B. */
    private final IntArray entries = new IntArray();

    public void clear() {
        sources.clear();
        ends.clear();
        entries.clear();
    }

    /** Adds those of another block's points whose B is in a slot from {@code from} up to {@code to}. */
    public void add(Pairs source, int from, int to) {
        int[] bodyB = source.border.springs.bodyB;
        for (int point = 0; point < source.border.count(); point++) {
            if (bodyB[point] >= 3 * from && bodyB[point] < 3 * to) {
                entries.add(point, bodyB[point]);
            }
        }
        sources.add(source.border);
        ends.add(entries.size);
    }

    /** Every block must have computed its forces first. */
    public void collectForces(Bodies bodies) {
        bodies.addForces(COLLECT, this);
    }

    /** Ends the sums that {@link ContactSums#begin} has begun. */
    public void addTo(ContactSums sums) {
        for (int source = 0, i = 0; source < sources.size; source++) {
            ContactPoints points = sources.get(source);
            for (; i < ends.items[source]; i += 2) {
                sums.add(entries.items[i + 1], points, entries.items[i], points.mobilityB[entries.items[i]]);
            }
        }
    }

    void addTo(ContactLoads loads) {
        for (int source = 0, i = 0; source < sources.size; source++) {
            for (; i < ends.items[source]; i += 2) {
                loads.add(entries.items[i + 1] / 3, sources.get(source), entries.items[i]);
            }
        }
    }

    private void collect(float[] force) {
        int[] items = entries.items;
        for (int source = 0, i = 0; source < sources.size; source++) {
            float[] outbox = sources.get(source).springs.outbox;
            for (int end = ends.items[source]; i < end; i += 2) {
                int point = 3 * items[i];
                int body = items[i + 1];
                force[body] += outbox[point];
                force[body + 1] += outbox[point + 1];
                force[body + 2] += outbox[point + 2];
            }
        }
    }
}
