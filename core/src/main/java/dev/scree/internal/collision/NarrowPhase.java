package dev.scree.internal.collision;

import static dev.scree.internal.store.Bodies.POSE;
import static dev.scree.internal.store.Bodies.RIM;
import static dev.scree.internal.store.Bodies.RIM_SPEED;
import static dev.scree.internal.store.Bodies.VX;
import static dev.scree.internal.store.Bodies.VY;
import static dev.scree.internal.store.Bodies.X;
import static dev.scree.internal.store.Bodies.Y;
import static dev.scree.internal.store.Pairs.ALLOWANCE;
import static dev.scree.internal.store.Pairs.CACHE;
import static dev.scree.internal.store.Pairs.CRUSH;
import static dev.scree.internal.store.Pairs.OFFSET_X;
import static dev.scree.internal.store.Pairs.OFFSET_Y;
import static dev.scree.internal.store.Pairs.PER_SIZE;
import static dev.scree.internal.store.Pairs.RIM_A;
import static dev.scree.internal.store.Pairs.RIM_B;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.Boxes;
import dev.scree.internal.store.Fixtures;
import dev.scree.internal.store.Pairs;

/**
 * Runs the narrow phase on the pairs of one block that have moved enough to need it, and notes what they demand of the
 * stiffness.
 *
 * <p>Between refreshes a point's overlap follows the two bodies' motion linearly. Stale geometry adds energy, so a pair
 * is refreshed by its own relative motion, not by the clock. A pair that is apart is left alone until it could have
 * closed its gap.
 */
public final class NarrowPhase {
    /** A light body under at least this share of its size of overlap is bearing its heavy partner. */
    private static final double BEARING = 0.004;

    /** Each thread's room for the pairs that are due. It is always empty. */
    private static final ThreadLocal<IntArray> DUE = ThreadLocal.withInitial(IntArray::new);

    public final PairGeometry geometry;
    private final Demands demands;
    private final ContactGenerator generator;

    private final Bodies bodies;
    private final boolean always;

    /** Kept only so that the compiler keeps the reads that made it. */
    double fetched;

    /** {@code always} refreshes every touching pair in every pass. */
    public NarrowPhase(Bodies bodies, Fixtures fixtures, Boxes boxes, ContactGenerator generator, boolean always) {
        this.bodies = bodies;
        this.always = always;
        this.generator = generator;
        geometry = new PairGeometry(bodies, fixtures, boxes, always);
        demands = geometry.demands;
    }

    /** Makes the geometry good for {@code lookahead} seconds. Pairs that cannot meet within {@code span} demand nothing. */
    public void pass(Pairs pairs, double lookahead, double span) {
        double[] pose = bodies.pose;
        int[] slots = pairs.slots;
        float[] motionCache = pairs.motionCache;
        demands.clear();
        int[] due = DUE.get().ensureCapacity(pairs.count);
        int dueCount = 0;
        double fastest = 0;
        double sum = 0;
        for (int pair = 0, count = pairs.count; pair < count; pair++) {
            int a = POSE * slots[2 * pair];
            int b = POSE * slots[2 * pair + 1];
            int at = CACHE * pair;
            double moved = (Math.abs(pose[b + X] - pose[a + X] - motionCache[at + OFFSET_X])
                            + Math.abs(pose[b + Y] - pose[a + Y] - motionCache[at + OFFSET_Y]))
                    + (Math.abs(pose[a + RIM] - motionCache[at + RIM_A])
                            + Math.abs(pose[b + RIM] - motionCache[at + RIM_B]));
            double speed = speed(pose, a, b);
            double room = motionCache[at + ALLOWANCE] - moved;
            // The sign bit, for a branch here would be a coin toss.
            int isDue = (int) (Double.doubleToRawLongBits(room - speed * lookahead) >>> 63);
            due[dueCount] = pair;
            dueCount += isDue;
            double relative = speed * motionCache[at + PER_SIZE];
            sum += relative;
            if (relative > fastest && isDue == 0 && speed * span > room) {
                fastest = relative;
            }
            if (motionCache[at + CRUSH] > 0 && isDue == 0) {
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
        float[] motionCache = pairs.motionCache;
        int at = CACHE * pair;
        demands.summedSpeed -= speed * motionCache[at + PER_SIZE];
        refresh(pairs, pair, speed * lookahead);
        double relative = speed * motionCache[at + PER_SIZE];
        boolean mayMeet = speed * span > motionCache[at + ALLOWANCE];
        demands.summedSpeed += relative;
        if (relative > demands.fastest && mayMeet) {
            demands.fastest = relative;
        }
        if (motionCache[at + CRUSH] > 0) {
            noteCrush(pairs, pair, mayMeet ? relative : 0);
        }
    }

    /** A light body's springs are sized for its own mass, yet they must stop and bear a heavy partner. */
    private void noteCrush(Pairs pairs, int pair, double relativeSpeed) {
        double crush = pairs.motionCache[CACHE * pair + CRUSH];
        double perSize = pairs.motionCache[CACHE * pair + PER_SIZE];
        demands.crushingSpeed = Math.max(demands.crushingSpeed, relativeSpeed * Math.sqrt(crush / 2));
        for (int place = 0; place < pairs.places; place++) {
            int point = pairs.point(pair, place);
            if (point >= 0 && pairs.pointsOf(pair).overlap[point] * perSize > BEARING) {
                demands.crushingLoad = Math.max(demands.crushingLoad, crush * perSize);
            }
        }
    }

    private void refresh(Pairs pairs, int pair, double travel) {
        int before = pairs.state(pair);
        geometry.place(pairs, pair);
        double allowance = generator.generate(geometry, pairs, pair, travel);
        int state = pairs.state(pair);
        float[] cache = pairs.motionCache;
        int at = CACHE * pair;
        cache[at + OFFSET_X] = (float) geometry.features.b.originX();
        cache[at + OFFSET_Y] = (float) geometry.features.b.originY();
        cache[at + RIM_A] = (float) bodies.pose[POSE * pairs.slots[2 * pair] + RIM];
        cache[at + RIM_B] = (float) bodies.pose[POSE * pairs.slots[2 * pair + 1] + RIM];
        cache[at + ALLOWANCE] =
                (float) (state == Pairs.FILTERED ? Float.POSITIVE_INFINITY : state == Pairs.ON_SEAM ? 0 : allowance);
        if (before == Pairs.NEW || geometry.special) {
            cache[at + PER_SIZE] =
                    state == Pairs.FILTERED ? 0 : (float) (1.0 / pairs.fixtures.size[pairs.fixtureA(pair)]);
            cache[at + CRUSH] = state == Pairs.FILTERED ? 0 : crush(pairs, pair);
        }
    }

    /** How many times its own weight the lighter body bears under its share of the heavier one; 0 if just a few. */
    private float crush(Pairs pairs, int pair) {
        double inverseA = bodies.inverseMass[3 * pairs.slots[2 * pair]];
        double inverseB = bodies.inverseMass[3 * pairs.slots[2 * pair + 1]];
        if (inverseB == 0) {
            return 0;
        }
        double widths = pairs.fixtures.size[pairs.fixtureA(pair)] / pairs.fixtures.size[pairs.fixtureB(pair)];
        double crush = Math.max(inverseA / inverseB * widths, inverseB / inverseA);
        return crush > 6 ? (float) crush : 0;
    }
}
