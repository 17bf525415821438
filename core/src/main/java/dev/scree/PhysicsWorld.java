package dev.scree;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Pages;
import dev.scree.internal.gameplay.Explosion;
import dev.scree.internal.gameplay.Shards;
import dev.scree.internal.ground.Trapezoids;
import dev.scree.internal.parallel.Workers;
import dev.scree.internal.report.ContactCursor;
import dev.scree.internal.simulation.Method;
import dev.scree.internal.simulation.Simulation;
import dev.scree.internal.step.WorldState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
 * the same bits on any machine and with any number of threads. The world is never locked: anything may be added, changed
 * or removed whenever the game's code runs. Call it from one thread at a time, and {@link #dispose} it to end its workers.
 */
public final class PhysicsWorld implements Disposable {
    /** The length of a frame, in seconds. */
    public static final double FRAME = Tuning.FRAME;

    /** Both are replaced when a snapshot is restored. */
    Simulation simulation;

    WorldState state;

    final Registry registry = new Registry(this);
    final Pages pages = new Pages(new Registry.PageHost());
    final FrameGameplay gameplay = new FrameGameplay(this);
    final FrameRunner runner = new FrameRunner(this);

    final WorldDef settings;
    final Array<BodyRecord> found = new Array<>();
    private final Workers workers;
    private final List<Body> bodies = Collections.unmodifiableList(registry.bodies);
    private final List<Joint> joints = Collections.unmodifiableList(registry.joints);
    private final List<Ground> grounds = Collections.unmodifiableList(registry.grounds);
    private final List<Mover> movers = Collections.unmodifiableList(registry.movers);
    private final List<Field> fields = Collections.unmodifiableList(registry.fields);
    private final BodyView bodyView = new BodyView(this);
    private final Queries queries = new Queries(this);
    private final Statistics statistics = new Statistics(this);

    private final Array<Body> centered = new Array<>();

    private @Nullable BiPredicate<BodyRecord, BodyRecord> pairFilter;

    private double[] loads = {};
    /** The number of slots when the loads were summed; -1 if that was in an earlier frame. */
    private int loadedSlots = -1;

    /** A real-time world with gravity (0, -10), on all cores. */
    public PhysicsWorld() {
        this(new WorldDef());
    }

    /** A world with these settings, which it copies. */
    public PhysicsWorld(WorldDef def) {
        settings = fixedSettings(def);
        workers = new Workers(def.threads());
        simulation = newSimulation();
        state = simulation.state;
        setGravity(def.gravityX(), def.gravityY());
        setSleep(def.sleep());
    }

    /**
     * Adds a body.
     *
     * @throws IllegalArgumentException as {@link BodyDef#check}
     */
    public Body add(BodyDef def) {
        if (def.isGround()) {
            throw new IllegalArgumentException("this definition is part of a GroundDef; add that to the world instead");
        }
        return registry.add(def);
    }

    /** Removes a body and its joints. Removing it again does nothing. */
    public void remove(Body body) {
        if (!checkOwn(body).isRemoved()) {
            registry.remove(body);
        }
    }

    /** A live, read-only list of the bodies. Removing one moves the last into its place. */
    public List<Body> bodies() {
        return bodies;
    }

    /** The oldest body with this name, or null. */
    public @Nullable Body findBody(String name) {
        return registry.find(name);
    }

    /** Joins two bodies. A motor drives B against A. */
    public Joint add(JointDef def, Body a, Body b) {
        if (checkOwn(a) == b) {
            throw new IllegalArgumentException("a joint needs two bodies, but both are " + a);
        }
        return join(def, a, b);
    }

    /** Joins a body to the world itself. */
    public Joint add(JointDef def, Body body) {
        return join(def, null, body);
    }

    /** Removes a joint, and the gears that turn with it. Removing it again does nothing. */
    public void remove(Joint joint) {
        checkOwn(joint.bodyB());
        if (!joint.isRemoved()) {
            registry.remove(joint);
        }
    }

    /** A live, read-only list of the joints, oldest first. */
    public List<Joint> joints() {
        return joints;
    }

