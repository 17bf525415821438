package dev.scree.editor.internal.ui;

import dev.scree.editor.internal.document.Edits;
import dev.scree.editor.internal.document.Labels;
import dev.scree.editor.internal.document.Templates;
import dev.scree.editor.internal.tools.ToolContext;
import dev.scree.render.Overlay;
import dev.scree.scene.Coloring;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every command with its menu and its keys. The menus and the keyboard both read this table. */
final class Commands {
    /** {@code keys} is like "Ctrl+Shift+S", or empty. {@code on} tells the state of a switch. With no menu it is only a key. */
    record Command(
            String menu, String name, String keys, @Nullable BooleanSupplier on, Runnable action) {}

    final List<Command> all = new ArrayList<>();

    private final Editor editor;
    private String menu = "";

    Commands(Editor editor, FileActions files) {
        this.editor = editor;
        EditActions edits = new EditActions(editor);
        file(files);
        edit(edits);
        arrange(edits);
        view(edits);
        play();
        menu = "";
        editor.slots.forEach(slot -> add(slot.name(), slot.key(), () -> editor.choose(slot)));
        change("Redo", "Ctrl+Y", edits::redo);
        change("Delete", "Backspace", edits::delete);
        change("Finish", "Enter", () -> {
            if (editor.startPage) {
                files.create(Templates.FLOOR);
            } else {
                editor.slot.tool().finish();
            }
        });
        change("Finish as a chain", "Shift+Enter", () -> editor.slot.tool().finish());
        for (String shift : List.of("", "Shift+")) {
            change("Nudge", shift + "Left", () -> edits.nudge(-1, 0));
            change("Nudge", shift + "Right", () -> edits.nudge(1, 0));
            change("Nudge", shift + "Up", () -> edits.nudge(0, 1));
            change("Nudge", shift + "Down", () -> edits.nudge(0, -1));
        }
    }

    void press(String keys) {
        all.stream()
                .filter(command -> command.keys().equals(keys)
                        && (!editor.startPage
                                || command.menu().equals("File")
                                || keys.equals("Escape")
                                || keys.equals("Enter")))
                .findFirst()
                .ifPresent(command -> editor.act(command.action()));
    }

    private void file(FileActions files) {
        menu = "File";
        add("New...", "Ctrl+N", () -> {
            editor.player.stop();
            editor.startPage = true;
        });
        add("Open...", "Ctrl+O", () -> files.chooseAndOpen("Open a scene", "scree", "json", "tmx", "tmj"));
        add("Save", "Ctrl+S", () -> files.save(() -> {}));
        add("Save as...", "Ctrl+Shift+S", () -> files.saveAs(() -> {}));
        add("Import JSON...", "", () -> files.chooseAndOpen("Import a JSON scene", "json"));
        add("Import Tiled map...", "", () -> files.chooseAndOpen("Import a Tiled map", "tmx", "tmj"));
        add("Export JSON...", "Ctrl+E", files::exportJson);
        add("Export PNG...", "Ctrl+Shift+E", files::exportPng);
        add("Quit", "Ctrl+Q", files::exit);
    }

    private void edit(EditActions edits) {
        menu = "Edit";
        change("Undo", "Ctrl+Z", edits::undo);
        change("Redo", "Ctrl+Shift+Z", edits::redo);
        change("Cut", "Ctrl+X", () -> edits.copy(edits::removeChosen));
        change("Copy", "Ctrl+C", () -> edits.copy(() -> {}));
        change("Paste", "Ctrl+V", edits::paste);
        change("Duplicate", "Ctrl+D", edits::duplicate);
        change("Delete", "Delete", edits::delete);
        change("Select all", "Ctrl+A", edits::selectAll);
        change("Rename", "F2", () -> editor.renaming = true);
        change("Group...", "Ctrl+G", edits::group);
    }

    private void arrange(EditActions edits) {
        menu = "Arrange";
        change("Mirror left to right", "H", () -> edits.mirror(true));
        change("Mirror top to bottom", "Shift+H", () -> edits.mirror(false));
        change("Join outlines", "Ctrl+J", () -> edits.apply("Join", Edits::join));
        change("Cut the top outline from the others", "Ctrl+K", () -> edits.apply("Cut out", Edits::cut));
        change("Combine into one body", "Ctrl+B", () -> edits.apply("Combine", Edits::combine));
        change("Split into bodies", "Ctrl+Shift+B", () -> edits.apply("Split", Edits::split));
        change(
                "Bring to front",
                "]",
                () -> edits.apply("Bring to front", (state, ids) -> Edits.reorder(state, ids, true)));
        change(
                "Send to back",
                "[",
                () -> edits.apply("Send to back", (state, ids) -> Edits.reorder(state, ids, false)));
    }

    private void view(EditActions edits) {
        menu = "View";
        ToolContext context = editor.context;
        add("Frame all", "F", editor::frameAll);
        add("Frame the selection", "Shift+F", () -> editor.frame(editor.document.selected()));
        change("Make this the scene's view", "", edits::viewAsScene);
        toggle("Snap to grid", "Shift+G", () -> context.snapToGrid, on -> context.snapToGrid = on);
        toggle("Snap to corners", "Shift+V", () -> context.snapToVertex, on -> context.snapToVertex = on);
        toggle("Snap to angles", "Shift+A", () -> context.snapToAngle, on -> context.snapToAngle = on);
    }

    private void play() {
        menu = "Play";
        Player player = editor.player;
        add("Play or pause", "Space", player::playOrPause);
        add("Step", "N", player::step);
        add("Stop", "Escape", this::escape);
        add("Keep this state", "Ctrl+Enter", player::keep);
        for (Coloring coloring : Coloring.values()) {
            toggle(
                    "Colour by " + Labels.of(coloring).toLowerCase(Locale.ROOT),
                    "",
                    () -> player.coloring == coloring,
                    on -> player.coloring = on ? coloring : null);
        }
        menu = "Analysis";
        toggle("Show measurements", "", () -> player.measuring, on -> player.measuring = on);
        for (Overlay overlay : EnumSet.complementOf(EnumSet.of(Overlay.JOINTS, Overlay.SENSORS, Overlay.OUTLINES))) {
            toggle(
                    "Show " + Labels.of(overlay).toLowerCase(Locale.ROOT),
                    overlay == Overlay.FORCE_CHAINS ? "X" : "",
                    () -> player.overlays.contains(overlay),
                    on -> {
                        if (!player.overlays.remove(overlay)) {
                            player.overlays.add(overlay);
                        }
                    });
        }
    }

    /** Backs out of one thing: the start page, the run, the half-made shape, the tool, the selection. */
    private void escape() {
        if (editor.startPage || editor.player.run != null) {
            editor.startPage = false;
            editor.player.stop();
        } else if (!editor.slot.tool().cancel()) {
            if (editor.slot.equals(editor.slots.get(0))) {
                editor.document.select(List.of());
            }
            editor.choose(editor.slots.get(0));
        }
    }

    private void add(String name, String keys, Runnable action) {
        all.add(new Command(menu, name, keys, null, action));
    }

    private void change(String name, String keys, Runnable action) {
        add(name, keys, () -> {
            editor.requireStopped();
            action.run();
        });
    }

    private void toggle(String name, String keys, BooleanSupplier on, Consumer<Boolean> set) {
        all.add(new Command(menu, name, keys, on, () -> set.accept(!on.getAsBoolean())));
    }
}
