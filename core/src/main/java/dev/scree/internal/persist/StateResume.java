package dev.scree.internal.persist;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.StateStream;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.contact.ContactLoads;
import dev.scree.internal.edit.ContactLoader;
import dev.scree.internal.joint.JointConstraint;
import dev.scree.internal.partition.Block;
import dev.scree.internal.report.ContactCursor;
import dev.scree.internal.simulation.Simulation;
import dev.scree.internal.step.Scheduler;
import dev.scree.internal.step.WorldState;
import java.util.Arrays;
import java.util.BitSet;

/** Brings a new simulation to a saved state: exactly if that has an exact part, and otherwise with the same forces. */
public final class StateResume {
    /** What the world does as its bodies and joints come back. */
    public interface Installer {
        /** Gives the body of this index its fixtures and the next slot. */
        void install(int index);

        /** Called once all bodies stand in their places. Joins them, and returns the joints in order. */
        JointConstraint[] installJoints();
    }

    private final Simulation simulation;
    private final WorldState world;
    private final PhysicalState state;
    private final BodyRecord[] records;
    private final Installer installer;

    private StateResume(Simulation simulation, PhysicalState state, BodyRecord[] records, Installer installer) {
        this.simulation = simulation;
        world = simulation.state;
        this.state = state;
        this.records = records;
        this.installer = installer;
    }

    public static void apply(Simulation simulation, SavedState saved, BodyRecord[] records, Installer installer) {
        StateResume resume = new StateResume(simulation, saved.physical, records, installer);
        simulation.state.frames = saved.physical.frames;
        simulation.state.sleep.allowed = saved.physical.sleepAllowed && !saved.physical.accurate;
        simulation.state.setGravity(saved.physical.gravityX, saved.physical.gravityY);
        simulation.edits.reserve(records.length);
        if (saved.exact == null) {
            resume.physically();
        } else {
            resume.exactly(new StateStream(saved.exact));
        }
    }

    /** Gives each body the slot, and each fixture the id, that it had: they decide the order of every sum. */
    private void exactly(StateStream stream) {
        int[] bodyInSlot = new int[stream.count(0)];
        Arrays.fill(bodyInSlot, -1);
        int idCount = stream.count(0);
        IntArray[] fixtureIds = new IntArray[records.length];
        for (int i = 0; i < records.length; i++) {
            bodyInSlot[stream.value(0)] = i;
            fixtureIds[i] = new IntArray(true, 1);
            stream.list(fixtureIds[i]);
        }
        int installed = 0;
        for (int index : bodyInSlot) {
            if (index < 0) {
                BodyRecord gap = new BodyRecord(-1, null);
                simulation.edits.add(gap);
                simulation.edits.remove(gap);
                continue;
            }
            world.fixtures.prescribe(fixtureIds[index], idCount);
            install(index);
            installed++;
            if (records[index].fixtures.length != fixtureIds[index].size) {
                throw new IllegalArgumentException(
                        "the shapes of " + records[index] + " have been changed since the snapshot");
            }
        }
        if (installed < records.length) {
            throw new IllegalArgumentException("the snapshot is damaged: two bodies share a slot");
        }
        world.fixtures.prescribe(new IntArray(), idCount);
        JointConstraint[] joints = installJoints();
        simulation.transfer(stream);
        for (JointConstraint joint : joints) {
            joint.transfer(stream);
        }
    }

    private void physically() {
        PhysicalState.BodyTable table = state.bodies;
        for (int i = 0; i < records.length; i++) {
            install(i);
            simulation.edits.admit(records[i], (table.flags[i] & PhysicalState.WAITING) != 0);
        }
        JointConstraint[] joints = installJoints();
        simulation.step.findContactsAfresh();
        ContactLoader loader = new ContactLoader(world, fixture -> true);
        for (int row = 0; row < state.contacts.count; row++) {
            loader.load(
                    records[state.contacts.bodyA[row]], records[state.contacts.bodyB[row]], state.contacts.values, row);
        }
        sumContactForces();
        double[][] loads = new double[joints.length][];
        Arrays.setAll(loads, i -> state.joints.get(i).load);
        world.joints.adopt(loads, Scheduler.SHORTEST_STEP);
        for (int i = 0; i < records.length; i++) {
            double[][] applied = table.appliedForce;
            if (applied[0][i] != 0 || applied[1][i] != 0 || applied[2][i] != 0) {
                simulation.edits.applyForce(records[i], applied[0][i], applied[1][i], applied[2][i]);
            }
            world.bodies.updateAcceleration(records[i].slot);
        }
        resumeSleep();
        for (BodyRecord body : records) {
            for (Fixture fixture : body.fixtures) {
                if (fixture.surface.reports || fixture.surface.speed != 0) {
                    simulation.pager.loadAround(fixture);
                }
            }
        }
    }

    private void sumContactForces() {
        world.bodies.clearForces(0, world.bodies.count());
        for (int i = 0; i < world.blocks.count(); i++) {
            for (int pair = 0; pair < world.blocks.get(i).pairs.count(); pair++) {
                world.sleep.expect(world.blocks.get(i).pairs, pair, 1);
            }
        }
    }

    private void resumeSleep() {
        BitSet asleep = new BitSet();
        for (int i = 0; i < records.length && world.sleep.allowed; i++) {
            asleep.set(records[i].slot, (state.bodies.flags[i] & PhysicalState.ASLEEP) != 0 && records[i].isDynamic());
        }
        double[] paged = pagedForces();
        for (int i = 0; i < world.blocks.count(); i++) {
            Block block = world.blocks.get(i);
            ContactLoads loads = ContactLoads.of(block.pairs, block.inbox);
            for (int slot = block.from(); slot < block.to(); slot++) {
                if (asleep.get(slot)) {
                    world.sleep.resume(slot, loads, paged[3 * slot], paged[3 * slot + 1]);
                }
            }
        }
    }

    /** By slot, the forces of the grains that are in pages. */
    private double[] pagedForces() {
        double[] sums = new double[3 * world.bodies.count()];
        if (world.bodies.pages.count() > 0) {
            new ContactCursor(world.bodies, world.blocks).skipBlocks().sumLoads(sums);
        }
        return sums;
    }

    private void install(int index) {
        PhysicalState.BodyTable table = state.bodies;
        records[index].id = table.id[index];
        installer.install(index);
        Bodies bodies = world.bodies;
        int slot = records[index].slot;
        bodies.place(
                slot,
                table.position[0][index],
                table.position[1][index],
                table.position[2][index],
                table.depositTime[index]);
        for (int axis = 0; axis < 3; axis++) {
            bodies.setVelocity(slot, axis, table.velocity[axis][index]);
        }
    }

    private JointConstraint[] installJoints() {
        JointConstraint[] joints = installer.installJoints();
        for (int i = 0; i < joints.length; i++) {
            System.arraycopy(state.joints.get(i).frame, 0, joints[i].frame, 0, joints[i].frame.length);
            joints[i].strain = state.joints.get(i).strain;
        }
        return joints;
    }
}
