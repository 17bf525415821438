package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.scree.geometry.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users report of other engines. */
class KnownFailuresTest {
    private static final Material SLICK = Material.of(1, 0, 0.5);
    private final PhysicsWorld world = Worlds.realtime();

    @ParameterizedTest
    @CsvSource({"0.005, 0.9", "0.02, 0.1", "0.02, 0.9", "0.2, 1", "1, 0.5"})
    void shotAt200MetresASecondStopsAtAFiveCentimetreWall(double size, double restitution) {
        Random random = new Random(1);
        for (BodyDef wall : List.of(
                BodyDef.fixed().shape(Shape.box(0.05, 400)),
                BodyDef.fixed().shape(Shape.polygon(0, -200, 0.05, -200, 0.05, 0, 0.06, 200, 0.01, 200, 0, 0)),
                BodyDef.dynamic().shape(Shape.box(0.05, 40)).material(Material.of(1000, 0.5, 0)))) {
            for (Shape shape : List.of(Shape.disc(size / 2), Shape.box(3 * size, size))) {
                for (int shot = 0; shot < 4; shot++) {
                    PhysicsWorld range = Worlds.of(Preset.REALTIME, 0, 0);
                    Body target = range.add(wall);
                    double heading = shot * 0.3;
                    Body bullet = range.add(BodyDef.dynamic()
                            .shape(shape)
                            .material(Material.of(8, 0.3, restitution))
                            .angle(shot)
                            .at(-random.nextDouble(2, 6), 0)
                            .velocity(200 * Math.cos(heading), 200 * Math.sin(heading)));
                    Worlds.run(range, 0.1);
                    assertThat(target.toLocal(bullet.position(new Vector2())).x)
                            .as(
                                    "shot %d of %s at %s",
                                    shot, shape.kind(), target.shape(0).kind() + " " + target.type())
                            .isNegative();
                    assertThat(Worlds.speed(bullet)).isLessThan(200 * 1.05);
                }
            }
        }
    }

    @Test
    void shotStopsAtAChainThatHasNoThickness() {
        world.add(BodyDef.fixed().shape(Shape.chain(0, -200, 0, 0.001, 0.1, 200)));
        for (int i = -3; i <= 3; i++) {
            world.add(BodyDef.dynamic()
                    .shape(Shape.disc(0.01))
                    .material(Material.RUBBER)
                    .at(-4 - i, 0.1 * i)
                    .velocity(200, 0));
        }
        Worlds.run(world, 0.1);
        assertThat(Worlds.dynamic(world)).allMatch(body -> body.x() < 0);
    }

    @Test
    void bulletAtTenKilometresASecondStopsAtAOneCentimetreWall() {
        PhysicsWorld range = Worlds.of(Preset.REALTIME, 0, 0);
        range.add(BodyDef.fixed().shape(Shape.box(0.01, 10)));
        Body bullet =
                range.add(BodyDef.dynamic().at(-1.3, 0).shape(Shape.disc(0.01)).velocity(10_000, 0));
        Worlds.run(range, 0.05);
        assertThat(bullet.x()).isNegative();
    }

    /** Separate bodies of uneven depth, one body of many parts, or a chain that is all but straight. */
    private void layTiles(String kind) {
        BodyDef whole = BodyDef.fixed().material(SLICK);
        double[] line = new double[2 * 61];
        Arrays.setAll(line, i -> i % 2 == 0 ? i / 2.0 - 5 : i % 4 * 1e-8);
        for (int i = -5; i < 55; i++) {
            double depth = 1 + (i & 1);
            Shape tile = Shape.box(1, depth).moved(i + 0.5, -depth / 2);
            whole.shape(tile);
            if (kind.equals("bodies")) {
                world.add(BodyDef.fixed().material(SLICK).shape(tile));
            }
        }
        if (!kind.equals("bodies")) {
            world.add(
                    kind.equals("parts")
                            ? whole
                            : BodyDef.fixed().material(SLICK).shape(Shape.chain(line)));
        }
    }

