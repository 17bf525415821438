package dev.scree.internal.edit;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntIntMap;
import dev.scree.internal.StateStream;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.step.WorldState;
import java.util.Map;
import java.util.TreeMap;

/**
 * N bodies made on one spot would form N^2 pairs. So beyond the first few they wait there, touching nothing, and join
 * in as the others make room. Bodies made with a velocity leave by themselves, and never wait.
 */
final class SpawnQueue {
    /** So many bodies may start in one cell of their own size. Without overlap, two or three fit. */
    private static final int MOST_IN_CELL = 8;

    /** A waiting body joins in when fewer boxes than this cover its centre. */
    private static final int ROOM = 6;

    private final WorldState state;
    private final BodyEdits edits;
    private final Bodies bodies;

    /** The bodies made since the last frame, by the hash of their cell. */
    private final IntIntMap arrivals = new IntIntMap();

    private final Map<Integer, Array<BodyRecord>> waiting = new TreeMap<>();
    private final IntArray found = new IntArray();

    SpawnQueue(WorldState state, BodyEdits edits) {
        this.state = state;
        this.edits = edits;
        bodies = state.bodies;
    }

    /** Returns whether a new body must wait. */
    boolean holdBack(BodyRecord body) {
        boolean atRest = bodies.velocity(body.slot, 0) == 0
                && bodies.velocity(body.slot, 1) == 0
                && bodies.velocity(body.slot, 2) == 0;
        if (!atRest || bodies.grain(body.slot) < 0 || !body.fixtures[0].surface.collides(body.fixtures[0].surface)) {
            return false;
        }
        int cell = cell(body);
        if (arrivals.getAndIncrement(cell, 0, 1) < MOST_IN_CELL) {
            return false;
        }
        enqueue(body);
        return true;
    }

    void enqueue(BodyRecord body) {
        bodies.holdBack(body.slot);
        waiting.computeIfAbsent(cell(body), key -> new Array<>()).add(body);
    }

    /** Called before each frame. */
    void release() {
        if (arrivals.notEmpty()) {
            arrivals.clear(64);
        }
        if (!waiting.isEmpty()) {
            waiting.values().removeIf(this::releaseFrom);
        }
    }

    void transfer(StateStream stream) {
        IntArray counts = new IntArray();
        for (IntIntMap.Entry entry : new IntIntMap.Entries(arrivals)) {
            counts.add(entry.key, entry.value);
        }
        IntArray cellsAndSlots = new IntArray();
        waiting.forEach((cell, queue) -> {
            for (int i = 0; i < queue.size; i++) {
                if (isWaiting(queue.get(i))) {
                    cellsAndSlots.add(cell, queue.get(i).slot);
                }
            }
        });
        stream.list(counts);
        stream.list(cellsAndSlots);
        for (int i = 0; stream.reading && i < counts.size; i += 2) {
            arrivals.put(counts.get(i), counts.get(i + 1));
        }
        for (int i = 0; stream.reading && i < cellsAndSlots.size; i += 2) {
            waiting.computeIfAbsent(cellsAndSlots.get(i), key -> new Array<>())
                    .add(bodies.record(cellsAndSlots.get(i + 1)));
        }
    }

    /** Returns whether the queue is now empty. */
    private boolean releaseFrom(Array<BodyRecord> queue) {
        for (; queue.notEmpty(); queue.pop()) {
            BodyRecord body = queue.peek();
            if (isWaiting(body)) {
                double x = bodies.x(body.slot);
                double y = bodies.y(body.slot);
                state.queries.boxes(x, y, x, y, found);
                int covering = 0;
                for (int i = 0; i < found.size; i++) {
                    covering += state.fixtures.get(found.get(i)).body.isDynamic() ? 1 : 0;
                }
                if (covering >= ROOM) {
                    return false;
                }
                edits.moved(body);
            }
        }
        return true;
    }

    private boolean isWaiting(BodyRecord body) {
        return !body.removed && bodies.grain(body.slot) == Bodies.WAITING;
    }

    private int cell(BodyRecord body) {
        int exponent = Math.getExponent(bodies.size(body.slot));
        long column = (long) Math.floor(Math.scalb(bodies.x(body.slot), -exponent));
        long row = (long) Math.floor(Math.scalb(bodies.y(body.slot), -exponent));
        return (int) ((column * 0x9e3779b97f4a7c15L + row * 0xc2b2ae3d27d4eb4fL) >>> 32) + exponent;
    }
}
