package dev.scree.internal.persist;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.pipeline.Solver;
import dev.scree.internal.store.BodyRecord;
import dev.scree.internal.store.ContactPoints;
import dev.scree.internal.store.Pairs;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Gives the points that a fresh search has found the forces of the saved contacts at the same places. */
final class ContactResume {
    /** A point is the saved one within this share of the size. */
    private static final double SAME = 0.5;

    /** A saved point may have touched on stale geometry, and be apart by this share of the size on the true one. */
    private static final double STALE = 0.002;

    private final Solver solver;
    private final BodyRecord[] records;

    /** The pairs with points, by the slots of their two bodies: the index of the block and the pair, for each. */
    private final Map<Long, IntArray> pairsOfBodies = new HashMap<>();

    private final IdentityHashMap<ContactPoints, BitSet> loadedPoints = new IdentityHashMap<>();

    ContactResume(Solver solver, BodyRecord[] records) {
        this.solver = solver;
        this.records = records;
        for (int block = 0; block < solver.blocks.count(); block++) {
            Pairs pairs = solver.blocks.get(block).pairs;
            for (int pair = 0; pair < pairs.count; pair++) {
                if (!pairs.hasPoints(pair) && pairs.places == 2) {
                    continue;
                }
                pairsOfBodies
                        .computeIfAbsent(key(pairs.slots[2 * pair], pairs.slots[2 * pair + 1]), key -> new IntArray(2))
                        .add(block, pair);
            }
        }
    }

    void load(PhysicalState.ContactTable table) {
        for (int row = 0; row < table.count; row++) {
            int a = records[table.bodyA[row]].slot;
            IntArray candidates = pairsOfBodies.get(key(a, records[table.bodyB[row]].slot));
            if (candidates != null) {
                loadNearest(table, row, a, candidates);
            }
        }
    }

    private void loadNearest(PhysicalState.ContactTable table, int row, int slotA, IntArray candidates) {
        double[] position = solver.bodies.derivatives[0];
        ContactPoints best = null;
        int bestPoint = -1;
        double least = SAME;
        for (int i = 0; i < candidates.size; i += 2) {
            Pairs pairs = solver.blocks.get(candidates.get(i)).pairs;
            int pair = candidates.get(i + 1);
            ContactPoints points = pairs.pointsOf(pair);
            for (int place = 0; place < pairs.places; place++) {
                int point = pairs.point(pair, place);
                if (point >= 0 && points.overlap[point] * points.perSize[point] > (points.hasWidth ? 0 : -STALE)) {
                    int at = points.bodyA[point];
                    double dx = position[at]
                            - position[3 * slotA]
                            + points.armX(point)
                            - table.values[PhysicalState.ContactTable.ARM_X][row];
                    double dy = position[at + 1]
                            - position[3 * slotA + 1]
                            + points.armY(point)
                            - table.values[PhysicalState.ContactTable.ARM_Y][row];
                    double away = (Math.abs(dx) + Math.abs(dy)) * points.perSize[point];
                    if (away < least) {
                        least = away;
                        best = points;
                        bestPoint = point;
                    }
                }
            }
        }
        if (best != null) {
            // With A and B swapped, the normal and the tangent turn round with them, but a torque does not.
            float sign = best.bodyA[bestPoint] == 3 * slotA ? 1 : -1;
            BitSet done = loadedPoints.computeIfAbsent(best, list -> new BitSet());
            boolean loaded = done.get(bestPoint);
            done.set(bestPoint);
            float normal = table.values[PhysicalState.ContactTable.NORMAL_FORCE][row];
            float friction = table.values[PhysicalState.ContactTable.FRICTION_FORCE][row];
            // The saved normal may have been a little stale. The force keeps its direction, so that the body stays in
            // balance.
            float turn = sign
                    * (table.values[PhysicalState.ContactTable.NORMAL_Y][row] * best.normalX[bestPoint]
                            - table.values[PhysicalState.ContactTable.NORMAL_X][row] * best.normalY[bestPoint]);
            float along = (float) Math.sqrt(Math.max(0, 1 - turn * turn));
            solver.physics.hardening.addLoad(
                    best,
                    bestPoint,
                    Math.max(0, normal * along - friction * turn),
                    friction * along + normal * turn,
                    sign * table.values[PhysicalState.ContactTable.ROLLING_TORQUE][row],
                    loaded);
        }
    }

    /** Mixed, for the hash of a long would cancel two slots that are alike. */
    private static long key(int slot, int other) {
        return PairSearch.pair(slot, other) * 0x9e3779b97f4a7c15L;
    }
}
