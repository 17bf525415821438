package dev.scree.scene.internal.tiled;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.geometry.Shape;
import dev.scree.internal.Limits;
import dev.scree.scene.Marker;
import dev.scree.scene.Scene;
import dev.scree.scene.internal.ImportReport;
import dev.scree.scene.internal.SceneFiles;
import dev.scree.scene.internal.Transform;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a scene from a Tiled map: a body for each object, a marker for each point, and a body for each tile layer that
 * has collision shapes. What has the property {@code body = ground} goes to {@link TiledGround} instead.
 */
public final class TiledImporter {
    private static final Map<String, String> NONE = Collections.emptyMap();

    /** An object with its template applied, and the tilesets that its tile is in. */
    private static final class Resolved {
        final TiledElement object;
        final TiledTiles tiles;

        Resolved(TiledElement object, TiledTiles tiles) {
            this.object = object;
            this.tiles = tiles;
        }
    }

    private final Scene scene = new Scene();
    private final TiledReport report = new TiledReport();
    private final Map<String, Resolved> templates = new HashMap<>();

    /** What to do to an object's body or marker if a property points to the object, by the object's id. */
    private final Map<String, Runnable> onReference = new HashMap<>();

    private final TiledElement map;
    private final TiledTiles tiles;
    private final TiledProperties properties;
    private final TiledGround ground;
    private final double scale;
    private int parts;

    private TiledImporter(TiledElement map, double scale) {
        this.map = map;
        this.scale = scale;
        report.addUnknown(map);
        tiles = new TiledTiles(map, report);
        properties = new TiledProperties(map, report);
        ground = new TiledGround(scene, map, scale, report);
    }

    public static Scene read(FileHandle file, double scale, Consumer<String> skipped) {
        TiledElement map = TiledElement.read(file);
        if (!map.tag.equals("map") || map.string("tilewidth").isEmpty()) {
            throw map.error("not a Tiled map");
        }
        if (!map.string("orientation").equals("orthogonal")) {
            throw map.error("only orthogonal maps can be imported, but this one's orientation is "
                    + ImportReport.quote(map.string("orientation")));
        }
        TiledImporter importer = new TiledImporter(map, scale);
        importer.readMap();
        importer.report.lines.forEach(skipped);
        return importer.scene;
    }

    private void readMap() {
        scene.properties().putAll(withClass(properties.of(NONE, map), map));
        // y is flipped about the map's height, as in LibGDX's own map renderer.
        double height = map.number("height") * map.number("tileheight");
        layers(map, Transform.IDENTITY.scale(scale, -scale).shift(0, -height), NONE, false);
        for (String id : properties.referenced) {
            onReference.getOrDefault(id, () -> {}).run();
        }
    }

    /** {@code styled} tells whether a group above changes how its pictures look. */
    private void layers(TiledElement parent, Transform outer, Map<String, String> inherited, boolean styled) {
        for (TiledElement layer : parent.children) {
            if (!layer.tag.matches("group|layer|objectgroup|imagelayer")) {
                continue;
            }
            Transform frame = outer.shift(layer.number("offsetx"), layer.number("offsety"));
            Map<String, String> own = properties.of(inherited, layer);
            boolean styledHere = styled || isStyled(layer);
            if (layer.number("parallaxx", 1) != 1 || layer.number("parallaxy", 1) != 1) {
                report.add(layer, "parallax is ignored, so its bodies do not scroll with its pictures");
            }
            try {
                switch (layer.tag) {
                    case "group" -> layers(layer, frame, own, styledHere);
                    case "layer" -> tileLayer(layer, frame, own);
                    case "objectgroup" ->
                        layer.all("object").forEach(object -> object(resolve(object), frame, own, styledHere));
                    default -> report.add(layer, "an image has no shape");
                }
            } catch (IllegalArgumentException e) {
                throw layer.error(String.valueOf(e.getMessage()));
            }
        }
    }

    private static boolean isStyled(TiledElement element) {
        return element.string("visible").matches("0|false")
                || element.number("opacity", 1) != 1
                || !element.string("tintcolor").isEmpty()
                || !element.string("mode").matches("|normal");
    }

    private void tileLayer(TiledElement layer, Transform frame, Map<String, String> own) {
        TiledElement data = layer.find("data");
        TiledPhysics physics = new TiledPhysics(layer, withClass(own, layer), report);
        if (data == null) {
            report.add(layer, "it has no tiles");
        } else if (data.string("compression").equals("zstd") && !TiledData.unpacksZstandard()) {
            report.add(layer, "Zstandard cannot be unpacked on this platform; set the map's layer format to zlib");
        } else if (physics.isGround()) {
            groundLayer(layer, data, frame, physics, own);
        } else {
            BodyDef body = start(physics, layer);
            int[] bare = {0};
            forEachCell(
                    layer,
                    data,
                    frame,
                    (gid, corner) -> bare[0] += cell(partsOf(body), layer, gid, corner, own) ? 0 : 1);
            if (bare[0] > 0) {
                report.add(layer, bare[0] + " of its tiles have no collision shape");
            }
            finish(body, layer);
        }
    }

