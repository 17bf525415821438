package dev.scree.editor.internal.document;

import dev.scree.BodyDef;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Many grains, with their circles in a flat array so that finding one among 50,000 takes a fraction of a frame. */
public final class GrainList {
    private final List<BodyDef> grains;

    /** x, y and the radius of each. */
    private final double[] circles;

    private final Envelope bounds = new Envelope();

    private GrainList(List<BodyDef> grains, double[] circles) {
        this.grains = Collections.unmodifiableList(grains);
        this.circles = circles;
        for (int i = 0; i < 3 * grains.size(); i += 3) {
            bounds.expandToInclude(circles[i] - circles[i + 2], circles[i + 1] - circles[i + 2]);
            bounds.expandToInclude(circles[i] + circles[i + 2], circles[i + 1] + circles[i + 2]);
        }
    }

    public static GrainList of(List<BodyDef> grains) {
        return new GrainList(new ArrayList<>(), new double[0]).plus(grains);
    }

    public List<BodyDef> grains() {
        return grains;
    }

    public GrainList plus(List<BodyDef> more) {
        List<BodyDef> all = new ArrayList<>(grains);
        double[] longer = Arrays.copyOf(circles, 3 * (grains.size() + more.size()));
        for (BodyDef grain : more) {
            Shape shape = grain.parts().get(0).shape();
            double radius = shape.isDisc() ? shape.radius() + Math.hypot(shape.centroidX(), shape.centroidY()) : 0;
            for (int i = 0; i < shape.cornerCount(); i++) {
                radius = Math.max(
                        radius, Math.sqrt(shape.cornerX(i) * shape.cornerX(i) + shape.cornerY(i) * shape.cornerY(i)));
            }
            System.arraycopy(new double[] {grain.x(), grain.y(), radius}, 0, longer, 3 * all.size(), 3);
            all.add(grain);
        }
        return new GrainList(all, longer);
    }

    /** The grains that reach into a circle, or else those that do not. */
    public GrainList select(double x, double y, double radius, boolean inside) {
        List<BodyDef> kept = new ArrayList<>();
        double[] keptCircles = new double[circles.length];
        for (int i = 0; i < grains.size(); i++) {
            if ((gap(i, x, y) < radius) == inside) {
                System.arraycopy(circles, 3 * i, keptCircles, 3 * kept.size(), 3);
                kept.add(grains.get(i));
            }
        }
        return kept.size() == grains.size() ? this : new GrainList(kept, keptCircles);
    }

    Envelope bounds() {
        return bounds;
    }

    double distanceTo(double x, double y) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < grains.size(); i++) {
            double gap = gap(i, x, y);
            nearest = gap < nearest ? gap : nearest;
        }
        return nearest;
    }

    private double gap(int i, double x, double y) {
        double dx = x - circles[3 * i];
        double dy = y - circles[3 * i + 1];
        return Math.sqrt(dx * dx + dy * dy) - circles[3 * i + 2];
    }
}
