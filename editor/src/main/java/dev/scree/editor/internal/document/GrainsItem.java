package dev.scree.editor.internal.document;

import dev.scree.BodyDef;
import dev.scree.Material;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/** Grains that lie where they were put. They are moved as one, by changing only {@code place}. */
public record GrainsItem(GrainList grainList, AffineTransformation place) implements ItemContent {
    public static GrainsItem of(List<BodyDef> grains) {
        return new GrainsItem(GrainList.of(grains), new AffineTransformation());
    }

    /** The grains in the world. */
    public List<BodyDef> grains() {
        return place.isIdentity()
                ? grainList.grains()
                : grainList.grains().stream()
                        .map(grain -> new BodyItem(grain).transformed(place).def())
                        .toList();
    }

    /** The grains that reach into a circle of the world, or else those that do not. */
    public GrainsItem select(double x, double y, double radius, boolean inside) {
        double[] local = toLocal(x, y);
        GrainList chosen = grainList.select(local[0], local[1], radius / scale(), inside);
        return chosen.equals(grainList) ? this : new GrainsItem(chosen, place);
    }

    @Override
    public String label() {
        return String.format(Locale.ROOT, "%,d grains", grainList.grains().size());
    }

    @Override
    public Envelope bounds() {
        return place.transform(Shapes.JTS.toGeometry(grainList.bounds())).getEnvelopeInternal();
    }

    @Override
    public double distanceTo(double x, double y) {
        double[] local = toLocal(x, y);
        return grainList.distanceTo(local[0], local[1]) * scale();
    }

    @Override
    public GrainsItem transformed(AffineTransformation map) {
        return new GrainsItem(grainList, new AffineTransformation(place).compose(map));
    }

    @Override
    public GrainsItem withMaterials(UnaryOperator<Material> exchange) {
        List<BodyDef> changed = grainList.grains().stream()
                .map(grain -> new BodyItem(grain).withMaterials(exchange).def())
                .toList();
        return changed.equals(grainList.grains()) ? this : new GrainsItem(GrainList.of(changed), place);
    }

    private double scale() {
        return Math.sqrt(Math.abs(place.getDeterminant()));
    }

    private double[] toLocal(double x, double y) {
        try {
            return Shapes.apply(place.getInverse(), x, y);
        } catch (NoninvertibleTransformationException e) {
            throw new IllegalArgumentException("the grains have been scaled to nothing", e);
        }
    }
}
