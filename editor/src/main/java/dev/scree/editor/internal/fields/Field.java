package dev.scree.editor.internal.fields;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One line of the inspector.
 *
 * @param value null where the chosen items differ
 * @param setter throws an {@link IllegalArgumentException} that says why, and changes nothing, if it refuses the text
 */
public record Field(
        String section,
        String label,
        String unit,
        Kind kind,
        List<String> choices,
        @Nullable String value,
        Consumer<String> setter) {
    public enum Kind {
        TEXT,
        /** "true" or "false". */
        FLAG,
        CHOICE,
        /** Text that is a file's path, or empty. */
        IMAGE
    }
}
