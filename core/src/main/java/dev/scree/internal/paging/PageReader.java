package dev.scree.internal.paging;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Page;
import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.edit.BodyEdits;
import dev.scree.internal.edit.ContactLoader;
import dev.scree.internal.partition.Block;
import dev.scree.internal.step.WorldState;
import java.util.HashSet;
import java.util.Set;

/** Puts the grains of pages back into the engine's arrays, asleep and with the forces that they had. To be used between frames. */
final class PageReader {
    private final WorldState state;
    private final BodyEdits edits;
    private final NarrowPhase narrowPhase;
    private final Bodies bodies;
    private final Fixtures fixtures;
    private final LongArray found = new LongArray();
    /** The first slot of the grains that come back. */
    private int first;

    PageReader(WorldState state, BodyEdits edits, NarrowPhase narrowPhase) {
        this.state = state;
        this.edits = edits;
        this.narrowPhase = narrowPhase;
        bodies = state.bodies;
        fixtures = state.fixtures;
    }

    void read(Array<Page> pages) {
        first = bodies.count();
        int grains = 0;
        for (int i = 0; i < pages.size; i++) {
            grains += pages.get(i).bodies.length;
        }
        edits.reserve(grains);
        for (int i = 0; i < pages.size; i++) {
            install(pages.get(i));
        }
        findPairs(pages);
        ContactLoader loader = new ContactLoader(state, fixture -> true);
        for (int i = 0; i < pages.size; i++) {
            load(pages.get(i), loader);
        }
        for (int i = 0; i < found.size; i++) {
            int a = (int) (found.items[i] >> 32);
            Pairs pairs = state.blocks.holding(fixtures.slot[a]).pairs;
            state.sleep.expect(pairs, pairs.find(a, (int) found.items[i]), 1);
        }
        found.clear();
        found.shrink();
    }

    /** Each page becomes a block, for its grains lie close together. */
    private void install(Page page) {
        float[] loads = page.loads();
        bodies.pages.remove(page);
        state.blocks.beginBlock(page.bodies.length).schedule.lastMoved = state.frames;
        for (int row = 0; row < page.bodies.length; row++) {
            page.definitions.install(row);
            int slot = page.bodies[row].slot;
            bodies.place(
                    slot, page.pose[3 * row], page.pose[3 * row + 1], page.pose[3 * row + 2], page.depositTime[row]);
            edits.moved(page.bodies[row]);
            state.sleep.resumeUnloaded(slot, loads[3 * row + 2]);
        }
        state.decomposition.countAdded(-page.bodies.length);
        state.blocks.beginBlock(0);
    }

    /**
     * Makes the pairs that the grains had, and leaves them in {@link #found}. Those with a newcomer are left to the next
     * search, so that they wake the grains.
     */
    private void findPairs(Array<Page> pages) {
        Set<Long> saved = new HashSet<>();
        for (int i = 0; i < pages.size; i++) {
            ContactRows rows = pages.get(i).contacts;
            for (int row = 0; row < rows.count; row++) {
                if (isResident(rows, row)
                        && !(bodies.isAsleep(rows.bodyA[row].slot) && bodies.isAsleep(rows.bodyB[row].slot))) {
                    saved.add(PairSearch.pair(rows.bodyA[row].slot, rows.bodyB[row].slot));
                }
            }
        }
        state.broadPhase.update(state.workers);
        LongArray changes = state.broadPhase.changes;
        int others = 0;
        for (int i = 0; i < changes.size; i++) {
            int one = (int) (changes.items[i] >> 32);
            int other = (int) changes.items[i];
            int slot = fixtures.slot[one];
            int otherSlot = fixtures.slot[other];
            if (Math.max(slot, otherSlot) >= first
                    && state.broadPhase.boxes.overlap(one, other)
                    && ((bodies.isAsleep(slot) && bodies.isAsleep(otherSlot))
                            || saved.contains(PairSearch.pair(slot, otherSlot)))) {
                int a = fixtures.leader(one, other);
                found.add(((long) a << 32) | (one + other - a));
            } else {
                changes.items[others++] = changes.items[i];
            }
        }
        changes.size = others;
        state.blocks.deal(changes);
        found.sort();
        int distinct = 0;
        for (int i = 0; i < found.size; i++) {
            if (distinct == 0 || found.items[i] != found.items[distinct - 1]) {
                found.items[distinct++] = found.items[i];
                addPair((int) (found.items[i] >> 32), (int) found.items[i]);
            }
        }
        found.size = distinct;
    }

    private void addPair(int a, int b) {
        Block block = state.blocks.holding(fixtures.slot[a]);
        block.pairs.provideExtras();
        narrowPhase.refreshStill(block.pairs, block.addPair(a, b), 0);
        state.blocks.active.disturb(fixtures.slot[a]);
        state.blocks.active.disturb(fixtures.slot[fixtures.isStatic[b] ? a : b]);
    }

    /** A contact between two of the pages is loaded from the one that holds its A. */
    private void load(Page page, ContactLoader loader) {
        ContactRows rows = page.contacts;
        int from = page.bodies[0].slot;
        for (int row = 0; row < rows.count; row++) {
            int a = rows.bodyA[row].slot;
            if (isResident(rows, row) && (a < first || (a >= from && a < from + page.bodies.length))) {
                loader.load(rows.bodyA[row], rows.bodyB[row], rows.values, row);
            }
        }
    }

    private static boolean isResident(ContactRows rows, int row) {
        return rows.bodyA[row].page == null && rows.bodyB[row].page == null;
    }
}
