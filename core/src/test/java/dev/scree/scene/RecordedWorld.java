package dev.scree.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.scree.Body;
import dev.scree.Joint;
import dev.scree.PhysicsWorld;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** The table that a release wrote beside a snapshot: what it had at the time, and where its bodies were a second later. */
final class RecordedWorld {
    /** 1 % of a grain. */
    private static final double STILL = 0.004;

    private final String name;
    private final String table;

    RecordedWorld(String name, byte[] table) {
        this.name = name;
        this.table = new String(table, StandardCharsets.UTF_8);
    }

    /** The numbers of the rows of one kind, by their first. */
    Map<Integer, double[]> rows(String kind) {
        Map<Integer, double[]> rows = new HashMap<>();
        table.lines()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals(kind))
                .forEach(cells -> rows.put(
                        Integer.parseInt(cells[1]),
                        Arrays.stream(cells)
                                .skip(2)
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
        return rows;
    }

    void assertSameBodiesAndJoints(PhysicsWorld world) {
        Map<Integer, double[]> saved = rows("saved");
        assertThat(world.bodies()).hasSameSizeAs(saved.keySet());
        for (Body body : world.bodies()) {
            assertThat(new double[] {
                        body.x(),
                        body.y(),
                        body.angle(),
                        body.velocityX(),
                        body.velocityY(),
                        body.angularVelocity(),
                        body.isAsleep() ? 1 : 0,
                        body.depositTime()
                    })
                    .as(body.toString())
                    .isEqualTo(saved.get(body.id()));
        }
        Map<Integer, double[]> joints = rows("joint");
        assertThat(world.joints()).hasSameSizeAs(joints.keySet());
        joints.forEach((index, was) -> {
            Joint joint = world.joints().get(index);
            assertThat(new double[] {joint.force(), joint.torque(), joint.angle()})
                    .as(joint.toString())
                    .containsExactly(was, within(1e-3 * was[0] + 1e-12));
        });
    }

    void assertSamePlacesASecondLater(PhysicsWorld world, Predicate<Body> predictable) {
        Map<Integer, double[]> later = rows("later");
        assertThat(world.bodies().stream().map(Body::id)).containsExactlyInAnyOrderElementsOf(later.keySet());
        for (Body body : world.bodies().stream().filter(predictable).toList()) {
            double[] was = later.get(body.id());
            assertThat(Math.hypot(body.x() - was[0], body.y() - was[1]))
                    .as("%s in %s", body, name)
                    .isLessThan(STILL);
        }
    }
}