    /** A tile with no collision shape fills its cell. */
    private void groundLayer(
            TiledElement layer, TiledElement data, Transform frame, TiledPhysics physics, Map<String, String> own) {
        forEachCell(layer, data, frame, (gid, corner) -> {
            Shape whole = TiledShapes.box(
                    map.number("tilewidth"), map.number("tileheight"), corner.shift(0, -map.number("tileheight")));
            BiConsumer<Shape, TiledPhysics> target = (shape, itsOwn) -> ground.addTile(shape, whole, itsOwn);
            TiledElement tile = tiles.get(gid, layer).element;
            if (!cell(target, layer, gid, corner, own)) {
                addShape(target, layer, () -> whole, properties.of(own, tile));
            }
        });
        ground.finish(layer, physics);
    }

    /** Gives the action each tile's global id, and the frame at the bottom left of its cell. */
    private void forEachCell(
            TiledElement layer, TiledElement data, Transform frame, BiConsumer<Integer, Transform> action) {
        boolean chunked = data.find("chunk") != null || map.string("infinite").matches("1|true");
        for (TiledElement chunk : chunked ? data.all("chunk") : Collections.singletonList(layer)) {
            int width = (int) chunk.number("width");
            int[] gids = TiledData.read(data, chunked ? chunk : data, width, (int) chunk.number("height"));
            for (int i = 0; i < gids.length; i++) {
                int row = i / width;
                double left = (chunk.number("x") + i % width) * map.number("tilewidth");
                double bottom = (chunk.number("y") + row + 1) * map.number("tileheight");
                if (!TiledTiles.isEmpty(gids[i])) {
                    action.accept(gids[i], frame.shift(left, bottom));
                }
            }
        }
    }

    /** A tile stands on the bottom left of its cell. Returns whether it has any collision shape. */
    private boolean cell(
            BiConsumer<Shape, TiledPhysics> target,
            TiledElement layer,
            int gid,
            Transform corner,
            Map<String, String> inherited) {
        TiledTile tile = tiles.get(gid, layer);
        boolean toGrid = tile.tileset.string("tilerendersize").equals("grid");
        double width = toGrid ? map.number("tilewidth") : tile.width;
        double height = toGrid ? map.number("tileheight") : tile.height;
        reportUnused(tile.element, inherited, "a tile layer is one body");
        Transform frame = corner.shift(0, -height).of(tile.fit(gid, width, height));
        return collisionShapes(target, tile, frame, properties.of(inherited, tile.element));
    }

    /** Only a body has properties, so those of a tile or a collision shape are lost unless they are physical. */
    private void reportUnused(TiledElement element, Map<String, String> inherited, String reason) {
        Set<String> unused = withClass(properties.of(NONE, element), element).keySet();
        unused.removeAll(
                new TiledPhysics(element, inherited, report).isGround()
                        ? TiledPhysics.GROUND_KEYS
                        : TiledPhysics.PART_KEYS);
        if (!unused.isEmpty()) {
            report.add(element, reason + ", so these properties are left out: " + String.join(", ", unused));
        }
    }

    private boolean collisionShapes(
            BiConsumer<Shape, TiledPhysics> target, TiledTile tile, Transform frame, Map<String, String> inherited) {
        TiledElement group = tile.element.find("objectgroup");
        if (group == null || !tile.hasCollisionShapes(report)) {
            return false;
        }
        Map<String, String> shared = properties.of(inherited, group);
        Transform shifted = frame.shift(group.number("offsetx"), group.number("offsety"));
        for (TiledElement plain : group.all("object")) {
            TiledElement object = resolve(plain).object;
            Transform own =
                    shifted.shift(object.number("x"), object.number("y")).turn(object.number("rotation"));
            reportUnused(object, inherited, "a collision shape is only a part of a body");
            addShape(target, object, () -> TiledShapes.of(object, own), properties.of(shared, object));
        }
        return true;
    }

    /** The body's origin and angle are the object's. */
    private void object(Resolved resolved, Transform layer, Map<String, String> inherited, boolean styled) {
        TiledElement object = resolved.object;
        int gid = TiledData.gid(object);
        TiledTile tile = TiledTiles.isEmpty(gid) ? null : resolved.tiles.get(gid, object);
        TiledElement[] owners = tile == null ? new TiledElement[] {object} : new TiledElement[] {tile.element, object};
        Map<String, String> own = withClass(properties.of(inherited, owners), owners);
        Transform origin = layer.shift(object.number("x"), object.number("y"));
        if (tile == null && TiledShapes.isPoint(object)) {
            marker(object, new double[] {origin.x, origin.y}, own);
            return;
        }
        TiledPhysics physics = new TiledPhysics(object, own, report);
        double angle = 0 - object.number("rotation") * Math.PI / 180;
        Transform local = Transform.IDENTITY.scale(scale, -scale);
        if (physics.isGround()) {
            shapes(
                    (shape, itsOwn) -> ground.add(shape.turned(angle).moved(origin.x, origin.y), itsOwn),
                    object,
                    tile,
                    local,
                    own);
            ground.finish(object, physics);
            return;
        }
        BodyDef body = start(physics, object).at(origin.x, origin.y).angle(angle);
        if (tile != null
                && !tile.hasCollisionShapes(report)
                && body.type() == BodyType.STATIC
                && !physics.flag("sensor")) {
            report.add(object, "its tile has no collision shape");
            return;
        }
        shapes(partsOf(body), object, tile, local, own);
        if (tile != null) {
            body.sprite(tile.sprite(map.file, frameOf(tile, object, local), report));
        }
        if (body.sprite() != null && (styled || isStyled(object))) {
            report.add(object, "its sprite is drawn plainly, though in Tiled it is hidden, faded, tinted or blended");
        }
        onReference.put(object.string("id"), () -> body.property("id", own.getOrDefault("id", object.string("id"))));
        finish(body, object);
    }

