package dev.scree.scene.internal.bodyeditor;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.scree.BodyDef;
import dev.scree.SpriteDef;
import dev.scree.geometry.Shape;
import dev.scree.scene.Scene;
import dev.scree.scene.internal.ImportReport;
import dev.scree.scene.internal.JsonFormat;
import dev.scree.scene.internal.Node;
import dev.scree.scene.internal.SceneFiles;
import dev.scree.scene.internal.Transform;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a scene from a project of Physics Body Editor, whose unit is the width of each body's image. */
public final class BodyEditorImporter {
    private static final long PNG_SIGNATURE = 0x89504e470d0a1a0aL;

    private final Scene scene;
    private final double width;
    private final ImportReport report;
    private final FileHandle project;

    private BodyEditorImporter(FileHandle project, double width, Consumer<String> skipped) {
        this.project = project;
        scene = new Scene();
        this.width = width;
        report = new ImportReport(skipped);
    }

    public static Scene read(FileHandle file, double width, Consumer<String> skipped) {
        Node root = JsonFormat.readTree(file.path(), SceneFiles.read(file));
        if (root.find("rigidBodies") == null) {
            throw root.error("not a project of Physics Body Editor: it has no \"rigidBodies\"");
        }
        BodyEditorImporter importer = new BodyEditorImporter(file, width, skipped);
        importer.report.addUnknown(root, "rigidBodies dynamicObjects");
        root.withEach("rigidBodies", importer::addBody);
        root.withEach("dynamicObjects", object -> importer.report.add(object, "dynamic objects are not imported"));
        return importer.scene;
    }

    private void addBody(Node node) {
        report.addUnknown(node, "name imagePath origin polygons circles shapes");
        Transform frame = Transform.IDENTITY.scale(width, width);
        Transform local = node.refine(
                frame,
                "origin",
                origin ->
                        frame.shift(-origin.get("x").number(), -origin.get("y").number()));
        BodyDef body = BodyDef.dynamic()
                .name(node.get("name").text())
                .at(2 * width * scene.bodies().size(), 0);
        List<Shape> outlines = drawnOutlines(node, local);
        outlines.forEach(body::shape);
        if (outlines.isEmpty()) {
            node.withEach("polygons", polygon -> report.attempt(polygon, () -> body.shape(polygon(polygon, local))));
        }
        node.withEach(
                "circles",
                circle -> report.attempt(circle, () -> {
                    Transform centre = local.shift(
                            circle.get("cx").number(), circle.get("cy").number());
                    body.shape(Shape.disc(width * circle.get("r").number()).moved(centre.x, centre.y));
                }));
        node.with("imagePath", path -> body.sprite(sprite(path, local)));
        report.attempt(node, () -> scene.bodies().add(body.check()));
    }

    /** The outlines as they were drawn, before the editor cut them up for Box2D. Empty if only the pieces will do. */
    private static List<Shape> drawnOutlines(Node body, Transform local) {
        List<Shape> outlines = new ArrayList<>();
        try {
            for (Node shape : body.refine(Collections.<Node>emptyList(), "shapes", Node::items)) {
                if (shape.get("type").text().equals("POLYGON")) {
                    outlines.add(polygon(shape.get("vertices"), local));
                }
            }
        } catch (IllegalArgumentException crossesItself) {
            outlines.clear();
        }
        return outlines;
    }

    private static Shape polygon(Node vertices, Transform local) {
        List<Node> points = vertices.items();
        double[] outline = new double[2 * points.size()];
        Arrays.setAll(
                outline, i -> points.get(i / 2).get(i % 2 == 0 ? "x" : "y").number());
        return Shape.polygon(local.apply(outline));
    }

    /** The project does not hold the image's height, so that comes from the image's header. */
    private @Nullable SpriteDef sprite(Node path, Transform local) {
        String image = path.text().replace('\\', '/');
        FileHandle file = SceneFiles.beside(project, image);
        if (!SceneFiles.isSpecial(file)) {
            try (DataInputStream in = new DataInputStream(file.read())) {
                if (in.readLong() == PNG_SIGNATURE && in.skipBytes(8) == 8) {
                    double pixelsWide = in.readInt();
                    double aspect = in.readInt() / pixelsWide;
                    Transform middle = local.shift(0.5, aspect / 2);
                    return SpriteDef.of(image, width, width * aspect).withPlace(middle.x, middle.y, 0);
                }
            } catch (IOException | GdxRuntimeException e) {
                report.add(path, "the body has no sprite, because its image cannot be read");
                return null;
            }
        }
        report.add(path, "the body has no sprite, because its image is not a PNG file");
        return null;
    }
}
