package dev.scree.scene;

import java.util.function.Consumer;

/** A scene's tree. The bodies can be many, so they are not in the root but come one at a time. */
final class Document {
    static final String BODIES = "bodies";
    static final String FORMAT = "scree-scene";

    /** The newest format. Version 2 differs from 1 in the state of a snapshot alone, so a scene without one is written as 1. */
    static final int VERSION = 2;

    final Node root;
    private final Consumer<Consumer<Node>> bodies;

    Document(Node root, Consumer<Consumer<Node>> bodies) {
        this.root = root;
        this.bodies = bodies;
    }

    static String tooNew(int version) {
        return "format version " + version + " needs a newer Scree; this one reads " + VERSION;
    }

    /** May be called once. */
    void forEachBody(Consumer<Node> action) {
        bodies.accept(action);
    }
}
