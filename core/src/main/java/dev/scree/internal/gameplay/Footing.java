package dev.scree.internal.gameplay;

import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import dev.scree.internal.Trig;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Hull;
import dev.scree.internal.collision.ContactFilter;
import dev.scree.internal.collision.query.FixtureHit;
import dev.scree.internal.collision.query.SpatialQueries;
import dev.scree.internal.step.WorldState;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Feels for the ground around a mover, with casts of its own shape. Up is against gravity's y, and heights count along it. */
public final class Footing {
    /** As a share of the mover's width: a gap that still counts as touching, and how deep it may stand in what bears it. */
    public static final double SKIN = 0.05;

    /** 1 or -1. */
    public double up = 1;

    public double width;
    /** Of the last {@link #land}: what it found, how far above its present place it would stand there, and the surface's normal. */
    public @Nullable FixtureHit floor;

    public double rise;
    public double normalX;
    public double normalY;

    private final BodyRecord body;
    private final Supplier<WorldState> state;
    private final double stepHeight;
    private final double maxSlope;
    private final Predicate<Fixture> obstacle = fixture -> collides(fixture) && !fixture.surface.oneWay;
    private final Predicate<Fixture> wall = fixture -> obstacle.test(fixture) && !fixture.body.isDynamic();
    private final Predicate<Fixture> bearing = this::mayBear;
    private final Hull hull = new Hull();
    private final Array<Fixture> passed = new Array<>();
    private double feet;
    private Shape shape = Shape.disc(1);
    private double x;
    private double y;
    private double angle;

    public Footing(Supplier<WorldState> state, BodyRecord body, double stepHeight, double maxSlope) {
        this.state = state;
        this.body = body;
        this.stepHeight = stepHeight;
        this.maxSlope = maxSlope;
    }

    /** Takes the shape that it walks with, and the pose of its origin. To be called whenever the body may have moved. */
    public void measure(Shape shape, double x, double y, double angle) {
        this.shape = shape;
        this.x = x;
        this.y = y;
        this.angle = angle;
        up = state.get().bodies.gravityY() > 0 ? -1 : 1;
        state.get().fixtures.place(hull, body.fixtures[0].id, state.get().bodies, 0, 0);
        width = hull.extent(1, 0) + hull.extent(-1, 0);
        feet = -hull.extent(0, -up);
    }

    /** How far it could be lifted, up to its step. */
    public double headroom() {
        double wanted = stepHeight + SKIN * width;
        FixtureHit hit = cast(0, 0, 0, wanted, obstacle);
        return hit == null ? wanted : hit.distance;
    }

    /** Lowers the shape at {@code dx} aside, from {@code lift} above to {@code drop} below. Returns whether it could stand where it lands. */
    public boolean land(double dx, double lift, double drop) {
        passed.clear();
        FixtureHit hit = cast(dx, lift, 0, -lift - drop, bearing);
        // A one-way part bears only what is above it already.
        while (hit != null
                && hit.fixture.surface.oneWay
                && (up * hit.normalY < 0.7 || lift - hit.distance > 2 * SKIN * width + Math.abs(dx))) {
            passed.add(hit.fixture);
            hit = cast(dx, lift, 0, -lift - drop, bearing);
        }
        floor = hit;
        rise = hit == null ? -drop : lift - hit.distance;
        return hit != null && isWalkable(hit, dx);
    }

    /** How far it gets of {@code dx} before something that is not dynamic, and too steep to walk on, is in the way. */
    public double clearance(double dx) {
        FixtureHit hit = cast(0, 0, dx, 0, wall);
        return hit == null || isLevel(hit.normalY) ? dx : Math.copySign(hit.distance, dx);
    }

    public boolean isLevel(double normalY) {
        return up * normalY >= Trig.cos(maxSlope) - 1e-3;
    }

    /** A grain is small enough to step on, however its faces lie. */
    public boolean isGrain(BodyRecord other) {
        return other.isDynamic() && (other.page != null || state.get().bodies.radius(other.slot) < 0.75 * width);
    }

    /** On the edge of a step the shape's own normal is steep, so the surface behind the edge decides. */
    private boolean isWalkable(FixtureHit hit, double dx) {
        double highest = stepHeight + SKIN * width / 2;
        boolean level = isLevel(hit.normalY);
        normalX = level ? hit.normalX : 0;
        normalY = level ? hit.normalY : up;
        if (level && rise <= highest + Math.abs(dx)) {
            return true;
        }
        if (up * hit.y - feet > highest) {
            return false;
        }
        boolean walkable = isGrain(hit.fixture.body);
        for (int probe = 0; probe < 3 && !walkable; probe++) {
            state.get()
                    .queries
                    .probe
                    .set(hit.x - Math.copySign((SKIN + probe / 4.0) * width, hit.normalX), up * (feet + highest), 0);
            FixtureHit top = state.get().queries.cast(0, hit.y - up * (feet + highest + width / 4), bearing);
            walkable = top != null && isLevel(top.normalY);
        }
        return walkable;
    }

    private @Nullable FixtureHit cast(double shiftX, double lift, double dx, double rising, Predicate<Fixture> among) {
        SpatialQueries queries = state.get().queries;
        queries.probe.set(shape, x + shiftX, y + up * lift, angle);
        return queries.cast(dx, up * rising, among);
    }

    private boolean mayBear(Fixture fixture) {
        return collides(fixture) && !(fixture.surface.oneWay && (body.dropping || passed.contains(fixture, true)));
    }

    private boolean collides(Fixture fixture) {
        return fixture.body != body
                && ContactFilter.collide(body.fixtures[0], fixture)
                && state.get().fixtures.accepts(body, fixture.body);
    }
}
