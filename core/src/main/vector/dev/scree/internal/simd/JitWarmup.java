package dev.scree.internal.simd;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Runs vector code until it allocates nothing, which shows that the compiler has put its vectors into registers. */
public final class JitWarmup {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(20);
    private static final int CALLS = 100;

    /** After so many rounds the compiler has been asked, and needs the core more than the warm-up does. */
    private static final int EAGER_ROUNDS = 60;

    private JitWarmup() {}

    /** Returns whether it came to that. */
    public static boolean of(Runnable code) {
        try {
            return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean meter
                    && meter.isThreadAllocatedMemoryEnabled()
                    && of(code, meter);
        } catch (LinkageError | UnsupportedOperationException noMeter) {
            return false;
        }
    }

    private static boolean of(Runnable code, ThreadMXBean meter) {
        long start = System.nanoTime();
        for (int round = 0; System.nanoTime() - start < PATIENCE; round++) {
            long before = meter.getCurrentThreadAllocatedBytes();
            for (int call = 0; call < CALLS; call++) {
                code.run();
            }
            if (meter.getCurrentThreadAllocatedBytes() == before) {
                return true;
            }
            LockSupport.parkNanos(round < EAGER_ROUNDS ? 0 : TimeUnit.MILLISECONDS.toNanos(5));
        }
        return false;
    }
}
