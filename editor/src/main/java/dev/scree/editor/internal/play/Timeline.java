package dev.scree.editor.internal.play;

import dev.scree.PhysicsWorld;
import dev.scree.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Snapshots along a run. When they outgrow their budget, every other one goes and they are taken half as often. */
public final class Timeline {
    /** What a snapshot of a packed pile takes for each body. */
    private static final long BYTES_PER_BODY = 1200;

    private record Keyframe(Snapshot snapshot, long bytes) {}

    private final List<Keyframe> marks = new ArrayList<>();
    private final long budget;
    private double interval = 0.1;

    Timeline(long budgetBytes) {
        budget = budgetBytes;
    }

    /** Forgets what lay ahead of the world, and adds a mark if one is due. Large worlds get fewer, as each costs time. */
    void record(PhysicsWorld world) {
        marks.removeIf(mark -> mark.snapshot().time() > world.time());
        double due = Math.max(interval, world.bodies().size() / 20_000.0);
        if (marks.isEmpty() || world.time() >= end() + due - PhysicsWorld.FRAME / 2) {
            marks.add(new Keyframe(
                    world.snapshot(), BYTES_PER_BODY * (world.bodies().size() + 10)));
        }
        while (bytes() > budget && marks.size() > 2) {
            for (int i = marks.size() - 2; i > 0; i -= 2) {
                marks.remove(i);
            }
            interval = end() / marks.size();
        }
    }

    public double end() {
        return marks.isEmpty() ? 0 : marks.get(marks.size() - 1).snapshot().time();
    }

    long bytes() {
        return marks.stream().mapToLong(Keyframe::bytes).sum();
    }

    Snapshot nearest(double time) {
        return marks.stream()
                .map(Keyframe::snapshot)
                .min(Comparator.comparingDouble(snapshot -> Math.abs(snapshot.time() - time)))
                .orElseThrow();
    }
}
