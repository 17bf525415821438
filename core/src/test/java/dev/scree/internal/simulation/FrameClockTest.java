package dev.scree.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scree.PhysicsWorld;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameClockTest {
    private long now;
    private final FrameClock clock = new FrameClock(() -> now);

    @ParameterizedTest
    @ValueSource(ints = {24, 30, 60, 144})
    void aSecondIsSixtyFramesAtAnyPictureRate(int rate) {
        int frames = 0;
        for (int picture = 0; picture < rate; picture++) {
            frames += clock.advance(1f / rate, () -> now += 1_000_000);
        }
        assertThat(frames).isEqualTo(60);
    }

    @Test
    void slowMachineSlowsDownInsteadOfSpiralling() {
        double delta = PhysicsWorld.FRAME;
        for (int picture = 0; picture < 100; picture++) {
            long start = now;
            assertThat(clock.advance(delta, () -> now += 40_000_000)).isEqualTo(1);
            delta = (now - start) / 1e9;
        }
    }

    @Test
    void longPauseIsNotMadeUp() {
        assertThat(clock.advance(3600, () -> {})).isEqualTo(8);
        assertThat(clock.advance(PhysicsWorld.FRAME, () -> {})).isEqualTo(1);
    }
}
