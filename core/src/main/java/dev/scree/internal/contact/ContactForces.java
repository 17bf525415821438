package dev.scree.internal.contact;

import dev.scree.internal.Capacity;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.simd.KernelSelector;
import dev.scree.internal.solve.SpringSolver;
import java.util.Arrays;

/** The forces of contact points. Where a method adds to four sums, those are the x and y of the force on B, minus the torque on A, and the torque on B. */
public final class ContactForces {
    private final Bodies bodies;
    private final SpringSolver solver;
    private final Bodies.ForceLoop<Pairs> solve = this::solve;

    ContactForces(Bodies bodies, SpringSolver solver) {
        this.bodies = bodies;
        this.solver = solver;
    }

    public void setStep(double seconds) {
        solver.setStep((float) seconds);
    }

    /** Advances a block's points by the bodies' motion, and sums their forces. Those on other blocks wait for an {@link Inbox}. */
    public void compute(Pairs pairs) {
        pairs.inner.springs.moving = pairs.inner.count() - pairs.resting;
        pairs.border.springs.moving = pairs.border.count();
        if (pairs.resting > 0) {
            bodies.setForces(pairs.from(), pairs.to(), pairs.restingForces);
        } else {
            bodies.clearForces(pairs.from(), pairs.to());
        }
        bodies.addForces(solve, pairs);
    }

    /** Before a run: moves a block's points between sleepers to the end of their list, and sums their forces once for all its substeps. */
    public void setSleepersAside(Pairs pairs, boolean anyAsleep) {
        ContactPoints points = pairs.inner;
        int moving = points.count();
        for (int i = 0; anyAsleep && i < moving; i++) {
            if (isResting(points, i)) {
                do {
                    moving--;
                } while (moving > i && isResting(points, moving));
                if (moving > i) {
                    pairs.swapInner(i, moving);
                }
            }
        }
        moving = inWholeVectors(points, moving);
        pairs.resting = points.count() - moving;
        if (pairs.resting > 0) {
            int length = 3 * (pairs.to() - pairs.from());
            pairs.restingForces =
                    pairs.restingForces.length < length ? new float[Capacity.around(length)] : pairs.restingForces;
            Arrays.fill(pairs.restingForces, 0);
            for (int i = moving; i < points.count(); i++) {
                addRestingForce(pairs, i, 1);
            }
        }
    }

    /** Within a run: has the points of the bodies that have woken solved again. */
    public void takeInWoken(Pairs pairs) {
        ContactPoints points = pairs.inner;
        for (int i = points.count() - pairs.resting; i < points.count(); i++) {
            if (bodies.isAwake(points.slotA(i)) || bodies.isAwake(points.slotB(i))) {
                addRestingForce(pairs, i, -1);
                pairs.swapInner(i, points.count() - pairs.resting--);
            }
        }
        for (int end = inWholeVectors(points, points.count() - pairs.resting);
                points.count() - pairs.resting < end;
                pairs.resting--) {
            addRestingForce(pairs, points.count() - pairs.resting, -1);
        }
    }

    /** A vector kernel changes all points of its last vector, so none of them may be set aside. */
    private static int inWholeVectors(ContactPoints points, int moving) {
        return Math.min(points.count(), (moving + KernelSelector.MOST_LANES - 1) & -KernelSelector.MOST_LANES);
    }

    /** Joints wake their bodies at any time, and a conveyor changes the force. */
    private boolean isResting(ContactPoints points, int i) {
        int a = points.slotA(i);
        int b = points.slotB(i);
        return bodies.isAsleep(a)
                && bodies.isAsleep(b)
                && !bodies.isJoined(a)
                && !bodies.isJoined(b)
                && points.surfaceSpeed(i) == 0;
    }

    private static void addRestingForce(Pairs pairs, int i, float sign) {
        SpringSolver.addSpringForce(pairs.inner.springs, i, sign, pairs.restingForces, 3 * pairs.from());
    }

    /** Adds the force of a pair's springs and its cohesion, as they stand. */
    public static void addSpringForces(Pairs pairs, int pair, double[] sums) {
        for (int place = 0; place < pairs.places; place++) {
            if (pairs.point(pair, place) >= 0) {
                SpringSolver.addSpringForce(pairs.pointsOf(pair).springs, pairs.point(pair, place), sums);
            }
        }
    }

    /** The force or the torque on A or on B, from four such sums. */
    public static double on(boolean onB, int axis, double[] sums) {
        return onB ? sums[axis == 2 ? 3 : axis] : -sums[axis];
    }

    private void solve(Pairs pairs, float[] motion, float[] force) {
        solver.solve(pairs.inner.springs, motion, force, pairs.from(), pairs.to());
        solver.solve(pairs.border.springs, motion, force, pairs.from(), pairs.to());
    }
}
