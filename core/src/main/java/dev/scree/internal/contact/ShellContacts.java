package dev.scree.internal.contact;

import dev.scree.internal.narrowphase.Manifold;
import dev.scree.internal.narrowphase.Shells;
import dev.scree.internal.state.Bodies;

/** Makes a pair's points from the places where its shells meet. Each inherits the history of the nearest old one. */
final class ShellContacts {
    /** An old point is the same as a new one within this share of the size. */
    private static final double SAME = 0.15;

    /** Outlines are too close within this share of the shells' thickness, if a substep closes that other share. */
    private static final double TOO_CLOSE = 0.2;

    private static final double CLOSING = 0.01;

    final Shells shells;
    private final Bodies bodies;
    private final Manifold manifold;
    private final PointWriter writer;
    private final int[] placeOf = new int[Shells.MOST];

    ShellContacts(Bodies bodies, Manifold manifold, PointWriter writer, boolean newton) {
        this.bodies = bodies;
        this.manifold = manifold;
        this.writer = writer;
        shells = new Shells(newton);
    }

    /** Writes what {@link #shells} has found, and returns whether the outlines are too close. */
    boolean write(Pairs pairs, int pair, double offsetX, double offsetY, boolean special) {
        double size = pairs.fixtures.size[pairs.fixtureA(pair)];
        double thickness = Model.SHELLS * size;
        int taken = match(pairs, pair, SAME * size);
        boolean tooClose = false;
        for (int i = 0; i < shells.count; i++) {
            int place = placeOf[i] >= 0 ? placeOf[i] : Integer.numberOfTrailingZeros(~taken);
            taken |= 1 << place;
            manifold.set(shells.x[i], shells.y[i], shells.normalX[i], shells.normalY[i], thickness - shells.gap[i]);
            int point = writer.writeAlone(pairs, pair, place, offsetX, offsetY, special);
            tooClose |= shells.gap[i] < TOO_CLOSE * thickness
                    && pairs.pointsOf(pair).approach(point, bodies.motion) > CLOSING * thickness;
        }
        return tooClose;
    }

    /** Finds the old point of each new one, removes the others, and returns a bit for each place that stays. */
    private int match(Pairs pairs, int pair, double within) {
        Points points = pairs.pointsOf(pair);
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
