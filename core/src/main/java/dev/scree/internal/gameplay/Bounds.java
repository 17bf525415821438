package dev.scree.internal.gameplay;

import dev.scree.geometry.Shape;

/** The axis-aligned box around a shape. */
final class Bounds {
    final double minX;
    final double minY;
    final double maxX;
    final double maxY;

    Bounds(Shape shape) {
        double radius = shape.radius();
        double left = shape.centroidX() - radius;
        double bottom = shape.centroidY() - radius;
        double right = shape.centroidX() + radius;
        double top = shape.centroidY() + radius;
        for (int i = 0; i < shape.cornerCount(); i++) {
            left = Math.min(left, shape.cornerX(i));
            bottom = Math.min(bottom, shape.cornerY(i));
            right = Math.max(right, shape.cornerX(i));
            top = Math.max(top, shape.cornerY(i));
        }
        minX = left;
        minY = bottom;
        maxX = right;
        maxY = top;
    }
}
