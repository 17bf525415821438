package dev.scree.internal.step;

import dev.scree.internal.StateStream;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Pages;
import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.collision.query.SpatialQueries;
import dev.scree.internal.contact.ContactLaw;
import dev.scree.internal.contact.ContactPhysics;
import dev.scree.internal.contact.ContactPreset;
import dev.scree.internal.integrate.Gear;
import dev.scree.internal.joint.JointSolver;
import dev.scree.internal.parallel.Workers;
import dev.scree.internal.partition.Blocks;
import dev.scree.internal.partition.DomainDecomposition;

/** All that the stages of a frame work on. */
public final class WorldState {
    public final Workers workers;
    public final Gear gear;
    public final Bodies bodies;
    public final Fixtures fixtures = new Fixtures();
    public final PairSearch broadPhase;
    public final SpatialQueries queries;
    public final ContactPhysics physics;
    public final Blocks blocks;
    public final DomainDecomposition decomposition;
    public final JointSolver joints;
    public final KinematicMotions motions;
    public final Sleep sleep;

    /** The number of frames that are complete. */
    public long frames;

    public WorldState(
            Gear gear, ContactLaw law, ContactPreset preset, PairSearch broadPhase, Pages pages, Workers workers) {
        this.gear = gear;
        this.broadPhase = broadPhase;
        this.workers = workers;
        bodies = new Bodies(gear.order, pages);
        queries = new SpatialQueries(bodies, fixtures, broadPhase, workers);
        physics = new ContactPhysics(bodies, fixtures, broadPhase.boxes, law, preset);
        blocks = new Blocks(bodies, fixtures, broadPhase.boxes, physics::newPairs);
        decomposition = new DomainDecomposition(bodies, fixtures, blocks);
        joints = new JointSolver(bodies, blocks.active, workers, gear.speedShare());
        motions = new KinematicMotions(bodies);
        sleep = new Sleep(bodies, physics.hardening);
    }

    /** Wakes no body. */
    public void setGravity(double x, double y) {
        bodies.setGravity(x, y);
        physics.hardening.update();
    }

    /** Lists the blocks in which something moves or is about to, and their neighbours. */
    public void findActiveBlocks() {
        if (!sleep.allowed) {
            blocks.active.disturbAll();
        }
        motions.disturb(blocks.active);
        joints.spreadWaking();
        blocks.active.update();
    }

    /** When reading, the same bodies and fixtures must have been added under the same slots and ids already. */
    public void transfer(StateStream stream) {
        bodies.transfer(stream);

        fixtures.transfer(stream);
        broadPhase.reserve(fixtures.count());
        broadPhase.transfer(stream, fixtures.count(), workers, fixtures::meet);
        if (stream.reading) {
            fixtures.check(bodies, broadPhase.boxes);
        }
        blocks.transfer(stream);
        decomposition.transfer(stream);
    }
}
