package dev.scree.internal.collision;

/** Whether the two fixtures of a pair push each other, as of its last refresh. */
public final class PairState {
    /** It has had no refresh yet. */
    public static final int NEW = 0;

    public static final int SOLID = 1;
    /** One is on its way through the other, which is one-way. */
    public static final int PASSING = 2;
    /** They meet at a seam between two fixtures of one solid. */
    public static final int ON_SEAM = 3;
    /** A filter or a joint keeps them from colliding. */
    public static final int FILTERED = 4;
    /** A kinematic body has run over the other one, and does not push it until they have parted. */
    public static final int ENGULFED = 5;

    private PairState() {}
}
