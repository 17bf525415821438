package dev.scree;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.contact.PointCursor;
import dev.scree.internal.state.BodyRecord;
import dev.scree.internal.step.NotFiniteException;
import dev.scree.internal.step.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A world of rigid bodies and grains.
 *
 * <pre>{@code
 * PhysicsWorld world = new PhysicsWorld();
 * world.add(BodyDef.fixed().shape(Shape.box(20, 1)));
 * world.fill(new Rectangle(-5, 1, 10, 6), Grains.gravel(0.2f, 0.3f));
 * // for each picture
 * world.advance(Gdx.graphics.getDeltaTime());
 * }</pre>
 *
 * <p>Time is in seconds. Lengths and masses are in any consistent units: there is nothing to tune. The same calls give
 * the same bits on any machine and with any number of threads. Call a world from one thread at a time, and {@link
 * #dispose} it to end its workers.
 */
public final class PhysicsWorld implements Disposable {
    /** The length of a frame, in seconds. */
    public static final double FRAME = Solver.FRAME;

    final Solver solver;

    private final Preset preset;
    private final List<Body> bodies = new ArrayList<>();
    private final List<Body> bodiesView = Collections.unmodifiableList(bodies);
    private final Array<Emitter> emitters = new Array<>();
    private final Array<Sink> sinks = new Array<>();
    private final Statistics statistics;
    private final Contact contact;
    private final PointCursor loadCursor;
    private final FrameClock clock = new FrameClock(System::nanoTime);
    private final Runnable frame = this::step;
    private final IntArray foundFixtures = new IntArray();
    private final Array<Body> foundBodies = new Array<>();
    private int nextId;

    /** How far between the last two frames bodies are drawn. */
    private double blend = 1;

    private long loadsFrame = -1;
    private boolean disposed;
    private @Nullable SimulationException failure;

    /** A real-time world with gravity (0, -10), on all cores. */
    public PhysicsWorld() {
        this(new WorldDef());
    }

    public PhysicsWorld(WorldDef def) {
        preset = def.preset();
        boolean accurate = preset == Preset.ACCURATE;
        solver = new Solver(accurate, accurate ? def.gearOrder() : 2, def.threads());
        solver.setGravity(def.gravityX(), def.gravityY());
        statistics = new Statistics(solver);
        contact = new Contact(new PointCursor(solver.bodies, solver.blocks));
        loadCursor = new PointCursor(solver.bodies, solver.blocks);
    }

    /**
     * Adds a body.
     *
     * @throws IllegalArgumentException if the definition has no shape
     */
    public Body add(BodyDef def) {
        Structure structure = new Structure(def);
        BodyRecord record = new BodyRecord(
                nextId, def.name(), structure.mass, structure.inertia, structure.centerX, structure.centerY);
        record.fixtures = structure.fixtures(record, solver);
        nextId++;
        solver.add(record);
        Body body = new Body(this, record, def.type(), structure);
        body.place(def.x(), def.y(), def.angle());
        body.move(def.velocityX(), def.velocityY(), def.angularVelocity());
        body.index = bodies.size();
        bodies.add(body);
        statistics.dynamicBodies += record.dynamic ? 1 : 0;
        return body;
    }

    /** Removes a body. Removing it again does nothing. */
    public void remove(Body body) {
        if (body.world != this) {
            throw new IllegalArgumentException(body + " belongs to another world");
        }
        if (body.isRemoved()) {
            return;
        }
        solver.remove(body.record);
        Body last = bodies.remove(bodies.size() - 1);
        if (last != body) {
            bodies.set(body.index, last);
            last.index = body.index;
        }
        statistics.dynamicBodies -= body.record.dynamic ? 1 : 0;
    }

    /** A live, read-only list of the bodies. Removing one moves the last into its place. */
    public List<Body> bodies() {
        return bodiesView;
    }

    /** As {@link #fill(Shape, Grains)}. */
    public int fill(Rectangle region, Grains grains) {
        return fill(region, grains, Integer.MAX_VALUE);
    }

    /** As {@link #fill(Shape, Grains, int)}. */
    public int fill(Rectangle region, Grains grains, int limit) {
        Shape box = Shape.box(region.width, region.height);
        return fill(box.moved(region.x + region.width / 2.0, region.y + region.height / 2.0), grains, limit);
    }

    /** Packs a region loosely with grains that overlap nothing, and returns how many were placed. */
    public int fill(Shape region, Grains grains) {
        return fill(region, grains, Integer.MAX_VALUE);
    }

    /** As {@link #fill(Shape, Grains)}, from the bottom up, with at most {@code limit} grains. */
    public int fill(Shape region, Grains grains, int limit) {
        List<BodyDef> placed =
                new Filler(this, region, grains).pack(Checks.between("limit", limit, 0, Integer.MAX_VALUE));
        placed.forEach(this::add);
        return placed.size();
    }

    public Emitter add(EmitterDef def) {
        emitters.add(new Emitter(def));
        return emitters.peek();
    }

    /** Stops an emitter for good. Its grains stay. */
    public void remove(Emitter emitter) {
        emitters.removeValue(emitter, true);
    }

    /** Adds a sink over a region, given in the world's frame. */
    public Sink addSink(Shape region) {
        sinks.add(new Sink(Objects.requireNonNull(region, "region")));
        return sinks.peek();
    }

    public void remove(Sink sink) {
        sinks.removeValue(sink, true);
    }

    /**
     * Lets {@code seconds} pass, in whole frames, and keeps the remainder for the next call. {@link Body#drawPosition}
     * then lies between the last two frames, so motion looks smooth at any picture rate.
     *
     * <p>When the machine cannot keep up, the world slows down: a call takes at most 8 frames, starts none after it has
     * used 1/60 s itself, and forgets the time that it could not make up.
     *
     * @return the number of frames taken
     * @throws SimulationException as {@link #step}
     */
    public int advance(double seconds) {
        int frames = clock.advance(Checks.notNegative("seconds", seconds), frame);
        blend = clock.phase();
        return frames;
    }

    /**
     * Takes exactly one frame.
     *
     * @throws SimulationException if a body's state is no longer finite; every later step throws it again
     */
    public void step() {
        if (disposed) {
            throw new IllegalStateException("the world has been disposed");
        }
        if (failure != null) {
            throw failure;
        }
        long start = System.nanoTime();
        for (int i = 0; i < sinks.size; i++) {
            sinks.get(i).drain(this);
        }
        for (int i = 0; i < emitters.size; i++) {
            emitters.get(i).emit(this);
        }
        try {
            solver.frame();
        } catch (NotFiniteException e) {
            String when = " in frame " + (solver.frames + 1);
            failure = new SimulationException("the state of " + e.getMessage() + " is no longer finite" + when, e);
            throw failure;
        }
        blend = 1;
        statistics.frameNanos = System.nanoTime() - start;
    }

    /** The simulated time, in seconds. */
    public double time() {
        return solver.frames / 60.0;
    }

    public Preset preset() {
        return preset;
    }

    public double gravityX() {
        return solver.gravityX();
    }

    public double gravityY() {
        return solver.gravityY();
    }

    /** In length / s^2. */
    public void setGravity(double x, double y) {
        solver.setGravity(Checks.finite("gravity's x", x), Checks.finite("gravity's y", y));
    }

    /** Replaces the contents of {@code out} with the bodies that reach into a circle, and returns it. */
    public Array<Body> queryCircle(double x, double y, double radius, Array<Body> out) {
        Checks.finite("x", x);
        Checks.finite("y", y);
        Checks.notNegative("radius", radius);
        candidates(x - radius, y - radius, x + radius, y + radius, out);
        int kept = 0;
        for (int i = 0; i < out.size; i++) {
            if (out.get(i).distanceTo(x, y) <= radius) {
                out.set(kept++, out.get(i));
            }
        }
        out.truncate(kept);
        return out;
    }

    /** Calls {@code action} for each point at which two bodies touch. It must not step the world or call this again. */
    public void forEachContact(Consumer<Contact> action) {
        for (contact.cursor.rewind(); contact.cursor.next(); ) {
            action.accept(contact);
        }
    }

    public Statistics statistics() {
        return statistics;
    }

    /** Ends the worker threads. The world can still be read, but not stepped. */
    @Override
    public void dispose() {
        disposed = true;
        solver.workers.close();
    }

    boolean isClear(double x, double y, double radius) {
        return queryCircle(x, y, radius, foundBodies).isEmpty();
    }

    /** Lists each body that has a bounding box in the given box, once. */
    void candidates(double minX, double minY, double maxX, double maxY, Array<Body> out) {
        out.clear();
        solver.query(minX, minY, maxX, maxY, foundFixtures);
        for (int i = 0; i < foundFixtures.size; i++) {
            BodyRecord record = solver.fixture(foundFixtures.get(i)).body;
            if (record.fixtures.length == 1 || !out.contains(Body.of(record), true)) {
                out.add(Body.of(record));
            }
        }
    }

    double blend(double previous, double present) {
        return present + (1 - blend) * (previous - present);
    }

    /** Brings {@link Body#load} up to date, at most once a frame. */
    void sumLoads() {
        if (loadsFrame == solver.frames) {
            return;
        }
        loadsFrame = solver.frames;
        for (int i = 0; i < bodies.size(); i++) {
            bodies.get(i).load = 0;
        }
        for (loadCursor.rewind(); loadCursor.next(); ) {
            Body.of(loadCursor.bodyA()).load += loadCursor.normalForce();
            Body.of(loadCursor.bodyB()).load += loadCursor.normalForce();
        }
    }
}
