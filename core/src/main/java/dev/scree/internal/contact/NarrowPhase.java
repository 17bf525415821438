package dev.scree.internal.contact;

import static dev.scree.internal.contact.Pairs.ALLOWANCE;
import static dev.scree.internal.contact.Pairs.CACHE;
import static dev.scree.internal.contact.Pairs.COS;
import static dev.scree.internal.contact.Pairs.OFFSET_X;
import static dev.scree.internal.contact.Pairs.OFFSET_Y;
import static dev.scree.internal.contact.Pairs.PER_SIZE;
import static dev.scree.internal.contact.Pairs.SIN;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Poses;
import dev.scree.internal.collision.PairState;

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

    /** How many pairs the last pass refreshed. */
    public int refreshed;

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
        geometry = new PairGeometry(physics, exact);
    }

    /** Makes the geometry good for {@code lookahead} seconds, in substeps of about the given length. */
    public void pass(Pairs pairs, double lookahead, double step) {
        geometry.lead = exact ? 0 : Math.min(1, step / lookahead);
        geometry.lookahead = lookahead;
        int[] due = DUE.get().ensureCapacity(pairs.count());
        int dueCount = selectDue(pairs, lookahead, due);
        refreshed = dueCount;
        if (dueCount > pairs.count() / 32 && !exact) {
            fetched += pairs.prefetch(bodies);
        }
        for (int i = 0; i < dueCount; i++) {
            float speed = takeVelocities(pairs, due[i]);
            int at = CACHE * due[i] + PER_SIZE;
            float weight = pairs.motionCache[at];
            boolean counts = refreshDue(pairs, due[i], speed, lookahead) && pairs.motionCache[at] > 0;
            summedSpeed += (counts ? counted(speed * pairs.motionCache[at]) : 0) - counted(speed * weight);
            nearPairs += (counts ? 1 : 0) - (weight > 0 ? 1 : 0);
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
        geometry.velocityX = geometry.velocityY = geometry.spinA = geometry.spinB = 0;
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
        notePose(pairs, pair);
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

    /** Within a pass: calls {@link #refresh} for a pair whose relative speed is at most so high. Returns whether that speed calls for searches. */
    protected abstract boolean refreshDue(Pairs pairs, int pair, double speed, double lookahead);

    /** Between two passes: refreshes a pair for as long ahead as the last pass did. */
    protected void refreshAgain(Pairs pairs, int pair) {
        refresh(pairs, pair, takeVelocities(pairs, pair) * geometry.lookahead);
    }

    /** Lists the pairs that are due, and returns their number. It also sums the speeds. */
    private int selectDue(Pairs pairs, double lookahead, int[] due) {
        float[] cache = pairs.motionCache;
        int dueCount = 0;
        int near = 0;
        float sum = 0;
        float ahead = (float) lookahead;
        for (int pair = 0, count = pairs.count(); pair < count; pair++) {
            int at = CACHE * pair;
            float speed = speed(pairs, pair);
            float room = cache[at + ALLOWANCE] - moved(pairs, pair);
            due[dueCount] = pair;
            // The sign bit, for a branch here would be a coin toss.
            dueCount += Float.floatToRawIntBits(room - speed * ahead) >>> 31;
            sum += counted(speed * cache[at + PER_SIZE]);
            near += -Float.floatToRawIntBits(cache[at + PER_SIZE]) >>> 31;
        }
        summedSpeed = sum;
        nearPairs = near;
        return dueCount;
    }

    /** Gives the geometry a pair's velocities, and returns a bound on its relative speed. */
    private float takeVelocities(Pairs pairs, int pair) {
        Poses poses = bodies.poses;
        int a = pairs.slotA(pair);
        int b = pairs.slotB(pair);
        geometry.velocityX = poses.velocityX(a) - poses.velocityX(b);
        geometry.velocityY = poses.velocityY(a) - poses.velocityY(b);
        geometry.spinA = poses.spin(a);
        geometry.spinB = poses.spin(b);
        return speed(pairs, pair);
    }

    private void notePose(Pairs pairs, int pair) {
        Poses poses = bodies.poses;
        float[] cache = pairs.motionCache;
        int a = pairs.slotA(pair);
        int b = pairs.slotB(pair);
        int at = CACHE * pair;
        float x = (float) (poses.x(a) - poses.x(b));
        float y = (float) (poses.y(a) - poses.y(b));
        float cos = poses.roughCos(b);
        float sin = poses.roughSin(b);
        cache[at + OFFSET_X] = cos * x + sin * y;
        cache[at + OFFSET_Y] = cos * y - sin * x;
        cache[at + COS] = cos * poses.roughCos(a) + sin * poses.roughSin(a);
        cache[at + SIN] = cos * poses.roughSin(a) - sin * poses.roughCos(a);
    }

    /** A bound on how far A has moved against B since the pair's last refresh. */
    private float moved(Pairs pairs, int pair) {
        Poses poses = bodies.poses;
        float[] cache = pairs.motionCache;
        int a = pairs.slotA(pair);
        int b = pairs.slotB(pair);
        int at = CACHE * pair;
        float x = (float) (poses.x(a) - poses.x(b));
        float y = (float) (poses.y(a) - poses.y(b));
        float cos = poses.roughCos(b);
        float sin = poses.roughSin(b);
        float turnX = cos * poses.roughCos(a) + sin * poses.roughSin(a) - cache[at + COS];
        float turnY = cos * poses.roughSin(a) - sin * poses.roughCos(a) - cache[at + SIN];
        return length(cos * x + sin * y - cache[at + OFFSET_X], cos * y - sin * x - cache[at + OFFSET_Y])
                + poses.reach(a) * length(turnX, turnY);
    }

    private static float length(float x, float y) {
        return (float) Math.sqrt(x * x + y * y);
    }

    /** A bound on how fast any point of A moves against B. */
    private float speed(Pairs pairs, int pair) {
        Poses poses = bodies.poses;
        int a = pairs.slotA(pair);
        int b = pairs.slotB(pair);
        float spin = poses.spin(b);
        float x = poses.velocityX(a) - poses.velocityX(b) + spin * (float) (poses.y(a) - poses.y(b));
        float y = poses.velocityY(a) - poses.velocityY(b) - spin * (float) (poses.x(a) - poses.x(b));
        return length(x, y)
                + poses.reach(a) * Math.abs(poses.spin(a) - spin)
                + (poses.speedChange(a) + poses.speedChange(b));
    }

    private static float counted(float speed) {
        return speed < Tuning.COUNTED_SPEED ? speed : Tuning.COUNTED_SPEED;
    }
}
