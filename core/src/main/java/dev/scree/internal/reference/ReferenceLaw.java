package dev.scree.internal.reference;

import dev.scree.geometry.Shape;
import dev.scree.internal.contact.ContactLaw;
import java.util.Arrays;
import java.util.List;

/** A contact law whose overlaps do not follow the bodies' motion linearly, so that only the reference step can take it. */
public interface ReferenceLaw extends ContactLaw {
    /** These laws know no rounded polygons, so a capsule is a polygon. */
    @Override
    default List<Shape> pieces(Shape shape) {
        return withoutCapsule(shape).convexParts();
    }

    static Shape withoutCapsule(Shape shape) {
        if (shape.kind() != Shape.Kind.CAPSULE) {
            return shape;
        }
        double[] outline = new double[2 * shape.cornerCount()];
        Arrays.setAll(outline, i -> i % 2 == 0 ? shape.cornerX(i / 2) : shape.cornerY(i / 2));
        return Shape.polygon(outline);
    }
}
