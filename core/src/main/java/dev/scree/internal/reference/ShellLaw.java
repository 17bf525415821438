package dev.scree.internal.reference;

import dev.scree.geometry.Shape;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.collision.ContactFilter;
import dev.scree.internal.collision.PairState;
import dev.scree.internal.contact.ContactGenerator;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.PairGeometry;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.contact.PointWriter;
import java.util.Collections;
import java.util.List;

/** Whole outlines, convex or not, meet through a soft shell, with a spring at each place where two shells overlap. */
public final class ShellLaw implements ReferenceLaw {
    /** The two shells of a pair together are this share of its size thick. */
    private static final double THICKNESS = 0.1;

    /** An old point is the same as a new one within this share of the size. */
    private static final double SAME = 0.15;

    /** Outlines are too close within this share of the shells' thickness, if a substep closes that other share. */
    private static final double TOO_CLOSE = 0.2;

    private static final double CLOSING = 0.01;

    private final boolean newton;

    /** With {@code newton}, distances come from Newton iterations, and by brute force only where those fail. */
    public ShellLaw(boolean newton) {
        this.newton = newton;
    }

    @Override
    public String key() {
        return "shell";
    }

    @Override
    public ContactGenerator newGenerator(PointWriter writer) {
        return new Generator(new Shells(newton), writer);
    }

    @Override
    public List<Shape> pieces(Shape shape) {
        return shape.area() > 0 ? Collections.singletonList(ReferenceLaw.withoutCapsule(shape)) : shape.convexParts();
    }

    @Override
    public int pointsPerPair() {
        return Shells.MOST;
    }

    @Override
    public double range() {
        return THICKNESS;
    }

    /** The deepest overlap must stay within the shells. */
    @Override
    public float overlapScale() {
        return 0.5f;
    }

    /** Each new point inherits the history of the nearest old one. */
    static final class Generator implements ContactGenerator {
        /** Whether two outlines are about to get through their shells. The caller clears it. */
        boolean tooClose;

        final Shells shells;

        private final PointWriter writer;
        private final int[] placeOf = new int[Shells.MOST];

        Generator(Shells shells, PointWriter writer) {
            this.shells = shells;
            this.writer = writer;
        }

        @Override
        public double generate(PairGeometry geometry, Pairs pairs, int pair, double travel) {
            double size = pairs.size(pair);
            double margin = Tuning.NEAR * size + travel;
            shells.find(geometry.features.a, geometry.features.b, THICKNESS * size + margin);

            double allowance = shells.count == 0 ? margin : -1;
            pairs.setState(
                    pair, geometry.special ? filter(geometry.filter, pairs, pair, THICKNESS * size) : PairState.SOLID);
            if (pairs.state(pair) != PairState.SOLID) {
                shells.count = 0;
            }
            write(geometry, pairs, pair, size);
            return allowance;
        }

        /** Returns the pair's new state. Shells have no seams, and a one-way side is chosen before they overlap. */
        private int filter(ContactFilter filter, Pairs pairs, int pair, double thickness) {
            Fixture a = pairs.fixtures.get(pairs.fixtureA(pair));
            Fixture b = pairs.fixtures.get(pairs.fixtureB(pair));
            int state = pairs.state(pair);
            if (filter.isFiltered(a, b, state)) {
                return PairState.FILTERED;
            }
            if (ContactFilter.isDropping(a, b)) {
                return PairState.PASSING;
            }
            if (shells.count == 0) {
                return PairState.SOLID;
            }
            if (shells.gap[0] < thickness && state != PairState.NEW && state != PairState.FILTERED) {
                return state;
            }
            return filter.isHeld(a, b, shells.normalX[0], shells.normalY[0]) ? PairState.SOLID : PairState.PASSING;
        }

        private void write(PairGeometry geometry, Pairs pairs, int pair, double size) {
            double thickness = THICKNESS * size;
            int taken = match(pairs, pair, SAME * size);
            for (int i = 0; i < shells.count; i++) {
                int place = placeOf[i] >= 0 ? placeOf[i] : Integer.numberOfTrailingZeros(~taken);
                taken |= 1 << place;
                geometry.manifold.set(
                        shells.x[i], shells.y[i], shells.normalX[i], shells.normalY[i], thickness - shells.gap[i]);
                int point = writer.writeAlone(geometry, pairs, pair, place);
                tooClose |= shells.gap[i] < TOO_CLOSE * thickness
                        && writer.approach(pairs.pointsOf(pair), point) > CLOSING * thickness;
            }
        }

        /** Finds the old point of each new one, removes the others, and returns a bit for each place that stays. */
        private int match(Pairs pairs, int pair, double within) {
            ContactPoints points = pairs.pointsOf(pair);
            int taken = 0;
            for (int i = 0; i < shells.count; i++) {
                double least = within;
                placeOf[i] = -1;
                for (int place = 0; place < Shells.MOST; place++) {
                    int point = pairs.point(pair, place);
                    if (point >= 0 && (taken & (1 << place)) == 0) {
                        double away =
                                Math.abs(points.armX(point) - shells.x[i]) + Math.abs(points.armY(point) - shells.y[i]);
                        placeOf[i] = away < least ? place : placeOf[i];
                        least = Math.min(least, away);
                    }
                }
                taken |= placeOf[i] >= 0 ? 1 << placeOf[i] : 0;
            }
            for (int place = 0; place < Shells.MOST; place++) {
                if ((taken & (1 << place)) == 0) {
                    pairs.removePoint(pair, place);
                }
            }
            return taken;
        }
    }
}
