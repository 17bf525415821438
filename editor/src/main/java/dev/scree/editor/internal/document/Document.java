package dev.scree.editor.internal.document;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state being edited, its history, and the selection. */
public final class Document {
    private static final int MOST_STEPS = 1000;

    private record Step(String label, DocumentState state, Set<Integer> selection) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private DocumentState state;

    /** What a drag shows, before it is a step. */
    private @Nullable DocumentState preview;

    private @Nullable DocumentState saved;
    private Set<Integer> selection = Set.of();

    public Document(DocumentState state) {
        this.state = state;
        saved = state;
    }

    /** Starts afresh, with no history. */
    public void reset(DocumentState fresh, boolean isSaved) {
        past.clear();
        future.clear();
        state = fresh;
        preview = null;
        saved = isSaved ? fresh : null;
        selection = Set.of();
    }

    /** The state as of the last step. A drag works from this. */
    public DocumentState state() {
        return state;
    }

    /** The state to draw: with the drag that is going on. */
    public DocumentState shown() {
        return preview == null ? state : preview;
    }

    public boolean isChanged() {
        return !DocumentState.isSame(state, saved);
    }

    public void markSaved(DocumentState written) {
        saved = written;
    }

    public Set<Integer> selection() {
        return selection;
    }

    public List<Item> selected() {
        return shown().among(selection);
    }

    public void select(Collection<Integer> ids) {
        selection = Set.copyOf(ids);
    }

    /** One step. Items that it adds become the selection. */
    public void edit(String label, DocumentState changed) {
        preview = null;
        if (changed.equals(state)) {
            return;
        }
        past.push(new Step(label, state, selection));
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        future.clear();
        int firstNew = state.nextId();
        state = changed;
        List<Integer> added = changed.items().stream()
                .map(Item::id)
                .filter(id -> id >= firstNew)
                .toList();
        select(added.isEmpty() ? selected().stream().map(Item::id).toList() : added);
    }

    public void attempt(DocumentState changed) {
        preview = changed;
    }

    /** Makes the last attempt, if there was one, a step. */
    public void commit(String label) {
        edit(label, shown());
    }

    public void abandon() {
        preview = null;
    }

    /** Returns what was undone; empty if there was nothing. */
    public String undo() {
        return travel(past, future);
    }

    public String redo() {
        return travel(future, past);
    }

    private String travel(Deque<Step> from, Deque<Step> to) {
        preview = null;
        if (from.isEmpty()) {
            return "";
        }
        Step step = from.pop();
        to.push(new Step(step.label(), state, selection));
        state = step.state();
        selection = step.selection();
        return step.label();
    }
}
