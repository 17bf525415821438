package dev.scree.internal.contact;

import static dev.scree.internal.contact.Pairs.ALLOWANCE;
import static dev.scree.internal.contact.Pairs.CRUSH;
import static dev.scree.internal.contact.Pairs.OFFSET_X;
import static dev.scree.internal.contact.Pairs.OFFSET_Y;
import static dev.scree.internal.contact.Pairs.PER_SIZE;
import static dev.scree.internal.contact.Pairs.RIM_A;
import static dev.scree.internal.contact.Pairs.RIM_B;
import static dev.scree.internal.contact.Pairs.WATCH;
import static dev.scree.internal.state.Bodies.COS;
import static dev.scree.internal.state.Bodies.POSE;
import static dev.scree.internal.state.Bodies.RIM;
import static dev.scree.internal.state.Bodies.SIN;
import static dev.scree.internal.state.Bodies.X;
import static dev.scree.internal.state.Bodies.Y;

import dev.scree.internal.Trig;
import dev.scree.internal.broadphase.Boxes;
import dev.scree.internal.narrowphase.ClosestFeatures;
import dev.scree.internal.narrowphase.Manifold;
import dev.scree.internal.narrowphase.Shells;
import dev.scree.internal.state.Bodies;
import dev.scree.internal.state.Fixtures;
import org.jspecify.annotations.Nullable;

/** Finds the contact points of one pair, by the world's model, and notes how far the pair may move before that is due again. */
final class NarrowPhase {
    /** A touching pair is refreshed when it has moved by this share of its size. */
    private static final double TOLERANCE = 0.02;

    /** Points closer together than this share of the size count as one. */
    private static final double SPACING = 0.05;

    final @Nullable ShellContacts shellContacts;
    final PointWriter writer;
    private final @Nullable AreaContacts areaContacts;
    private final Bodies bodies;
    private final Fixtures fixtures;
    private final boolean always;
    private final Demands demands;
    private final ClosestFeatures features = new ClosestFeatures();
    private final Manifold manifold = new Manifold();
    private final Rules rules;

    NarrowPhase(Bodies bodies, Fixtures fixtures, Boxes boxes, Model model, boolean always, Demands demands) {
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.always = always;
        this.demands = demands;
        writer = new PointWriter(bodies, manifold);
        rules = new Rules(bodies, fixtures, boxes);
        areaContacts = model == Model.AREA ? new AreaContacts() : null;
        shellContacts =
                model.hasShells() ? new ShellContacts(bodies, manifold, writer, model == Model.SHELL_NEWTON) : null;
    }

    /** Points are kept that the pair could bring together by moving {@code travel}. */
    void refresh(Pairs pairs, int pair, double travel) {
        int fixtureA = pairs.fixtureA(pair);
        int fixtureB = pairs.fixtureB(pair);
        double size = fixtures.size[fixtureA];
        double[] pose = bodies.pose;
        int a = POSE * pairs.slots[2 * pair];
        int b = POSE * pairs.slots[2 * pair + 1];
        double offsetX = pose[b + X] - pose[a + X];
        double offsetY = pose[b + Y] - pose[a + Y];
        if (offsetX == 0 && offsetY == 0) {
            // Bodies made on one spot would all part along one line.
            offsetX = 1e-9 * size * Trig.cos(2.4 * fixtureA + fixtureB);
            offsetY = 1e-9 * size * Trig.sin(2.4 * fixtureA + fixtureB);
        }
        // Measured from A, so that precision does not depend on where in the world the pair is.
        features.a.set(fixtures.hulls, fixtures.hullAt[fixtureA], 0, 0, pose[a + COS], pose[a + SIN]);
        features.b.set(fixtures.hulls, fixtures.hullAt[fixtureB], offsetX, offsetY, pose[b + COS], pose[b + SIN]);
        boolean special = fixtures.special[fixtureA] || fixtures.special[fixtureB];
        int before = pairs.state(pair);
        double allowance = shellContacts == null
                ? meetPieces(pairs, pair, special, travel)
                : meetShells(shellContacts, pairs, pair, special, travel);
        int state = pairs.state(pair);

        float[] watch = pairs.watch;
        int at = WATCH * pair;
        watch[at + OFFSET_X] = (float) offsetX;
        watch[at + OFFSET_Y] = (float) offsetY;
        watch[at + RIM_A] = (float) pose[a + RIM];
        watch[at + RIM_B] = (float) pose[b + RIM];
        watch[at + ALLOWANCE] =
                (float) (state == Rules.FILTERED ? Float.POSITIVE_INFINITY : state == Rules.ON_SEAM ? 0 : allowance);
        if (before == Rules.NEW || special) {
            watch[at + PER_SIZE] = state == Rules.FILTERED ? 0 : (float) (1 / size);
            watch[at + CRUSH] = state == Rules.FILTERED ? 0 : crush(pairs, pair);
        }
    }

