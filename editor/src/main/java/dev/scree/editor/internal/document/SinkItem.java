package dev.scree.editor.internal.document;

import dev.scree.geometry.Shape;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A sink. */
public record SinkItem(Shape region) implements ItemContent {
    @Override
    public String label() {
        return "Sink";
    }

    @Override
    public Envelope bounds() {
        return Shapes.bounds(Shapes.corners(region));
    }

    @Override
    public double distanceTo(double x, double y) {
        return region.distanceTo(x, y);
    }

    @Override
    public SinkItem transformed(AffineTransformation map) {
        return new SinkItem(Shapes.transformed(region, map));
    }
}
