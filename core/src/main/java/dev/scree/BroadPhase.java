package dev.scree;

/** How a world finds neighbours. All find the same pairs, so the choice changes the speed but never a result. */
public enum BroadPhase {
    /** Incremental sort-and-sweep. The default. */
    SWEEP,

    /** An incremental minimal quadtree. */
    QUADTREE,

    /** Linked cells. */
    CELLS,

    /** Verlet lists, kept up by linked cells. */
    VERLET
}
