package dev.scree.desktop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.utils.XmlReader;
import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.geometry.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

class VtkSeriesTest {
    @TempDir
    Path folder;

    @Test
    void aCupDrawnAsFansCoversOnlyItsOwnArea() throws IOException {
        XmlReader.Element piece = write(Shape.polygon(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3));
        Coordinate[] corners = corners(piece, "Polys");
        double covered = 0;
        int first = 0;
        for (double end : numbers(piece, "Polys", 1)) {
            for (int i = first + 2; i < end; i++) {
                covered += Triangle.area(corners[first], corners[i - 1], corners[i]);
            }
            first = (int) end;
        }
        assertThat(covered).isCloseTo(3 * 3 - 1 * 2, within(1e-9));
    }

    @Test
    void aLoopIsAClosedLineWithNoInside() throws IOException {
        XmlReader.Element piece = write(Shape.loop(0, 0, 4, 0, 0, 3));
        assertThat(piece.getIntAttribute("NumberOfPolys")).isZero();
        Coordinate[] line = corners(piece, "Lines");
        assertThat(line).hasSize(4).endsWith(line[0]).contains(new Coordinate(4, 0), new Coordinate(0, 3));
    }

    private XmlReader.Element write(Shape shape) throws IOException {
        PhysicsWorld world = new PhysicsWorld();
        world.add(BodyDef.fixed().shape(shape));
        new VtkSeries(folder.resolve("run.pvd"), 1).record(world, 0);
        world.dispose();
        return new XmlReader()
                .parse(Files.readString(folder.resolve("run-frames/0000000.vtp")))
                .getChild(0)
                .getChild(0);
    }

    private static Coordinate[] corners(XmlReader.Element piece, String cells) {
        double[] points = numbers(piece, "Points", 0);
        return Arrays.stream(numbers(piece, cells, 0))
                .mapToObj(point -> new Coordinate(points[3 * (int) point], points[3 * (int) point + 1]))
                .toArray(Coordinate[]::new);
    }

    private static double[] numbers(XmlReader.Element piece, String section, int array) {
        return Arrays.stream(
                        piece.getChildByName(section).getChild(array).getText().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
