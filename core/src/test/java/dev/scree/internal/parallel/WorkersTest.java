package dev.scree.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private final Workers workers = new Workers(4);

    @AfterEach
    void close() {
        workers.close();
    }

    @Test
    void everyJobRunsExactlyOnce() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            int[] runs = new int[random.nextInt(1, 40)];
            workers.run(runs.length, job -> runs[job]++);
            assertThat(runs).containsOnly(1);
        }
    }

    @Test
    void jobsRunAtTheSameTime() {
        CountDownLatch arrived = new CountDownLatch(4);
        boolean[] met = new boolean[4];
        workers.run(4, job -> {
            arrived.countDown();
            try {
                met[job] = arrived.await(30, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
        assertThat(met).containsOnly(true);
    }

    @Test
    void exceptionInAJobReachesTheCallerAndTheWorkersGoOn() {
        assertThatThrownBy(() -> workers.run(16, job -> {
                    if (job == 13) {
                        throw new ArithmeticException("unlucky");
                    }
                }))
                .hasMessage("unlucky");
        int[] runs = new int[16];
        workers.run(16, job -> runs[job]++);
        assertThat(runs).containsOnly(1);
    }
}