    private void marker(TiledElement object, double[] place, Map<String, String> own) {
        List<Marker> markers = scene.markers();
        int index = markers.size();
        Supplier<Marker> marker = () -> new Marker(object.string("name"), Marker.Kind.POINT, place, own);
        markers.add(marker.get());
        onReference.put(object.string("id"), () -> {
            own.putIfAbsent("id", object.string("id"));
            markers.set(index, marker.get());
        });
    }

    /** A tile object with no collision shape has the box of its picture. */
    private void shapes(
            BiConsumer<Shape, TiledPhysics> target,
            TiledElement object,
            @Nullable TiledTile tile,
            Transform local,
            Map<String, String> own) {
        if (tile == null) {
            addShape(target, object, () -> TiledShapes.of(object, local), own);
        } else if (!collisionShapes(target, tile, frameOf(tile, object, local), own)) {
            addShape(target, object, () -> TiledShapes.box(tile.width, tile.height, frameOf(tile, object, local)), own);
        }
    }

    /** From the pixels of a tile object's tile to the object's frame. */
    private static Transform frameOf(TiledTile tile, TiledElement object, Transform local) {
        double width = object.number("width") > 0 ? object.number("width") : tile.width;
        double height = object.number("height") > 0 ? object.number("height") : tile.height;
        return aligned(local, tile.tileset.string("objectalignment"), width, height)
                .of(tile.fit(TiledData.gid(object), width, height));
    }

    /** Shifts from the point by which a tile object is placed to its top left. */
    private static Transform aligned(Transform frame, String alignment, double width, double height) {
        String point = alignment.isEmpty() || alignment.equals("unspecified") ? "bottomleft" : alignment;
        double across = point.endsWith("left") ? 0 : point.endsWith("right") ? 1 : 0.5;
        double down = point.startsWith("top") ? 0 : point.startsWith("bottom") ? 1 : 0.5;
        return frame.shift(-across * width, -down * height);
    }

    private static Map<String, String> withClass(Map<String, String> properties, TiledElement... owners) {
        Map<String, String> all = new LinkedHashMap<>();
        if (!TiledElement.classOf(owners).isEmpty()) {
            all.put("class", TiledElement.classOf(owners));
        }
        all.putAll(properties);
        return all;
    }

    private static BodyDef start(TiledPhysics physics, TiledElement element) {
        BodyDef body =
                BodyDef.of(physics.type()).name(element.string("name").isEmpty() ? null : element.string("name"));
        physics.properties.forEach(body::property);
        return body;
    }

    private BiConsumer<Shape, TiledPhysics> partsOf(BodyDef body) {
        return (shape, physics) -> {
            parts++;
            body.part(physics.part(shape, body.type()));
        };
    }

    private void addShape(
            BiConsumer<Shape, TiledPhysics> target,
            TiledElement object,
            Supplier<Shape> shape,
            Map<String, String> own) {
        try {
            target.accept(shape.get(), new TiledPhysics(object, own, report));
        } catch (IllegalArgumentException e) {
            report.add(object, String.valueOf(e.getMessage()));
        }
        if (parts + ground.strokes() > Limits.PARTS) {
            throw object.error("the map has more than the limit of " + Limits.PARTS + " shapes");
        }
    }

    private void finish(BodyDef body, TiledElement source) {
        try {
            if (!body.parts().isEmpty()) {
                scene.bodies().add(body.check());
            }
        } catch (IllegalArgumentException e) {
            report.add(source, String.valueOf(e.getMessage()));
        }
    }

    private Resolved resolve(TiledElement object) {
        if (object.string("template").isEmpty()) {
            return new Resolved(object, tiles);
        }
        FileHandle file = SceneFiles.beside(object.file, object.string("template"));
        Resolved template = templates.computeIfAbsent(file.path(), path -> {
            TiledElement root = object.follow(file, TiledElement::read);
            TiledElement own = root.find("object");
            if (own == null) {
                throw root.error("a template needs an object");
            }
            report.addUnknown(root);
            return new Resolved(own, new TiledTiles(root, report));
        });
        return new Resolved(object.over(template.object), object.string("gid").isEmpty() ? template.tiles : tiles);
    }
}
