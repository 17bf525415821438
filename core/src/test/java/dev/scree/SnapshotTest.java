package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnapshotTest {
    /** Plays on as a game would, and returns all that the game saw. */
    private static List<Object> play(PhysicsWorld world, int frames) {
        List<Object> seen = new ArrayList<>();
        for (int frame = 0; frame < frames; frame++) {
            if (frame % 20 == 5) {
                world.explode(12, 3, 3, 2);
                world.remove(world.group(Grains.DEFAULT_GROUP).bodies().get(frame));
                world.findBody("crate").applyForce(50, 0);
            }
            world.step();
            seen.add(world.events().toString());
        }
        seen.add(Arrays.toString(Worlds.state(world)));
        seen.add(world.statistics().sleepingBodies());
        return seen;
    }

    @ParameterizedTest
    @CsvSource({"REALTIME, 0, 40", "REALTIME, 33, 60", "REALTIME, 420, 90", "ACCURATE, 4, 3"})
    void restoredWorldGoesOnBitForBitEvenFromMidImpactOrHalfAsleep(Preset preset, int before, int after) {
        PhysicsWorld world = Kitchen.of(new WorldDef().preset(preset).threads(1));
        PhysicsWorld untouched = Kitchen.of(new WorldDef().preset(preset).threads(1));
        for (PhysicsWorld each : List.of(world, untouched)) {
            Worlds.run(each, before / 60.0);
            each.dig(Shape.disc(1).moved(6, 3));
            each.findBody("crate").applyTorque(20);
        }
        Snapshot snapshot = world.snapshot();
        List<Object> original = play(untouched, after);
        for (int replay = 0; replay < 3; replay++) {
            assertThat(play(world, after).equals(original))
                    .as("replay %d", replay)
                    .isTrue();
            world.restore(snapshot);
        }
        assertThat(before < 400 || world.statistics().sleepingBodies() > 500).isTrue();
    }

    @Test
    void restoringInEveryFrameChangesNothingWhileMotesHaveScaledInertia() {
        List<double[]> ends = new ArrayList<>();
        for (boolean restores : new boolean[] {false, true}) {
            PhysicsWorld world = new PhysicsWorld(new WorldDef().threads(1));
            Worlds.floor(world, Material.DEFAULT);
            world.fill(Shape.box(2, 0.03).moved(0, 0.02), Grains.gravel(0.01, 0.02), 12);
            world.fill(Shape.box(3, 4).moved(0, 2.3), Grains.gravel(0.2, 0.3), 100);
            for (int frame = 0; frame < 60; frame++) {
                world.step();
                if (restores) {
                    world.restore(world.snapshot());
                }
            }
            ends.add(Worlds.state(world));
        }
        assertThat(ends.get(1)).isEqualTo(ends.get(0));
    }

    @Test
    void restoreRevivesOldHandlesAndRetiresNewOnes() {
        PhysicsWorld world = Worlds.realtime();
        Body old = world.add(
                BodyDef.dynamic().name("old").shape(Shape.disc(1)).at(3, 4).userData("mine"));
        Joint pin = world.add(JointDef.revolute(0, 0), old);
        Snapshot snapshot = world.snapshot();
        old.setType(BodyType.STATIC);
        world.remove(old);
        Body later = world.add(BodyDef.dynamic().shape(Shape.disc(1)));
        world.step();
        world.restore(snapshot);
        assertThat(world.findBody("old")).isSameAs(old);
        assertThat(List.of(old.x(), old.type(), old.userData(), world.time()))
                .containsExactly(3.0, BodyType.DYNAMIC, "mine", 0.0);
        assertThat(old.joints()).containsExactly(pin);
        assertThat(later.isRemoved()).isTrue();
        assertThatThrownBy(() -> Worlds.realtime().restore(snapshot)).hasMessageContaining("another world");
    }

    @Test
    void bytesThatDoNotFitLeaveTheWorldAsItWas() {
        PhysicsWorld world = Kitchen.of(new WorldDef().threads(1));
        Worlds.run(world, 0.3);
        byte[] bytes = world.snapshot().toBytes();
        double[] state = Worlds.state(world);
        assertThatThrownBy(() -> world.restore(Arrays.copyOf(bytes, bytes.length / 2)))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(Worlds.state(world)).isEqualTo(state);
        world.findBody("crate").setTransform(1, 20, 0);
        assertThatThrownBy(() -> world.restore(bytes)).hasMessageContaining("\"crate\") has been changed since");
    }
}
