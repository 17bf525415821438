package dev.scree.internal.step;

import dev.scree.internal.body.Bodies;
import dev.scree.internal.contact.ContactRecorder;
import dev.scree.internal.contact.NarrowPhase;

/** What the stages keep for one block. */
final class BlockWork<N extends NarrowPhase> {
    final N narrowPhase;
    final ContactRecorder recorder;
    final RateHistogram needs = new RateHistogram();
    /** Whether a contact is at the end of its strength. */
    boolean overloaded;

    /** Whether a body has woken since the last forces. */
    boolean hasWoken;

    /** Whether its bodies take the present run in single precision. */
    boolean leaps;

    int awakeBodies;

    /** How many of those have more than their own inertia. */
    int scaledBodies;

    BlockWork(N narrowPhase, Bodies bodies) {
        this.narrowPhase = narrowPhase;
        recorder = new ContactRecorder(bodies);
    }
}
