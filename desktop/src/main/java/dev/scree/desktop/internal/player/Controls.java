package dev.scree.desktop.internal.player;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Buttons;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.math.Vector2;
import dev.scree.editor.internal.play.MouseInteractor;
import dev.scree.render.Overlay;

/** The keys and the mouse. Keys are read as typed characters, so they are right on any keyboard layout. */
final class Controls extends InputAdapter {
    static final String DEMO_KEYS = "1234567890";

    private static final float ZOOM_PER_NOTCH = 1.18f;

    private final Playback playback;
    private final Vector2 pointer;
    private boolean panning;

    Controls(Playback playback) {
        this.playback = playback;
        pointer = playback.interactor.pointer;
    }

    @Override
    public boolean keyTyped(char typed) {
        switch (Character.toLowerCase(typed)) {
            case ' ' -> playback.togglePause();
            case 'n' -> playback.step();
            case 'r' -> playback.reset();
            case '-' -> playback.scaleSpeed(0.5f);
            case '+', '=' -> playback.scaleSpeed(2);
            case 'g' -> playback.interactor.tool = MouseInteractor.Tool.GRAB;
            case 's' -> playback.interactor.tool = MouseInteractor.Tool.STIR;
            case 'p' -> playback.interactor.tool = MouseInteractor.Tool.POUR;
            case 'd' -> playback.interactor.tool = MouseInteractor.Tool.DIG;
            case 'b' -> playback.interactor.tool = MouseInteractor.Tool.BLAST;
            case 'v' -> playback.debug = !playback.debug;
            case 'c' -> playback.nextColoring();
            case 'x' -> playback.toggle(Overlay.FORCE_CHAINS);
            case 'm' -> playback.measuring = !playback.measuring;
            case 'f' -> playback.frame();
            case 'h' -> playback.togglePanels();
            default -> {
                int index = DEMO_KEYS.indexOf(typed);
                if (index < 0 || index >= playback.scenes.size()) {
                    return false;
                }
                playback.open(index);
            }
        }
        return true;
    }

    @Override
    public boolean keyDown(int key) {
        if (key == Keys.ESCAPE) {
            Gdx.app.exit();
        }
        return key == Keys.ESCAPE;
    }

    @Override
    public boolean touchDown(int x, int y, int finger, int button) {
        pointer.set(x, y);
        if (button == Buttons.LEFT) {
            playback.press();
        } else {
            panning = true;
        }
        return true;
    }

    @Override
    public boolean touchUp(int x, int y, int finger, int button) {
        if (button == Buttons.LEFT) {
            playback.release();
        } else {
            panning = false;
        }
        return true;
    }

    @Override
    public boolean touchDragged(int x, int y, int finger) {
        if (panning) {
            playback.view.pan(x - pointer.x, y - pointer.y);
        }
        return mouseMoved(x, y);
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        pointer.set(x, y);
        return true;
    }

    @Override
    public boolean scrolled(float sideways, float notches) {
        playback.view.zoom((float) Math.pow(ZOOM_PER_NOTCH, notches), pointer.x, pointer.y);
        return true;
    }
}
