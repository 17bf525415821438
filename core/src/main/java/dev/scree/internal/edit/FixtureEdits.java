package dev.scree.internal.edit;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntSet;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Hull;
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.Block;
import dev.scree.internal.step.WorldState;
import java.util.List;

/**
 * Exchanges some fixtures of a body that is not dynamic, at a cost that does not depend on its others. What touched an
 * old fixture and touches a new one in the same place keeps its force, so it neither jolts nor wakes.
 */
public final class FixtureEdits {
    private final WorldState state;
    private final BodyEdits edits;
    private final NarrowPhase narrowPhase;
    private final Bodies bodies;
    private final Fixtures fixtures;
    private final IntArray near = new IntArray();
    private final Hull hull = new Hull();
    private final IntArray movedBoxes = new IntArray();

    public FixtureEdits(WorldState state, BodyEdits edits, NarrowPhase narrowPhase) {
        this.state = state;
        this.edits = edits;
        this.narrowPhase = narrowPhase;
        bodies = state.bodies;
        fixtures = state.fixtures;
    }

    /** The body's list of fixtures must be the new one already. */
    public void exchange(BodyRecord body, List<Fixture> removed, List<Fixture> added) {
        ContactRows rows = new ContactRows(0);
        IntArray partners = new IntArray();
        removed.forEach(fixture -> takeContacts(fixture, rows, partners));
        boolean wasExtreme = false;
        for (Fixture fixture : removed) {
            wasExtreme |= bodies.isExtreme(fixture);
            fixtures.retire(fixture);
            state.broadPhase.boxes.clear(fixture.id);
            movedBoxes.add(fixture.id);
        }
        state.broadPhase.reserve(fixtures.count());
        if (wasExtreme || body.fixtures.length == added.size()) {
            bodies.measure(body);
        } else {
            added.forEach(bodies::include);
        }
        bodies.updatePose(body.slot);
        for (Fixture fixture : added) {
            fixtures.slot[fixture.id] = body.slot;
            fixtures.place(hull, fixture.id, bodies, 0, 0);
            state.broadPhase.boxes.set(
                    fixture.id, -hull.extent(-1, 0), -hull.extent(0, -1), hull.extent(1, 0), hull.extent(0, 1));
            movedBoxes.add(fixture.id);
        }
        state.broadPhase.moved(movedBoxes);
        if (!body.isStatic) {
            edits.moved(body);
        }
        state.broadPhase.update(state.workers);
        state.blocks.deal(state.broadPhase.changes);
        state.blocks.active.disturb(body.slot);
        // The hulls of old fixtures are dropped when the bodies are next arranged.
        state.decomposition.countRemoved();
        if (rows.count > 0) {
            giveContacts(added, rows, partners);
        }
    }

    private void takeContacts(Fixture fixture, ContactRows rows, IntArray partners) {
        state.queries.around(fixture.id, near);
        for (int i = 0; i < near.size; i++) {
            int a = near.get(i);
            Pairs pairs = state.blocks.holding(fixtures.slot[a]).pairs;
            int pair = fixtures.isNoPair(a, fixture.id) ? -1 : pairs.find(a, fixture.id);
            if (pair >= 0 && pairs.touches(pair)) {
                pairs.addRows(pair, rows);
                partners.add(a);
                state.sleep.expect(pairs, pair, -1);
                pairs.remove(pair);
                state.blocks.active.disturb(fixtures.slot[a]);
            }
        }
    }

    private void giveContacts(List<Fixture> added, ContactRows rows, IntArray partners) {
        IntArray made = new IntArray();
        IntSet fresh = new IntSet();
        added.forEach(fixture -> fresh.add(fixture.id));
        for (int i = 0; i < partners.size; i++) {
            int a = partners.get(i);
            Block block = state.blocks.holding(fixtures.slot[a]);
            state.queries.around(a, near);
            for (int k = 0; k < near.size; k++) {
                if (fresh.contains(near.get(k)) && block.pairs.find(a, near.get(k)) < 0) {
                    block.pairs.provideExtras();
                    int pair = block.obtain(a, near.get(k));
                    narrowPhase.refreshStill(block.pairs, pair, 0);
                    // A body that lay on one piece and now lies on two has more points, but no more weight.
                    block.pairs.unload(pair);
                    made.add(block.index, pair);
                }
            }
        }
        ContactLoader loader = new ContactLoader(state, fresh::contains);
        for (int row = 0; row < rows.count; row++) {
            int slot = rows.bodyA[row].slot;
            if (!loader.load(rows.bodyA[row], rows.bodyB[row], rows.values, row)) {
                // A sleeper still expects this force, and so wakes.
                bodies.sleep.expect(slot, 0, -ContactRows.force(rows.values, row, 0));
                bodies.sleep.expect(slot, 1, -ContactRows.force(rows.values, row, 1));
            }
        }
        for (int i = 0; i < made.size; i += 2) {
            state.sleep.expect(state.blocks.get(made.get(i)).pairs, made.get(i + 1), 1);
        }
    }
}
