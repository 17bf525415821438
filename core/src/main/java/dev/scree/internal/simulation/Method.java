package dev.scree.internal.simulation;

import dev.scree.internal.body.Pages;
import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.contact.ContactLaw;
import dev.scree.internal.contact.ContactPreset;
import dev.scree.internal.integrate.Gear;
import dev.scree.internal.parallel.Workers;
import dev.scree.internal.reference.AccuratePreset;
import dev.scree.internal.reference.ReferenceLaw;
import dev.scree.internal.reference.ReferenceStep;
import dev.scree.internal.step.RealtimeStep;
import dev.scree.internal.step.Step;
import dev.scree.internal.step.WorldState;

/** What a world's settings make of the engine: its integrator, its contacts and its step. */
public final class Method {
    public final int gearOrder;

    private final boolean accurate;
    private final ContactLaw law;
    private final double setStep;

    /** {@code step} is the substep that the user has set, or 0. The real-time preset takes neither that nor the order. */
    public Method(boolean accurate, int order, ContactLaw law, double step) {
        this.accurate = accurate;
        this.law = law;
        gearOrder = accurate ? order : 2;
        setStep = step;
    }

    WorldState newState(PairSearch broadPhase, Pages pages, Workers workers) {
        Gear gear = new Gear(gearOrder, !accurate);
        return new WorldState(
                gear, law, accurate ? new AccuratePreset(gear) : new ContactPreset(), broadPhase, pages, workers);
    }

    Step<?> newStep(WorldState state) {
        if (accurate) {
            return ReferenceStep.accurate(state, setStep);
        }
        return law instanceof ReferenceLaw ? ReferenceStep.realtime(state) : new RealtimeStep(state);
    }
}
