package dev.scree.internal.contact;

import static dev.scree.internal.contact.Pairs.ALLOWANCE;
import static dev.scree.internal.contact.Pairs.OFFSET_X;
import static dev.scree.internal.contact.Pairs.OFFSET_Y;
import static dev.scree.internal.contact.Pairs.PER_SIZE;
import static dev.scree.internal.contact.Pairs.RIM_A;
import static dev.scree.internal.contact.Pairs.RIM_B;
import static dev.scree.internal.contact.Pairs.WATCH;
import static dev.scree.internal.state.Bodies.COS;
import static dev.scree.internal.state.Bodies.POSE;
import static dev.scree.internal.state.Bodies.RIM;
import static dev.scree.internal.state.Bodies.RIM_SPEED;
import static dev.scree.internal.state.Bodies.SIN;
import static dev.scree.internal.state.Bodies.VX;
import static dev.scree.internal.state.Bodies.VY;
import static dev.scree.internal.state.Bodies.X;
import static dev.scree.internal.state.Bodies.Y;

import dev.scree.internal.narrowphase.ClosestFeatures;
import dev.scree.internal.narrowphase.Manifold;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.Fixtures;

/**
 * Runs the narrow phase on the pairs of one block that have moved enough to need it.
 *
 * <p>Between refreshes a point's overlap follows the two bodies' motion linearly. Stale geometry adds energy, so a pair
 * is refreshed by its own relative motion, not by the clock. A pair that is apart is left alone until it could have
 * closed its gap.
 */
final class Refresher {
    /** A touching pair is refreshed when it has moved by this share of its size. */
    private static final double TOLERANCE = 0.02;

    /** Points closer together than this share of the size count as one. */
    private static final double SPACING = 0.05;

    /** The highest and the summed relative speed of the pairs in the last pass, in sizes a second. */
    double fastest;

    double summedSpeed;

    private final Bodies bodies;
    private final boolean always;
    private final ClosestFeatures features = new ClosestFeatures();
    private final Manifold manifold = new Manifold();
    private final PointWriter writer;

    /** {@code always} refreshes every touching pair in every pass. */
    Refresher(Bodies bodies, boolean always) {
        this.bodies = bodies;
        this.always = always;
        writer = new PointWriter(bodies, manifold);
    }

    /** Makes the geometry good for the next {@code lookahead} seconds. */
    void pass(Pairs pairs, double lookahead) {
        double[] pose = bodies.pose;
        int[] slots = pairs.slots;
        float[] watch = pairs.watch;
        double highest = 0;
        double sum = 0;
        for (int pair = 0, count = pairs.count; pair < count; pair++) {
            int a = POSE * slots[2 * pair];
            int b = POSE * slots[2 * pair + 1];
            int at = WATCH * pair;
            double moved = (Math.abs(pose[b + X] - pose[a + X] - watch[at + OFFSET_X])
                            + Math.abs(pose[b + Y] - pose[a + Y] - watch[at + OFFSET_Y]))
                    + (Math.abs(pose[a + RIM] - watch[at + RIM_A]) + Math.abs(pose[b + RIM] - watch[at + RIM_B]));
            double speed = (Math.abs(pose[b + VX] - pose[a + VX]) + Math.abs(pose[b + VY] - pose[a + VY]))
                    + (pose[a + RIM_SPEED] + pose[b + RIM_SPEED]);
            double relative = speed * watch[at + PER_SIZE];
            sum += relative;
            if (relative > highest) {
                highest = relative;
            }
            if (moved + speed * lookahead > watch[at + ALLOWANCE]) {
                refresh(pairs, pair, speed * lookahead);
            }
        }
        fastest = highest;
        summedSpeed = sum;
    }

    private void refresh(Pairs pairs, int pair, double travel) {
        Fixtures fixtures = pairs.fixtures;
        double size = fixtures.size[pairs.fixtureA(pair)];
        double[] pose = bodies.pose;
        int a = POSE * pairs.slots[2 * pair];
        int b = POSE * pairs.slots[2 * pair + 1];
        double offsetX = pose[b + X] - pose[a + X];
        double offsetY = pose[b + Y] - pose[a + Y];
        // Measured from A, so that precision does not depend on where in the world the pair is.
        features.a.set(fixtures.hulls, fixtures.hullAt[pairs.fixtureA(pair)], 0, 0, pose[a + COS], pose[a + SIN]);
        features.b.set(
                fixtures.hulls, fixtures.hullAt[pairs.fixtureB(pair)], offsetX, offsetY, pose[b + COS], pose[b + SIN]);
        pairs.features[pair] = features.track(pairs.features[pair]);
        double tolerance = TOLERANCE * size;
        manifold.build(features, tolerance + travel, SPACING * size);
        writer.write(pairs, pair, offsetX, offsetY);

        float[] watch = pairs.watch;
        int at = WATCH * pair;
        watch[at + OFFSET_X] = (float) offsetX;
        watch[at + OFFSET_Y] = (float) offsetY;
        watch[at + RIM_A] = (float) pose[a + RIM];
        watch[at + RIM_B] = (float) pose[b + RIM];
        watch[at + ALLOWANCE] = (float) (manifold.count == 0 ? features.separation() : always ? -1 : tolerance);
    }
}
