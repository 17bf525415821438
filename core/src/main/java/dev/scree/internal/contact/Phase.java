package dev.scree.internal.contact;

/**
 * Where a contact point is in its life. A point is born {@link #NEW}, goes through an {@link #IMPACT}, and is then {@link #LASTING} until its bodies
 * part or strike each other again. The numbers have signs, so that a list can be sifted without branches: an impact is
 * negative, and a point that needs a look in every search is positive.
 */
final class Phase {
    /** Its spring is sized for an impact that no search has seen begin. */
    static final byte NEW = -2;
    /** The bodies have met, and the impact's time is running out. The spring keeps its stiffness, so that a bounce keeps its energy. */
    static final byte IMPACT = -1;
    /** It hardens and softens with its load. */
    static final byte LASTING = 0;

    /** A lasting point between bodies that stand still. No time passes for it. */
    static final byte FROZEN = 1;
    /** The materials state its stiffness, which never changes. */
    static final byte STATED = 2;

    private Phase() {}
}
