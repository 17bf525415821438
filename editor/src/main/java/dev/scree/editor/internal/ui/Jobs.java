package dev.scree.editor.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Disposable;
import com.kotcrab.vis.ui.widget.VisDialog;
import com.kotcrab.vis.ui.widget.VisProgressBar;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs long work off the drawing thread, one piece at a time. If it lasts, a dialog shows it and can cancel it. */
final class Jobs {
    private static final float SHOWN_AFTER = 0.25f;

    private final Dialogs dialogs;
    private @Nullable Thread worker;
    private @Nullable VisDialog dialog;
    private @Nullable VisProgressBar bar;
    private String label = "";
    private float seconds;

    Jobs(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    boolean isBusy() {
        return worker != null;
    }

    /** Whether input has to wait: work is going on, and its dialog is not yet there to take the input. */
    boolean blocksInput() {
        return worker != null && dialog == null;
    }

    /** {@code what} completes "Could not ...". {@code done} runs on the drawing thread, unless the work fails or is cancelled. */
    <T> void start(String what, Callable<T> work, Consumer<T> done) {
        if (isBusy()) {
            return;
        }
        label = what;
        seconds = 0;
        worker = new Thread(
                () -> {
                    try {
                        T result = work.call();
                        deliver(() -> done.accept(result), result);
                    } catch (Exception | OutOfMemoryError e) {
                        deliver(
                                () -> dialogs.tell(
                                        "Could not " + what,
                                        Objects.toString(e.getMessage(), e.toString())
                                                + "\n\nThe scene in the editor is as it was."),
                                null);
                    }
                },
                "scree-job");
        worker.setDaemon(true);
        worker.start();
    }

    void update(float delta) {
        seconds += Math.min(delta, 0.1f);
        if (worker != null && dialog == null && seconds > SHOWN_AFTER) {
            bar = new VisProgressBar(0, 1, 0.001f, false);
            dialog = dialogs.show("Working to " + label, bar, List.of(new Dialogs.Choice("Cancel", this::cancel)));
        }
        if (bar != null) {
            // The amount of work is not known beforehand, so the bar closes in on its end.
            bar.setValue(seconds / (seconds + 2));
        }
    }

    private void deliver(Runnable outcome, @Nullable Object result) {
        Thread own = Thread.currentThread();
        Gdx.app.postRunnable(() -> {
            if (own.equals(worker)) {
                end();
                outcome.run();
            } else if (result instanceof Disposable unwanted) {
                unwanted.dispose();
            }
        });
    }

    private void cancel() {
        if (worker != null) {
            worker.interrupt();
        }
        end();
    }

    private void end() {
        if (dialog != null) {
            dialog.remove();
        }
        worker = null;
        dialog = null;
        bar = null;
    }
}
