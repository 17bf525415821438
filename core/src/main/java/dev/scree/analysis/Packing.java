package dev.scree.analysis;

import dev.scree.Body;
import dev.scree.BodyType;
import dev.scree.PhysicsWorld;
import java.util.ArrayList;
import java.util.List;

/** The dynamic bodies that touch something. Those in flight belong to no pile, and may be anywhere. */
final class Packing {
    final List<Body> grains = new ArrayList<>();

    /** That of a disc of their mean area; 1 if there are none. */
    final double diameter;

    Packing(PhysicsWorld world) {
        double area = 0;
        for (Body body : world.bodies()) {
            if (body.type() == BodyType.DYNAMIC && body.pressure() > 0) {
                grains.add(body);
                area += area(body);
            }
        }
        diameter = area > 0 ? diameter(area / grains.size()) : 1;
    }

    /** Of the solid parts. */
    static double area(Body body) {
        double area = 0;
        for (int i = 0; i < body.partCount(); i++) {
            area += body.part(i).isSensor() ? 0 : body.shape(i).area();
        }
        return area;
    }

    static double diameter(double area) {
        return 2 * Math.sqrt(area / Math.PI);
    }
}
