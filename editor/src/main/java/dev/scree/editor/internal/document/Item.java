package dev.scree.editor.internal.document;

/** An item's content in a state, with what the outliner shows of it. The name and the folder are empty for none. */
public record Item(int id, String name, String folder, boolean hidden, boolean locked, ItemContent content) {
    public Item with(ItemContent changed) {
        return new Item(id, name, folder, hidden, locked, changed);
    }

    public Item named(String changed) {
        return new Item(id, changed, folder, hidden, locked, content);
    }

    public Item in(String changed) {
        return new Item(id, name, changed, hidden, locked, content);
    }

    public Item flagged(boolean hide, boolean lock) {
        return new Item(id, name, folder, hide, lock, content);
    }

    public String label() {
        return name.isEmpty() ? content.label() : name;
    }

    /** Whether the mouse can reach it on the canvas. */
    public boolean isInReach() {
        return !hidden && !locked;
    }
}
