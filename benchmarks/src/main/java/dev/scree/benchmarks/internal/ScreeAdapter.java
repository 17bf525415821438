package dev.scree.benchmarks.internal;

import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.Stage;
import dev.scree.WorldDef;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Scree with its default settings, but for sleep. */
final class ScreeAdapter implements EngineAdapter {
    private final PhysicsWorld world;
    private final Map<Stage, Double> millis = new EnumMap<>(Stage.class);
    private long substeps;
    private int frames;

    ScreeAdapter(List<BodyDef> scene, int threads) {
        world = new PhysicsWorld(
                new WorldDef().gravity(0, -Workload.GRAVITY).sleep(false).threads(threads));
        scene.forEach(world::add);
    }

    @Override
    public void step() {
        world.step();
        frames++;
        substeps += world.statistics().substeps();
        for (Stage stage : Stage.values()) {
            millis.merge(stage, world.statistics().millis(stage), Double::sum);
        }
    }

    @Override
    public State state(int index) {
        Body body = world.bodies().get(index);
        return new State(body.x(), body.y(), body.angle(), Math.hypot(body.velocityX(), body.velocityY()));
    }

    @Override
    public String detail() {
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "%.1f substeps", (double) substeps / frames));
        millis.forEach((stage, sum) -> text.append(String.format(
                Locale.ROOT, ", %s %.2f", stage.name().toLowerCase(Locale.ROOT).replace("_phase", ""), sum / frames)));
        return text.toString();
    }

    @Override
    public void close() {
        world.dispose();
    }
}
