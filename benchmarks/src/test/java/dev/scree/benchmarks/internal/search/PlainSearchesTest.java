package dev.scree.benchmarks.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.geometry.Shape;
import dev.scree.internal.reference.search.Quadtree;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainSearchesTest {
    @Test
    void everySearchFindsTheContactsThatBruteForceDoes() {
        Random random = new Random(3);
        PhysicsWorld world = new PhysicsWorld(new WorldDef().threads(1));
        for (int i = 0; i < 200; i++) {
            world.add(BodyDef.dynamic()
                    .shape(Shape.disc(random.nextDouble(0.1, 0.8)))
                    .at(0.1 * i, random.nextDouble(20)));
        }
        Discs discs = new Discs(world);
        List<ContactFinder> finders = List.of(
                new PlainSweep(discs),
                new PlainCells(discs),
                new PlainVerlet(discs),
                new EngineSearch(discs, new Quadtree()));
        for (int step = 0; step < 100; step++) {
            long expected = 0;
            for (int one = 0; one < discs.count; one++) {
                discs.x[one] += 0.15 * random.nextGaussian();
                discs.y[one] += 0.15 * random.nextGaussian();
                for (int other = 0; other < one; other++) {
                    expected += discs.contact(one, other);
                }
            }
            assertThat(expected).isNotZero();
            assertThat(finders).extracting(ContactFinder::find).containsOnly(expected);
        }
    }
}
