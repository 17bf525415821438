package dev.scree.internal.contact;

import static dev.scree.internal.contact.Pairs.ALLOWANCE;
import static dev.scree.internal.contact.Pairs.CACHE;
import static dev.scree.internal.contact.Pairs.OFFSET_X;
import static dev.scree.internal.contact.Pairs.OFFSET_Y;
import static dev.scree.internal.contact.Pairs.PER_SIZE;
import static dev.scree.internal.contact.Pairs.RIM_A;
import static dev.scree.internal.contact.Pairs.RIM_B;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Poses;
import dev.scree.internal.collision.PairState;
import java.util.Arrays;

/**
 * Runs the narrow phase on the pairs of one block that have moved enough to need it. Each step adds what it wants to know of them.
 *
 * <p>Between refreshes a point's overlap follows the two bodies' motion linearly. Stale geometry adds energy, so a pair
 * is refreshed by its own relative motion, not by the clock. A pair that is apart is left alone until it could have
 * closed its gap.
 */
public abstract class NarrowPhase {
    /** Each thread's room for the pairs that are due. It is always empty. */
    private static final ThreadLocal<IntArray> DUE = ThreadLocal.withInitial(IntArray::new);

    public final PairGeometry geometry;
    /** As of the last pass: the number of pairs that are within a size of each other. */
    public int nearPairs;
    /** The sum of their relative speeds, in sizes a second. */
    public double summedSpeed;

    protected final ContactGenerator generator;

    private final Bodies bodies;
    private final boolean exact;
    /** Kept only so that the compiler keeps the reads that made it. */
    double fetched;

    /** With {@code exact}, passes come after the prediction of a substep, and each refreshes every pair that has points. */
    protected NarrowPhase(ContactPhysics physics, boolean exact) {
        this.exact = exact;
        bodies = physics.bodies;
        generator = physics.law.newGenerator(new PointWriter(physics, exact));
        geometry = new PairGeometry(bodies, physics.fixtures, physics.boxes, exact);
    }

    /** Makes the geometry good for {@code lookahead} seconds, in substeps of about the given length. */
    public void pass(Pairs pairs, double lookahead, double step) {
        geometry.lead = exact ? 0 : Math.min(1, step / lookahead);
        geometry.lookahead = lookahead;
        int[] due = DUE.get().ensureCapacity(pairs.count());
        int dueCount = selectDue(pairs, lookahead, due);
        if (dueCount > pairs.count() / 32 && !exact) {
            fetched += pairs.prefetch(bodies) + bodies.prefetch(pairs.from(), pairs.to());
        }
        for (int i = 0; i < dueCount; i++) {
            double speed = takeVelocities(pairs, due[i]);
            int at = CACHE * due[i] + PER_SIZE;
            boolean wasNear = pairs.motionCache[at] > 0;
            refreshDue(pairs, due[i], speed, lookahead);
            if (!wasNear && pairs.motionCache[at] > 0) {
                summedSpeed += counted(speed * pairs.motionCache[at]);
                nearPairs++;
            }
        }
    }

    /**
     * Makes a share of the touching pairs due that have moved at all, another share in each frame. So bodies that come to rest do so on
     * true geometry.
     */
    public void expireInTurn(Pairs pairs, long frame) {
        for (int pair = (int) (frame % Tuning.TURN_FRAMES); pair < pairs.count(); pair += Tuning.TURN_FRAMES) {
            if (pairs.hasPoints(pair)
                    && moved(pairs, pair) * pairs.motionCache[CACHE * pair + PER_SIZE] > Tuning.TURN_TRAVEL) {
                pairs.expire(pair);
            }
        }
    }

    /** As {@link #refresh}, between frames. The next search refreshes the pair again, with the velocities that it then has. */
    public void refreshAtRest(Pairs pairs, int pair, double travel) {
        refreshStill(pairs, pair, travel);
        pairs.expire(pair);
    }

    /** As {@link #refresh}, for two bodies that stand still. */
    public void refreshStill(Pairs pairs, int pair, double travel) {
        Arrays.fill(geometry.velocity, 0);
        geometry.lead = 0;
        refresh(pairs, pair, travel);
    }

