package dev.scree.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TrigTest {
    @Test
    void agreesWithTheJdk() {
        new Random(1).doubles(10_000, -20, 20).forEach(angle -> {
            assertThat(Trig.sin(angle)).isCloseTo(Math.sin(angle), within(4e-15));
            assertThat(Trig.cos(angle)).isCloseTo(Math.cos(angle), within(4e-15));
        });
    }
}
