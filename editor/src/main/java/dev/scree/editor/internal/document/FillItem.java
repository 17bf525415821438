package dev.scree.editor.internal.document;

import dev.scree.Grains;
import dev.scree.Material;
import dev.scree.geometry.Shape;
import dev.scree.scene.Fill;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A region that is packed with grains when the scene starts. */
public record FillItem(Fill fill) implements ItemContent {
    private static final double MOST_GRAINS = 2e6;

    public FillItem {
        double diameter = (fill.grains().minDiameter() + fill.grains().maxDiameter()) / 2;
        double grains = Math.min(fill.limit(), fill.region().area() / (diameter * diameter));
        if (grains > MOST_GRAINS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "that would be about %,.0f grains; a fill can have %,.0f", grains, MOST_GRAINS));
        }
    }

    public FillItem withRegion(Shape region) {
        return new FillItem(new Fill(region, fill.grains(), fill.limit()));
    }

    public FillItem withGrains(Grains grains) {
        return new FillItem(new Fill(fill.region(), grains, fill.limit()));
    }

    @Override
    public String label() {
        return "Fill";
    }

    @Override
    public Envelope bounds() {
        return Shapes.bounds(Shapes.corners(fill.region()));
    }

    @Override
    public double distanceTo(double x, double y) {
        return fill.region().distanceTo(x, y);
    }

    @Override
    public FillItem transformed(AffineTransformation map) {
        return withRegion(Shapes.transformed(fill.region(), map));
    }

    @Override
    public FillItem withMaterials(UnaryOperator<Material> exchange) {
        return withGrains(exchanged(fill.grains(), exchange));
    }

    public static Grains exchanged(Grains grains, UnaryOperator<Material> exchange) {
        return grains.withMaterials(grains.materials().stream().map(exchange).toArray(Material[]::new));
    }
}
