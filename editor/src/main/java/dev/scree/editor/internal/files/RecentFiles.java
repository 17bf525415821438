package dev.scree.editor.internal.files;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files last opened or saved, newest first. The list is a convenience, so a failure to keep it stops nothing. */
public final class RecentFiles {
    private static final int MOST = 8;

    private final FileHandle list;

    public RecentFiles(File home) {
        list = new FileHandle(new File(home, "recent.txt"));
    }

    public List<File> files() {
        try {
            return list.readString("UTF-8")
                    .lines()
                    .map(File::new)
                    .filter(File::isFile)
                    .toList();
        } catch (GdxRuntimeException e) {
            return List.of();
        }
    }

    /** Returns whether the list could be written. */
    public boolean add(File file) {
        try {
            list.writeString(
                    Stream.concat(Stream.of(file), files().stream())
                            .map(File::getAbsolutePath)
                            .distinct()
                            .limit(MOST)
                            .collect(Collectors.joining("\n")),
                    false,
                    "UTF-8");
            return true;
        } catch (GdxRuntimeException e) {
            return false;
        }
    }
}
