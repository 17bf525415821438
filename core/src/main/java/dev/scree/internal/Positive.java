package dev.scree.internal;

/** Comparisons of numbers that are not negative, by their bits. They take no branch, and are faster than those of {@link Math}. */
public final class Positive {
    private Positive() {}

    public static float max(float one, float other) {
        return Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(one), Float.floatToRawIntBits(other)));
    }
}
