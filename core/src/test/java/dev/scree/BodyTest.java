package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Vector2;
import dev.scree.geometry.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyTest {
    private final PhysicsWorld world = Worlds.of(Preset.REALTIME, 0, 0);
    private final BodyDef crate = BodyDef.dynamic().shape(Shape.box(2, 2));

    @Test
    void forceLastsOneFrameAndImpulseActsAtOnce() {
        Body body = world.add(crate);
        body.applyForce(new Vector2(240, 0), new Vector2(0, 1));
        Worlds.run(world, 1);
        assertThat(body.velocityX()).isCloseTo(240 / 4.0 / 60, within(1e-9));
        assertThat(body.angularVelocity()).isCloseTo(-240 / body.inertia() / 60, within(1e-9));
        body.applyImpulse(-4, 8);
        body.applyAngularImpulse(4);
        assertThat(body.velocity(new Vector2()).epsilonEquals(0, 2, 1e-6f)).isTrue();
        assertThat(body.angularVelocity()).isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 144})
    void steadyForceFromTheFrameListenerIsTheSameAtAnyPictureRate(int rate) {
        Body body = world.add(crate);
        world.setFrameListener(() -> body.applyForce(8, 0));
        while (world.time() < 1) {
            world.advance(1.0 / rate);
        }
        assertThat(body.x()).isCloseTo(world.time() * world.time(), within(1e-9));
    }

    @Test
    void dampingDecaysExponentiallyAndGivesATerminalSpeed() {
        world.setGravity(0, -10);
        Body body = world.add(crate.linearDamping(2)
                .angularDamping(0.5)
                .gravityScale(0.4)
                .velocity(5, 0)
                .angularVelocity(3));
        Worlds.run(world, 1);
        assertThat(body.velocityX()).isCloseTo(5 * Math.exp(-2), withinPercentage(0.01));
        assertThat(body.angularVelocity()).isCloseTo(3 * Math.exp(-0.5), withinPercentage(0.01));
        Worlds.run(world, 9);
        assertThat(body.velocityY()).isCloseTo(-10 * 0.4 / 2, within(1e-6));
    }

    @Test
    void capsuleWithFixedRotationStandsOnItsRoundEnd() {
        world.setGravity(3, -10);
        Worlds.floor(world, Material.DEFAULT);
        Body hero = world.add(BodyDef.dynamic()
                .shape(Shape.capsule(0.6, 1.8))
                .fixedRotation(true)
                .at(0, 1.2));
        Worlds.run(world, 3);
        assertThat(hero.angle()).isZero();
        assertThat(hero.y()).isCloseTo(0.9, within(0.002));
        assertThat(Worlds.speed(hero)).isLessThan(1e-3);
    }

    @Test
    void ellipseAndCapsuleComeToLieOnTheirLongSides() {
        world.setGravity(0, -10);
        world.add(BodyDef.fixed().shape(Shape.chain(-30, 0, 30, 0)));
        Body ellipse = world.add(BodyDef.dynamic()
                .shape(Shape.ellipse(1, 2))
                .at(-5, 2)
                .angle(0.4)
                .angularDamping(2));
        Body capsule = world.add(
                BodyDef.dynamic().shape(Shape.capsule(0.5, 2)).at(5, 2).angle(0.4));
        Worlds.run(world, 12);
        assertThat(ellipse.y()).isCloseTo(0.5, within(0.005));
        assertThat(capsule.y()).isCloseTo(0.25, within(0.002));
    }

    @Test
    void changingTheTypeKeepsThePlaceTheHandleAndTheData() {
        world.setGravity(0, -10);
        Body shelf = world.add(
                BodyDef.fixed().shape(Shape.box(4, 1).moved(3, 0)).at(0, 10).userData("shelf"));
        Body ball = world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(3, 11));
        Worlds.run(world, 3);
        assertThat(ball.isAsleep()).isTrue();
        shelf.setType(BodyType.DYNAMIC);
        Worlds.run(world, 1);
        assertThat(shelf.y()).isCloseTo(5, within(0.01));
        assertThat(ball.y()).isCloseTo(6, within(0.05));
        shelf.setType(BodyType.STATIC);
        Worlds.run(world, 2);
        assertThat(shelf.y()).isCloseTo(5, within(0.01));
        assertThat(ball.y()).isCloseTo(6, within(0.02));
        assertThat(shelf.userData()).isEqualTo("shelf");
        assertThat(world.statistics().dynamicBodies()).isEqualTo(1);
    }

    @Test
    void teleportingAFloorDropsWhatSleepsOnIt() {
        world.setGravity(0, -10);
        Body floor = Worlds.floor(world, Material.DEFAULT);
        Body body = world.add(crate.at(0, 1));
        Worlds.run(world, 3);
        floor.setTransform(0, -1.02, 0);
        Worlds.run(world, 1);
        assertThat(body.y()).isCloseTo(0.98, within(0.002));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void kinematicBodiesKeepToTheirMotions(Preset preset) {
        PhysicsWorld free = Worlds.of(preset, 0, -10);
        BodyDef def = BodyDef.kinematic().shape(Shape.disc(1)).at(10, 20);
        Body spinning = free.add(def.motion(Motion.spin(2)));
        Body swinging = free.add(def.motion(Motion.oscillate(3, 0, 0.5, 0.7)));
        Body flipping = free.add(def.motion(Motion.flip(Math.PI, 1, 2)));
        Body once = free.add(def.motion(Motion.path(2, 3, 0, 3, 4)));
        Body round = free.add(def.motion(Motion.loop(2, 3, 0, 3, 4)));
        Body shuttle = free.add(def.motion(Motion.shuttle(2, 3, 0, 3, 4)));
        Worlds.run(free, 5.5);
        assertThat(new double[] {
                    spinning.angle(),
                    swinging.x(),
                    flipping.angle(),
                    once.y(),
                    round.x(),
                    round.y(),
                    shuttle.x(),
                    shuttle.y()
                })
                .containsExactly(
                        new double[] {
                            11, 10 + 3 * Math.sin(2 * Math.PI * 0.7 * 5.5), 1.5 * Math.PI, 24, 10.6, 20.8, 13, 20
                        },
                        within(1e-9));
        swinging.setMotion(null);
        double stopped = swinging.x();
        Worlds.run(free, 1);
        assertThat(swinging.x()).isEqualTo(stopped);
    }

    @Test
    void platformCarriesWhatSleptOnIt() {
        world.setGravity(0, -10);
        Body lift = world.add(BodyDef.kinematic().shape(Shape.box(6, 1)).at(0, -0.5));
        Body body = world.add(crate.at(0, 1));
        Worlds.run(world, 3);
        lift.setMotion(Motion.path(0.5, 0, -2, 1, -2));
        Worlds.run(world, 8);
        assertThat(body.position(new Vector2()).dst(1, -1)).isLessThan(0.02f);
    }

    @Test
    void explosionPushesByWidthAndFadesToItsRim() {
        Body near = world.add(crate.at(3, 0));
        Body ball = world.add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(0, -8));
        Body far = world.add(crate.at(-12, 0));
        world.explode(0, 0, 10, 6);
        assertThat(near.velocityX() * near.mass()).isCloseTo(6 * 2 * 0.8, within(1e-9));
        assertThat(ball.velocityY() * ball.mass()).isCloseTo(-6 * 0.25, within(1e-9));
        assertThat(far.velocityX()).isZero();
    }

    @Test
    void partKeepsItsMaterialInAnotherBodyAndFollowsItsOwnBodysDefinition() {
        PhysicsWorld other = Worlds.realtime();
        Body steel = other.add(BodyDef.dynamic()
                .shape(Shape.disc(1))
                .shape(Shape.disc(2), Material.ICE)
                .material(Material.STEEL));
        Body copy = other.add(BodyDef.dynamic().part(steel.part(0)));
        assertThat(copy.part(0).material()).isEqualTo(Material.STEEL);
        assertThat(copy.toDef().material(Material.WOOD).parts())
                .extracting(Part::material)
                .containsExactly(Material.STEEL);
        assertThat(steel.toDef().material(Material.WOOD).parts())
                .extracting(Part::material)
                .containsExactly(Material.WOOD, Material.ICE);
    }
}
