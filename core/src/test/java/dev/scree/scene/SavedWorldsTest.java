package dev.scree.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.scree.Body;
import dev.scree.Joint;
import dev.scree.PhysicsWorld;
import dev.scree.Worlds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Snapshots that the first release wrote, of a pile, a block on a slope, every joint under load, a lift, an emitter and a sink.
 * Beside each lies a table of what that release had at the time, and of where it was a second later.
 */
class SavedWorldsTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "realtime-spring.scree",
                "realtime-area.scree",
                "realtime-shell.scree",
                "realtime-shell-newton.scree",
                "accurate-spring.scree",
                "accurate-area.scree",
                "accurate-shell.scree",
                "accurate-shell-newton.json"
            })
    void fileOpensWholeAndGoesOnAsTheReleaseDid(String name) throws IOException {
        PhysicsWorld world = read(name).build();
        assertGoesOn(world, name.substring(0, name.indexOf('.')));
    }

    @Test
    void bytesOfASnapshotOpenLikewise() throws IOException {
        Scene scene = read("realtime-spring.scree");
        scene.dropState();
        PhysicsWorld world = scene.build();
        world.restore(Fixtures.bytes("worlds/realtime-spring.state"));
        assertGoesOn(world, "realtime-spring");
    }

    @Test
    void worldThatWasOpenedIsSavedAsVersionTwoAndGoesOnBitForBit() throws IOException {
        Scene old = read("realtime-spring.scree");
        PhysicsWorld world = old.build();
        String json = old.with(world).toJson();
        PhysicsWorld copy = Scene.fromJson(json).build();
        Worlds.run(world, 0.5);
        Worlds.run(copy, 0.5);
        world.dispose();
        copy.dispose();
        assertThat(old.toJson()).containsPattern("\"version\" ?: 1,");
        assertThat(json).containsPattern("\"version\" ?: 2,");
        assertThat(Worlds.state(copy)).isEqualTo(Worlds.state(world));
    }

    private static void assertGoesOn(PhysicsWorld world, String name) throws IOException {
        RecordedWorld recorded = new RecordedWorld(name, Fixtures.bytes("worlds/" + name + ".csv"));
        assertOpensWhole(world, recorded);
        List<Body> resting = Worlds.dynamic(world).stream()
                .filter(body -> Math.abs(body.x() - 13) < 14 && Worlds.speed(body) < 0.001)
                .toList();
        assertThat(resting).hasSizeGreaterThan(7);
        int asleep = world.statistics().sleepingBodies();
        for (int frame = 0; frame < 60; frame++) {
            world.step();
            assertThat(resting)
                    .allSatisfy(body -> assertThat(Worlds.speed(body))
                            .as("%s in %s", body, name)
                            .isLessThan(0.02));
            assertThat(world.events()).isEmpty();
        }
        world.dispose();
        assertThat(world.statistics().sleepingBodies()).isGreaterThanOrEqualTo(asleep * 3 / 4);

        // The bodies that were made on one spot part chaotically.
        recorded.assertSamePlacesASecondLater(world, body -> body.x() > -25);
        assertThat(new double[] {
                    world.emitters().get(0).emitted(), world.sinks().get(0).drained()
                })
                .isEqualTo(recorded.rows("counts").get(0));
    }

    private static void assertOpensWhole(PhysicsWorld world, RecordedWorld recorded) {
        assertThat(world.time()).isEqualTo(7);
        recorded.assertSameBodiesAndJoints(world);
        assertThat(world.joints()).extracting(Joint::type).containsOnly(Fixtures.VERSION_ONE_JOINTS);
        assertThat((double) world.findBody("ground").contactForce(new Vector2()).y)
                .isCloseTo(recorded.rows("ground").get(0)[0], withinPercentage(1));
        assertThat(world.findBody("gate").sensed(new Array<>())).containsExactly(world.findBody("block"));
    }

    private Scene read(String name) throws IOException {
        return Scene.read(new FileHandle(Files.write(folder.resolve(name), Fixtures.bytes("worlds/" + name))
                .toFile()));
    }
}
