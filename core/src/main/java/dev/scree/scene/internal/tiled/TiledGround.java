package dev.scree.scene.internal.tiled;

import dev.scree.Grains;
import dev.scree.GroundDef;
import dev.scree.geometry.Shape;
import dev.scree.scene.Scene;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects the layers and objects of a Tiled map that are ground. They all make one ground, so that they hold each other
 * up, and later ones cover earlier ones.
 */
final class TiledGround {
    /** Whole cells of one kind, side by side. One box for them all keeps a large map small and quick to open. */
    private static final class Run {
        final Shape first;
        final Grains grains;
        int cells = 1;

        Run(Shape first, Grains grains) {
            this.first = first;
            this.grains = grains;
        }

        boolean goesOnWith(Shape cell, Grains kind) {
            return kind == grains
                    && cell.centroidY() == first.centroidY()
                    && Math.abs(cell.centroidX() - first.centroidX() - cells * first.width()) < first.width() / 2;
        }

        Shape box() {
            return Shape.box(cells * first.width(), first.height())
                    .moved(first.centroidX() + (cells - 1) * first.width() / 2, first.centroidY());
        }
    }

    private final Scene scene;
    private final double tileWidth;
    private final double scale;
    private final TiledReport report;
    private final GroundDef ground = GroundDef.empty();

    /** By the values of their properties. Ground joins its pieces only if they have the very same grains. */
    private final Map<List<@Nullable String>, Grains> kinds = new HashMap<>();

    /** Of the layer or the object that is being read. */
    private final List<Run> runs = new ArrayList<>();

    private final List<GroundDef.Stroke> others = new ArrayList<>();

    private @Nullable Shape lastFilled;

    TiledGround(Scene scene, TiledElement map, double scale, TiledReport report) {
        this.scene = scene;
        this.tileWidth = map.number("tilewidth");
        this.scale = scale;
        this.report = report;
    }

    int strokes() {
        return ground.strokes().size() + runs.size() + others.size();
    }

    /** Adds a region of the world, or throws an {@link IllegalArgumentException} if it cannot be solid. */
    void add(Shape region, TiledPhysics physics) {
        others.addAll(GroundDef.of(region, grains(physics)).strokes());
    }

    /** As {@link #add}, for a shape of the tile in this cell. */
    void addTile(Shape shape, Shape cell, TiledPhysics physics) {
        Grains grains = grains(physics);
        // Runs must not overlap, and a tile may have two shapes that fill its cell.
        if (cell == lastFilled || !fills(shape, cell)) {
            add(shape, physics);
            return;
        }
        lastFilled = cell;
        if (!runs.isEmpty() && runs.get(runs.size() - 1).goesOnWith(cell, grains)) {
            runs.get(runs.size() - 1).cells++;
        } else {
            runs.add(new Run(cell, grains));
        }
    }

    /** Ends a layer or an object. The first gives the ground its name, and all give it their properties. */
    void finish(TiledElement element, TiledPhysics physics) {
        boolean first = ground.strokes().isEmpty();
        for (Run run : runs) {
            if (first) {
                ground.piece(run.box(), run.grains);
            } else {
                ground.add(run.box(), run.grains);
            }
        }
        others.forEach(stroke -> ground.add(stroke.region(), Objects.requireNonNull(stroke.grains())));
        runs.clear();
        others.clear();
        if (first && !ground.strokes().isEmpty()) {
            scene.grounds().add(ground.name(element.string("name").isEmpty() ? null : element.string("name")));
        }
        physics.properties.forEach((key, value) -> keep(element, key, value));
    }

    private void keep(TiledElement element, String key, String value) {
        if (TiledPhysics.GROUND_KEYS.contains(key) || key.equals("body")) {
            return;
        }
        if (TiledPhysics.PART_KEYS.contains(key)) {
            report.add(element, "the property \"" + key + "\" has no effect on ground");
        } else if (ground.body().properties().getOrDefault(key, value).equals(value)) {
            ground.body().property(key, value);
        } else {
            report.add(
                    element, "a map has one ground, which has another value for the property \"" + key + "\" already");
        }
    }

    private Grains grains(TiledPhysics physics) {
        return kinds.computeIfAbsent(
                TiledPhysics.GROUND_KEYS.stream().map(physics.properties::get).collect(Collectors.toList()),
                values -> physics.grains(tileWidth, scale));
    }

    private static boolean fills(Shape shape, Shape cell) {
        boolean inside = shape.radius() == 0;
        for (int i = 0; inside && i < shape.cornerCount(); i++) {
            inside = cell.distanceTo(shape.cornerX(i), shape.cornerY(i)) < 1e-9 * cell.width();
        }
        return inside && shape.area() > (1 - 1e-9) * cell.area();
    }
}
