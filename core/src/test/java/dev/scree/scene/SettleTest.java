package dev.scree.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.EmitterDef;
import dev.scree.Grains;
import dev.scree.JointDef;
import dev.scree.Motion;
import dev.scree.PhysicsWorld;
import dev.scree.Worlds;
import dev.scree.geometry.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettleTest {
    @TempDir
    Path folder;

    private static Scene bed(double length) {
        Scene scene = new Scene();
        scene.settings().threads(1);
        scene.bodies()
                .add(BodyDef.fixed()
                        .shape(Shape.box(length + 2, 1).moved(0, -0.5))
                        .shape(Shape.box(1, 30).moved(-length / 2 - 0.5, 15))
                        .shape(Shape.box(1, 30).moved(length / 2 + 0.5, 15)));
        scene.fills().add(new Fill(Shape.box(length, 12).moved(0, 6), Grains.gravel(0.4, 0.6), Integer.MAX_VALUE));
        return scene;
    }

    private PhysicsWorld reopen(Scene level) {
        level.write(file());
        Scene read = Scene.read(file());
        read.settings().threads(1);
        return read.build();
    }

    private FileHandle file() {
        return new FileHandle(folder.resolve("level.scree").toFile());
    }

    @Test
    void levelIsSmallAndOpensAsleepAndStaysPutWhenWoken() {
        List<Double> shares = new ArrayList<>();
        PhysicsWorld world = reopen(bed(60).settled(60, shares::add));
        int grains = world.statistics().dynamicBodies();
        assertThat(shares.get(0)).isLessThan(0.5);
        assertThat(shares).endsWith(1.0);
        assertThat(file().length() / grains).isLessThanOrEqualTo(120);
        assertThat(world.time()).isZero();
        double[] before = Worlds.state(world);
        for (int frame = 0; frame < 60; frame++) {
            world.step();
            assertThat(world.statistics().sleepingBodies()).isEqualTo(grains);
        }
        world.setSleep(false);
        Worlds.run(world, 2);
        assertThat(world.bodies())
                .allMatch(body ->
                        Math.hypot(body.x() - before[7 * body.id() + 1], body.y() - before[7 * body.id() + 2]) < 0.01);
    }

    @Test
    void machinesWaitUntilTheLevelOpens() {
        Scene scene = bed(4);
        BodyDef wheel = BodyDef.dynamic().name("wheel").at(20, 0).shape(Shape.disc(1));
        scene.bodies().add(wheel);
        scene.bodies()
                .add(BodyDef.kinematic()
                        .name("lift")
                        .at(30, 0)
                        .shape(Shape.box(1, 1))
                        .motion(Motion.path(2, 0, 100)));
        scene.bodies()
                .add(BodyDef.kinematic()
                        .name("fan")
                        .at(40, 0)
                        .shape(Shape.box(1, 1))
                        .angularVelocity(3));
        scene.joints().add(new Link(JointDef.revolute(20, 0).motor(2, 1000), null, wheel));
        scene.emitters().add(EmitterDef.of(Grains.discs(0.2, 0.3), 10).at(0, 20).mouth(2, 1));
        PhysicsWorld world = reopen(scene.settled(60, share -> {}));
        Body lift = world.findBody("lift");
        assertThat(lift.y()).isZero();
        assertThat(world.emitters().get(0).emitted()).isZero();
        Worlds.run(world, 1);
        assertThat(lift.y()).isCloseTo(2, within(1e-9));
        assertThat(world.findBody("fan").angle()).isCloseTo(3, within(1e-9));
        assertThat(world.findBody("wheel").angularVelocity()).isCloseTo(2, within(1e-3));
        assertThat(world.emitters().get(0).emitted()).isBetween(9, 11);
    }
}
