package dev.scree.internal.collision.broadphase;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Capacity;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.parallel.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The default search.
 *
 * <p>One list would sweep past boxes that are far apart on the other axis, and could use only one thread. So the plane is cut into
 * tiles of about a hundred boxes, each with its own list, and only tiles in
 * which something moved are sorted.
 */
public final class SortAndSweep extends PairSearch {
    private static final int BOXES_PER_TILE = 128;

    /** Fewer tiles than this are not worth waking a thread for. */
    private static final int PARALLEL_TILES = 24;

    private final Tiling tiling = new Tiling();
    private final Array<Tile> tiles = new Array<>();
    private final Array<Tile> dirty = new Array<>();

    private final IntArray covered = new IntArray();
    private final IntConsumer updateTile = index -> dirty.get(index).update();
    private final IntConsumer restartTile = index -> tiles.get(index).restart();

    /** A tile that grows past this many boxes calls for a new tiling. */
    private int crowded = 2 * BOXES_PER_TILE;

    private boolean wantsTiling;

    /** By id: one more than the tile that holds the whole box; 0 if there is none, or it is not known. */
    private int[] home = {};

    private final IntArray formerTiles = new IntArray();

    public SortAndSweep() {
        tiles.add(new Tile(boxes, sorted));
    }

    @Override
    protected void takeIn(Workers workers) {
        if (wantsTiling || newcomers() > crowded) {
            retile(workers);
        }
        if (home.length != boxes.capacity()) {
            home = Arrays.copyOf(home, boxes.capacity());
        }
        for (int i = 0; i < moved.size; i++) {
            int id = moved.items[i];
            if (home[id] > 0 && tiles.get(home[id] - 1).holds(id)) {
                touch(home[id] - 1, id);
            } else {
                route(id);
            }
        }
        if (dirty.size >= PARALLEL_TILES) {
            workers.run(dirty.size, updateTile);
        } else {
            for (int i = 0; i < dirty.size; i++) {
                updateTile.accept(i);
            }
        }
        for (int i = 0; i < dirty.size; i++) {
            Tile tile = dirty.get(i);
            changes.addAll(tile.changes);
            Capacity.clear(tile.changes, BOXES_PER_TILE);

            wantsTiling |= tile.members.size > crowded;
        }
        dirty.clear();
    }

    @Override
    protected void collect(int left, int bottom, int right, int top, IntArray found) {
        tiling.cover(left, bottom, right, top, covered);
        for (int t = 0; t < covered.size; t++) {
            tiles.get(covered.items[t]).collect(left, bottom, right, top, found);
        }
    }

    @Override
    public int tilesUnder(double minX, double minY, double maxX, double maxY) {
        tiling.cover(Boxes.encode(minX), Boxes.encode(minY), Boxes.encode(maxX), Boxes.encode(maxY), covered);
        return covered.size;
    }

    private int newcomers() {
        int count = 0;
        for (int i = 0; i < moved.size; i++) {
            count += sorted.isEmpty(moved.items[i]) ? 1 : 0;
        }
        return count;
    }

    /** Tells the tiles that a box was in, and those that it is in now. */
    private void route(int id) {
        if (home[id] > 0) {
            formerTiles.clear();
            formerTiles.add(home[id] - 1);
        } else {
            tiling.cover(sorted, id, formerTiles);
        }
        tiling.cover(boxes, id, covered);
        for (int i = 0; i < formerTiles.size; i++) {
            touch(formerTiles.items[i], id);
        }
        for (int i = 0; i < covered.size; i++) {
            if (Arrays.binarySearch(formerTiles.items, 0, formerTiles.size, covered.items[i]) < 0) {
                touch(covered.items[i], id).arriving.add(id);
            }
        }
        home[id] = covered.size == 1 ? covered.first() + 1 : 0;
    }

    private Tile touch(int index, int id) {
        Tile tile = tiles.get(index);
        if (tile.moved.isEmpty()) {
            dirty.add(tile);
        }
        tile.moved.add(id);
        return tile;
    }

    /** Cuts tiles to suit the present boxes, and fills them with the boxes as they were last sorted. */
    private void retile(Workers workers) {
        int count = 0;
        for (int id = 0; id < boxes.capacity(); id++) {
            if (!boxes.isEmpty(id) && count++ % 3 == 0) {
                tiling.sample(Boxes.decode(boxes.bound(id, Boxes.MIN_X)), Boxes.decode(boxes.bound(id, Boxes.MIN_Y)));
            }
        }
        tiling.cut(Integer.highestOneBit(Math.max(1, count / (BOXES_PER_TILE / 2))));
        while (tiles.size < tiling.size()) {
            tiles.add(new Tile(boxes, sorted));
        }
        tiles.truncate(tiling.size());
        for (int i = 0; i < tiles.size; i++) {
            tiling.edges(i, tiles.get(i).edges);
        }
        Arrays.fill(home, 0);
        for (int id = 0; id < sorted.capacity(); id++) {
            tiling.cover(sorted, id, covered);
            for (int i = 0; i < covered.size; i++) {
                tiles.get(covered.items[i]).arriving.add(id);
            }
        }
        workers.run(tiles.size, restartTile);
        // Boxes heaped on one spot crowd any tiling; without this they would ask for a new one at every update.
        int fullest = BOXES_PER_TILE;
        for (int i = 0; i < tiles.size; i++) {
            fullest = Math.max(fullest, tiles.get(i).members.size);
        }
        // A new tiling costs by the whole level, so a large one puts up with the rubble of a blast in one tile.
        crowded = Math.max(2 * fullest, Math.min(count / 32, 8 * BOXES_PER_TILE));
        wantsTiling = false;
    }
}
