package dev.scree;

import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A static solid that can be dug, and that turns into real grains where it is broken. It costs next to nothing until then,
 * and an edit costs by its own size. A piece that is cut off from the rest falls: as one body, or as grains if it is small.
 *
 * <p>Regions are shapes in the world; a disc counts as a polygon of 24 corners and the same area. Once the ground is
 * removed, its methods throw an {@link IllegalStateException}.
 */
public final class Ground {
    final GroundEditor editor;

    private final Body body;

    Ground(PhysicsWorld world, GroundDef def) {
        editor = new GroundEditor(world, def);
        body = editor.body;
    }

    /** The one static body that the solid is made of, as contacts and queries name it. Its parts are convex, and change with each edit. */
    public Body body() {
        return body;
    }

    /** The name of its body, or null. */
    public @Nullable String name() {
        return body.name();
    }

    /** The area of all the solid that is left, in length^2. */
    public double area() {
        return editor.area();
    }

    /** What the solid at a point would break into; null if there is no solid. */
    public @Nullable Grains grainsAt(double x, double y) {
        return editor.grainsAt(Checks.finite("x", x), Checks.finite("y", y));
    }

    /**
     * Turns the solid in a region into grains of the same mass, at rest. They are a little smaller than their places, so that they can fall.
     *
     * @return the number of bodies that were made, loose pieces included
     */
    public int crumble(Shape region) {
        return crumble(region, grains -> true);
    }

    /** As {@link #crumble(Shape)}, but only where a predicate accepts what the solid breaks into. That makes a pick that rock withstands. */
    public int crumble(Shape region, Predicate<Grains> which) {
        editor.remove(region, Objects.requireNonNull(which, "which"), true);
        return editor.freed.size();
    }

    /** Makes the solid in a region vanish. */
    public void carve(Shape region) {
        editor.remove(region, grains -> true, false);
    }

    /** Makes a region solid, in place of what was there. Bodies in the region are eased out of it, so clear it of grains first. */
    public void add(Shape region, Grains grains) {
        editor.add(region, grains.check());
    }

    /** A new list of the bodies that the last edit or blast made. */
    public List<Body> freed() {
        return new ArrayList<>(editor.freed);
    }

    /** A definition that makes this ground again as it is now. */
    public GroundDef toDef() {
        GroundDef def = GroundDef.empty().base(editor.base).chunk(editor.chunk);
        body.check();
        def.body().adopt(body.def).name(name()).userData(body.userData());
        for (Part part : body.parts) {
            def.piece(part.shape(), Objects.requireNonNull(part.grains));
        }
        return def;
    }
}
