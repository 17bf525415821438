package dev.scree.internal.schedule;

import dev.scree.internal.Tuning;
import dev.scree.internal.joint.JointSolver;
import dev.scree.internal.partition.Block;
import dev.scree.internal.partition.BlockSchedule;
import dev.scree.internal.partition.Blocks;
import dev.scree.internal.store.Bodies;
import java.util.Arrays;

/**
 * Sorts the active blocks into clusters that cannot reach each other within the frame, so that each can take the substeps that
 * suit it. Pairs and joints link blocks, and so does a fast body that could be thrown towards another block.
 */
public final class Clusters {
    /** With fewer blocks, a cluster is too small to keep the threads busy. */
    public static final int SMALL = 4;

    /** By block: the least x and y, and minus the greatest, of its bodies; and the same of where its fast bodies can get to. */
    private final double[][] extents = new double[Blocks.MOST][8];

    /** By block: the blocks of its cluster. */
    private final long[] clusterOf = new long[Blocks.MOST];

    private final long[] masks = new long[Blocks.MOST];
    private final JointSolver.Link linkSlots;
    private final Bodies bodies;
    private final Blocks blocks;
    private long active;
    private int count;

    public Clusters(Bodies bodies, Blocks blocks) {
        this.bodies = bodies;
        this.blocks = blocks;
        linkSlots = (slot, other) -> link(blocks.indexOf(slot), blocks.indexOf(other));
    }

    /** Notes where a block's bodies are. Blocks may be measured side by side. */
    public void measure(Block block) {
        double[] extent = extents[block.index];
        Arrays.fill(extent, Double.POSITIVE_INFINITY);
        double[] position = bodies.derivatives[0];
        double[] velocity = bodies.derivatives[1];
        for (int at = 3 * block.from(), end = 3 * block.to(); at < end; at += 3) {
            double radius = bodies.extent[at + Bodies.REACH] + bodies.extent[at + Bodies.RADIUS];
            double travel = (Math.abs(velocity[at]) + Math.abs(velocity[at + 1])) * Tuning.FRAME;
            if (bodies.inverseMass[at] > 0 || travel > 0) {
                include(extent, 0, position[at], position[at + 1], radius + travel);
            }
            if (travel > Tuning.FAST_TRAVEL * bodies.extent[at + Bodies.SIZE]) {
                // What it strikes can fly off at twice its speed.
                include(extent, 4, position[at], position[at + 1], radius + 2 * travel);
            }
        }
    }

    /** Forms the clusters of the blocks that are active, and returns their number. */
    public int form(JointSolver joints) {
        active = blocks.active.mask();
        for (int index = 0; index < blocks.count(); index++) {
            clusterOf[index] = 1L << index;
        }
        for (long left = active; left != 0; left &= left - 1) {
            int index = Long.numberOfTrailingZeros(left);
            for (long others = active; others != 0; others &= others - 1) {
                int other = Long.numberOfTrailingZeros(others);
                if ((blocks.get(index).partners & (1L << other)) != 0 || reaches(extents[index], extents[other])) {
                    link(index, other);
                }
            }
        }
        joints.forEachLink(linkSlots);
        count = 0;
        for (long left = active; left != 0; left &= ~clusterOf[Long.numberOfTrailingZeros(left)]) {
            add(clusterOf[Long.numberOfTrailingZeros(left)]);
        }
        return count;
    }

    /** A bit for each block of a cluster. */
    public long mask(int cluster) {
        return masks[cluster];
    }

    /** Small clusters that want the same schedule share a batch, so that the threads can share them. */
    private void add(long mask) {
        for (int i = 0; i < count && Long.bitCount(mask) < SMALL && Long.bitCount(active) >= SMALL; i++) {
            if (Long.bitCount(masks[i]) < 4 * SMALL
                    && isBusy(mask)
                    && isBusy(masks[i])
                    && preference(masks[i]) == preference(mask)) {
                masks[i] |= mask;
                return;
            }
        }
        masks[count++] = mask;
    }

    private boolean isBusy(long mask) {
        Block first = blocks.get(Long.numberOfTrailingZeros(mask));
        return first.to() - first.from() > 100;
    }

    /** The substeps and the searches that a cluster would like in a frame, as one number. */
    private long preference(long mask) {
        long substeps = 0;
        long searches = 0;
        for (long left = mask; left != 0; left &= left - 1) {
            BlockSchedule schedule = blocks.get(Long.numberOfTrailingZeros(left)).schedule;
            substeps = Math.max(substeps, schedule.preferred);
            searches = Math.max(searches, (long) Math.ceil(Tuning.FRAME / schedule.preferredLookahead));
        }
        return substeps << 32 | searches;
    }

    private void link(int one, int other) {
        if ((active >>> one & active >>> other & 1) != 0 && clusterOf[one] != clusterOf[other]) {
            long both = clusterOf[one] | clusterOf[other];
            for (long left = both; left != 0; left &= left - 1) {
                clusterOf[Long.numberOfTrailingZeros(left)] = both;
            }
        }
    }

    private static boolean reaches(double[] fast, double[] other) {
        return fast[4] <= -other[2] && fast[5] <= -other[3] && other[0] <= -fast[6] && other[1] <= -fast[7];
    }

    private static void include(double[] extent, int at, double x, double y, double radius) {
        extent[at] = x - radius < extent[at] ? x - radius : extent[at];
        extent[at + 1] = y - radius < extent[at + 1] ? y - radius : extent[at + 1];
        extent[at + 2] = -x - radius < extent[at + 2] ? -x - radius : extent[at + 2];
        extent[at + 3] = -y - radius < extent[at + 3] ? -y - radius : extent[at + 3];
    }
}
