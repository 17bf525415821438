package dev.scree.internal.contact;

import static dev.scree.internal.contact.Pairs.ALLOWANCE;
import static dev.scree.internal.contact.Pairs.CRUSH;
import static dev.scree.internal.contact.Pairs.OFFSET_X;
import static dev.scree.internal.contact.Pairs.OFFSET_Y;
import static dev.scree.internal.contact.Pairs.PER_SIZE;
import static dev.scree.internal.contact.Pairs.RIM_A;
import static dev.scree.internal.contact.Pairs.RIM_B;
import static dev.scree.internal.contact.Pairs.WATCH;
import static dev.scree.internal.state.Bodies.POSE;
import static dev.scree.internal.state.Bodies.RIM;
import static dev.scree.internal.state.Bodies.RIM_SPEED;
import static dev.scree.internal.state.Bodies.VX;
import static dev.scree.internal.state.Bodies.VY;
import static dev.scree.internal.state.Bodies.X;
import static dev.scree.internal.state.Bodies.Y;

import dev.scree.internal.broadphase.Boxes;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.Fixtures;

/**
 * Runs the narrow phase on the pairs of one block that have moved enough to need it, and notes what they demand of the
 * stiffness.
 *
 * <p>Between refreshes a point's overlap follows the two bodies' motion linearly. Stale geometry adds energy, so a pair
 * is refreshed by its own relative motion, not by the clock. A pair that is apart is left alone until it could have
 * closed its gap.
 */
final class Refresher {
    /** A light body under at least this share of its size of overlap is bearing its heavy partner. */
    private static final double BEARING = 0.004;

    final Demands demands = new Demands();

    final NarrowPhase narrowPhase;
    private final Bodies bodies;
    private final boolean always;

    /** Kept only so that the compiler keeps the reads that made it. */
    double fetched;

    /** {@code always} refreshes every touching pair in every pass. */
    Refresher(Bodies bodies, Fixtures fixtures, Boxes boxes, Model model, boolean always) {
        this.bodies = bodies;
        this.always = always;
        narrowPhase = new NarrowPhase(bodies, fixtures, boxes, model, always, demands);
    }

    /** Makes the geometry good for {@code lookahead} seconds. Pairs that cannot meet within {@code span} demand nothing. */
    void pass(Pairs pairs, double lookahead, double span) {
        double[] pose = bodies.pose;
        int[] slots = pairs.slots;
        float[] watch = pairs.watch;
        demands.clear();
        int[] due = Work.due(pairs);
        int dueCount = 0;
        double fastest = 0;
        double sum = 0;
        for (int pair = 0, count = pairs.count; pair < count; pair++) {
            int a = POSE * slots[2 * pair];
            int b = POSE * slots[2 * pair + 1];
            int at = WATCH * pair;
            double moved = (Math.abs(pose[b + X] - pose[a + X] - watch[at + OFFSET_X])
                            + Math.abs(pose[b + Y] - pose[a + Y] - watch[at + OFFSET_Y]))
                    + (Math.abs(pose[a + RIM] - watch[at + RIM_A]) + Math.abs(pose[b + RIM] - watch[at + RIM_B]));
            double speed = speed(pose, a, b);
            double room = watch[at + ALLOWANCE] - moved;
            // The sign bit, for a branch here would be a coin toss.
            int isDue = (int) (Double.doubleToRawLongBits(room - speed * lookahead) >>> 63);
            due[dueCount] = pair;
            dueCount += isDue;
            double relative = speed * watch[at + PER_SIZE];
            sum += relative;
            if (relative > fastest && isDue == 0 && speed * span > room) {
                fastest = relative;
            }
            if (watch[at + CRUSH] > 0 && isDue == 0) {
                noteCrush(pairs, pair, speed * span > room ? relative : 0);
            }
        }
        demands.fastest = fastest;
        demands.summedSpeed = sum;
        if (dueCount > pairs.count / 32 && !always) {
            fetched += pairs.prefetch(bodies.grain);
        }
        for (int i = 0; i < dueCount; i++) {
            refreshAndNote(pairs, due[i], lookahead, span);
        }
    }

    private static double speed(double[] pose, int a, int b) {
        return (Math.abs(pose[b + VX] - pose[a + VX]) + Math.abs(pose[b + VY] - pose[a + VY]))
                + (pose[a + RIM_SPEED] + pose[b + RIM_SPEED]);
    }

    private void refreshAndNote(Pairs pairs, int pair, double lookahead, double span) {
        double speed = speed(bodies.pose, POSE * pairs.slots[2 * pair], POSE * pairs.slots[2 * pair + 1]);
        float[] watch = pairs.watch;
        int at = WATCH * pair;
        demands.summedSpeed -= speed * watch[at + PER_SIZE];
        narrowPhase.refresh(pairs, pair, speed * lookahead);
        double relative = speed * watch[at + PER_SIZE];
        boolean mayMeet = speed * span > watch[at + ALLOWANCE];
        demands.summedSpeed += relative;
        if (relative > demands.fastest && mayMeet) {
            demands.fastest = relative;
        }
        if (watch[at + CRUSH] > 0) {
            noteCrush(pairs, pair, mayMeet ? relative : 0);
        }
    }

    /** A light body's springs are sized for its own mass, yet they must stop and bear a heavy partner. */
    private void noteCrush(Pairs pairs, int pair, double relativeSpeed) {
        double crush = pairs.watch[WATCH * pair + CRUSH];
        double perSize = pairs.watch[WATCH * pair + PER_SIZE];
        demands.crushingSpeed = Math.max(demands.crushingSpeed, relativeSpeed * Math.sqrt(crush / 2));
        for (int place = 0; place < pairs.places; place++) {
            int point = pairs.point(pair, place);
            if (point >= 0 && pairs.pointsOf(pair).overlap[point] * perSize > BEARING) {
                demands.crushingLoad = Math.max(demands.crushingLoad, crush * perSize);
            }
        }
    }
}
