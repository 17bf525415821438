package dev.scree.editor.internal.ui;

import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.utils.ChangeListener;
import com.kotcrab.vis.ui.widget.VisTextButton;
import com.kotcrab.vis.ui.widget.VisTextField;
import com.kotcrab.vis.ui.widget.file.FileChooser;
import com.kotcrab.vis.ui.widget.file.FileTypeFilter;
import com.kotcrab.vis.ui.widget.file.SingleFileChooserListener;
import dev.scree.editor.internal.files.Storage;
import java.io.File;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** VisUI's file chooser, which here also takes a whole path in the place of a name. */
final class FileDialog extends FileChooser {
    private final Dialogs dialogs;
    private final Consumer<File> chosen;
    private final String[] extensions;
    private @Nullable VisTextField name;

    FileDialog(Dialogs dialogs, String title, boolean writing, Consumer<File> chosen, String... extensions) {
        super(title, writing ? Mode.SAVE : Mode.OPEN);
        this.dialogs = dialogs;
        this.chosen = chosen;
        this.extensions = extensions.clone();
        FileTypeFilter filter = new FileTypeFilter(false);
        filter.addRule("*." + String.join(", *.", extensions), extensions);
        setFileTypeFilter(filter);
        setListener(new SingleFileChooserListener() {
            @Override
            protected void selected(FileHandle file) {
                finish(file.file());
            }
        });
        addCaptureListener(event -> {
            boolean enter = event instanceof InputEvent input
                    && input.getType() == InputEvent.Type.keyDown
                    && input.getKeyCode() == Keys.ENTER;
            boolean confirmed = event instanceof ChangeListener.ChangeEvent
                    && event.getTarget() instanceof VisTextButton button
                    && button.getText().toString().matches("Save|Open");
            if ((enter || confirmed) && name != null && new File(name.getText()).getParent() != null) {
                event.cancel();
                takePath(new File(name.getText()));
            }
            return false;
        });
    }

    void show(Stage stage, File folder) {
        setDirectory(folder);
        setSize(760, 500);
        stage.addActor(this);
        centerWindow();
        name = stage.getKeyboardFocus() instanceof VisTextField field ? field : null;
    }

    @Override
    public void fadeOut() {
        remove();
    }

    private void takePath(File typed) {
        File file = typed.isAbsolute() ? typed : new File(getCurrentDirectory().file(), typed.getPath());
        File target = Storage.hasExtension(file, extensions) ? file : new File(file + "." + extensions[0]);
        if (file.isDirectory()) {
            setDirectory(file);
        } else if (getMode() == Mode.OPEN) {
            finish(file);
        } else if (target.exists()) {
            dialogs.ask(
                    "Replace the file?",
                    target + " exists already.",
                    new Dialogs.Choice("Replace", () -> finish(target)),
                    Dialogs.CANCEL);
        } else {
            finish(target);
        }
    }

    private void finish(File file) {
        remove();
        dialogs.startBeside(file);
        chosen.accept(file);
    }
}
