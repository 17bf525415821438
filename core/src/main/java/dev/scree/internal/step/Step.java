package dev.scree.internal.step;

import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.contact.ContactRecorder;
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.partition.Block;
import dev.scree.internal.partition.Blocks;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Takes the bodies through a frame. It finds the contacts, sorts the active blocks into clusters, and leaves each cluster to a subclass: the
 * real-time step, or the reference step.
 */
public abstract class Step<N extends NarrowPhase> {
    public final FrameCounts counts = new FrameCounts();

    protected final WorldState state;
    protected final ActiveBlocks active;
    protected final BlockStages<N> stages;

    final Clusters clusters;

    private final Scheduler scheduler;
    private final N editNarrowPhase;
    private final IntConsumer scaleMasses = this::scaleMassesOf;
    private float scaledStep;

    /** Those of the present cluster so far. */
    protected int searches;

    /** With fewer active blocks than {@code fewestForThreads}, the stages stay on one thread. */
    protected Step(WorldState state, Scheduler scheduler, Supplier<N> newNarrowPhase, int fewestForThreads) {
        this.state = state;
        this.scheduler = scheduler;
        active = state.blocks.active;
        clusters = new Clusters(state.bodies, state.blocks);
        stages = new BlockStages<>(this, state, scheduler, clusters, newNarrowPhase, fewestForThreads);
        editNarrowPhase = newNarrowPhase.get();
    }

    /** Takes in what the game has changed, before anything else happens in a frame. */
    public void beginFrame() {
        stages.clock.reset();
        counts.clear();
    }

    /**
     * Moves the bodies through the slice of this number, from 1, of so many in the frame. All clusters meet at its end.
     *
     * @throws NotFiniteException if a body's state is no longer finite
     */
    public void advance(int slice, int slices) {
        stages.reserve();
        if (slice == 1) {
            state.findActiveBlocks();
            stages.beginFrame();
        } else {
            stages.clock.resume();
        }
        findContacts();
        if (slice == 1 && state.fixtures.isSparse()) {
            renumber(state.fixtures.renumber(state.bodies));
        }
        for (int cluster = 1, count = clusters.form(state.joints); cluster <= count; cluster++) {
            active.select(cluster);
            scheduler.beginFrame(Tuning.FRAME / slices);
            counts.substeps = Math.max(
                    counts.substeps, slices * stepCluster((state.frames + (double) slice / slices) * Tuning.FRAME));
            counts.searches = Math.max(counts.searches, slices * searches);
            assert scheduler.left() == 0 : "all clusters meet at the end of a slice";
        }
        active.selectAll();
    }

    public void putStillBodiesToSleep() {
        stages.putStillBodiesToSleep();
        active.forgetDisturbances();
    }

    /** For a world that has just been given all its bodies: finds their contacts, which bear no force yet. */
    public void findContactsAfresh() {
        state.decomposition.arrange(state.workers);
        stages.reserve();
        findContacts();
    }

    /** For refreshing single pairs between frames. */
    public N editNarrowPhase() {
        return editNarrowPhase;
    }

    public StageClock clock() {
        return stages.clock;
    }

    /** How finely a body was stepped in the last frame, in substeps a frame. */
    public int substepsOf(BodyRecord body) {
        if (body.page != null || !state.bodies.isMobile(body.slot)) {
            return 0;
        }
        return state.blocks.holding(body.slot).schedule.taken;
    }

    /** Reports the last frame's contacts of the bodies that ask for that. */
    public void reportContacts(ContactRecorder.Listener listener) {
        Blocks blocks = state.blocks;
        for (int i = 0; i < blocks.count(); i++) {
            stages.work(blocks.get(i)).recorder.reportMeetings(listener);
        }
        for (int i = 0; i < blocks.count(); i++) {
            stages.work(blocks.get(i)).recorder.reportTouching(blocks.get(i).pairs, listener);
        }
    }

    /** To be called after {@link WorldState#transfer}. */
    public void transfer(StateStream stream) {
        counts.transfer(stream);
        stages.reserve();
        for (int i = 0; i < state.blocks.count(); i++) {
            stages.work(state.blocks.get(i)).recorder.choose(state.blocks.get(i).pairs, state.fixtures.anyReports);
        }
    }

    /** Takes the active blocks, whose contacts have been found, to the time {@code end}. Returns the number of substeps. */
    protected abstract int stepCluster(double end);

    /** Called on any thread before the narrow phase of a block. */
    protected void beginPass(Block block, N narrowPhase) {}

    /** Called on any thread after a search: counts the substeps that a block asks for. */
    protected abstract void findNeeds(Block block, RateHistogram needs);

    /** Once most fixtures are gone, the others move up to these ids, so that no array or snapshot stays as large as it was. */
    private void renumber(int[] ids) {
        state.broadPhase.renumber(ids, state.fixtures.count(), state.workers);
        for (int i = 0; i < state.blocks.count(); i++) {
            state.blocks.get(i).pairs.renumber(ids);
        }
    }

    /** After a search: adds up what the cluster's contacts and joints need. Unless {@code coarse}, it asks for the fewest substeps too. */
    protected void sumNeeds(boolean coarse) {
        RateHistogram needs = scheduler.needs;
        needs.clear();
        for (int place = 0; place < active.count(); place++) {
            needs.add(stages.work(active.get(place)).needs);
            counts.overloaded |= stages.work(active.get(place)).overloaded;
        }
        state.joints.select();
        double phase = state.physics.preset.swingPhase();
        needs.require(state.joints.swingFrequency() / phase);
        if (!coarse || !state.joints.isEmpty()) {
            needs.require(Tuning.FEWEST_SUBSTEPS / Tuning.FRAME * Tuning.IMPACT_PHASE / phase);
        }
    }

    /** Hands the planned substep to the integrator and the force law. */
    protected void applySubstep() {
        state.gear.setStep(scheduler.step);
        state.physics.forces.setStep(scheduler.step);
    }

    /** Slows the bodies that are faster than the limit, and returns whether there were any. */
    protected boolean limitSpeeds() {
        int before = counts.slowed;
        for (int place = 0; place < active.count(); place++) {
            for (int slot = active.get(place).from(); slot < active.get(place).to(); slot++) {
                if (state.bodies.isAwake(slot) && state.bodies.limitSpeed(slot, Tuning.SPEED_LIMIT / Tuning.FRAME)) {
                    counts.slowed++;
                    counts.overloaded = true;
                }
            }
        }
        return counts.slowed > before;
    }

    /** Gives each body the inertia that keeps its springs stable at a substep. With 0, each gets its own. */
    protected void scaleMasses(double step) {
        scaledStep = (float) step;
        stages.run(StageClock.FORCES, scaleMasses);
        int scaled = 0;
        for (int place = 0; place < active.count(); place++) {
            scaled += stages.work(active.get(place)).scaledBodies;
        }
        counts.scaled = Math.max(counts.scaled, scaled);
    }

    private void scaleMassesOf(int place) {
        Block block = active.get(place);
        stages.work(block).scaledBodies = state.physics.sums.scaleMasses(block.from(), block.to(), scaledStep);
    }

    private void findContacts() {
        stages.search(0, 0);
        state.fixtures.endSearch();
    }
}
