package dev.scree.scene;

import org.jspecify.annotations.Nullable;

/** A scene cannot be read, written or built. The message names the file, the place and the cause. */
public final class SceneException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** An exception with a message that names the file, the place and the cause. */
    public SceneException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
