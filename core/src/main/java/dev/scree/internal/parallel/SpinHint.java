package dev.scree.internal.parallel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** {@code Thread.onSpinWait} where the platform has it. Android before API 33 does not. */
final class SpinHint {
    private static final @Nullable MethodHandle HINT = find();

    private SpinHint() {}

    static void pause() {
        if (HINT != null) {
            try {
                HINT.invokeExact();
            } catch (Throwable e) {
                throw new IllegalStateException("Thread.onSpinWait failed", e);
            }
        }
    }

    private static @Nullable MethodHandle find() {
        try {
            return MethodHandles.lookup().findStatic(Thread.class, "onSpinWait", MethodType.methodType(void.class));
        } catch (ReflectiveOperationException missing) {
            return null;
        }
    }
}
