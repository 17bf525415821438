package dev.scree.desktop.internal.player;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;

/** The camera. It keeps the scene framed as the window changes, until the user pans or zooms. */
final class View {
    /** How far the user can zoom in and out from the framed view. */
    private static final float CLOSEST = 1 / 200f;

    private static final float FARTHEST = 20;

    /** Its zoom is the size of a window pixel in world units. */
    final OrthographicCamera camera = new OrthographicCamera();

    private final Rectangle framed = new Rectangle(-1, -1, 2, 2);
    private float framedZoom = 1;
    private boolean following = true;
    private boolean panels = true;

    void frame(Rectangle region, boolean withPanels) {
        framed.set(region);
        following = true;
        setPanels(withPanels);
    }

    void setPanels(boolean shown) {
        panels = shown;
        follow();
    }

    void resize(int width, int height) {
        camera.viewportWidth = width;
        camera.viewportHeight = height;
        follow();
    }

    /** Moves the picture by so many window pixels. */
    void pan(float right, float down) {
        camera.translate(-right * camera.zoom, down * camera.zoom);
        following = false;
        update();
    }

    /** Keeps the point under the window pixel (x, y) in place. */
    void zoom(float factor, float x, float y) {
        Vector2 anchor = toWorld(x, y, new Vector2());
        camera.zoom = MathUtils.clamp(camera.zoom * factor, CLOSEST * framedZoom, FARTHEST * framedZoom);
        camera.translate(anchor.sub(toWorld(x, y, new Vector2())));
        following = false;
        update();
    }

    Vector2 toWorld(float x, float y, Vector2 out) {
        return out.set(x - camera.viewportWidth / 2, camera.viewportHeight / 2 - y)
                .scl(camera.zoom)
                .add(camera.position.x, camera.position.y);
    }

    private void follow() {
        if (following) {
            float scale = Hud.scale(camera.viewportWidth, camera.viewportHeight);
            float top = panels ? Hud.HEADING_HEIGHT * scale : 0;
            float width = camera.viewportWidth - (panels ? 2 * Hud.PANEL_WIDTH * scale : 0);
            framedZoom = Math.max(
                    framed.width / Math.max(1, width), framed.height / Math.max(1, camera.viewportHeight - top));
            camera.zoom = framedZoom;
            camera.position.set(framed.x + framed.width / 2, framed.y + framed.height / 2 + top / 2 * framedZoom, 0);
        }
        update();
    }

    private void update() {
        if (camera.viewportWidth > 0) {
            camera.update();
        }
    }
}
