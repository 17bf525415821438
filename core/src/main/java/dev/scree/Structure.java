package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.state.BodyRecord;
import dev.scree.internal.state.Fixture;
import dev.scree.internal.step.Solver;
import java.util.ArrayList;
import java.util.List;

/** A body's shapes and materials, and the mass properties that follow from them. */
final class Structure {
    final Shape[] shapes;
    final Material[] materials;

    /** The centre of mass in the body's frame. A body that is not dynamic has no mass, and its origin here. */
    final double centerX;

    final double centerY;
    final double mass;
    final double inertia;
    final double perimeter;

    Structure(BodyDef def) {
        shapes = def.shapes().toArray(new Shape[0]);
        if (shapes.length == 0) {
            throw new IllegalArgumentException("a body needs at least one shape");
        }
        materials = new Material[shapes.length];
        double total = 0;
        double outline = 0;
        double momentX = 0;
        double momentY = 0;
        for (int i = 0; i < shapes.length; i++) {
            materials[i] = def.materialOf(i);
            double part = materials[i].density() * shapes[i].area();
            total += part;
            outline += shapes[i].perimeter();
            momentX += part * shapes[i].centroidX();
            momentY += part * shapes[i].centroidY();
        }
        perimeter = outline;
        boolean dynamic = def.type() == BodyType.DYNAMIC;
        mass = dynamic ? Checks.positive("mass", total) : 0;
        centerX = dynamic ? momentX / total : 0;
        centerY = dynamic ? momentY / total : 0;
        inertia = dynamic ? Checks.positive("inertia", inertiaAboutCenter()) : 0;
    }

    Fixture[] fixtures(BodyRecord body, Solver solver) {
        List<Fixture> fixtures = new ArrayList<>();
        for (int i = 0; i < shapes.length; i++) {
            double size = 4 * shapes[i].area() / shapes[i].perimeter();
            for (Shape part : shapes[i].convexParts()) {
                fixtures.add(solver.newFixture(body, part, size, materials[i].friction(), materials[i].restitution()));
            }
        }
        return fixtures.toArray(new Fixture[0]);
    }

    /** By the parallel-axis theorem. */
    private double inertiaAboutCenter() {
        double sum = 0;
        for (int i = 0; i < shapes.length; i++) {
            double dx = shapes[i].centroidX() - centerX;
            double dy = shapes[i].centroidY() - centerY;
            sum += materials[i].density() * (shapes[i].polarMoment() + shapes[i].area() * (dx * dx + dy * dy));
        }
        return sum;
    }
}
