package dev.scree.scene.internal;

import java.util.function.Consumer;

/** A scene's tree. The bodies can be many, so they are not in the root but come one at a time. */
public final class Document {
    public static final String BODIES = "bodies";
    public static final String FORMAT = "scree-scene";

    /** The newest format. Version 2 differs from 1 in the state of a snapshot alone, so a scene without one is written as 1. */
    public static final int VERSION = 2;

    public final Node root;
    private final Consumer<Consumer<Node>> bodies;

    public Document(Node root, Consumer<Consumer<Node>> bodies) {
        this.root = root;
        this.bodies = bodies;
    }

    public static String tooNew(int version) {
        return "format version " + version + " needs a newer Scree; this one reads " + VERSION;
    }

    /** May be called once. */
    public void forEachBody(Consumer<Node> action) {
        bodies.accept(action);
    }
}
