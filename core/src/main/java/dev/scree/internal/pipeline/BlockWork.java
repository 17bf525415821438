package dev.scree.internal.pipeline;

import dev.scree.internal.collision.ContactRecorder;
import dev.scree.internal.collision.Demands;
import dev.scree.internal.collision.NarrowPhase;
import dev.scree.internal.schedule.RateHistogram;
import dev.scree.internal.store.Bodies;

/** What the stages keep for one block. */
final class BlockWork {
    final NarrowPhase narrowPhase;
    final Demands demands;
    final ContactRecorder recorder;
    final RateHistogram needs = new RateHistogram();

    /** Whether a contact is at the end of its strength. */
    boolean overloaded;

    BlockWork(NarrowPhase narrowPhase, Bodies bodies) {
        this.narrowPhase = narrowPhase;
        demands = narrowPhase.geometry.demands;
        recorder = new ContactRecorder(bodies);
    }
}
