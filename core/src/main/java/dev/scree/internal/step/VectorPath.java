package dev.scree.internal.step;

import dev.scree.internal.contact.ForceLaw;
import dev.scree.internal.integrate.Gear;
import dev.scree.internal.narrowphase.EdgePairs;
import dev.scree.internal.parallel.Choice;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** All the kernels that have a twin on the Vector API. */
public final class VectorPath {
    private static final List<Choice<?>> CHOICES = Arrays.asList(ForceLaw.KERNELS, Gear.KERNELS);

    private VectorPath() {}

    /** Starts the default method's rehearsals now, and not with the first world. */
    public static void start() {
        CHOICES.forEach(Objects::requireNonNull);
    }

    /** Whether those of the default method run on vectors now. */
    public static boolean isOn() {
        return CHOICES.stream().allMatch(Choice::isVector);
    }

    /** For tests and benchmarks: waits for the rehearsals, and overrules them. Returns {@link #isOn}. */
    public static boolean choose(boolean vector) throws InterruptedException {
        EdgePairs.Kernels.NEWTON.choose(vector);
        for (Choice<?> choice : CHOICES) {
            choice.choose(vector);
        }
        return isOn();
    }
}
