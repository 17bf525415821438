package dev.scree.desktop.internal.player;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import dev.scree.Stage;
import dev.scree.Statistics;
import dev.scree.editor.internal.document.Labels;
import dev.scree.render.Overlay;
import java.util.Locale;

/** The right panel: what the world holds and costs, the analysis, and the controls that have no button. */
final class StatisticsPanel {
    private StatisticsPanel() {}

    static Panel build(Theme theme, Playback playback, Readings readings) {
        Panel panel = new Panel(theme);
        panel.heading("World");
        panel.reading("Grains", () -> format("%,d", statistics(playback).dynamicBodies()));
        panel.reading("Asleep", () -> format("%,d", readings.asleep));
        panel.reading("Contacts", () -> format("%,d", readings.contacts));
        panel.reading("Overlap, p99", () -> format("%.1f %%", 100 * readings.overlap));
        panel.reading(
                "Substeps",
                () -> statistics(playback).substeps() + (statistics(playback).isStiffnessCapped() ? ", capped" : ""));
        panel.reading("Time", () -> format("%.2f s", playback.world().time()));
        panel.reading("Speed", () -> speed(playback, readings));

        panel.heading("Time per frame");
        for (Stage stage : Stage.values()) {
            panel.reading(Labels.of(stage), () -> format("%.2f ms", readings.millis(stage)));
        }
        panel.reading("All physics", () -> format("%.2f ms", readings.frameMillis));
        panel.reading("Threads", () -> format("%d", statistics(playback).threads()));
        panel.reading("Pictures a second", () -> format("%d", Gdx.graphics.getFramesPerSecond()));

        panel.heading("Analysis");
        panel.buttons(overlay(panel, playback, "Force chains", "X", Overlay.FORCE_CHAINS));

        panel.buttons(panel.button(
                "Measurements", "M", () -> playback.measuring, () -> playback.measuring = !playback.measuring));
        panel.buttons(
                overlay(panel, playback, "Rates", "", Overlay.RATES),
                overlay(panel, playback, "Stress tilt", "", Overlay.STRESS_TILT));
        panel.buttons(
                overlay(panel, playback, "Stress", "", Overlay.STRESS),
                overlay(panel, playback, "Isobars", "", Overlay.ISOBARS));
        panel.buttons(
                overlay(panel, playback, "Wall load", "", Overlay.WALL_PRESSURE),
                overlay(panel, playback, "Slopes", "", Overlay.SLOPES));
        panel.buttons(
                overlay(panel, playback, "Directions", "", Overlay.FORCE_DIRECTIONS),
                overlay(panel, playback, "Sizes", "", Overlay.GRAIN_SIZES));
        panel.heading("More controls");
        String[][] controls = {
            {"Pan", "Right drag"},
            {"Zoom", "Wheel"},
            {"Frame the scene", "F"},
            {"Next colouring", "C"},
            {"Hide the panels", "H"},
            {"Quit", "Esc"}
        };
        for (String[] control : controls) {
            panel.reading(control[0], () -> control[1]);
        }
        return panel;
    }

    private static Button overlay(Panel panel, Playback playback, String text, String key, Overlay overlay) {
        return panel.button(text, key, () -> playback.overlays.contains(overlay), () -> playback.toggle(overlay));
    }

    private static Statistics statistics(Playback playback) {
        return playback.world().statistics();
    }

    /** The chosen speed, and the true one if the machine cannot keep up. */
    private static String speed(Playback playback, Readings readings) {
        if (playback.paused) {
            return "paused";
        }
        String chosen = playback.speed < 1 ? "1/" + Math.round(1 / playback.speed) : "" + Math.round(playback.speed);
        return readings.isLagging() ? format("%.1f of %s×", readings.trueSpeed, chosen) : chosen + "×";
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
