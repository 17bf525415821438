package dev.scree.internal.step;

import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.collision.PairState;
import dev.scree.internal.contact.ContactForces;
import dev.scree.internal.contact.ContactPhysics;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.ContactRecorder;
import dev.scree.internal.contact.ContactSums;
import dev.scree.internal.contact.Dashpots;
import dev.scree.internal.contact.Hardening;
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.contact.PairGeometry;
import dev.scree.internal.contact.Pairs;
import java.util.Arrays;

/** Takes one subcycled pair to a moment: its geometry, its force, and the time for which that may be held. */
final class PairStepper {
    /** The change of the force in the last {@link #evaluate}, as {@link SubcycledPair#force}. */
    final double[] change = new double[4];

    /** A force that the last {@link #advance} found missing from the time that it covered. */
    final double[] crossing = new double[4];

    private final Bodies bodies;
    private final Pairs copies;
    private final ContactPoints points;
    private final NarrowPhase narrowPhase;
    private final Hardening hardening;
    private final Dashpots dashpots;
    private final ContactSums sums;
    private final ContactForces forces;
    private final ContactRecorder recorder;
    private final double[] position = new double[6];
    private final double[] velocity;
    private final float[] motion = new float[6];

    PairStepper(
            Bodies bodies, Pairs copies, NarrowPhase narrowPhase, ContactPhysics physics, ContactRecorder recorder) {
        this.bodies = bodies;
        this.copies = copies;
        this.narrowPhase = narrowPhase;
        this.recorder = recorder;
        points = copies.inner;
        hardening = physics.hardening;
        dashpots = physics.dashpots;
        sums = physics.sums;
        forces = physics.forces;
        velocity = narrowPhase.geometry.velocity;
    }

    /**
     * Moves a pair's points to the moment that is {@code ahead} of the end of the cluster's substep. Returns the longest substep
     * that they allow, or infinity if it has none.
     */
    double advance(int number, SubcycledPair pair, double ahead, double longest) {
        pair.a.locate(ahead, position, velocity, 0);
        pair.b.locate(ahead, position, velocity, 3);
        for (int i = 0; i < 6; i++) {
            motion[i] = (float) (position[i] - pair.position[i]);
            pair.position[i] = position[i];
        }
        double reachA = pair.a.cornerReach();
        double reachB = pair.b.cornerReach();
        double moved = Math.abs(motion[0] - motion[3])
                + Math.abs(motion[1] - motion[4])
                + Math.abs(motion[2]) * reachA
                + Math.abs(motion[5]) * reachB;
        double speed = Math.abs(velocity[0] - velocity[3])
                + Math.abs(velocity[1] - velocity[4])
                + Math.abs(velocity[2]) * reachA
                + Math.abs(velocity[5]) * reachB;
        double size = copies.size(number);
        double step = Math.min(longest, Tuning.FAST_TRAVEL / 2 * size / speed);
        pair.room -= moved;
        Arrays.fill(crossing, 0);
        boolean changed = false;
        for (int place = 0; place < copies.places; place++) {
            int point = copies.point(number, place);
            if (point >= 0) {
                float closing = points.approach(point, motion, 0, 3);
                points.setOverlap(point, points.overlap(point) + closing);
                ContactForces.addCrossing(points, point, closing, crossing);
                changed |= points.overlap(point) * points.perSize(point) > Tuning.LOAD_OVERLAP && harden(point);
                step = Math.min(step, 1 / points.rate(point));
            }
        }
        if (!(pair.room > speed * step) || !copies.hasPoints(number)) {
            // A new point must be known a substep ahead, for the sake of its dashpot.
            pair.lead = Math.min(
                    speed * step, Tuning.IMPACT_PHASE * hardening.impactDepth(copies.restitution(number)) * size);
            refresh(number, pair, copies.hasPoints(number) ? speed * step : pair.lead + Tuning.NEAR * size);
            changed = true;
        }
        for (int place = 0; place < copies.places && changed; place++) {
            int point = copies.point(number, place);
            if (point >= 0) {
                dashpots.require(points, point, point + 1);
                step = Math.min(step, 1 / points.rate(point));
                pair.step = 0;
            }
        }
        return copies.hasPoints(number) ? step : Double.POSITIVE_INFINITY;
    }

    /** Finds the pair's new force, after {@link #advance}. With {@code resize}, the dashpots are sized for the substep first. */
    void evaluate(int number, SubcycledPair pair, float elapsed, float step, boolean resize) {
        Arrays.fill(change, 0);
        for (int place = 0; place < copies.places; place++) {
            int point = copies.point(number, place);
            if (point >= 0) {
                if (resize) {
                    dashpots.size(points, point, point + 1, step);
                }
                if (points.reports(point)) {
                    recorder.observe(
                            points, point, points.approach(point, motion, 0, 3), elapsed, position[0], position[1]);
                }
                forces.computeAlone(points, point, motion, elapsed, step, change);
            }
        }
        for (int i = 0; i < 4; i++) {
            double force = change[i];
            change[i] -= pair.force[i];
            pair.force[i] = force;
        }
    }

    /** For a pair with no points: the time in which its gap cannot close, unless a body strays from its expected velocity. */
    double timeToImpact(int number, SubcycledPair pair) {
        double[] a = pair.a.expected;
        double[] b = pair.b.expected;
        double unknown = pair.a.tolerance
                + pair.b.tolerance
                + Math.abs(a[2]) * pair.a.cornerReach()
                + Math.abs(b[2]) * pair.b.cornerReach();
        double least = Tuning.NEAR * copies.size(number);
        if (copies.state(number) == PairState.FILTERED) {
            return Double.POSITIVE_INFINITY;
        }
        if (pair.gap < least) {
            // The two pass through each other, or meet at a seam.
            return least / (Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + unknown);
        }
        double closing = (a[0] - b[0]) * pair.normalX + (a[1] - b[1]) * pair.normalY + unknown;
        return closing > 0 ? Math.max(least, pair.gap - pair.lead) / closing : Double.POSITIVE_INFINITY;
    }

    private boolean harden(int point) {
        sums.remove(points, point);
        boolean hardened = hardening.holdBarrier(points, point);
        sums.add(points, point);
        return hardened;
    }

    private void refresh(int number, SubcycledPair pair, double travel) {
        place(pair.a.slot, 0);
        place(pair.b.slot, 3);
        countAll(number, -1);
        narrowPhase.refresh(copies, number, travel);
        countAll(number, 1);
        PairGeometry geometry = narrowPhase.geometry;
        pair.room = copies.allowance(number);
        pair.watched = geometry.watchClosely;

        pair.gap = geometry.features.separation();
        pair.normalX = geometry.features.normalFromAx();
        pair.normalY = geometry.features.normalFromAy();
    }

    /** The next search writes the poses anew. */
    private void place(int slot, int from) {

        if (bodies.isMobile(slot)) {
            bodies.poses.place(slot, position[from], position[from + 1], position[from + 2]);
        }
    }

    /** Keeps the bodies' sums in step with a pair that changes. */
    private void countAll(int number, int sign) {
        for (int place = 0; place < copies.places; place++) {
            int point = copies.point(number, place);
            if (point >= 0 && sign > 0) {
                sums.add(points, point);
            } else if (point >= 0) {
                sums.remove(points, point);
            }
        }
    }
}
