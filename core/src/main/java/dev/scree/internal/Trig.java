package dev.scree.internal;

/**
 * Sine and cosine from additions and multiplications alone. {@link Math#sin} may differ between machines, and
 * {@link StrictMath#sin} is too slow to call for every grain.
 */
public final class Trig {
    private static final double TURN = 2 * Math.PI;

    private Trig() {}

    /** The same direction, as an angle from -pi to pi. */
    public static double wrap(double angle) {
        return angle - TURN * Math.rint(angle * (1 / TURN));
    }

    public static double sin(double angle) {
        double half = wrap(angle) / 2;
        return 2 * sineSeries(half) * cosineSeries(half);
    }

    public static double cos(double angle) {
        double sine = sineSeries(wrap(angle) / 2);
        return 1 - 2 * sine * sine;
    }

    /** Writes both, the cosine first. */
    public static void cosAndSin(double angle, double[] out, int at) {
        double half = wrap(angle) / 2;
        double sine = sineSeries(half);
        double cosine = cosineSeries(half);
        out[at] = 1 - 2 * sine * sine;
        out[at + 1] = 2 * sine * cosine;
    }

    /** Taylor's series to x^19, which is exact to rounding within a quarter turn of 0. */
    private static double sineSeries(double x) {
        double xx = x * x;
        double sum = -1 / 121645100408832e3;
        sum = sum * xx + 1 / 355687428096e3;
        sum = sum * xx - 1 / 1307674368e3;
        sum = sum * xx + 1 / 6227020800.0;
        sum = sum * xx - 1 / 39916800.0;
        sum = sum * xx + 1 / 362880.0;
        sum = sum * xx - 1 / 5040.0;
        sum = sum * xx + 1 / 120.0;
        sum = sum * xx - 1 / 6.0;
        return x + x * xx * sum;
    }

    /** Taylor's series to x^20. */
    private static double cosineSeries(double x) {
        double xx = x * x;
        double sum = 1 / 243290200817664e4;
        sum = sum * xx - 1 / 6402373705728e3;
        sum = sum * xx + 1 / 20922789888e3;
        sum = sum * xx - 1 / 87178291200.0;
        sum = sum * xx + 1 / 479001600.0;
        sum = sum * xx - 1 / 3628800.0;
        sum = sum * xx + 1 / 40320.0;
        sum = sum * xx - 1 / 720.0;
        sum = sum * xx + 1 / 24.0;
        sum = sum * xx - 1 / 2.0;
        return 1 + xx * sum;
    }
}
