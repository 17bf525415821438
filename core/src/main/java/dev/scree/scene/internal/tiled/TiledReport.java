package dev.scree.scene.internal.tiled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what an import leaves out. Each cause comes once, though a tile may be used a thousand times. */
final class TiledReport {
    private static final String LAYER =
            "id name class type x y width height visible locked opacity tintcolor mode offsetx offsety parallaxx parallaxy properties ";
    private static final String FILE = "type version tiledversion class editorsettings properties ";

    /**
     * The attributes and children of each element that the importer reads, reports by itself, or passes over because only
     * the editor or LibGDX's map renderer needs them.
     */
    private static final Map<String, List<String>> KNOWN = new HashMap<>();

    static {
        know(
                "map",
                FILE
                        + "orientation renderorder compressionlevel width height tilewidth tileheight infinite hexsidelength"
                        + " staggeraxis staggerindex parallaxoriginx parallaxoriginy backgroundcolor nextlayerid nextobjectid"
                        + " tileset layer objectgroup imagelayer group");
        know(
                "tileset",
                FILE + "firstgid source name tilewidth tileheight spacing margin tilecount columns objectalignment"
                        + " tilerendersize fillmode backgroundcolor image tileoffset grid terraintypes terrains wangsets transformations tile");
        know("tile", "id type class terrain probability x y width height properties image objectgroup animation");
        know("layer", LAYER + "data startx starty");
        know("objectgroup", LAYER + "color draworder object");
        know("group", LAYER + "layer objectgroup imagelayer group");
        know(
                "object",
                "id name type class x y width height rotation gid visible opacity template properties"
                        + " ellipse capsule point polygon polyline text");
        know("template", "type tileset object");
    }

    final Set<String> lines = new LinkedHashSet<>();

    private static void know(String tag, String names) {
        KNOWN.put(tag, Arrays.asList(names.trim().split(" ", -1)));
    }

    void add(TiledElement element, String cause) {
        lines.add(element.where() + ": " + cause);
    }

    /** Reports the attributes and children, at any depth, that a later Tiled or another tool has added. */
    void addUnknown(TiledElement element) {
        List<String> known = KNOWN.get(element.tag);
        if (known == null) {
            return;
        }
        List<String> names = new ArrayList<>(element.attributes.keySet());
        element.children.forEach(child -> names.add(child.tag));
        for (String name : names) {
            if (!known.contains(name) && !name.startsWith("xmlns") && !name.startsWith("xsi:")) {
                add(element, "\"" + name + "\" is not known, and is ignored");
            }
        }
        element.children.forEach(this::addUnknown);
    }
}
