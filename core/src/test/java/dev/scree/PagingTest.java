package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import dev.scree.scene.Scene;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** A world whose sleepers go into pages, held against a twin in which they stay resident. */
class PagingTest {
    private static final Rectangle ALL = new Rectangle(-10, -10, 200, 100);
    private static final Scene BED = bed();

    /** 120 m long and some 4 m deep, with a crate on it. */
    private static Scene bed() {
        PhysicsWorld world = new PhysicsWorld();
        world.add(BodyDef.fixed().name("floor").shape(Shape.box(124, 2).moved(60, -1)));
        world.add(BodyDef.fixed()
                .shape(Shape.box(2, 30).moved(-1, 15))
                .shape(Shape.box(2, 30).moved(121, 15)));
        world.fill(new Rectangle(0, 0, 120, 12), Grains.gravel(0.4, 0.6), 2800);
        world.add(BodyDef.dynamic().name("crate").at(100, 8).shape(Shape.box(3, 1)));
        for (int frame = 0; frame < 3000 && awake(world) > 0; frame++) {
            world.step();
        }
        return Scene.of(world);
    }

    private static PhysicsWorld paged() {
        PhysicsWorld world = BED.build();
        world.simulation.pager.residentSleepers = 0;
        steps(world, 3);
        assertThat(world.pages.grains()).isEqualTo(2800);
        return world;
    }

    private static int awake(PhysicsWorld world) {
        return world.statistics().dynamicBodies() - world.statistics().sleepingBodies();
    }

