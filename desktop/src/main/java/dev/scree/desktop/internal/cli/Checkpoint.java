package dev.scree.desktop.internal.cli;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.BroadPhase;
import dev.scree.PhysicsWorld;
import dev.scree.desktop.internal.Failure;
import dev.scree.scene.Scene;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;

/**
 * A snapshot that a long run renews now and then, and from which the same command goes on after a kill. It names the scene
 * that it is of by a checksum, so that it is never taken for another run's.
 */
final class Checkpoint {
    private static final String OF = "scree.checkpointOf";
    private static final String FRAMES = "scree.checkpointFrames";

    /** What to run, and how many of the frames lie behind it. */
    record Start(Scene scene, long frames) {}

    private final Path path;
    private final Scene scene;
    private final String checksum;
    private final double seconds;
    private long lastWrite = System.nanoTime();

    /** {@code seconds} of the wall clock pass between writes. */
    Checkpoint(Path path, Scene scene, double seconds) {
        this.path = path;
        this.scene = scene;
        this.seconds = seconds;
        // The broad phase has no bearing on the result, so a run may go on with another.
        BroadPhase chosen = scene.settings().broadPhase();
        scene.settings().broadPhase(BroadPhase.SWEEP);
        CRC32 sum = new CRC32();
        sum.update(scene.toJson().getBytes(StandardCharsets.UTF_8));
        scene.settings().broadPhase(chosen);
        checksum = Long.toHexString(sum.getValue());
    }

    Start resume(long wantedFrames) {
        if (!Files.exists(path)) {
            return new Start(scene, 0);
        }
        Scene saved = Scene.read(new FileHandle(path.toFile()));
        String frames = saved.properties().getOrDefault(FRAMES, "");
        if (!checksum.equals(saved.properties().get(OF)) || !frames.matches("\\d{1,15}") || !saved.isSnapshot()) {
            throw new Failure(
                    path + " is not a checkpoint of this scene with these options; delete it, or name another file",
                    null);
        }
        if (Long.parseLong(frames) > wantedFrames) {
            throw new Failure(
                    path + " is at frame " + frames + ", past the " + wantedFrames + " that --seconds asks for", null);
        }
        saved.settings()
                .threads(scene.settings().threads())
                .broadPhase(scene.settings().broadPhase());
        return new Start(saved, Long.parseLong(frames));
    }

    void writeIfDue(PhysicsWorld world, long frames) {
        if (System.nanoTime() - lastWrite >= seconds * TimeUnit.SECONDS.toNanos(1)) {
            write(world, frames);
        }
    }

    void write(PhysicsWorld world, long frames) {
        Scene snapshot = Outputs.snapshot(scene, world, path);
        snapshot.properties().put(OF, checksum);
        snapshot.properties().put(FRAMES, Long.toString(frames));
        snapshot.write(new FileHandle(path.toFile()));
        lastWrite = System.nanoTime();
    }
}
