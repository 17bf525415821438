package dev.scree.internal;

/** Argument checks. Each returns the value, or throws an {@link IllegalArgumentException} that names it. */
public final class Checks {
    private Checks() {}

    public static double finite(String name, double value) {
        return require(Double.isFinite(value), name, "a finite number", value);
    }

    public static double positive(String name, double value) {
        return require(finite(name, value) > 0, name, "greater than 0", value);
    }

    public static double notNegative(String name, double value) {
        return require(finite(name, value) >= 0, name, "0 or more", value);
    }

    public static double fraction(String name, double value) {
        return require(value >= 0 && value <= 1, name, "from 0 to 1", value);
    }

    public static double within(String name, double value, double least, double most) {
        return value >= least && value <= most ? value : require(false, name, "from " + least + " to " + most, value);
    }

    /** For a number of things that has one of the {@link Limits}. */
    public static void atMost(String things, long count, long most) {
        if (count > most) {
            throw new IllegalArgumentException(count + " " + things + " are more than the limit of " + most);
        }
    }

    public static int between(String name, int value, int least, int most) {
        if (value < least || value > most) {
            String range = most == Integer.MAX_VALUE ? least + " or more" : "from " + least + " to " + most;
            throw new IllegalArgumentException(name + " must be " + range + ", but is " + value);
        }
        return value;
    }

    private static double require(boolean holds, String name, String expected, double value) {
        if (!holds) {
            throw new IllegalArgumentException(name + " must be " + expected + ", but is " + value);
        }
        return value;
    }
}