    private static void steps(PhysicsWorld world, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            world.step();
        }
    }

    private static List<List<Double>> poses(PhysicsWorld world) {
        return world.bodies().stream()
                .map(body -> List.of((double) body.id(), body.x(), body.y(), body.angle(), body.velocityX()))
                .toList();
    }

    private static void play(PhysicsWorld world, int frames, Runnable between) {
        for (int frame = 0; frame < frames; frame++) {
            long time = Math.round(60 * world.time());
            if (time % 50 == 0) {
                world.dig(Shape.disc(1).moved(5 + (double) (time % 107), 3));
                world.add(BodyDef.dynamic()
                        .at(5 + (double) (time % 89), 7)
                        .velocity(0, -5)
                        .shape(Shape.box(1, 1)));
            }
            between.run();
            world.step();
        }
    }

    @Test
    void pagedGrainsLookAsResidentOnesDo() {
        PhysicsWorld twin = BED.build();
        steps(twin, 3);
        PhysicsWorld world = paged();
        assertThat(poses(world)).isEqualTo(poses(twin));
        assertThat(awake(world)).isZero();
        assertThat(world.statistics().contacts()).isEqualTo(twin.statistics().contacts());
        assertThat(world.statistics().overlap()).isCloseTo(twin.statistics().overlap(), within(0.0011));
        for (int i = 0; i < world.bodies().size(); i += i < 2 ? 1 : 7) {
            Body body = world.bodies().get(i);
            Body same = twin.bodies().get(i);
            assertThat(body.pressure()).isCloseTo(same.pressure(), within(1e-3));
            assertThat(ids(body.touching(new Array<>()))).isEqualTo(ids(same.touching(new Array<>())));
            assertThat(body.bounds(new Rectangle()).x).isCloseTo(same.bounds(new Rectangle()).x, within(1e-4f));
        }
        Set<Integer> visible = new HashSet<>();
        world.forEachVisible(ALL, view -> visible.add(view.body().id()));
        assertThat(visible).hasSameSizeAs(world.bodies());
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double x = 120 * random.nextDouble();
            double toX = 120 * random.nextDouble();
            assertThat(world.query().ray(x, 9, toX, -1, body -> true).distance())
                    .isCloseTo(twin.query().ray(x, 9, toX, -1, body -> true).distance(), within(1e-7));
            assertThat(ids(world.query().circle(x, 2, 1, new Array<>())))
                    .isEqualTo(ids(twin.query().circle(x, 2, 1, new Array<>())));
            assertThat(world.query().nearest(x, 9, 20, body -> true).body().id())
                    .isEqualTo(
                            twin.query().nearest(x, 9, 20, body -> true).body().id());
        }
        assertThat(world.pages.grains()).isEqualTo(2800);
    }

    @Test
    void statisticsCountEachContactOnceWhilePagesComeAndGo() {
        PhysicsWorld world = paged();
        play(world, 160, () -> {
            int[] contacts = {0};
            world.forEachContact(contact -> contacts[0] += contact.overlap() > 0 ? 1 : 0);
            assertThat(world.statistics().contacts()).isEqualTo(contacts[0]);
        });
    }

    private static Set<Integer> ids(Array<Body> bodies) {
        Set<Integer> ids = new TreeSet<>();
        bodies.forEach(body -> ids.add(body.id()));
        return ids;
    }

    @Test
    void pageComesBackWithoutWakingAGrain() {
        PhysicsWorld world = paged();
        List<List<Double>> before = poses(world);
        for (int x = 0; x < 120; x += 7) {
            world.simulation.pager.load(x, 0, x + 1, 9);
            world.step();
            assertThat(awake(world)).isZero();
        }
        assertThat(poses(world)).isEqualTo(before);
    }

    @Test
    void craterIsThatOfResidentGrainsAndFarPagesStay() {
        double[] height = new double[2];
        for (int run = 0; run < 2; run++) {
            PhysicsWorld world = run == 0 ? BED.build() : paged();
            world.dig(Shape.box(5, 2).moved(30, 1));
            int fewest = Integer.MAX_VALUE;
            for (int frame = 0; frame < 300; frame++) {
                world.step();
                fewest = Math.min(fewest, world.pages.grains());
            }
            height[run] = world.bodies().stream()
                    .filter(body -> Math.abs(body.x() - 30) < 4)
                    .mapToDouble(Body::y)
                    .average()
                    .orElseThrow();
            assertThat(fewest).isGreaterThanOrEqualTo(1400 * run);
        }
        assertThat(height[1]).isCloseTo(height[0], within(0.1));
    }

    @Test
    void nothingHangsWhenTheFloorGoesOrGravityTurns() {
        for (int run = 0; run < 3; run++) {
            PhysicsWorld world = paged();
            switch (run) {
                case 0 -> world.remove(world.findBody("floor"));
                case 1 -> world.findBody("floor").setTransform(0, -50, 0);
                default -> world.setGravity(0, 10);
            }
            steps(world, 60);
            assertThat(world.statistics().sleepingBodies()).isLessThan(10);
        }
    }

    @Test
    void bulletIsStoppedByPagedGrains() {
        PhysicsWorld world = paged();
        Body bullet = world.add(BodyDef.dynamic().at(60, 30).velocity(0, -300).shape(Shape.disc(0.1)));
        steps(world, 30);
        assertThat(bullet.y()).isGreaterThan(1.5);
    }

    @Test
    void snapshotsQueriesAndFilesChangeNoBit() {
        PhysicsWorld world = paged();
        play(world, 70, () -> {});
        Snapshot early = world.snapshot();
        Scene saved = Scene.of(world);
        play(world, 140, () -> {});
        List<List<Double>> expected = poses(world);
        Snapshot late = world.snapshot();
        assertThat(early.toBytes()).isEqualTo(saved.build().snapshot().toBytes());

        world.restore(early);
        play(world, 140, () -> world.query().box(ALL, new Array<>()));
        assertThat(poses(world)).isEqualTo(expected);
        world.restore(early);
        world.restore(late);
        assertThat(poses(world)).isEqualTo(expected);

        PhysicsWorld opened = saved.build();
        opened.simulation.pager.residentSleepers = 0;
        play(opened, 140, () -> {});
        assertThat(poses(opened)).isEqualTo(expected);
    }

    @Test
    @SuppressWarnings("deprecation") // Released members keep working.
    void levelOpensIntoPagesAndItsFloorBearsItsWeight() {
        PhysicsWorld world = paged();
        world.restore(world.snapshot().toLevelBytes());
        assertThat(world.pages.grains()).isGreaterThan(2790);
        steps(world, 30);
        assertThat(awake(world)).isZero();
        double weight = 10 * world.bodies().stream().mapToDouble(Body::mass).sum();
        double borne = world.bodies().get(0).contactForce(new Vector2()).y
                + world.bodies().get(1).contactForce(new Vector2()).y;
        assertThat(-borne).isCloseTo(weight, withinPercentage(1));
    }
}
