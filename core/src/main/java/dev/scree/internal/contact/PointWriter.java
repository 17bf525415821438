package dev.scree.internal.contact;

import dev.scree.internal.Positive;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.collision.narrowphase.Manifold;
import dev.scree.internal.solve.ForceLaw;

/** Writes a fresh manifold over a pair's points. Each new point inherits the history of the nearest old one. */
public final class PointWriter {

    private final Bodies bodies;
    private final Hardening hardening;
    private final boolean takesStated;
    private final boolean afterPrediction;
    private final float shearShare;

    private double width = 1;
    private double widest = 1;
    private double dampedWidth = 1;

    private final double[] normalLeverA = new double[2];
    private final double[] normalLeverB = new double[2];
    private final double[] tangentLeverA = new double[2];
    private final double[] tangentLeverB = new double[2];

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
        width = spring;
        dampedWidth = dashpot;
    }

    /** For such a law: the width that the next spring would have if the two met with their whole faces, or 1 if that is more. */
    public void setWidest(double spring) {
        widest = spring;
    }

    /** Writes the geometry's manifold. */
    public void write(PairGeometry geometry, Pairs pairs, int pair) {
        Manifold manifold = geometry.manifold;
        findLevers(geometry);
        int crossed = manifold.count > 0 && isSwapped(manifold, pairs, pair) ? 1 : 0;
        for (int i = 0; i < 2; i++) {
            int place = i ^ crossed;
            if (i >= manifold.count) {
                pairs.removePoint(pair, place);
            } else {
                write(geometry, pairs, pair, place, i);
            }
        }
    }

    /** Writes the manifold's one point to a given place, and returns the point. */
    public int writeAlone(PairGeometry geometry, Pairs pairs, int pair, int place) {
        findLevers(geometry);
        write(geometry, pairs, pair, place, 0);
        return pairs.point(pair, place);
    }

    /** How much the present substep adds to a point's overlap. */
    public float approach(ContactPoints points, int point) {
        return points.approach(point, bodies);
    }

    private void findLevers(PairGeometry geometry) {
        Manifold manifold = geometry.manifold;
        double offsetX = geometry.features.b.originX();
        double offsetY = geometry.features.b.originY();
        double nx = manifold.normalX;
        double ny = manifold.normalY;
        for (int i = 0; i < manifold.count; i++) {
            // Bodies that overlap push at one point, midway. Those still apart will meet at their surfaces.
            double overlap = manifold.overlap[i];
            double inward = (overlap + Math.abs(overlap)) / 4;
            double along = manifold.x[i] * nx + manifold.y[i] * ny;
            normalLeverA[i] = manifold.x[i] * ny - manifold.y[i] * nx;
            normalLeverB[i] = normalLeverA[i] - (offsetX * ny - offsetY * nx);
            tangentLeverA[i] = along + overlap - inward;
            tangentLeverB[i] = along + inward - (offsetX * nx + offsetY * ny);
        }
    }

    private void write(PairGeometry geometry, Pairs pairs, int pair, int place, int i) {
        int point = pairs.point(pair, place);
        boolean born = point < 0;
        if (born) {
            point = pairs.addPoint(pair, place);
            pairs.pointsOf(pair).forget(point);
        }
        if (born || geometry.special) {
            MaterialMixing.write(pairs, pair, point, geometry.special);
        }
        ContactPoints points = pairs.pointsOf(pair);
        float before = points.springs.overlap[point];
        writeGeometry(geometry, points, point, i);
        float stated = takesStated && pairs.fixtures.anyStiffness ? MaterialMixing.statedStiffness(pairs, pair) : 0;
        writeMobilities(geometry, points, point, i, before > 0, stated > 0 ? 1 : widest);
        if (points.springs.hasWidth) {
            widenDashpot(pairs, pair, point);
        }
        if (stated > 0) {
            hardening.state(points, point, stated);
        } else {
            sizeSpring(geometry, pairs, pair, point, before > 0);
        }

        // The stiffer the spring, the smaller the jump that it may take as a load.
        float jump = points.springs.overlap[point] - ForceLaw.positive(before);
        float most = born && geometry.takesOver ? Tuning.TAKEN_OVER : Tuning.JUMP;
        float relative = jump * points.springs.perSize[point] / most;
        if (relative > 1
                || (relative > 0
                        && relative * relative * points.springs.modulus[point] > points.baseStiffness[point]
                        && !points.isStated(point))) {
            hardening.absorb(points, point, jump);
        }
    }

    /** Whether the first new point belongs in the second place, and the second in the first. */
    private boolean isSwapped(Manifold manifold, Pairs pairs, int pair) {
        int first = pairs.point(pair, 0);
        int second = pairs.point(pair, 1);
        if (manifold.count == 1 && second < 0) {
            return false;
        }
        float[] levers = pairs.pointsOf(pair).springs.normalLeverA;
        double straight = Math.min(distance(manifold, levers, first, 0), distance(manifold, levers, second, 1));
        return Math.min(distance(manifold, levers, second, 0), distance(manifold, levers, first, 1)) < straight;
    }

    private double distance(Manifold manifold, float[] levers, int point, int i) {
        if (point < 0 || i >= manifold.count) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs(levers[point] - normalLeverA[i]);
    }

    private void writeGeometry(PairGeometry geometry, ContactPoints points, int point, int i) {
        Manifold manifold = geometry.manifold;
        points.springs.normalX[point] = (float) manifold.normalX;
        points.springs.normalY[point] = (float) manifold.normalY;
        points.springs.normalLeverA[point] = (float) normalLeverA[i];
        points.springs.normalLeverB[point] = (float) normalLeverB[i];
        points.springs.tangentLeverA[point] = (float) tangentLeverA[i];
        points.springs.tangentLeverB[point] = (float) tangentLeverB[i];
        points.springs.overlap[point] = (float) (manifold.overlap[i] - (afterPrediction ? approach(points, point) : 0));
        if (points.springs.hasWidth) {
            points.width[point] = (float) width;
        }
    }

    private void sizeSpring(PairGeometry geometry, Pairs pairs, int pair, int point, boolean loaded) {
        ContactPoints points = pairs.pointsOf(pair);
        double[] velocity = geometry.velocity;
        double x = velocity[0] - velocity[3];
        double y = velocity[1] - velocity[4];
        double closing = x * points.springs.normalX[point]
                + y * points.springs.normalY[point]
                + velocity[2] * points.springs.normalLeverA[point]
                - velocity[5] * points.springs.normalLeverB[point];
        // Round a corner the normal turns as the bodies pass, so their whole speed bends the impact.
        boolean glancing = !loaded && closing > 0 && geometry.manifold.onCorner;
        float speed = (float) (glancing ? Math.max(closing, Math.sqrt(x * x + y * y)) : closing > 0 ? closing : 0);
        float restitution = geometry.restitution;
        boolean struck = hardening.meet(points, point, loaded, speed, restitution);
        points.setModulus(point, points.springs.modulus[point]);

        float travel = (float) (speed * geometry.lookahead);
        boolean inImpact = points.isInImpact(point);
        boolean elastic = inImpact && restitution > Tuning.ELASTIC;
        boolean bent = glancing
                && travel * points.springs.perSize[point] > 2 * Tuning.STRAY * hardening.impactDepth(restitution);
        boolean crushing = hardening.wouldCrush(points, point, travel);
        geometry.subcycle |= (elastic || bent || crushing) && points.springs.overlap[point] + 2 * travel > 0;
        geometry.watchClosely |= elastic || struck;
    }

    private void writeMobilities(
            PairGeometry geometry, ContactPoints points, int point, int i, boolean loaded, double fullWidth) {
        double inverseA = bodies.inverseMass(points.slotA(point));
        double inverseB = bodies.inverseMass(points.slotB(point));
        double turnA = bodies.inverseInertia(points.slotA(point));
        double turnB = bodies.inverseInertia(points.slotB(point));
        // How much the point accelerates under a unit force at itself, and at the pair's other point.
        int others = geometry.manifold.count - 1;
        double ownA = inverseA + turnA * normalLeverA[i] * normalLeverA[i];
        double ownB = inverseB + turnB * normalLeverB[i] * normalLeverB[i];
        double sharedA = others * (inverseA + turnA * normalLeverA[0] * normalLeverA[others]);
        double sharedB = others * (inverseB + turnB * normalLeverB[0] * normalLeverB[others]);
        float share = 1 - 0.5f * others;
        points.mobilityA[point] =
                mobility(share * (ownA + Math.abs(sharedA)), inverseA, turnA, normalLeverA[i], tangentLeverA[i]);
        points.mobilityB[point] =
                mobility(share * (ownB + Math.abs(sharedB)), inverseB, turnB, normalLeverB[i], tangentLeverB[i]);
        float alongNormal = (float) (width * share * (ownA + Math.abs(sharedA) + ownB + Math.abs(sharedB)));
        points.dashpotRoom[point] =
                points.springs.hasWidth ? 1 : (points.mobilityA[point] + points.mobilityB[point]) / alongNormal;
        points.springs.share[point] = share;
        // Sized for the mass that it meets, a contact has the same restitution for every shape and pair of masses.
        // A spring under load keeps its size, or its energy would change.
        if (!loaded) {

            double own = ownA + ownB;
            points.mass[point] = (float) (1
                    / (points.springs.hasWidth
                            ? (inverseA + inverseB) * fullWidth
                            : Positive.max((float) Math.abs(own + sharedA + sharedB), (float) own / 2)));
            points.borneMass[point] = Positive.max(
                    points.borneMass[point], (float) (1 / (inverseB > 0 && inverseB < inverseA ? inverseB : inverseA)));
        }
    }

    /** Without its width, the dashpot is sized for the point's mass and modulus. */
    private void widenDashpot(Pairs pairs, int pair, int point) {
        ContactPoints points = pairs.pointsOf(pair);
        int a = pairs.slotA(pair);
        int b = pairs.slotB(pair);
        float gamma = MaterialMixing.statedDamping(pairs, pair);
        double mobility = bodies.inverseMass(a) + bodies.inverseMass(b);
        if (gamma > 0) {
            points.damping[point] = gamma;
        } else {
            mobility += bodies.inverseInertia(a) * normalLeverA[0] * normalLeverA[0]
                    + bodies.inverseInertia(b) * normalLeverB[0] * normalLeverB[0];
        }
        points.dashpotWidth[point] =
                (float) ((gamma > 0 ? width : dampedWidth) / Math.sqrt(mobility * points.mass[point]));
    }

    /** The most that a body yields to a point's springs: along the normal, along the surface, or by turning against both. */
    private float mobility(
            double normal, double inverseMass, double inverseInertia, double normalLever, double tangentLever) {
        double rolling = inverseInertia * tangentLever * tangentLever;
        float sliding = (float) (Tuning.SHEAR_WEIGHT * shearShare * (inverseMass + rolling));
        float turning = (float) (width * inverseInertia * normalLever * normalLever + shearShare * rolling);
        return Positive.max((float) (width * normal), Positive.max(sliding, turning));
    }
}
