package dev.scree.scene.internal.tiled;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.scene.internal.ImportReport;
import io.airlift.compress.zstd.ZstdInputStream;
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
        if (!data.string("encoding").matches("|csv|base64")) {
            throw holder.error("unknown encoding " + ImportReport.quote(data.string("encoding")));
        }
        if (data.string("encoding").equals("base64")) {
            unpack(holder, text, data.string("compression"), count, gids);
        } else if (text.isEmpty()) {
            holder.all("tile").forEach(tile -> gids.add(gid(tile)));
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

    /** The tile of an object or a cell, with its flags; 0 for none. */
    static int gid(TiledElement element) {
        return element.string("gid").isEmpty()
                ? 0
                : gid(element, element.string("gid").trim());
    }

    static boolean unpacksZstandard() {
        return Zstandard.WORKS;
    }

    private static int gid(TiledElement holder, String cell) {
        try {
            return Integer.parseUnsignedInt(cell);
        } catch (NumberFormatException e) {
            throw holder.error(ImportReport.quote(cell) + " is not a tile's id");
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
                            case "zstd" -> Zstandard.open(packed);
                            default -> throw new IOException("unknown compression " + ImportReport.quote(compression));
                        })) {
            for (int low = in.read(); low >= 0 && gids.size <= count; low = in.read()) {
                int middle = (in.read() << 8) | (in.read() << 16);
                int high = in.read();
                if (high < 0) {
                    throw new IOException("the data end in the middle of a tile");
                }
                gids.add(low | middle | (high << 24));
            }
        } catch (IOException | RuntimeException e) {
            throw holder.error("the tiles cannot be unpacked: " + e.getMessage());
        }
    }

    /** Loaded on first use. The library needs members of {@code sun.misc.Unsafe} that Android lacks. */
    private static final class Zstandard {
        static final boolean WORKS = unpacksSample();

        static InputStream open(InputStream packed) {
            return new ZstdInputStream(packed);
        }

        private static boolean unpacksSample() {
            byte[] oneSeven = {0x28, (byte) 0xb5, 0x2f, (byte) 0xfd, 0x20, 1, 9, 0, 0, 7};
            try (InputStream in = open(new ByteArrayInputStream(oneSeven))) {
                return in.read() == 7;
            } catch (IOException | LinkageError e) {
                return false;
            }
        }
    }
}
