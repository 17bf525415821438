package dev.scree.analysis;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Vector2;
import dev.scree.Body;
import dev.scree.BodyType;
import dev.scree.Contact;
import dev.scree.PhysicsWorld;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pressure along a straight stretch of wall, at one moment. A wall is any body that is not dynamic. Immutable. */
public final class WallPressure {
    private static final int MOST_BINS = 1000;

    private final double fromX;
    private final double fromY;
    private final double alongX;
    private final double alongY;
    private final double length;
    private final double[] pressures;

    private WallPressure(Vector2 from, Vector2 to, int bins) {
        fromX = from.x;
        fromY = from.y;
        double dx = to.x - fromX;
        double dy = to.y - fromY;
        length = Checks.positive("the wall's length", Math.sqrt(dx * dx + dy * dy));
        alongX = dx / length;
        alongY = dy / length;
        pressures = Profile.empty(bins);
    }

    /** Of the wall contacts that lie within their grain's radius of a line, from either side. */
    public static WallPressure along(PhysicsWorld world, Vector2 from, Vector2 to, int bins) {
        WallPressure wall = new WallPressure(from, to, bins);
        world.forEachContact(contact -> {
            if (contact.bodyB().type() != BodyType.DYNAMIC) {
                double along = wall.along(contact.x(), contact.y());
                double off = (contact.y() - wall.fromY) * wall.alongX - (contact.x() - wall.fromX) * wall.alongY;
                double radius = Packing.diameter(Packing.area(contact.bodyA())) / 2;
                boolean faces = Math.abs(contact.normalY() * wall.alongX - contact.normalX() * wall.alongY) > 0.5;
                if (along >= 0 && along <= wall.length && Math.abs(off) < radius && faces) {
                    wall.add(new Push(contact));
                }
            }
        });
        return wall;
    }

    /**
     * Of every edge of a wall that bears a load, over the loaded stretch, in bins about three grains wide. The wall is on the
     * left of the way from start to end, unless it is a chain. The edge with the most force comes first.
     */
    public static List<WallPressure> of(PhysicsWorld world) {
        Map<List<Vector2>, List<Push>> edges = new LinkedHashMap<>();
        world.forEachContact(contact -> {
            if (contact.bodyB().type() != BodyType.DYNAMIC) {
                edges.computeIfAbsent(edgeUnder(contact), edge -> new ArrayList<>())
                        .add(new Push(contact));
            }
        });
        double bin = Grid.GRAINS_PER_CELL * new Packing(world).diameter;
        List<WallPressure> walls = new ArrayList<>();
        edges.forEach((edge, pushes) -> {
            if (!edge.isEmpty() && !edge.get(0).equals(edge.get(1))) {
                walls.add(new WallPressure(edge.get(0), edge.get(1), 1).under(pushes, bin));
            }
        });
        walls.sort(Comparator.comparingDouble(wall -> -wall.force()));
        return walls;
    }

    /** Writes the point at a distance from the start to {@code out}, and returns that. */
    public Vector2 pointAt(double distance, Vector2 out) {
        return out.set((float) (fromX + distance * alongX), (float) (fromY + distance * alongY));
    }

    /** The pressure, in force / length, against the distance from the start. */
    public Profile profile() {
        return new Profile(0, length / pressures.length, pressures);
    }

    /** The whole force across the wall. */
    public double force() {
        return Arrays.stream(pressures).sum() * length / pressures.length;
    }

    /** The stretch of this edge that some pushes cover. */
    private WallPressure under(List<Push> pushes, double bin) {
        double first = length;
        double last = 0;
        for (Push push : pushes) {
            first = Math.min(first, Math.max(0, bin * Math.floor(along(push.x, push.y) / bin)));
            last = Math.max(last, Math.min(length, bin * (Math.floor(along(push.x, push.y) / bin) + 1)));
        }
        Vector2 from = pointAt(first, new Vector2());
        Vector2 to = pointAt(last, new Vector2());
        int bins = (int) Math.max(1, Math.min(MOST_BINS, Math.round((last - first) / bin)));
        WallPressure stretch = last <= first || from.equals(to) ? this : new WallPressure(from, to, bins);
        pushes.forEach(stretch::add);
        return stretch;
    }

    private double along(double x, double y) {
        return (x - fromX) * alongX + (y - fromY) * alongY;
    }

    private void add(Push push) {
        double across = Math.abs(push.forceY * alongX - push.forceX * alongY);
        pressures[Profile.bin(along(push.x, push.y) / length, pressures.length)] += across * pressures.length / length;
    }

    /** The two ends of the wall's nearest edge that faces the contact; none if that is round. */
    private static List<Vector2> edgeUnder(Contact contact) {
        Body wall = contact.bodyB();
        Vector2 point = wall.toLocal(new Vector2((float) contact.x(), (float) contact.y()));
        Vector2 inward = wall.toLocal(new Vector2(
                        (float) (contact.x() + contact.normalX()), (float) (contact.y() + contact.normalY())))
                .sub(point);
        List<Vector2> nearest = Collections.emptyList();
        double least = Packing.diameter(Packing.area(contact.bodyA())) / 2;
        for (int part = 0; part < wall.partCount(); part++) {
            Shape shape = wall.shape(part);
            int corners = wall.part(part).isSensor() ? 0 : shape.cornerCount();
            for (int i = shape.kind() == Shape.Kind.CHAIN ? 1 : 0; i < corners; i++) {
                int before = (i + corners - 1) % corners;
                Vector2 from = new Vector2((float) shape.cornerX(before), (float) shape.cornerY(before));
                Vector2 to = new Vector2((float) shape.cornerX(i), (float) shape.cornerY(i));
                double facing = to.cpy().sub(from).nor().crs(inward);
                double distance = Intersector.distanceSegmentPoint(from, to, point);
                if (distance < least && (shape.area() == 0 ? Math.abs(facing) : facing) > 0.5) {
                    least = distance;
                    nearest = Arrays.asList(wall.toWorld(from), wall.toWorld(to));
                }
            }
        }
        return nearest;
    }

    private static final class Push {
        final double x;
        final double y;
        final double forceX;
        final double forceY;

        Push(Contact contact) {
            x = contact.x();
            y = contact.y();
            forceX = contact.forceX();
            forceY = contact.forceY();
        }
    }
}
