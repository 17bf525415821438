package dev.scree.internal.reference;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Capacity;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.collision.PairState;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.PairGeometry;
import dev.scree.internal.contact.Pairs;

/**
 * Carries one block's overlap areas from one search to the next, without cutting the outlines in every substep.
 *
 * <p>An overlap grows along its chord c. With m the place of the chord's middle, measured from the centroid, an approach n and
 * a turn w add c (n + w m) to the area and c (n m + w (m² + c² / 12)) to its moment. The second moves the centroid, which is
 * what keeps a face from rocking. A pair whose overlap has changed by more than a small share is refreshed at once.
 *
 * <p>Every search refreshes all pairs that have points, so nothing here is part of the saved state.
 */
final class ChordFollower {
    /** Fields for each pair: the overlap, c and m, and the turn and the slip since its last refresh. */
    private static final int OVERLAP = 0, CHORD = 1, MIDDLE = 2, TURN = 3, SLIP = 4, FIELDS = 5;

    /** The pairs that must be refreshed in this substep. */
    final IntArray due = new IntArray();

    /** The fastest of the pairs that the last search gave points, in sizes a second. */
    double fastest;

    /** The pairs at a seam. A contact passes from one to the next within a substep, so they are always due. */
    private final IntArray atSeams = new IntArray();

    private final AreaLaw.Generator law;
    private float[] fields = {};
    private boolean[] isAtSeam = {};

    ChordFollower(AreaLaw.Generator law) {
        this.law = law;
    }

    void beginSearch(int pairCount) {
        atSeams.clear();
        fastest = 0;
        if (fields.length < FIELDS * pairCount) {
            fields = new float[FIELDS * Capacity.around(pairCount)];
            isAtSeam = new boolean[fields.length / FIELDS];
        }
    }

    /** Takes note of a pair that a search has refreshed. */
    void searched(PairGeometry geometry, Pairs pairs, int pair, double speed) {
        if (pairs.hasPoints(pair)) {
            fastest = Math.max(fastest, speed / pairs.size(pair));
        }
        boolean atSeam = law.seamed && (pairs.hasPoints(pair) || pairs.state(pair) == PairState.ON_SEAM);
        if (atSeam) {
            atSeams.add(pair);
        }
        isAtSeam[pair] = atSeam;
        refreshed(geometry, pair);
    }

    /** Takes note of a pair's fresh geometry. */
    void refreshed(PairGeometry geometry, int pair) {
        int at = FIELDS * pair;
        fields[at + OVERLAP] = (float) geometry.manifold.overlap[0];
        fields[at + CHORD] = (float) law.chord;
        fields[at + MIDDLE] = (float) law.chordMiddle;
        fields[at + TURN] = 0;
        fields[at + SLIP] = 0;
    }

    /**
     * Moves the points on by a substep, and lists the pairs that are {@link #due}.
     *
     * @param shift how far each coordinate has truly moved
     */
    void follow(Pairs pairs, float[] shift, Bodies bodies) {
        due.clear();
        due.addAll(atSeams);
        follow(pairs, pairs.inner, shift, bodies);
        follow(pairs, pairs.border, shift, bodies);
    }

    private void follow(Pairs pairs, ContactPoints points, float[] shift, Bodies bodies) {
        float[] state = fields;

        for (int i = 0, count = points.count(); i < count; i++) {
            int pair = pairs.pairOf(points, i);
            if (isAtSeam[pair]) {
                continue;
            }
            int at = FIELDS * pair;
            int a = 3 * points.slotA(i);
            int b = 3 * points.slotB(i);
            float approach = points.approach(i, shift, a, b);
            float turn = shift[a + 2] - shift[b + 2];
            float chord = state[at + CHORD];
            float middle = state[at + MIDDLE];
            float overlap = points.overlap(i) + approach + turn * middle;
            float turned = state[at + TURN] + turn;
            float slip = state[at + SLIP]
                    + points.normalX(i) * (shift[a + 1] - shift[b + 1])
                    - points.normalY(i) * (shift[a] - shift[b])
                    + (shift[a + 2] * points.tangentLeverA(i) - shift[b + 2] * points.tangentLeverB(i));
            float start = state[at + OVERLAP];
            float change = Math.abs(overlap - start) + 0.5f * chord * Math.abs(turned);
            // A point that is apart has no chord, and may close all its gap.
            float allowed = 0.5f * ((1 + Tuning.AREA_CHANGE) * Math.abs(start) - (1 - Tuning.AREA_CHANGE) * start);
            if (change >= allowed || Math.abs(slip) * points.perSize(i) > Tuning.AREA_SLIP) {
                due.add(pair);
                continue;
            }
            float moved = (approach * middle + turn * (middle * middle + chord * chord * (1 / 12f)))
                    / (Math.abs(overlap) + Float.MIN_NORMAL);
            points.lengthenLevers(i, moved);
            // The force kernel is about to add the substep's motion.
            points.setOverlap(i, overlap - points.approach(i, bodies));
            state[at + MIDDLE] = middle - moved;
            state[at + TURN] = turned;
            state[at + SLIP] = slip;
        }
    }
}
