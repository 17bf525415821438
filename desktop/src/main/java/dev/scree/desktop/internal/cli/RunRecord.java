package dev.scree.desktop.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.scree.ContactModel;
import dev.scree.PhysicsWorld;
import dev.scree.Stage;
import dev.scree.Statistics;
import dev.scree.internal.simulation.VectorPath;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** Sums the statistics of a run's frames. */
final class RunRecord {
    private final Map<Stage, Double> stageMillis = new EnumMap<>(Stage.class);
    private long frames;
    private long cappedFrames;
    private long substeps;
    private double millis;

    void add(Statistics frame) {
        frames++;
        cappedFrames += frame.isStiffnessCapped() ? 1 : 0;
        substeps += frame.substeps();
        millis += frame.millis();
        for (Stage stage : Stage.values()) {
            stageMillis.merge(stage, frame.millis(stage), Double::sum);
        }
    }

    String summary(PhysicsWorld world) {
        String summary = String.format(
                Locale.ROOT,
                "%d %s after %d %s; %.2f ms and %.1f substeps a frame; overlap %.1f %% (99th percentile)",
                world.bodies().size(),
                world.bodies().size() == 1 ? "body" : "bodies",
                frames,
                frames == 1 ? "frame" : "frames",
                mean(millis),
                mean((double) substeps),
                100 * world.statistics().overlap());
        return cappedFrames == 0 ? summary : summary + "; stiffness was at its cap in " + cappedFrames + " frames";
    }

    void writeJson(PhysicsWorld world, OutputStream out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        json.writeStartObject();
        json.writeNumberField("frames", frames);
        json.writeNumberField("bodies", world.bodies().size());
        json.writeNumberField("ms_per_frame", mean(millis));
        json.writeNumberField("substeps_per_frame", mean((double) substeps));
        json.writeNumberField("stiffness_capped_frames", cappedFrames);
        json.writeNumberField("sleeping", world.statistics().sleepingBodies());
        json.writeNumberField("contacts", world.statistics().contacts());
        json.writeNumberField(
                "overlap_p99_percent", Math.round(1000 * world.statistics().overlap()) / 10.0);
        json.writeNumberField("threads", world.statistics().threads());
        json.writeBooleanField("vector", VectorPath.isOn());
        json.writeStringField("preset", lowerCase(world.preset()));
        json.writeStringField("contact_model", lowerCase(world.toDef().contactModel()));
        if (world.toDef().contactModel() == ContactModel.SHELL_NEWTON) {
            json.writeNumberField("fallback_share", world.statistics().fallbackShare());
        }
        json.writeObjectFieldStart("ms_per_stage");
        for (Stage stage : Stage.values()) {
            json.writeNumberField(lowerCase(stage), mean(stageMillis.getOrDefault(stage, 0.0)));
        }
        json.writeEndObject();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private double mean(double sum) {
        return sum / Math.max(1, frames);
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
