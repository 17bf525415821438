package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Rectangle;
import dev.scree.geometry.Shape;
import dev.scree.internal.persist.SavedState;
import dev.scree.scene.Scene;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a later release does with today's snapshots: it has the physical part alone. */
class SavedStateTest {
    @TempDir
    Path folder;

    /** Restores a world from its own bytes, with the exact part marked as that of another engine. */
    private static void dropExactPart(PhysicsWorld world) {
        SavedState state = SavedState.fromBytes(world.snapshot().toBytes());
        world.restore(SavedState.pack(state.physicalBytes(), SavedState.ENGINE + 1, new byte[] {1, 2, 3, 4}));
    }

    private static PhysicsWorld pile(double width, double height, boolean sleep, int seed) {
        PhysicsWorld world = Worlds.realtime();
        world.setSleep(sleep);
        Worlds.box(world, width, 2 * height);
        world.fill(
                new Rectangle(0, 0, (float) width, (float) height),
                Grains.gravel(0.4, 0.6).withSeed(seed));
        Worlds.run(world, 12);
        return world;
    }

    @ParameterizedTest
    @CsvSource({"10, 6, false", "12, 30, false", "12, 16, true"})
    void restingPileMovesByLessThanAHundredthOfAGrain(double width, double height, boolean sleep) {
        assertThat(Worlds.median(3, seed -> shiftAfterResuming(pile(width, height, sleep, seed))))
                .isLessThan(0.004);
    }

    /** The farthest that a grain gets from its place within 3 s. */
    private static double shiftAfterResuming(PhysicsWorld world) {
        double[] before = Worlds.state(world);
        int asleep = world.statistics().sleepingBodies();
        dropExactPart(world);
        assertThat(Worlds.state(world)).isEqualTo(before);
        assertThat(world.statistics().sleepingBodies()).isEqualTo(asleep);
        double most = 0;
        for (int frame = 0; frame < 180; frame++) {
            world.step();
            for (Body body : world.bodies()) {
                most = Math.max(
                        most, Math.hypot(body.x() - before[7 * body.id() + 1], body.y() - before[7 * body.id() + 2]));
            }
        }
        return most;
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void blockHeldByFrictionOnASlopeDoesNotJolt(Preset preset) {
        double slope = Math.atan(0.47);
        PhysicsWorld world = Worlds.of(preset, Worlds.G * Math.sin(slope), -Worlds.G * Math.cos(slope));
        world.setSleep(false);
        Worlds.floor(world, Material.DEFAULT);
        Body block = world.add(BodyDef.dynamic().shape(Shape.box(2, 1)).at(0, 0.5));
        Body roller = world.add(BodyDef.dynamic()
                .shape(Shape.disc(0.5), Material.DEFAULT.withRollingResistance(0.6))
                .at(-5, 0.5));
        Worlds.run(world, 5);
        dropExactPart(world);
        for (int frame = 0; frame < 30; frame++) {
            world.step();
            // Without its friction force, either would reach about 0.01 m/s before the springs caught it.
            assertThat(Math.max(Worlds.speed(block), Worlds.speed(roller))).isLessThan(1e-4);
        }
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void loadedChainAndMotorDoNotJolt(Preset preset) {
        PhysicsWorld world = Worlds.of(preset, 0, -Worlds.G);
        world.setSleep(false);
        Body last = world.add(BodyDef.fixed().shape(Shape.disc(0.1)).at(0, 1));
        for (int link = 0; link < 6; link++) {
            Body next = world.add(BodyDef.dynamic()
                    .shape(Shape.box(0.3, 0.9), Material.DEFAULT.withDensity(link == 5 ? 10 : 1))
                    .at(0, -link - 0.5)
                    .linearDamping(2));
            world.add(JointDef.revolute(0, -link), last, next);
            last = next;
        }
        Body arm = world.add(BodyDef.dynamic().shape(Shape.box(4, 0.5)).at(7, 0));
        Joint motor = world.add(JointDef.revolute(5, 0).motor(0, 100), arm);
        Worlds.run(world, 10);
        dropExactPart(world);
        assertThat(world.joints().get(0).force()).isCloseTo(Worlds.G * 15 * 0.27, withinPercentage(0.1));
        assertThat(motor.torque()).isCloseTo(Worlds.G * 2 * 2, withinPercentage(0.1));
        for (int frame = 0; frame < 30; frame++) {
            world.step();
            assertThat(Worlds.dynamic(world))
                    .allSatisfy(body -> assertThat(Worlds.speed(body)).isLessThan(1e-4));
        }
    }

    @Test
    void sleeperThatHadJustLostItsSupportFalls() {
        PhysicsWorld world = Worlds.realtime();
        Body floor = Worlds.floor(world, Material.DEFAULT);
        Body crate = world.add(BodyDef.dynamic().shape(Shape.box(1, 1)).at(0, 0.5));
        Worlds.run(world, 4);
        world.remove(floor);
        dropExactPart(world);
        assertThat(crate.isAsleep()).isTrue();
        Worlds.run(world, 1);
        assertThat(crate.velocityY()).isCloseTo(-Worlds.G, withinPercentage(1));
    }

    @Test
    void savedPileTakesAtMost700BytesAGrain() {
        PhysicsWorld world = pile(30, 20, false, 11);
        FileHandle file = new FileHandle(folder.resolve("pile.scree").toFile());
        Scene.of(world).write(file);
        assertThat(file.length() / world.bodies().size()).isLessThanOrEqualTo(700);
    }

    @Test
    void newerLayoutIsRefusedByItsNumber() {
        ByteBuffer bytes =
                ByteBuffer.wrap(Worlds.realtime().snapshot().toBytes()).put(0, (byte) 3);
        CRC32 sum = new CRC32();
        sum.update(bytes.array(), 0, bytes.limit() - 4);
        bytes.putInt(bytes.limit() - 4, (int) sum.getValue());
        assertThatThrownBy(() -> Worlds.realtime().restore(bytes.array()))
                .hasMessageContaining("layout 3 needs a newer Scree");
    }

    /** If the hash changes, an exact part that was saved before no longer fits: raise {@link SavedState#ENGINE} with it. */
    @Test
    void engineIsNumberedAnewWheneverItsExactStateChanges() {
        PhysicsWorld world = Kitchen.of(new WorldDef().threads(1), 300);
        Worlds.run(world, 1);
        byte[] exact = SavedState.fromBytes(world.snapshot().toBytes()).exact;
        assertThat(List.of(SavedState.ENGINE, Arrays.hashCode(exact))).containsExactly(6, 846219559);
    }
}
