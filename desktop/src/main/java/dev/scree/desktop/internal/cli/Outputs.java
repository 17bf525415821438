package dev.scree.desktop.internal.cli;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.PhysicsWorld;
import dev.scree.desktop.internal.Failure;
import dev.scree.scene.Scene;
import dev.scree.scene.SceneException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that a run will write. Each is checked when it is added, so that no long run ends in a typing error. */
final class Outputs {
    interface Content {
        void write(PhysicsWorld world, OutputStream out) throws IOException;
    }

    private final Path scene;
    private final Map<Path, Consumer<PhysicsWorld>> files = new LinkedHashMap<>();

    Outputs(Path scene) {
        this.scene = scene;
    }

    /** Does nothing for a null path. */
    void add(@Nullable Path path, Content content) {
        if (path != null) {
            refuseIf(isScene(path), path, "it is the scene itself");
            reserve(path, world -> {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
                    content.write(world, out);
                } catch (IOException | UncheckedIOException e) {
                    Throwable cause = e instanceof UncheckedIOException wrapper ? wrapper.getCause() : e;
                    throw new Failure("cannot write " + path + ": " + (cause == null ? e : cause).getMessage(), e);
                }
            });
        }
    }

    /** For a file that is written as the run goes. */
    void addGrowing(Path path) {
        refuseIf(isScene(path), path, "it is the scene itself");
        reserve(path, world -> {});
    }

    /** Makes a folder, unless it is there. */
    void addFolder(Path path) {
        refuseIf(Files.exists(path) && !Files.isDirectory(path), path, "it is not a folder");
        try {
            Files.createDirectories(path);
        } catch (IOException e) {
            throw new Failure("cannot make the folder " + path + ": " + e.getMessage(), e);
        }
    }

    /** A snapshot may replace the one that it goes on from, but not a scene that someone made. */
    void addSnapshot(@Nullable Path path, Scene start) {
        if (path != null) {
            refuseIf(!start.isSnapshot() && isScene(path), path, "it is the scene itself");
            reserve(path, world -> snapshot(start, world, path).write(new FileHandle(path.toFile())));
        }
    }

    /** {@link Scene#with}, with an error that names the file which the snapshot is for. */
    static Scene snapshot(Scene start, PhysicsWorld world, Path path) {
        try {
            return start.with(world);
        } catch (SceneException e) {
            throw new Failure("cannot write " + path + ": " + e.getMessage(), e);
        }
    }

    /** The last checkpoint lets a later command with more seconds go on from the end. */
    void addCheckpoint(Path path, Checkpoint checkpoint, long frames) {
        refuseIf(isScene(path), path, "it is the scene itself");
        reserve(path, world -> checkpoint.write(world, frames));
    }

    private void reserve(Path path, Consumer<PhysicsWorld> writer) {
        Path folder = path.toAbsolutePath().getParent();
        refuseIf(Files.isDirectory(path), path, "it is a folder");
        refuseIf(folder == null || !Files.isDirectory(folder), path, "its folder does not exist");
        refuseIf(!Files.isWritable(Files.exists(path) || folder == null ? path : folder), path, "permission denied");
        refuseIf(files.keySet().stream().anyMatch(other -> isSame(path, other)), path, "another option writes it too");
        files.put(path, writer);
    }

    /** Writes every file that can be written, even after one has failed. */
    void write(PhysicsWorld world, PrintWriter log) {
        List<String> failures = new ArrayList<>();
        files.forEach((path, writer) -> {
            try {
                writer.accept(world);
                log.println("Wrote " + path);
            } catch (Failure | SceneException e) {
                failures.add(e.getMessage());
            }
        });
        if (!failures.isEmpty()) {
            throw new Failure(String.join("; ", failures), null);
        }
    }

    private boolean isScene(Path path) {
        return Files.exists(scene) && isSame(path, scene);
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one)
                    ? Files.isRegularFile(one) && Files.isSameFile(one, other)
                    : one.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize());
        } catch (IOException otherIsMissing) {
            return false;
        }
    }

    private static void refuseIf(boolean wrong, Path path, String cause) {
        if (wrong) {
            throw new Failure("cannot write " + path + ": " + cause, null);
        }
    }
}
