package dev.scree.internal.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered jobs on a fixed set of threads, of which the caller is the first.
 *
 * <p>Each thread is dealt the same run of jobs every time, so their data stay in its cache. One that has finished
 * takes jobs from the far end of the others' runs. So nobody waits for a thread that is parked or has lost its core,
 * unless it is in the middle of a job.
 */
public final class Workers {
    /** Longs between the cells of two threads, to keep them on separate cache lines. */
    private static final int STRIDE = 32;

    private static final int PARKED = STRIDE / 2;
    private static final long SPIN_NANOS = 100_000;
    private static final long NAP_NANOS = 20_000;

    private final int count;

    /** For each thread its unclaimed jobs, packed as first << 32 | end, and whether it is parked. */
    private final AtomicLongArray cells;

    private final AtomicInteger unfinished = new AtomicInteger();
    private Thread[] threads = new Thread[0];
    private volatile IntConsumer job = index -> {};
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    public Workers(int count) {
        this.count = count;
        cells = new AtomicLongArray((count + 1) * STRIDE);
    }

    public int count() {
        return count;
    }

    /** Calls {@code job} once for each index below {@code jobs}, and returns when all calls have. */
    public void run(int jobs, IntConsumer job) {
        int used = closed ? 1 : Math.min(count, jobs);
        if (used <= 1) {
            for (int index = 0; index < jobs; index++) {
                job.accept(index);
            }
            return;
        }
        if (threads.length == 0) {
            start();
        }
        this.job = job;
        unfinished.set(jobs);
        for (int thread = used - 1; thread >= 0; thread--) {
            long first = (long) jobs * thread / used;
            long end = (long) jobs * (thread + 1) / used;
            cells.set(cell(thread), first << 32 | end);
            if (cells.get(cell(thread) + PARKED) != 0) {
                cells.set(cell(thread) + PARKED, 0);
                LockSupport.unpark(threads[thread - 1]);
            }
        }
        work(0);
        awaitOthers();
        rethrow();
    }

    /** Ends the threads and waits for them. */
    public void close() {
        closed = true;
        try {
            for (Thread thread : threads) {
                LockSupport.unpark(thread);
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            for (Thread thread : threads) {
                LockSupport.unpark(thread);
            }
        }
    }

    private void start() {
        threads = new Thread[count - 1];
        for (int i = 0; i < threads.length; i++) {
            int thread = i + 1;
            threads[i] = new Thread(() -> serve(thread), "scree-worker-" + thread);
            threads[i].setDaemon(true);
            threads[i].start();
        }
    }

    private void serve(int thread) {
        long idleSince = System.nanoTime();
        while (!closed) {
            if (hasJobs(cells.get(cell(thread)))) {
                work(thread);
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                SpinHint.pause();
            } else {
                // The flag goes up before the last look, so a caller that deals in between sees it.
                cells.set(cell(thread) + PARKED, 1);
                if (!hasJobs(cells.get(cell(thread)))) {
                    LockSupport.park(this);
                }
                idleSince = System.nanoTime();
            }
        }
    }

    private void work(int thread) {
        int done = 0;
        for (int offset = 0; offset < count; offset++) {
            int cell = cell((thread + offset) % count);
            for (long run = cells.get(cell); hasJobs(run); run = cells.get(cell)) {
                boolean own = offset == 0;
                if (cells.compareAndSet(cell, run, own ? run + (1L << 32) : run - 1)) {
                    attempt(own ? (int) (run >>> 32) : (int) run - 1);
                    done++;
                }
            }
        }
        if (done > 0) {
            unfinished.addAndGet(-done);
        }
    }

    private void attempt(int index) {
        try {
            job.accept(index);
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    private void awaitOthers() {
        long since = System.nanoTime();
        while (unfinished.get() != 0) {
            if (System.nanoTime() - since < 5 * SPIN_NANOS) {
                SpinHint.pause();
            } else {
                LockSupport.parkNanos(NAP_NANOS);
            }
        }
    }

    private void rethrow() {
        Throwable thrown = failure;
        if (thrown != null) {
            failure = null;
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
            throw (Error) thrown;
        }
    }

    private static int cell(int thread) {
        return (thread + 1) * STRIDE;
    }

    private static boolean hasJobs(long run) {
        return (int) (run >>> 32) < (int) run;
    }
}
