package dev.scree;

/** The stages of a substep, in order. */
public enum Stage {
    /** Gear's predictor. */
    PREDICT,
    /** Fitting the bounding boxes, and finding those that overlap. */
    BROAD_PHASE,
    /** Finding the closest features and the contact points. */
    NARROW_PHASE,
    /** The contact forces. */
    FORCES,
    /** Gear's corrector. */
    CORRECT
}
