package dev.scree.scene;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.SpriteDef;
import dev.scree.internal.Limits;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a scene from a Tiled map: a body for each object, and one for each tile layer that has collision shapes. */
final class TiledImporter {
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
    private final TiledElement map;
    private final TiledTiles tiles;
    private final double scale;

    /** Each cause once, though a tile may be used a thousand times. */
    private final Set<String> skipped = new LinkedHashSet<>();

    private final Map<String, Resolved> templates = new HashMap<>();

    private int parts;

    private TiledImporter(TiledElement map, double scale) {
        this.map = map;
        this.scale = scale;
        tiles = new TiledTiles(map);
    }

    static Scene read(FileHandle file, double scale, Consumer<String> report) {
        TiledElement map = TiledElement.read(file);
        if (!map.tag.equals("map") || map.string("tilewidth").isEmpty()) {
            throw map.error("not a Tiled map");
        }
        if (!map.string("orientation").equals("orthogonal")) {
            throw map.error("only orthogonal maps can be imported, but this one is " + map.string("orientation"));
        }
        TiledImporter importer = new TiledImporter(map, scale);
        importer.scene.properties().putAll(map.properties(NONE));
        // y is flipped about the map's height, as in LibGDX's own map renderer.
        double height = map.number("height") * map.number("tileheight");
        importer.layers(map, Transform.IDENTITY.scale(scale, -scale).shift(0, -height), NONE);
        importer.skipped.forEach(report);
        return importer.scene;
    }

    private void layers(TiledElement parent, Transform outer, Map<String, String> inherited) {
        for (TiledElement layer : parent.children) {
            Transform frame = outer.shift(layer.number("offsetx"), layer.number("offsety"));
            Map<String, String> properties = layer.properties(inherited);
            try {
                switch (layer.tag) {
                    case "group" -> layers(layer, frame, properties);
                    case "layer" -> tileLayer(layer, frame, properties);
                    case "objectgroup" ->
                        layer.all("object").forEach(object -> object(resolve(object), frame, properties));
                    case "imagelayer" -> skipped.add(layer.where() + ": an image has no shape");
                    default -> {}
                }
            } catch (IllegalArgumentException e) {
                throw layer.error(String.valueOf(e.getMessage()));
            }
        }
    }

    private void tileLayer(TiledElement layer, Transform frame, Map<String, String> properties) {
        TiledElement data = layer.find("data");
        if (data == null || data.string("compression").equals("zstd")) {
            skipped.add(layer.where()
                    + (data == null
                            ? ": it has no tiles"
                            : ": Zstandard cannot be unpacked; set the map's layer format to zlib"));
            return;
        }
        BodyDef body = start(layer, properties);
        int bare = 0;
        boolean chunked = data.find("chunk") != null || map.string("infinite").matches("1|true");
        for (TiledElement chunk : chunked ? data.all("chunk") : Collections.singletonList(layer)) {
            int width = (int) chunk.number("width");
            int[] gids = TiledData.read(data, chunked ? chunk : data, width, (int) chunk.number("height"));
            for (int i = 0; i < gids.length; i++) {
                int row = i / width;
                double left = (chunk.number("x") + i % width) * map.number("tilewidth");
                double bottom = (chunk.number("y") + row + 1) * map.number("tileheight");
                if (!TiledTiles.isEmpty(gids[i])) {
                    bare += cell(body, tiles.get(gids[i], layer), gids[i], frame.shift(left, bottom), properties)
                            ? 0
                            : 1;
                }
            }
        }
        if (bare > 0) {
            skipped.add(layer.where() + ": " + bare + " of its tiles have no collision shape");
        }
        finish(body, layer);
    }

    /** A tile stands on the bottom left of its cell. Returns whether it has any collision shape. */
    private boolean cell(
            BodyDef body, TiledTiles.Tile tile, int gid, Transform corner, Map<String, String> properties) {
        double width = TiledTiles.isDiagonal(gid) ? tile.height : tile.width;
        double height = TiledTiles.isDiagonal(gid) ? tile.width : tile.height;
        return collisionShapes(
                body,
                tile,
                tile.offset(corner).shift(0, -height).of(tile.fit(gid, width, height)),
                tile.element.properties(properties));
    }

    private boolean collisionShapes(
            BodyDef body, TiledTiles.Tile tile, Transform frame, Map<String, String> properties) {
        List<TiledElement> objects = tile.collisionObjects();
        for (TiledElement plain : objects) {
            TiledElement object = resolve(plain).object;
            Transform own = frame.shift(object.number("x"), object.number("y")).turn(object.number("rotation"));
            addPart(body, object, own, object.properties(properties));
        }
        return !objects.isEmpty();
    }

