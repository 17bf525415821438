package dev.scree.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.scree.Jts;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class ShapeTest {
    @Test
    void regularPolygonHasTheTextbookMassProperties() {
        for (int corners : new int[] {3, 7, 300}) {
            double[] outline = new double[2 * corners];
            Arrays.setAll(
                    outline,
                    i -> 1000
                            + 2
                                    * (i % 2 == 0
                                            ? Math.cos(Math.PI * i / corners)
                                            : -Math.sin(Math.PI * (i - 1) / corners)));
            Shape shape = Shape.polygon(outline);
            double turn = 2 * Math.PI / corners;
            double area = corners * 2 * Math.sin(turn);
            assertThat(shape.area()).isCloseTo(area, within(1e-9));
            assertThat(shape.centroidX()).isCloseTo(1000, within(1e-9));
            assertThat(shape.perimeter()).isCloseTo(corners * 4 * Math.sin(turn / 2), within(1e-9));
            assertThat(shape.polarMoment()).isCloseTo(area * 4 * (2 + Math.cos(turn)) / 6, within(1e-9));
        }
    }

    @Test
    void concaveOutlineIsCoveredExactlyByConvexParts() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Shape shape = Shape.polygon(star(random, trial % 2 == 0));
            Geometry whole = Jts.of(shape);
            Geometry union = Jts.FACTORY.createPolygon();
            double area = 0;
            for (Shape part : shape.convexParts()) {
                assertThat(Jts.of(part).convexHull().getArea()).isCloseTo(part.area(), within(1e-9));
                union = union.union(Jts.of(part));
                area += part.area();
            }
            assertThat(area).isCloseTo(whole.getArea(), within(1e-9));
            assertThat(union.symDifference(whole).getArea()).isLessThan(1e-9);
            assertThat(shape.centroidY()).isCloseTo(whole.getCentroid().getY(), within(1e-9));
            Geometry point =
                    Jts.FACTORY.createPoint(new Coordinate(random.nextDouble(-60, 60), random.nextDouble(-60, 60)));
            assertThat(shape.distanceTo(point.getCoordinate().x, point.getCoordinate().y))
                    .isCloseTo(
                            (whole.contains(point) ? -1 : 1)
                                    * whole.getBoundary().distance(point),
                            within(1e-9));
        }
    }

    @Test
    void capsuleHasTheMassPropertiesOfAFinePolygonAndEllipseItsArea() {
        double[] outline = new double[2 * 2002];
        for (int i = 0; i < 2002; i++) {
            double turn = Math.PI * ((i <= 1000 ? i : i - 1) / 1000.0 - 0.5);
            outline[2 * i] = Math.cos(turn) + (i <= 1000 ? 1.5 : -1.5);
            outline[2 * i + 1] = Math.sin(turn);
        }
        Shape fine = Shape.polygon(outline).turned(1).moved(2, 3);
        Shape capsule = Shape.capsule(5, 2).turned(1).moved(2, 3);
        assertThat(new double[] {capsule.area(), capsule.perimeter(), capsule.polarMoment(), capsule.distanceTo(4, 7)})
                .containsExactly(
                        new double[] {fine.area(), fine.perimeter(), fine.polarMoment(), fine.distanceTo(4, 7)},
                        within(1e-4));
        assertThat(Jts.of(Shape.ellipse(6, 2)).getArea()).isCloseTo(3 * Math.PI, within(1e-9));
    }

    @Test
    void repeatedAndCollinearCornersAreDropped() {
        assertThat(Shape.polygon(1, 0, 2, 0, 2, 0, 2, 1, 2, 2, 0, 2, 0, 0, 1, 0).cornerCount())
                .isEqualTo(4);
    }

    @Test
    void badOutlinesAreRefusedWithTheCause() {
        assertThatThrownBy(() -> Shape.polygon(0, 0, 4, 4, 4, 0, 0, 4))
                .hasMessage("the outline crosses itself at (2.0, 2.0)");
        assertThatThrownBy(() -> Shape.polygon(0, 10, -6, -8, 10, 3, -10, 3, 6, -8))
                .hasMessageContaining("crosses itself");
        assertThatThrownBy(() -> Shape.polygon(0, 0, 1, 1, 2, 2)).hasMessageContaining("no area");
        assertThatThrownBy(() -> Shape.polygon(0, 0, 1, 1, 2)).hasMessageContaining("5 numbers");
        assertThatThrownBy(() -> Shape.disc(0)).hasMessageContaining("radius");
    }

    /** Whole coordinates make corners line up, which is what trips triangulators. */
    private static double[] star(Random random, boolean whole) {
        int corners = random.nextInt(4, 30);
        double winding = random.nextBoolean() ? 1 : -1;
        double[] outline = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double radius = 20 * random.nextInt(1, 4);
            outline[2 * i] = radius * Math.cos(2 * Math.PI * i / corners);
            outline[2 * i + 1] = winding * radius * Math.sin(2 * Math.PI * i / corners);
        }
        return whole ? Arrays.stream(outline).map(Math::rint).toArray() : outline;
    }
}
