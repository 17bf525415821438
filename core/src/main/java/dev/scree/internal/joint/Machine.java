package dev.scree.internal.joint;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Dynamic bodies that joints connect, with those joints. Machines share nothing that moves, so threads can solve them side
 * by side. A tree that spans the machine is solved exactly. The joints that close loops take turns with it.
 */
final class Machine {
    /** Passes in a substep, if there are loops. A tree needs two, for its bodies' spins bend their anchors' paths. */
    private static final int PASSES = 4;
    /** Further passes that also undo errors in position. Were their forces kept for the next substep, loops would gain energy. */
    private static final int DRIFT_PASSES = 2;

    final Array<JointConstraint> joints = new Array<>();
    final Array<JointBody> ends = new Array<>();

    private final JointTree tree = new JointTree();
    private final Array<JointConstraint> closers = new Array<>();
    private final Gains gains = new Gains();

    /** Sorts joints into machines, in the order of their oldest joints. */
    static void form(Array<JointConstraint> all, Array<JointBody> ends, Array<Machine> machines) {
        machines.clear();
        for (int i = 0; i < ends.size; i++) {
            ends.get(i).isolate();
        }
        for (int i = 0; i < all.size; i++) {
            JointBody first = all.get(i).firstDynamic();
            for (JointBody end : all.get(i).ends()) {
                if (first != null && end.dynamic) {
                    end.root().parent = first.root();
                }
            }
        }
        IdentityHashMap<JointBody, Machine> byRoot = new IdentityHashMap<>();
        for (int i = 0; i < all.size; i++) {
            JointBody first = all.get(i).firstDynamic();
            if (first != null && all.get(i).isEnabled()) {
                byRoot.computeIfAbsent(first.root(), root -> {
                            machines.add(new Machine());
                            return machines.peek();
                        })
                        .joints
                        .add(all.get(i));
            }
        }
        machines.forEach(Machine::span);
    }

    /** The ends that are not dynamic must have been loaded. */
    void solve(Bodies bodies, double speedShare, double step) {
        boolean awake = false;
        double share = 1;
        for (int i = 0; i < ends.size; i++) {
            ends.get(i).load(bodies, step);
            awake |= ends.get(i).awakeInverseMass > 0;
        }
        if (awake) {
            gains.set(speedShare, step);
            for (int i = 0; i < joints.size; i++) {
                joints.get(i).prepare(gains, joints.get(i).size());
            }
            tree.begin();
            relax(closers.isEmpty() ? 1 : PASSES, false);
            for (int i = 0; i < joints.size; i++) {
                joints.get(i).rows.keepForces();
            }
            relax(closers.isEmpty() ? 1 : DRIFT_PASSES, true);
            for (int i = 0; i < joints.size; i++) {
                // A tension that the substep cannot follow would shake the links apart, so the joints stretch instead.
                share = Math.min(share, Tuning.SWING_LIMIT / (4 * joints.get(i).swing() * step * step));
            }
            for (int i = 0; i < joints.size; i++) {
                joints.get(i).rows.scaleForces(share);
                joints.get(i).breakIfOverloaded();
            }
        }
        for (int i = 0; i < ends.size; i++) {
            ends.get(i).store(bodies, share);
        }
    }

    private void relax(int passes, boolean undoDrift) {
        gains.undoDrift = undoDrift;
        for (int pass = 0; pass < passes; pass++) {
            for (int i = 0; i < closers.size; i++) {
                closers.get(pass % 2 == 0 ? i : closers.size - 1 - i).rows.relax();
            }
            tree.solve(gains);
        }
    }

    /** Chooses the tree, from the joints that hold most. All that is not dynamic is one node, and the root if a joint reaches it. */
    private void span() {
        JointBody fixed = new JointBody(null);
        IdentityHashMap<JointBody, List<JointConstraint>> branches = new IdentityHashMap<>();
        for (JointConstraint joint : joints) {
            for (JointBody end : joint.ends()) {
                if (end.dynamic && branches.putIfAbsent(end, new ArrayList<>(2)) == null) {
                    end.isolate();
                    ends.add(end);
                }
            }
        }
        branches.put(fixed, new ArrayList<>(2));
        for (int rank = JointConstraint.FIRM; rank >= JointConstraint.LOOSE; rank--) {
            for (JointConstraint joint : joints) {
                JointBody a = joint.a.dynamic ? joint.a : fixed;
                JointBody b = joint.b.dynamic ? joint.b : fixed;
                if (joint.rank() == rank && (rank == JointConstraint.LOOSE || a.root() == b.root())) {
                    closers.add(joint);
                } else if (joint.rank() == rank) {
                    a.root().parent = b.root();
                    Objects.requireNonNull(branches.get(a)).add(joint);
                    Objects.requireNonNull(branches.get(b)).add(joint);
                }
            }
        }
        order(fixed, branches);
    }

    /** Walks the tree breadth first, and hands its joints over in reverse. */
    private void order(JointBody fixed, Map<JointBody, List<JointConstraint>> branches) {
        IdentityHashMap<JointBody, JointTree.Node> nodes = new IdentityHashMap<>();
        List<JointConstraint> downwards = new ArrayList<>();
        Deque<JointBody> queue = new ArrayDeque<>();
        for (int start = -1; start < ends.size; start++) {
            JointBody root = start < 0 ? fixed : ends.get(start);
            if (nodes.putIfAbsent(root, new JointTree.Node(start < 0 ? null : root)) == null) {
                queue.add(root);
            }
            while (!queue.isEmpty()) {
                for (JointConstraint joint : Objects.requireNonNull(branches.get(queue.poll()))) {
                    JointBody child = joint.a.dynamic && !nodes.containsKey(joint.a) ? joint.a : joint.b;
                    if (child.dynamic && nodes.putIfAbsent(child, new JointTree.Node(child)) == null) {
                        queue.add(child);
                        downwards.add(joint);
                    }
                }
            }
        }
        Collections.reverse(downwards);
        JointTree.Node still = Objects.requireNonNull(nodes.get(fixed));
        downwards.forEach(
                joint -> tree.add(joint, nodes.getOrDefault(joint.a, still), nodes.getOrDefault(joint.b, still)));
    }
}
