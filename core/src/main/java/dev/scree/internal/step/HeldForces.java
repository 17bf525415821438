package dev.scree.internal.step;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.StateStream;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.body.Fixtures;
import java.util.Arrays;

/**
 * The forces that subcycled pairs exerted at the end of their run. They are part of their bodies' accelerations, and may be far
 * too large to be held for a cluster's substep. So the next run must take out exactly these, and subcycle the pairs again.
 */
final class HeldForces {
    /** The two fixtures of each pair, and its force as {@link SubcycledPair#force}. */
    final IntArray fixtures = new IntArray();

    double[] forces = {};

    int count() {
        return fixtures.size / 2;
    }

    void add(int a, int b, double[] force) {
        if (forces.length < 4 * count() + 4) {
            forces = Arrays.copyOf(forces, 8 * count() + 64);
        }
        System.arraycopy(force, 0, forces, 4 * count(), 4);
        fixtures.add(a, b);
    }

    /** Moves the last entry into this one's place. */
    void remove(int entry) {
        int last = count() - 1;
        System.arraycopy(forces, 4 * last, forces, 4 * entry, 4);
        System.arraycopy(fixtures.items, 2 * last, fixtures.items, 2 * entry, 2);
        fixtures.size -= 2;
    }

    /** Gives each fixture the id {@code ids[its old id]}. */
    void renumber(int[] ids) {
        for (int i = 0; i < fixtures.size; i++) {
            fixtures.items[i] = ids[fixtures.items[i]];
        }
    }

    /** Between frames: ends the forces of pairs of which the game has removed or moved a body. */
    void dropChanged(Bodies bodies, Fixtures all, Boxes boxes) {
        for (int entry = count() - 1; entry >= 0; entry--) {
            int a = fixtures.get(2 * entry);
            int b = fixtures.get(2 * entry + 1);
            if (!boxes.overlap(a, b) || all.stale.contains(a) || all.stale.contains(b)) {
                for (int axis = 0; axis < 3; axis++) {
                    takeOut(bodies, all.slot[a], axis, -forces[4 * entry + axis]);
                    takeOut(bodies, all.slot[b], axis, forces[4 * entry + (axis == 2 ? 3 : axis)]);
                }
                remove(entry);
            }
        }
    }

    void transfer(StateStream stream) {
        stream.list(fixtures);
        forces = Arrays.copyOf(forces, Math.max(forces.length, 4 * count()));
        stream.values(forces, 4 * count());
    }

    private static void takeOut(Bodies bodies, int slot, int axis, double force) {
        if (slot >= 0) {
            bodies.addForce(slot, axis, -force);
        }
    }
}
