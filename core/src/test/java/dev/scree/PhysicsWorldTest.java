package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PhysicsWorldTest {
    private final PhysicsWorld world = Worlds.realtime();

    private Body ball(double x, double y) {
        return world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(x, y));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void freeFlightIsAParabola(Preset preset) {
        PhysicsWorld free = Worlds.of(preset, 1, -10);
        Body body =
                free.add(BodyDef.dynamic().shape(Shape.disc(1)).velocity(3, 4).angularVelocity(5));
        Worlds.run(free, 2);
        assertThat(new double[] {body.x(), body.y(), body.angle()})
                .containsExactly(new double[] {8, -12, 10}, within(1e-9));
    }

    @Test
    void massAndInertiaComeFromTheShapes() {
        Body hammer = world.add(BodyDef.dynamic()
                .shape(Shape.box(4, 1), Material.of(1, 0, 0))
                .shape(Shape.disc(1).moved(3, 0), Material.of(4 / Math.PI, 0, 0))
                .at(10, 0)
                .angle(Math.PI / 2));
        assertThat(hammer.mass()).isCloseTo(8, within(1e-12));
        assertThat(hammer.inertia()).isCloseTo(4 * 17 / 12.0 + 4 / 2.0 + 8 * 1.5 * 1.5, within(1e-12));
        assertThat(hammer.centerY()).isCloseTo(1.5, within(1e-12));
        assertThat(hammer.x()).isCloseTo(10, within(1e-12));
        assertThat(hammer.y()).isCloseTo(0, within(1e-12));
    }

    @Test
    void bodySpinsAboutItsCentreOfMass() {
        world.setGravity(0, 0);
        Body body =
                world.add(BodyDef.dynamic().shape(Shape.box(1, 1).moved(2, 0)).angularVelocity(Math.PI));
        Worlds.run(world, 1);
        assertThat(body.centerX()).isEqualTo(2);
        assertThat(body.x()).isCloseTo(4, within(1e-9));
    }

    @Test
    void concaveCupHoldsABall() {
        Worlds.floor(world, Material.DEFAULT);
        world.add(BodyDef.dynamic().shape(Shape.polygon(-2, 0, 2, 0, 2, 3, 1, 3, 1, 1, -1, 1, -1, 3, -2, 3)));
        Body ball = ball(0.2, 5);
        Worlds.run(world, 3);
        assertThat(ball.y()).isCloseTo(1.5, within(0.02));
    }

    @Test
    void bodyFallsWhenItsSupportIsRemoved() {
        Body floor = Worlds.floor(world, Material.DEFAULT);
        Body ball = ball(0, 0.5);
        Worlds.run(world, 1);
        assertThat(ball.pressure()).isCloseTo(ball.mass() * Worlds.G / Math.PI, withinPercentage(1));
        world.remove(floor);
        Worlds.run(world, 1);
        assertThat(ball.velocityY()).isCloseTo(-Worlds.G, within(0.02));
    }

    @Test
    void handleOfARemovedBodyReachesNoOther() {
        Body gone = ball(0, 0);
        world.remove(gone);
        world.remove(gone);
        world.step();
        Body next = ball(5, 5);
        assertThat(next.id()).isEqualTo(1);
        assertThat(world.bodies()).containsExactly(next);
        assertThatThrownBy(gone::x).isInstanceOf(IllegalStateException.class).hasMessage("body 0 has been removed");
        assertThatThrownBy(() -> gone.setVelocity(1, 1)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> Worlds.realtime().remove(next)).hasMessageContaining("another world");
    }

    @Test
    void bodiesComeAndGoAtAnyTime() {
        Worlds.box(world, 30, 60);
        int count = world.fill(new Rectangle(0, 0, 30, 12), Grains.gravel(0.4, 0.6));
        Random random = new Random(4);
        for (int frame = 0; frame < 240; frame++) {
            for (int i = random.nextInt(12); i > 0; i--) {
                count--;
                world.remove(Worlds.dynamic(world)
                        .get(random.nextInt(world.statistics().dynamicBodies())));
            }
            count += world.fill(
                    new Rectangle(random.nextInt(25), 13, 5, 1),
                    Grains.gravel(0.4, 0.6).withSeed(frame),
                    6);
            world.step();
        }
        Worlds.run(world, 6);
        assertThat(Worlds.dynamic(world))
                .hasSize(count)
                .allMatch(body -> body.y() > 0 && body.x() > 0 && body.x() < 30);
        for (Body body : Worlds.dynamic(world)) {
            assertThat(world.query().circle(body.centerX(), body.centerY(), 0.05, new Array<>()))
                    .containsExactly(body);
        }
    }

    @Test
    void circleQueryAgreesWithBruteForce() {
        Worlds.box(world, 20, 30);
        world.fill(new Rectangle(0, 0, 20, 10), Grains.gravel(0.3, 0.9));
        Worlds.run(world, 0.7);
        Random random = new Random(6);
        for (int i = 0; i < 50; i++) {
            double x = random.nextDouble(-1, 21);
            double y = random.nextDouble(-1, 9);
            double radius = random.nextDouble(2);
            assertThat(world.query().circle(x, y, radius, new Array<>()))
                    .containsExactlyInAnyOrderElementsOf(world.bodies().stream()
                            .filter(body -> body.distanceTo(x, y) <= radius)
                            .toList());
        }
    }

    @Test
    void drawingLiesBetweenTheLastTwoFrames() {
        world.setGravity(0, 0);
        Body body =
                world.add(BodyDef.dynamic().shape(Shape.disc(1)).velocity(60, 0).angularVelocity(6));
        assertThat(world.advance(1.25 / 60)).isEqualTo(1);
        assertThat(body.drawPosition(new Vector2()).x).isCloseTo(0.25f, within(1e-6f));
        assertThat(world.advance(0.5 / 60)).isZero();
        assertThat(body.drawAngle()).isCloseTo(0.075f, within(1e-6f));
        body.setTransform(9, 9, 0);
        assertThat(body.drawPosition(new Vector2())).isEqualTo(new Vector2(9, 9));
    }

    @Test
    void depositTimeIsWhenTheBodyLanded() {
        Worlds.floor(world, Material.DEFAULT);
        Body ball = ball(0, 20.5);
        Worlds.run(world, 4);
        assertThat(ball.depositTime()).isCloseTo(Math.sqrt(2 * 20 / Worlds.G), within(0.1));
    }

    @Test
    void stateThatOverflowsStopsWithTheBodysName() {
        Worlds.floor(world, Material.DEFAULT);
        ball(0, 0.5);
        world.add(BodyDef.dynamic()
                .name("comet")
                .shape(Shape.disc(0.5))
                .at(1, 0.5)
                .velocity(1e300, 0));
        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(world::step)
                    .isInstanceOf(SimulationException.class)
                    .hasMessage("the state of body 2 (\"comet\") is no longer finite in frame 1");
        }
    }

    @Test
    void badArgumentsAreRefusedByName() {
        Body ball = ball(0, 0);
        assertThatThrownBy(() -> world.add(BodyDef.dynamic())).hasMessageContaining("at least one shape");
        assertThatThrownBy(() -> ball.setVelocity(Double.NaN, 0)).hasMessageContaining("velocity's x");
        assertThatThrownBy(() -> BodyDef.fixed().velocity(1, 0)).hasMessageContaining("kinematic");
        assertThatThrownBy(() -> world.advance(-1)).hasMessageContaining("seconds");
        assertThatThrownBy(() -> Material.of(1, 0, 1.5)).hasMessage("restitution must be from 0 to 1, but is 1.5");
        Worlds.run(world, 1);
        assertThat(ball.y()).isCloseTo(-5, within(1e-9));
    }

    @Test
    void disposeEndsTheThreads() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        PhysicsWorld threaded = new PhysicsWorld(new WorldDef().threads(4));
        threaded.fill(new Rectangle(0, 0, 50, 50), Grains.discs(1, 1));
        threaded.step();
        List<Thread> workers = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("scree-worker") && !before.contains(thread))
                .toList();
        assertThat(workers).hasSize(3);
        threaded.dispose();
        assertThat(workers).noneMatch(Thread::isAlive);
        assertThatThrownBy(threaded::step).hasMessageContaining("disposed");
    }
}
