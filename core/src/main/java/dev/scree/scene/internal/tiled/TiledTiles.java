package dev.scree.scene.internal.tiled;

import dev.scree.scene.internal.SceneFiles;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The tilesets of a map or a template, which give a tile's global id its meaning. */
final class TiledTiles {
    /** The bits of a global id that are not flags. */
    private static final int ID = (1 << 28) - 1;

    private final TreeMap<Integer, TiledElement> tilesets = new TreeMap<>();
    private final Map<Integer, TiledTile> tiles = new HashMap<>();
    private final Map<TiledElement, Map<Integer, TiledElement>> described = new HashMap<>();
    private final TiledReport report;

    TiledTiles(TiledElement owner, TiledReport report) {
        this.report = report;
        for (TiledElement named : owner.all("tileset")) {
            String source = named.string("source");
            TiledElement tileset =
                    source.isEmpty() ? named : named.follow(SceneFiles.beside(owner.file, source), TiledElement::read);
            if (!source.isEmpty() && tileset.string("tilewidth").isEmpty()) {
                throw named.error(source + " is not a tileset");
            }
            report.addUnknown(tileset);
            if (tileset.find("properties") != null) {
                report.add(tileset, "a tileset's own properties are not imported; set them on its tiles");
            }
            tilesets.put((int) named.number("firstgid"), tileset);
        }
    }

    static boolean isEmpty(int gid) {
        return (gid & ID) == 0;
    }

    /** {@code user} is blamed if no tileset has the tile. */
    TiledTile get(int gid, TiledElement user) {
        return tiles.computeIfAbsent(gid & ID, global -> {
            Map.Entry<Integer, TiledElement> set = tilesets.floorEntry(global);
            if (set == null) {
                throw user.error("tile " + global + " is in no tileset");
            }
            TiledElement tileset = set.getValue();
            int id = global - set.getKey();
            TiledElement own =
                    described.computeIfAbsent(tileset, TiledTiles::byId).get(id);
            if (own == null && tileset.number("tilecount") > 0 && id >= tileset.number("tilecount")) {
                report.add(tileset, "the map uses tile " + id + ", which this tileset does not have");
            }
            return new TiledTile(tileset, id, own == null ? new TiledElement("tile", tileset.file, 0, 0) : own);
        });
    }

    private static Map<Integer, TiledElement> byId(TiledElement tileset) {
        Map<Integer, TiledElement> found = new HashMap<>();
        tileset.all("tile").forEach(tile -> found.putIfAbsent((int) tile.number("id"), tile));
        return found;
    }
}
