package dev.scree.internal.persist;

import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.Checks;
import dev.scree.internal.StateStream;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.body.Page;
import dev.scree.internal.body.Pages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sorts the state of a whole world into pages and resident bodies, so that a large level opens without being installed. */
public final class PageSplitter {
    /** The share of its contacts' forces by which a sleeper may be out of balance. More means that it has just lost a support. */
    private static final double IMBALANCE = 0.05;

    private final PhysicalState whole;
    private final PhysicalState.BodyTable table;
    private final BodyRecord[] records;
    private final Pages.Host host;
    /** Of each body that goes into a page; 0 for the others. */
    private final float[] size;

    private double side;

    private PageSplitter(PhysicalState whole, BodyRecord[] records, Pages.Host host) {
        this.whole = whole;
        this.records = records;
        this.host = host;
        table = whole.bodies;
        size = new float[records.length];
    }

    /** With an exact part, the pages are those that the world had. Otherwise all sleeping grains go into pages, if they are more than {@code residentSleepers}. */
    public static PagedState split(SavedState saved, BodyRecord[] records, Pages.Host host, int residentSleepers) {
        PageSplitter splitter = new PageSplitter(saved.physical, records, host);
        byte[] exact = null;
        if (saved.exact == null) {
            splitter.choose(residentSleepers);
        } else {
            StateStream stream = new StateStream(saved.exact);
            splitter.read(stream);
            exact = stream.rest(new byte[0]);
        }
        return splitter.split(exact);
    }

    private void read(StateStream stream) {
        side = Checks.notNegative("the side of a page", stream.value(side));
        for (int i = 0; side > 0 && i < size.length; i++) {
            if (stream.value(false)) {
                size[i] = host.grainSize(records[i]);
                if (!(size[i] > 0 && size[i] <= Tuning.PAGE_MARGIN * side)) {
                    throw new IllegalArgumentException(records[i] + " has been changed since the snapshot");
                }
            }
        }
    }

    private void choose(int residentSleepers) {
        if (!whole.sleepAllowed || whole.accurate || size.length <= residentSleepers) {
            return;
        }
        double[] loads = whole.contacts.sumLoads(size.length);
        double sum = 0;
        int count = 0;
        for (int i = 0; i < size.length; i++) {
            size[i] = (table.flags[i] & PhysicalState.ASLEEP) != 0 && isBalanced(i, loads)
                    ? host.grainSize(records[i])
                    : 0;
            sum += size[i];
            count += size[i] > 0 ? 1 : 0;
        }
        side = count > residentSleepers ? Tuning.PAGE_SIDE * sum / count : 0;
        for (int i = 0; i < size.length; i++) {
            size[i] = size[i] <= Tuning.PAGE_MARGIN * side ? size[i] : 0;
        }
    }

    private boolean isBalanced(int index, double[] loads) {
        double mass = table.mass[index] * records[index].dynamics.gravityScale;
        double excess = Math.abs(loads[3 * index] + mass * whole.gravityX)
                + Math.abs(loads[3 * index + 1] + mass * whole.gravityY);
        return excess <= IMBALANCE * loads[3 * index + 2];
    }

    private PagedState split(byte @Nullable [] exact) {
        if (side == 0) {
            return new PagedState(new SavedState(whole, exact), records, new Page[0], 0);
        }
        // Each body's index among the residents, or the inverse of its page's.
        int[] place = new int[size.length];
        List<BodyRecord> residents = new ArrayList<>();
        TreeMap<Long, LongArray> cells = new TreeMap<>();
        for (int i = 0; i < size.length; i++) {
            if (size[i] > 0) {
                cells.computeIfAbsent(
                                Pages.cell(table.position[0][i], table.position[1][i], side), cell -> new LongArray())
                        .add(((long) table.id[i] << 32) | i);
            } else {
                place[i] = residents.size();
                residents.add(records[i]);
            }
        }
        int count = 0;
        for (LongArray members : cells.values()) {
            members.sort();
            for (int row = 0; row < members.size; row++) {
                place[(int) members.items[row]] = ~count;
            }
            count++;
        }
        PhysicalState part = whole.withTables(residents.size(), 0);
        for (int i = 0; i < size.length; i++) {
            if (place[i] >= 0) {
                part.bodies.copy(place[i], table, i);
            }
        }
        ContactRows[] rows = dealContacts(place, count, part.contacts);
        Page[] pages = new Page[count];
        int page = 0;
        for (Map.Entry<Long, LongArray> cell : cells.entrySet()) {
            pages[page] = page(cell.getKey(), cell.getValue(), rows[page]);
            page++;
        }
        return new PagedState(new SavedState(part, exact), residents.toArray(new BodyRecord[0]), pages, side);
    }

    private ContactRows[] dealContacts(int[] place, int pages, PhysicalState.ContactTable resident) {
        PhysicalState.ContactTable all = whole.contacts;
        int[] counts = new int[pages];
        ContactRows[] rows = new ContactRows[pages];
        // The first pass counts, so that the second can fill rows of the right length.
        for (int pass = 0; pass < 2; pass++) {
            for (int row = 0; row < all.count; row++) {
                int a = place[all.bodyA[row]];
                int b = place[all.bodyB[row]];
                if (a >= 0 && b >= 0 && pass == 0) {
                    ContactRows.copy(all.values, row, resident.values, resident.add(a, b));
                }
                for (int end = 0; end < (a == b ? 1 : 2); end++) {
                    int page = ~(end == 0 ? a : b);
                    if (page >= 0 && pass == 0) {
                        counts[page]++;
                    } else if (page >= 0) {
                        ContactRows.copy(
                                all.values,
                                row,
                                rows[page].values,
                                rows[page].add(records[all.bodyA[row]], records[all.bodyB[row]]));
                    }
                }
            }
            if (pass == 0) {
                Arrays.setAll(rows, page -> new ContactRows(counts[page]));
            }
        }
        return rows;
    }

    /** A member is its id and then its index. */
    private Page page(long cell, LongArray members, ContactRows rows) {
        BodyRecord[] grains = new BodyRecord[members.size];
        Arrays.setAll(grains, row -> records[(int) members.items[row]]);
        Page page = new Page(cell, grains, rows, host.definitionsOf(grains));
        for (int row = 0; row < grains.length; row++) {
            int i = (int) members.items[row];
            page.setRow(
                    row,
                    table.id[i],
                    table.position[0][i],
                    table.position[1][i],
                    table.position[2][i],
                    table.depositTime[i],
                    size[i]);
        }
        return page;
    }
}
