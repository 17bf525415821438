package dev.scree.internal.pipeline;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.collision.query.SpatialQueries;
import dev.scree.internal.partition.Blocks;
import dev.scree.internal.store.BodyRecord;
import dev.scree.internal.store.Fixture;
import dev.scree.internal.store.Fixtures;
import dev.scree.internal.store.Pairs;

/** Finds the pairs of one body between frames, at a cost that does not depend on the rest of the world. */
public final class BodyContacts {
    private final Fixtures fixtures;
    private final Blocks blocks;
    private final SpatialQueries queries;
    private final IntArray near = new IntArray();

    BodyContacts(Fixtures fixtures, Blocks blocks, SpatialQueries queries) {
        this.fixtures = fixtures;
        this.blocks = blocks;
        this.queries = queries;
    }

    /** Lists the bodies with which one has a point that touches. */
    public Array<BodyRecord> touching(BodyRecord body, Array<BodyRecord> out) {
        out.clear();
        for (Fixture fixture : body.fixtures) {
            queries.around(fixture.id, near);

            for (int i = 0; i < near.size; i++) {
                int a = fixtures.leader(fixture.id, near.get(i));
                BodyRecord other = fixtures.get(near.get(i)).body;
                Pairs pairs = blocks.holding(fixtures.slot[a]).pairs;
                int pair = pairs.find(a, fixture.id + near.get(i) - a);
                boolean severalPairs = body.fixtures.length + other.fixtures.length > 2;
                if (pair >= 0 && pairs.touches(pair) && !(severalPairs && out.contains(other, true))) {
                    out.add(other);
                }
            }
        }
        return out;
    }
}
