package dev.scree.internal.report;

import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Page;
import dev.scree.internal.body.Pages;
import dev.scree.internal.partition.Blocks;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** A histogram of the overlaps at touching points, as shares of the leading fixture's size. */
public final class OverlapHistogram {
    private static final int BINS = 1000;

    private final int[] counts = new int[BINS + 1];

    /** The counts of each page at the last measurement, so that a large level is not gone through again. */
    private final IdentityHashMap<Page, int[]> ofPages = new IdentityHashMap<>();

    /** Measures the present overlaps, and returns this. */
    public OverlapHistogram ofOverlaps(Bodies bodies, Blocks blocks) {
        Arrays.fill(counts, 0);
        for (ContactCursor cursor = new ContactCursor(bodies, blocks); cursor.nextInBlocks(); ) {
            counts[binOf(cursor)]++;
        }
        forgetAroundChanges(bodies.pages);
        for (int i = 0; i < bodies.pages.count(); i++) {
            int[] own = ofPages.computeIfAbsent(
                    bodies.pages.get(i), page -> count(page, new ContactCursor(bodies, blocks)));
            for (int bin = 0; bin < own.length; bin++) {
                counts[bin] += own[bin];
            }
        }
        return this;
    }

    /** The number of points that touch. */
    public int touching() {
        int sum = 0;
        for (int bin = 1; bin <= BINS; bin++) {
            sum += counts[bin];
        }
        return sum;
    }

    /** The overlap that 99 in 100 touching points stay under, rounded up to a thousandth. */
    public double percentile99() {
        int deeper = touching() / 100;
        int bin = BINS;
        for (; bin > 0 && counts[bin] <= deeper; bin--) {
            deeper -= counts[bin];
        }
        return (double) bin / BINS;
    }

    /** A page that comes or goes takes contacts from its neighbours, or leaves them some. */
    private void forgetAroundChanges(Pages pages) {
        Set<Page> changed = Collections.newSetFromMap(new IdentityHashMap<>());
        changed.addAll(ofPages.keySet());
        for (int i = 0; i < pages.count() && !ofPages.isEmpty(); i++) {
            if (!changed.remove(pages.get(i))) {
                changed.add(pages.get(i));
            }
        }
        for (Page page : changed) {
            ofPages.remove(page);
            double left = page.pose[0] - 2 * pages.side;
            double bottom = page.pose[1] - 2 * pages.side;
            double right = left + 4 * pages.side;
            double top = bottom + 4 * pages.side;
            for (int i = pages.next(0, left, bottom, right, top);
                    i >= 0;
                    i = pages.next(i + 1, left, bottom, right, top)) {
                ofPages.remove(pages.get(i));
            }
        }
    }

    private static int[] count(Page page, ContactCursor cursor) {
        int[] own = {};
        while (cursor.nextIn(page)) {
            int bin = binOf(cursor);
            own = bin < own.length ? own : Arrays.copyOf(own, bin + 1);
            own[bin]++;
        }
        return own;
    }

    private static int binOf(ContactCursor cursor) {
        return Math.min(BINS, (int) Math.ceil(cursor.overlap() / cursor.size() * BINS));
    }
}
