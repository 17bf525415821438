package dev.scree.internal.law;

import dev.scree.internal.collision.PairGeometry;
import dev.scree.internal.collision.narrowphase.Manifold;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.ContactPoints;
import dev.scree.internal.store.Pairs;

/** Writes a fresh manifold over a pair's points. Each new point inherits the history of the nearest old one. */
public final class PointWriter {

    /** Overlap that jumps by more than this share of the size came from a teleport or from new features. It stores no energy. */
    private static final float JUMP = 0.03f;

    /** The same for the overlap that a point takes over from a neighbouring fixture. */
    private static final float TAKEN_OVER = 0.3f;

    /** Larger grains have stiffer springs than they need, so for those two shares they count as this size. */
    public float ampleSize = Float.POSITIVE_INFINITY;

    private final Bodies bodies;

    private final double[] normalLeverA = new double[2];
    private final double[] normalLeverB = new double[2];
    private final double[] tangentLeverA = new double[2];
    private final double[] tangentLeverB = new double[2];

    public PointWriter(Bodies bodies) {
        this.bodies = bodies;
    }

    /** Writes the geometry's manifold. */
    void write(PairGeometry geometry, Pairs pairs, int pair) {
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
    int writeAlone(PairGeometry geometry, Pairs pairs, int pair, int place) {
        findLevers(geometry);
        write(geometry, pairs, pair, place, 0);
        return pairs.point(pair, place);
    }

    /** How much the present substep adds to a point's overlap. */
    float approach(ContactPoints points, int point) {
        return points.approach(point, bodies.motion);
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
            pairs.pointsOf(pair).stiffness[point] = geometry.takesOver ? Springs.LOADED : 0;
        }
        if (born || geometry.special) {
            MaterialMixing.write(pairs, pair, point, geometry.special);
        }
        writePoint(geometry.manifold, pairs, pair, point, i);
    }

    /** Whether the first new point belongs in the second place, and the second in the first. */
    private boolean isSwapped(Manifold manifold, Pairs pairs, int pair) {
        int first = pairs.point(pair, 0);
        int second = pairs.point(pair, 1);
        if (manifold.count == 1 && second < 0) {
            return false;
        }
        float[] levers = pairs.pointsOf(pair).normalLeverA;
        double straight = Math.min(distance(manifold, levers, first, 0), distance(manifold, levers, second, 1));
        return Math.min(distance(manifold, levers, second, 0), distance(manifold, levers, first, 1)) < straight;
    }

    private double distance(Manifold manifold, float[] levers, int point, int i) {
        if (point < 0 || i >= manifold.count) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs(levers[point] - normalLeverA[i]);
    }

    private void writePoint(Manifold manifold, Pairs pairs, int pair, int point, int i) {
        ContactPoints points = pairs.pointsOf(pair);
        int a = 3 * pairs.slots[2 * pair];
        int b = 3 * pairs.slots[2 * pair + 1];
        points.normalX[point] = (float) manifold.normalX;
        points.normalY[point] = (float) manifold.normalY;
        points.normalLeverA[point] = (float) normalLeverA[i];
        points.normalLeverB[point] = (float) normalLeverB[i];
        points.tangentLeverA[point] = (float) tangentLeverA[i];
        points.tangentLeverB[point] = (float) tangentLeverB[i];

        // The force kernel is about to add this substep's motion, which the manifold has seen already.
        float before = points.overlap[point];
        boolean loaded = before > 0;
        points.overlap[point] = (float) (manifold.overlap[i] - points.approach(point, bodies.motion));
        float jump = points.overlap[point] - ContactForces.positive(before);
        float most = points.stiffness[point] == Springs.LOADED ? TAKEN_OVER : JUMP;
        if (jump * points.perSize[point] > most || jump > most * ampleSize) {
            points.restOverlap[point] += jump;
        }
        writeMobilities(manifold, points, point, a, b, i, loaded);
    }

    private void writeMobilities(
            Manifold manifold, ContactPoints points, int point, int a, int b, int i, boolean loaded) {
        int others = manifold.count - 1;
        double ownA = mobility(a, normalLeverA, i, i);
        double ownB = mobility(b, normalLeverB, i, i);
        double sharedA = others * mobility(a, normalLeverA, 0, others);
        double sharedB = others * mobility(b, normalLeverB, 0, others);
        points.normalMobilityA[point] = (float) (ownA + Math.abs(sharedA));
        points.normalMobilityB[point] = (float) (ownB + Math.abs(sharedB));
        points.tangentMobilityA[point] = (float) (manifold.count * mobility(a, tangentLeverA, i, i));
        points.tangentMobilityB[point] = (float) (manifold.count * mobility(b, tangentLeverB, i, i));
        points.share[point] = 1 - 0.5f * others;
        // Sized for the mass that it meets, every contact rings at the same frequency and has the same restitution.
        // A spring under load keeps its size, or its energy would change.
        if (points.hasWidth) {
            points.mass[point] = (float) (1 / (bodies.inverseMass[a] + bodies.inverseMass[b]));
        } else if (!loaded) {
            double own = ownA + ownB;
            points.mass[point] = (float) (1 / Math.max(own + sharedA + sharedB, own / 2));
        }
    }

    /** How much point i of a body accelerates under a unit force at point j. */
    private double mobility(int body, double[] lever, int i, int j) {
        return bodies.inverseMass[body] + bodies.inverseMass[body + 2] * lever[i] * lever[j];
    }
}
