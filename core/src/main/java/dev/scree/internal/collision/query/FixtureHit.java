package dev.scree.internal.collision.query;

import dev.scree.internal.body.Fixture;

/** A point on a fixture's surface, with the unit normal out of it. */
public final class FixtureHit {
    public final Fixture fixture;
    public final double x;
    public final double y;
    public final double normalX;
    public final double normalY;

    /** How far the probe went; or how far the fixture is, negative if they overlap. */
    public final double distance;

    FixtureHit(Fixture fixture, double x, double y, double normalX, double normalY, double distance) {
        this.fixture = fixture;
        this.x = x;
        this.y = y;
        this.normalX = normalX;
        this.normalY = normalY;
        this.distance = distance;
    }
}
