package dev.scree.internal;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A buffer that is needed now and then. It is used again for as long as it is there, but the collector may take it: so a world
 * that allocates nothing else keeps it, and one that is short of memory does not pay for it.
 */
public final class SpareBuffer<T> {
    private WeakReference<T> kept = new WeakReference<>(null);
    private WeakReference<T> lent = new WeakReference<>(null);

    /** Keeps {@code used}, and returns the one kept before, or null if that is gone. */
    public @Nullable T swap(T used) {
        T free = kept.get();
        WeakReference<T> reference = lent.get() == used ? lent : new WeakReference<>(used);
        lent = kept;
        kept = reference;
        return free;
    }
}
