package dev.scree.internal.report;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.ContactRows;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Page;
import dev.scree.internal.collision.query.SpatialQueries;
import dev.scree.internal.contact.Pairs;
import dev.scree.internal.partition.Blocks;

/** Finds the contacts of one body between frames, at a cost that does not depend on the rest of the world. */
public final class BodyContacts {
    private final Bodies bodies;
    private final Fixtures fixtures;
    private final Blocks blocks;
    private final SpatialQueries queries;
    private final IntArray near = new IntArray();

    public BodyContacts(Bodies bodies, Fixtures fixtures, Blocks blocks, SpatialQueries queries) {
        this.bodies = bodies;
        this.fixtures = fixtures;
        this.blocks = blocks;
        this.queries = queries;
    }

    /** Shows each point at which a body touches another in a cursor, and runs an action, which must not change the world. */
    public void forEach(BodyRecord body, ContactCursor cursor, Runnable action) {
        // The action may ask for the contacts of another body, so this one's neighbours are kept as on a stack.
        int start = near.size;
        try {
            for (Fixture fixture : body.fixtures) {
                queries.addAround(fixture.id, near);
                for (int i = start; i < near.size; i++) {
                    visitPair(fixture.id, near.get(i), cursor, action);
                }
                near.size = start;
            }
        } finally {
            near.size = start;
        }
        if (body.page != null) {
            visitPage(body.page, body, cursor, action);
            return;
        }
        for (int index = bodies.nextPageNear(body.slot, 0);
                index >= 0;
                index = bodies.nextPageNear(body.slot, index + 1)) {
            visitPage(bodies.pages.get(index), body, cursor, action);
        }
    }

    private void visitPair(int one, int other, ContactCursor cursor, Runnable action) {
        int a = fixtures.leader(one, other);
        Pairs pairs = blocks.holding(fixtures.slot[a]).pairs;
        int pair = pairs.find(a, one + other - a);
        for (int place = 0; pair >= 0 && place < pairs.places; place++) {
            int point = pairs.point(pair, place);
            if (point >= 0 && pairs.pointsOf(pair).overlap(point) > 0) {
                cursor.show(pairs.pointsOf(pair), point);
                action.run();
            }
        }
    }

    private static void visitPage(Page page, BodyRecord body, ContactCursor cursor, Runnable action) {
        ContactRows rows = page.contacts;
        for (int row = 0; row < rows.count; row++) {
            if (rows.bodyA[row] == body || rows.bodyB[row] == body) {
                cursor.show(rows, row);
                action.run();
            }
        }
    }
}