    /** The oldest joint with this name, or null. */
    public @Nullable Joint findJoint(String name) {
        return joints.stream()
                .filter(joint -> name.equals(joint.name()))
                .findFirst()
                .orElse(null);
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

    /**
     * As {@link #fill(Shape, Grains)}, from the bottom up, with at most {@code limit} grains.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; no grain is then added
     */
    public int fill(Shape region, Grains grains, int limit) {
        List<BodyDef> placed = grains.check()
                .packer(region, queries)
                .pack(Checks.between("limit", limit, 0, Integer.MAX_VALUE), bodies.size());
        Checks.atMost("bodies", (long) bodies.size() + placed.size(), Limits.BODIES);
        placed.forEach(this::add);
        return placed.size();
    }

    /** Removes the grains, which are the members of any group, whose centre is in a region. Returns how many. */
    public int dig(Shape region) {
        return dig(region, body -> body.def.group() != null);
    }

    /** Removes the dynamic bodies whose centre of mass is in a region, if a predicate accepts them. Returns how many. */
    public int dig(Shape region, Predicate<Body> which) {
        return removeCenteredIn(Trapezoids.checkRegion(region), 0, 0, which);
    }

    /** The group of this name. It is made, empty, if there is none yet. */
    public Group group(String name) {
        return registry.group(Objects.requireNonNull(name, "name"));
    }

    /** A new list of all groups, oldest first. */
    public List<Group> groups() {
        return new ArrayList<>(registry.groups.values());
    }

    /** Adds a source of grains, which starts with the next frame. */
    public Emitter add(EmitterDef def) {
        Emitter emitter = new Emitter(def);
        group(def.grains().group());
        registry.emitters.add(emitter);
        return emitter;
    }

    /** Stops an emitter for good. Its grains stay. */
    public void remove(Emitter emitter) {
        registry.emitters.remove(emitter);
    }

    /** A live, read-only list of the emitters, oldest first. */
    public List<Emitter> emitters() {
        return Collections.unmodifiableList(registry.emitters);
    }

    /** Adds a region that removes the dynamic bodies in it. */
    public Sink add(SinkDef def) {
        Sink sink = new Sink(def);
        registry.sinks.add(sink);
        return sink;
    }

    /** Removes a sink. Removing it again does nothing. */
    public void remove(Sink sink) {
        registry.sinks.remove(sink);
    }

    /** A live, read-only list of the sinks, oldest first. */
    public List<Sink> sinks() {
        return Collections.unmodifiableList(registry.sinks);
    }

    /** Adds ground that can be dug. Remove it by removing its body. */
    public Ground add(GroundDef def) {
        Ground ground = new Ground(this, def);
        registry.grounds.add(ground);
        return ground;
    }

    /** A live, read-only list of the grounds, oldest first. */
    public List<Ground> grounds() {
        return grounds;
    }

    /** Adds a character. Remove it by removing its body. */
    public Mover add(MoverDef def) {
        Mover mover = new Mover(this, def);
        registry.movers.add(mover);
        return mover;
    }

    /** A live, read-only list of the movers, oldest first. */
    public List<Mover> movers() {
        return movers;
    }

    /** Adds a region of wind or water, and wakes the bodies in it. */
    public Field add(FieldDef def) {
        Field field = new Field(this, def.copy());
        registry.useLayer(def.layer());
        registry.fields.add(field);
        if (registry.resuming == null) {
            field.wakeBodies();
        }
        return field;
    }

    /** Removes a region of wind or water. Removing it again does nothing. */
    public void remove(Field field) {
        if (registry.fields.remove(field)) {
            field.wakeBodies();
        }
    }

    /** A live, read-only list of the fields, oldest first. */
    public List<Field> fields() {
        return fields;
    }

    /** Writes each {@link BodyDef#layer(int) draw layer} that has been used to {@code out}, in ascending order, and returns that. */
    public IntArray layers(IntArray out) {
        out.clear();
        out.addAll(registry.layers);
        return out;
    }

    /**
     * Replaces a body by about so many dynamic shards, from 1 to 1,000. Together they have its mass, its momentum and its picture. They
     * keep its group, layer, filter and properties, but not its name, sensors or joints.
     *
     * @throws IllegalArgumentException if it has no solid area, or belongs to a ground
     */
    public List<Body> shatter(Body body, int shards) {
        if (checkOwn(body).def.isGround()) {
            throw new IllegalArgumentException(
                    body + " belongs to a ground, which cannot be shattered; use Ground.crumble");
        }
        return Shatterer.shatter(body, Checks.between("shards", shards, 1, Shards.MOST));
    }

    /**
     * Sets code that decides whether two bodies collide, after their {@link Filter filters} have allowed it; null for none. It is asked when
     * they come near each other, and again after {@link Body#refilter}. It runs within the step, on any of its threads but never on two
     * at once, so it should read only names, properties and user data. It is not saved in files.
     */
    public void setPairFilter(@Nullable BiPredicate<Body, Body> filter) {
        pairFilter = filter == null
                ? null
                : (one, other) -> one.id < other.id
                        ? filter.test(Body.of(one), Body.of(other))
                        : filter.test(Body.of(other), Body.of(one));
        simulation.edits.setPairFilter(pairFilter);
    }

    /**
     * Pushes each dynamic body in a circle away from its centre, with an impulse of {@code impulsePerLength} times the width that the body shows.
     * The impulse fades evenly to nothing at the rim. Before that, {@link Ground} crumbles wherever it is above the material's
     * {@link Material#withStrength strength}. Walls give no shelter.
     */
    public void explode(double x, double y, double radius, double impulsePerLength) {
        blast(x, y, radius, impulsePerLength, false);
    }

    /** As {@link #explode}, but static and kinematic bodies shelter what is behind them, if their filters collide. So does the ground that the blast leaves standing. */
    public void explodeShielded(double x, double y, double radius, double impulsePerLength) {
        blast(x, y, radius, impulsePerLength, true);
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
        return runner.advance(Checks.notNegative("seconds", seconds));
    }

    /**
     * Takes exactly one frame.
     *
     * @throws SimulationException if a body's state is no longer finite; later steps throw it again, until a restore.
     *     Also if the set substep is too long for the stated stiffness; then nothing moves.
     */
    public void step() {
        runner.step();
    }

    /**
     * Takes one frame in equal slices, and runs {@code observer} after each, so that a measurement can resolve less than a frame. The
     * observer may read bodies, contacts and the {@link #time}, but must change nothing. Sensors and events still count whole frames. A
     * substep never spans two slices, so the result differs from that of {@link #step()} as it would with another substep.
     *
     * @param slices from 1 to 100,000
     * @throws SimulationException as {@link #step()}. What the observer throws comes out once the frame is complete.
     */
    public void step(int slices, Runnable observer) {
        runner.step(
                Checks.between("slices", slices, 1, FrameRunner.MOST_SLICES),
                Objects.requireNonNull(observer, "observer"));
    }

    /** Sets code to run before each frame, whatever the picture rate: the place for steady forces. Null for none. */
    public void setFrameListener(@Nullable Runnable listener) {
        runner.listener = listener;
    }

    /** What happened in the frames of the last {@link #advance} or {@link #step}. Changing the world does not alter it. */
    public List<Event> events() {
        return gameplay.events();
    }

    /** Asks what is where: by point, region, ray or moving shape. */
    public Queries query() {
        return queries;
    }

    /** Calls {@code action} for each point at which two bodies touch. It must not step the world. */
    public void forEachContact(Consumer<Contact> action) {
        Contact contact = new Contact(new ContactCursor(state.bodies, state.blocks));
        while (contact.cursor.next()) {
            action.accept(contact);
        }
    }

    /**
     * Calls {@code action} for each body that may show in a rectangle, in no fixed order. It is the fast way to draw many
     * grains. The action must not change the world.
     */
    public void forEachVisible(Rectangle view, Consumer<BodyView> action) {
        bodyView.visit(checkView(view), null, action);
    }

    /**
     * As {@link #forEachVisible(Rectangle, Consumer)}, for a renderer that keeps what it has made of sleepers. The bodies come in whole patches.
     *
     * @param known gets a key before each patch, and returns true to skip it. The key stays the same object for as long as no body of the
     *     patch moves or changes. While they may, it is {@link BodyView#MOVING}.
     */
    public void forEachVisible(Rectangle view, Predicate<Object> known, Consumer<BodyView> action) {
        bodyView.visit(checkView(view), Objects.requireNonNull(known, "known"), action);
    }

    private static Rectangle checkView(Rectangle view) {
        Checks.finite("the view", (double) view.x + view.y + view.width + view.height);
        return view;
    }

    /** Takes a snapshot, for rollback and replay. Taking one changes nothing. */
    public Snapshot snapshot() {
        checkBetweenFrames();
        runner.checkSound();
        return new Snapshot(this, null);
    }

    /**
     * Goes back, or forward, to a snapshot of this world. The handles of that moment are valid again, with their present
     * user data, and all others count as removed.
     */
    public void restore(Snapshot snapshot) {
        checkBetweenFrames();
        snapshot.restore(this);
    }

    /**
     * Takes on the {@link Snapshot#toBytes state} of another world, from whose {@code toDef} methods this one was built, in
     * the same order. Scenes do this for you.
     *
     * @throws IllegalArgumentException if the bytes are damaged or do not fit; the world is then as it was
     */
    public void restore(byte[] state) {
        ForeignState.restore(this, state);
    }

    /**
     * Makes a world that starts from a saved state. That is the same as making one, adding its things and calling {@link #restore(byte[])},
     * but a large level takes a fraction of the time and the memory. Scenes do this for you.
     *
     * @param additions adds the bodies, the joints and the rest. It must not read or change them.
     * @throws IllegalArgumentException if the bytes are damaged or do not fit
     */
    public static PhysicsWorld resume(WorldDef def, byte[] state, Consumer<PhysicsWorld> additions) {
        return ForeignState.resume(def, state, additions);
    }

    /** The simulated time, in seconds. */
    public double time() {
        return (state.frames + simulation.passed()) / 60.0;
    }

    /** Whether the world is made for games or for measurements. */
    public Preset preset() {
        return settings.preset();
    }

    /** The settings as they are now. */
    public WorldDef toDef() {
        return fixedSettings(settings)
                .gravity(gravityX(), gravityY())
                .sleep(state.sleep.allowed || preset() == Preset.ACCURATE);
    }

    /** The gravity along x, in length / s^2. */
    public double gravityX() {
        return state.bodies.gravityX();
    }

    /** The gravity along y, in length / s^2. */
    public double gravityY() {
        return state.bodies.gravityY();
    }

    /** Sets the gravity, in length / s^2. A change wakes every body. */
    public void setGravity(double x, double y) {
        simulation.setGravity(Checks.finite("gravity's x", x), Checks.finite("gravity's y", y));
    }

    /** As {@link WorldDef#sleep(boolean)}. */
    public void setSleep(boolean allowed) {
        simulation.setSleep(allowed && preset() == Preset.REALTIME);
    }

    /** What the last frame held and cost. The object follows the world. */
    public Statistics statistics() {
        return statistics;
    }

    /** Ends the worker threads. The world can still be read, but not stepped. */
    @Override
    public void dispose() {
        runner.disposed = true;
        workers.close();
    }

    Body checkOwn(Body body) {
        if (body.world != this) {
            throw new IllegalArgumentException(body + " belongs to another world");
        }
        return body;
    }

    int removeCenteredIn(Shape region, double x, double y, Predicate<Body> which) {
        Array<Body> found = Body.handles(state.queries.centeredIn(region, x, y), centered);
        int removed = 0;
        while (found.notEmpty()) {
            Body body = found.pop();
            if (which.test(body)) {
                remove(body);
                removed++;
            }
        }
        return removed;
    }

    void replaceSimulation() {
        int residentSleepers = simulation.pager.residentSleepers;
        simulation = newSimulation();
        state = simulation.state;
        simulation.pager.residentSleepers = residentSleepers;
        state.fixtures.pairFilter = pairFilter;
        runner.reset();
        forgetLoads();
    }

    void forgetLoads() {
        loadedSlots = -1;
    }

    /** {@link ContactCursor#sumLoads}, at most once a frame. */
    double[] loads() {
        if (loadedSlots != state.bodies.count()) {
            loads = loads.length == 3 * state.bodies.capacity() ? loads : new double[3 * state.bodies.capacity()];
            new ContactCursor(state.bodies, state.blocks).sumLoads(loads);
            loadedSlots = state.bodies.count();
        }
        return loads;
    }

    /** A copy of the settings that cannot change while a world runs. */
    private static WorldDef fixedSettings(WorldDef def) {
        return new WorldDef()
                .preset(def.preset())
                .gearOrder(def.gearOrder())
                .broadPhase(def.broadPhase())
                .contactModel(def.contactModel())
                .substep(def.substep())
                .threads(def.threads());
    }

    private Simulation newSimulation() {
        Method method = new Method(
                preset() == Preset.ACCURATE, settings.gearOrder(), settings.contactModel().law, settings.substep());
        return new Simulation(method, settings.broadPhase().newSearch(), pages, workers);
    }

    private void blast(double x, double y, double radius, double impulse, boolean shielded) {
        Checks.finite("x", x);
        Checks.finite("y", y);
        Checks.positive("radius", radius);
        Checks.finite("impulsePerLength", impulse);
        registry.grounds.forEach(ground -> ground.editor.blast(x, y, radius, Math.abs(impulse), shielded));
        Explosion.apply(
                simulation,
                x,
                y,
                radius,
                impulse,
                shielded,
                body -> Body.of(body).distanceTo(x, y));
    }

    private Joint join(JointDef def, @Nullable Body a, Body b) {
        Joint joint = new Joint(def.copy(), a, checkOwn(b));
        if (registry.resuming == null) {
            if (a != null) {
                a.slot();
            }
            b.slot();
            joint.install(state);
            joint.wake();
        } else {
            joint.announce();
        }
        registry.joints.add(joint);
        return joint;
    }

    private void checkBetweenFrames() {
        if (simulation.passed() > 0) {
            throw new IllegalStateException("a snapshot cannot be taken or restored within a frame");
        }
    }
}
