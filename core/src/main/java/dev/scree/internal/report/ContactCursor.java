package dev.scree.internal.report;

import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.body.Page;
import dev.scree.internal.contact.ContactPoints;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.Blocks;
import java.util.Arrays;

/** Steps through the points that touch, between frames: first those in the blocks, and then those in the pages. */
public final class ContactCursor {
    private final Bodies bodies;
    private final Blocks blocks;
    /** The present point as one row, if it is in a block. */
    private final ContactRows own = new ContactRows(1);
    /** Twice the block, plus one for its border points; beyond those, the page. */
    private int list;

    private int point;
    private ContactRows rows = own;
    private int row;
    private float adhesion;
    private float size;

    public ContactCursor(Bodies bodies, Blocks blocks) {
        this.bodies = bodies;
        this.blocks = blocks;
        point = -1;
    }

    /** Goes on with the pages, and returns this. */
    public ContactCursor skipBlocks() {
        list = 2 * blocks.count();
        return this;
    }

    /** Moves on to the next point, and returns whether there is one. */
    public boolean next() {
        for (; list < 2 * blocks.count(); list++, point = -1) {
            Pairs pairs = blocks.get(list / 2).pairs;
            ContactPoints points = list % 2 == 0 ? pairs.inner : pairs.border;
            while (++point < points.count()) {
                if (points.touches(point, bodies)) {
                    show(points, point);
                    return true;
                }
            }
        }
        for (; list - 2 * blocks.count() < bodies.pages.count(); list++, point = -1) {
            Page page = bodies.pages.get(list - 2 * blocks.count());
            if (nextIn(page)) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #next}, among the blocks alone. */
    boolean nextInBlocks() {
        return next() && list < 2 * blocks.count();
    }

    /** As {@link #next}, within one page. A contact between two pages counts in that of its body A. */
    boolean nextIn(Page page) {
        while (++point < page.contacts.count) {
            Page owner = page.contacts.bodyA[point].page;
            if (owner == null || owner == page) {
                show(page.contacts, point);
                return true;
            }
        }
        return false;
    }

    void show(ContactPoints points, int index) {
        own.count = 0;
        points.writeRow(
                index, own.values, own.add(bodies.record(points.slotA(index)), bodies.record(points.slotB(index))));
        show(own, 0);
        adhesion = points.adhesion(index);
        size = 1 / points.perSize(index);
    }

    void show(ContactRows source, int index) {
        rows = source;
        row = index;
        adhesion = 0;
        size = 0;
    }

    public BodyRecord bodyA() {
        return rows.bodyA[row];
    }

    public BodyRecord bodyB() {
        return rows.bodyB[row];
    }

    public double x() {
        return bodies.coordinate(bodyA(), 0) + rows.values[ContactRows.ARM_X][row];
    }

    public double y() {
        return bodies.coordinate(bodyA(), 1) + rows.values[ContactRows.ARM_Y][row];
    }

    public double normalX() {
        return rows.values[ContactRows.NORMAL_X][row];
    }

    public double normalY() {
        return rows.values[ContactRows.NORMAL_Y][row];
    }

    public double overlap() {
        return rows.values[ContactRows.OVERLAP][row];
    }

    /** That of the shape which leads the pair. */
    double size() {
        BodyRecord a = bodyA();
        return size > 0 ? size : a.page == null ? bodies.size(a.slot) : a.page.size[a.slot];
    }

    public double normalForce() {
        return rows.values[ContactRows.NORMAL_FORCE][row];
    }

    public double frictionForce() {
        return rows.values[ContactRows.FRICTION_FORCE][row];
    }

    /** On B, of both springs and the cohesion. */
    public double forceX() {
        return (normalForce() - adhesion) * normalX() - frictionForce() * normalY();
    }

    public double forceY() {
        return (normalForce() - adhesion) * normalY() + frictionForce() * normalX();
    }

    /** Writes three sums for each slot: x and y of the springs' and the cohesion's forces on it, and the normal forces. */
    public void sumLoads(double[] sums) {
        Arrays.fill(sums, 0);
        while (next()) {
            for (int side = -1; side <= 1; side += 2) {
                BodyRecord body = side < 0 ? bodyA() : bodyB();
                if (body.page == null) {
                    sums[3 * body.slot] += side * forceX();
                    sums[3 * body.slot + 1] += side * forceY();
                    sums[3 * body.slot + 2] += normalForce();
                }
            }
        }
    }
}
