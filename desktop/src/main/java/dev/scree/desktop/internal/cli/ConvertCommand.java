package dev.scree.desktop.internal.cli;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.desktop.internal.NamedScene;
import dev.scree.scene.Scene;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scree convert}. */
@Command(name = "convert", description = "Converts between .scree and .json, and from Tiled's .tmx and .tmj.")
final class ConvertCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "IN", description = Main.SCENE_HELP)
    String in = "";

    @Parameters(index = "1", paramLabel = "OUT", description = "A name that ends in .scree or .json.")
    String out = "";

    @Option(
            names = "--scale",
            paramLabel = "S",
            description = "The length of a Tiled map's pixel in the world. Default: 0.03125, so 32 pixels are 1.")
    double scale = NamedScene.TILED_SCALE;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    @Override
    public void run() {
        checkSceneName(spec, out);
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new ParameterException(spec.commandLine(), "--scale must be greater than 0, but is " + scale);
        }
        Scene scene = NamedScene.find(in, scale, Main.skipReporter(spec)).scene();
        scene.write(new FileHandle(out));
        spec.commandLine()
                .getOut()
                .println("Wrote " + out + " with " + scene.bodies().size()
                        + (scene.bodies().size() == 1 ? " body" : " bodies"));
    }

    static void checkSceneName(CommandSpec spec, String out) {
        if (!out.toLowerCase(Locale.ROOT).matches(".*\\.(scree|json)")) {
            throw new ParameterException(spec.commandLine(), "OUT must end in .scree or .json, but is " + out);
        }
    }
}
