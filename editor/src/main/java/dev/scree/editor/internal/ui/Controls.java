package dev.scree.editor.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Buttons;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.kotcrab.vis.ui.FocusManager;
import com.kotcrab.vis.ui.widget.VisTextField;
import dev.scree.editor.internal.play.PlaySession;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The mouse on the canvas, and the shortcuts. */
final class Controls extends InputAdapter {
    private static final double ZOOM_PER_NOTCH = 1.15;

    /** Where the pointer is in the world. */
    Coordinate spot = new Coordinate();

    private final Editor editor;
    private final Commands commands;
    private final Stage stage;

    /** Kept from the events: by the time a slow frame handles a key, polling would find Ctrl let go. */
    private final Set<Integer> held = new HashSet<>();

    private boolean panning;
    private boolean pressed;

    Controls(Editor editor, Commands commands, Stage stage) {
        this.editor = editor;
        this.commands = commands;
        this.stage = stage;
    }

    /** Comes before the panels: it follows the keys held, ends typing at a click elsewhere, and holds input back during a job. */
    InputProcessor gate() {
        return new InputAdapter() {
            @Override
            public boolean keyDown(int key) {
                held.add(key);
                editor.context.shift = isHeld(Keys.SHIFT_LEFT, Keys.SHIFT_RIGHT);
                if (isCommandHeld() && (key == Keys.S || key == Keys.Q) && !editor.dialogs.isOpen()) {
                    stage.setKeyboardFocus(null);
                }
                return editor.jobs.blocksInput();
            }

            @Override
            public boolean keyUp(int key) {
                held.remove(key);
                editor.context.shift = isHeld(Keys.SHIFT_LEFT, Keys.SHIFT_RIGHT);
                return false;
            }

            @Override
            public boolean touchDown(int x, int y, int pointer, int button) {
                if (!editor.dialogs.isOpen() && !Objects.equals(actorAt(x, y), stage.getKeyboardFocus())) {
                    FocusManager.resetFocus(stage);
                }
                return editor.jobs.blocksInput();
            }

            @Override
            public boolean mouseMoved(int x, int y) {
                if (!editor.dialogs.isOpen()) {
                    stage.setScrollFocus(actorAt(x, y));
                }
                return false;
            }
        };
    }

    @Override
    public boolean keyDown(int key) {
        if (!editor.dialogs.isOpen() && !(stage.getKeyboardFocus() instanceof VisTextField)) {
            String name = key == Keys.FORWARD_DEL ? "Delete" : key == Keys.BACKSPACE ? "Backspace" : Keys.toString(key);
            commands.press((isCommandHeld() ? "Ctrl+" : "") + (editor.context.shift ? "Shift+" : "") + name);
        }
        return true;
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        if (actorAt(x, y) != null || pressed || panning) {
            return false;
        }
        track(x, y);
        panning = button != Buttons.LEFT;
        pressed = !panning;
        PlaySession run = editor.player.run;
        if (pressed && run != null) {
            editor.act(() -> editor.player.interactor().press(run.world));
        } else if (pressed) {
            editor.inspectsMaterial = false;
            editor.act(() -> editor.slot.tool().press(spot));
        }
        return true;
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        if (panning) {
            Vector2 last = editor.player.interactor().pointer;
            editor.view.pan(x - last.x, y - last.y);
        }
        return mouseMoved(x, y);
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        track(x, y);
        if (pressed && editor.player.run == null) {
            editor.act(() -> editor.slot.tool().move(spot));
        } else {
            editor.slot.tool().move(spot);
        }
        return true;
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        PlaySession run = editor.player.run;
        if (run != null) {
            editor.player.interactor().release(run.world);
        } else if (pressed) {
            editor.act(editor.slot.tool()::release);
        }
        pressed = false;
        panning = false;
        return true;
    }

    @Override
    public boolean scrolled(float sideways, float notches) {
        if (actorAt(Gdx.input.getX(), Gdx.input.getY()) == null) {
            editor.view.zoom((float) Math.pow(ZOOM_PER_NOTCH, notches), Gdx.input.getX(), Gdx.input.getY());
        }
        return true;
    }

    private void track(int x, int y) {
        editor.player.interactor().pointer.set(x, y);
        Vector2 at = editor.view.toWorld(x, y, new Vector2());
        spot = new Coordinate(at.x, at.y);
    }

    private @Nullable Actor actorAt(int x, int y) {
        Vector2 at = stage.screenToStageCoordinates(new Vector2(x, y));
        return stage.hit(at.x, at.y, true);
    }

    private boolean isCommandHeld() {
        return isHeld(Keys.CONTROL_LEFT, Keys.CONTROL_RIGHT) || held.contains(Keys.SYM);
    }

    private boolean isHeld(int one, int other) {
        return held.contains(one) || held.contains(other);
    }
}
