package dev.scree.scene;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reading and writing whole files, with errors that name the cause. */
final class SceneFiles {
    private SceneFiles() {}

    static byte[] read(FileHandle file) {
        try {
            return file.readBytes();
        } catch (GdxRuntimeException e) {
            String cause = file.isDirectory() ? "is a folder" : file.exists() ? "cannot be read" : "no such file";
            throw new SceneException(file.path() + ": " + cause, e);
        }
    }

    static boolean hasExtension(FileHandle file, String extension) {
        return file.extension().equalsIgnoreCase(extension);
    }

    /** A path relative to a file. The dots are resolved here, since assets in a jar or on Android cannot. */
    static FileHandle beside(FileHandle file, String path) {
        if (path.startsWith("/") || path.matches("[A-Za-z]:.*")) {
            return new FileHandle(path);
        }
        FileHandle found = file.parent();
        for (String step : path.replace('\\', '/').split("/", -1)) {
            boolean up = step.equals("..")
                    && !found.name().isEmpty()
                    && !found.name().matches("\\.\\.?");
            found = up ? found.parent() : step.equals(".") || step.isEmpty() ? found : found.child(step);
        }
        return found;
    }

    /** Turns paths that are relative to one file into paths to the same places from another. */
    static UnaryOperator<String> rebase(@Nullable FileHandle from, FileHandle to) {
        if (from == null || !from.file().isFile()) {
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

    /** Writes beside the file, forces that to the disk, and renames it over the file. So the old or the new one is whole. */
    static void writeAtomically(FileHandle file, byte[] bytes) {
        if (file.type() == FileType.Internal || file.type() == FileType.Classpath) {
            throw new SceneException("cannot write " + file.path() + ": it is among the game's own assets", null);
        }
        File draft = null;
        try {
            File target = file.file().getCanonicalFile();
            if (target.exists() && !(target.isFile() && target.canWrite())) {
                throw new IOException(target.isFile() ? "permission denied" : "it is not a plain file");
            }
            draft = File.createTempFile(".scree-", ".tmp", target.getParentFile());
            try (FileOutputStream out = new FileOutputStream(draft)) {
                out.write(bytes);
                out.getFD().sync();
            }
            Files.move(draft.toPath(), target.toPath(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            boolean tidy = draft == null || draft.delete();
            throw new SceneException(
                    "cannot write " + file.path() + ": " + e.getMessage()
                            + (tidy ? "" : "; " + draft + " is left over"),
                    e);
        }
    }

    private static Path folder(FileHandle file) {
        return file.file().toPath().toAbsolutePath().normalize().resolveSibling("");
    }
}
