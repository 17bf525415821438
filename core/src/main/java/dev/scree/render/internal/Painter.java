package dev.scree.render.internal;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.scree.Body;
import dev.scree.BodyType;
import dev.scree.PhysicsWorld;
import dev.scree.geometry.Shape;
import dev.scree.internal.Trig;
import dev.scree.scene.Coloring;
import java.util.List;

/** Paints a world into a batch: dynamic bodies, then the others over them, then the force chains. */
public final class Painter {
    /** How bright the grains are behind force chains. */
    private static final float DIMMED = 0.38f;

    public Coloring coloring = Coloring.MATERIAL;
    public boolean forceChains;

    private final Triangles triangles;
    private final Figures figures;
    private final ForceChains chains;
    private final Palette palette = new Palette();
    private final Vector2 origin = new Vector2();

    public Painter(Triangles triangles) {
        this.triangles = triangles;
        figures = new Figures(triangles);
        chains = new ForceChains(triangles);
    }

    /** Grains outside {@code view} are left out. {@code pixel} is the size of a pixel in world units. */
    public void paint(PhysicsWorld world, Rectangle view, float pixel) {
        figures.pixel = pixel;
        palette.prepare(world, coloring);
        paintBodies(world.bodies(), view, true);
        paintBodies(world.bodies(), view, false);
        if (forceChains) {
            chains.draw(world, pixel);
        }
        triangles.flush();
    }

    private void paintBodies(List<Body> bodies, Rectangle view, boolean dynamic) {
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            if ((body.type() == BodyType.DYNAMIC) != dynamic) {
                continue;
            }
            body.drawPosition(origin);
            float angle = body.drawAngle();
            figures.place(origin.x, origin.y, (float) Trig.cos(angle), (float) Trig.sin(angle));
            if (!dynamic || body.shapeCount() > 1 || !Figures.isPebble(body.shape(0))) {
                paintSolid(body);
            } else if (mayShow(body.shape(0), view)) {
                figures.pebble(body.shape(0), color(body, 0));
            }
        }
    }

    /** The bright rims go first, so that the fills cover their inner halves and the seams between the shapes. */
    private void paintSolid(Body body) {
        for (int shape = 0; shape < body.shapeCount(); shape++) {
            figures.outline(body.shape(shape), 3, Palette.shade(color(body, shape), 1.55f));
        }
        for (int shape = 0; shape < body.shapeCount(); shape++) {
            figures.solid(body.shape(shape), color(body, shape));
            figures.outline(body.shape(shape), 1, color(body, shape));
        }
    }

    private int color(Body body, int shape) {
        int color = palette.color(body, shape);
        return forceChains && body.type() == BodyType.DYNAMIC ? Palette.shade(color, DIMMED) : color;
    }

    private boolean mayShow(Shape shape, Rectangle view) {
        if (view.contains(origin)) {
            return true;
        }
        float reach = (float) (Math.abs(shape.centroidX()) + Math.abs(shape.centroidY()) + shape.perimeter() / 2);
        return origin.x + reach > view.x
                && origin.y + reach > view.y
                && origin.x - reach < view.x + view.width
                && origin.y - reach < view.y + view.height;
    }
}
