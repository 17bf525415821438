package dev.scree.desktop.internal.player;

import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.scree.desktop.internal.NamedScene;
import dev.scree.editor.internal.ui.EditorApp;
import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens the player's or the editor's window. */
public final class Window {
    private Window() {}

    /** Shows one of the scenes, offers the others, and returns when the window is closed. */
    public static void play(List<NamedScene> scenes, int first) throws NoDisplayException {
        Player player = new Player(scenes, first);
        show(player, player::hasStarted, config -> {});
    }

    /** Opens the editor, on a file or a demo if one is named, and returns when the window is closed. */
    public static void edit(@Nullable String scene) throws NoDisplayException {
        EditorApp editor = new EditorApp(new DesktopHost(), scene);
        show(editor, editor::hasStarted, config -> {
            config.setForegroundFPS(60);
            config.setWindowListener(new Lwjgl3WindowAdapter() {
                @Override
                public boolean closeRequested() {
                    editor.requestExit();
                    return false;
                }

                @Override
                public void filesDropped(String[] files) {
                    editor.drop(new File(files[0]));
                }
            });
        });
    }

    private static void show(
            ApplicationListener listener, BooleanSupplier started, Consumer<Lwjgl3ApplicationConfiguration> adjust)
            throws NoDisplayException {
        try {
            open(listener, adjust);
        } catch (GdxRuntimeException e) {
            if (started.getAsBoolean()) {
                throw e;
            }
            throw new NoDisplayException("no display with OpenGL 2 could be opened (" + e.getMessage() + ")", e);
        }
    }

    /** Whether a display is named. Only X11 and Wayland systems can lack one. */
    static boolean hasDisplay() {
        return system().contains("windows") || isMac() || isSet("DISPLAY") || isSet("WAYLAND_DISPLAY");
    }

    static void open(ApplicationListener listener) throws NoDisplayException {
        open(listener, config -> {});
    }

    private static void open(ApplicationListener listener, Consumer<Lwjgl3ApplicationConfiguration> adjust)
            throws NoDisplayException {
        if (!hasDisplay()) {
            throw new NoDisplayException("there is no display", null);
        }
        if (isMac()) {
            // Must come before any query of the monitors. It takes the place of -XstartOnFirstThread.
            Lwjgl3ApplicationConfiguration.useGlfwAsync();
        }
        // GLFW would print a stack trace; its failure also comes as an exception.
        Lwjgl3ApplicationConfiguration.errorStream =
                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setTitle("Scree");
        config.setWindowedMode(1280, 720);
        config.setWindowSizeLimits(900, 700, -1, -1);
        config.disableAudio(true);
        config.useVsync(true);
        config.setForegroundFPS(144);
        adjust.accept(config);
        new Lwjgl3Application(listener, config);
    }

    private static boolean isMac() {
        return system().contains("mac");
    }

    private static String system() {
        return System.getProperty("os.name").toLowerCase(Locale.ROOT);
    }

    private static boolean isSet(String variable) {
        return !Objects.requireNonNullElse(System.getenv(variable), "").isEmpty();
    }
}
