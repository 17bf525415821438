package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A hero whose velocity the game sets in every frame. */
class PushTest {
    private static final Material SMOOTH = Material.of(1, 0, 0.1);

    private final PhysicsWorld world = Worlds.realtime();
    private final Body floor = Worlds.floor(world, SMOOTH);
    private final Body hero = world.add(BodyDef.dynamic()
            .at(0, 0.9)
            .material(SMOOTH)
            .shape(Shape.capsule(0.6, 1.8))
            .fixedRotation(true)
            .reportContacts(true));

    private void drive(double speed) {
        hero.setVelocity(speed, hero.velocityY());
        world.step();
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 3", "0, 1, 12", "1, 0.2, 5", "1, 1, 8", "1, 10, 12", "2, 1, 6"})
    void isNotThrownBackInWhicheverFrameItIsLetGo(int crates, double density, double speed) {
        world.add(BodyDef.fixed().at(4, 2).material(SMOOTH).shape(Shape.box(1, 4)));
        for (int i = 0; i < crates; i++) {
            world.add(BodyDef.dynamic()
                    .at(3 - i, 0.5)
                    .material(SMOOTH.withDensity(density))
                    .shape(Shape.box(1, 1)));
        }
        double stop = 3.2 - crates;
        while (hero.x() < stop - 0.01) {
            drive(speed);
        }
        for (int frame = 0; frame < 20; frame++) {
            drive(speed);
            Snapshot driven = world.snapshot();
            Worlds.run(world, 0.2);
            assertThat(hero.velocityX()).isGreaterThan(-0.3);
            world.restore(driven);
        }
        assertThat(hero.x()).isCloseTo(stop, within(0.02));
    }

    @Test
    void hitsAWallOnceAtItsFullSpeedAndStaysInTouch() {
        Body wall = world.add(BodyDef.fixed().at(4, 2).material(SMOOTH).shape(Shape.box(1, 4)));
        Array<Event> events = new Array<>();
        for (int frame = 0; frame < 90; frame++) {
            drive(7);
            world.events().stream().filter(event -> event.bodyB() == wall).forEach(events::add);
        }
        assertThat(events).extracting(Event::type).containsExactly(Event.Type.BEGIN, Event.Type.HIT);
        assertThat(events.get(1).speed()).isCloseTo(7, within(0.01));
        assertThat(hero.touching(new Array<>())).containsExactlyInAnyOrder(floor, wall);
    }

    @Test
    void takesAFreeCrateAlong() {
        Body crate = world.add(BodyDef.dynamic().at(2, 0.5).material(SMOOTH).shape(Shape.box(1, 1)));
        for (int frame = 0; frame < 90; frame++) {
            drive(4);
        }
        assertThat(crate.velocityX()).isCloseTo(4, within(0.1));
    }

    @Test
    void doesNotSnagOnACornerThatItClears() {
        world.setGravity(0, 0);
        world.add(BodyDef.fixed().at(3, 2.31).material(SMOOTH).shape(Shape.box(1, 1)));
        for (int frame = 0; frame < 40; frame++) {
            drive(10);
            assertThat(hero.velocityX()).isEqualTo(10);
        }
    }
}
