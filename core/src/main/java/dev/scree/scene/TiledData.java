package dev.scree.scene;

import com.badlogic.gdx.utils.IntArray;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.StringTokenizer;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Unpacks the global tile ids of a layer or a chunk. */
final class TiledData {
    /** As many as a map of 2,048 by 2,048 tiles has. */
    private static final int MOST_TILES = 1 << 22;

    private TiledData() {}

    /** {@code data} says how they are packed; {@code holder} is that, or one of its chunks. */
    static int[] read(TiledElement data, TiledElement holder, int width, int height) {
        if (width < 0 || height < 0 || (long) width * height > MOST_TILES) {
            throw holder.error(
                    width + " by " + height + " tiles are more than the " + MOST_TILES + " that a layer may have");
        }
        int count = width * height;
        IntArray gids = new IntArray();
        String text = holder.text.toString().trim();
        if (data.string("encoding").equals("base64")) {
            unpack(holder, text, data.string("compression"), count, gids);
        } else if (text.isEmpty()) {
            holder.all("tile").forEach(tile -> gids.add((int) (long) tile.number("gid")));
        } else {
            for (StringTokenizer cells = new StringTokenizer(text, ", \t\r\n");
                    cells.hasMoreTokens() && gids.size <= count; ) {
                gids.add(gid(holder, cells.nextToken()));
            }
        }
        if (gids.size != count) {
            throw holder.error("expected " + count + " tiles, but found " + (gids.size > count ? "more" : gids.size));
        }
        return gids.toArray();
    }

    private static int gid(TiledElement holder, String cell) {
        try {
            return Integer.parseUnsignedInt(cell);
        } catch (NumberFormatException e) {
            throw holder.error("\"" + cell + "\" is not a tile's id");
        }
    }

    /** Stops one tile past the count, however much the data would inflate to. */
    private static void unpack(TiledElement holder, String text, String compression, int count, IntArray gids) {
        try (InputStream packed =
                        new ByteArrayInputStream(Base64.getMimeDecoder().decode(text));
                InputStream in = new BufferedInputStream(
                        switch (compression) {
                            case "" -> packed;
                            case "gzip" -> new GZIPInputStream(packed);
                            case "zlib" -> new InflaterInputStream(packed);
                            default -> throw holder.error("unknown compression \"" + compression + "\"");
                        })) {
            for (int low = in.read(); low >= 0 && gids.size <= count; low = in.read()) {
                gids.add(low | (in.read() << 8) | (in.read() << 16) | (in.read() << 24));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw holder.error("the tiles cannot be unpacked: " + e.getMessage());
        }
    }
}
