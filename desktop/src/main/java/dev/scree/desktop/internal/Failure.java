package dev.scree.desktop.internal;

import org.jspecify.annotations.Nullable;

/** Something that the user can mend. Its message is shown with no stack trace. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
