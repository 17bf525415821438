package dev.scree;

import com.badlogic.gdx.math.RandomXS128;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.StateStream;
import org.jspecify.annotations.Nullable;

/** Pours grains into a world before each frame. It never makes one that overlaps: while blocked, it waits. */
public final class Emitter {
    /** The mouth counts as blocked for this frame once so many spots in a row were taken. */
    private static final int TRIES = 8;

    private final @Nullable String name;
    private final Grains grains;
    private final RandomXS128 random;
    private final double width;
    private final double height;
    private double velocityX;
    private double velocityY;
    private int limit;
    private double x;
    private double y;
    private double rate;
    private double owed;
    private double nextRadius;
    private int emitted;

    Emitter(EmitterDef def) {
        name = def.name();
        grains = def.grains();
        random = new RandomXS128(grains.seed());
        width = def.mouthWidth();
        height = def.mouthHeight();
        velocityX = def.velocityX();
        velocityY = def.velocityY();
        limit = def.limit();
        x = def.x();
        y = def.y();
        rate = def.rate();
        nextRadius = grains.nextRadius(random);
    }

    public @Nullable String name() {
        return name;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public void setPosition(double x, double y) {
        Checks.finite("y", y);
        this.x = Checks.finite("x", x);
        this.y = y;
    }

    /** In grains a second. */
    public double rate() {
        return rate;
    }

    /** In grains a second; 0 turns the emitter off. */
    public void setRate(double rate) {
        this.rate = Checks.within("rate", Checks.notNegative("rate", rate), 0, Limits.EMITTER_RATE);
    }

    /** The number of grains made so far. */
    public int emitted() {
        return emitted;
    }

    /** The velocity that grains start with, in length / s. */
    public void setVelocity(double x, double y) {
        Checks.finite("velocity's y", y);
        velocityX = Checks.finite("velocity's x", x);
        velocityY = y;
    }

    /** A definition of this emitter as it is now, limited to the grains that it has left. */
    public EmitterDef toDef() {
        EmitterDef def = EmitterDef.of(grains, rate)
                .name(name)
                .at(x, y)
                .mouth(width, height)
                .velocity(velocityX, velocityY);
        return limit == Integer.MAX_VALUE ? def : def.limit(limit - emitted);
    }

    void transfer(StateStream stream) {
        random.setState(stream.value(random.getState(0)), stream.value(random.getState(1)));
        setPosition(stream.value(x), stream.value(y));
        setVelocity(stream.value(velocityX), stream.value(velocityY));
        setRate(stream.value(rate));
        owed = Checks.within("the grains owed", stream.value(owed), -1, Limits.EMITTER_RATE);
        nextRadius = Checks.positive("the next radius", stream.value(nextRadius));
        emitted = stream.value(emitted);
        limit = stream.value(limit);
    }

    void emit(PhysicsWorld world) {
        // A backlog of more than one grain would come out as a burst when the mouth clears.
        owed = rate == 0 ? 0 : Math.min(owed, 1) + rate * PhysicsWorld.FRAME;
        for (int misses = 0;
                owed >= 1 - 1e-9
                        && emitted < limit
                        && misses < TRIES
                        && world.bodies().size() < Limits.BODIES; ) {
            double spotX = x + width * (random.nextDouble() - 0.5);
            double spotY = y + height * (random.nextDouble() - 0.5);
            if (world.query().isClear(spotX, spotY, nextRadius, grains.filter())) {
                world.add(grains.next(random, nextRadius).at(spotX, spotY).velocity(velocityX, velocityY));
                nextRadius = grains.nextRadius(random);
                emitted++;
                owed--;
                misses = 0;
            } else {
                misses++;
            }
        }
    }
}