    @ParameterizedTest
    @CsvSource({"bodies, 0.3", "bodies, 10", "parts, 3", "chain, 3"})
    void boxAndBallGlideOverSeams(String kind, double speed) {
        layTiles(kind);
        Body box = world.add(
                BodyDef.dynamic().shape(Shape.box(0.9, 0.9)).at(0.5, 0.45).velocity(speed, 0));
        Body ball =
                world.add(BodyDef.dynamic().shape(Shape.disc(0.4)).at(-2.5, 0.4).velocity(speed, 0));
        for (int frame = 0; frame < 300; frame++) {
            world.step();
            assertThat(new double[] {box.y(), ball.y()}).containsExactly(new double[] {0.45, 0.4}, within(0.005));
        }
        assertThat(box.velocityX()).isCloseTo(speed, withinPercentage(1));
        assertThat(ball.velocityX()).isCloseTo(speed, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bodies", "parts", "chain"})
    void ballBouncesStraightUpBesideASeam(String kind) {
        layTiles(kind);
        for (int i = 0; i < 10; i++) {
            world.add(BodyDef.dynamic()
                    .shape(Shape.disc(0.5))
                    .at(3 * i + 0.02 * i + 0.002, 0.6)
                    .velocity(0, -20));
        }
        Worlds.run(world, 0.1);
        for (Body ball : Worlds.dynamic(world)) {
            assertThat(ball.velocityX()).isCloseTo(0, within(0.001));
            assertThat(ball.velocityY() + 1).isCloseTo(10, within(1.0));
        }
    }

    @Test
    void tiltedBoxIsHeldInAnInsideCornerOfTiles() {
        world.add(BodyDef.fixed()
                .shape(Shape.box(20, 1).moved(0, -0.5))
                .shape(Shape.box(1, 10).moved(-0.5, 5)));
        world.setGravity(-10, -10);
        Body wedge = world.add(BodyDef.dynamic()
                .shape(Shape.polygon(0, 0, 2, 1, 1, 2))
                .at(0.5, 0.5)
                .fixedRotation(true));
        Worlds.run(world, 3);
        assertThat(wedge.position(new Vector2()).len()).isLessThan(0.01f);
    }

    @ParameterizedTest
    @CsvSource({"5", "4"})
    void grainSunkInAnInsideCornerComesOut(double wallY) {
        world.add(BodyDef.fixed()
                .shape(Shape.box(20, 1).moved(0, -0.5))
                .shape(Shape.box(1, 10).moved(-0.5, wallY)));
        Body grain = world.add(BodyDef.dynamic().shape(Shape.disc(0.05)).at(-0.04, -0.045));
        Worlds.run(world, 10);
        assertThat(grain.x()).isGreaterThan(0.04);
        assertThat(grain.y()).isBetween(0.04, 0.06);
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "1000, 0", "100, 1", "1000, 1"})
    void heavyBoxRestsOnALightOne(double ratio, double drop) {
        Worlds.floor(world, Material.DEFAULT);
        Body light = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(0, 0.5));
        Body heavy = world.add(BodyDef.dynamic()
                .shape(Shape.box(1, 1))
                .material(Material.DEFAULT.withDensity(ratio))
                .at(0, 1.5 + drop));
        for (int frame = 0; frame < 600; frame++) {
            world.step();
            assertThat(heavy.y()).isBetween(1.0, 1.5 + drop + 1e-6);
        }
        assertThat(heavy.y()).isCloseTo(1.5, within(2 * 0.035));
        assertThat(light.x()).isCloseTo(0, within(0.01));
        assertThat(Worlds.speed(heavy)).isLessThan(0.005);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1000})
    void heavySlabRestsOnABedOfGrains(double ratio) {
        List<PhysicsWorld> beds = IntStream.rangeClosed(1, 5)
                .mapToObj(seed -> bedUnderASlab(ratio, seed))
                .toList();
        assertThat(Worlds.median(5, seed -> Worlds.speed(beds.get(seed - 1).findBody("slab"))))
                .isLessThan(0.005);
        assertThat(Worlds.median(5, seed -> beds.get(seed - 1).statistics().overlap()))
                .isLessThan(0.06);
    }

    private static PhysicsWorld bedUnderASlab(double ratio, int seed) {
        PhysicsWorld world = Worlds.realtime();
        Worlds.box(world, 8, 20);
        world.fill(new Rectangle(0, 0, 8, 4), Grains.gravel(0.3, 0.4).withSeed(seed));
        Worlds.run(world, 3);
        double top = Worlds.dynamic(world).stream().mapToDouble(Body::y).max().orElseThrow();
        double grain =
                Worlds.dynamic(world).stream().mapToDouble(Body::mass).average().orElseThrow();
        Body slab = world.add(BodyDef.dynamic()
                .name("slab")
                .shape(Shape.box(3, 1))
                .material(Material.DEFAULT.withDensity(ratio * grain / 3))
                .at(4, top + 0.9));
        double fall = Math.sqrt(2 * Worlds.G * 1.5);
        for (int frame = 0; frame < 480; frame++) {
            world.step();
            assertThat(Worlds.dynamic(world)).allMatch(body -> Worlds.speed(body) < 2 * fall && body.y() > 0);
        }
        assertThat(slab.y() - 0.5).isGreaterThan(0.5 * top);
        return world;
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 3000})
    void bodiesMadeOnOneSpotEaseApartWithFewContacts(int count) {
        world.setGravity(0, 0);
        for (int i = 0; i < count; i++) {
            world.add(BodyDef.dynamic().shape(i % 2 == 0 ? Shape.disc(0.25) : Shape.box(0.45, 0.45)));
        }
        for (int frame = 0; frame < 1200; frame++) {
            world.step();
            assertThat(world.statistics().contacts()).isLessThan(300);
            assertThat(Worlds.speedRms(world)).isLessThan(2);
        }
        // A spring that took the whole overlap would throw them at about 100 m/s.
        assertThat(world.bodies()).allMatch(body -> Worlds.speed(body) < 5);
        assertThat(world.bodies())
                .filteredOn(body -> Math.hypot(body.x(), body.y()) > 0.4)
                .hasSizeGreaterThan(35);
    }

    @ParameterizedTest
    @CsvSource({"0.9, true", "0.9, false", "0.97, true"})
    void boxOfBouncyGrainsComesToRest(double restitution, boolean discs) {
        world.setSleep(false);
        Worlds.box(world, 10, 60);
        Grains grains = discs ? Grains.discs(0.4, 0.6) : Grains.gravel(0.4, 0.6);
        world.fill(new Rectangle(0, 2, 10, 10), grains.withMaterials(Material.of(1, 0.5, restitution)));
        Worlds.run(world, 25);
        assertThat(Worlds.speedRms(world)).isLessThan(0.005);
    }

    /** A rattler that touches only the floor has nothing to lose its energy to, and is right to bounce on. */
    @Test
    void boxOfElasticGrainsComesToRestButForRattlersOnTheFloor() {
        world.setSleep(false);
        Worlds.box(world, 10, 60);
        world.fill(new Rectangle(0, 2, 10, 10), Grains.discs(0.4, 0.6).withMaterials(Material.of(1, 0.5, 1)));
        Worlds.run(world, 25);
        assertThat(Worlds.dynamic(world))
                .filteredOn(body -> Worlds.speed(body) > 0.01)
                .hasSizeLessThan(6)
                .allMatch(body -> body.y() < 0.35);
    }
}
