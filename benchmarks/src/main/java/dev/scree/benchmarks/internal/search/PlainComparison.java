package dev.scree.benchmarks.internal.search;

import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.internal.collision.broadphase.SortAndSweep;
import dev.scree.internal.reference.search.Quadtree;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;

/** The searches that the papers compared, and two of the engine's. They take turns on the same discs, and must find the same contacts. */
final class PlainComparison implements SearchComparison {
    /** The steps to a frame. */
    private static final int STEPS = 20;

    private final int frames;

    PlainComparison(int frames) {
        this.frames = frames;
    }

    @Override
    public List<String> names() {
        return List.of("plain sweep", "plain cells", "plain Verlet lists", "tiled sweep", "quadtree");
    }

    @Override
    public String unit() {
        return "ns a grain and step";
    }

    @Override
    public double[] costs(List<BodyDef> scene, double gravity) {
        PhysicsWorld world =
                new PhysicsWorld(new WorldDef().gravity(0, -gravity).threads(1).sleep(false));
        scene.forEach(world::add);
        // The grains start on a lattice. A gas loses it within half a second, but a drum's grains must first land.
        for (int frame = 0; frame < (gravity > 0 ? 360 : 30); frame++) {
            world.step();
        }
        Discs discs = new Discs(world);
        List<ContactFinder> finders = List.of(
                new PlainSweep(discs),
                new PlainCells(discs),
                new PlainVerlet(discs),
                new EngineSearch(discs, new SortAndSweep()),
                new EngineSearch(discs, new Quadtree()));
        takeTurns(finders, new double[finders.size()]);
        double[] nanos = new double[finders.size()];
        for (int frame = 0; frame < frames; frame++) {
            world.step();
            discs.aim(STEPS);
            for (int step = 0; step < STEPS; step++) {
                discs.step();
                takeTurns(finders, nanos);
            }
        }
        return Arrays.stream(nanos)
                .map(sum -> sum / frames / STEPS / discs.count)
                .toArray();
    }

    private void takeTurns(List<ContactFinder> finders, double[] nanos) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long[] contacts = new long[finders.size()];
        for (int i = 0; i < contacts.length; i++) {
            long start = clock.getCurrentThreadCpuTime();
            contacts[i] = finders.get(i).find();
            nanos[i] += (double) (clock.getCurrentThreadCpuTime() - start);
            if (contacts[i] != contacts[0]) {
                throw new IllegalStateException(names().get(i) + " and " + names().get(0) + " find different contacts");
            }
        }
    }
}
