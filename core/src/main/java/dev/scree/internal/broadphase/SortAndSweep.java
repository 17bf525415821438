package dev.scree.internal.broadphase;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.parallel.Workers;
import java.util.function.IntConsumer;

/**
 * The default search.
 *
 * <p>One list per axis would swap the endpoints of boxes that are far apart on the other axis, and could use two
 * threads at most. So the plane is cut into tiles of a few hundred boxes, each with its own lists, and only tiles in
 * which something moved are sorted.
 */
public final class SortAndSweep extends PairSearch {
    private static final int BOXES_PER_TILE = 128;

    /** Fewer tiles than this are not worth waking a thread for. */
    private static final int PARALLEL_TILES = 6;

    private final Tiling tiling = new Tiling();
    private final Array<Tile> tiles = new Array<>();
    private final Array<Tile> dirty = new Array<>();
    private final IntArray oldTiles = new IntArray();
    private final IntArray newTiles = new IntArray();
    private final IntConsumer updateTile = index -> dirty.get(index).update();
    private final IntConsumer restartTile = index -> tiles.get(index).restart();

    /** A tile that grows past this many boxes calls for a new tiling. */
    private int crowded = 2 * BOXES_PER_TILE;

    private boolean wantsTiling;

    public SortAndSweep() {
        tiles.add(new Tile(boxes, sorted));
    }

    @Override
    void takeIn(Workers workers) {
        if (wantsTiling || newcomers() > crowded) {
            retile(workers);
        }
        for (int i = 0; i < moved.size; i++) {
            route(moved.items[i]);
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
            tile.dirty = false;
            wantsTiling |= tile.members.size > crowded;
        }
        dirty.clear();
    }

    @Override
    void collect(int left, int bottom, int right, int top, IntArray found) {
        cover(left, bottom, right, top, newTiles);
        for (int t = 0; t < newTiles.size; t++) {
            IntArray members = tiles.get(newTiles.items[t]).members;
            for (int i = 0; i < members.size; i++) {
                if (sorted.overlap(members.items[i], left, bottom, right, top)) {
                    found.add(members.items[i]);
                }
            }
        }
    }

    @Override
    public int tilesUnder(double minX, double minY, double maxX, double maxY) {
        cover(Boxes.encode(minX), Boxes.encode(minY), Boxes.encode(maxX), Boxes.encode(maxY), newTiles);
        return newTiles.size;
    }

    private int newcomers() {
        int count = 0;
        for (int i = 0; i < moved.size; i++) {
            count += sorted.isEmpty(moved.items[i]) ? 1 : 0;
        }
        return count;
    }

    /** Tells the tiles that a box leaves, stays in and enters. Both lists of tiles ascend. */
    private void route(int id) {
        cover(sorted, id, oldTiles);
        cover(boxes, id, newTiles);
        int oldPlace = 0;
        int newPlace = 0;
        while (oldPlace < oldTiles.size || newPlace < newTiles.size) {
            int was = oldPlace < oldTiles.size ? oldTiles.items[oldPlace] : Integer.MAX_VALUE;
            int is = newPlace < newTiles.size ? newTiles.items[newPlace] : Integer.MAX_VALUE;
            Tile tile = tiles.get(Math.min(was, is));
            if (was < is) {
                tile.leaving.add(id);
            } else if (is < was) {
                tile.arriving.add(id);
            }
            oldPlace += was <= is ? 1 : 0;
            newPlace += is <= was ? 1 : 0;
            if (!tile.dirty) {
                tile.dirty = true;
                dirty.add(tile);
            }
        }
    }

    /** Cuts tiles to suit the present boxes, and fills them with the boxes as they were last sorted. */
    private void retile(Workers workers) {
        int count = 0;
        for (int id = 0; id < boxes.capacity(); id++) {
            if (!boxes.isEmpty(id)) {
                count++;
                tiling.sample(Boxes.decode(boxes.bound(id, Boxes.MIN_X)), Boxes.decode(boxes.bound(id, Boxes.MIN_Y)));
            }
        }
        tiling.cut(Integer.highestOneBit(Math.max(1, count / (BOXES_PER_TILE / 2))));
        while (tiles.size < tiling.size()) {
            tiles.add(new Tile(boxes, sorted));
        }
        tiles.truncate(tiling.size());
        for (int id = 0; id < sorted.capacity(); id++) {
            cover(sorted, id, oldTiles);
            for (int i = 0; i < oldTiles.size; i++) {
                tiles.get(oldTiles.items[i]).arriving.add(id);
            }
        }
        workers.run(tiles.size, restartTile);
        // Boxes heaped on one spot crowd any tiling; without this they would ask for a new one at every update.
        int fullest = BOXES_PER_TILE;
        for (int i = 0; i < tiles.size; i++) {
            fullest = Math.max(fullest, tiles.get(i).members.size);
        }
        crowded = 2 * fullest;
        wantsTiling = false;
    }

    private void cover(Boxes of, int id, IntArray found) {
        if (of.isEmpty(id)) {
            found.clear();
            return;
        }
        int left = of.bound(id, Boxes.MIN_X);
        cover(left, of.bound(id, Boxes.MIN_Y), of.bound(id, Boxes.MAX_X), of.bound(id, Boxes.MAX_Y), found);
    }

    private void cover(int left, int bottom, int right, int top, IntArray found) {
        found.clear();
        int lastColumn = tiling.column(right);
        for (int column = tiling.column(left); column <= lastColumn; column++) {
            int last = tiling.tile(column, top);
            for (int tile = tiling.tile(column, bottom); tile <= last; tile++) {
                found.add(tile);
            }
        }
    }
}