    /** Finds the points that a pair could bring together by moving {@code travel}. The geometry must have its velocities. */
    public void refresh(Pairs pairs, int pair, double travel) {

        geometry.place(pairs, pair);
        double allowance = generator.generate(geometry, pairs, pair, travel);
        int state = pairs.state(pair);
        float[] cache = pairs.motionCache;
        int at = CACHE * pair;
        cache[at + OFFSET_X] = (float) geometry.features.b.originX();
        cache[at + OFFSET_Y] = (float) geometry.features.b.originY();
        cache[at + RIM_A] = (float) bodies.poses.rim(pairs.slotA(pair));
        cache[at + RIM_B] = (float) bodies.poses.rim(pairs.slotB(pair));
        cache[at + ALLOWANCE] = (float)
                (state == PairState.FILTERED
                        ? Float.POSITIVE_INFINITY
                        : state == PairState.ON_SEAM ? 0 : geometry.watchClosely ? -1 : allowance);
        // The speed of a distant pair says nothing of how soon any geometry goes stale. A long, slanting wall has many.
        double size = pairs.size(pair);
        if (state == PairState.FILTERED || allowance > size) {
            cache[at + PER_SIZE] = 0;
        } else if (cache[at + PER_SIZE] == 0 || geometry.special) {
            float weight = 1 + Tuning.BOUNCY_WEIGHT * Math.max(0, geometry.restitution - Tuning.DULL);
            cache[at + PER_SIZE] = weight / (float) size;
        }
    }

    /** Within a pass: calls {@link #refresh} for a pair whose relative speed is at most so high. */
    protected abstract void refreshDue(Pairs pairs, int pair, double speed, double lookahead);

    /** Between two passes: refreshes a pair for as long ahead as the last pass did. */
    protected void refreshAgain(Pairs pairs, int pair) {
        refresh(pairs, pair, takeVelocities(pairs, pair) * geometry.lookahead);
    }

    /** Lists the pairs that are due, and returns their number. It also sums the speeds. */
    private int selectDue(Pairs pairs, double lookahead, int[] due) {
        fetched += bodies.poses.prefetch(pairs.from(), pairs.to());
        float[] cache = pairs.motionCache;
        int dueCount = 0;
        int near = 0;
        double sum = 0;
        for (int pair = 0, count = pairs.count(); pair < count; pair++) {
            int at = CACHE * pair;
            double speed = speed(pairs, pair);
            double room = cache[at + ALLOWANCE] - moved(pairs, pair);
            due[dueCount] = pair;
            // The sign bit, for a branch here would be a coin toss.
            dueCount += (int) (Double.doubleToRawLongBits(room - speed * lookahead) >>> 63);
            sum += counted(speed * cache[at + PER_SIZE]);
            near += -Float.floatToRawIntBits(cache[at + PER_SIZE]) >>> 31;
        }
        summedSpeed = sum;
        nearPairs = near;
        return dueCount;
    }

    /** Gives the geometry a pair's velocities, and returns a bound on its relative speed. */
    private double takeVelocities(Pairs pairs, int pair) {
        for (int axis = 0; axis < 3; axis++) {
            geometry.velocity[axis] = bodies.velocity(pairs.slotA(pair), axis);
            geometry.velocity[3 + axis] = bodies.velocity(pairs.slotB(pair), axis);
        }
        return speed(pairs, pair);
    }

    /** A bound on how far a pair has moved since its last refresh. */
    private double moved(Pairs pairs, int pair) {
        Poses poses = bodies.poses;
        float[] cache = pairs.motionCache;
        int a = pairs.slotA(pair);
        int b = pairs.slotB(pair);
        int at = CACHE * pair;
        return (Math.abs(poses.x(b) - poses.x(a) - cache[at + OFFSET_X])
                        + Math.abs(poses.y(b) - poses.y(a) - cache[at + OFFSET_Y]))
                + (Math.abs(poses.rim(a) - cache[at + RIM_A]) + Math.abs(poses.rim(b) - cache[at + RIM_B]));
    }

    private double speed(Pairs pairs, int pair) {
        Poses poses = bodies.poses;
        int a = pairs.slotA(pair);
        int b = pairs.slotB(pair);
        return (Math.abs(poses.velocityX(b) - poses.velocityX(a)) + Math.abs(poses.velocityY(b) - poses.velocityY(a)))
                + (poses.rimSpeed(a) + poses.rimSpeed(b));
    }

    private static double counted(double speed) {
        return speed < Tuning.COUNTED_SPEED ? speed : Tuning.COUNTED_SPEED;
    }
}
