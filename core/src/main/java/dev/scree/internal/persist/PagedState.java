package dev.scree.internal.persist;

import com.badlogic.gdx.utils.ObjectIntMap;
import dev.scree.internal.StateStream;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.body.Page;
import java.util.Arrays;

/**
 * A world's state as the engine holds it: that of the resident bodies, and the pages. A {@link SavedState} of the whole
 * world lists the paged grains like any others, and says in its exact part which they are.
 */
public final class PagedState {
    /** Of the resident bodies alone, in the order of the world's list. */
    public final SavedState resident;

    public final BodyRecord[] residents;
    public final Page[] pages;
    public final double side;

    public PagedState(SavedState resident, BodyRecord[] residents, Page[] pages, double side) {
        this.resident = resident;
        this.residents = residents;
        this.pages = pages;
        this.side = pages.length == 0 ? 0 : side;
    }

    /** The state of the whole world, without its touches and the places in the groups. {@code indices} has each body's place in its list. */
    public SavedState merge(ObjectIntMap<BodyRecord> indices) {
        PhysicalState part = resident.physical;
        PhysicalState whole = part.withTables(
                indices.size,
                part.contacts.count
                        + Arrays.stream(pages)
                                .mapToInt(page -> page.contacts.count)
                                .sum());
        int[] indexOf = new int[residents.length];
        for (int i = 0; i < residents.length; i++) {
            indexOf[i] = indices.get(residents[i], -1);
            whole.bodies.copy(indexOf[i], part.bodies, i);
        }
        for (int row = 0; row < part.contacts.count; row++) {
            ContactRows.copy(
                    part.contacts.values,
                    row,
                    whole.contacts.values,
                    whole.contacts.add(indexOf[part.contacts.bodyA[row]], indexOf[part.contacts.bodyB[row]]));
        }
        // One more than the index of each body's page, or 0.
        int[] pageOf = new int[indices.size];
        for (int page = 0; page < pages.length; page++) {
            for (int row = 0; row < pages[page].bodies.length; row++) {
                int index = indices.get(pages[page].bodies[row], -1);
                pageOf[index] = page + 1;
                whole.bodies.copy(index, pages[page], row);
            }
        }
        for (int page = 0; page < pages.length; page++) {
            ContactRows rows = pages[page].contacts;
            for (int row = 0; row < rows.count; row++) {
                int a = indices.get(rows.bodyA[row], -1);
                if (pageOf[a] == 0 || pageOf[a] == page + 1) {
                    ContactRows.copy(
                            rows.values,
                            row,
                            whole.contacts.values,
                            whole.contacts.add(a, indices.get(rows.bodyB[row], -1)));
                }
            }
        }
        return new SavedState(whole, resident.exact == null ? null : withPagedFlags(resident.exact, pageOf));
    }

    /** Read by {@link PageSplitter}. */
    private byte[] withPagedFlags(byte[] exact, int[] pageOf) {
        StateStream stream = new StateStream(64 + 4L * pageOf.length + exact.length);
        stream.value(side);
        for (int i = 0; side > 0 && i < pageOf.length; i++) {
            stream.value(pageOf[i] > 0);
        }
        stream.rest(exact);
        return stream.bytes();
    }
}
