package dev.scree.editor.internal.files;

import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.DocumentState;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps the autosave up with the document: in the background, and once more as the process ends, however it ends. */
public final class AutosaveScheduler {
    private static final int SECONDS = 2;

    private final Autosave autosave;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Thread atExit = new Thread(this::flush);
    private volatile Autosave.@Nullable Work unsaved;
    private volatile String failure = "";
    private Autosave.@Nullable Work written;

    @SuppressWarnings("FutureReturnValueIgnored") // flush reports its own failures.
    public AutosaveScheduler(Autosave autosave) {
        this.autosave = autosave;
        Runtime.getRuntime().addShutdownHook(atExit);
        timer.scheduleWithFixedDelay(this::flush, SECONDS, SECONDS, TimeUnit.SECONDS);
    }

    public void follow(Document document, @Nullable File file) {
        Autosave.Work last = unsaved;
        if (!document.isChanged()) {
            unsaved = null;
        } else if (last == null || !DocumentState.isSame(last.state(), document.state())) {
            unsaved = new Autosave.Work(document.state(), file);
        }
    }

    /** Why the last autosave failed; empty if it did not. */
    public String failure() {
        return failure;
    }

    public synchronized void flush() {
        Autosave.Work work = unsaved;
        try {
            if (work == null) {
                autosave.clear();
            } else if (!DocumentState.isSame(work, written)) {
                autosave.write(work);
            }
            written = work;
            failure = "";
        } catch (IOException | RuntimeException e) {
            failure = "Autosave failed: " + e.getMessage();
        }
    }

    public void close() {
        timer.shutdown();
        flush();
        Runtime.getRuntime().removeShutdownHook(atExit);
    }
}
