package dev.scree.scene.internal.tiled;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.SpriteDef;
import dev.scree.scene.internal.Transform;
import org.jspecify.annotations.Nullable;

/** One tile of a tileset: its size in pixels, its picture and its collision shapes. */
final class TiledTile {
    static final int FLIP_X = 1 << 31;
    static final int FLIP_Y = 1 << 30;
    static final int DIAGONAL = 1 << 29;

    final TiledElement tileset;

    /** What the tileset says of this tile; empty if nothing. */
    final TiledElement element;

    final double width;
    final double height;
    private final int id;

    TiledTile(TiledElement tileset, int id, TiledElement element) {
        this.tileset = tileset;
        this.id = id;
        this.element = element;
        width = size("width");
        height = size("height");
    }

    /** That of the tile's rectangle in its own image, or else of that image, or else the tileset's. */
    private double size(String side) {
        TiledElement image = element.find("image");
        double own = element.number(side) > 0 || image == null ? element.number(side) : image.number(side);
        double size = own > 0 ? own : tileset.number("tile" + side);
        if (size <= 0) {
            throw tileset.error("tile" + side + " must be greater than 0");
        }
        return size;
    }

    /** Those on an isometric grid do not count, and are reported. */
    boolean hasCollisionShapes(TiledReport report) {
        TiledElement group = element.find("objectgroup");
        TiledElement grid = tileset.find("grid");
        if (group != null && grid != null && grid.string("orientation").equals("isometric")) {
            report.add(tileset, "collision shapes on an isometric grid cannot be imported");
            return false;
        }
        return group != null && group.find("object") != null;
    }

    /**
     * From the tile's own pixels to where Tiled draws it in a box with its top left at the origin. The tileset's offset is
     * stretched with the tile, and a tile that is flipped diagonally still stands on the box's bottom left.
     */
    Transform fit(int gid, double boxWidth, double boxHeight) {
        double scaleX = boxWidth / width;
        double scaleY = boxHeight / height;
        if (tileset.string("fillmode").equals("preserve-aspect-fit")) {
            scaleX = Math.min(scaleX, scaleY);
            scaleY = scaleX;
        }
        TiledElement offset = tileset.find("tileoffset");
        boolean diagonal = (gid & DIAGONAL) != 0;
        double lean = diagonal ? (boxHeight - boxWidth) / 2 : 0;
        return Transform.IDENTITY
                .shift(boxWidth / 2 + lean, boxHeight / 2 + lean)
                .shift(
                        offset == null ? 0 : offset.number("x") * scaleX,
                        offset == null ? 0 : offset.number("y") * scaleY)
                .scale((gid & FLIP_X) != 0 ? -1 : 1, (gid & FLIP_Y) != 0 ? -1 : 1)
                .of(diagonal ? new Transform(0, 1, 1, 0, 0, 0) : Transform.IDENTITY)
                .scale(scaleX, scaleY)
                .shift(-width / 2, -height / 2);
    }

    /** The tile's picture where {@code frame} puts it, with its path as from {@code map}; null if it has none. */
    @Nullable
    SpriteDef sprite(FileHandle map, Transform frame, TiledReport report) {
        TiledElement own = element.find("image");
        TiledElement image = own == null ? tileset.find("image") : own;
        if (image == null || image.string("source").isEmpty()) {
            if (image != null) {
                report.add(tileset, "an image that is embedded in the file cannot be a sprite");
            }
            return null;
        }
        if (!image.string("trans").isEmpty()) {
            report.add(tileset, "sprites ignore the transparent colour; use an image with an alpha channel");
        }
        if (element.find("animation") != null) {
            report.add(element, "the sprite is not animated");
        }
        Transform middle = frame.shift(width / 2, height / 2);
        boolean diagonal = middle.xx == 0;
        SpriteDef sprite = SpriteDef.of(
                        image.pathFrom(map, image.string("source")),
                        (diagonal ? middle.xy : middle.xx) * width,
                        (diagonal ? middle.yx : -middle.yy) * height)
                .withPlace(middle.x, middle.y, diagonal ? Math.PI / 2 : 0);
        if (own == null) {
            return inSheet(sprite, image);
        }
        return element.number("width") > 0
                ? sprite.withRegion((int) element.number("x"), (int) element.number("y"), (int) width, (int) height)
                : sprite;
    }

    private SpriteDef inSheet(SpriteDef sprite, TiledElement sheet) {
        int margin = (int) tileset.number("margin");
        int spacing = (int) tileset.number("spacing");
        int columns = (int)
                (tileset.number("columns") > 0
                        ? tileset.number("columns")
                        : (sheet.number("width") - margin + spacing) / (width + spacing));
        if (columns < 1 && id > 0) {
            throw tileset.error(
                    "tile " + id + " cannot be found, because neither the columns nor the image's width are given");
        }
        int column = id % Math.max(1, columns);
        int row = id / Math.max(1, columns);
        return sprite.withRegion(
                margin + column * ((int) width + spacing), margin + row * ((int) height + spacing), (int) width, (int)
                        height);
    }
}
