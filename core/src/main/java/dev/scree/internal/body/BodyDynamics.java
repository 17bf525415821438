package dev.scree.internal.body;

/** How gravity and the air act on a body. Immutable, and nearly always the usual one. */
public final class BodyDynamics {
    static final BodyDynamics USUAL = new BodyDynamics(1, 0, 0);

    public final double gravityScale;
    final double linearDamping;
    final double angularDamping;

    private BodyDynamics(double gravityScale, double linearDamping, double angularDamping) {
        this.gravityScale = gravityScale;
        this.linearDamping = linearDamping;
        this.angularDamping = angularDamping;
    }

    public static BodyDynamics of(double gravityScale, double linearDamping, double angularDamping) {
        boolean usual = gravityScale == 1 && linearDamping == 0 && angularDamping == 0;
        return usual ? USUAL : new BodyDynamics(gravityScale, linearDamping, angularDamping);
    }
}
