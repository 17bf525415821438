package dev.scree.desktop.internal.player;

import org.jspecify.annotations.Nullable;

/** No window can be opened. */
public final class NoDisplayException extends Exception {
    private static final long serialVersionUID = 1;

    NoDisplayException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
