package dev.scree.internal.contact;

import dev.scree.geometry.Shape;
import java.util.List;

/**
 * How bodies that meet push each other. A law decides where the springs of a pair are and how wide; the kernels then treat
 * all springs alike, so a law is called once for each refresh of a pair and never in the loop over points.
 */
public interface ContactLaw {
    /** Stands for the law in saved state. Laws that give the same contacts share it. */
    String key();

    /** Makes what turns one block's pairs into points, through {@code writer}. */
    ContactGenerator newGenerator(PointWriter writer);

    /** The pieces of a shape that meet other pieces. By default they are convex. */
    default List<Shape> pieces(Shape shape) {
        return shape.convexParts();
    }

    /** The most points that a pair of pieces can have: a power of two. */
    default int pointsPerPair() {
        return 2;
    }

    /** The distance from which bodies act on each other, as a share of their size. */
    default double range() {
        return 0;
    }

    /** Whether a spring's stiffness is a modulus times a width that the law writes for each point. */
    default boolean hasWidth() {
        return false;
    }

    /** The stiffness along the surface, over that along the normal. */
    default float shearStiffness() {
        return 0.5f;
    }

    /** Scales the squeeze that a spring may have, under load and in an impact. */
    default float overlapScale() {
        return 1;
    }

    /** How much higher than a plain spring's the frequency must be for the same overlap. */
    default double softness() {
        return 1;
    }
}
