package dev.scree.internal.step;

import dev.scree.internal.Trig;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Poses;
import dev.scree.internal.collision.ContactFilter;
import dev.scree.internal.collision.PairState;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import dev.scree.internal.collision.narrowphase.Manifold;
import dev.scree.internal.contact.ImpactLaw;
import dev.scree.internal.contact.MaterialMixing;
import dev.scree.internal.contact.Pairs;

/**
 * Finds when two fixtures on their paths meet, by conservative advancement (Mirtich): each step is the time in which the gap between
 * the closest features cannot close. Times count back from the end of the run.
 */
final class TimeOfImpact {
    /** The steps after which the search pauses, so that the budget can be asked. */
    private static final int MOST_STEPS = 12;

    /** The points of the last impact, measured from A's centre of mass. There are none if the search has only paused. */
    final Manifold manifold = new Manifold();

    final ImpactLaw law = new ImpactLaw();

    /** The velocities of the two paths. */
    final double[] velocity = new double[6];

    /** How often closest features have been found. The caller clears it. */
    int steps;

    private final WorldState state;
    private final Bodies bodies;
    private final Fixtures fixtures;
    private final ContactFilter filter;
    private final ClosestFeatures features = new ClosestFeatures();
    private final double[] turn = new double[2];
    private final double[] savedPoses = new double[6];

    TimeOfImpact(WorldState state) {
        this.state = state;
        bodies = state.bodies;
        fixtures = state.fixtures;
        filter = new ContactFilter(bodies, fixtures, state.broadPhase.boxes);
    }

    /**
     * Returns how long before the end two fixtures meet, if that is between {@code earliest} and {@code latest}, or else -1. A touch counts if
     * it would get deeper than the springs of the next run can take. Fixture {@code a} leads the pair.
     */
    double find(int a, Path pathA, int b, Path pathB, double earliest, double latest) {
        Pairs pairs = state.blocks.holding(pathA.slot).pairs;
        int pair = pairs.find(a, b);
        boolean hasSprings = pair >= 0 && pairs.hasPoints(pair);
        int changes = Math.max(pathA.changes, pathB.changes);
        boolean leftToSprings = hasSprings && (changes == 0 || changes > Tuning.MOST_IMPACTS);
        boolean wall = fixtures.isStatic[b];
        if ((leftToSprings && !wall) || (pair >= 0 && pairs.state(pair) == PairState.ENGULFED)) {
            return -1;
        }
        double size = fixtures.size[a];
        double touch = Tuning.TOUCH * size;
        double tolerance = leftToSprings ? Tuning.WALL_DEPTH * size : tolerance(a, b, hasSprings) * size;
        double swing = Math.abs(pathA.velocity[2]) * fixtures.get(a).reach
                + Math.abs(pathB.velocity[2]) * fixtures.get(b).reach;
        System.arraycopy(pathA.velocity, 0, velocity, 0, 3);
        System.arraycopy(pathB.velocity, 0, velocity, 3, 3);
        int start = pair < 0 ? 0 : pairs.features(pair);
        double deepest = 0;
        double before = earliest;
        for (int step = 0; before > latest; step++) {
            if (step == MOST_STEPS) {
                manifold.count = 0;
                return before;
            }
            steps++;
            place(a, pathA, b, pathB, before);
            start = features.track(start, wall && (hasSprings || step > 0));
            double gap = features.separation();
            if (step == 0) {
                deepest = (hasSprings ? Math.min(0, gap) : 0) - tolerance;
                deepest = wall ? Math.max(deepest, Math.min(-Tuning.WALL_DEPTH * size, gap - touch)) : deepest;
            }
            if (gap <= touch) {
                manifold.build(features, Math.max(0, gap) + Tuning.POINT_MARGIN * size, Tuning.POINT_SPACING * size);
                int filtered = filter(a, pathA, b, pathB, before, pair < 0 ? PairState.NEW : pairs.state(pair));
                if (manifold.count == 0) {
                    return -1;
                }
                law.setPoints(manifold, features.b.originX(), features.b.originY());
                // A pair that is too deep already must close by more than a rounding error, or its impacts would have
                // no end.
                if (law.closing(velocity) * before > Math.max(touch, gap - deepest)) {
                    return before;
                }
                if (filtered == PairState.ON_SEAM) {
                    return -1;
                }
            }
            double fastest = (velocity[0] - velocity[3]) * features.normalFromAx()
                    + (velocity[1] - velocity[4]) * features.normalFromAy()
                    + swing;
            if (fastest <= 0 || fastest * before < gap - deepest) {
                return -1;
            }
            before -= (gap > touch ? gap - touch / 2 : Math.max(touch, gap - deepest)) / fastest;
        }
        return -1;
    }

    /** In sizes. */
    private double tolerance(int a, int b, boolean hasSprings) {
        float restitution = MaterialMixing.restitution(fixtures, a, b);
        return restitution > Tuning.ELASTIC && !hasSprings
                ? Tuning.TOUCH
                : state.physics.hardening.impactDepth(restitution) / 2;
    }

    private void place(int a, Path pathA, int b, Path pathB, double before) {
        Trig.cosAndSin(pathA.at(2, before), turn, 0);
        features.a.set(fixtures.hulls, fixtures.hullAt[a], 0, 0, turn[0], turn[1]);
        Trig.cosAndSin(pathB.at(2, before), turn, 0);
        features.b.set(
                fixtures.hulls,
                fixtures.hullAt[b],
                pathB.at(0, before) - pathA.at(0, before),
                pathB.at(1, before) - pathA.at(1, before),
                turn[0],
                turn[1]);
    }

    /** The filter reads the poses, which must still be those of the run's start afterwards. */
    private int filter(int a, Path pathA, int b, Path pathB, double before, int pairState) {
        if (!fixtures.special[a] && !fixtures.special[b]) {
            return PairState.SOLID;
        }
        Poses poses = bodies.poses;
        for (int axis = 0; axis < 3; axis++) {
            savedPoses[axis] = poses.coordinate(pathA.slot, axis);
            savedPoses[3 + axis] = poses.coordinate(pathB.slot, axis);
        }
        poses.place(pathA.slot, pathA.at(0, before), pathA.at(1, before), pathA.at(2, before));
        poses.place(pathB.slot, pathB.at(0, before), pathB.at(1, before), pathB.at(2, before));
        int filtered = filter.applyAnywhere(fixtures.get(a), fixtures.get(b), pairState, features, manifold);
        poses.place(pathA.slot, savedPoses[0], savedPoses[1], savedPoses[2]);
        poses.place(pathB.slot, savedPoses[3], savedPoses[4], savedPoses[5]);
        return filtered;
    }
}
