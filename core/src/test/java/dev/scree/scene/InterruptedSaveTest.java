package dev.scree.scene;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.Grains;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.geometry.Shape;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves that meet a kill, a full heap, or another save. */
class InterruptedSaveTest {
    @TempDir
    Path folder;

    @Test
    void draftIsKeptWhileItsProcessLivesAndDeletedOnceThatIsKilled() throws IOException {
        Path draft = folder.resolve(".scree-" + UUID.randomUUID() + "-1.tmp");
        Process holder = start(DraftHolder.class, draft);
        try {
            assertThat(holder.inputReader().readLine()).isEqualTo("locked");
            save(folder.resolve("a.scree"), 1);
            assertThat(draft).exists();
        } finally {
            holder.destroyForcibly().onExit().join();
        }
        save(folder.resolve("a.scree"), 1);
        assertThat(folder.toFile().list()).containsExactly("a.scree");
    }

    @Test
    void draftOfVersionOneIsDeletedAndOtherFilesAreNot() throws IOException {
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".scree-8123456789.tmp")), FileTime.fromMillis(0));
        Files.createFile(folder.resolve(".scree-notes.tmp"));
        save(folder.resolve("a.scree"), 1);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.scree", ".scree-notes.tmp");
    }

    @Test
    void threadsAndProcessesSaveInOneFolderAtOnce() throws IOException {
        Process other = start(RepeatedSaver.class, folder.resolve("c.scree"));
        assertThat(other.inputReader().readLine()).isEqualTo("saving");
        CompletableFuture<Void> thread = CompletableFuture.runAsync(() -> save(folder.resolve("b.scree"), 100));
        save(folder.resolve("a.scree"), 100);
        thread.join();
        assertThat(other.inputReader().lines()).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.scree", "b.scree", "c.scree");
    }

    @Test
    void interruptedThreadSavesAndStaysInterrupted() {
        Thread.currentThread().interrupt();
        save(folder.resolve("a.scree"), 1);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.toFile().list()).containsExactly("a.scree");
    }

    @Test
    void fullHeapGivesAClearErrorAndLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.scree"), "old");
        List<String> lines =
                start(FullHeapSaver.class, file).inputReader().lines().toList();
        assertThat(lines).hasSize(3).endsWith("stepped");
        assertThat(lines.get(0)).startsWith("cannot take a snapshot: too large").endsWith("-Xmx");
        assertThat(lines.get(1))
                .startsWith("cannot write ")
                .contains("a.scree: too large")
                .endsWith("-Xmx");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.scree");
    }

    private static void save(Path file, int times) {
        for (int i = 0; i < times; i++) {
            new Scene().write(new FileHandle(file.toFile()));
        }
    }

    private static Process start(Class<?> main, Path file) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                java,
                "-Xmx96m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                file.toString());
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
        return builder.redirectErrorStream(true).start();
    }

    /** Stands still in the middle of a save. */
    static final class DraftHolder {
        public static void main(String[] args) throws IOException {
            try (FileChannel channel =
                    FileChannel.open(Path.of(args[0]), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                channel.lock();
                System.out.println("locked");
                System.in.read();
            }
        }
    }

    static final class RepeatedSaver {
        public static void main(String[] args) {
            save(Path.of(args[0]), 1);
            System.out.println("saving");
            save(Path.of(args[0]), 200);
        }
    }

    /** Takes a snapshot and saves one, with a megabyte of heap to spare. */
    static final class FullHeapSaver {
        private static final List<byte[]> BALLAST = new ArrayList<>(2000);

        public static void main(String[] args) {
            PhysicsWorld world = new PhysicsWorld(new WorldDef().threads(1));
            world.fill(Shape.box(200, 200), Grains.discs(0.5, 1), 10_000);
            world.step();
            Scene scene = Scene.of(world);
            List<Runnable> saves = List.of(() -> Scene.of(world), () -> scene.write(new FileHandle(args[0])));
            try {
                while (true) {
                    BALLAST.add(new byte[1 << 16]);
                }
            } catch (OutOfMemoryError full) {
                for (int i = 0; i < 16; i++) {
                    BALLAST.set(i, null);
                }
            }
            for (Runnable save : saves) {
                try {
                    save.run();
                } catch (SceneException e) {
                    System.out.println(e.getMessage());
                }
            }
            BALLAST.clear();
            world.step();
            System.out.println("stepped");
        }
    }
}
