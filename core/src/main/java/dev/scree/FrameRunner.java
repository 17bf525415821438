package dev.scree;

import dev.scree.internal.reference.StepException;
import dev.scree.internal.simulation.FrameClock;
import dev.scree.internal.step.NotFiniteException;
import org.jspecify.annotations.Nullable;

/** Runs a world's frames when the game asks for them. It calls the game's listener and observer, and remembers a frame that has failed. */
final class FrameRunner {
    static final int MOST_SLICES = 100_000;

    @Nullable
    Runnable listener;

    boolean disposed;
    /** Whether the state has come from bytes, which may have been forged. */
    boolean foreign;
    /** The wall-clock time of the last frame. */
    long frameNanos;

    private final PhysicsWorld world;
    private final FrameClock clock = new FrameClock(System::nanoTime);
    private final Runnable wholeFrame = () -> frame(1);
    /** Whether the game's listener or observer is running. */
    private boolean callingBack;

    private Runnable observer = () -> {};
    /** What the observer has thrown. It is kept until the frame is complete, so that the world stays sound. */
    private @Nullable RuntimeException observerFailure;

    private @Nullable SimulationException failure;

    FrameRunner(PhysicsWorld world) {
        this.world = world;
    }

    int advance(double seconds) {
        begin();
        int frames = clock.advance(seconds, wholeFrame);
        world.state.bodies.setBlend(clock.phase());
        return frames;
    }

    void step() {
        begin();
        frame(1);
        world.state.bodies.setBlend(1);
    }

    void step(int slices, Runnable action) {
        begin();
        observer = action;
        observerFailure = null;
        frame(slices);
        world.state.bodies.setBlend(1);
        observe();
        if (observerFailure != null) {
            throw observerFailure;
        }
    }

    void observe() {
        world.forgetLoads();
        try {
            if (observerFailure == null) {
                callBack(observer);
            }
        } catch (RuntimeException e) {
            observerFailure = e;
        }
    }

    /** Throws if a frame has failed. */
    void checkSound() {
        if (failure != null) {
            throw failure;
        }
    }

    /** Starts anew, after a restore. */
    void reset() {
        clock.reset();
        world.gameplay.clearEvents();
        foreign = false;
        failure = null;
    }

    private void begin() {
        if (disposed || callingBack) {
            throw new IllegalStateException(
                    disposed ? "the world has been disposed" : "a frame listener or an observer cannot step the world");
        }
        checkSound();
        world.gameplay.clearEvents();
    }

    private void callBack(Runnable action) {
        callingBack = true;
        try {
            action.run();
        } finally {
            callingBack = false;
        }
    }

    private void frame(int slices) {
        if (listener != null) {
            callBack(listener);
        }
        long start = System.nanoTime();
        try {
            world.simulation.frame(world.gameplay, slices);
        } catch (StepException e) {
            throw new SimulationException(String.valueOf(e.getMessage()), e);
        } catch (NotFiniteException e) {
            throw fail(
                    "the state of " + e.getMessage() + " is no longer finite in frame " + (world.state.frames + 1), e);
        } catch (RuntimeException | AssertionError e) {
            if (!world.simulation.isHalfway()) {
                throw e;
            }
            throw fail(foreign ? "the snapshot that this world came from is damaged" : "the step failed: " + e, e);
        }
        frameNanos = System.nanoTime() - start;
    }

    private SimulationException fail(String message, Throwable cause) {
        failure = new SimulationException(message, cause);
        return failure;
    }
}
