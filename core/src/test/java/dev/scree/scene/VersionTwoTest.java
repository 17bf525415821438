package dev.scree.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.scree.Body;
import dev.scree.Ground;
import dev.scree.Joint;
import dev.scree.JointType;
import dev.scree.Mover;
import dev.scree.PhysicsWorld;
import dev.scree.Worlds;
import dev.scree.geometry.Shape;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that the second release wrote, which every later one must open whole: a saved game with dug ground, movers, water
 * and every kind of joint; its snapshot's bytes; a settled level; and prefabs.
 */
class VersionTwoTest {
    private static final Path FILES = Path.of("src/test/resources/version-2");

    @TempDir
    Path folder;

    @Test
    void filesAreThoseOfTheRelease() throws IOException {
        CRC32 checksum = new CRC32();
        try (Stream<Path> files = Files.list(FILES)) {
            for (String name :
                    files.map(file -> file.getFileName().toString()).sorted().toList()) {
                checksum.update(bytes(name));
            }
        }
        assertThat(checksum.getValue()).as("%s must never change", FILES).isEqualTo(734267425L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"game.scree", "game.json"})
    void savedGameOpensWholeAndGoesOnAsTheReleaseDid(String name) throws IOException {
        assertGameGoesOn(read(name).build());
    }

    @Test
    void bytesOfASnapshotOpenLikewise() throws IOException {
        PhysicsWorld world = read("game.scree").build();
        world.movers().get(0).walk(-7);
        world.restore(bytes("game.state"));
        assertGameGoesOn(world);
    }

    @Test
    void savedGroundKeepsItsKindsAndCanBeDugOn() {
        PhysicsWorld world = read("game.scree").build();
        world.dispose();
        Ground hill = world.grounds().get(0);
        double area = hill.area();

        hill.crumble(Shape.box(2, 3).moved(-20, -3.5));

        assertThat(area - hill.area()).isCloseTo(6, withinPercentage(1e-6));
        assertThat(hill.freed()).extracting(grain -> grain.group().name()).containsOnly("grains", "rock");
        assertThat(hill.grainsAt(-6, 0.5).materials().get(0).strength()).isEqualTo(30);
        assertThat(hill.grainsAt(-12, -2.5)).as("in the cave").isNull();
    }

    @Test
    void settledLevelOpensAsleepAndStaysSo() throws IOException {
        Scene level = read("level.scree");
        PhysicsWorld world = level.build();

        assertThat(level.isSettled()).isTrue();
        assertThat(level.title()).isEqualTo("Quarry");
        assertGoesOn(world, "level");
        assertThat(world.statistics().sleepingBodies()).isEqualTo(302);
    }

    @ParameterizedTest
    @ValueSource(strings = {"prefabs.json", "prefabs.scree", "prefabs-written.json"})
    void prefabsKeepTheirOverridesAndPlaceTheSameThings(String name) throws IOException {
        Scene scene = read(name);
        PhysicsWorld world = scene.build();
        world.dispose();

        assertHolds("prefabs-written.json", scene);
        assertHolds("prefabs-expanded.json", scene.expanded());
        assertThat(world.bodies()).hasSize(8 + 12 + 6);
        assertThat(world.findBody("right/seat").mass()).isCloseTo(7.8 * 0.1, withinPercentage(1e-9));
        assertThat(world.findBody("left/light/shade").joints()).hasSize(1);
    }

    @Test
    void savedCopyOfASharedPrefabServesWithoutItsLibrary() throws IOException {
        Path alone = Files.write(folder.resolve("prefabs.scree"), bytes("prefabs.scree"));

        assertHolds(
                "prefabs-expanded.json",
                Scene.read(new FileHandle(alone.toFile())).expanded());
    }

    private static void assertGameGoesOn(PhysicsWorld world) throws IOException {
        Mover hero = world.movers().get(0);
        assertThat(world.time()).isEqualTo(15);
        assertThat(world.movers()).extracting(Mover::name).containsExactly("hero", "guard");
        assertThat(world.movers()).allMatch(Mover::isGrounded);
        assertThat(hero.walkSpeed()).isEqualTo(2);
        assertThat(hero.toDef().stepHeight()).isEqualTo(0.35);
        assertThat(world.findBody("gate").sensed(new Array<>())).containsExactly(hero.body());
        assertThat(world.findBody("ghost").isEnabled()).isFalse();
        assertThat(world.fields()).hasSize(1);
        assertThat(world.joints())
                .extracting(Joint::type)
                .contains(Fixtures.VERSION_ONE_JOINTS)
                .contains(JointType.PULLEY, JointType.GEAR, JointType.MOTOR, JointType.FRICTION);
        assertGoesOn(world, "game");
    }

    private static void assertGoesOn(PhysicsWorld world, String name) throws IOException {
        RecordedWorld recorded = new RecordedWorld(name, bytes(name + ".csv"));
        recorded.assertSameBodiesAndJoints(world);
        Ground ground = world.grounds().get(0);
        double[] solid = recorded.rows("solid").get(0);
        assertThat(ground.area()).isCloseTo(solid[0], withinPercentage(1e-9));
        assertThat((double) ground.body().partCount()).isEqualTo(solid[1]);
        assertThat((double) ground.body().contactForce(new Vector2()).y).isCloseTo(solid[2], withinPercentage(1));

        List<Body> sleepers = world.bodies().stream().filter(Body::isAsleep).toList();
        assertThat(sleepers).hasSizeGreaterThan(150);
        for (int frame = 0; frame < 60; frame++) {
            world.step();
            assertThat(sleepers)
                    .allSatisfy(body ->
                            assertThat(Worlds.speed(body)).as(body.toString()).isLessThan(0.02));
            assertThat(world.events()).isEmpty();
        }
        world.dispose();
        recorded.assertSamePlacesASecondLater(world, body -> true);
    }

    /** A later release may write more keys, but none of the file's may be lost or changed. */
    private static void assertHolds(String name, Scene scene) throws IOException {
        Fixtures.assertSameValues(bytes(name), scene.toJson().getBytes(StandardCharsets.UTF_8));
    }

    private static Scene read(String name) {
        return Scene.read(new FileHandle(FILES.resolve(name).toFile()));
    }

    private static byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(FILES.resolve(name));
    }
}
