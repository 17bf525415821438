package dev.scree.internal.persist;

import dev.scree.internal.body.ContactRows;

/** Makes the state of a long level out of that of a short one, which is far quicker than letting it all come to rest. */
public final class LevelRepeater {
    private LevelRepeater() {}

    /**
     * The level state of a world that has the bodies of another so many times over, each copy further to the right by
     * {@code shift}. The copies must not touch, and the world may have nothing but bodies, all in one group or none.
     */
    public static byte[] repeat(byte[] state, int times, double shift) {
        PhysicalState one = SavedState.fromBytes(state).physical;
        int count = one.bodies.count;
        PhysicalState all = one.withTables(times * count, times * one.contacts.count);
        all.nextId = times * count;
        for (int copy = 0; copy < times; copy++) {
            int first = copy * count;
            for (int i = 0; i < count; i++) {
                all.bodies.copy(first + i, one.bodies, i);
                all.bodies.id[first + i] = first + i;
                all.bodies.indexInGroup[first + i] = first + i;
                all.bodies.position[0][first + i] += copy * shift;
            }
            for (int row = 0; row < one.contacts.count; row++) {
                ContactRows.copy(
                        one.contacts.values,
                        row,
                        all.contacts.values,
                        all.contacts.add(first + one.contacts.bodyA[row], first + one.contacts.bodyB[row]));
            }
        }
        return new SavedState(all, null).toLevelBytes();
    }
}
