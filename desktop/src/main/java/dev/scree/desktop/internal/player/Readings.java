package dev.scree.desktop.internal.player;

import dev.scree.PhysicsWorld;
import dev.scree.Stage;
import java.util.EnumMap;
import java.util.Map;

/** Statistics that change slowly enough to be read: means over the last half second. */
final class Readings {
    private static final float PERIOD = 0.5f;

    int contacts;
    int asleep;
    double overlap;
    double frameMillis;

    /** Simulated time over wall-clock time. */
    double trueSpeed;

    private final Map<Stage, Double> means = new EnumMap<>(Stage.class);
    private final Map<Stage, Double> sums = new EnumMap<>(Stage.class);
    private double frameSum;
    private int samples;
    private float elapsed;
    private double asked;
    private double simulated;
    private double lastTime;
    private boolean lagging;

    /** Called once a picture. */
    void sample(Playback playback, float delta) {
        PhysicsWorld world = playback.world();
        for (Stage stage : Stage.values()) {
            sums.merge(stage, world.statistics().millis(stage), Double::sum);
        }
        frameSum += world.statistics().millis();
        samples++;
        elapsed += delta;
        if (!playback.paused && world.time() >= lastTime) {
            asked += delta * playback.speed;
            simulated += world.time() - lastTime;
        }
        lastTime = world.time();
        if (elapsed >= PERIOD) {
            publish(world);
        }
    }

    double millis(Stage stage) {
        return means.getOrDefault(stage, 0.0);
    }

    boolean isLagging() {
        return lagging;
    }

    private void publish(PhysicsWorld world) {
        contacts = world.statistics().contacts();
        asleep = world.statistics().sleepingBodies();
        overlap = world.statistics().overlap();
        sums.forEach((stage, sum) -> means.put(stage, sum / samples));
        frameMillis = frameSum / samples;
        trueSpeed = simulated / elapsed;
        lagging = simulated < 0.93 * asked - PhysicsWorld.FRAME;
        sums.clear();
        frameSum = 0;
        samples = 0;
        elapsed = 0;
        asked = 0;
        simulated = 0;
    }
}
