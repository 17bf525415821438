package dev.scree.internal.contact;

import dev.scree.internal.Positive;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Hull;
import dev.scree.internal.body.Poses;
import dev.scree.internal.collision.narrowphase.Manifold;
import dev.scree.internal.solve.ForceLaw;
import dev.scree.internal.solve.Springs;

/** Writes a fresh manifold over a pair's points. Each new point inherits the history of the nearest old one. */
public final class PointWriter {
    private final Bodies bodies;
    private final Hardening hardening;
    private final boolean takesStated;
    private final boolean afterPrediction;
    private final float shearShare;

    private float width = 1;
    private float widest = 1;
    private float dampedWidth = 1;

    /** Of the pair that is being written: the inverse masses and inertias, and the stiffness that its materials state or 0. */
    private float inverseA, inverseB, turnA, turnB, stated;

    /** How far B's centre of mass lies from A's, across the normal and along it. */
    private double across, along;

    /** {@code afterPrediction} says that the poses have seen the present substep's motion, which the force kernel is about to add. */
    PointWriter(ContactPhysics physics, boolean afterPrediction) {
        this.afterPrediction = afterPrediction;
        bodies = physics.bodies;
        hardening = physics.hardening;
        takesStated = physics.preset.takesStatedStiffness();
        shearShare = physics.law.shearStiffness();
    }

    /** For a law whose springs have widths: those of the next spring and of its dashpot. */
    public void setWidths(double spring, double dashpot) {
        width = (float) spring;
        dampedWidth = (float) dashpot;
    }

    /** For such a law: the width that the next spring would have if the two met with their whole faces, or 1 if that is more. */
    public void setWidest(double spring) {
        widest = (float) spring;
    }

    /** Writes the geometry's manifold. */
    public void write(PairGeometry geometry, Pairs pairs, int pair) {
        Manifold manifold = geometry.manifold;
        if (manifold.count == 0) {
            pairs.removePoints(pair);
            return;
        }
        begin(geometry, pairs, pair);
        int first = isSwapped(manifold, pairs, pair) ? 1 : 0;
        for (int i = 0; i < manifold.count; i++) {
            write(geometry, pairs, pair, first ^ i, i);
        }
        if (manifold.count == 1) {
            pairs.removePoint(pair, first ^ 1);
        }
    }

    /** Writes the manifold's one point to a given place, and returns the point. */
    public int writeAlone(PairGeometry geometry, Pairs pairs, int pair, int place) {
        begin(geometry, pairs, pair);
        write(geometry, pairs, pair, place, 0);
        return pairs.point(pair, place);
    }

    /** How much the present substep adds to a point's overlap. */
    public float approach(ContactPoints points, int point) {
        return points.approach(point, bodies);
    }

    private void begin(PairGeometry geometry, Pairs pairs, int pair) {
        Poses poses = bodies.poses;
        inverseA = poses.inverseMass(pairs.slotA(pair));
        inverseB = poses.inverseMass(pairs.slotB(pair));
        turnA = poses.inverseInertia(pairs.slotA(pair));
        turnB = poses.inverseInertia(pairs.slotB(pair));
        stated = takesStated && pairs.fixtures.anyStiffness ? MaterialMixing.statedStiffness(pairs, pair) : 0;
        Manifold manifold = geometry.manifold;
        Hull b = geometry.features.b;
        across = b.originX() * manifold.normalY - b.originY() * manifold.normalX;
        along = b.originX() * manifold.normalX + b.originY() * manifold.normalY;
    }

    private static double normalLever(Manifold manifold, int i) {
        return manifold.x[i] * manifold.normalY - manifold.y[i] * manifold.normalX;
    }

    /** Whether the first new point belongs in the second place, and the second in the first. */
    private static boolean isSwapped(Manifold manifold, Pairs pairs, int pair) {
        int first = pairs.point(pair, 0);
        int second = pairs.point(pair, 1);
        if (manifold.count == 1 && second < 0) {
            return false;
        }
        float[] levers = pairs.pointsOf(pair).springs.normalLeverA;
        double old = first < 0 ? Double.POSITIVE_INFINITY : levers[first];
        double otherOld = second < 0 ? Double.POSITIVE_INFINITY : levers[second];
        double fresh = normalLever(manifold, 0);
        double otherFresh = manifold.count == 1 ? Double.NEGATIVE_INFINITY : normalLever(manifold, 1);
        return nearer(otherOld - fresh, old - otherFresh) < nearer(old - fresh, otherOld - otherFresh);
    }

