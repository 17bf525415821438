package dev.scree;

import dev.scree.internal.collision.broadphase.PairSearch;
import dev.scree.internal.collision.broadphase.SortAndSweep;
import dev.scree.internal.reference.search.LinkedCells;
import dev.scree.internal.reference.search.Quadtree;
import dev.scree.internal.reference.search.VerletLists;

/** How a world finds neighbours. All find the same pairs, so the choice changes the speed but never a result. */
public enum BroadPhase {
    /** Incremental sort-and-sweep. The default. */
    SWEEP,

    /** An incremental minimal quadtree. */
    QUADTREE,

    /** Linked cells. */
    CELLS,

    /** Verlet lists, kept up by linked cells. */
    VERLET;

    PairSearch newSearch() {
        return switch (this) {
            case SWEEP -> new SortAndSweep();
            case QUADTREE -> new Quadtree();
            case CELLS -> new LinkedCells();
            case VERLET -> new VerletLists();
        };
    }
}
