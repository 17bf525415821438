package dev.scree.editor.internal.document;

/** A thing in a draft, with what the outliner shows of it. The name and the folder are empty for none. */
public record Item(int id, String name, String folder, boolean hidden, boolean locked, Thing thing) {
    public Item with(Thing changed) {
        return new Item(id, name, folder, hidden, locked, changed);
    }

    public Item named(String changed) {
        return new Item(id, changed, folder, hidden, locked, thing);
    }

    public Item in(String changed) {
        return new Item(id, name, changed, hidden, locked, thing);
    }

    public Item flagged(boolean hide, boolean lock) {
        return new Item(id, name, folder, hide, lock, thing);
    }

    public String label() {
        return name.isEmpty() ? thing.label() : name;
    }

    /** Whether the mouse can reach it on the canvas. */
    public boolean isInReach() {
        return !hidden && !locked;
    }
}
