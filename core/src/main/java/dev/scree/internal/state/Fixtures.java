package dev.scree.internal.state;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.narrowphase.Hulls;
import java.util.Arrays;

/** What the step reads of each fixture, by id. */
public final class Fixtures {
    /** The slot of the body; -1 once a removed body's slot has been given up. */
    public int[] slot = {};

    /** The {@link Fixture#size}; infinite unless the body is dynamic, so the smaller of two always is. */
    public float[] size = {};

    /** The square root of the friction coefficient: two of them multiply to the geometric mean. */
    public float[] rootFriction = {};

    /** The dashpot that gives the material's restitution, as c / (m omega). */
    public float[] damping = {};

    /** The first of the pairs that the fixture leads, as an index into its block's pairs; or -1. */
    public int[] firstPair = {};

    /** Where the fixture's hull starts in {@link #hulls}, measured from the centre of mass. */
    public int[] hullAt = {};

    public Hulls hulls = new Hulls();

    private Hulls spareHulls = new Hulls();
    private Fixture[] all = {};
    private int count;
    private final IntArray free = new IntArray();
    private final IntArray retired = new IntArray();

    public Fixture get(int id) {
        return all[id];
    }

    /** One more than the highest id. */
    public int count() {
        return count;
    }

    public Fixture add(BodyRecord body, Shape part, double shapeSize, double friction, double dashpot) {
        int id = free.isEmpty() ? count++ : free.pop();
        if (id == all.length) {
            grow(count + count / 2 + 16);
        }
        all[id] = new Fixture(id, body, part, shapeSize);
        size[id] = body.dynamic ? (float) shapeSize : Float.POSITIVE_INFINITY;
        rootFriction[id] = (float) Math.sqrt(friction);
        damping[id] = (float) dashpot;
        firstPair[id] = -1;
        hullAt[id] = hulls.add(part, body.centerX, body.centerY);
        return all[id];
    }

    /** Marks a fixture as gone. Its id is held back until {@link #recycle}, while pairs may still name it. */
    public void retire(Fixture fixture) {
        retired.add(fixture.id);
    }

    @SuppressWarnings("NullAway") // A free id is never looked up.
    public void recycle() {
        while (retired.notEmpty()) {
            all[retired.peek()] = null;
            free.add(retired.pop());
        }
    }

    /** Follows the bodies to their new slots, and lays out the hulls in the same order, without the removed ones. */
    public void rearrange(Bodies bodies) {
        Arrays.fill(slot, -1);
        Hulls old = hulls;
        hulls = spareHulls;
        spareHulls = old;
        hulls.clear();
        for (int at = 0; at < bodies.count; at++) {
            if (bodies.grain[at] >= 0) {
                follow(bodies.grain[at], at);
            } else {
                for (Fixture fixture : bodies.records[at].fixtures) {
                    follow(fixture.id, at);
                }
            }
        }
    }

    private void follow(int id, int newSlot) {
        slot[id] = newSlot;
        hullAt[id] = hulls.add(spareHulls, hullAt[id]);
    }

    private void grow(int capacity) {
        all = Arrays.copyOf(all, capacity);
        slot = Arrays.copyOf(slot, capacity);
        size = Arrays.copyOf(size, capacity);
        rootFriction = Arrays.copyOf(rootFriction, capacity);
        damping = Arrays.copyOf(damping, capacity);
        firstPair = Arrays.copyOf(firstPair, capacity);
        hullAt = Arrays.copyOf(hullAt, capacity);
    }
}
