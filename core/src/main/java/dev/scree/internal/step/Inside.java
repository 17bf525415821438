package dev.scree.internal.step;

import java.util.function.Function;

/** Lets the renderer read a world's arrays, without that being API. */
public final class Inside {
    private static Function<Object, Solver> solvers = world -> {
        throw new IllegalStateException("no world has been made");
    };

    private Inside() {}

    /** Called once, by the class of the worlds. */
    public static void open(Function<Object, Solver> lookup) {
        solvers = lookup;
    }

    /** Valid until the world is restored to a snapshot. */
    public static Solver of(Object world) {
        return solvers.apply(world);
    }
}
