package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.scree.geometry.Shape;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SleepTest {
    private static final PhysicsWorld WORLD = Worlds.realtime();
    private static final Body BOX = Worlds.box(WORLD, 80, 40);
    private static Snapshot settled;
    private static int grains;

    @BeforeAll
    static void settle() {
        grains = WORLD.fill(new Rectangle(0, 0, 80, 14), Grains.gravel(0.4, 0.6));
        Worlds.run(WORLD, 10);
        settled = WORLD.snapshot();
    }

    @BeforeEach
    void restore() {
        WORLD.restore(settled);
    }

    private static int awake() {
        return WORLD.statistics().dynamicBodies() - WORLD.statistics().sleepingBodies();
    }

    @Test
    void restingPileSleepsWholeAndTakesNoSubstep() {
        assertThat(awake()).isZero();
        assertThat(WORLD.statistics().substeps()).isZero();
        double weight =
                Worlds.G * WORLD.bodies().stream().mapToDouble(Body::mass).sum();
        assertThat((double) -BOX.contactForce(new Vector2()).y).isCloseTo(weight, withinPercentage(0.5));
    }

    @Test
    void pokeWakesTheNeighbourhoodAndThePileSleepsAgain() {
        Body stone = WORLD.add(BodyDef.dynamic()
                .shape(Shape.disc(0.5))
                .material(Material.STONE)
                .at(20, 12)
                .velocity(0, -5));
        int most = 0;
        for (int frame = 0; frame < 480; frame++) {
            WORLD.step();
            most = Math.max(most, awake());
            assertThat(Worlds.dynamic(WORLD).stream().noneMatch(body -> body.x() > 50 && !body.isAsleep()))
                    .isTrue();
        }
        assertThat(most).isBetween(10, grains / 2);
        assertThat(stone.y()).isBetween(5.0, 10.0);
        assertThat(awake()).isZero();
    }

    @Test
    void pileThatIsWokenStaysPutByItsFrictionHistory() {
        double[] before = Worlds.state(WORLD);
        WORLD.setSleep(false);
        Worlds.run(WORLD, 1);
        assertThat(awake()).isEqualTo(grains);
        assertThat(Worlds.speedRms(WORLD)).isLessThan(0.002);
        assertThat(Worlds.dynamic(WORLD))
                .allMatch(body ->
                        Math.hypot(body.x() - before[7 * body.id() + 1], body.y() - before[7 * body.id() + 2]) < 0.01);
    }

    @Test
    void pileFallsFreelyWhenItsSupportIsTakenAway() {
        WORLD.remove(BOX);
        Worlds.run(WORLD, 1);
        assertThat(awake()).isEqualTo(grains);
        double momentum = WORLD.bodies().stream()
                .mapToDouble(body -> body.mass() * body.velocityY())
                .sum();
        assertThat(momentum / WORLD.bodies().stream().mapToDouble(Body::mass).sum())
                .isCloseTo(-Worlds.G, withinPercentage(2));
    }

    @Test
    void tunnelCavesIn() {
        WORLD.dig(Shape.disc(2.5).moved(40, 2.5));
        Worlds.run(WORLD, 4);
        assertThat(WORLD.query().circle(40, 2, 1.5, new Array<>())).hasSizeGreaterThan(30);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 20})
    void thrownBallComesDownThoughACrushingLoadMakesOthersSleepSoon(double radius) {
        PhysicsWorld world = Worlds.realtime();
        Worlds.floor(world, Material.DEFAULT);
        world.add(BodyDef.dynamic().shape(Shape.box(0.2, 0.2)).at(0, 0.1));
        world.add(BodyDef.dynamic()
                .shape(Shape.box(1, 1), Material.DEFAULT.withDensity(1000))
                .at(0, 0.7)
                .fixedRotation(true)
                .canSleep(false));
        Body ball =
                world.add(BodyDef.dynamic().shape(Shape.disc(radius)).at(50, 50).velocity(0, Worlds.G));
        Worlds.run(world, 2);
        assertThat(ball.velocityY()).isCloseTo(-Worlds.G, withinPercentage(0.01));
    }

    @Test
    void sleepingBallIsRolledByTheLightestTouch() {
        PhysicsWorld world = Worlds.realtime();
        Worlds.floor(world, Material.of(1, 0, 0));
        Body ball = world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(0, 0.5));
        Worlds.run(world, 3);
        assertThat(ball.isAsleep()).isTrue();
        Body light = world.add(BodyDef.dynamic()
                .shape(Shape.disc(0.5))
                .material(Material.of(0.1, 0, 0.5))
                .at(-1.05, 0.5)
                .velocity(0.1, 0));
        Worlds.run(world, 1);
        assertThat(ball.mass() * ball.velocityX() + light.mass() * light.velocityX())
                .isCloseTo(light.mass() * 0.1, withinPercentage(3));
    }
}
