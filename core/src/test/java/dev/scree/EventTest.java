package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventTest {
    private final PhysicsWorld world = Worlds.realtime();
    private final Body floor = Worlds.floor(world, Material.DEFAULT);

    private List<Event> run(double seconds) {
        List<Event> events = new ArrayList<>();
        for (long frame = Math.round(60 * seconds); frame > 0; frame--) {
            world.step();
            events.addAll(world.events());
        }
        return events;
    }

    @Test
    void bounceWithinOneFrameBeginsHitsAndEnds() {
        Body ball = world.add(BodyDef.dynamic()
                .shape(Shape.disc(0.5))
                .material(Material.RUBBER)
                .at(3, 5.5)
                .reportContacts(true));
        world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(-3, 5.5));
        List<Event> events = run(1.5);
        assertThat(events).extracting(Event::type).containsExactly(Event.Type.BEGIN, Event.Type.HIT, Event.Type.END);
        Event hit = events.get(1);
        assertThat(List.of(hit.bodyA(), hit.bodyB())).containsExactly(ball, floor);
        assertThat(hit.speed()).isCloseTo(Math.sqrt(2 * Worlds.G * 5), withinPercentage(1));
        assertThat(hit.point(new Vector2()).dst(3, 0)).isLessThan(0.03f);
        assertThat(hit.normal(new Vector2()).dst(0, -1)).isLessThan(1e-6f);
    }

    @Test
    void bounceHitsOnceAlsoWhereItSpansTheEndOfAFrame() {
        for (int i = -40; i <= 40; i++) {
            world.add(BodyDef.dynamic()
                    .shape(Shape.disc(0.5))
                    .material(Material.RUBBER)
                    .at(2 * i, 5.5 + 0.001 * i)
                    .reportContacts(true));
        }
        assertThat(run(1.5))
                .filteredOn(event -> event.type() == Event.Type.HIT)
                .extracting(Event::bodyA)
                .containsExactlyInAnyOrderElementsOf(Worlds.dynamic(world));
    }

    @Test
    void restingContactLastsThroughSleepAndEndsWithRemoval() {
        floor.redefine(floor.toDef().reportContacts(true));
        Body box = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(0, 0.501));
        assertThat(run(5))
                .singleElement()
                .satisfies(event -> assertThat(event.bodyA()).isSameAs(floor));
        assertThat(box.isAsleep()).isTrue();
        assertThat(box.touching(new Array<>())).containsExactly(floor);
        world.remove(box);
        assertThat(run(1)).extracting(Event::type).containsExactly(Event.Type.END);
    }

    @Test
    void sensorReportsWhatPassesAndPushesNothing() {
        Body gate = world.add(BodyDef.fixed()
                .shape(Shape.disc(0.1).moved(9, 0))
                .sensor(Shape.box(4, 2))
                .at(0, 10));
        Body ball = world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(0, 16.5));
        world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(1.2, 16.5).filter(Filter.of(1, 0)));
        assertThat(run(59 / 60.0)).isEmpty();
        assertThat(run(2 / 60.0)).singleElement().satisfies(event -> {
            assertThat(event.type()).isEqualTo(Event.Type.SENSOR_ENTER);
            assertThat(List.of(event.bodyA(), event.bodyB(), event.sensor())).containsExactly(gate, ball, 1);
        });
        assertThat(gate.sensed(new Array<>())).containsExactly(ball);
        assertThat(run(0.4)).extracting(Event::type).containsExactly(Event.Type.SENSOR_EXIT);
        assertThat(ball.velocityY()).isCloseTo(-Worlds.G * world.time(), within(1e-9));
    }

    @Test
    void footSensorFeelsTheGroundAndWeighsNothing() {
        Body hero = world.add(BodyDef.dynamic()
                .shape(Shape.box(1, 2))
                .sensor(Shape.box(0.8, 0.2).moved(0, -1))
                .at(0, 1));
        world.step();
        assertThat(hero.mass()).isEqualTo(2);
        assertThat(hero.sensed(new Array<>())).containsExactly(floor);
    }

    @Test
    void bodiesCanBeRemovedAndAddedWhileEventsAreHandled() {
        world.fill(new Rectangle(-5, 1, 10, 5), Grains.discs(0.4, 0.5));
        for (Body body : world.bodies()) {
            body.redefine(body.toDef().reportContacts(true));
        }
        int open = 0;
        for (int frame = 0; frame < 240; frame++) {
            world.advance(1.5 / 60);
            for (Event event : world.events()) {
                open += event.type() == Event.Type.BEGIN ? 1 : event.type() == Event.Type.END ? -1 : 0;
                for (Body body : List.of(event.bodyA(), event.bodyB())) {
                    if (body != floor) {
                        world.remove(body);
                        world.remove(world.add(BodyDef.dynamic().shape(Shape.disc(1))));
                    }
                }
            }
        }
        assertThat(world.bodies()).containsExactly(floor);
        assertThat(open).isZero();
    }
}
