package dev.scree.internal.contact;

import dev.scree.internal.body.Bodies;
import dev.scree.internal.solve.SpringSolver;
import dev.scree.internal.solve.Springs;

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
        bodies.clearForces(pairs.from(), pairs.to());
        bodies.addForces(solve, pairs);
    }

    /** As {@link SpringSolver#solveAlone}, for a subcycled point. */
    public void computeAlone(
            ContactPoints points, int point, float[] motion, float elapsed, float next, double[] sums) {
        solver.solveAlone(points.springs, point, motion, elapsed, next, sums);
    }

    /**
     * An impact begins and ends within a substep, and Verlet's method then errs by an energy of k x0 x1 / 2, with x0 and x1 the squeeze
     * before and after. If the point has just done so by {@code closing} that much, this adds the force that makes up for it over that substep.
     */
    public static void addCrossing(ContactPoints points, int point, float closing, double[] sums) {
        Springs springs = points.springs;
        float after = springs.overlap[point] - springs.restOverlap[point];
        float product = after * (after - closing);
        if (product < 0 && points.isInImpact(point)) {
            SpringSolver.addForce(
                    springs, point, 0.5 * springs.stiffness[point] * product / Math.abs(closing), 0, 0, sums);
        }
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

    /** Leaves a pair's force where B's block collects it, for as long as A's block is not stepped. */
    public static void post(Pairs pairs, int pair, double[] sums) {
        boolean first = true;
        for (int place = 0; place < pairs.places && pairs.pointsOf(pair) == pairs.border; place++) {
            int point = pairs.point(pair, place);
            for (int axis = 0; axis < 3 && point >= 0; axis++) {
                pairs.border.springs.outbox[3 * point + axis] = first ? (float) on(true, axis, sums) : 0;
            }
            first &= point < 0;
        }
    }

    private void solve(Pairs pairs, float[] motion, float[] force) {
        solver.solve(pairs.inner.springs, motion, force, pairs.from(), pairs.to());
        solver.solve(pairs.border.springs, motion, force, pairs.from(), pairs.to());
    }
}
