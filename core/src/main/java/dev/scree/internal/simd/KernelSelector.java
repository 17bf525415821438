package dev.scree.internal.simd;

import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/**
 * A portable kernel, and its twin on the Vector API if the JVM has that. Both give the same bits, so one may take over from the
 * other at any time.
 *
 * <p>Until the JIT compiler is done with it, vector code is fifty times slower than plain code; on some processors it stays so.
 * So a thread runs it for a few seconds at most, and it is chosen once it has stopped boxing its vectors.
 */
public final class KernelSelector<T> {
    /** No vector holds more floats. */
    public static final int MOST_LANES = 16;

    /** What the twin in a kernel's package, named Vector and then as the kernel, must also be. */
    public interface Twin {
        /** Runs every loop on made-up data until it is compiled, and returns whether that came about. */
        boolean warmUp();
    }

    private final T portable;
    private final @Nullable T vector;
    private final Thread warmup;
    private volatile T chosen;

    public KernelSelector(Class<T> type, T portable) {
        this.portable = portable;
        chosen = portable;
        T twin = load(type);
        vector = twin;
        warmup = new Thread(() -> chosen = twin != null && ((Twin) twin).warmUp() ? twin : portable, "scree-warm-up");
        if (twin != null) {
            warmup.setDaemon(true);
            warmup.start();
        }
    }

    public T get() {
        return chosen;
    }

    public boolean isVector() {
        return chosen != portable;
    }

    /** For tests and benchmarks: overrules the warm-up, as far as there is a twin. */
    public void choose(boolean twin) throws InterruptedException {
        warmup.join();
        chosen = twin && vector != null ? vector : portable;
    }

    private static <T> @Nullable T load(Class<T> type) {
        try {
            Class.forName("jdk.incubator.vector.Vector");
            Constructor<?> constructor = Class.forName(
                            type.getName().replace(type.getSimpleName(), "Vector" + type.getSimpleName()))
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return type.cast(constructor.newInstance());
        } catch (ReflectiveOperationException | LinkageError | SecurityException absent) {
            return null;
        }
    }
}
