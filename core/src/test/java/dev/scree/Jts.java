package dev.scree;

import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Shapes as JTS geometries, the tests' oracle. */
public final class Jts {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Jts() {}

    /** A polygon, or a disc's centre, turned and then moved. */
    public static Geometry of(Shape shape, double x, double y, double angle) {
        Coordinate[] ring = new Coordinate[shape.cornerCount() + 1];
        for (int i = 0; i < ring.length; i++) {
            double u = shape.isDisc() ? shape.centroidX() : shape.cornerX(i % shape.cornerCount());
            double v = shape.isDisc() ? shape.centroidY() : shape.cornerY(i % shape.cornerCount());
            ring[i] = new Coordinate(
                    x + Math.cos(angle) * u - Math.sin(angle) * v, y + Math.sin(angle) * u + Math.cos(angle) * v);
        }
        return shape.isDisc() ? FACTORY.createPoint(ring[0]) : FACTORY.createPolygon(ring);
    }

    public static Geometry of(Shape shape) {
        return of(shape, 0, 0, 0);
    }

    /** The signed distance of two convex geometries, from the origin's place in their Minkowski difference. */
    public static double separation(Geometry a, Geometry b) {
        if (!a.intersects(b)) {
            return a.distance(b);
        }
        List<Coordinate> differences = new ArrayList<>();
        for (Coordinate p : a.getCoordinates()) {
            for (Coordinate q : b.getCoordinates()) {
                differences.add(new Coordinate(p.x - q.x, p.y - q.y));
            }
        }
        Geometry hull = FACTORY.createMultiPointFromCoords(differences.toArray(Coordinate[]::new))
                .convexHull();
        return -hull.getBoundary().distance(FACTORY.createPoint(new Coordinate(0, 0)));
    }

    /** The signed distance of the first shapes of two bodies. */
    public static double separation(Body a, Body b) {
        return separation(of(a.shape(0), a.x(), a.y(), a.angle()), of(b.shape(0), b.x(), b.y(), b.angle()))
                - a.shape(0).radius()
                - b.shape(0).radius();
    }
}
