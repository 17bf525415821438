package dev.scree.benchmarks.internal;

import com.badlogic.gdx.math.Rectangle;
import com.sun.management.ThreadMXBean;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.internal.simulation.VectorPath;
import dev.scree.render.internal.Painter;
import dev.scree.render.internal.Triangles;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import javax.management.JMException;
import javax.management.ObjectName;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What a world costs besides the time of its step: heap, garbage, and drawing. */
@Command(
        name = "memory",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Measures the heap, what a steady frame allocates, and the time that fills the draw batch.")
final class Footprint implements Callable<Integer> {
    @Option(names = "--scenes", split = ",", description = "Of pile, discs, mixed and drum.")
    List<Workload> scenes = List.of(Workload.PILE, Workload.DRUM);

    @Option(names = "--grains", description = "Grains in each scene.")
    int grains = 10_000;

    @Option(names = "--frames", description = "Frames before the steady ones, which are half as many.")
    int frames = 600;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        VectorPath.choose(true);
        Painter painter = new Painter(new Triangles(batch -> {}));
        // Loads the classes, and so keeps them out of the heap that is counted.
        measure(Workload.DRUM, 2000, painter);
        out.printf(
                "| Scene | Heap, bytes a grain | Steady frames that allocate | Step, ms | Draw batch, ms | Of the step |%n|---|---|---|---|---|---|%n");
        scenes.forEach(workload ->
                out.printf("%s%n", measure(workload, grains, painter)).flush());
        return 0;
    }

    private String measure(Workload workload, int count, Painter painter) {
        long empty = heapInUse();
        PhysicsWorld world = new PhysicsWorld(new WorldDef().sleep(false).threads(2));
        workload.bodies(count, 1).forEach(world::add);
        Rectangle all = new Rectangle(-1e5f, -1e5f, 2e5f, 2e5f);
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int steady = frames / 2;
        int allocating = 0;
        double step = 0;
        double draw = 0;
        world.step();
        long[] threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("scree-worker"))
                .mapToLong(Thread::getId)
                .toArray();
        for (int frame = -frames; frame < steady; frame++) {
            long allocated =
                    Arrays.stream(meter.getThreadAllocatedBytes(threads)).sum()
                            + meter.getCurrentThreadAllocatedBytes();
            world.step();
            long start = System.nanoTime();
            painter.paint(world, all, 0.05f);
            draw += (System.nanoTime() - start) / 1e6 / (frames + steady);
            step += world.statistics().millis() / (frames + steady);
            allocated -= meter.getCurrentThreadAllocatedBytes();
            allocating += frame >= 0
                            && allocated
                                    != Arrays.stream(meter.getThreadAllocatedBytes(threads))
                                            .sum()
                    ? 1
                    : 0;
        }
        long grainsItem = heapInUse() - empty;
        world.dispose();
        return String.format(
                Locale.ROOT,
                "| %s | %d | %d of %d | %.2f | %.2f | %.2f |",
                workload.name().toLowerCase(Locale.ROOT),
                grainsItem / count,
                allocating,
                steady,
                step,
                draw,
                draw / step);
    }

    /** The last figure of the JVM's class histogram: the bytes of all that lives, without the collector's padding. */
    static long heapInUse() {
        try {
            String histogram = (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "gcClassHistogram",
                            new Object[] {new String[0]},
                            new String[] {String[].class.getName()});
            return Long.parseLong(
                    histogram.substring(histogram.lastIndexOf(' ')).strip());
        } catch (JMException e) {
            throw new IllegalStateException("this JVM gives no class histogram", e);
        }
    }
}
