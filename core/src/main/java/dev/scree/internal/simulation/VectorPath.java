package dev.scree.internal.simulation;

import dev.scree.internal.reference.EdgePairs;
import dev.scree.internal.simd.KernelSelector;
import dev.scree.internal.solve.SpringSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** All the kernels that have a twin on the Vector API. */
public final class VectorPath {
    private static final List<KernelSelector<?>> SELECTORS = Arrays.asList(SpringSolver.KERNELS);

    private VectorPath() {}

    /** Starts the default method's warm-ups now, and not with the first world. */
    public static void start() {
        SELECTORS.forEach(Objects::requireNonNull);
    }

    /** Whether those of the default method run on vectors now. */
    public static boolean isOn() {
        return SELECTORS.stream().allMatch(KernelSelector::isVector);
    }

    /** For tests and benchmarks: waits for the warm-ups, and overrules them. Returns {@link #isOn}. */
    public static boolean choose(boolean vector) throws InterruptedException {
        EdgePairs.Kernels.NEWTON.choose(vector);
        for (KernelSelector<?> selector : SELECTORS) {
            selector.choose(vector);
        }
        return isOn();
    }
}
