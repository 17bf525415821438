package dev.scree.internal.collision;

/** What the pairs of the last narrow phase ask of the stiffness and the pace. Speeds are in sizes a second. */
public final class Demands {
    /** The highest relative speed of a pair that may meet, and the sum over all pairs. */
    public double fastest;

    public double summedSpeed;

    /** As {@link #fastest}, scaled up for pairs in which a light body must stop a heavy one. */
    public double crushingSpeed;

    /** The most weights of its own that a light body bears, over its size. */
    public double crushingLoad;

    /** Whether two outlines are about to get through their shells. */
    public boolean tooClose;

    public void clear() {
        tooClose = false;
        fastest = 0;
        summedSpeed = 0;
        crushingSpeed = 0;
        crushingLoad = 0;
    }

    public void add(Demands other) {
        tooClose |= other.tooClose;
        fastest = Math.max(fastest, other.fastest);
        summedSpeed += other.summedSpeed;
        crushingSpeed = Math.max(crushingSpeed, other.crushingSpeed);
        crushingLoad = Math.max(crushingLoad, other.crushingLoad);
    }
}