    private static double nearer(double one, double other) {
        return Math.abs(one) < Math.abs(other) ? Math.abs(one) : Math.abs(other);
    }

    private void write(PairGeometry geometry, Pairs pairs, int pair, int place, int i) {
        ContactPoints points = pairs.pointsOf(pair);
        int point = pairs.point(pair, place);
        boolean born = point < 0;
        if (born) {
            point = pairs.addPoint(pair, place);
            points.forget(point);
        }
        if (born || geometry.special) {
            MaterialMixing.write(pairs, pair, point, geometry.special, 1f / geometry.manifold.count);
        }
        Springs springs = points.springs;
        boolean loaded = points.overlap(point) > 0;
        writeGeometry(geometry.manifold, points, point, i, loaded);
        if (springs.hasWidth) {
            widenDashpot(pairs, pair, point);
        }
        // The spring is sized before it sees the jump, which it must not take for a load.
        float overlap = (float) geometry.manifold.overlap[i];
        float fresh = overlap - (afterPrediction ? approach(points, point) : 0) - points.dent[point];
        float jump = ForceLaw.positive(fresh - ForceLaw.positive(springs.overlap[point]));
        springs.overlap[point] = fresh - jump;
        if (stated > 0) {
            hardening.state(points, point, stated);
        } else {
            sizeSpring(geometry, points, point, loaded, overlap);
        }
        springs.overlap[point] += jump;
        if (!isLoad(points, point, jump, born && geometry.takesOver)) {
            hardening.absorb(points, point, jump);
        }
    }

    /** What stale geometry has missed must add no energy. On fresh geometry, the stiffer the spring, the smaller the jump that may load it. */
    private boolean isLoad(ContactPoints points, int point, float jump, boolean takenOver) {
        if (takenOver) {
            return jump * points.perSize(point) < Tuning.TAKEN_OVER;
        }
        float relative = jump * points.perSize(point) * (1 / Tuning.JUMP);
        return afterPrediction
                && relative <= 1
                && (relative * relative * points.springs.modulus[point] <= points.baseStiffness[point]
                        || points.isStated(point));
    }

    private void writeGeometry(Manifold manifold, ContactPoints points, int point, int i, boolean loaded) {
        // Bodies that overlap push at one point, midway. Those still apart will meet at their surfaces.
        double overlap = manifold.overlap[i];
        double inward = (overlap + Math.abs(overlap)) / 4;
        double height = manifold.x[i] * manifold.normalX + manifold.y[i] * manifold.normalY;
        double lever = normalLever(manifold, i);
        double otherLever = normalLever(manifold, manifold.count - 1 - i);
        float leverA = (float) lever;
        float leverB = (float) (lever - across);
        float tangentA = (float) (height + overlap - inward);
        float tangentB = (float) (height + inward - along);
        Springs springs = points.springs;
        springs.normalX[point] = (float) manifold.normalX;
        springs.normalY[point] = (float) manifold.normalY;
        springs.normalLeverA[point] = leverA;
        springs.normalLeverB[point] = leverB;
        springs.tangentLeverA[point] = tangentA;
        springs.tangentLeverB[point] = tangentB;

        // How much the point accelerates under a unit force at itself, and at the pair's other point.
        float others = manifold.count - 1f;
        float ownA = inverseA + turnA * leverA * leverA;
        float ownB = inverseB + turnB * leverB * leverB;
        float sharedA = others * (inverseA + turnA * leverA * (float) otherLever);
        float sharedB = others * (inverseB + turnB * leverB * (float) (otherLever - across));
        float normalA = width * (1 - 0.5f * others) * (ownA + Math.abs(sharedA));
        float normalB = width * (1 - 0.5f * others) * (ownB + Math.abs(sharedB));
        float mobilityA = mobility(normalA, inverseA, turnA, leverA, tangentA);
        float mobilityB = mobility(normalB, inverseB, turnB, leverB, tangentB);
        points.mobilityA[point] = mobilityA;
        points.mobilityB[point] = mobilityB;
        points.dashpotRoom[point] = springs.hasWidth ? 1 : (mobilityA + mobilityB) / (normalA + normalB);
        if (springs.hasWidth) {
            points.width[point] = width;
        }
        // Sized for the mass that it meets, a contact has the same restitution for every shape and pair of masses.
        // A spring under load keeps its size, or its energy would change.
        if (!loaded) {
            float own = ownA + ownB;
            points.mass[point] = 1
                    / (springs.hasWidth
                            ? (inverseA + inverseB) * (stated > 0 ? 1 : widest)
                            : Positive.max(Math.abs(own + sharedA + sharedB), own / 2));
            points.borneMass[point] = Positive.max(
                    points.borneMass[point], 1 / (inverseB > 0 && inverseB < inverseA ? inverseB : inverseA));
        }
    }

