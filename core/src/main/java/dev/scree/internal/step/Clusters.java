package dev.scree.internal.step;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.joint.JointSolver;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.partition.Block;
import dev.scree.internal.partition.Blocks;
import java.util.Arrays;

/**
 * Sorts the active blocks into clusters that cannot reach each other within the frame, so that each can take the substeps that
 * suit it. Pairs and joints link blocks, and so does a fast body that could be thrown towards another block.
 */
final class Clusters {

    /** What is known of one active block. */
    private static final class Node {
        /** The least x and y, and minus the greatest, of its bodies; and the same of where its fast bodies can get to. */
        final double[] extent = new double[8];

        /** The index of a block of the same cluster. It leads to the first one. */
        int parent;

        /** The number of its cluster. */
        int cluster;
    }

    /** By the index of the block. */
    private final Array<Node> nodes = new Array<>();

    private final JointSolver.Link linkSlots;
    private final Bodies bodies;
    private final Blocks blocks;
    private final ActiveBlocks active;

    Clusters(Bodies bodies, Blocks blocks) {
        this.bodies = bodies;
        this.blocks = blocks;
        active = blocks.active;
        linkSlots = (slot, other) -> link(blocks.holding(slot), blocks.holding(other));
    }

    /** Provides for so many blocks. */
    void reserve(int count) {
        while (nodes.size < count) {
            nodes.add(new Node());
        }
    }

    /** Notes where a block's bodies are. Blocks may be measured side by side. */
    void measure(Block block) {
        double[] extent = nodes.get(block.index).extent;
        Arrays.fill(extent, Double.POSITIVE_INFINITY);
        for (int slot = block.from(), end = block.to(); slot < end; slot++) {
            double radius = bodies.radius(slot);
            double travel = (Math.abs(bodies.velocity(slot, 0)) + Math.abs(bodies.velocity(slot, 1))) * Tuning.FRAME;
            if (bodies.inverseMass(slot) > 0 || travel > 0) {
                include(extent, 0, bodies.x(slot), bodies.y(slot), radius + travel);
            }
            if (travel > Tuning.FAST_TRAVEL * bodies.size(slot)) {
                // What it strikes can fly off at twice its speed.
                include(extent, 4, bodies.x(slot), bodies.y(slot), radius + 2 * travel);
            }
        }
    }

    /** Gives each active block to a cluster, and returns their number. They count from 1. */
    int form(JointSolver joints) {
        for (int place = 0; place < active.count(); place++) {
            Block block = active.get(place);
            Node node = nodes.get(block.index);
            node.parent = block.index;
        }
        for (int place = 0; place < active.count(); place++) {
            linkNeighbours(active.get(place));
        }
        joints.forEachLink(linkSlots);
        int count = 0;

        for (int place = 0; place < active.count(); place++) {
            Block block = active.get(place);
            Node root = nodes.get(root(block.index));
            if (root == nodes.get(block.index)) {
                root.cluster = ++count;
            }
            active.claim(block, root.cluster);
        }
        return count;
    }

    private void linkNeighbours(Block block) {
        for (int i = 0; i < block.partners.outgoing.size; i++) {
            link(block, blocks.get(block.partners.outgoing.get(i)));
        }
        double[] extent = nodes.get(block.index).extent;
        for (int place = 0; extent[4] < Double.POSITIVE_INFINITY && place < active.count(); place++) {
            if (reaches(extent, nodes.get(active.get(place).index).extent)) {
                link(block, active.get(place));
            }
        }
    }

    private void link(Block one, Block other) {
        if (!active.holds(one) || !active.holds(other) || root(one.index) == root(other.index)) {
            return;
        }
        Node first = nodes.get(Math.min(root(one.index), root(other.index)));
        Node second = nodes.get(Math.max(root(one.index), root(other.index)));
        second.parent = first.parent;
    }

    private int root(int index) {
        Node node = nodes.get(index);
        while (nodes.get(node.parent).parent != node.parent) {
            node.parent = nodes.get(node.parent).parent;
        }
        return node.parent;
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