    /** Writes the points and the state of a pair whose hulls are in place, and returns how far it may now move. */
    private double meetPieces(Pairs pairs, int pair, boolean special, double travel) {
        int fixtureA = pairs.fixtureA(pair);
        int fixtureB = pairs.fixtureB(pair);
        double size = fixtures.size[fixtureA];
        // Past the middle of a thin wall the shortest way out is the far side, so a contact keeps to the side it began
        // on.
        boolean keepSide = fixtures.size[fixtureB] > 2 * size && pairs.hasPoints(pair) && !pairs.isStale(pair);
        pairs.features[pair] = features.track(pairs.features[pair], keepSide);
        double tolerance = TOLERANCE * size;
        manifold.build(features, tolerance + travel, SPACING * size);
        double allowance = manifold.count == 0 ? features.separation() : always ? -1 : tolerance;
        boolean takesOver = pairs.state(pair) == Rules.ON_SEAM;
        pairs.setState(pair, special ? rules.apply(pairs, pair, features, manifold) : Rules.SOLID);
        double width = 0;
        if (areaContacts != null && manifold.count > 0) {
            boolean seamed = fixtures.get(fixtureA).neighbours != null || fixtures.get(fixtureB).neighbours != null;
            width = areaContacts.condense(
                    features, manifold, !fixtures.get(fixtureB).body.isDynamic(), seamed);
        }
        writer.write(pairs, pair, features.b.originX(), features.b.originY(), special, takesOver);
        if (width > 0) {
            pairs.pointsOf(pair).width[Math.max(pairs.point(pair, 0), pairs.point(pair, 1))] = (float) width;
        }
        return allowance;
    }

    /** Likewise. */
    private double meetShells(ShellContacts contacts, Pairs pairs, int pair, boolean special, double travel) {
        Shells shells = contacts.shells;
        double size = fixtures.size[pairs.fixtureA(pair)];
        double margin = TOLERANCE * size + travel;
        shells.find(features.a, features.b, Model.SHELLS * size + margin);
        double allowance = shells.count == 0 ? margin : -1;
        pairs.setState(pair, special ? rules.apply(pairs, pair, shells, Model.SHELLS * size) : Rules.SOLID);
        if (pairs.state(pair) != Rules.SOLID) {
            shells.count = 0;
        }
        demands.tooClose |= contacts.write(pairs, pair, features.b.originX(), features.b.originY(), special);
        return allowance;
    }

    /** How many times its own weight the lighter body bears under its share of the heavier one; 0 if just a few. */
    private float crush(Pairs pairs, int pair) {
        double inverseA = bodies.inverseMass[3 * pairs.slots[2 * pair]];
        double inverseB = bodies.inverseMass[3 * pairs.slots[2 * pair + 1]];
        if (inverseB == 0) {
            return 0;
        }
        double widths = fixtures.size[pairs.fixtureA(pair)] / fixtures.size[pairs.fixtureB(pair)];
        double crush = Math.max(inverseA / inverseB * widths, inverseB / inverseA);
        return crush > 6 ? (float) crush : 0;
    }
}