    /** The most that a body yields to a point's springs: along the normal, along the surface, or by turning against both. */
    private float mobility(
            float normal, float inverseMass, float inverseInertia, float normalLever, float tangentLever) {
        float rolling = inverseInertia * tangentLever * tangentLever;
        float sliding = Tuning.SHEAR_WEIGHT * shearShare * (inverseMass + rolling);
        float turning = width * inverseInertia * normalLever * normalLever + shearShare * rolling;
        return Positive.max(normal, Positive.max(sliding, turning));
    }

    private void sizeSpring(PairGeometry geometry, ContactPoints points, int point, boolean loaded, float overlap) {
        Springs springs = points.springs;
        float x = geometry.velocityX;
        float y = geometry.velocityY;
        float closing = ForceLaw.positive(x * springs.normalX[point]
                + y * springs.normalY[point]
                + geometry.spinA * springs.normalLeverA[point]
                - geometry.spinB * springs.normalLeverB[point]);
        // Round a corner the normal turns as the bodies pass, so their whole speed bends the impact.
        boolean glancing = geometry.manifold.onCorner && !loaded && closing > 0;
        float speed = glancing ? Positive.max(closing, (float) Math.sqrt(x * x + y * y)) : closing;
        float sizes = speed * points.perSize(point);
        boolean struck = hardening.meet(points, point, loaded, sizes / geometry.impactDepth, geometry.substepRate);
        points.setModulus(point, springs.modulus[point]);

        float travel = speed * (float) geometry.lookahead;
        boolean tooSoft = points.impactRate[point] > geometry.substepRate;
        boolean elastic = geometry.restitution > Tuning.ELASTIC
                && !loaded
                && overlap * points.perSize(point) < Tuning.TOUCH
                && sizes > Tuning.ELASTIC_SPEED;
        boolean bent = glancing && travel * points.perSize(point) > Tuning.BENT * geometry.impactDepth;
        if (((struck && tooSoft) || elastic || bent) && overlap + 2 * travel > 0) {
            geometry.tooFast = true;
            points.damping[point] = geometry.springsOnly
                    ? Math.max(points.damping[point], Tuning.LEAST_DAMPING)
                    : points.damping[point];
        }
        if (hardening.wouldCrush(points, point, travel)) {
            geometry.crushing = Math.max(geometry.crushing, sizes);
        }
        geometry.watchClosely |= struck || geometry.tooFast || geometry.crushing > 0;
    }

    /** Without its width, the dashpot is sized for the point's mass and modulus. */
    private void widenDashpot(Pairs pairs, int pair, int point) {
        ContactPoints points = pairs.pointsOf(pair);
        float gamma = MaterialMixing.statedDamping(pairs, pair);
        float mobility = inverseA + inverseB;
        if (gamma > 0) {
            points.damping[point] = gamma;
        } else {
            mobility += turnA * points.normalLeverA(point) * points.normalLeverA(point)
                    + turnB * points.normalLeverB(point) * points.normalLeverB(point);
        }
        points.dashpotWidth[point] =
                (gamma > 0 ? width : dampedWidth) / (float) Math.sqrt(mobility * points.mass[point]);
    }
}
