package dev.scree.scene.internal;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Replaces a file by writing a draft beside it and renaming that. The writer holds a lock on its draft, which the system frees
 * when the process dies. So a draft whose lock is free was left behind, and the next save in the folder deletes it.
 */
final class AtomicFiles {
    /** Closing any channel to a file frees all of a process's locks on it. So a process knows its own drafts by name. */
    private static final String OWN_PREFIX = ".scree-" + UUID.randomUUID() + "-";

    private static final Pattern DRAFT = Pattern.compile("\\.scree-([0-9a-f-]{36}-)?-?\\d+\\.tmp");

    /** Scree 0.1.0 named its drafts so, and did not lock them. One counts as left behind once it is this old. */
    private static final Pattern UNLOCKED_DRAFT = Pattern.compile("\\.scree--?\\d+\\.tmp");

    private static final long UNLOCKED_DRAFT_MILLIS = 2000;

    /** A channel copies what it is given to native memory, so it gets a piece at a time. */
    private static final int CHUNK = 1 << 16;

    private static final int ATTEMPTS = 10;

    private AtomicFiles() {}

    static void replace(File target, byte[] bytes) throws IOException {
        deleteAbandonedDrafts(target.getParentFile());
        // A channel refuses an interrupted thread, which may well be saving because it has been told to end.
        boolean interrupted = Thread.interrupted();
        try {
            for (int attempt = 1; !writeThroughDraft(target, bytes); attempt++) {
                if (attempt == ATTEMPTS) {
                    throw new IOException("another program keeps locking or deleting the new file");
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** False if another process took the new draft for an abandoned one, in the moment before it was locked. */
    private static boolean writeThroughDraft(File target, byte[] bytes) throws IOException {
        Path draft =
                File.createTempFile(OWN_PREFIX, ".tmp", target.getParentFile()).toPath();
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            if (!lock(channel) || !Files.exists(draft)) {
                return false;
            }
            copyPermissions(target, draft);
            for (int done = 0; done < bytes.length; ) {
                done += channel.write(ByteBuffer.wrap(bytes, done, Math.min(CHUNK, bytes.length - done)));
            }
            channel.force(true);
            Files.move(draft, target.toPath(), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (NoSuchFileException deleted) {
            return false;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldUnderAnotherClassLoader) {
            return false;
        } catch (IOException fileSystemHasNoLocks) {
            // Then no other process can get a lock either, and so none deletes the draft.
            return true;
        }
    }

    private static void deleteAbandonedDrafts(File folder) {
        File[] drafts =
                folder.listFiles((parent, name) -> DRAFT.matcher(name).matches() && !name.startsWith(OWN_PREFIX));
        if (drafts == null) {
            return;
        }
        for (File draft : drafts) {
            if (Files.isRegularFile(draft.toPath(), LinkOption.NOFOLLOW_LINKS)
                    && (!UNLOCKED_DRAFT.matcher(draft.getName()).matches() || staysUntouched(draft))) {
                deleteUnlessLocked(draft.toPath());
            }
        }
    }

    /** Waits, if the draft is young, to see whether it is still being written. */
    private static boolean staysUntouched(File draft) {
        long modified = draft.lastModified();
        long age = Math.abs(System.currentTimeMillis() - modified);
        try {
            Thread.sleep(Math.max(0, UNLOCKED_DRAFT_MILLIS - age));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        return draft.lastModified() == modified;
    }

    private static void deleteUnlessLocked(Path draft) {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.READ)) {
            if (channel.tryLock(0, Long.MAX_VALUE, true) != null) {
                Files.delete(draft);
            }
        } catch (IOException | OverlappingFileLockException e) {
            // It is gone, or another user's, or another thread is deleting it. None of that should fail a save.
        }
    }

    private static void copyPermissions(File from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && from.exists()) {
            try {
                view.setPermissions(Files.getPosixFilePermissions(from.toPath()));
            } catch (FileSystemException e) {
                // A disk that has no permissions, such as a memory card, refuses them.
            }
        }
    }
}
