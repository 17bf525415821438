package dev.scree;

import dev.scree.internal.Checks;
import dev.scree.internal.step.Scheduler;
import java.util.Objects;

/** The settings that a {@link PhysicsWorld} starts with. Each setter returns this definition. */
public final class WorldDef {
    private static final int MOST_THREADS = 256;

    private double gravityX;
    private double gravityY = -10;
    private Preset preset = Preset.REALTIME;
    private int gearOrder = 5;
    private BroadPhase broadPhase = BroadPhase.SWEEP;
    private ContactModel contactModel = ContactModel.SPRING;
    private double substep;
    private boolean sleep = true;
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    /** The settings for a game: real time, gravity (0, -10), sleep, and all cores. */
    public WorldDef() {}

    /** Sets the gravity, in length / s^2. The default is (0, -10). */
    public WorldDef gravity(double x, double y) {
        Checks.finite("gravity's y", y);
        gravityX = Checks.finite("gravity's x", x);
        gravityY = y;
        return this;
    }

    /** The gravity along x, in length / s^2. */
    public double gravityX() {
        return gravityX;
    }

    /** The gravity along y, in length / s^2. */
    public double gravityY() {
        return gravityY;
    }

    /** Sets whether the world is made for games or for measurements. The default is {@link Preset#REALTIME}. */
    public WorldDef preset(Preset preset) {
        this.preset = Objects.requireNonNull(preset, "preset");
        return this;
    }

    /** Whether the world is made for games or for measurements. */
    public Preset preset() {
        return preset;
    }

    /** The order of {@link Preset#ACCURATE}, from 2 to 5 (the default). The real-time preset always takes 2. */
    public WorldDef gearOrder(int order) {
        gearOrder = Checks.between("gearOrder", order, 2, 5);
        return this;
    }

    /** The order of the integrator in {@link Preset#ACCURATE}. */
    public int gearOrder() {
        return gearOrder;
    }

    /** Sets how neighbours are found. The default is {@link BroadPhase#SWEEP}. It never changes a result. */
    public WorldDef broadPhase(BroadPhase method) {
        broadPhase = Objects.requireNonNull(method, "broadPhase");
        return this;
    }

    /** How neighbours are found. */
    public BroadPhase broadPhase() {
        return broadPhase;
    }

    /** Sets how an overlap becomes a force. The default is {@link ContactModel#SPRING}. */
    public WorldDef contactModel(ContactModel model) {
        contactModel = Objects.requireNonNull(model, "contactModel");
        return this;
    }

    /** How an overlap becomes a force. */
    public ContactModel contactModel() {
        return contactModel;
    }

    /**
     * The longest substep of {@link Preset#ACCURATE}, in seconds; 0, the default, derives it. A world refuses to step if
     * this is too long for the stiffness that its materials state. The real-time preset ignores it.
     */
    public WorldDef substep(double seconds) {
        if (Checks.notNegative("substep", seconds) > 0 && seconds < Scheduler.SHORTEST_STEP) {
            throw new IllegalArgumentException(
                    "substep must be 0, or at least " + (float) Scheduler.SHORTEST_STEP + ", but is " + seconds);
        }
        substep = seconds;
        return this;
    }

    /** The longest substep of {@link Preset#ACCURATE}, in seconds; 0 if it is derived. */
    public double substep() {
        return substep;
    }

    /** Whether bodies at rest may sleep, and so cost nothing. The default is true; the accurate preset ignores it. */
    public WorldDef sleep(boolean allowed) {
        sleep = allowed;
        return this;
    }

    /** Whether bodies at rest may sleep. */
    public boolean sleep() {
        return sleep;
    }

    /** How many threads step the world, the caller's included. The default is one a core. It never changes a result. */
    public WorldDef threads(int count) {
        threads = Checks.between("threads", count, 1, MOST_THREADS);
        return this;
    }

    /** How many threads step the world, the caller's included. */
    public int threads() {
        return threads;
    }
}
