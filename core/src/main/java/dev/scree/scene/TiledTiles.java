package dev.scree.scene;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.SpriteDef;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The tilesets of a map or a template, and the meaning of a tile's global id. */
final class TiledTiles {
    private static final int FLIP_X = 1 << 31;
    private static final int FLIP_Y = 1 << 30;
    private static final int DIAGONAL = 1 << 29;
    private static final int ID = (1 << 28) - 1;

    /** One tile, without its flips. */
    static final class Tile {
        final TiledElement tileset;
        final int id;

        /** What the tileset says of this tile; empty if nothing. */
        final TiledElement element;

        final double width;
        final double height;

        Tile(TiledElement tileset, int id, TiledElement element) {
            this.tileset = tileset;
            this.id = id;
            this.element = element;
            TiledElement image = element.find("image");
            double ownWidth = image != null ? image.number("width") : element.number("imagewidth");
            double ownHeight = image != null ? image.number("height") : element.number("imageheight");
            width = ownWidth > 0 ? ownWidth : tileset.number("tilewidth");
            height = ownHeight > 0 ? ownHeight : tileset.number("tileheight");
        }

        List<TiledElement> collisionObjects() {
            TiledElement group = element.find("objectgroup");
            return group == null ? Collections.emptyList() : group.all("object");
        }

        /** Shifts by the tileset's drawing offset. */
        Transform offset(Transform place) {
            TiledElement offset = tileset.find("tileoffset");
            return offset == null ? place : place.shift(offset.number("x"), offset.number("y"));
        }

        /** From the tile's own pixels to a box of the given size with its top left at the origin. */
        Transform fit(int gid, double boxWidth, double boxHeight) {
            Transform unit = Transform.IDENTITY
                    .scale(boxWidth, boxHeight)
                    .shift(0.5, 0.5)
                    .scale((gid & FLIP_X) != 0 ? -1 : 1, (gid & FLIP_Y) != 0 ? -1 : 1);
            return (isDiagonal(gid) ? unit.of(new Transform(0, 1, 1, 0, 0, 0)) : unit)
                    .shift(-0.5, -0.5)
                    .scale(1 / width, 1 / height);
        }

        /** The tile's picture, with its path as from {@code map}; null if it has none. */
        @Nullable
        SpriteDef sprite(FileHandle map, double spriteWidth, double spriteHeight) {
            String own = imageOf(element);
            String path = own.isEmpty() ? imageOf(tileset) : own;
            if (path.isEmpty()) {
                return null;
            }
            SpriteDef sprite =
                    SpriteDef.of(SceneFiles.rebase(tileset.file, map).apply(path), spriteWidth, spriteHeight);
            int columns = Math.max(1, (int) tileset.number("columns"));
            int margin = (int) tileset.number("margin");
            int spacing = (int) tileset.number("spacing");
            return !own.isEmpty()
                    ? sprite
                    : sprite.withRegion(
                            margin + id % columns * ((int) width + spacing),
                            margin + id / columns * ((int) height + spacing),
                            (int) width,
                            (int) height);
        }

        private static String imageOf(TiledElement owner) {
            TiledElement image = owner.find("image");
            return image == null ? owner.string("image") : image.string("source");
        }
    }

    private final TreeMap<Integer, TiledElement> tilesets = new TreeMap<>();
    private final Map<Integer, Tile> tiles = new HashMap<>();

    private final Map<TiledElement, Map<Integer, TiledElement>> described = new HashMap<>();

    TiledTiles(TiledElement owner) {
        for (TiledElement tileset : owner.all("tileset")) {
            String source = tileset.string("source");
            tilesets.put(
                    (int) tileset.number("firstgid"),
                    source.isEmpty() ? tileset : tileset.follow(SceneFiles.beside(owner.file, source)));
        }
    }

    static boolean isEmpty(int gid) {
        return (gid & ID) == 0;
    }

    static boolean isDiagonal(int gid) {
        return (gid & DIAGONAL) != 0;
    }

    /** {@code user} is blamed if no tileset has the tile. */
    Tile get(int gid, TiledElement user) {
        return tiles.computeIfAbsent(gid & ID, id -> {
            Map.Entry<Integer, TiledElement> set = tilesets.floorEntry(id);
            if (set == null) {
                throw user.error("tile " + id + " is in no tileset");
            }
            TiledElement tileset = set.getValue();
            TiledElement own =
                    described.computeIfAbsent(tileset, TiledTiles::byId).get(id - set.getKey());
            return new Tile(
                    tileset, id - set.getKey(), own == null ? new TiledElement("tile", tileset.file, 0, 0) : own);
        });
    }

    private static Map<Integer, TiledElement> byId(TiledElement tileset) {
        Map<Integer, TiledElement> found = new HashMap<>();
        tileset.all("tile").forEach(tile -> found.putIfAbsent((int) tile.number("id"), tile));
        return found;
    }
}
