package dev.scree.scene.internal;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.scree.internal.Limits;
import dev.scree.scene.SceneException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reading and writing whole files, with errors that name the cause. */
public final class SceneFiles {
    private static final int CHUNK = 1 << 16;

    /** A value of the tree takes about half of this. */
    private static final int BYTES_PER_VALUE = 200;

    private SceneFiles() {}

    public static byte[] read(FileHandle file) {
        try (InputStream in = file.read()) {
            // A pipe has no length, so the count is watched as it comes.
            long length = file.length();
            checkLength(file, length);
            byte[] bytes = new byte[(int) length + 1];
            int count = 0;
            for (int got = 0; got >= 0; got = in.read(bytes, count, Math.min(CHUNK, bytes.length - count))) {
                count += got;
                if (count == bytes.length) {
                    checkLength(file, count);
                    bytes = Arrays.copyOf(bytes, (int) Math.min(2L * count + CHUNK, mostBytes() + 1));
                }
            }
            return Arrays.copyOf(bytes, count);
        } catch (GdxRuntimeException | IOException e) {
            String cause = file.isDirectory() ? "is a folder" : file.exists() ? "cannot be read" : "no such file";
            throw new SceneException(file.path() + ": " + cause, e);
        }
    }

    /**
     * Runs a reader or a writer, for which a scene below the limits may still be too much on a small heap.
     *
     * @param subject begins the error's message
     */
    public static <T> T withinMemory(String subject, Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw new SceneException(subject + ": " + tooLargeForHeap(), null);
        }
    }

    public static String tooLargeForHeap() {
        return "too large for the " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB that Java may use; allow more with -Xmx";
    }

    /** How many values of a file may be held at once. */
    public static long mostValues() {
        return Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE;
    }

    private static long mostBytes() {
        return Math.min(Limits.FILE_BYTES, Runtime.getRuntime().maxMemory() / 3);
    }

    private static void checkLength(FileHandle file, long length) {
        if (length > mostBytes()) {
            String cause = length > Limits.FILE_BYTES
                    ? "the file is larger than the limit of " + Limits.FILE_BYTES + " bytes"
                    : tooLargeForHeap();
            throw new SceneException(file.path() + ": " + cause, null);
        }
    }

    /** Whether it is a folder, a device or a pipe. The last two could block a reader for ever. */
    public static boolean isSpecial(FileHandle file) {
        return file.file().exists() && !file.file().isFile();
    }

    public static boolean hasExtension(FileHandle file, String extension) {
        return file.extension().equalsIgnoreCase(extension);
    }

    /** A path relative to a file. The dots are resolved here, since assets in a jar or on Android cannot. */
    public static FileHandle beside(FileHandle file, String path) {
        if (path.startsWith("/") || path.matches("[A-Za-z]:.*")) {
            return new FileHandle(path);
        }
        Deque<String> steps = new ArrayDeque<>();
        FileHandle neighbour = file;
        for (String step : path.replace('\\', '/').split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
                steps.removeLast();
            } else if (step.equals("..") && steps.isEmpty() && isInNamedFolder(neighbour)) {
                neighbour = neighbour.parent();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return neighbour.sibling(String.join("/", steps));
    }

    /** LibGDX takes the root of the disk for the parent of a bare name, so the path itself is asked. */
    private static boolean isInNamedFolder(FileHandle file) {
        return file.path().lastIndexOf('/') > 0 && !file.parent().name().matches("\\.{0,2}");
    }

    /**
     * Turns paths that are relative to one file into paths to the same places from another. No path leads from the disk into
     * a jar or Android's assets, so those stay as they are.
     */
    public static UnaryOperator<String> rebase(@Nullable FileHandle from, FileHandle to) {
        if (from == null || (!from.file().isFile() && from.type() != to.type())) {
            return path -> path;
        }
        Path oldFolder = folder(from);
        Path newFolder = folder(to);
        return path -> {
            if (oldFolder.equals(newFolder) || Paths.get(path).isAbsolute()) {
                return path;
            }
            Path image = oldFolder.resolve(path).normalize();
            boolean sameDisk = Objects.equals(image.getRoot(), newFolder.getRoot());
            return (sameDisk ? newFolder.relativize(image) : image).toString().replace(File.separatorChar, '/');
        };
    }

    /** Whatever happens, the old or the new file is whole. */
    public static void writeAtomically(FileHandle file, byte[] bytes) {
        if (file.type() == FileType.Internal || file.type() == FileType.Classpath) {
            throw new SceneException(
                    "cannot write " + file.path()
                            + ": it is among the game's own assets, which are read-only; save to Gdx.files.local",
                    null);
        }
        try {
            if (bytes.length > Limits.FILE_BYTES) {
                throw new IOException("it would be larger than the limit of " + Limits.FILE_BYTES + " bytes");
            }
            File target = file.file().getCanonicalFile();
            if (target.exists() && !(target.isFile() && target.canWrite())) {
                throw new IOException(target.isFile() ? "permission denied" : "it is not a plain file");
            }
            File folder = Objects.requireNonNull(target.getParentFile());
            if (!folder.mkdirs() && !folder.isDirectory()) {
                throw new IOException("its folder cannot be made");
            }
            AtomicFiles.replace(target, bytes);
        } catch (IOException e) {
            throw new SceneException(
                    "cannot write " + file.path() + ": " + Objects.toString(e.getMessage(), e.toString()), e);
        }
    }

    private static Path folder(FileHandle file) {
        return file.file().toPath().toAbsolutePath().normalize().resolveSibling("");
    }
}
