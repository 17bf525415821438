package dev.scree.internal.simulation;

import dev.scree.internal.StateStream;
import dev.scree.internal.body.Pages;
import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.edit.BodyEdits;
import dev.scree.internal.edit.FixtureEdits;
import dev.scree.internal.edit.Pushes;
import dev.scree.internal.paging.Pager;
import dev.scree.internal.parallel.Workers;
import dev.scree.internal.reference.ReferenceStep;
import dev.scree.internal.report.BodyContacts;
import dev.scree.internal.report.OverlapHistogram;
import dev.scree.internal.step.Step;
import dev.scree.internal.step.WorldState;

/** Owns the engine's state, and takes it through frames. */
public final class Simulation {
    public final WorldState state;
    public final Step<?> step;
    public final BodyEdits edits;
    public final FixtureEdits fixtureEdits;
    public final Pager pager;
    public final BodyContacts contacts;

    private final Pushes pushes;
    private final OverlapHistogram overlaps = new OverlapHistogram();
    private double passed;
    private boolean moving;

    public Simulation(Method method, PairSearch broadPhase, Pages pages, Workers workers) {
        VectorPath.start();
        state = method.newState(broadPhase, pages, workers);
        step = method.newStep(state);
        edits = new BodyEdits(state);
        fixtureEdits = new FixtureEdits(state, edits, step.editNarrowPhase());
        pushes = new Pushes(state, edits, step.editNarrowPhase());
        pager = new Pager(state, edits, step.editNarrowPhase());
        contacts = new BodyContacts(state.bodies, state.fixtures, state.blocks, state.queries);
    }

    /**
     * Advances by one frame, in so many equal slices.
     *
     * @throws NotFiniteException if a body's state is no longer finite
     * @throws StepException if no substep suits the stated stiffness
     */
    public void frame(Gameplay gameplay, int slices) {
        gameplay.drainSinks();
        gameplay.runEmitters();
        gameplay.driveMovers();
        gameplay.applyFields();

        step.beginFrame();
        moving = true;
        edits.admitWaitingBodies();
        pager.loadPagesInReach();
        state.decomposition.arrangeIfDue(state.frames, state.workers);
        pushes.passOn();
        moveBodies(gameplay, slices);
        edits.endFrame();
        if (state.sleep.allowed) {
            step.putStillBodiesToSleep();
            pager.storeOldestSleepers();
        }
        state.frames++;
        moving = false;

        gameplay.reportTouches();
        gameplay.removeBrokenJoints();
        gameplay.shatterStruckBodies();
        gameplay.findGroundOfMovers();
    }

    /** After an exception: whether it has left the bodies in the middle of a frame, so that no later one can be trusted. */
    public boolean isHalfway() {
        return moving;
    }

    /** While an observer looks at a slice: the share of the frame that has passed. Otherwise 0. */
    public double passed() {
        return passed;
    }

    /** A change wakes every body. */
    public void setGravity(double x, double y) {
        if (x != state.bodies.gravityX() || y != state.bodies.gravityY()) {
            pager.loadAll();
            state.setGravity(x, y);
            edits.wakeAll();
        }
    }

    /** A change wakes every body. */
    public void setSleep(boolean allowed) {
        if (allowed != state.sleep.allowed) {
            state.sleep.allowed = allowed;
            pager.loadAll();
            edits.wakeAll();
        }
    }

    /** Measures the present overlaps. Valid until the next call. */
    public OverlapHistogram overlaps() {
        return overlaps.ofOverlaps(state.bodies, state.blocks);
    }

    /** Of all batches of Newton iterations so far, the share that fell back to brute force. */
    public double fallbackShare() {
        return step instanceof ReferenceStep reference ? reference.fallbackShare() : 0;
    }

    /** When reading, the same bodies and fixtures must have been added under the same slots and ids already. */
    public void transfer(StateStream stream) {
        state.transfer(stream);
        step.transfer(stream);
        edits.transfer(stream);
    }

    private void moveBodies(Gameplay gameplay, int slices) {
        for (int slice = 1; slice <= slices; slice++) {
            step.advance(slice, slices);
            if (slice < slices) {
                passed = (double) slice / slices;
                gameplay.observeSlice();
                passed = 0;
            }
        }
    }
}
