package dev.scree.desktop.internal.cli;

import com.badlogic.ashley.core.Engine;
import dev.scree.PhysicsWorld;
import dev.scree.SimulationException;
import dev.scree.desktop.internal.Failure;
import dev.scree.desktop.internal.NamedScene;
import dev.scree.desktop.internal.Picture;
import dev.scree.ecs.PhysicsSystem;
import dev.scree.ecs.Scenes;
import dev.scree.render.Overlay;
import dev.scree.scene.Scene;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scree run}. */
@Command(name = "run", sortOptions = false, description = "Simulates a scene with no window.")
final class RunCommand implements Runnable {
    @Parameters(paramLabel = "SCENE", description = Main.SCENE_HELP)
    String name = "";

    @Option(names = "--seconds", paramLabel = "S", description = "Simulated time, in frames of 1/60 s. Default: 10.")
    double seconds = 10;

    @Mixin
    Overrides overrides = new Overrides();

    @Option(
            names = "--checkpoint",
            paramLabel = "F.scree",
            description = "Keeps a snapshot there, from which the same command goes on after a kill.")
    @Nullable
    Path checkpointFile;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "S",
            description = "Seconds of the clock between checkpoints. Default: 60.")
    double checkpointSeconds = 60;

    @Option(names = "--state", paramLabel = "F.csv", description = "Writes the final state, a row a body.")
    @Nullable
    Path state;

    @Option(names = "--stats", paramLabel = "F.json", description = "Writes counts and timings.")
    @Nullable
    Path stats;

    @Option(
            names = "--save",
            paramLabel = "F.scree",
            description = "Writes a snapshot. Running it continues bit for bit.")
    @Nullable
    Path save;

    @Option(names = "--png", paramLabel = "F.png", description = "Writes a picture of the final state.")
    @Nullable
    Path png;

    @Option(names = "--contacts", paramLabel = "F.csv", description = "Writes the final contacts, a row a point.")
    @Nullable
    Path contacts;

    @Option(
            names = "--series",
            paramLabel = "F.csv",
            description = "Writes energy, packing, repose and flow against time.")
    @Nullable
    Path seriesFile;

    @Option(names = "--analysis", paramLabel = "FOLDER", description = "Writes every measurement, as tables and plots.")
    @Nullable
    Path analysis;

    @Option(
            names = "--overlay",
            paramLabel = "NAME",
            split = ",",
            description = "Drawn over --png and --gif: force_chains, stress, isobars and more.")
    Set<Overlay> overlays = EnumSet.noneOf(Overlay.class);

    @Option(names = "--vtk", paramLabel = "F.pvd", description = "Writes the run as a series for ParaView.")
    @Nullable
    Path vtk;

    @Option(names = "--gif", paramLabel = "F.gif", description = "Writes the run as an animation.")
    @Nullable
    Path gif;

    @Option(
            names = "--every",
            paramLabel = "S",
            description = "Simulated time between the moments of --series, --vtk and --gif. Default: 0.1.")
    double every = 0.1;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    @Override
    public void run() {
        checkTimes();
        long frames = Math.round(seconds / PhysicsWorld.FRAME);
        Scene scene = NamedScene.find(name, NamedScene.TILED_SCALE, Main.skipReporter(spec))
                .scene();
        overrides.apply(name, scene, spec.commandLine());
        Outputs outputs = new Outputs(Path.of(name));
        RunRecord record = new RunRecord();
        List<ObjLongConsumer<PhysicsWorld>> frameListeners = new ArrayList<>();
        planFinalFiles(scene, outputs, record);
        planFrameListeners(scene, outputs, frames, frameListeners);
        PrintWriter out = spec.commandLine().getOut();
        Checkpoint.Start start = new Checkpoint.Start(scene, 0);
        if (checkpointFile != null) {
            Checkpoint checkpoint = new Checkpoint(checkpointFile, scene, checkpointSeconds);
            outputs.addCheckpoint(checkpointFile, checkpoint, frames);
            frameListeners.add(checkpoint::writeIfDue);
            start = checkpoint.resume(frames);
        }
        if (start.frames() > 0) {
            out.println("Going on from frame " + start.frames() + " in " + checkpointFile);
        }
        PhysicsSystem system = Scenes.load(start.scene(), new Engine());
        try {
            simulate(system, record, start.frames(), frames, frameListeners);
            out.println(name + ": " + record.summary(system.world()));
            outputs.write(system.world(), out);
        } catch (SimulationException e) {
            throw new Failure(name + ": " + e.getMessage(), e);
        } finally {
            system.world().dispose();
        }
    }

    private void planFinalFiles(Scene scene, Outputs outputs, RunRecord record) {
        outputs.addSnapshot(save, scene);
        outputs.add(state, Tables::state);
        outputs.add(stats, record::writeJson);
        outputs.add(
                png,
                (world, out) -> ImageIO.write(Picture.of(scene, world, overlays, Main.skipReporter(spec)), "png", out));
        outputs.add(contacts, Tables::contacts);
    }

    /** A listener hears of the world after every frame, with the number of frames so far. */
    private void planFrameListeners(
            Scene scene, Outputs outputs, long frames, List<ObjLongConsumer<PhysicsWorld>> frameListeners) {
        if (vtk != null) {
            VtkSeries series = new VtkSeries(vtk, stride());
            outputs.add(vtk, (world, out) -> series.writeCollection(frames, out));
            frameListeners.add(series::record);
        }
        if (gif != null) {
            Animation animation = new Animation(scene, overlays, stride());
            outputs.add(gif, (world, out) -> animation.write(out));
            frameListeners.add(animation::record);
        }
        List<Path> seriesFiles = new ArrayList<>();
        if (seriesFile != null) {
            seriesFiles.add(seriesFile);
        }
        if (analysis != null) {
            outputs.addFolder(analysis);
            seriesFiles.add(analysis.resolve(Report.SERIES));
        }
        if (!seriesFiles.isEmpty()) {
            seriesFiles.forEach(outputs::addGrowing);
            TimeSeries series = new TimeSeries(seriesFiles, stride(), frames);
            frameListeners.add(series::record);
            if (analysis != null) {
                new Report(analysis, scene, outputs).plan(series);
            }
        }
    }

    private void checkTimes() {
        if (!(seconds >= 0 && seconds <= 1e9)) {
            throw new ParameterException(spec.commandLine(), "--seconds must be from 0 to 1e9, but is " + seconds);
        }
        if (!(checkpointSeconds >= 0)) {
            throw new ParameterException(
                    spec.commandLine(), "--checkpoint-every must be 0 or more, but is " + checkpointSeconds);
        }
        if (!(every > 0 && every <= 1e9)) {
            throw new ParameterException(
                    spec.commandLine(), "--every must be above 0 and at most 1e9, but is " + every);
        }
    }

    private long stride() {
        return Math.max(1, Math.round(every / PhysicsWorld.FRAME));
    }

    private void simulate(
            PhysicsSystem system,
            RunRecord record,
            long done,
            long frames,
            List<ObjLongConsumer<PhysicsWorld>> frameListeners) {
        frameListeners.forEach(listener -> listener.accept(system.world(), done));
        try (Progress progress = new Progress("Frames", frames - done)) {
            for (long frame = done; frame < frames; frame++) {
                system.step();
                record.add(system.world().statistics());
                progress.step();
                for (ObjLongConsumer<PhysicsWorld> listener : frameListeners) {
                    listener.accept(system.world(), frame + 1);
                }
            }
        }
    }
}
