package dev.scree.editor.internal.ui;

import dev.scree.SimulationException;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.play.Gauges;
import dev.scree.editor.internal.play.Hand;
import dev.scree.editor.internal.play.Run;
import dev.scree.render.Overlay;
import dev.scree.scene.Coloring;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Playing in place: the run, if there is one, and how it is shown. */
final class Player {
    static final List<Double> SPEEDS = List.of(0.125, 0.25, 0.5, 1.0, 2.0, 4.0);

    private static final long MOST_TIMELINE_BYTES = 256L << 20;

    final Set<Overlay> overlays = EnumSet.noneOf(Overlay.class);

    @Nullable
    Run run;

    double speed = 1;
    boolean measuring;

    /** Null for the scene's own. */
    @Nullable
    Coloring coloring;

    private final Editor editor;
    private @Nullable Hand hand;
    private @Nullable Gauges gauges;

    Player(Editor editor) {
        this.editor = editor;
    }

    Hand hand() {
        if (hand == null) {
            hand = new Hand(editor.view);
        }
        return hand;
    }

    /** Empty unless they are asked for, during a run. To be called once a picture. */
    Gauges.Text measurements() {
        gauges = run == null || !measuring ? null : gauges == null ? new Gauges(run.world) : gauges;
        return gauges == null ? Gauges.Text.NONE : gauges.text(!isMoving());
    }

    boolean isMoving() {
        return run != null && !run.paused;
    }

    void playOrPause() {
        if (run == null) {
            start(started -> {});
        } else {
            run.paused = !run.paused;
        }
    }

    void step() {
        if (run == null) {
            start(started -> started.paused = true);
        } else {
            simulate(run, run::step);
        }
    }

    void seek(double time) {
        if (run != null) {
            hand().release(run.world);
            run.seek(time);
        }
    }

    void stop() {
        if (run != null) {
            hand().release(run.world);
            run.dispose();
            run = null;
            gauges = null;
        }
    }

    void keep() {
        if (run == null) {
            throw new IllegalArgumentException("play the scene first");
        }
        editor.document.edit("Keep this state", run.kept());
        editor.document.select(List.of());
        stop();
        editor.say("The scene now starts from this state. Undo takes it back.");
    }

    void update(float delta) {
        Run going = run;
        if (going != null && !going.paused) {
            hand().apply(going.world, (float) (delta * speed));
            simulate(going, () -> going.advance(delta * speed));
        }
    }

    private void start(Consumer<Run> then) {
        editor.slot.tool().cancel();
        Draft draft = editor.document.draft();
        editor.jobs.start(
                "start the scene",
                () -> new Run(
                        draft,
                        Math.min(MOST_TIMELINE_BYTES, Runtime.getRuntime().maxMemory() / 4)),
                started -> {
                    run = started;
                    then.accept(started);
                });
    }

    private void simulate(Run going, Runnable advance) {
        try {
            advance.run();
        } catch (SimulationException e) {
            going.paused = true;
            editor.refuse(e);
        }
    }
}
