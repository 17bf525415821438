package dev.scree.editor.internal.ui;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.glutils.ShapeRenderer;
import com.badlogic.gdx.utils.Disposable;
import dev.scree.editor.internal.tools.GizmoRenderer;

/** A sketch on the screen. */
final class ScreenGizmoRenderer implements GizmoRenderer, Disposable {
    private final ShapeRenderer shapes = new ShapeRenderer();
    private float pixel;

    /** {@code scale} is window pixels per unit of the panels' layout. */
    void begin(OrthographicCamera camera, float scale) {
        pixel = camera.zoom * scale;
        shapes.setProjectionMatrix(camera.combined);
        shapes.begin(ShapeRenderer.ShapeType.Filled);
    }

    void end() {
        shapes.end();
    }

    @Override
    public void line(double x0, double y0, double x1, double y1, int color) {
        line(x0, y0, x1, y1, 1.5f, color);
    }

    void line(double x0, double y0, double x1, double y1, float width, int color) {
        shapes.getColor().set((color << 8) | 0xff);
        shapes.rectLine((float) x0, (float) y0, (float) x1, (float) y1, width * pixel);
    }

    @Override
    public void dot(double x, double y, float radius, int color) {
        shapes.getColor().set((color << 8) | 0xff);
        shapes.circle((float) x, (float) y, radius * pixel, 16);
    }

    @Override
    public void dispose() {
        shapes.dispose();
    }
}
