package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.state.BodyRecord;
import dev.scree.internal.state.Fixture;
import dev.scree.internal.state.Surface;
import dev.scree.internal.step.Population;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A body's parts, and the mass properties that follow from them. Immutable. */
final class Structure {
    final Part[] parts;
    final int sensors;

    /** The centre of mass in the body's frame. A body that is not dynamic has no mass, and its origin here. */
    final double centerX;

    final double centerY;
    final double mass;
    final double inertia;
    final double perimeter;

    Structure(BodyDef def) {
        parts = def.parts().toArray(new Part[0]);
        def.check();
        int counted = 0;
        for (Part part : parts) {
            counted += part.isSensor() ? 1 : 0;
        }
        sensors = counted;
        double total = 0;
        double outline = 0;
        double momentX = 0;
        double momentY = 0;
        for (Part part : parts) {
            double weight = density(part) * part.shape().area();
            total += weight;
            outline += density(part) > 0 ? part.shape().perimeter() : 0;
            momentX += weight * part.shape().centroidX();
            momentY += weight * part.shape().centroidY();
        }
        perimeter = outline;
        boolean dynamic = def.type() == BodyType.DYNAMIC;
        mass = dynamic ? Checks.positive("mass", total) : 0;
        centerX = dynamic ? momentX / total : 0;
        centerY = dynamic ? momentY / total : 0;
        inertia = dynamic ? Checks.positive("inertia", inertiaAboutCenter()) : 0;
    }

    Fixture[] fixtures(BodyRecord body, Population population, ContactModel model, boolean reports) {
        List<Fixture> fixtures = new ArrayList<>(1);
        for (int i = 0; i < parts.length; i++) {
            if (!parts[i].isSensor()) {
                Shape shape = parts[i].shape();
                Surface surface = parts[i].surface(reports);
                for (Shape piece : pieces(shape, model)) {
                    fixtures.add(population.newFixture(body, i, piece, 4 * shape.area() / shape.perimeter(), surface));
                }
            }
        }
        return fixtures.toArray(new Fixture[0]);
    }

    /** Whether the other differs in nothing but its surfaces. */
    boolean hasBuildOf(Structure other) {
        boolean same = parts.length == other.parts.length && mass == other.mass && inertia == other.inertia;
        for (int i = 0; same && i < parts.length; i++) {
            same = parts[i].shape() == other.parts[i].shape() && parts[i].isSensor() == other.parts[i].isSensor();
        }
        return same && centerX == other.centerX && centerY == other.centerY;
    }

    /** Only springs know capsules, and only shells know outlines that are not convex. */
    private static List<Shape> pieces(Shape shape, ContactModel model) {
        if (model != ContactModel.SPRING && shape.kind() == Shape.Kind.CAPSULE) {
            double[] outline = new double[2 * shape.cornerCount()];
            Arrays.setAll(outline, i -> i % 2 == 0 ? shape.cornerX(i / 2) : shape.cornerY(i / 2));
            return pieces(Shape.polygon(outline), model);
        }
        return model.model.hasShells() && shape.area() > 0 ? Collections.singletonList(shape) : shape.convexParts();
    }

    private double density(Part part) {
        return part.isSensor() && sensors < parts.length ? 0 : part.material().density();
    }

    /** By the parallel-axis theorem. */
    private double inertiaAboutCenter() {
        double sum = 0;
        for (Part part : parts) {
            Shape shape = part.shape();
            double dx = shape.centroidX() - centerX;
            double dy = shape.centroidY() - centerY;
            sum += density(part) * (shape.polarMoment() + shape.area() * (dx * dx + dy * dy));
        }
        return sum;
    }
}
