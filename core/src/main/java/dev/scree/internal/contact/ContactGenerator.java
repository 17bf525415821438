package dev.scree.internal.contact;

/** Turns the geometry of a pair into its contact points. Each block has its own, so it may keep scratch space. */
public interface ContactGenerator {
    /**
     * Writes the points and the state of a pair, which {@code geometry} has placed.
     *
     * @param travel points are kept that the pair could bring together by moving this far
     * @return how far the pair may move before this is due again
     */
    double generate(PairGeometry geometry, Pairs pairs, int pair, double travel);
}
