package dev.scree.internal.persist;

import dev.scree.internal.StateStream;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.joint.JointConstraint;
import dev.scree.internal.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** Takes both parts of the state from a simulation.state. The bodies and joints come in the order of the world's lists. */
public final class StateCapture {
    /** Enough for a grain in a pile, so the stream seldom has to grow. */
    private static final long BYTES_PER_BODY = 1000;

    private StateCapture() {}

    /** The caller adds what the simulation does not know: settings, groups, motions, ranges of joints, emitters, sinks and touches. */
    public static PhysicalState physical(Simulation simulation, BodyRecord[] records, JointConstraint[] joints) {
        PhysicalState state = new PhysicalState();
        Bodies bodies = simulation.state.bodies;
        state.frames = simulation.state.frames;
        state.sleepAllowed = simulation.state.sleep.allowed;
        state.gravityX = bodies.gravityX();
        state.gravityY = bodies.gravityY();
        state.bodies = new PhysicalState.BodyTable(records.length);
        int[] bodyInSlot = new int[bodies.count()];
        for (int i = 0; i < records.length; i++) {
            bodyInSlot[records[i].slot] = i;
            captureBody(bodies, records[i], state.bodies, i);
        }
        state.contacts = new PhysicalState.ContactTable(3 * records.length);
        for (int list = 0; list < 2 * simulation.state.blocks.count(); list++) {
            Pairs pairs = simulation.state.blocks.get(list / 2).pairs;
            ContactPoints points = list % 2 == 0 ? pairs.inner : pairs.border;
            for (int point = 0; point < points.count(); point++) {
                if (points.touches(point, bodies)) {
                    int row = state.contacts.add(bodyInSlot[points.slotA(point)], bodyInSlot[points.slotB(point)]);
                    points.writeRow(point, state.contacts.values, row);
                }
            }
        }
        for (JointConstraint joint : joints) {
            PhysicalState.JointState saved = new PhysicalState.JointState();
            System.arraycopy(joint.frame, 0, saved.frame, 0, saved.frame.length);
            joint.load(saved.load);
            saved.strain = joint.strain;
            state.joints.add(saved);
        }
        return state;
    }

    /** Read by {@link StateResume}. Null if it would be more than an array can hold, which takes some two million resident bodies. */
    public static byte @Nullable [] exact(Simulation simulation, BodyRecord[] records, JointConstraint[] joints) {
        StateStream stream = new StateStream(1024 + BYTES_PER_BODY * records.length);
        try {
            stream.value(simulation.state.bodies.count());
            stream.value(simulation.state.fixtures.count());
            for (BodyRecord body : records) {
                stream.value(body.slot);
                stream.value(body.fixtures.length);
                for (Fixture fixture : body.fixtures) {
                    stream.value(fixture.id);
                }
            }
            simulation.transfer(stream);
            for (JointConstraint joint : joints) {
                joint.transfer(stream);
            }
            return stream.bytes();
        } catch (StateStream.FullException e) {
            return null;
        }
    }

    private static void captureBody(Bodies bodies, BodyRecord body, PhysicalState.BodyTable table, int row) {
        table.id[row] = body.id;
        table.mass[row] = body.mass;
        table.flags[row] = (bodies.isAsleep(body.slot) ? PhysicalState.ASLEEP : 0)
                | (bodies.grain(body.slot) == Bodies.WAITING ? PhysicalState.WAITING : 0);
        table.depositTime[row] = bodies.depositTime(body.slot);
        for (int axis = 0; axis < 3; axis++) {
            table.position[axis][row] = bodies.position(body.slot, axis);
            table.velocity[axis][row] = bodies.velocity(body.slot, axis);
            table.appliedForce[axis][row] = body.appliedForce == null ? 0 : body.appliedForce[axis];
        }
    }
}
