package dev.scree.editor.internal.play;

import dev.scree.Body;
import dev.scree.PhysicsWorld;
import dev.scree.analysis.FlowMeter;
import dev.scree.analysis.ForceNetwork;
import dev.scree.analysis.Measures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The figures that the player, the editor and a run's time series show of a world. */
public final class Measurements {
    /** {@code key} is for files, and {@code label} for people. The value is NaN if there is nothing to measure. */
    public record Reading(String key, String label, double value) {}

    /** Two columns, with a line for each reading. */
    public record Text(String labels, String values) {
        public static final Text NONE = new Text("", "");
    }

    /** Shown text is renewed after this many simulated seconds, so that it can be read and costs little. */
    private static final double PERIOD = 0.5;

    private final PhysicsWorld world;
    private final Map<Body, FlowMeter> meters = new LinkedHashMap<>();
    private double textTime = Double.NaN;
    private double lastTime;
    private Text text = Text.NONE;

    /** Every body that now has a sensor gets a flow meter. */
    public Measurements(PhysicsWorld world) {
        this.world = world;
        world.bodies().stream()
                .filter(body -> IntStream.range(0, body.partCount())
                        .anyMatch(i -> body.part(i).isSensor()))
                .sorted(Comparator.comparingInt(Body::id))
                .forEach(body -> meters.put(body, new FlowMeter(world, body)));
    }

    /** To be called after each step or advance. */
    public void update() {
        meters.values().forEach(FlowMeter::update);
    }

    /** Flow rates are the means since the last reading. */
    public List<Reading> read() {
        List<Reading> readings = new ArrayList<>(List.of(
                new Reading("kinetic_energy", "Kinetic energy", Measures.kineticEnergy(world)),
                new Reading("potential_energy", "Potential energy", Measures.potentialEnergy(world)),
                new Reading("elastic_energy", "Elastic energy", Measures.elasticEnergy(world)),
                new Reading("packing_fraction", "Packing fraction", Measures.packingFraction(world)),
                new Reading(
                        "coordination_number",
                        "Coordination number",
                        ForceNetwork.of(world).coordinationNumber()),
                new Reading("repose_degrees", "Angle of repose, °", Math.toDegrees(Measures.angleOfRepose(world)))));
        meters.forEach((body, meter) -> {
            String name = Objects.requireNonNullElse(body.name(), "" + body.id());
            readings.add(new Reading("flow_" + name, "Mass flow, " + name, meter.massRate()));
            meter.reset();
        });
        return readings;
    }

    /** To be called once a picture, with whether the world stands still. */
    public Text text(boolean paused) {
        update();
        boolean due = !(Math.abs(world.time() - textTime) < PERIOD);
        if (due || (paused && lastTime != world.time())) {
            textTime = world.time();
            List<Reading> readings = read();
            text = new Text(
                    readings.stream().map(Reading::label).collect(Collectors.joining("\n")),
                    readings.stream().map(reading -> format(reading.value())).collect(Collectors.joining("\n")));
        }
        lastTime = world.time();
        return text;
    }

    private static String format(double value) {
        return Double.isNaN(value)
                ? "-"
                : String.format(Locale.ROOT, Math.abs(value) >= 100 && Math.abs(value) < 1e7 ? "%,.0f" : "%.3g", value);
    }
}
