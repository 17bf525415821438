package dev.scree.internal.reference;

/** No substep suits the stated stiffness. Nothing has moved. */
public final class StepException extends RuntimeException {
    private static final long serialVersionUID = 1;

    StepException(String message) {
        super(message);
    }
}
