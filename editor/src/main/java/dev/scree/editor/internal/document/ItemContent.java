package dev.scree.editor.internal.document;

import dev.scree.Material;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Something in a scene. Immutable: the definitions inside are never changed once they are here. */
public sealed interface ItemContent permits BodyItem, GrainsItem, FillItem, EmitterItem, SinkItem, JointItem {
    /** What to call it while it has no name. */
    String label();

    Envelope bounds();

    /** Negative or 0 on the item. */
    double distanceTo(double x, double y);

    ItemContent transformed(AffineTransformation map);

    /** With each material exchanged. */
    default ItemContent withMaterials(UnaryOperator<Material> exchange) {
        return this;
    }
}
