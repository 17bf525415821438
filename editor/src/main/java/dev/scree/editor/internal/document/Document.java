package dev.scree.editor.internal.document;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The draft being edited, its history, and the selection. */
public final class Document {
    private static final int MOST_STEPS = 1000;

    private record Step(String label, Draft draft, Set<Integer> selection) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private Draft draft;

    /** What a drag shows, before it is a step. */
    private @Nullable Draft trial;

    private @Nullable Draft saved;
    private Set<Integer> selection = Set.of();

    public Document(Draft draft) {
        this.draft = draft;
        saved = draft;
    }

    /** Starts afresh, with no history. */
    public void reset(Draft fresh, boolean isSaved) {
        past.clear();
        future.clear();
        draft = fresh;
        trial = null;
        saved = isSaved ? fresh : null;
        selection = Set.of();
    }

    /** The draft as of the last step. A drag works from this. */
    public Draft draft() {
        return draft;
    }

    /** The draft to draw: with the drag that is going on. */
    public Draft shown() {
        return trial == null ? draft : trial;
    }

    public boolean isChanged() {
        return !Draft.isSame(draft, saved);
    }

    public void markSaved(Draft written) {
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
    public void edit(String label, Draft changed) {
        trial = null;
        if (changed.equals(draft)) {
            return;
        }
        past.push(new Step(label, draft, selection));
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        future.clear();
        int firstNew = draft.nextId();
        draft = changed;
        List<Integer> added = changed.items().stream()
                .map(Item::id)
                .filter(id -> id >= firstNew)
                .toList();
        select(added.isEmpty() ? selected().stream().map(Item::id).toList() : added);
    }

    public void attempt(Draft changed) {
        trial = changed;
    }

    /** Makes the last attempt, if there was one, a step. */
    public void commit(String label) {
        edit(label, shown());
    }

    public void abandon() {
        trial = null;
    }

    /** Returns what was undone; empty if there was nothing. */
    public String undo() {
        return travel(past, future);
    }

    public String redo() {
        return travel(future, past);
    }

    private String travel(Deque<Step> from, Deque<Step> to) {
        trial = null;
        if (from.isEmpty()) {
            return "";
        }
        Step step = from.pop();
        to.push(new Step(step.label(), draft, selection));
        draft = step.draft();
        selection = step.selection();
        return step.label();
    }
}
