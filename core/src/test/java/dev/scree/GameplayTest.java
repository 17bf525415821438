package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a game does with bodies between frames: switching, filtering, breaking, casting and sensing. */
class GameplayTest {
    private final PhysicsWorld world = Worlds.realtime();

    private Body crate(double x, double y) {
        return world.add(BodyDef.dynamic().at(x, y).shape(Shape.box(1, 1)));
    }

    private Body tiles(int count) {
        BodyDef tiles = BodyDef.fixed();
        for (int i = 0; i < count; i++) {
            tiles.shape(Shape.box(2, 2).moved(2 * i + 1, -1));
        }
        return world.add(tiles);
    }

    @Test
    void bodyThatIsSwitchedOffBearsNothingAndKeepsItsVelocity() {
        Body shelf = world.add(BodyDef.fixed().shape(Shape.box(4, 1)));
        Body crate = crate(0, 1);
        Body ball = world.add(BodyDef.dynamic().at(20, 0).velocity(3, 4).shape(Shape.disc(1)));
        Body hung = crate(30, 0);
        world.add(JointDef.weld(30, 0), ball, hung);
        ball.setEnabled(false);
        Worlds.run(world, 3);
        assertThat(new double[] {ball.x(), ball.velocityY(), ball.mass()}).containsExactly(20, 4, Math.PI);
        assertThat(hung.y()).isCloseTo(-45, within(0.01));
        assertThat(world.query().point(20, 0, new Array<>())).isEmpty();
        world.remove(hung);
        shelf.setEnabled(false);
        world.restore(world.snapshot().toBytes());
        ball.setEnabled(true);
        Worlds.run(world, 1);
        assertThat(crate.y()).isLessThan(-3.9);
        assertThat(ball.x()).isCloseTo(23, within(1e-9));
    }

    @Test
    void pairFilterLetsChosenBodiesThrough() {
        Body floor = Worlds.floor(world, Material.DEFAULT);
        Body ghost = crate(0, 1);
        Body solid = crate(3, 1);
        Set<Body> ghosts = new HashSet<>(Set.of(ghost));
        world.setPairFilter((one, other) -> !(one == floor && ghosts.contains(other)));
        Worlds.run(world, 3);
        assertThat(ghost.y()).isLessThan(-30);
        assertThat(solid.y()).isCloseTo(0.5, within(0.01));
        ghosts.add(solid);
        solid.refilter();
        Worlds.run(world, 1);
        assertThat(solid.y()).isLessThan(-4);
    }

    @Test
    void partsComeAndGoAsInAListAndOnlyTheirLoadsFall() {
        Body tiles = tiles(40);
        List<Shape> expected =
                new ArrayList<>(IntStream.range(0, 40).mapToObj(tiles::shape).toList());
        Body kept = crate(79, 0.5);
        Body dropped = crate(5, 0.5);
        Worlds.run(world, 3);
        for (int index : new int[] {2, 10, 37, 11}) {
            tiles.removePart(index);
            Collections.swap(expected, index, expected.size() - 1);
            expected.remove(expected.size() - 1);
        }
        expected.add(Shape.polygon(4, -5, 6, -5, 6, -3, 5, -4, 4, -3));
        assertThat(tiles.addPart(Part.of(expected.get(36)))).isEqualTo(36);
        tiles.removePart(20);
        expected.set(20, expected.remove(36));
        Snapshot snapshot = world.snapshot();
        Worlds.run(world, 2);
        double[] end = Worlds.state(world);
        assertThat(IntStream.range(0, tiles.partCount()).mapToObj(tiles::shape)).containsExactlyElementsOf(expected);
        assertThat(kept.isAsleep()).isTrue();
        assertThat(dropped.y()).isBetween(-3.4, -2.5);
        assertThat(world.query().ray(79.8, 5, 79.8, -5, body -> true).part()).isEqualTo(2);
        world.restore(snapshot);
        Worlds.run(world, 2);
        assertThat(Worlds.state(world)).isEqualTo(end);
    }

