package dev.scree.internal.reference;

import dev.scree.internal.body.Bodies;
import dev.scree.internal.contact.ContactPhysics;
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.contact.Pairs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The narrow phase of the reference step. Each pass refreshes every pair that has points. */
final class ReferenceNarrowPhase extends NarrowPhase {
    /** Null unless the overlaps are carried from search to search by their chords. */
    final @Nullable ChordFollower follower;
    /** Null unless the world has shells. */
    final ShellLaw.@Nullable Generator shells;

    ReferenceNarrowPhase(ContactPhysics physics, boolean followsChords) {
        super(physics, true);
        follower = followsChords && generator instanceof AreaLaw.Generator area ? new ChordFollower(area) : null;
        shells = generator instanceof ShellLaw.Generator shell ? shell : null;
    }

    @Override
    public void pass(Pairs pairs, double lookahead, double step) {
        if (follower != null) {
            follower.beginSearch(pairs.count());
        }
        if (shells != null) {
            shells.tooClose = false;
        }
        super.pass(pairs, lookahead, step);
    }

    /**
     * Takes the place of a pass in a substep between two searches. The poses must be up to date. Returns whether points have come or gone.
     *
     * @param shift how far each coordinate has moved in this substep
     */
    boolean follow(Pairs pairs, float[] shift, Bodies bodies) {
        ChordFollower chords = Objects.requireNonNull(follower);
        chords.follow(pairs, shift, bodies);
        boolean changed = false;
        for (int i = 0; i < chords.due.size; i++) {
            int pair = chords.due.items[i];
            boolean hadPoints = pairs.hasPoints(pair);
            refreshAgain(pairs, pair);
            chords.refreshed(geometry, pair);
            changed |= pairs.hasPoints(pair) != hadPoints;
        }
        return changed;
    }

    @Override
    protected boolean refreshDue(Pairs pairs, int pair, double speed, double lookahead) {
        refresh(pairs, pair, speed * lookahead);
        if (follower != null) {
            follower.searched(geometry, pairs, pair, speed);
        }
        return true;
    }
}
