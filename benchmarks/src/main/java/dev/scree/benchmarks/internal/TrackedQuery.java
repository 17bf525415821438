package dev.scree.benchmarks.internal;

import dev.scree.geometry.Shape;
import dev.scree.internal.body.Hulls;
import dev.scree.internal.collision.narrowphase.ClosestFeatures;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One tracked query on two polygons that spin and circle each other, passing in and out of overlap. Against the line
 * between them, each turns by about 0.003 radians a query, like a grain that spins at 3 radians a second.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TrackedQuery {
    private static final int POSES = 2048;

    @Param({"8", "256"})
    public int corners;

    private final ClosestFeatures features = new ClosestFeatures();
    private final double[][] poses = new double[POSES][];
    private final Hulls hulls = new Hulls();
    private int hull;
    private int tracked;
    private int next;

    @Setup
    public void setUp() {
        double[] outline = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            outline[2 * i] = Math.cos(2 * Math.PI * i / corners);
            outline[2 * i + 1] = Math.sin(2 * Math.PI * i / corners);
        }
        hull = hulls.add(Shape.polygon(outline), 0, 0);
        // The distance at which regular polygons touch, on average; so both sizes overlap half of the time.
        double touching = 2 * Math.sin(Math.PI / corners) / (Math.PI / corners);
        for (int i = 0; i < POSES; i++) {
            double turn = 2 * Math.PI * i / POSES;
            double distance = touching + 0.1 * Math.sin(3 * turn);
            poses[i] = new double[] {
                distance * Math.cos(turn), distance * Math.sin(turn), Math.cos(2 * turn + 1), Math.sin(2 * turn + 1)
            };
        }
    }

    @Benchmark
    public double query() {
        double[] pose = poses[next++ & (POSES - 1)];
        features.a.set(hulls, hull, 0, 0, 1, 0);
        features.b.set(hulls, hull, pose[0], pose[1], pose[2], pose[3]);
        tracked = features.track(tracked);
        return features.separation();
    }
}
