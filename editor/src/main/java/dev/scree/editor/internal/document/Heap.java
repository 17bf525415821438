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
public record Heap(Pack pack, AffineTransformation place) implements Thing {
    public static Heap of(List<BodyDef> grains) {
        return new Heap(Pack.of(grains), new AffineTransformation());
    }

    /** The grains in the world. */
    public List<BodyDef> grains() {
        return place.isIdentity()
                ? pack.grains()
                : pack.grains().stream()
                        .map(grain -> new Solid(grain).transformed(place).def())
                        .toList();
    }

    /** The grains that reach into a circle of the world, or else those that do not. */
    public Heap select(double x, double y, double radius, boolean inside) {
        double[] local = toLocal(x, y);
        Pack chosen = pack.select(local[0], local[1], radius / scale(), inside);
        return chosen.equals(pack) ? this : new Heap(chosen, place);
    }

    @Override
    public String label() {
        return String.format(Locale.ROOT, "%,d grains", pack.grains().size());
    }

    @Override
    public Envelope bounds() {
        return place.transform(Shapes.JTS.toGeometry(pack.bounds())).getEnvelopeInternal();
    }

    @Override
    public double distanceTo(double x, double y) {
        double[] local = toLocal(x, y);
        return pack.distanceTo(local[0], local[1]) * scale();
    }

    @Override
    public Heap transformed(AffineTransformation map) {
        return new Heap(pack, new AffineTransformation(place).compose(map));
    }

    @Override
    public Heap withMaterials(UnaryOperator<Material> exchange) {
        List<BodyDef> changed = pack.grains().stream()
                .map(grain -> new Solid(grain).withMaterials(exchange).def())
                .toList();
        return changed.equals(pack.grains()) ? this : new Heap(Pack.of(changed), place);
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
