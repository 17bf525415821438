package dev.scree.internal.state;

/** How gravity and the air act on a body. Immutable, and nearly always the usual one. */
public final class Traits {
    static final Traits USUAL = new Traits(1, 0, 0);

    final double gravityScale;
    final double linearDamping;
    final double angularDamping;

    private Traits(double gravityScale, double linearDamping, double angularDamping) {
        this.gravityScale = gravityScale;
        this.linearDamping = linearDamping;
        this.angularDamping = angularDamping;
    }

    public static Traits of(double gravityScale, double linearDamping, double angularDamping) {
        boolean usual = gravityScale == 1 && linearDamping == 0 && angularDamping == 0;
        return usual ? USUAL : new Traits(gravityScale, linearDamping, angularDamping);
    }
}
