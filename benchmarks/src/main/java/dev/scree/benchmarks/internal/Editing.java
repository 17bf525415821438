package dev.scree.benchmarks.internal;

import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.fields.Fields;
import dev.scree.editor.internal.tools.SelectTool;
import dev.scree.editor.internal.tools.Tool;
import dev.scree.editor.internal.tools.ToolContext;
import dev.scree.scene.Scene;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the editor's everyday actions cost in a large scene, with the inspector's fields but with no drawing. */
@Command(
        name = "edit",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Times selecting, dragging and undoing in the editor.")
final class Editing implements Runnable {
    private static final int REPEATS = 101;

    @Option(names = "--grains", description = "Grains in the scene.")
    int grains = 50_000;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    private final Map<String, List<Double>> millis = new LinkedHashMap<>();
    private final Document document = new Document(DocumentState.empty());

    @Override
    public void run() {
        Scene scene = new Scene();
        scene.bodies().addAll(Workload.PILE.bodies(grains, 1));
        document.reset(Conversion.toState(scene), true);
        Tool tool = new SelectTool(new ToolContext(document));
        BodyDef grain = scene.bodies().get(grains / 2);
        // Making the scene leaves garbage, which is not the cost of an action.
        System.gc();
        for (int i = 0; i < REPEATS; i++) {
            document.select(List.of());
            time("Select the grains", () -> tool.press(new Coordinate(grain.x(), grain.y())));
            time("Drag them", () -> tool.move(new Coordinate(grain.x() + 1, grain.y() + 1)));
            time("Let go", tool::release);
            time("Undo", () -> {
                if (!document.undo().equals("Move")) {
                    throw new IllegalStateException("the drag moved nothing");
                }
            });
        }
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                "| %d grains | Median ms | Of a frame | First ms | Slowest of the rest, ms |%n|---|---|---|---|---|%n",
                grains);
        millis.forEach((name, times) -> {
            double first = times.remove(0);
            Collections.sort(times);
            double median = times.get(REPEATS / 2);
            out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.1f %% | %.2f | %.2f |%n",
                    name,
                    median,
                    median / (10 * PhysicsWorld.FRAME),
                    first,
                    times.get(times.size() - 1));
        });
        out.flush();
    }

    private void time(String name, Runnable action) {
        long start = System.nanoTime();
        action.run();
        Fields.ofSelection(document, Fields.ALL_PARTS);
        millis.computeIfAbsent(name, same -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
    }
}
