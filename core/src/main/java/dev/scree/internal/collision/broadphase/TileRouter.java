package dev.scree.internal.collision.broadphase;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Capacity;
import dev.scree.internal.body.Boxes;

/** Finds the tiles that some of the moved boxes leave, stay in and enter. Several work side by side, and then report in turn. */
final class TileRouter {
    private final Tiling tiling;
    private final IntArray oldTiles = new IntArray();
    private final IntArray newTiles = new IntArray();

    /** A tile and a box for each crossing. The box is inverted if it leaves. */
    private final IntArray crossings = new IntArray();

    private final IntArray touched = new IntArray();
    private boolean[] isTouched = {};

    TileRouter(Tiling tiling) {
        this.tiling = tiling;
    }

    void route(int[] ids, int from, int to, Boxes before, Boxes now) {
        if (isTouched.length < tiling.size()) {
            isTouched = new boolean[tiling.size()];
        }
        for (int i = from; i < to; i++) {
            tiling.cover(before, ids[i], oldTiles);
            tiling.cover(now, ids[i], newTiles);
            compare(ids[i]);
        }
    }

    /** Tells the tiles, and adds those that were not dirty to the list. */
    void report(Array<Tile> tiles, Array<Tile> dirty) {
        for (int i = 0; i < crossings.size; i += 2) {
            Tile tile = tiles.get(crossings.items[i]);
            int id = crossings.items[i + 1];
            (id < 0 ? tile.leaving : tile.arriving).add(id < 0 ? ~id : id);
        }
        for (int i = 0; i < touched.size; i++) {
            Tile tile = tiles.get(touched.items[i]);
            isTouched[touched.items[i]] = false;
            if (!tile.dirty) {
                tile.dirty = true;
                dirty.add(tile);
            }
        }
        Capacity.clear(crossings, 1024);
        touched.clear();
    }

    /** Both lists of tiles ascend. */
    private void compare(int id) {
        int oldPlace = 0;
        int newPlace = 0;
        while (oldPlace < oldTiles.size || newPlace < newTiles.size) {
            int was = oldPlace < oldTiles.size ? oldTiles.items[oldPlace] : Integer.MAX_VALUE;
            int is = newPlace < newTiles.size ? newTiles.items[newPlace] : Integer.MAX_VALUE;
            int tile = Math.min(was, is);
            if (was != is) {
                crossings.add(tile, was < is ? ~id : id);
            }
            oldPlace += was <= is ? 1 : 0;
            newPlace += is <= was ? 1 : 0;
            if (!isTouched[tile]) {
                isTouched[tile] = true;
                touched.add(tile);
            }
        }
    }
}
