package dev.scree.editor.internal.document;

import dev.scree.Material;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Something in a scene. Immutable: the definitions inside are never changed once they are here. */
public sealed interface Thing permits Solid, Heap, Filling, Spout, Drain, Tie {
    /** What to call it while it has no name. */
    String label();

    Envelope bounds();

    /** Negative or 0 on the thing. */
    double distanceTo(double x, double y);

    Thing transformed(AffineTransformation map);

    /** With each material exchanged. */
    default Thing withMaterials(UnaryOperator<Material> exchange) {
        return this;
    }
}