    @Test
    void raysAndCastsSeeNoSeamsButFindWhatTheyRestOn() {
        tiles(10);
        Body wall = world.add(BodyDef.fixed().at(15, 1).shape(Shape.box(2, 2)));
        Body box = crate(3, 0.5);
        Body ball = world.add(BodyDef.dynamic().at(6, 0.5).shape(Shape.disc(0.5)));
        Worlds.run(world, 2);
        for (Body body : List.of(box, ball)) {
            Predicate<Body> fixed = other -> other.type() == BodyType.STATIC;
            Hit ahead = world.query().cast(body.shape(0), body.x(), body.y(), 0, 30, 0, fixed);
            assertThat(ahead.body()).isSameAs(wall);
            assertThat(ahead.distance()).isCloseTo(13.5 - body.x(), within(1e-6));
            assertThat(world.query()
                            .cast(body.shape(0), body.x(), body.y(), 0, 0, -1, any -> true)
                            .distance())
                    .isZero();
            assertThat(world.query().cast(body.shape(0), body.x(), body.y(), 0, 0, 1, any -> true))
                    .isNull();
        }
        assertThat(world.query().ray(1, -1, 19, -1, any -> true)).isNull();
        assertThat(world.query().ray(9, 1, 11, -1, any -> true).distance()).isCloseTo(Math.sqrt(2), within(1e-6));
        assertThat(world.query().rayAll(-5, -1, 30, -1, any -> true, new Array<>()))
                .hasSize(1);
        assertThat(world.query().rayAll(30, 0.5, -5, 0.5, any -> true, new Array<>()))
                .extracting(Hit::body)
                .containsExactly(wall, ball, box);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ball", "slide", "turn"})
    void thinSensorSeesWhatCrossesItWithinAFrame(String moving) {
        for (int phase = 0; phase < 7; phase++) {
            PhysicsWorld space = Worlds.of(Preset.REALTIME, 0, 0);
            BodyDef gate = BodyDef.kinematic()
                    .sensor(Shape.box(0.02, 8))
                    .velocity(moving.equals("slide") ? -70 : 0, 0)
                    .angularVelocity(moving.equals("turn") ? 20 + phase / 3.0 : 0);
            space.add(gate);
            space.add(BodyDef.dynamic()
                    .at(-2 - phase / 7.0, 1)
                    .velocity(moving.equals("ball") ? 70 : 0, 0)
                    .shape(Shape.disc(0.04)));
            List<Event.Type> seen = new ArrayList<>();
            for (int frame = 0; frame < 8; frame++) {
                space.step();
                space.events().forEach(event -> seen.add(event.type()));
            }
            assertThat(seen).containsExactly(Event.Type.SENSOR_ENTER, Event.Type.SENSOR_EXIT);
        }
    }

    @Test
    void oneWayPlatformNeverHoldsABodyByItsUpperPart() {
        for (double speed = 3; speed < 9; speed += 0.5) {
            PhysicsWorld room = Worlds.realtime();
            Worlds.floor(room, Material.DEFAULT);
            room.add(BodyDef.fixed().at(0, 2).part(Part.of(Shape.box(5, 0.1)).withOneWay(true)));
            Body body = room.add(BodyDef.dynamic()
                    .fixedRotation(true)
                    .velocity(0, speed)
                    .shape(Shape.box(0.4, 1.2).moved(0, 0.6))
                    .shape(Shape.disc(0.3).moved(0, 1.5)));
            Worlds.run(room, 3);
            assertThat(body.y()).isCloseTo(speed * speed / 20 > 2.05 ? 2.05 : 0, within(0.02));
        }
    }

    @Test
    void wallShieldsFromAShieldedBlastAlone() {
        Worlds.floor(world, Material.DEFAULT);
        world.add(BodyDef.fixed().at(2, 2).shape(Shape.box(0.2, 4)));
        Body behind = crate(4, 0.5);
        Body open = crate(-4, 0.5);
        world.explodeShielded(0, 0.5, 7, 10);
        assertThat(behind.velocityX()).isZero();
        assertThat(open.velocityX()).isCloseTo(-5, within(1e-9));
        world.explode(0, 0.5, 7, 10);
        assertThat(behind.velocityX()).isCloseTo(5, within(1e-9));
    }

    @Test
    void sceneryThatCollidesWithNothingGivesNoShelter() {
        world.add(BodyDef.fixed().at(1, 0).shape(Shape.box(0.2, 20)).filter(Filter.of(1, 0)));
        Body behind = crate(4, 3);
        Ground ground = world.add(GroundDef.of(Shape.box(1, 1).moved(3, -2), Grains.gravel(0.2, 0.3))
                .base(-2.5));
        world.explodeShielded(0, 3, 7, 10);
        assertThat(behind.velocityX()).isCloseTo(5, within(1e-9));
        assertThat(ground.area()).isZero();
    }

    @Test
    void crumblingTakesOnlyTheGrainsThatAreAskedFor() {
        Grains rock = Grains.gravel(0.2, 0.3).withMaterials(Material.STONE.withStrength(5));
        Ground ground = world.add(
                GroundDef.of(Shape.box(10, 4), rock).add(Shape.box(10, 1).moved(0, 1.5), Grains.gravel(0.2, 0.3)));
        ground.crumble(Shape.box(2, 9), grains -> grains.materials().get(0).strength() < 5);
        assertThat(ground.area()).isCloseTo(40 - 2, within(1e-9));
    }

    @Test
    void shardsHaveTheMassAndTheMomentumOfTheirBody() {
        for (Shape shape : List.of(
                Shape.box(2, 1).moved(1, 0), Shape.disc(1), Shape.capsule(1, 3), Worlds.star(new Random(2), 2, 11))) {
            Body body = world.add(BodyDef.dynamic()
                    .at(5, 7)
                    .angle(1)
                    .velocity(3, -2)
                    .angularVelocity(4)
                    .shape(shape)
                    .material(Material.WOOD)
                    .sprite(SpriteDef.of("crate.png", 2, 2)));
            double mass = body.mass();
            double spin = 4 * body.inertia();
            double x = body.centerX();
            double y = body.centerY();
            List<Body> shards = world.shatter(body, 9);
            assertThat(body.isRemoved()).isTrue();
            assertThat(shards).hasSizeBetween(9, 18).allMatch(Body::clipsSprite);
            assertThat(shards.stream().mapToDouble(Body::mass).sum()).isCloseTo(mass, within(1e-9));
            assertThat(shards.stream()
                            .mapToDouble(shard -> shard.mass() * shard.velocityX())
                            .sum())
                    .isCloseTo(3 * mass, within(1e-9));
            assertThat(shards.stream()
                            .mapToDouble(shard -> shard.inertia() * shard.angularVelocity()
                                    + shard.mass()
                                            * ((shard.x() - x) * (shard.velocityY() + 2)
                                                    - (shard.y() - y) * (shard.velocityX() - 3)))
                            .sum())
                    .isCloseTo(spin, withinPercentage(2));
            assertThat(shards.get(3)
                            .toWorld(new Vector2((float) shards.get(3).sprite().x(), (float)
                                    shards.get(3).sprite().y()))
                            .dst(5, 7))
                    .isLessThan(1e-5f);
        }
    }

    @Test
    void fragileBodyShattersAboveItsSpeedWithOneEvent() {
        Body floor = Worlds.floor(world, Material.DEFAULT);
        Body low = world.add(BodyDef.dynamic().at(0, 1.5).shape(Shape.box(1, 1)).shatterAt(5, 6));
        // It lands early in a frame, so the impact is over when it shatters.
        Body high =
                world.add(BodyDef.dynamic().at(9, 2.41).shape(Shape.box(1, 1)).shatterAt(5, 6));
        List<Event> events = new ArrayList<>();
        for (int frame = 0; frame < 120; frame++) {
            world.step();
            events.addAll(world.events());
        }
        assertThat(low.isRemoved()).isFalse();
        assertThat(events).singleElement().satisfies(event -> {
            assertThat(List.of(event.type(), event.bodyA(), event.bodyB()))
                    .containsExactly(Event.Type.SHATTERED, high, floor);
            assertThat(event.speed()).isCloseTo(Math.sqrt(2 * Worlds.G * 1.91), withinPercentage(3));
            assertThat(event.shards()).hasSize(6).allMatch(shard -> shard.y() < 1 && Worlds.speed(shard) < 1);
        });
    }

    @Test
    void woodFloatsAtArchimedesDepthAndStoneSinksAndSleeps() {
        world.add(BodyDef.fixed().at(0, -6).shape(Shape.box(40, 2)));
        Field pond = world.add(FieldDef.water(Shape.box(40, 5).moved(0, -2.5)));
        Body raft = world.add(
                BodyDef.dynamic().at(0, 2).angle(0.3).shape(Shape.box(3, 0.5)).material(Material.WOOD));
        Body cork = world.add(
                BodyDef.dynamic().at(-9, -3).shape(Shape.disc(0.1)).material(Material.DEFAULT.withDensity(0.5)));
        Body stone = world.add(BodyDef.dynamic().at(9, 0).shape(Shape.box(1, 1)).material(Material.STONE));
        Worlds.run(world, 2);
        Snapshot snapshot = world.snapshot();
        Worlds.run(world, 13);
        double[] end = Worlds.state(world);
        assertThat(new double[] {raft.y(), raft.angle(), cork.y()})
                .containsExactly(new double[] {0.25 - 0.6 * 0.5, 0, 0}, within(0.003));
        assertThat(stone.contactForce(new Vector2()).y).isCloseTo(17f, withinPercentage(0.5));
        assertThat(Worlds.dynamic(world)).allMatch(Body::isAsleep);
        world.remove(pond);
        Worlds.run(world, 2);
        assertThat(raft.y()).isLessThan(-4.7);
        world.restore(snapshot);
        Worlds.run(world, 13);
        assertThat(Worlds.state(world)).isEqualTo(end);
    }

    @Test
    void windHoldsABodyUpAtItsTerminalSpeed() {
        double speed = Math.sqrt(2 * 0.98 * Worlds.G / 0.02);
        world.add(FieldDef.wind(Shape.box(50, 50), 0, speed).drag(0));
        Body crate = crate(0, 0);
        Worlds.run(world, 2);
        assertThat(crate.velocityY()).isCloseTo(0, within(0.1));
    }
}
