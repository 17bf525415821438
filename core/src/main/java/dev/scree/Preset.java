package dev.scree;

/** The trade between speed and accuracy. Both presets derive their stiffness and substeps from the scene. */
public enum Preset {
    /** For games: Gear order 2, overlaps of about 3 % under load, and piles that come to rest quickly. */
    REALTIME,
    /**
     * For measurements: Gear order 5 unless {@link WorldDef#gearOrder(int)} says otherwise, overlaps of about 1 %,
     * contact geometry from every substep, and springs that do not relax. Tens to hundreds of times slower.
     */
    ACCURATE
}
