package dev.scree.internal.paging;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Page;
import dev.scree.internal.body.Pages;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.edit.BodyEdits;
import dev.scree.internal.step.WorldState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Moves the sleeping grains of a cell out of the engine's arrays, into a page. To be used at the end of a frame. */
final class PageWriter {
    private final WorldState state;
    private final BodyEdits edits;
    private final Bodies bodies;
    private final Pages pages;
    private final IntArray near = new IntArray();
    private final IntArray blocks = new IntArray();
    /** The slots of the grains that go. */
    private final BitSet leaving = new BitSet();

    PageWriter(WorldState state, BodyEdits edits) {
        this.state = state;
        this.edits = edits;
        bodies = state.bodies;
        pages = bodies.pages;
    }

    /** Does nothing if a conveyor is near, or a body that reports its contacts. */
    void write(long cell) {
        double left = pages.corner(cell, 0) - pages.margin();
        double bottom = pages.corner(cell, 1) - pages.margin();
        double width = pages.side + 2 * pages.margin();
        state.queries.boxes(left, bottom, left + width, bottom + width, near);
        BodyRecord[] grains = choose(cell);
        if (grains.length == 0) {
            return;
        }
        leaving.clear();
        for (BodyRecord grain : grains) {
            leaving.set(grain.slot);
        }
        ContactRows rows = new ContactRows(3 * grains.length);
        for (int i = 0; i < blocks.size; i++) {
            takeContacts(state.blocks.get(blocks.get(i)).pairs, rows);
        }
        for (int index = pages.next(0, left, bottom, left + width, bottom + width);
                index >= 0;
                index = pages.next(index + 1, left, bottom, left + width, bottom + width)) {
            copyContacts(pages.get(index).contacts, rows);
        }
        Page page = new Page(cell, grains, rows, pages.host.definitionsOf(grains));

        for (int row = 0; row < grains.length; row++) {
            int slot = grains[row].slot;
            page.setRow(
                    row,
                    grains[row].id,
                    bodies.x(slot),
                    bodies.y(slot),
                    bodies.position(slot, 2),
                    bodies.depositTime(slot),
                    pages.host.grainSize(grains[row]));
            edits.remove(grains[row]);
        }
        pages.add(page);
    }

    /** Also lists the blocks that may lead their pairs. */
    private BodyRecord[] choose(long cell) {
        List<BodyRecord> grains = new ArrayList<>();
        blocks.clear();
        for (int i = 0; i < near.size; i++) {
            Fixture fixture = state.fixtures.get(near.get(i));
            int slot = fixture.body.slot;
            if (fixture.surface.reports || fixture.surface.speed != 0) {
                return new BodyRecord[0];
            }
            if (fixture.body.isDynamic() && !blocks.contains(state.blocks.indexOf(slot))) {
                blocks.add(state.blocks.indexOf(slot));
            }
            if (bodies.isAsleep(slot) && Pages.cell(bodies.x(slot), bodies.y(slot), pages.side) == cell) {
                float size = pages.host.grainSize(fixture.body);
                if (size > 0 && size <= pages.margin()) {
                    grains.add(fixture.body);
                }
            }
        }
        grains.sort(Comparator.comparingInt(grain -> grain.id));
        return grains.toArray(new BodyRecord[0]);
    }

    /** The sleepers that stay forget the force of these contacts, so that they do not miss it. */
    private void takeContacts(Pairs pairs, ContactRows rows) {
        for (int pair = 0; pair < pairs.count(); pair++) {
            int a = pairs.slotA(pair);
            int b = pairs.slotB(pair);
            if ((leaving.get(a) || leaving.get(b)) && !bodies.isRemoved(a) && !bodies.isRemoved(b)) {
                state.sleep.expect(pairs, pair, -1);
                pairs.addRows(pair, rows);
            }
        }
    }

    private void copyContacts(ContactRows source, ContactRows rows) {
        for (int row = 0; row < source.count; row++) {
            if (isLeaving(source.bodyA[row]) || isLeaving(source.bodyB[row])) {
                ContactRows.copy(source.values, row, rows.values, rows.add(source.bodyA[row], source.bodyB[row]));
            }
        }
    }

    private boolean isLeaving(BodyRecord body) {
        return body.page == null && leaving.get(body.slot);
    }
}
