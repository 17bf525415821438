package dev.scree.desktop.internal.cli;

import com.badlogic.gdx.math.Vector2;
import dev.scree.Body;
import dev.scree.BodyType;
import dev.scree.PhysicsWorld;
import dev.scree.analysis.ForceNetwork;
import dev.scree.analysis.Profile;
import dev.scree.analysis.Stress;
import dev.scree.analysis.StressField;
import dev.scree.analysis.WallPressure;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;

/** The bodies and the contacts of a world, as CSV. */
final class Tables {
    private Tables() {}

    static void state(PhysicsWorld world, OutputStream out) {
        Csv.write(out, "id", "name", "x", "y", "angle", "vx", "vy", "omega");
        for (Body body : byId(world)) {
            Csv.write(
                    out,
                    body.id(),
                    body.name(),
                    body.x(),
                    body.y(),
                    body.angle(),
                    body.velocityX(),
                    body.velocityY(),
                    body.angularVelocity());
        }
    }

    static void contacts(PhysicsWorld world, OutputStream out) {
        Csv.write(out, (Object[])
                "a,a_name,b,b_name,x,y,normal_x,normal_y,overlap,normal_force,friction_force".split(","));
        world.forEachContact(contact -> Csv.write(
                out,
                contact.bodyA().id(),
                contact.bodyA().name(),
                contact.bodyB().id(),
                contact.bodyB().name(),
                contact.x(),
                contact.y(),
                contact.normalX(),
                contact.normalY(),
                contact.overlap(),
                contact.normalForce(),
                contact.frictionForce()));
    }

    static void grains(PhysicsWorld world, OutputStream out) {
        Csv.write(out, "id", "x", "y", "mass", "pressure", "deposit_time");
        for (Body body : byId(world)) {
            if (body.type() == BodyType.DYNAMIC) {
                Csv.write(
                        out,
                        body.id(),
                        body.centerX(),
                        body.centerY(),
                        body.mass(),
                        body.pressure(),
                        body.depositTime());
            }
        }
    }

    static void network(PhysicsWorld world, OutputStream out) {
        Csv.write(out, "a", "b", "force_x", "force_y");
        for (ForceNetwork.Link link : ForceNetwork.of(world).links()) {
            Csv.write(out, link.bodyA().id(), link.bodyB().id(), link.forceX(), link.forceY());
        }
    }

    static void stress(PhysicsWorld world, OutputStream out) {
        Csv.write(out, "x", "y", "xx", "xy", "yy", "major", "minor", "tilt");
        StressField field = StressField.of(world);
        for (int row = 0; row < field.rows(); row++) {
            for (int column = 0; column < field.columns(); column++) {
                Stress at = field.at(field.x(column), field.y(row));
                Csv.write(
                        out,
                        field.x(column),
                        field.y(row),
                        at.xx(),
                        at.xy(),
                        at.yy(),
                        at.major(),
                        at.minor(),
                        at.tilt());
            }
        }
    }

    static void walls(PhysicsWorld world, OutputStream out) {
        Csv.write(out, "edge", "x", "y", "width", "pressure");
        List<WallPressure> walls = WallPressure.of(world);
        for (int edge = 0; edge < walls.size(); edge++) {
            Profile profile = walls.get(edge).profile();
            for (int bin = 0; bin < profile.bins(); bin++) {
                Vector2 point = walls.get(edge).pointAt(profile.position(bin), new Vector2());
                Csv.write(out, edge, (double) point.x, (double) point.y, profile.binWidth(), profile.value(bin));
            }
        }
    }

    static void profile(Profile profile, String position, String value, OutputStream out) {
        Csv.write(out, position, value);
        for (int bin = 0; bin < profile.bins(); bin++) {
            Csv.write(out, profile.position(bin), profile.value(bin));
        }
    }

    private static List<Body> byId(PhysicsWorld world) {
        return world.bodies().stream().sorted(Comparator.comparingInt(Body::id)).toList();
    }
}
