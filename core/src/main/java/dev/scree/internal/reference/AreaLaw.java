package dev.scree.internal.reference;

import dev.scree.internal.Tuning;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import dev.scree.internal.collision.narrowphase.Manifold;
import dev.scree.internal.contact.ContactGenerator;
import dev.scree.internal.contact.PairGeometry;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.contact.PointWriter;

/**
 * The overlap-area law (Matuttis and Chen): a force Y A / l at the centroid of the overlap, normal to its chord c, with
 * l = 4 r1 r2 / (r1 + r2). Since dA = c dn, that is a spring of stiffness Y c / l under an overlap of A / c, which is how the
 * force kernel takes it.
 *
 * <p>The papers' dashpot is in proportion to c, so a corner would hardly be damped. Unless the materials state its γ, the dashpot
 * is in proportion to F / √(2 U) instead, with U the stored energy. Every force law then bounces like a linear spring. If the area
 * grows as the depth to a power n, which is the depth times c / A, that is the root of the stiffness times (1 + 1 / n) / 2.
 */
public final class AreaLaw implements ReferenceLaw {
    /** The c / l of a point that does not touch yet. Not 0, for that stiffness marks a new point. */
    private static final double HAIR = 1e-9;

    /** A chord whose normal is this far from the shortest way out says nothing: one body has sunk into the other. */
    private static final double ALIGNED = 0.1;

    @Override
    public String key() {
        return "area";
    }

    @Override
    public ContactGenerator newGenerator(PointWriter writer) {
        return new Generator(writer);
    }

    @Override
    public boolean hasWidth() {
        return true;
    }

    @Override
    public float shearStiffness() {
        return 2 / 7f;
    }

    /** A corner's area over its chord is half its depth. */
    @Override
    public float overlapScale() {
        return 0.6f;
    }

    /** A corner's area is slow to grow. */
    @Override
    public double softness() {
        return 1.5;
    }

    /** It keeps what it has found of the last pair. */
    static final class Generator implements ContactGenerator {
        /** The chord's length. */
        double chord;
        /** How much longer the normal lever of the chord's middle is than the point's. */
        double chordMiddle;
        /** Whether either fixture is one of several pieces of a solid. */
        boolean seamed;

        private final OverlapArea overlap = new OverlapArea();
        private final PointWriter writer;

        Generator(PointWriter writer) {
            this.writer = writer;
        }

        @Override
        public double generate(PairGeometry geometry, Pairs pairs, int pair, double travel) {
            double allowance = geometry.collideConvex(pairs, pair, travel);
            Fixture a = pairs.fixtures.get(pairs.fixtureA(pair));
            Fixture b = pairs.fixtures.get(pairs.fixtureB(pair));
            seamed = a.neighbours != null || b.neighbours != null;
            if (geometry.manifold.count > 0) {
                writer.setWidest(widest(geometry.manifold));
                condense(geometry, !b.body.isDynamic());
            }
            writer.write(geometry, pairs, pair);
            // A pair that is hit between two searches must have its point already.
            return allowance - Tuning.POINT_MARGIN * pairs.size(pair);
        }

        /**
         * Turns a manifold of springs into the one point of this law, and finds its chord and its widths. Both are measured from A's centre of
         * mass.
         *
         * @param wall whether B is not dynamic. Its r is then taken to be A's, so that its size does not matter.
         */
        private void condense(PairGeometry geometry, boolean wall) {
            ClosestFeatures features = geometry.features;
            Manifold manifold = geometry.manifold;
            int deepest = manifold.count > 1 && manifold.overlap[1] > manifold.overlap[0] ? 1 : 0;
            double depth = manifold.overlap[deepest];
            double x = manifold.x[deepest];
            double y = manifold.y[deepest];
            double normalX = manifold.normalX;
            double normalY = manifold.normalY;
            if (wall && features.b.isThinnerThan(depth)) {
                overlap.measureBeyond(features.a, x, y, normalX, normalY);
            } else if (depth > 0) {
                overlap.measure(features, x, y);
            }
            if (depth <= 0 || !(overlap.area > 0)) {
                manifold.set(x + depth * normalX / 2, y + depth * normalY / 2, normalX, normalY, Math.min(0, depth));
                chord = 0;
                chordMiddle = 0;
                writer.setWidths(HAIR, HAIR);
                return;
            }
            // The outline of one piece of a solid is no guide to the normal.
            boolean sound = !seamed && overlap.normalX * normalX + overlap.normalY * normalY > ALIGNED;
            // A spring is never squeezed by more than the true depth.
            chord = Math.max(overlap.chord, overlap.area / depth);
            x = overlap.centroidX;
            y = overlap.centroidY;
            manifold.set(
                    x, y, sound ? overlap.normalX : normalX, sound ? overlap.normalY : normalY, overlap.area / chord);
            double toA = Math.max(depth, distance(x, y));
            double toB = wall ? toA : Math.max(depth, distance(x - features.b.originX(), y - features.b.originY()));

            chordMiddle = sound ? overlap.chordMiddle : 0;
            double width = Math.max(HAIR, chord * (toA + toB) / (4 * toA * toB));
            writer.setWidths(width, Math.sqrt(width * (1 + manifold.overlap[0] / depth) / 2));
        }
    }

    /** About the c / l that a manifold's whole face would have. */
    private static double widest(Manifold manifold) {
        int last = manifold.count - 1;
        double chord = distance(manifold.x[last] - manifold.x[0], manifold.y[last] - manifold.y[0]);
        double arm = distance(manifold.x[last] + manifold.x[0], manifold.y[last] + manifold.y[0]);
        return Math.max(1, chord / Math.max(arm, chord / 100 + Double.MIN_NORMAL));
    }

    private static double distance(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