    /** The body's origin and angle are the object's. */
    private void object(Resolved resolved, Transform layer, Map<String, String> inherited) {
        TiledElement object = resolved.object;
        int gid = (int) (long) object.number("gid");
        TiledTiles.Tile tile = TiledTiles.isEmpty(gid) ? null : resolved.tiles.get(gid, object);
        Map<String, String> properties =
                object.properties(tile == null ? inherited : tile.element.properties(inherited));
        Transform origin = layer.shift(object.number("x"), object.number("y"));
        BodyDef body =
                start(object, properties).at(origin.x, origin.y).angle(0 - object.number("rotation") * Math.PI / 180);
        Transform local = Transform.IDENTITY.scale(scale, -scale);
        if (tile == null) {
            addPart(body, object, local, properties);
        } else {
            double width = object.number("width") > 0 ? object.number("width") : tile.width;
            double height = object.number("height") > 0 ? object.number("height") : tile.height;
            Transform frame = tile.offset(aligned(local, tile.tileset.string("objectalignment"), width, height))
                    .of(tile.fit(gid, width, height));
            if (collisionShapes(body, tile, frame, properties)) {
                body.sprite(sprite(tile, frame));
            } else {
                skipped.add(object.where() + ": its tile has no collision shape");
            }
        }
        finish(body, object);
    }

    /** Shifts from the point by which a tile object is placed to its top left. */
    private static Transform aligned(Transform frame, String alignment, double width, double height) {
        String point = alignment.isEmpty() || alignment.equals("unspecified") ? "bottomleft" : alignment;
        double across = point.endsWith("left") ? 0 : point.endsWith("right") ? 1 : 0.5;
        double down = point.startsWith("top") ? 0 : point.startsWith("bottom") ? 1 : 0.5;
        return frame.shift(-across * width, -down * height);
    }

    private @Nullable SpriteDef sprite(TiledTiles.Tile tile, Transform frame) {
        Transform middle = frame.shift(tile.width / 2, tile.height / 2);
        boolean diagonal = middle.xx == 0;
        SpriteDef sprite = tile.sprite(
                map.file,
                (diagonal ? middle.xy : middle.xx) * tile.width,
                (diagonal ? middle.yx : -middle.yy) * tile.height);
        return sprite == null ? null : sprite.withPlace(middle.x, middle.y, diagonal ? Math.PI / 2 : 0);
    }

    private static BodyDef start(TiledElement element, Map<String, String> properties) {
        String type = properties.getOrDefault("body", "static");
        if (!type.matches("static|kinematic|dynamic")) {
            throw element.error("the property \"body\" must be static, kinematic or dynamic, but is \"" + type + "\"");
        }
        BodyDef body = BodyDef.of(BodyType.valueOf(type.toUpperCase(Locale.ROOT)));
        String kind = element.tag.equals("object")
                ? element.string("type") + element.string("class")
                : element.string("class");
        body.name(element.string("name").isEmpty() ? null : element.string("name"))
                .property("class", kind.isEmpty() ? null : kind);
        properties.forEach(body::property);
        return body;
    }

    private void addPart(BodyDef body, TiledElement object, Transform frame, Map<String, String> properties) {
        if (++parts > Limits.PARTS) {
            throw object.error("the map has more than the limit of " + Limits.PARTS + " shapes");
        }
        try {
            body.part(TiledShapes.part(object, frame, properties));
        } catch (IllegalArgumentException e) {
            skipped.add(object.where() + ": " + e.getMessage());
        }
    }

    private void finish(BodyDef body, TiledElement source) {
        try {
            if (!body.parts().isEmpty()) {
                scene.bodies().add(body.check());
            }
        } catch (IllegalArgumentException e) {
            skipped.add(source.where() + ": " + e.getMessage());
        }
    }

    private Resolved resolve(TiledElement object) {
        if (object.string("template").isEmpty()) {
            return new Resolved(object, tiles);
        }
        FileHandle file = SceneFiles.beside(object.file, object.string("template"));
        Resolved template = templates.computeIfAbsent(file.path(), path -> {
            TiledElement root = object.follow(file);
            TiledElement own = root.find("object");
            if (own == null) {
                throw root.error("a template needs an object");
            }
            return new Resolved(own, new TiledTiles(root));
        });
        return new Resolved(object.over(template.object), object.string("gid").isEmpty() ? template.tiles : tiles);
    }
}
