package dev.scree.internal.step;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.contact.ContactPhysics;
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.contact.Pairs;

/** The narrow phase of the real-time step. It notes the pairs that are too fast for a run. */
final class RealtimeNarrowPhase extends NarrowPhase {
    /** The pairs that must be subcycled in the coming run. */
    final IntArray subcycled = new IntArray();

    RealtimeNarrowPhase(ContactPhysics physics) {
        super(physics, false);
    }

    @Override
    public void pass(Pairs pairs, double lookahead, double step) {
        subcycled.clear();
        super.pass(pairs, lookahead, step);
    }

    /** A fast pair gets no points for the way ahead: a straight line is no guide to where it will touch. */
    @Override
    protected void refreshDue(Pairs pairs, int pair, double speed, double lookahead) {
        double travel = speed * lookahead;
        boolean fast = travel > Tuning.FAST_TRAVEL * pairs.size(pair);
        refresh(pairs, pair, fast ? 0 : travel);
        if (fast ? travel > pairs.allowance(pair) : geometry.subcycle) {
            subcycled.add(pair);
        }
    }
}
