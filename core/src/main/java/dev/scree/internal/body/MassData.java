package dev.scree.internal.body;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;

/** The mass properties of a body's parts together. Immutable. */
public final class MassData {
    /** The centre of mass in the body's frame. A body that is not dynamic has no mass, and its origin here. */
    public final double centerX;

    public final double centerY;
    public final double mass;
    public final double inertia;

    public MassData(Shape[] shapes, double[] densities, boolean dynamic) {
        double total = 0;

        double momentX = 0;
        double momentY = 0;
        for (int i = 0; i < shapes.length; i++) {
            double weight = densities[i] * shapes[i].area();
            total += weight;

            momentX += weight * shapes[i].centroidX();
            momentY += weight * shapes[i].centroidY();
        }

        mass = dynamic ? Checks.positive("mass", total) : 0;
        centerX = dynamic ? momentX / total : 0;
        centerY = dynamic ? momentY / total : 0;
        inertia = dynamic ? Checks.positive("inertia", inertiaAboutCenter(shapes, densities)) : 0;
    }

    public void writeTo(BodyRecord body, boolean fixedRotation) {
        body.mass = mass;
        body.inertia = fixedRotation ? 0 : inertia;
        body.centerX = centerX;
        body.centerY = centerY;
    }

    public boolean isThatOf(BodyRecord body) {
        return mass == body.mass
                && (inertia == body.inertia || body.inertia == 0)
                && centerX == body.centerX
                && centerY == body.centerY;
    }

    /** By the parallel-axis theorem. */
    private double inertiaAboutCenter(Shape[] shapes, double[] densities) {
        double sum = 0;
        for (int i = 0; i < shapes.length; i++) {
            double dx = shapes[i].centroidX() - centerX;
            double dy = shapes[i].centroidY() - centerY;
            sum += densities[i] * (shapes[i].polarMoment() + shapes[i].area() * (dx * dx + dy * dy));
        }
        return sum;
    }
}
