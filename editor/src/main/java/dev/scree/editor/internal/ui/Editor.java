package dev.scree.editor.internal.ui;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Stage;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.SinkItem;
import dev.scree.editor.internal.play.View;
import dev.scree.editor.internal.tools.ToolContext;
import dev.scree.editor.internal.tools.Toolbox;
import dev.scree.scene.SceneException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.TopologyException;

/** The state that all the panels show, apart from the widgets, which are made anew when the scale changes. */
final class Editor {
    final Document document = new Document(DocumentState.empty());
    final ToolContext context = new ToolContext(document);
    final List<Toolbox.Slot> slots = Toolbox.of(context);

    /** The canvas, in window pixels from the bottom left. */
    final Rectangle canvas = new Rectangle();

    final View view = new View(() -> canvas);
    final Dialogs dialogs;
    final Jobs jobs;
    final Player player = new Player(this);

    Toolbox.Slot slot = slots.get(0);
    boolean startPage = true;

    /** Whether the inspector shows the palette's chosen material. */
    boolean inspectsMaterial;

    /** Set to ask the inspector to put the cursor in the name. */
    boolean renaming;

    /** The outcome of the last action. While it is empty the status bar shows the tool's hint. */
    String message = "";

    boolean refused;

    /** Counts the actions, so that the inspector knows when to look again. */
    int revision;

    Editor(Stage stage) {
        dialogs = new Dialogs(stage);
        jobs = new Jobs(dialogs);
    }

    /** Does something for the user. If it is refused, the status bar says why and the document is as it was. */
    boolean act(Runnable action) {
        say("");
        revision++;
        try {
            action.run();
        } catch (IllegalArgumentException | SceneException | TopologyException e) {
            refuse(e);
        }
        return !refused;
    }

    void say(String text) {
        message = text;
        refused = false;
    }

    void refuse(RuntimeException reason) {
        String text = Objects.toString(reason.getMessage(), reason.toString());
        message = text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".";
        refused = true;
    }

    void requireStopped() {
        if (player.run != null) {
            throw new IllegalArgumentException("stop the run first, with Escape");
        }
    }

    void choose(Toolbox.Slot chosen) {
        player.stop();
        slot.tool().cancel();
        slot = chosen;
        inspectsMaterial = false;
    }

    /** Takes up another scene. */
    void begin(DocumentState state, boolean saved) {
        choose(slots.get(0));
        document.reset(state, saved);
        startPage = false;
        Rectangle own = state.settings().view;
        if (own == null) {
            frameAll();
        } else {
            view.frame(own);
        }
    }

    /** Sinks lie far out, so they do not count. */
    void frameAll() {
        frame(document.state().items().stream()
                .filter(item -> !item.hidden() && !(item.content() instanceof SinkItem))
                .toList());
    }

    void frame(List<Item> items) {
        Envelope box = DocumentState.bounds(items);
        if (box.getDiameter() == 0) {
            box.expandToInclude(new Envelope(-12, 12, -1, 14));
        }
        // A bare floor leaves room above it to build in.
        box.expandToInclude(box.getMinX(), box.getMinY() + 0.6 * box.getWidth());
        box.expandBy(0.05 * box.getDiameter());
        view.frame(new Rectangle(
                (float) box.getMinX(), (float) box.getMinY(), (float) box.getWidth(), (float) box.getHeight()));
    }
}
