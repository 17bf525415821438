package dev.scree.desktop.internal.cli;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.BodyType;
import dev.scree.SimulationException;
import dev.scree.desktop.internal.Failure;
import dev.scree.desktop.internal.NamedScene;
import dev.scree.scene.Scene;
import java.io.File;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scree settle}. */
@Command(name = "settle", description = "Lets a scene's grains come to rest, and saves a level that opens at rest.")
final class SettleCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "IN", description = Main.SCENE_HELP)
    String in = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "A name that ends in .scree, or in .json for a larger file.")
    String out = "";

    @Option(names = "--seconds", paramLabel = "S", description = "The most simulated time to wait. Default: 120.")
    double seconds = 120;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    @Override
    public void run() {
        ConvertCommand.checkSceneName(spec, out);
        if (!(seconds >= 0 && seconds <= 1e9)) {
            throw new ParameterException(spec.commandLine(), "--seconds must be from 0 to 1e9, but is " + seconds);
        }
        File folder = new File(out).getAbsoluteFile().getParentFile();
        if (folder == null || !folder.isDirectory()) {
            throw new Failure("cannot write " + out + ": there is no such folder", null);
        }
        Scene scene = NamedScene.find(in, NamedScene.TILED_SCALE, Main.skipReporter(spec))
                .scene();
        double[] resting = {0};
        Scene level;
        try (Progress progress = new Progress("At rest", 100)) {
            level = scene.settled(seconds, share -> {
                resting[0] = share;
                progress.stepTo((long) (100 * share));
            });
        } catch (SimulationException e) {
            throw new Failure(in + ": " + e.getMessage(), e);
        }
        FileHandle file = new FileHandle(out);
        level.write(file);
        long bodies = level.bodies().stream()
                .filter(body -> body.type() == BodyType.DYNAMIC)
                .count();
        spec.commandLine()
                .getOut()
                .printf(Locale.ROOT, "Wrote %s: %,d dynamic bodies in %,d bytes%n", out, bodies, file.length());
        long moving = Math.round((1 - resting[0]) * bodies);
        if (moving > 0) {
            spec.commandLine()
                    .getErr()
                    .printf(
                            Locale.ROOT,
                            "scree: %,d of them were still moving; allow more time with --seconds%n",
                            moving);
        }
    }
}
