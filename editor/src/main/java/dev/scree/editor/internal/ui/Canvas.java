package dev.scree.editor.internal.ui;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.utils.Disposable;
import dev.scree.EmitterDef;
import dev.scree.JointDef;
import dev.scree.JointType;
import dev.scree.Motion;
import dev.scree.editor.internal.document.BodyItem;
import dev.scree.editor.internal.document.EmitterItem;
import dev.scree.editor.internal.document.FillItem;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.ItemContent;
import dev.scree.editor.internal.document.JointItem;
import dev.scree.editor.internal.document.Motions;
import dev.scree.editor.internal.document.Shapes;
import dev.scree.editor.internal.document.SinkItem;
import dev.scree.editor.internal.play.Images;
import dev.scree.editor.internal.play.PlaySession;
import dev.scree.editor.internal.tools.GizmoRenderer;
import dev.scree.geometry.Shape;
import dev.scree.render.Overlay;
import dev.scree.render.WorldRenderer;
import dev.scree.scene.Coloring;
import java.util.Objects;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Draws the scene behind the panels: the grid, the bodies, the marks of what has no body, and the tool. */
final class Canvas implements Disposable {
    private static final int GRID = 0x1b212c;
    private static final int FIFTH_LINE = 0x242c3b;
    private static final int AXIS = 0x3a465c;
    private static final int FILL = 0x8a7a58;
    private static final int EMITTER = 0x6fd3c7;
    private static final int SINK = 0xc9687a;
    private static final int JOINT = 0x8fb8ff;
    private static final int MOTION = 0xb79cf0;

    final Preview preview = new Preview();
    final Images images = new Images();

    private final Editor editor;
    private final WorldRenderer renderer = new WorldRenderer();
    private final ScreenGizmoRenderer gizmos = new ScreenGizmoRenderer();

    Canvas(Editor editor) {
        this.editor = editor;
        renderer.setImages(images::get);
    }

    void draw(float scale) {
        OrthographicCamera camera = editor.view.camera;
        PlaySession run = editor.player.run;
        for (Overlay overlay : Overlay.values()) {
            renderer.show(
                    overlay,
                    overlay == Overlay.SENSORS
                            || (run != null
                                    && (overlay == Overlay.JOINTS || editor.player.overlays.contains(overlay))));
        }
        if (run != null) {
            renderer.setColoring(Objects.requireNonNullElse(
                    editor.player.coloring, editor.document.state().settings().coloring));
            renderer.draw(run.world, camera);
            return;
        }
        gizmos.begin(camera, scale);
        grid(camera);
        gizmos.end();
        renderer.setColoring(Coloring.MATERIAL);
        preview.draw(editor.document, renderer, camera);
        gizmos.begin(camera, scale);
        for (Item item : editor.document.shown().items()) {
            if (!item.hidden()) {
                mark(item.content(), editor.document.selection().contains(item.id()));
            }
        }
        editor.slot.tool().draw(gizmos);
        gizmos.end();
    }

    private void grid(OrthographicCamera camera) {
        double step = editor.context.gridStep();
        double reach = camera.zoom * Math.max(camera.viewportWidth, camera.viewportHeight) / 2;
        double x = camera.position.x;
        double y = camera.position.y;
        for (long i = -Math.round(reach / step) - 1; i * step <= reach + step; i++) {
            long column = Math.round(x / step) + i;
            long row = Math.round(y / step) + i;
            gizmos.line(column * step, y - reach, column * step, y + reach, 1, gridColor(column));
            gizmos.line(x - reach, row * step, x + reach, row * step, 1, gridColor(row));
        }
    }

    private static int gridColor(long line) {
        return line == 0 ? AXIS : line % 5 == 0 ? FIFTH_LINE : GRID;
    }

    private void mark(ItemContent content, boolean chosen) {
        if (content instanceof BodyItem bodyItem) {
            if (chosen) {
                bodyItem.placed().forEach(part -> gizmos.shape(part.shape(), GizmoRenderer.CHOSEN));
            }
            Motion motion = bodyItem.def().motion();
            if (motion != null && Motions.isPath(motion.kind())) {
                // The first argument is the speed. In its place comes the start.
                double[] path = new double[motion.arguments().length + 1];
                System.arraycopy(motion.arguments(), 1, path, 2, path.length - 2);
                gizmos.outline(
                        Shapes.apply(
                                AffineTransformation.translationInstance(
                                        bodyItem.def().x(), bodyItem.def().y()),
                                path),
                        motion.kind() == Motion.Kind.LOOP,
                        MOTION);
            }
            if (motion != null) {
                gizmos.shape(
                        Shape.disc(editor.context.near())
                                .moved(bodyItem.def().x(), bodyItem.def().y()),
                        MOTION);
            }
        } else if (content instanceof FillItem fillItem) {
            gizmos.shape(fillItem.fill().region(), chosen ? GizmoRenderer.CHOSEN : FILL);
        } else if (content instanceof SinkItem sinkItem) {
            gizmos.shape(sinkItem.region(), chosen ? GizmoRenderer.CHOSEN : SINK);
        } else if (content instanceof EmitterItem emitterItem) {
            EmitterDef def = emitterItem.def();
            gizmos.box(emitterItem.bounds(), chosen ? GizmoRenderer.CHOSEN : EMITTER);
            gizmos.line(def.x(), def.y(), def.x() + 0.3 * def.velocityX(), def.y() + 0.3 * def.velocityY(), EMITTER);
            gizmos.dot(def.x() + 0.3 * def.velocityX(), def.y() + 0.3 * def.velocityY(), 3, EMITTER);
        } else if (content instanceof JointItem jointItem) {
            JointDef def = jointItem.def();
            int color = chosen ? GizmoRenderer.CHOSEN : JOINT;
            gizmos.line(def.anchorAx(), def.anchorAy(), def.anchorBx(), def.anchorBy(), color);
            gizmos.dot(def.anchorAx(), def.anchorAy(), 4, color);
            gizmos.dot(def.anchorBx(), def.anchorBy(), 4, color);
            if (def.type() == JointType.PRISMATIC || def.type() == JointType.WHEEL) {
                double reach = 4 * editor.context.near();
                gizmos.line(
                        def.anchorBx() - reach * def.axisX(),
                        def.anchorBy() - reach * def.axisY(),
                        def.anchorBx() + reach * def.axisX(),
                        def.anchorBy() + reach * def.axisY(),
                        color);
            }
        } else if (chosen) {
            gizmos.box(content.bounds(), GizmoRenderer.CHOSEN);
        }
    }

    @Override
    public void dispose() {
        preview.dispose();
        images.dispose();
        renderer.dispose();
        gizmos.dispose();
    }
}
