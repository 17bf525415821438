package dev.scree.internal.contact;

import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.solve.SpringSolver;

/** The parts of a world's contact law that work together: stiffness, dashpots and forces. */
public final class ContactPhysics {
    public final ContactLaw law;
    public final ContactPreset preset;
    public final ContactSums sums;
    public final Hardening hardening;
    public final Dashpots dashpots;
    public final ContactForces forces;

    final Bodies bodies;
    final Fixtures fixtures;
    final Boxes boxes;

    public ContactPhysics(Bodies bodies, Fixtures fixtures, Boxes boxes, ContactLaw law, ContactPreset preset) {
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.boxes = boxes;
        this.law = law;
        this.preset = preset;
        sums = new ContactSums(bodies, !preset.hasLongSubsteps() || law.hasWidth() || law.range() > 0);
        hardening = new Hardening(bodies, law, preset);
        dashpots = new Dashpots(bodies, sums, preset);
        forces = new ContactForces(bodies, new SpringSolver(fixtures, law.shearStiffness(), preset.keptShare()));
    }

    public Pairs newPairs() {
        return new Pairs(fixtures, law.pointsPerPair(), law.hasWidth());
    }

    /** To be called before a search, when bodies may have been added. */
    public void reserve() {
        sums.reserve();
    }
}
