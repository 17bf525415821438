package dev.scree.editor.internal.play;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.function.Supplier;

/** The camera. It keeps the scene framed as the window changes, until the user pans or zooms. */
public final class View {
    /** How far the user can zoom in and out from the framed view. */
    private static final float CLOSEST = 1 / 2000f;

    private static final float FARTHEST = 200;

    /** Its zoom is the size of a window pixel in world units. */
    public final OrthographicCamera camera = new OrthographicCamera();

    private final Rectangle framed = new Rectangle(-1, -1, 2, 2);
    private float framedZoom = 1;
    private boolean following = true;
    private final Supplier<Rectangle> free;

    /** {@code free} gives the part of the window that no panel covers, in pixels from the bottom left. */
    public View(Supplier<Rectangle> free) {
        this.free = free;
    }

    public void frame(Rectangle region) {
        framed.set(region);
        following = true;
        follow();
    }

    public void resize(int width, int height) {
        camera.viewportWidth = width;
        camera.viewportHeight = height;
        follow();
    }

    /** Moves the picture by so many window pixels. */
    public void pan(float right, float down) {
        camera.translate(-right * camera.zoom, down * camera.zoom);
        following = false;
        update();
    }

    /** Keeps the point under the window pixel (x, y) in place. */
    public void zoom(float factor, float x, float y) {
        Vector2 anchor = toWorld(x, y, new Vector2());
        camera.zoom = MathUtils.clamp(camera.zoom * factor, CLOSEST * framedZoom, FARTHEST * framedZoom);
        camera.translate(anchor.sub(toWorld(x, y, new Vector2())));
        following = false;
        update();
    }

    public Vector2 toWorld(float x, float y, Vector2 out) {
        return out.set(x - camera.viewportWidth / 2, camera.viewportHeight / 2 - y)
                .scl(camera.zoom)
                .add(camera.position.x, camera.position.y);
    }

    /** To be called when the free part of the window has changed. */
    public void follow() {
        if (following) {
            Rectangle area = free.get();
            framedZoom = Math.max(framed.width / Math.max(1, area.width), framed.height / Math.max(1, area.height));
            camera.zoom = framedZoom;
            Vector2 offset = area.getCenter(new Vector2()).sub(camera.viewportWidth / 2, camera.viewportHeight / 2);
            camera.position.set(framed.getCenter(new Vector2()).mulAdd(offset, -framedZoom), 0);
        }
        update();
    }

    private void update() {
        if (camera.viewportWidth > 0) {
            camera.update();
        }
    }
}
