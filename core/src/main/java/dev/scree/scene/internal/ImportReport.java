package dev.scree.scene.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Tells the caller of an import what is left out of a JSON file, with the place and the cause. */
public final class ImportReport {
    private final Consumer<String> skipped;

    public ImportReport(Consumer<String> skipped) {
        this.skipped = skipped;
    }

    /** The start of a value, for a message. */
    public static String quote(String value) {
        return "\"" + value.substring(0, Math.min(40, value.length())) + "\"";
    }

    public void add(Node node, String cause) {
        skipped.accept(String.valueOf(node.error(cause).getMessage()));
    }

    /** Reports each key of an object that is not among the words of {@code known}. */
    public void addUnknown(Node node, String known) {
        List<String> keys = Arrays.asList(known.split(" ", -1));
        for (Node member : node.members()) {
            if (!keys.contains(member.key())) {
                add(member, "this key is not known, and is ignored");
            }
        }
    }

    /** Makes one thing of the scene. If the API refuses it, the thing is reported and the import goes on. */
    public void attempt(Node node, Runnable action) {
        try {
            action.run();
        } catch (IllegalArgumentException e) {
            add(node, "left out: " + e.getMessage());
        }
    }
}
