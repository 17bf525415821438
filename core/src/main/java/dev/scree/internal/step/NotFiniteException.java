package dev.scree.internal.step;

import dev.scree.internal.body.BodyRecord;

/** A body's state has overflowed. The message names the body. */
public final class NotFiniteException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotFiniteException(BodyRecord body) {
        super(body.toString());
    }
}
