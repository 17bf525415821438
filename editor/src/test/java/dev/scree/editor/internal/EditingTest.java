package dev.scree.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.scree.Body;
import dev.scree.Grains;
import dev.scree.Material;
import dev.scree.PhysicsWorld;
import dev.scree.editor.internal.document.BodyItem;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.Edits;
import dev.scree.editor.internal.document.Materials;
import dev.scree.editor.internal.document.Shapes;
import dev.scree.editor.internal.document.Templates;
import dev.scree.scene.Scene;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class EditingTest {
    private final EditorDriver driver = new EditorDriver(DocumentState.empty());
    private final Document document = driver.document;

    private double area() {
        return document.state().items().stream()
                .flatMap(item -> ((BodyItem) item.content()).placed().stream())
                .mapToDouble(part -> part.shape().area())
                .sum();
    }

    private Envelope bounds() {
        return DocumentState.bounds(document.state().items());
    }

    @Test
    void aDragIsOneStep() {
        driver.use("Box", 0, 0, 4, 2);
        driver.use("Select", 1, 1, 2, 1, 3, 2, 6, 4);
        assertThat((Object) bounds()).isEqualTo(new Envelope(5, 9, 3, 5));
        document.undo();
        assertThat((Object) bounds()).isEqualTo(new Envelope(0, 4, 0, 2));
    }

    @Test
    void handlesScaleTurnAndMirror() {
        driver.use("Box", 0, 0, 4, 2);
        driver.use("Select", 4, 1, 6, 1);
        assertThat(area()).isCloseTo(12, within(1e-9));
        double outside = 26 * driver.context.pixel;
        driver.use("Select", 3, 2 + outside, 8, 1.1);
        assertThat(bounds().getHeight()).isCloseTo(6, within(1e-9));
        document.edit("clear", document.state().withItems(List.of()));
        for (double[] corner : new double[][] {{0, 0}, {3, 0}, {0, 3}, {0, 0}}) {
            driver.use("Polygon", corner);
        }
        driver.use("Select", 3 + outside, 1.5);
        assertThat(((BodyItem) document.selected().get(0).content())
                        .placed()
                        .get(0)
                        .shape()
                        .centroidX())
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void pointsSnapToTheGridAndToCorners() {
        driver.use("Box", 0.13, 0.13, 2.13, 2.13);
        driver.context.snapToGrid = true;
        driver.use("Box", 2.2, 2.2, 4.1, 5.4);
        Envelope second = DocumentState.bounds(document.selected());
        assertThat(new double[] {second.getMinX(), second.getMaxX(), second.getMaxY()})
                .containsExactly(new double[] {2.13, 4, 5.5}, within(1e-9));
    }

    @Test
    void joinAndCutLeaveTheAreaOfTheUnionAndTheDifference() {
        driver.use("Box", 0, 0, 4, 4);
        driver.use("Box", 3, 1, 6, 3);
        driver.selectAll();
        document.edit("join", Edits.join(document.state(), document.selection()));
        assertThat(area()).isCloseTo(16 + 6 - 2, within(1e-9));
        driver.use("Box", 1, 1, 2, 2);
        driver.selectAll();
        document.edit("cut", Edits.cut(document.state(), document.selection()));
        assertThat(area()).isCloseTo(19, within(1e-9));
    }

    @Test
    void cornersAreAddedMovedAndDeleted() {
        driver.use("Box", 0, 0, 4, 2);
        driver.use("Corners", 2, 2, 2, 4);
        assertThat(area()).isCloseTo(12, within(1e-9));
        driver.use("Corners", 2, 4, 2, 5);
        assertThat(area()).isCloseTo(14, within(1e-9));
        assertThat(driver.tool("Corners").erase()).isTrue();
        assertThat(area()).isCloseTo(8, within(1e-9));
    }

    @Test
    void aCrossingIsFoundAndRefused() {
        assertThat(Shapes.crossing(new double[] {0, 0, 4, 4, 4, 0, 0, 4}, true)).isEqualTo(new Coordinate(2, 2));
        for (double[] corner : new double[][] {{0, 0}, {4, 4}, {4, 0}, {0, 4}}) {
            driver.use("Polygon", corner);
        }
        assertThatThrownBy(driver.tool("Polygon")::finish).hasMessageContaining("cross");
        assertThat(document.isChanged()).isFalse();
    }

    @Test
    void aFieldSetsSeveralItemsAndTakesADecimalComma() {
        driver.use("Disc", 0, 0, 1, 0);
        driver.use("Disc", 5, 3, 6, 3);
        driver.selectAll();
        assertThat(driver.field("y").value()).isNull();
        driver.field("y").setter().accept("1,5");
        assertThat(driver.world().bodies()).extracting(Body::y).containsExactly(1.5, 1.5);
        DocumentState before = document.state();
        assertThatThrownBy(() -> driver.field("y").setter().accept("1,5,2"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("1,5,2");
        assertThat(document.state()).isSameAs(before);
    }

    @Test
    void jointsAndMaterialsAreCopiedToAnotherScene() {
        driver.context.pick("ice");
        document.edit("ice", Materials.replace(document.state(), "ice", "ice", Material.ICE.withDensity(7)));
        driver.use("Disc", 0, 0, 1, 0);
        driver.use("Disc", 5, 0, 6, 0);
        driver.use("Rod", 0, 0, 5, 0);
        document.select(List.of(0, 1));
        String clipboard = Conversion.toScene(Edits.extract(document.state(), document.selection()))
                .toJson();
        PhysicsWorld world = new EditorDriver(
                        Edits.paste(Templates.FLOOR.state(), Conversion.toState(Scene.fromJson(clipboard))))
                .world();
        assertThat(world.joints().get(0).bodyA()).isSameAs(world.bodies().get(1));
        assertThat(world.joints().get(0).bodyB().mass()).isCloseTo(7 * Math.PI, within(1e-9));
    }

    @Test
    void aClickFillsAFunnelUpToThere() {
        driver.use("Wall", -5, 10, -0.6, 5);
        driver.use("Wall", 5, 10, 0.6, 5);
        driver.use("Fill", 0, 9);
        List<Body> grains = driver.world().group(Grains.DEFAULT_GROUP).bodies();
        assertThat(grains)
                .hasSizeGreaterThan(200)
                .allMatch(grain -> grain.y() < 9 && Math.abs(grain.x()) < 0.6 + 0.88 * Math.max(0, grain.y() - 5));
    }

    @Test
    void theBrushPaintsWithoutOverlapAndTheEraserClears() {
        driver.use("Brush", 0, 0, 6, 0);
        PhysicsWorld world = driver.world();
        world.setGravity(0, 0);
        world.step();
        assertThat(world.bodies()).hasSizeGreaterThan(100).allMatch(grain -> grain.pressure() == 0);
        driver.use("Eraser", 3, 0);
        assertThat(driver.world().bodies()).isNotEmpty().allMatch(grain -> grain.distanceTo(3, 0) >= 0.8);
    }

    @Test
    void splitGrainsAreEditedOneByOne() {
        driver.use("Brush", 0, 0);
        int count = driver.world().bodies().size();
        document.edit("split", Edits.split(document.state(), document.selection()));
        document.select(List.of(document.state().items().get(0).id()));
        driver.field("y").setter().accept("50");
        assertThat(driver.world().bodies())
                .hasSize(count)
                .filteredOn(grain -> grain.y() == 50)
                .hasSize(1);
    }

    @Test
    void hiddenAndLockedItemsAreOutOfReach() {
        driver.use("Box", 0, 0, 4, 2);
        document.edit("lock", document.state().change(document.selection(), item -> item.flagged(false, true)));
        driver.use("Select", 1, 1, 5, 5);
        assertThat(document.selection()).isEmpty();
        assertThat((Object) bounds()).isEqualTo(new Envelope(0, 4, 0, 2));
    }
}
