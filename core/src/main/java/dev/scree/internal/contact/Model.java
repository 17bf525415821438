package dev.scree.internal.contact;

import dev.scree.internal.narrowphase.Shells;

/** The contact models, as the step knows them. */
public enum Model {
    SPRING,
    AREA,
    SHELL,
    SHELL_NEWTON;

    /** The two shells of a pair together are this share of its size thick. */
    public static final double SHELLS = 0.1;

    public boolean hasShells() {
        return this == SHELL || this == SHELL_NEWTON;
    }

    /** The most points that a pair can have. */
    int places() {
        return hasShells() ? Shells.MOST : 2;
    }
}
